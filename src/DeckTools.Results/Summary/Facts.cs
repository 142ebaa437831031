using DeckTools.Model;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <param name="Remark">Words that follow the value.</param>
internal sealed record Fact(string Name, string Value, string Remark = "");

/// <summary>What a reader is told about a solution, in the terminal and in the report alike.</summary>
internal static class Facts
{
    /// <summary>The share of the model's heat under which a term is taken for rounding.</summary>
    private const double Rounding = 1e-9;

    private static readonly (string Variable, string Title)[] Totals =
        [("SFDRTA", "energy from friction"), ("SJDTA", "energy from current")];

    public static string SizeOf(Mesh mesh) =>
        $"{Digits.Count(mesh.NodeCount, "node")} and {Digits.Count(mesh.ElementCount, "element")}";

    /// <summary>Null if the whole job was solved.</summary>
    public static string? Shortfall(Solution solution)
    {
        if (solution.Outcome == SolveOutcome.Solved)
        {
            return null;
        }

        string cause = solution.Outcome == SolveOutcome.Cancelled ? "was interrupted" : "failed";
        return solution.Steps is [.., StepResult last]
            ? $"The solve {cause}. The results end at time {Digits.Of(last.Frames[^1].StepTime)} of step {last.Step.Index + 1}."
            : $"The solve {cause} before any increment was finished.";
    }

    public static string TitleOf(StepResult step)
    {
        string number = $"Step {step.Step.Index + 1}";
        bool hasOwnName = !step.Step.Name.Equals(number.Replace(' ', '-'), StringComparison.OrdinalIgnoreCase);
        return hasOwnName ? $"{number}, {step.Step.Name}" : number;
    }

    public static string CourseOf(StepResult step)
    {
        string procedure = step.Step.Procedure.Kind == ProcedureKind.ThermalElectricalStructural
            ? "coupled thermal-electrical-structural"
            : step.Procedure.ToLowerInvariant();
        string increments = Digits.Count(step.Increments, "increment");
        string end = $"to time {Digits.Of(step.Frames[^1].StepTime)}";
        string course = step.Step.Procedure.IsSteady
            ? $"steady {procedure}, {increments}"
            : $"transient {procedure}, {increments} {end}";
        return step.IsComplete ? course : $"{course}, unfinished";
    }

    /// <summary>True for a steady step of one increment, whose peak is simply its highest temperature.</summary>
    public static bool IsOneState(StepResult step) => step is { Increments: 1, Step.Procedure.IsSteady: true };

    public static IEnumerable<Fact> OfPeak(Mesh mesh, StepResult step) => step.Peak is { } peak && !IsOneState(step)
        ? [new Fact("peak temperature", Digits.Of(peak.Value), Place(mesh, peak))]
        : [];

    public static string Place(Mesh mesh, TemperaturePeak peak) =>
        $"at node {mesh.NodeLabel(peak.Node)}, step time {Digits.Of(peak.StepTime)}";

    public static IEnumerable<Fact> OfField(Mesh mesh, NodalField field)
    {
        Interval range = Interval.Of(field.Variable.Values);
        return field.IsMagnitude
            ? [Extreme("largest", range.High)]
            : [Extreme("highest", range.High), Extreme("lowest", range.Low)];

        Fact Extreme(string word, double value)
        {
            // The first node that reads the same, since rounding decides which of several equal nodes is the extreme.
            int place = Array.FindIndex(field.Variable.Values, other => Cleaned(other - value, range.Magnitude) == 0);
            string node = mesh.NodeLabel(field.Variable.Indices[place]);
            return new Fact($"{word} {field.Title}", Digits.Of(Cleaned(value, range.Magnitude)), $"at node {node}");
        }
    }

    public static IEnumerable<Fact> OfInterface(InterfaceResult joint, Step step, HeatBalance balance)
    {
        IEnumerable<Fact> rates = RatesOf(joint.Summary, balance);
        return step.Procedure.IsSteady ? rates : rates.Concat(TotalsOf(joint));
    }

    /// <summary>Zero for a value that is only rounding beside the scale.</summary>
    public static double Cleaned(double value, double scale) => Math.Abs(value) <= Rounding * Math.Abs(scale) ? 0 : value;

    /// <summary>The last increment of a transient may say little, as when the sliding has stopped.</summary>
    private static IEnumerable<Fact> TotalsOf(InterfaceResult joint)
    {
        if (joint.EnergyPassed != 0)
        {
            yield return new Fact("energy passed", Digits.Of(joint.EnergyPassed), "since time 0");
        }

        foreach ((string variable, string title) in Totals)
        {
            if (joint.Nodes.Named(variable)?.Values.Sum() is { } total and not 0)
            {
                yield return new Fact(title, Digits.Of(total), "since time 0");
            }
        }
    }

    private static IEnumerable<Fact> RatesOf(InterfaceSummary joint, HeatBalance balance)
    {
        yield return new Fact("status", Words.Of(joint.Status), StatusRemark(joint));
        if (joint.Status is InterfaceStatus.Inactive or InterfaceStatus.Unpaired)
        {
            yield return new Fact("heat flow", "0");
            yield break;
        }

        yield return joint.Identity.IsTied
            ? new Fact("conductance k", "tied")
            : new Fact("conductance k", Digits.Of(joint.Conductance), ConductanceRemark(joint));
        yield return new Fact("temperature jump", Digits.Of(Cleaned(joint.TemperatureJump, 1e-3 * joint.Temperature)));
        double flow = Cleaned(joint.HeatFlow, balance.Throughput);
        yield return new Fact("heat flow", Digits.Of(flow), FlowRemark(joint, flow));
        if (joint.FrictionHeat != 0)
        {
            yield return new Fact("heat from friction", Digits.Of(joint.FrictionHeat));
        }

        if (joint.JouleHeat != 0)
        {
            yield return new Fact("heat from current", Digits.Of(joint.JouleHeat));
        }
    }

    private static string StatusRemark(InterfaceSummary joint)
    {
        string pressure = joint.Pressure == 0 ? "" : $"mean pressure {Digits.Of(joint.Pressure)}";
        return joint.Status switch
        {
            InterfaceStatus.Inactive => "not part of this step",
            InterfaceStatus.Unpaired => "no point faces the main surface",
            InterfaceStatus.Open => $"mean clearance {Digits.Of(joint.Clearance)}",
            InterfaceStatus.PartlyClosed => $"{Digits.Of(100 * joint.ClosedShare, 3)}% of the area, {pressure}".TrimEnd(',', ' '),
            _ => pressure,
        };
    }

    private static string ConductanceRemark(InterfaceSummary joint) => joint switch
    {
        { UsesHighDefault: false } => "",
        { Status: InterfaceStatus.Closed } => "the high default",
        _ => "with the high default where closed",
    };

    private static string FlowRemark(InterfaceSummary joint, double flow)
    {
        if (flow == 0)
        {
            return joint is { Conductance: 0, Radiation: 0 } and not { Identity.IsTied: true, ClosedShare: > 0 }
                ? "no heat crosses"
                : "";
        }

        InterfaceIdentity names = joint.Identity;
        (string first, string second) = names.Source == InterfaceSource.GapElements
            ? ("the first nodes", "the second nodes")
            : (names.Secondary, names.Main);
        string direction = flow > 0 ? $"into {second}" : $"negative, so it enters {first}";
        return joint.Radiation == 0 ? direction : $"{direction}, of which {Digits.Of(joint.Radiation)} by radiation";
    }
}
