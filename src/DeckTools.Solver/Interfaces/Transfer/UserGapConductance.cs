using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Routines;

namespace DeckTools.Solver.Interfaces;

/// <summary>Asks GAPCON, or what stands for it, for the conductance at all the points of one interface at once.</summary>
internal sealed class UserGapConductance(Analysis analysis, ContactInterface joint) : IRoutinePoints<UserGap, UserConductance>
{
    private readonly string secondaryName = RoutineArguments.NameOf(joint.Secondary, analysis.Job);
    private readonly string mainName = RoutineArguments.NameOf(joint.Main, analysis.Job);
    private readonly RoutineFields fields = new(analysis);
    private readonly RoutineCaller<UserGap, UserConductance> caller =
        new(analysis, analysis.Options.UserConductance!, gap => analysis.Options.UserConductance!.Evaluate(gap));

    private readonly List<(InterfacePoint Point, double Clearance, double Pressure)> asked = [];
    private readonly Dictionary<InterfacePoint, UserConductance> answers = [];

    public int Count => asked.Count;

    public void Ask(InterfacePoint[] points, ReadOnlySpan<ContactState> contacts)
    {
        asked.Clear();
        answers.Clear();
        for (int index = 0; index < points.Length; index++)
        {
            if (points[index].HasTemperatures)
            {
                asked.Add(
                    (points[index], contacts[index].IsClosed ? 0 : contacts[index].Clearance, contacts[index].FeltPressure));
            }
        }

        caller.Call(this, joint.Interaction!.Conductance(ConductanceBasis.User)!.Card.Span);
    }

    /// <summary>What the routine gave when it was last asked.</summary>
    /// <param name="jump">The secondary temperature less the main one.</param>
    public Conducted At(InterfacePoint point, double jump)
    {
        UserConductance user = answers[point];
        return new Conducted(user.Value, new GapFlux(
            user.Value * jump,
            user.BySecondaryTemperature * jump + user.Value,
            user.ByMainTemperature * jump - user.Value,
            user.ByClearance * jump,
            user.ByPressure * jump));
    }

    public UserGap PointAt(int index)
    {
        (InterfacePoint point, double clearance, double pressure) = asked[index];
        Increment increment = analysis.State.Increment;
        return new UserGap(
            joint.Interaction!.Name, Read(secondaryName, point.Secondary), Read(mainName, point.Main), clearance, pressure)
        {
            Position = point.Contact.Position,
            Element = joint.Gap is null ? 0 : analysis.Mesh.ElementNumber(point.Contact.SecondaryElement),
            Node = joint.Gap is null ? analysis.Mesh.NodeNumber(point.Contact.Node) : 0,
            Step = increment.Step,
            Increment = increment.Number,
            StepTime = increment.StepTime,
            TotalTime = increment.TotalTime,
        };
    }

    public void Take(int index, in UserGap point, in UserConductance result)
    {
        double slopes = result.BySecondaryTemperature + result.ByMainTemperature + result.ByClearance + result.ByPressure;
        answers[asked[index].Point] = result.Value >= 0 && double.IsFinite(result.Value + slopes)
            ? result
            : throw new UserRoutineException(
                $"GAPCON gave the conductance {result.Value:G6}",
                "it must not be negative, and it and its derivatives must be finite");
    }

    public string Describe(int index, in UserGap point) =>
        RoutineFailures.PlaceInGap(
            analysis, asked[index].Point.Contact.Node, point.Secondary.Temperature, point.Main.Temperature);

    private UserGapSide Read(string name, PointSide side) => new(
        name,
        side.Of(analysis.State.Values),
        analysis.State.Predefined.MassFlowAt(side.Nodes, side.Weights),
        fields.At(side.Nodes, side.Weights));
}
