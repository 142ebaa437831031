using System.Runtime.CompilerServices;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Says when the elements have changed their shape so much that their conduction must be assembled again. It measures the lines
/// from the first node of each element to the others, which a rigid motion leaves as they are.
/// </summary>
internal sealed class ShapeWatch
{
    /// <summary>The strain that is allowed once heat has had time to flow, and at the end of the step.</summary>
    private const double Fine = 0.005;

    /// <summary>The strain that is allowed at any time.</summary>
    private const double Coarse = 0.05;

    /// <summary>Heat has had time to flow after this fraction of the shortest time constant of any node.</summary>
    private const double Brief = 0.02;

    /// <summary>A line changes by less than this times the farthest move of a node along an axis.</summary>
    private const double StretchPerStride = 3.5;

    private readonly StepRun run;
    private readonly LinearizedBulk bulk;
    private readonly ForwardEuler heat;
    private readonly (int From, int To)[] lines;
    private readonly double[] inverseSquares;
    private double shortest;
    private double dueTime;
    private double greatestStrain;

    public ShapeWatch(StepRun run, LinearizedBulk bulk, ForwardEuler heat)
    {
        (this.run, this.bulk, this.heat) = (run, bulk, heat);
        Vec3[] positions = run.Domain.Positions;
        List<(int, int)> found = [];
        var blocks = run.Domain.BlocksWith(Unknowns.Temperature).Where(block => !block.IsRigid);
        foreach (int element in blocks.SelectMany(block => block.Elements))
        {
            ReadOnlySpan<int> nodes = run.Analysis.Mesh.NodesOf(element);
            foreach (int node in nodes)
            {
                if (positions[node] != positions[nodes[0]])
                {
                    found.Add((nodes[0], node));
                }
            }
        }

        (lines, inverseSquares) = ([.. found], new double[found.Count]);
        Reset();
    }

    /// <summary>To be called when conduction has been assembled, and the capacities have been looked up.</summary>
    public void Reset()
    {
        Vec3[] positions = run.Domain.Positions;
        double greatest = 0, fastest = 0;
        for (int line = 0; line < inverseSquares.Length; line++)
        {
            greatest = Math.Max(greatest, inverseSquares[line] = 1 / SquareOf(lines[line], positions));
        }

        foreach (int dof in heat.Free)
        {
            fastest = Math.Max(fastest, bulk.Conductances[dof] * heat.InverseCapacities[dof]);
        }

        (shortest, greatestStrain) = (1 / Math.Sqrt(greatest), 0);
        dueTime = run.Accepted.StepTime + (fastest > 0 ? Brief / fastest : 0);
    }

    /// <param name="stride">The farthest that a node has moved along an axis in an increment.</param>
    public void Travel(double stride) => greatestStrain += StretchPerStride * stride / shortest;

    public bool IsStale()
    {
        double time = run.Accepted.StepTime;
        double allowed = time >= dueTime || time + 1.5 * run.Accepted.Length >= run.Period ? Fine : Coarse;
        if (greatestStrain < allowed)
        {
            return false;
        }

        Vec3[] positions = run.Domain.Positions;
        double greatest = 0;
        for (int line = 0; line < inverseSquares.Length; line++)
        {
            double change = Math.Abs(SquareOf(lines[line], positions) * inverseSquares[line] - 1);
            greatest = change > greatest ? change : greatest;
        }

        greatestStrain = greatest / 2;
        return greatestStrain >= allowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquareOf((int From, int To) line, Vec3[] positions) =>
        (positions[line.To] - positions[line.From]).LengthSquared;
}
