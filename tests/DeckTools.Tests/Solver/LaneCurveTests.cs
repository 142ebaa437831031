using System.Runtime.Intrinsics;
using CsCheck;
using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Materials;
using DeckTools.Syntax;

namespace DeckTools.Tests.Solver;

public class LaneCurveTests
{
    [Fact]
    public void Four_points_give_what_the_table_gives_for_each()
    {
        TableFunction table = Conductivity("\n10., 0.\n30., 2.\n30., 3.\n5., 8.");
        LaneCurve curve = LaneCurve.Of(table, TableVariable.Temperature).ShouldNotBeNull();

        // Halves fall on the knots too.
        Gen.Int[-4, 20].Select(half => half / 2.0).Array[4].ForSeeded(500, at =>
        {
            var (values, slopes) = curve.At(Vector256.Create<double>(at));
            for (int lane = 0; lane < at.Length; lane++)
            {
                (values[lane], slopes[lane]).ShouldBe(table.AtTemperature(at[lane]));
            }
        });
    }

    [Theory]
    [InlineData(", DEPENDENCIES=1\n10., 0., 0.\n20., 0., 1.")]
    [InlineData(", TYPE=ORTHO\n10., 20., 30.")]
    public void A_table_of_more_than_one_variable_or_value_is_no_curve(string rest) =>
        LaneCurve.Of(Conductivity(rest), TableVariable.Temperature).ShouldBeNull();

    private static TableFunction Conductivity(string rest)
    {
        Job job = JobReader.Read(SourceFile.FromText("test.inp", $"*MATERIAL, NAME=M\n*CONDUCTIVITY{rest}\n"));
        return TableFunction.Of(job.Materials.Single().Conductivity);
    }
}
