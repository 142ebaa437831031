using DeckTools.Model;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Support;

/// <summary>Refuses the laws of pressure and friction that the solver lacks, or that have no physical meaning.</summary>
internal static class ContactReview
{
    public static void Run(Job job, Refusals refusals)
    {
        if (!job.SolvedFields().HasFlag(Unknowns.Displacement))
        {
            return;
        }

        foreach (SurfaceBehavior behavior in job.UsedInteractions().Select(one => one.Behavior).OfType<SurfaceBehavior>())
        {
            if (FaultOf(behavior) is { } fault)
            {
                refusals.Add(SolverRules.InvalidProperty, behavior.Card.Span, $"this *SURFACE BEHAVIOR needs {fault}");
            }

            if (behavior is { Law: not OverclosureLaw.Tabular, Rows: [_, var second, ..] })
            {
                refusals.Unsupported(second.Span, "a second data line of *SURFACE BEHAVIOR, which only a TABULAR law has");
            }

            // Without a stiffness of its own, a nonlinear penalty is only another way to enforce hard contact.
            if (behavior.Card.Parameter("PENALTY") is { } penalty && penalty.Choice("NONLINEAR") is not null
                && behavior.Rows is [var first, ..] && (first[0] != 0 || first[2] is > 0 and < 1))
            {
                refusals.Unsupported(
                    penalty.Span, "a nonlinear penalty with a given stiffness, or one that is scaled down", "use PENALTY=LINEAR");
            }
        }

        foreach (ContactDamping damping in job.UsedInteractions().Select(one => one.Damping).OfType<ContactDamping>())
        {
            Review(damping, job, refusals);
        }

        IEnumerable<Friction> changes = job.Steps.SelectMany(step => step.ChangedFriction.Values);
        foreach (Friction friction in job.UsedInteractions().Select(one => one.Friction).OfType<Friction>().Concat(changes))
        {
            Review(friction, refusals);
        }

        foreach (Amplitude amplitude in job.Steps.SelectMany(step => step.Interferences).Select(one => one.Origin.Amplitude)
            .OfType<Amplitude>().Where(one => !one.CanEvaluate))
        {
            refusals.Unsupported(amplitude.Card.Span, $"the definition of amplitude {amplitude.Name}");
        }
    }

    private static string? FaultOf(SurfaceBehavior behavior)
    {
        IReadOnlyList<TableRow> rows = behavior.Rows;
        bool ascends = rows.Zip(rows.Skip(1)).All(pair => pair.Second[0] > pair.First[0] && pair.Second[1] > pair.First[1]);
        return behavior.Law switch
        {
            OverclosureLaw.Linear when rows.Count == 0 || !(rows[0][0] > 0) => "a positive slope",
            OverclosureLaw.Exponential when rows.Count == 0 || !(rows[0][0] > 0 && rows[0][1] > 0) =>
                "a positive clearance and a positive pressure",
            OverclosureLaw.Tabular when rows.Count < 2 || rows[0][0] != 0 || !ascends =>
                "two points or more, from zero pressure, in which pressure and overclosure both ascend",
            OverclosureLaw.Hard or OverclosureLaw.Tied when rows.Count > 0 && rows[0][0] < 0 =>
                "a stiffness that is not negative",
            OverclosureLaw.Hard when rows.Count > 0 && rows[0][2] < 0 => "a scale factor that is not negative",
            _ => null,
        };
    }

    private static void Review(ContactDamping damping, Job job, Refusals refusals)
    {
        if (job.Product != Products.Explicit)
        {
            refusals.Unsupported(damping.Card.Span, "*CONTACT DAMPING in an implicit step");
        }
        else if (damping.Value < 0 || !damping.Card.Has("DEFINITION"))
        {
            refusals.Add(
                SolverRules.InvalidProperty, damping.Card.Span,
                "this *CONTACT DAMPING needs a DEFINITION, and a value that is not negative");
        }
    }

    private static void Review(Friction friction, Refusals refusals)
    {
        PropertyReview.ReviewRows(
            friction.Table,
            row => row.Cells.Take(friction.Table.ValueCount).All(cell => cell.Value >= 0),
            "a coefficient of friction is negative",
            refusals);
        if (friction is { ShearLimit: <= 0 } or { ElasticSlip: <= 0 } or { SlipTolerance: <= 0 }
            or { Kind: FrictionKind.ExponentialDecay, Table.Rows.Count: 0 })
        {
            refusals.Add(
                SolverRules.InvalidProperty,
                friction.Card.Span,
                "this *FRICTION lacks its coefficients, or its TAUMAX, ELASTIC SLIP or SLIP TOLERANCE is not positive");
        }
    }
}
