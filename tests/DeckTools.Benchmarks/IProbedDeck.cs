namespace DeckTools.Benchmarks;

/// <summary>A deck without a closed form. Both programs solve it, and must agree on one value at the end of its step.</summary>
internal interface IProbedDeck
{
    string Work { get; }

    /// <summary>The deck prints this node last, which is where CalculiX's value is read.</summary>
    int Probe { get; }

    /// <summary>Its name in our results.</summary>
    string Variable => "NT11";

    /// <summary>Relative to CalculiX's value.</summary>
    double Tolerance => 0.01;

    void Write(TextWriter deck, bool isForCalculix);
}
