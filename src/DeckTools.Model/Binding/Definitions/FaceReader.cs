namespace DeckTools.Model;

/// <summary>Turns elements and a face label into faces, for surfaces and for loads.</summary>
internal sealed class FaceReader(Reading reading, SetExpander expander)
{
    /// <summary>False if some element has no such face, or has faces that are not known.</summary>
    /// <param name="label">As on a surface: S2 for the load label F2.</param>
    public bool TryAdd(IReadOnlyList<int> elements, string label, Field written, List<Face> faces)
    {
        expander.Spend(elements.Count, written.Span);
        foreach (int element in elements)
        {
            ElementType type = reading.Mesh.TypeOf(element);
            if (FaceLabels.Find(element, type, label, reading.Job.Dialect) is not { } face)
            {
                Report(element, type, label, written);
                return false;
            }

            faces.Add(face);
        }

        return true;
    }

    private void Report(int element, ElementType type, string label, Field written)
    {
        if (FaceLabels.IsCertainlyWrong(type, label, reading.Job.Dialect))
        {
            string ending = written.Name.EndsWith(label[1..] + "NU", StringComparison.Ordinal) ? "NU" : "";
            string letter = written.Name[..^(label.Length - 1 + ending.Length)];
            string[] labels = Array.ConvertAll(FaceLabels.LabelsOf(type), known => letter + known[1..] + ending);
            reading.Values.Invalid(
                written,
                $"element {reading.Mesh.ElementLabel(element)} is a {type.Name}, which has no face {written.Text}",
                labels);
        }

        reading.Findings.Omit(written.Span, $"face {written.Text} of a {type.Name} element");
    }
}
