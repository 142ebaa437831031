namespace DeckTools.Tests.Verification;

/// <summary>One row of docs/verification.md.</summary>
/// <param name="Source">Where the reference comes from.</param>
/// <param name="Tolerance">The error that the test allows, relative to the reference.</param>
internal sealed record Benchmark(string Name, string Quantity, string Source, double Reference, double Found, double Tolerance)
{
    /// <summary>Below this, the digits of an error would differ from one machine to the next.</summary>
    public const double Noise = 1e-8;

    public const string TableHead = """
        | Benchmark | Quantity | Source | Reference | DeckTools | Error | Tolerance | Favourable setting |
        |---|---|---|--:|--:|--:|--:|---|

        """;

    /// <summary>What was chosen in the deck so that the error is smaller than with the defaults.</summary>
    public string Setting { get; init; } = "";

    public double Error => Math.Abs(Found / Reference - 1);

    public bool IsMet => Error <= Tolerance;

    /// <summary>A tolerance far above the error would let a fault through.</summary>
    public bool IsTight => Tolerance <= Math.Max(10 * Error, Noise);

    public override string ToString() =>
        $"| {Name} | {Quantity} | {Source} | {Reference:G6} | {Found:G6} | {ErrorText} | {Tolerance:0.#e0} | {Setting} |";

    private string ErrorText => Error < Noise ? "< 1e-8" : $"{Error:0.0e0}";
}

/// <param name="Introduction">A paragraph on the method.</param>
internal sealed record Chapter(string Title, string Introduction, Func<IEnumerable<Benchmark>> Benchmarks);
