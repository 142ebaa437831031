using DeckTools.Geometry;
using DeckTools.Solver.Core;
using DeckTools.Solver.Materials;

namespace DeckTools.Solver.Solids;

/// <summary>
/// The output of a solid element, as means over its volume: the stress in global directions, the Mises stress, and the equivalent
/// plastic strain.
/// </summary>
internal static class ElementMeans
{
    public const int Mises = Voigt.Size;
    public const int PlasticStrain = Voigt.Size + 1;
    public const int Size = Voigt.Size + 2;

    private static readonly string[] Names = ["S11", "S22", "S33", "S12", "S13", "S23", "MISES", "PEEQ"];

    /// <summary>If any material of the job is plastic, elastic elements have a PEEQ of zero.</summary>
    /// <param name="find">Gives the means of the element at a place in the block.</param>
    public static void Report(SolidBlock block, Output output, Action<int, Span<double>> find)
    {
        int[] elements = block.Cells.Elements;
        double[][] columns = Array.ConvertAll(Names, _ => new double[elements.Length]);
        Span<double> means = stackalloc double[Size];
        for (int place = 0; place < elements.Length; place++)
        {
            find(place, means);
            for (int column = 0; column < Size; column++)
            {
                columns[column][place] = means[column];
            }
        }

        bool isPlastic = block.Analysis.Job.Sections.Any(section => section.Material?.Plasticity is not null);
        int stressCount = block.Cells.Shape.Dimension() == 3 ? Voigt.Size : 4;
        output.Elements.AddRange(
            from column in Enumerable.Range(0, isPlastic ? Size : PlasticStrain)
            where column < stressCount || column >= Mises
            select new Variable(Names[column], elements, columns[column]));
    }
}
