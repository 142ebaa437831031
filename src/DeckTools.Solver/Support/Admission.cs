using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Solver.Support;

/// <summary>Decides, before anything is solved, whether the solver can give this job's true answer.</summary>
internal static class Admission
{
    /// <returns>The reasons to refuse the job, if there are any.</returns>
    public static List<Diagnostic> Review(ContactModel contact, SolveOptions options)
    {
        Job job = contact.Job;
        var refusals = new Refusals();
        ConsumptionReview consumption = new KeywordReview(job, refusals).Run();
        FeatureReview.Run(job, refusals);
        ElementReview.Run(job, refusals);
        StepReview.Run(job, options, refusals);
        ExplicitReview.Run(job, refusals);
        RigidReview.Run(job, refusals);

        // Properties are looked at last: to say that an unsupported element lacks one would only mislead.
        if (refusals.All.Count == 0)
        {
            consumption.RefuseFields();
            PropertyReview.Run(job, refusals);
            MechanicalReview.Run(job, refusals);
            ContactReview.Run(job, refusals);
            StreamReview.Run(job, refusals);
            ShellReview.Run(job, refusals);
            StreamReview.Run(job, refusals);
            IEnumerable<ContactInterface> joints = contact.All.Concat(job.Ties.Select(contact.Of));
            foreach (ContactInterface joint in joints.Where(one => one.Unsupported is not null))
            {
                refusals.Unsupported(joint.Span, joint.Unsupported!);
            }
        }

        return refusals.All;
    }
}
