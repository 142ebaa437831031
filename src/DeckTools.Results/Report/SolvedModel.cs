using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>A solution as the still pictures and the viewer show it: its model, its joints, and its frames in one list.</summary>
internal sealed class SolvedModel
{
    private readonly Solution solution;
    private readonly StepResult[] stepOfFrame;

    /// <param name="solution">It must have a frame.</param>
    public SolvedModel(Solution solution)
    {
        this.solution = solution;
        Frames = [.. solution.Steps.SelectMany(step => step.Frames)];
        stepOfFrame = [.. solution.Steps.SelectMany(step => step.Frames.Select(_ => step))];
        Drawn = new DrawnModel(solution.Job);
        Joints = new SolvedJoints(Drawn, Frames).All();

        double[] highest = Array.ConvertAll(Frames, frame => HottestNode.Of(frame)?.Temperature ?? double.MinValue);
        double peak = highest.Max();
        HottestFrame = Frames[Array.FindLastIndex(highest, value => Facts.Cleaned(value - peak, peak) == 0)];
    }

    public Frame[] Frames { get; }

    /// <summary>The last of equally hot ones, and so the last of all in a solve without temperatures.</summary>
    public Frame HottestFrame { get; }

    public DrawnModel Drawn { get; }

    public DrawnJoint[] Joints { get; }

    public StepResult StepOf(Frame frame) => stepOfFrame[IndexOf(frame)];

    public string MomentOf(Frame frame) => Moments.Of(StepOf(frame), frame.StepTime);

    public Scene SceneIn(Frame frame) =>
        StepOf(frame).Step.RemovedElements is { Count: > 0 } absent ? Scene.OfModel(Drawn, [.. absent]) : Drawn.Scene;

    /// <summary>The places in <see cref="Joints"/> of those that the frame's step does not have.</summary>
    public HashSet<int> IdleJointsIn(Frame frame) =>
        [.. Enumerable.Range(0, Joints.Length).Except(InUse(frame).Select(joint => joint.Index))];

    public ViewerContent ForViewer()
    {
        IEnumerable<Frame> essential = [HottestFrame, .. solution.Steps.Reverse().Select(step => step.Frames[^1]), Frames[0]];
        return new ViewerContent(Drawn, Joints, Frames.Length, index => ForViewer(Frames[index]), [.. essential.Select(IndexOf)]);
    }

    /// <summary>Whatever variables the frame has, with the magnitude of each vector before its components.</summary>
    private static IEnumerable<ViewerField> FieldsOf(FieldPlace place, IReadOnlyList<Variable> variables, int count)
    {
        List<Variable> all = [.. variables];
        foreach ((string name, Variable?[] parts) in variables.Vectors())
        {
            all.Insert(all.FindIndex(parts.Contains), Components.Magnitude(name, parts, count));
        }

        return all.Select(variable => new ViewerField(place, variable));
    }

    private static IEnumerable<ViewerField> FieldsOf((int Index, InterfaceResult Result) joint)
    {
        InterfaceResult result = joint.Result;
        IEnumerable<Variable> secondary = result.TemperatureJump is { } jump ? [jump, .. result.Nodes] : result.Nodes;
        return
        [
            .. secondary.Select(variable => new ViewerField(FieldPlace.Joints, variable, Side: 2 * joint.Index)),
            .. result.MainNodes.Select(variable => new ViewerField(FieldPlace.Joints, variable, Side: 2 * joint.Index + 1)),
        ];
    }

    private int IndexOf(Frame frame) => Array.FindIndex(Frames, other => ReferenceEquals(other, frame));

    private IEnumerable<(int Index, InterfaceResult Result)> InUse(Frame frame) =>
        from last in Frames[^1].Interfaces.Index()
        join result in frame.Interfaces on last.Item.Identity equals result.Identity
        where result.Summary.Status != InterfaceStatus.Inactive
        select (last.Index, result);

    private ViewerFrame ForViewer(Frame frame)
    {
        ViewerField[] fields =
        [
            .. FieldsOf(FieldPlace.Nodes, [.. NodalField.InUse(frame)], Drawn.Mesh.NodeCount),
            .. FieldsOf(FieldPlace.Elements, [.. frame.Elements.Where(one => one.Name != "STATUS")], Drawn.Mesh.ElementCount),
            .. InUse(frame).SelectMany(FieldsOf),
        ];
        return new ViewerFrame(MomentOf(frame), fields)
        {
            Hottest = HottestNode.Of(frame),
            AbsentElements = StepOf(frame).Step.RemovedElements.Order(),
            IdleJoints = IdleJointsIn(frame).Order(),
            Displacements = Drawn.DisplacementsIn(frame),
        };
    }
}
