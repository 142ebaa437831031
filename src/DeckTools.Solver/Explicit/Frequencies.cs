using DeckTools.Contact;
using DeckTools.Solver.Core;
using DeckTools.Solver.Solids;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// Keeps the frequencies of the elements up with their moduli and their shapes. In the general kernel each is found from the
/// element's own stiffness, which is dear, so only where one of those has drifted. A lean block finds its own in every increment.
/// </summary>
internal sealed class Frequencies(StepRun run, Inertia inertia)
{
    /// <summary>The fraction by which a stiffness may drift before a frequency is found again.</summary>
    public const double Drift = 0.03;

    /// <summary>The same for an outline, which the frequency follows roughly in the meantime.</summary>
    private const double OutlineDrift = 0.1;

    private readonly SolidForces[] blocks = [.. run.Equations.Terms.OfType<SolidForces>()];
    private readonly OnePointFrequencies[] ofLeanBlocks =
        [.. run.Equations.Terms.OfType<OnePointForces>().Select(block => block.Frequencies)];
    private readonly Dictionary<int, double> moduli = [];

    /// <summary>The elements must have been told theirs.</summary>
    public double Highest => inertia.Elements.Values.Select(element => element.Frequency).DefaultIfEmpty().Max();

    private MovingElement[] General =>
        field ??= [.. blocks.SelectMany(block => block.Elements).Select(element => inertia.Elements[element])];

    /// <summary>To be called before the masses are scaled.</summary>
    public void TellElements() => Array.ForEach(ofLeanBlocks, block => block.TellElements());

    /// <summary>To be called when they have been.</summary>
    public void TakeScales() => Array.ForEach(ofLeanBlocks, block => block.TakeScales());

    /// <summary>The longest increment that every element allows, and one that allows no more. That is -1 if none rings.</summary>
    public (double Length, int Element) FindFastest()
    {
        (double Length, int Element) fastest = (double.PositiveInfinity, -1);
        double damping = run.Step.BulkViscosity.Linear;
        foreach (MovingElement element in General)
        {
            fastest = element.LongestIncrement(damping) is var own && own < fastest.Length ? (own, element.Element) : fastest;
        }

        foreach (OnePointFrequencies block in ofLeanBlocks)
        {
            fastest = block.FindFastest(damping) is var own && own.Length < fastest.Length ? own : fastest;
        }

        return fastest;
    }

    public void FindAll()
    {
        foreach (SolidForces block in blocks)
        {
            Array.ForEach(block.Elements, element => Find(block, element));
        }

        FollowModuli();
    }

    /// <summary>Serves the blocks that are not assembled, whose stiffness no matrix shows.</summary>
    /// <returns>Whether a frequency was found again.</returns>
    public bool FollowModuli()
    {
        bool hasChanged = false;
        static bool HasVaryingModuli(SolidForces block) => block.Block.Cells.Material.Elasticity!.Rows.Count > 1;
        foreach (SolidForces block in blocks.Where(block => !block.IsLinearElastic && HasVaryingModuli(block)))
        {
            (var table, var nodal) = (TableFunction.Of(block.Block.Cells.Material.Elasticity!), new SolidElement(block.Block));
            foreach (int element in block.Elements)
            {
                double modulus = ModulusOf(element, table, nodal);
                if (!moduli.TryAdd(element, modulus) && Math.Abs(modulus / moduli[element] - 1) > Drift)
                {
                    (moduli[element], hasChanged) = (modulus, true);
                    Find(block, element);
                }
            }
        }

        return hasChanged;
    }

    /// <summary>The elements must have been told their current shape.</summary>
    public void FollowShapes()
    {
        foreach (SolidForces block in blocks)
        {
            foreach (int element in block.Elements)
            {
                if (inertia.Elements[element].OutlineDrift > OutlineDrift)
                {
                    Find(block, element);
                }
            }
        }
    }

    private void Find(SolidForces block, int element) => inertia.Elements[element].FindFrequency(block.StiffnessOf(element));

    /// <summary>The greatest of the elastic constants, at the element's mean temperature and fields.</summary>
    private double ModulusOf(int element, TableFunction table, SolidElement nodal)
    {
        State state = run.Equations.State;
        nodal.Locate(element);
        nodal.Gather(state);
        (double temperature, double[] fields) =
            (nodal.Temperatures.Average(), Array.ConvertAll(nodal.Fields, values => values.Average()));
        return Enumerable.Range(0, table.ValueCount).Max(column => table.AtTemperature(temperature, fields, column).Value);
    }
}
