using System.Runtime.CompilerServices;
using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Heat;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>The heat capacity of each free or prescribed temperature, with that of the temperatures which depend on it.</summary>
internal sealed class Capacities
{
    private const int MaxIterations = 100;
    private const double Tolerance = 1e-13;

    private readonly StepRun run;
    private readonly List<Part>?[] partsOf;
    private readonly bool[] isConstant;
    private readonly List<(int Dof, Part Part)> ofDependents = [];
    private readonly double[] fields;

    public Capacities(StepRun run)
    {
        this.run = run;
        Analysis analysis = run.Analysis;
        partsOf = new List<Part>?[analysis.Dofs.Count];
        foreach (CellBlock block in run.Domain.BlocksWith(Unknowns.Temperature))
        {
            AddBlock(block);
        }

        foreach (PointCapacity points in analysis.Job.PointCapacities)
        {
            var enthalpy = new Enthalpy(points.Capacity);
            foreach (int element in points.Elements)
            {
                Add(analysis.Dofs[analysis.Mesh.NodesOf(element)[0], Dof.Temperature], new Part(enthalpy, enthalpy, 1));
            }
        }

        IEnumerable<Part> all = partsOf.SelectMany(parts => parts ?? []);
        fields = new double[all.Select(part => part.Whole.FieldCount).DefaultIfEmpty().Max()];
        static bool IsConstant(Part part) => part.Whole is { IsLinear: true, FieldCount: 0 };
        isConstant = Array.ConvertAll(partsOf, parts => parts?.TrueForAll(IsConstant) ?? true);
        Sensible = new double[partsOf.Length];
        Renew();
    }

    /// <summary>By degree of freedom, as of the last renewal. It leaves out latent heat, which only adds to stability.</summary>
    public double[] Sensible { get; }

    public void Renew()
    {
        for (int dof = 0; dof < partsOf.Length; dof++)
        {
            if (partsOf[dof] is { } parts)
            {
                Sensible[dof] = SensibleCapacity(dof, parts);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeatBetween(int dof, double from, double to) =>
        isConstant[dof] ? Sensible[dof] * (to - from) : EnthalpyBetween(dof, from, to);

    /// <summary>The temperature that an amount of heat leads to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double After(int dof, double from, double heat) =>
        isConstant[dof] ? from + heat / Sensible[dof] : InvertEnthalpy(dof, from, heat);

    /// <summary>The heat that each bearer gains as the constraints first pull the dependent temperatures into line.</summary>
    public List<(int Dof, double Heat)> HeatOfAlignment()
    {
        double[] before = run.Equations.State.Values;
        double[] aligned = [.. before];
        run.Equations.Elimination.Distribute(aligned);
        List<(int Dof, double Heat)> gains = [];
        foreach ((int dof, Part part) in ofDependents)
        {
            LoadFields(dof);
            double released = part.Volume * part.Whole.Change(aligned[dof], before[dof], fields);
            gains.AddRange(Lumping.Bearers(run, dof).Select(bearer => (bearer.Dof, bearer.Coefficient * released)));
        }

        return gains;
    }

    private double EnthalpyBetween(int dof, double from, double to)
    {
        LoadFields(dof);
        double heat = 0;
        foreach (Part part in partsOf[dof]!)
        {
            heat += part.Volume * part.Whole.Change(from, to, fields);
        }

        return heat;
    }

    /// <summary>By Newton's method within a bracket.</summary>
    private double InvertEnthalpy(int dof, double from, double heat)
    {
        double to = from + heat / Sensible[dof];
        (double low, double high) = heat > 0 ? (from, double.PositiveInfinity) : (double.NegativeInfinity, from);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            double excess = EnthalpyBetween(dof, from, to) - heat;
            (low, high) = excess > 0 ? (low, to) : (to, high);
            double next = to - excess / CapacityAt(dof, to);
            if (!(Math.Abs(next - to) > Tolerance * (Math.Abs(from) + Math.Abs(to))))
            {
                return next;
            }

            to = next > low && next < high ? next : (low + high) / 2;
        }

        return to;
    }

    private double SensibleCapacity(int dof, List<Part> parts)
    {
        double temperature = run.Equations.State.Values[dof];
        LoadFields(dof);
        return parts.Sum(part => part.Volume * part.Sensible.Capacity(temperature, fields));
    }

    private double CapacityAt(int dof, double temperature)
    {
        double capacity = 0;
        foreach (Part part in partsOf[dof]!)
        {
            capacity += part.Volume * part.Whole.Capacity(temperature, fields);
        }

        return capacity;
    }

    private void LoadFields(int dof) => run.Equations.State.Predefined.FieldsAt([run.Analysis.Dofs.NodeOf(dof)], [1], fields);

    private void AddBlock(CellBlock block)
    {
        var whole = Enthalpy.Of(block.Material);
        var sensible = Enthalpy.Of(block.Material with { LatentHeat = null });
        void Lump(ScalarCell cell, Span<double> parts) => Lumping.VolumesOf(cell, block.Shape.IsQuadratic()).CopyTo(parts);
        foreach ((int dof, double volume) in NodalVolumes.Of(run.Analysis, block, Lump))
        {
            Add(dof, new Part(whole, sensible, volume));
        }
    }

    private void Add(int dof, Part part)
    {
        if (run.Equations.Elimination.IsDependent(dof))
        {
            ofDependents.Add((dof, part));
        }

        foreach (ConstraintTerm bearer in Lumping.Bearers(run, dof))
        {
            List<Part> parts = partsOf[bearer.Dof] ??= [];
            int known = parts.FindIndex(other => other.Whole == part.Whole);
            if (known < 0)
            {
                known = parts.Count;
                parts.Add(part with { Volume = 0 });
            }

            parts[known] = part with { Volume = parts[known].Volume + bearer.Coefficient * part.Volume };
        }
    }

    private readonly record struct Part(Enthalpy Whole, Enthalpy Sensible, double Volume);
}
