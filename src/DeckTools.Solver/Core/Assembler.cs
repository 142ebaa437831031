using System.Runtime.CompilerServices;
using DeckTools.Solver.Linear;

namespace DeckTools.Solver.Core;

/// <summary>The lines of the heat balance that terms fill in.</summary>
internal enum HeatSource
{
    Fluxes,
    Films,
    Radiation,
    Generated,
    Stored,
}

/// <summary>
/// Sums the terms. They speak of degrees of freedom, and know nothing of constraints. The residual is what leaves a node less
/// what the loads bring to it, so that at a prescribed value it is the reaction.
/// </summary>
internal sealed class Assembler(Elimination elimination)
{
    private readonly Expansion rowUnknowns = new(elimination, isVirtual: true);
    private readonly Expansion columnUnknowns = new(elimination);
    private readonly double[] heat = new double[(int)HeatSource.Stored + 1];
    private double[] mixedBlock = [];
    private double constraintHeat;
    private double[]? uncondensed;
    private SparseMatrix? jacobian;

    /// <summary>By degree of freedom. That of a dependent one has been passed on to those that it depends on.</summary>
    public double[] Residual { get; } = new double[elimination.Dofs.Count];

    /// <summary>The sum of the sizes of the parts of each residual: the scale against which it is small.</summary>
    public double[] ResidualScale { get; } = new double[elimination.Dofs.Count];

    /// <summary>The heat per time that the last evaluation brought in through each boundary, by its meter.</summary>
    public double[] Metered { get; } = new double[SolverLimits.Boundaries + Enum.GetValues<BoundarySource>().Length];

    public StreamTally Streams { get; } = new();

    public Elimination Elimination => elimination;

    public bool WantsJacobian => jacobian is not null;

    /// <summary>Whether a term has limited its own linearization, so that the residual says nothing of a correction.</summary>
    public bool IsLimited { get; set; }

    /// <summary>A change of the values, by degree of freedom, whose product with the Jacobian is to enter the residual.</summary>
    public double[]? Shift { get; set; }

    /// <summary>The balance of the last evaluation.</summary>
    public HeatBalance Balance
    {
        get
        {
            (double supplied, double drawn) = (0, 0);
            foreach (int dof in elimination.Prescribed)
            {
                if (elimination.Dofs.NumberOf(dof) >= Dof.Temperature)
                {
                    supplied += Math.Max(Residual[dof], 0);
                    drawn += Math.Min(Residual[dof], 0);
                }
            }

            (double carriedIn, double carriedOut) = Streams.Totals;
            return new HeatBalance
            {
                StreamIn = carriedIn,
                StreamOut = carriedOut,
                PrescribedIn = supplied,
                PrescribedOut = drawn,
                Fluxes = heat[(int)HeatSource.Fluxes],
                Films = heat[(int)HeatSource.Films],
                Radiation = heat[(int)HeatSource.Radiation],
                Generated = heat[(int)HeatSource.Generated],
                Constraints = constraintHeat,
                Stored = heat[(int)HeatSource.Stored],
            };
        }
    }

    /// <param name="matrix">Takes the Jacobian. Null evaluates the residual alone.</param>
    /// <param name="fixedPart">Further terms, which come first.</param>
    public void Evaluate(Term[] terms, State state, SparseMatrix? matrix, FixedJacobian? fixedPart = null)
    {
        IsLimited = false;
        Array.Clear(Residual);
        Array.Clear(ResidualScale);
        Array.Clear(heat);
        Array.Clear(Metered);
        Streams.Clear();
        Begin(state, matrix, fixedPart);
        foreach (Term term in terms)
        {
            term.Evaluate(state, this);
        }

        if (uncondensed is not null)
        {
            Residual.CopyTo(uncondensed, 0);
        }

        constraintHeat = elimination.Condense(Residual, ResidualScale);
        foreach (FiniteRotation rotation in WantsJacobian ? elimination.Rotations : [])
        {
            rotation.AddStiffness(this);
        }
    }

    /// <summary>
    /// An array that each later evaluation fills with the residual as the terms gave it: what the constraints bear.
    /// </summary>
    public double[] KeepUncondensed() => uncondensed ??= new double[Residual.Length];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int dof, double value)
    {
        Residual[dof] += value;
        ResidualScale[dof] += Math.Abs(value);
    }

    /// <summary>Adds a value at every degree of freedom of the model.</summary>
    public void AddEverywhere(ReadOnlySpan<double> values)
    {
        Vectors.AddScaled(Residual, 1, values);
        Vectors.AddSizes(ResidualScale, values);
    }

    /// <summary>Adds a value for each degree of freedom, times a factor: an element's vector, or a point's weights.</summary>
    public void Add(ReadOnlySpan<int> dofs, ReadOnlySpan<double> values, double factor = 1)
    {
        for (int i = 0; i < dofs.Length; i++)
        {
            Add(dofs[i], factor * values[i]);
        }
    }

    /// <summary>Enters heat per time in the balance: into the model, or into storage.</summary>
    public void Book(HeatSource source, double rate) => heat[(int)source] += rate;

    /// <summary>Enters heat per time that comes in through one boundary. It is booked in the balance besides.</summary>
    public void Meter(int meter, double rate) => Metered[meter] += rate;

    public void AddJacobian(int row, int column, double value) => AddJacobian([row], [column], [value]);

    /// <summary>Adds the derivatives of the rows' residuals by the columns' values, stored row after row.</summary>
    public void AddJacobian(ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, ReadOnlySpan<double> block)
    {
        for (int entry = 0; Shift is not null && entry < rows.Length * columns.Length; entry++)
        {
            Residual[rows[entry / columns.Length]] += block[entry] * Shift[columns[entry % columns.Length]];
        }

        if (!rowUnknowns.TryLoadPlain(rows) || !columnUnknowns.TryLoadPlain(columns))
        {
            block = Mix(rows, columns, block);
        }

        jacobian!.Add(rowUnknowns.Unknowns, columnUnknowns.Unknowns, block);
    }

    private void Begin(State state, SparseMatrix? matrix, FixedJacobian? fixedPart)
    {
        jacobian = matrix is not null && fixedPart?.TryCopyTo(matrix, state) == true ? null : matrix;
        jacobian?.Clear();
        foreach (Term term in fixedPart?.Terms ?? [])
        {
            term.Evaluate(state, this);
        }

        if (jacobian is not null)
        {
            fixedPart?.Keep(jacobian, state);
        }

        jacobian = matrix;
    }

    private Span<double> Mix(ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, ReadOnlySpan<double> block)
    {
        rowUnknowns.Load(rows);
        columnUnknowns.Load(columns);
        int width = columnUnknowns.Unknowns.Length;
        int size = rowUnknowns.Unknowns.Length * width;
        if (mixedBlock.Length < size)
        {
            mixedBlock = new double[2 * size];
        }

        Span<double> mixed = mixedBlock.AsSpan(0, size);
        mixed.Clear();
        foreach ((int row, int rowPlace, double rowCoefficient) in rowUnknowns.Entries)
        {
            foreach ((int column, int columnPlace, double columnCoefficient) in columnUnknowns.Entries)
            {
                mixed[rowPlace * width + columnPlace] +=
                    rowCoefficient * columnCoefficient * block[row * columns.Length + column];
            }
        }

        return mixed;
    }
}
