using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Routines;

namespace DeckTools.Solver.Interfaces;

/// <summary>What a point of a user interaction has at the end of an increment.</summary>
/// <param name="Motion">The overclosure and the two slips.</param>
internal sealed record UserContactState(Vec3 Motion, UserContactResponse Response, double[] Variables);

/// <summary>
/// Calls UINTER at the points of one interface. Each call starts from the committed state, and leaves a trial one.
/// </summary>
/// <param name="moves">Whether the step solves for the motion of the surfaces.</param>
internal sealed class UserContactPoints(Analysis analysis, InterfaceState joint, bool moves)
    : IRoutinePoints<UserContactPoint, UserContactResponse>
{
    private readonly SurfaceInteraction interaction = joint.Interface.Interaction!;
    private readonly double[] properties = [.. joint.Interface.Interaction!.UserProperties];
    private readonly string secondaryName = RoutineArguments.NameOf(joint.Interface.Secondary, analysis.Job);
    private readonly string mainName = RoutineArguments.NameOf(joint.Interface.Main, analysis.Job);
    private readonly int directions = ElementDofs.DirectionsOf(analysis.Job);
    private readonly RoutineFields fields = new(analysis);
    private readonly RoutineCaller<UserContactPoint, UserContactResponse> caller =
        new(analysis, analysis.Options.UserInteraction!, point => analysis.Options.UserInteraction!.Evaluate(point));

    /// <summary>The answers of the iteration before, by the key of their point. The routine is handed their flags.</summary>
    private readonly Dictionary<long, UserContactResponse> iterated = [];
    private InterfacePoint[] asked = [];
    private double[] overclosures = [];
    private int iteration;

    public int Count => asked.Length;

    /// <summary>By point, from the last call.</summary>
    public UserContactState[] Trials { get; private set; } = [];

    public ContactAxes AxesAt(InterfacePoint point) => ContactAxes.Of(point.Normal, directions);

    public void Begin()
    {
        iterated.Clear();
        (asked, Trials) = ([], []);
    }

    /// <summary>Called before each Jacobian.</summary>
    public void Iterate()
    {
        foreach ((InterfacePoint point, UserContactState trial) in asked.Zip(Trials))
        {
            iterated[point.Contact.Key] = trial.Response;
        }
    }

    /// <param name="corrections">Those that the attempt has made so far.</param>
    public void Ask(ReadOnlySpan<ContactState> contacts, int corrections)
    {
        (asked, iteration) = (joint.Points, corrections);
        if (Trials.Length != Count)
        {
            (Trials, overclosures) = (new UserContactState[Count], new double[Count]);
        }

        for (int index = 0; index < Count; index++)
        {
            overclosures[index] = 0 - contacts[index].Clearance;
        }

        caller.Call(this, interaction.Card.Span);
    }

    public void Commit()
    {
        fields.Commit();
        for (int index = 0; index < Count; index++)
        {
            joint.Current.Histories[index] = joint.Current.Histories[index] with { Routine = Trials[index] };
        }
    }

    public UserContactPoint PointAt(int index)
    {
        (InterfacePoint point, State state) = (asked[index], analysis.State);
        ContactAxes axes = AxesAt(point);
        Vec3 moved = moves ? point.Motion.Of(state.Values, state.Previous) : Vec3.Zero;
        UserContactState start = joint.Current.Histories[index].Routine ?? new UserContactState(
            new Vec3(overclosures[index] + moved.Dot(axes.Normal), 0, 0), default, new double[interaction.StateVariableCount]);
        var change = new Vec3(overclosures[index] - start.Motion.X, moved.Dot(axes.First), moved.Dot(axes.Second));
        UserContactResponse flags = iterated.GetValueOrDefault(point.Contact.Key, start.Response);
        return new UserContactPoint(
            RoutineArguments.TimeOf(state.Increment),
            interaction.Name,
            Read(secondaryName, point.Secondary),
            Read(mainName, point.Main),
            (start.Motion + change) with { X = overclosures[index] },
            change)
        {
            Properties = properties,
            State = start.Variables.ToArray(),
            Before = start.Response with { IsClosed = flags.IsClosed, Status = flags.Status },
            Position = PositionOf(point.Contact.Node),
            Normal = axes.Normal,
            FirstTangent = axes.First,
            SecondTangent = axes.Second,
            Area = point.Area,
            FacetSize = point.Contact.Size,
            Node = analysis.Mesh.NodeNumber(point.Contact.Node),
            Directions = directions,
            Iteration = iteration,
        };
    }

    public void Take(int index, in UserContactPoint point, in UserContactResponse result)
    {
        RequireFinite(result.Pressure, "STRESS(1)");
        RequireFinite(result.FirstShear, "STRESS(2)");
        RequireFinite(result.SecondShear, "STRESS(3)");
        RequireFinite(result.IntoSecondary, "FLUX(1)");
        RequireFinite(result.IntoMain, "FLUX(2)");
        RoutineFailures.RequireFinite(result.FrictionalDissipation, "UINTER", "the dissipation, SFD");
        RoutineFailures.RequireFinite(point.State.Span, "UINTER");
        Trials[index] = new UserContactState(point.Motion, result, point.State.ToArray());
    }

    public string Describe(int index, in UserContactPoint point) =>
        RoutineFailures.PlaceInGap(analysis, asked[index].Contact.Node, point.Secondary.Temperature, point.Main.Temperature);

    private static void RequireFinite(in UserContactValue given, string argument)
    {
        double slopes =
            given.ByMotion.X + given.ByMotion.Y + given.ByMotion.Z + given.BySecondaryTemperature + given.ByMainTemperature;
        if (!double.IsFinite(given.Value + slopes))
        {
            RoutineFailures.RequireFinite(given.Value, "UINTER", argument);
            RoutineFailures.RequireFinite(slopes, "UINTER", $"a derivative of {argument}");
        }
    }

    private UserContactSide Read(string name, PointSide side)
    {
        (double now, double before) =
            side.HasTemperature ? (side.Of(analysis.State.Values), side.Of(analysis.State.Previous)) : (0, 0);
        return new UserContactSide(
            name, now, now - before, fields.At(side.Nodes, side.Weights), fields.ChangesAt(side.Nodes, side.Weights));
    }

    private Vec3 PositionOf(int node)
    {
        double Along(int number) => analysis.Dofs[node, number] is >= 0 and int dof ? analysis.State.Values[dof] : 0;
        return analysis.Positions[node] + new Vec3(Along(1), Along(2), Along(3));
    }
}
