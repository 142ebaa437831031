using System.Runtime.Intrinsics;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;
using DeckTools.Solver.Linear;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Heat;

/// <summary>
/// Backward Euler on the enthalpy of second-order elements, at their integration points: ∫ N (H − H₀) / Δt dV.
/// </summary>
internal sealed class ConsistentStorage : Term
{
    private readonly Enthalpy enthalpy;
    private readonly ElementLoop loop;

    public ConsistentStorage(Analysis analysis, CellBlock block)
    {
        enthalpy = Enthalpy.Of(block.Material);
        Lanes[] volumes = FindVolumes(analysis, block);
        loop = new ElementLoop(block.Elements, () => new Integrand(analysis, block, enthalpy, volumes));
    }

    public override Variability Variability => enthalpy.IsLinear ? Variability.Constant : Variability.Nonlinear;

    public override void Evaluate(State state, Assembler assembler) =>
        assembler.Book(HeatSource.Stored, loop.Evaluate(state, assembler));

    /// <summary>Those of each element's points, group after group. Mass is conserved, so they are those at the start.</summary>
    private static Lanes[] FindVolumes(Analysis analysis, CellBlock block)
    {
        var points = new PointLanes(analysis, block, block.FullRule);
        var volumes = new Lanes[block.Elements.Length * points.GroupCount];
        foreach ((int place, int element) in block.Elements.Index())
        {
            points.Load(element, analysis.Positions);
            points.Map();
            points.Volumes.CopyTo(volumes, place * points.GroupCount);
        }

        return volumes;
    }

    private sealed class Integrand : IElementIntegrand
    {
        private readonly Analysis analysis;
        private readonly Enthalpy enthalpy;
        private readonly PointLanes points;
        private readonly double[] fields;
        private readonly Lanes[] before;
        private readonly LaneSums stores;
        private readonly PointProducts derivatives;
        private readonly int[] elements;
        private readonly Lanes[] volumes;
        private int firstVolume;

        public Integrand(Analysis analysis, CellBlock block, Enthalpy enthalpy, Lanes[] volumes)
        {
            (elements, this.volumes) = (block.Elements, volumes);
            (this.analysis, this.enthalpy, points) = (analysis, enthalpy, new PointLanes(analysis, block, block.FullRule));
            (fields, before) = (new double[enthalpy.FieldCount], new Lanes[points.GroupCount]);
            (stores, derivatives) = (new LaneSums(Dofs.Length), new PointProducts(Dofs.Length, points.GroupCount));

            // Mapping any one element tabulates the shape functions, which are those of all.
            points.Load(elements[0], analysis.Positions);
            points.Map();
            for (int group = 0; group < points.GroupCount; group++)
            {
                for (int column = 0; column < Dofs.Length; column++)
                {
                    derivatives.SetColumn(column, group, points.Values(group)[column]);
                }
            }
        }

        public int[] Dofs => points.Dofs;

        public void Load(int element)
        {
            points.Load(element, analysis.Positions);
            firstVolume = Array.BinarySearch(elements, element) * points.GroupCount;
        }

        public double Integrate(State state, Span<double> residual, Span<double> jacobian)
        {
            points.Gather(state.Previous);
            for (int group = 0; group < before.Length; group++)
            {
                before[group] = points.FieldAt(group);
            }

            points.Gather(state.Values);
            Lanes total = Lanes.Zero;
            for (int group = 0; group < before.Length; group++)
            {
                (Lanes heat, Lanes capacity) = LookUp(group, wantsCapacity: !jacobian.IsEmpty);
                Lanes perTime = volumes[firstVolume + group] / state.Increment.Length;
                ReadOnlySpan<Lanes> values = points.Values(group);
                AddScaled(stores.Parts, perTime * heat, values);
                total += perTime * heat;
                for (int row = 0; !jacobian.IsEmpty && row < values.Length; row++)
                {
                    derivatives.Row(row)[group] = perTime * capacity * values[row];
                }
            }

            stores.MoveTo(residual);
            if (!jacobian.IsEmpty)
            {
                derivatives.AddTo(jacobian);
            }

            return Vectors.Sum(total);
        }

        private static void AddScaled(Span<Lanes> sums, Lanes factors, ReadOnlySpan<Lanes> values)
        {
            for (int i = 0; i < values.Length; i++)
            {
                sums[i] += factors * values[i];
            }
        }

        /// <summary>H − H₀, and its derivative.</summary>
        private (Lanes Heat, Lanes Capacity) LookUp(int group, bool wantsCapacity)
        {
            Span<double> temperatures = stackalloc double[PointLanes.Width];
            Span<double> heats = stackalloc double[PointLanes.Width], capacities = stackalloc double[PointLanes.Width];
            points.FieldAt(group).CopyTo(temperatures);
            for (int lane = 0; lane < points.PointsIn(group); lane++)
            {
                if (fields.Length > 0)
                {
                    points.CellAt(group * PointLanes.Width + lane).FieldsAt(fields);
                }

                heats[lane] = enthalpy.Change(before[group][lane], temperatures[lane], fields);
                capacities[lane] = wantsCapacity ? enthalpy.Capacity(temperatures[lane], fields) : 0;
            }

            return (Vector256.Create<double>(heats), Vector256.Create<double>(capacities));
        }
    }
}
