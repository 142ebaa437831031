using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Solver;
using static DeckTools.Tests.Contact.Joints;

namespace DeckTools.Tests.Solver;

/// <summary>General contact counts all that faces, and not only what is within the reach of its law.</summary>
public class FacingAreaTests
{
    [Theory]
    [InlineData(1e-4)]
    [InlineData(0.3)]
    public void A_joint_that_is_mostly_open_is_partly_closed(double slope)
    {
        // Only the first of eight facets touches: the nodes of that facet stand for 3/16 of the area.
        Solution solution = Solve(at => slope * Math.Max(at.Y - 0.125, 0));

        InterfaceSummary joint = solution.LastFrame().Interfaces.ShouldHaveSingleItem().Summary;
        GapMeasure described = DeckDescription.Of(solution.Job).Interfaces.ShouldHaveSingleItem().Gap;
        joint.Status.ShouldBe(InterfaceStatus.PartlyClosed);
        joint.ClosedShare.ShouldBeInRange(0.05, 0.2);
        joint.Area.ShouldBe(1, 1e-9);
        (described.PairedArea, described.ClosedShare).ShouldBe((joint.Area, joint.ClosedShare));
        solution.Messages().Contains("conducts no heat", StringComparison.Ordinal).ShouldBe(slope < 0.01);
    }

    [Fact]
    public void A_joint_that_is_wholly_open_by_a_hair_is_shown() =>
        Solve(_ => 1e-4).LastFrame().Interfaces.ShouldHaveSingleItem().Summary.Status.ShouldBe(InterfaceStatus.Open);

    private static Solution Solve(Func<Vec3, double> gap) => Solving.Solve($"""
        {Body('A', "DC2D4", 8)}
        {Body('B', "DC2D4", 8, at => at + (1 + gap(at)) * Vec3.UnitX)}
        *MATERIAL, NAME=M
        *CONDUCTIVITY
        1.
        *CONTACT
        *CONTACT INCLUSIONS
        A_X1, B_X0
        *STEP
        *HEAT TRANSFER, STEADY STATE
        *BOUNDARY
        A_X0, 11, 11, 100.
        B_X1, 11, 11
        *END STEP
        """);
}
