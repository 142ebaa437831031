using DeckTools.Model;

namespace DeckTools.Contact;

/// <summary>Makes the interfaces that are left where *MODEL CHANGE has removed some of the elements behind their faces.</summary>
internal sealed class PartialInterfaces(ContactModel model)
{
    /// <summary>Only the latest is kept for each interface, since a job may add a thousand layers.</summary>
    private readonly Dictionary<ContactInterface, ContactInterface> latest = [];

    public ContactInterface Of(ContactInterface joint, IReadOnlySet<int> removed)
    {
        ContactInterface last = latest.GetValueOrDefault(joint, joint);
        ContactSide Left(ContactSide whole, ContactSide before)
        {
            // A side that has gone altogether stays whole: none of its points is in the step.
            Face[] faces = [.. whole.Faces.Where(face => !removed.Contains(face.Element))];
            return faces.Length == 0 || faces.Length == whole.Faces.Count ? whole
                : faces.SequenceEqual(before.Faces) ? before
                : new ContactSide(whole.Name, whole.Surface, faces);
        }

        (ContactSide secondary, ContactSide main) = (Left(joint.Secondary, last.Secondary), Left(joint.Main, last.Main));
        main = joint.Main == joint.Secondary ? secondary : main;
        ContactSide[] screens = [.. joint.Screens.Where(screen => !screen.Faces.All(face => removed.Contains(face.Element)))];
        bool Fits(ContactInterface one) => one.Secondary == secondary && one.Main == main && one.Screens.SequenceEqual(screens);
        if (Fits(last))
        {
            return last;
        }

        model.Forget(last, joint);
        return latest[joint] = Fits(joint) ? joint : joint.Between(secondary, main, screens);
    }
}
