using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Explicit;

/// <summary>
/// The fast path for conduction and for linear elastic blocks: their assembled tangent, so that an increment costs one product
/// with a sparse matrix. It is exact for constant properties. Others are looked up again whenever a temperature or a field has
/// moved a little, and conduction is assembled again when the shape has changed.
/// </summary>
internal sealed class LinearizedBulk : Term
{
    /// <summary>The fraction by which a property may change with temperature before it is looked up again.</summary>
    private const double Drift = 0.001;

    private readonly Equations exact;
    private readonly SparseMatrix jacobian;
    private readonly double allowedDrift;
    private readonly bool usesFields;
    private readonly int[] temperatures;
    private readonly double[] origin;
    private readonly double[] change;
    private readonly double[] product;
    private int fieldVersion;

    public LinearizedBulk(Analysis analysis, Term[] terms)
    {
        DofMap dofs = analysis.Dofs;
        exact = new Equations(analysis.State, Elimination.Unconstrained(dofs), terms);
        jacobian = exact.CreateJacobian();
        PropertyTable[] tables =
        [
            .. analysis.Blocks.SelectMany(block => TablesOf(block.Material)).OfType<PropertyTable>(),
            .. analysis.Job.PointCapacities.Select(points => points.Capacity),
        ];
        allowedDrift = Drift / tables.SelectMany(RelativeSlopesOf).DefaultIfEmpty().Max();
        usesFields = tables.Any(table => table.FieldCount > 0);
        temperatures = [.. Enumerable.Range(0, dofs.Count).Where(dof => dofs.FieldOf(dof) == Unknowns.Temperature)];
        (origin, change, product) = (new double[dofs.Count], new double[dofs.Count], new double[dofs.Count]);
        Conductances = new double[dofs.Count];
        Renew();
    }

    public override Variability Variability => Variability.Constant;

    /// <summary>By degree of freedom, with no constraint or boundary condition.</summary>
    public CompressedRows Tangent { get; private set; } = null!;

    /// <summary>At each temperature, the sum of the sizes of its row of the tangent.</summary>
    public double[] Conductances { get; }

    public double Diagonal(int dof) => jacobian[dof, dof];

    /// <returns>Whether the properties were looked up again.</returns>
    public bool RenewIfStale(bool hasNewShape)
    {
        bool isStale = hasNewShape || (usesFields && fieldVersion != exact.State.Predefined.Version);
        double[] values = exact.State.Values;
        for (int i = 0; !isStale && double.IsFinite(allowedDrift) && i < temperatures.Length; i++)
        {
            isStale = Math.Abs(values[temperatures[i]] - origin[temperatures[i]]) > allowedDrift;
        }

        if (isStale)
        {
            Renew();
        }

        return isStale;
    }

    public override void Evaluate(State state, Assembler assembler)
    {
        state.Values.CopyTo(change, 0);
        Vectors.AddScaled(change, -1, origin);
        Tangent.Multiply(change, product);
        Vectors.AddScaled(product, 1, exact.Assembler.Residual);
        assembler.AddEverywhere(product);
    }

    private static PropertyTable?[] TablesOf(Material material) =>
        [material.Conductivity, material.Elasticity, material.Expansion, material.SpecificHeat, material.Density];

    private static IEnumerable<double> RelativeSlopesOf(PropertyTable table)
    {
        const double LeastFraction = 0.01;
        int temperature = table.ColumnOf(TableVariable.Temperature);
        return from pair in table.Rows.Zip(table.Rows.Skip(1))
               where temperature >= 0 && pair.First[temperature] != pair.Second[temperature]
               from column in Enumerable.Range(0, table.ValueCount)
               let change = Math.Abs(pair.Second[column] - pair.First[column])
               where change > 0
               let size = Math.Max(Math.Min(Math.Abs(pair.First[column]), Math.Abs(pair.Second[column])), LeastFraction * change)
               select change / size / Math.Abs(pair.Second[temperature] - pair.First[temperature]);
    }

    private static CompressedRows WithoutZeros(SparseMatrix matrix)
    {
        (SparsityPattern pattern, double[] values) = (matrix.Pattern, matrix.Values);
        int[] starts = new int[matrix.Size + 1];
        int[] columns = new int[values.Length - values.AsSpan().Count(0.0)];
        double[] kept = new double[columns.Length];
        int count = 0;
        for (int row = 0; row < matrix.Size; starts[++row] = count)
        {
            for (int entry = pattern.RowStarts[row]; entry < pattern.RowStarts[row + 1]; entry++)
            {
                if (values[entry] != 0)
                {
                    (columns[count], kept[count]) = (pattern.Columns[entry], values[entry]);
                    count++;
                }
            }
        }

        return new CompressedRows(starts, columns, kept, matrix.Size);
    }

    private void Renew()
    {
        exact.Evaluate(jacobian);
        exact.State.Values.CopyTo(origin, 0);
        fieldVersion = exact.State.Predefined.Version;
        Tangent = WithoutZeros(jacobian);
        (int[] starts, double[] values) = (jacobian.Pattern.RowStarts, jacobian.Values);
        foreach (int dof in temperatures)
        {
            Conductances[dof] = 0;
            for (int entry = starts[dof]; entry < starts[dof + 1]; entry++)
            {
                Conductances[dof] += Math.Abs(values[entry]);
            }
        }
    }
}
