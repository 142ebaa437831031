namespace DeckTools.Model;

/// <summary>Knows the labels of distributed loads: a letter for the kind, the face, and NU for a user routine.</summary>
internal static class LoadLabels
{
    private static readonly string[] Letters = ["S", "F", "R", "P", "CS"];

    /// <summary>True for the letter with any face or none: F, F2, FPOS, F2NU.</summary>
    public static bool IsOnFace(string label, string letter) => FaceOf(label, letter) is not null;

    /// <summary>The letter of a keyword's loads on faces. Null for a keyword without labels.</summary>
    public static string? LetterOf(string keyword) => keyword switch
    {
        "DFLUX" or "DSFLUX" => "S",
        "FILM" or "SFILM" => "F",
        "RADIATE" or "SRADIATE" => "R",
        "DLOAD" or "DSLOAD" => "P",
        "DECURRENT" or "DSECURRENT" => "CS",
        _ => null,
    };

    public static bool ActsOnSurfaces(string keyword) => keyword is "DSFLUX" or "DSLOAD" or "DSECURRENT" or "SFILM" or "SRADIATE";

    /// <summary>What to write in place of a label that the keyword does not take. Null if it may take it.</summary>
    public static string? HelpFor(string label, string keyword, Dialect dialect)
    {
        string letter = LetterOf(keyword)!;
        bool isOnSurface = ActsOnSurfaces(keyword);
        string usual = isOnSurface ? letter : $"{letter}1, {letter}2 and so on for a face" + (letter == "S" ? ", or BF" : "");
        if (FaceOf(label, letter) is { } face)
        {
            // A shell's pressure has no face, and CalculiX takes surfaces and elements under one keyword.
            bool fits = isOnSurface ? face == "" : face != "" || letter == "P";
            return fits || dialect == Dialect.CalculiX ? null
                : isOnSurface ? $"a surface has its faces already: write {letter}"
                : $"write {usual}; a surface takes *{(keyword[0] == 'D' ? "DS" + keyword[1..] : "S" + keyword)}";
        }

        if (label is [] or [>= '0' and <= '9' or '-' or '+' or '.', ..])
        {
            return $"the load type seems to be left out: write {usual} in the second column";
        }

        bool areAllKnown = dialect == Dialect.Abaqus && letter is "S" or "F" or "R";
        bool isWrong = Array.Exists(Letters, other => IsOnFace(label, other)) || (areAllKnown && !IsOtherThermal(label, keyword));
        return isWrong ? $"write {usual}" : null;
    }

    /// <summary>
    /// Body fluxes, moving sources, the loads of user elements, the free faces of a growing body, and cavities.
    /// </summary>
    private static bool IsOtherThermal(string label, string keyword) => (keyword, label) is
        ("DFLUX", "BF" or "BFNU" or "MBF" or "MBFNU" or "SFS" or "SFSNU" or ['U', >= '0' and <= '9', ..])
        or ("FILM", "FFS" or "FFSNU")
        or ("RADIATE", "RFS" or "RFSNU")
        or ("SRADIATE", "AVG");

    /// <summary>The face after the letter, which is empty on a surface. Null for a label of another kind.</summary>
    private static string? FaceOf(string label, string letter)
    {
        if (!label.StartsWith(letter, StringComparison.Ordinal))
        {
            return null;
        }

        string face = label.EndsWith("NU", StringComparison.Ordinal) ? label[letter.Length..^2] : label[letter.Length..];
        return face is "" or "POS" or "NEG" or [>= '0' and <= '9'] ? face : null;
    }
}
