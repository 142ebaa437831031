using System.Runtime.InteropServices;

namespace DeckTools.Solver.Core;

/// <summary>Finds the heat that streams carry into and out of the model, from what they carry between its nodes.</summary>
internal sealed class StreamTally
{
    /// <summary>By degree of freedom: what leaves the model there.</summary>
    private readonly Dictionary<int, (double Mass, double Heat)> leaving = [];

    /// <summary>The heat at the nodes where mass enters, and the negative of that where it leaves.</summary>
    public (double In, double Out) Totals
    {
        get
        {
            (double entering, double left) = (0, 0);
            foreach ((double mass, double heat) in leaving.Values)
            {
                (entering, left) = mass < 0 ? (entering - heat, left) : (entering, left - heat);
            }

            return (entering, left);
        }
    }

    public void Clear() => leaving.Clear();

    /// <summary>Enters a flow of mass between two nodes, with the heat that it has at each.</summary>
    public void Carry(int from, int to, double mass, double heatAtStart, double heatAtEnd)
    {
        Add(from, -mass, -heatAtStart);
        Add(to, mass, heatAtEnd);
    }

    private void Add(int dof, double mass, double heat)
    {
        ref (double Mass, double Heat) sum = ref CollectionsMarshal.GetValueRefOrAddDefault(leaving, dof, out _);
        sum = (sum.Mass + mass, sum.Heat + heat);
    }
}
