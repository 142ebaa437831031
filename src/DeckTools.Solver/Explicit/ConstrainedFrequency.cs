using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;
using DeckTools.Solver.Solids;
using DeckTools.Solver.Stepping;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The highest frequency of the whole mesh, ω² = max eig(M⁻¹ Tᵀ K T), by power iteration. No mesh rings faster than its fastest
/// element, unless a constraint has moved mass by negative weights.
/// </summary>
internal sealed class ConstrainedFrequency(StepRun run, LinearizedBulk bulk, Inertia inertia)
{
    private readonly int size = run.Analysis.Dofs.Count;

    /// <param name="free">The displacements that have a mass of their own.</param>
    public double Find(int[] free, double[] inverseMasses)
    {
        Elimination elimination = run.Equations.Elimination;
        double[] shape = new double[size], forces = new double[size], unused = new double[size];
        double[] scales = Array.ConvertAll(free, dof => Math.Sqrt(inverseMasses[dof]));
        CompressedRows[] tangents = [bulk.Tangent, .. TangentsBesideBulk()];
        (double[] part, double[] springs) = (new double[size], SpringsOfLeanBlocks());
        return Math.Sqrt(PowerIteration.LargestEigenvalue(free.Length, (vector, product) =>
        {
            for (int i = 0; i < free.Length; i++)
            {
                shape[free[i]] = scales[i] * vector[i];
            }

            elimination.DistributeChange(shape);
            Vectors.Multiply(springs, shape, forces);
            foreach (CompressedRows tangent in tangents)
            {
                tangent.Multiply(shape, part);
                Vectors.AddScaled(forces, 1, part);
            }

            elimination.Condense(forces, unused);
            for (int i = 0; i < free.Length; i++)
            {
                product[i] = scales[i] * forces[free[i]];
            }
        }));
    }

    /// <summary>Those blocks form no stiffness, but ω² M bounds it.</summary>
    private double[] SpringsOfLeanBlocks()
    {
        double[] springs = new double[size];
        foreach (MovingElement element in run.Equations.Terms.OfType<OnePointForces>().SelectMany(block => block.Elements))
        {
            foreach ((int dof, double mass) in element.Dofs.Zip(element.Masses))
            {
                springs[dof] += element.Frequency * element.Frequency * element.Scale * mass;
            }
        }

        return springs;
    }

    private IEnumerable<CompressedRows> TangentsBesideBulk() =>
        run.Equations.Terms.OfType<SolidForces>().Where(block => !block.IsLinearElastic).Select(block =>
        {
            var pattern = new PatternBuilder(size);
            Array.ForEach(block.Elements, element => pattern.Add(inertia.Elements[element].Dofs));
            var matrix = new SparseMatrix(pattern.Build());
            Array.ForEach(block.Elements, element => matrix.Add(inertia.Elements[element].Dofs, block.StiffnessOf(element)));
            return matrix.Rows;
        });
}
