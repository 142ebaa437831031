using DeckTools.Model;

namespace DeckTools.Tests.Model;

public class DefinitionTests
{
    [Fact]
    public void An_interaction_holds_its_typed_options_with_their_defaults()
    {
        SurfaceInteraction joint = Jobs.ReadClean("""
            *Surface Interaction, name=Joint
            0.25,
            *Gap Cond, dep=5
            10., 0., 20., , 1., 2., 3., 4.
            5.
            0., 1e-3, 20., , 1., 2., 3., 4.
            5.
            *Gap Radiation
            0.8, 0.6
            1., 0.
            0., 0.1
            *Gap Heat Generation
            0.9, , , 0.2
            """).Interactions.Single();

        joint.ThicknessOrArea.ShouldBe(0.25);
        joint.Conductance(ConductanceBasis.Clearance).Table.Rows[1].Cells.Select(cell => cell.Value)
            .ShouldBe([0, 1e-3, 20, 0, 1, 2, 3, 4, 5]);
        (joint.Radiation.MainEmissivity.Value, joint.Radiation.ViewFactors.Rows.Count).ShouldBe((0.6, 2));
        (joint.HeatGeneration.Current.Fraction.Value, joint.HeatGeneration.Current.SecondaryShare.Value).ShouldBe((0.9, 0.5));
        joint.HeatGeneration.Friction.SecondaryShare.Value.ShouldBe(0.2);
    }

    [Theory]
    [InlineData("\n0, 0, 2, 4,\n3, 0", 2.5, 2)]
    [InlineData("\n1, 5, 2, 7", 0, 5)]
    [InlineData(", SCALEX=2, SHIFTX=1, SCALEY=10, SHIFTY=3\n0, 0, 1, 1", 2, 8)]
    [InlineData(", DEFINITION=SMOOTH STEP\n0, 0, 4, 1", 1, 53.0 / 512)]
    [InlineData(", DEFINITION=EQUALLY SPACED, FIXED INTERVAL=2, BEGIN=1\n0, 10, 30", 4, 20)]
    [InlineData(", DEFINITION=PERIODIC\n2, 1.5707963267948966, 1, 10\n1, 2, 3, 4", 2, 10 + 2 - 3)]
    [InlineData(", DEFINITION=MODULATED\n1, 2, 0, 1.5707963267948966, 0.5235987755982988", 1, 2)]
    [InlineData(", DEFINITION=DECAY\n1, 2, 1, 3", 4, 1 + 2 / Math.E)]
    public void An_amplitude_follows_its_formula(string definition, double time, double value)
    {
        Job job = Jobs.ReadClean(Jobs.Squares + "*AMPLITUDE, NAME=A" + definition, Step("*CFLUX, AMPLITUDE=A\n1, 11, 1."));

        job.Steps[0].Loads[0].Origin.Amplitude.At(time).ShouldBe(value, 1e-12);
    }

    [Fact]
    public void Loads_carry_over_until_OP_NEW_drops_those_of_their_keyword()
    {
        Job job = Jobs.ReadClean(
            Jobs.Squares + "*BOUNDARY\n1, 11",
            Step("*CFLUX\n2, 11, 5.\n*SFILM\nTOP, F, 20., 8.")
            + Step("*BOUNDARY, OP=NEW\n3, 11\n*BOUNDARY, OP=NEW\n4, 11")
            + Step("*CFLUX, OP=NEW"));

        job.Steps.Select(step => string.Join(" | ", step.Loads.Select(load => load.Origin.Span.Text))).ShouldBe(
        [
            "1, 11 | 2, 11, 5. | TOP, F, 20., 8.",
            "2, 11, 5. | TOP, F, 20., 8. | 3, 11 | 4, 11",
            "TOP, F, 20., 8. | 3, 11 | 4, 11",
        ]);
    }

    [Fact]
    public void A_pair_is_removed_and_added_again_under_old_or_new_names()
    {
        const string Change = "*MODEL CHANGE, TYPE=CONTACT PAIR, ";
        Job job = Jobs.ReadClean(
            Jobs.Squares + "*SURFACE, NAME=FOOT\nPAIR, S1\n*SURFACE INTERACTION, NAME=J\n"
            + "*CLEARANCE, SLAVE=TOP, MAIN=FOOT, VALUE=2\n"
            + "*CONTACT PAIR, INTERACTION=J, SMALL SLIDING\nTOP, FOOT",
            Step(Change + "REMOVE\nTOP, FOOT") + Step("") + Step(Change + "ADD\nTOP, FOOT"));

        job.Steps.Select(step => step.ContactPairs.Count).ShouldBe([0, 0, 1]);
        job.ContactPairs[0].Clearances.Single().Value.ShouldBe(2);
    }

    [Theory]
    [InlineData("*HEAT TRANSFER", ProcedureKind.HeatTransfer, Products.Standard)]
    [InlineData("*Coupled Temperature-displacement, electrical", ProcedureKind.ThermalElectricalStructural, Products.Standard)]
    [InlineData("*DYNAMIC TEMPERATURE-DISPLACEMENT, EXPLICIT", ProcedureKind.ExplicitTemperatureDisplacement, Products.Explicit)]
    [InlineData("*DYNAMIC, EXPLICIT", ProcedureKind.Other, Products.Explicit)]
    [InlineData("*DYNAMIC", ProcedureKind.Other, Products.Standard)]
    [InlineData("** nothing", ProcedureKind.Unknown, Products.None)]
    public void A_step_knows_its_procedure_and_product(string procedure, ProcedureKind kind, Products product)
    {
        Job job = Jobs.Read($"{Jobs.Squares}*STEP\n{procedure}\n*END STEP");

        (job.Steps[0].Procedure.Kind, job.Product).ShouldBe((kind, product));
    }

    [Theory]
    [InlineData("*DFLUX\nPAIR, MBFNU", "the load type MBFNU of *DFLUX")]
    [InlineData("*FIELD, FILE=earlier", "FILE on *FIELD")]
    public void Valid_input_that_the_model_cannot_hold_is_noted_for_the_solver(string history, string omission) =>
        Jobs.ReadClean(Jobs.Squares, Step(history)).Omissions.Single().What.ShouldBe(omission);

    private static string Step(string history) => $"\n*STEP\n*HEAT TRANSFER\n{history}\n*END STEP";
}
