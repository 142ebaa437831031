using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Solids;

/// <summary>The nodal values of one solid element: all that the kernel is handed. It is a buffer.</summary>
internal sealed class SolidElement
{
    private readonly SolidBlock block;
    private readonly Analysis analysis;
    private readonly int dimension;

    public SolidElement(SolidBlock block)
    {
        (this.block, analysis, dimension) = (block, block.Analysis, block.Cells.Shape.Dimension());
        int count = block.Cells.Shape.NodeCount();
        (Dofs, Displacements) = (new int[count * dimension], new double[count * dimension]);
        TemperatureDofs = new int[block.Cells.Has(Unknowns.Temperature) ? count : 0];
        (Coordinates, Temperatures, InitialTemperatures) = (new Vec3[count], new double[count], new double[count]);
        Fields = [.. Enumerable.Range(0, block.Law.FieldCount).Select(_ => new double[count])];
        InitialFields = Array.ConvertAll(Fields, _ => new double[count]);
    }

    /// <summary>In the mesh.</summary>
    public int Index { get; private set; }

    /// <summary>Those of the displacements, node after node.</summary>
    public int[] Dofs { get; }

    /// <summary>Empty for an element without temperatures, which stays at its initial ones.</summary>
    public int[] TemperatureDofs { get; }

    /// <summary>At the start of the job.</summary>
    public Vec3[] Coordinates { get; }

    /// <summary>Since then, with the tightening of a bolt that cuts the element.</summary>
    public double[] Displacements { get; }

    public double[] Temperatures { get; }

    public double[] InitialTemperatures { get; }

    /// <summary>By variable, then by node.</summary>
    public double[][] Fields { get; }

    public double[][] InitialFields { get; }

    public void Locate(int element)
    {
        Index = element;
        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
        for (int i = 0; i < Dofs.Length; i++)
        {
            Dofs[i] = analysis.Dofs[nodes[i / dimension], 1 + i % dimension];
        }

        for (int node = 0; node < TemperatureDofs.Length; node++)
        {
            TemperatureDofs[node] = analysis.Dofs[nodes[node], Dof.Temperature];
        }
    }

    /// <summary>Reads the values of the element that has been located.</summary>
    public void Gather(State state)
    {
        for (int i = 0; i < Dofs.Length; i++)
        {
            Displacements[i] = state.Values[Dofs[i]];
        }

        if (block.Cuts.TryGetValue(Index, out BoltCut? cut))
        {
            Vectors.AddScaled(Displacements, state.Values[cut.Dof], cut.Coefficients);
        }

        ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(Index);
        for (int i = 0; i < nodes.Length; i++)
        {
            Coordinates[i] = analysis.Positions[nodes[i]];
            InitialTemperatures[i] = block.Initial.Temperatures[nodes[i]];
            Temperatures[i] = TemperatureDofs.Length > 0 ? state.Values[TemperatureDofs[i]] : InitialTemperatures[i];
            for (int variable = 0; variable < Fields.Length; variable++)
            {
                Fields[variable][i] = state.Predefined.Field(variable + 1, nodes[i]);
                InitialFields[variable][i] = block.Initial.Fields.Field(variable + 1, nodes[i]);
            }
        }

        block.Initial.Returned.Rebase(this);
    }
}
