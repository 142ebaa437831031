using System.Text.Json;
using DeckTools.Model;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>Writes a solution as JSON, with every digit. docs/results.md describes the format.</summary>
public sealed class ResultJson
{
    private const int Format = 1;
    private const int FlushSize = 1 << 16;

    private readonly Utf8JsonWriter json;
    private readonly Mesh mesh;
    private readonly Labels nodeLabels;
    private readonly Labels elementLabels;

    private ResultJson(Utf8JsonWriter json, Mesh mesh)
    {
        this.json = json;
        this.mesh = mesh;
        nodeLabels = new Labels(mesh.NodeCount, mesh.NodeLabel);
        elementLabels = new Labels(mesh.ElementCount, mesh.ElementLabel);
    }

    public static void Write(Solution solution, Stream stream) =>
        JsonOutput.Write(stream, JsonOutput.Compact, json => new ResultJson(json, solution.Job.Mesh).WriteSolution(solution));

    private void WriteSolution(Solution solution)
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("outcome", Words.Of(solution.Outcome));
        ReleaseWords.Write(json, solution.Job, solution.ClosedGap);
        json.WriteObjects("steps", solution.Steps, WriteStep);
        json.WriteParameters(solution.Job.Parameters.Where(one => one.IsSet).Select(one => (one.Name, one.Text, one.Number)));
        json.WriteEndObject();
    }

    private void WriteStep(StepResult step)
    {
        json.WriteString("name", step.Step.Name);
        json.WriteString("procedure", step.Procedure);
        json.WriteNumber("increments", step.Increments);
        json.WriteNumber("iterations", step.Iterations);
        json.WriteBoolean("complete", step.IsComplete);
        json.WriteStrings("notes", step.Notes);
        json.WriteObjects("frames", step.Frames, WriteFrame);
        json.WritePeak(step.Peak, step.Peak is { } peak ? mesh.NodeLabel(peak.Node) : null);
        json.WriteObjects("probes", step.Probes, WriteProbe);
    }

    private void WriteProbe(ProbeHistory history)
    {
        Probe probe = history.Probe;
        json.WriteString("node", probe.Place == OutputPlace.Elements ? null : probe.Label);
        if (probe.Place == OutputPlace.Elements)
        {
            json.WriteString("element", probe.Label);
        }

        json.WriteString("variable", probe.Variable);
        json.WriteBoolean("mean", probe.IsMean);
        if (probe.Interface is { } joint)
        {
            json.WriteString("secondary", joint.Secondary);
            json.WriteString("main", joint.Main);
        }

        json.WriteValues("totalTimes", history.TotalTimes, json.WriteNumberValue);
        json.WriteValues("values", history.Values, json.WriteNumberValue);
        json.Flush();
    }

    private void WriteFrame(Frame frame)
    {
        json.WriteNumber("increment", frame.Increment);
        json.WriteNumber("stepTime", frame.StepTime);
        json.WriteNumber("totalTime", frame.TotalTime);
        WriteVariables("nodes", frame.Nodes, nodeLabels);
        WriteVariables("elements", frame.Elements, elementLabels);
        json.WriteObjects("interfaces", frame.Interfaces, WriteInterface);
        json.WriteStartObject("balance");
        json.WriteQuantities(Quantities.OfBalance, frame.Balance);
        json.WriteEndObject();
        json.WriteBoundaries(frame.Boundaries);
    }

    private void WriteInterface(InterfaceResult joint)
    {
        json.WriteString("secondary", joint.Identity.Secondary);
        json.WriteString("main", joint.Identity.Main);
        json.WriteString("kind", Words.Of(joint.Identity.Source));
        json.WriteString("interaction", joint.Identity.Interaction?.Name);
        json.WriteString("status", Words.Of(joint.Summary.Status));
        json.WriteBoolean("usesHighDefault", joint.Summary.UsesHighDefault);
        json.WriteBoolean("tied", joint.Identity.IsTied);
        json.WriteQuantities(Quantities.OfInterface, joint.Summary);
        json.WriteStrings("notes", joint.Notes);
        WriteVariables("nodes", joint.Nodes, nodeLabels);
        if (joint.MainNodes.Count > 0)
        {
            WriteVariables("mainNodes", joint.MainNodes, nodeLabels);
        }
    }

    private void WriteVariables(string name, IReadOnlyList<Variable> variables, Labels labels)
    {
        json.WriteStartObject(name);
        foreach (Variable variable in variables)
        {
            json.WriteStartObject(variable.Name);
            for (int place = 0; place < variable.Indices.Length; place++)
            {
                json.WriteNumber(labels.Of(variable.Indices[place]), variable.Values[place]);

                // The writer holds everything in memory until it is told to let go.
                if (json.BytesPending > FlushSize)
                {
                    json.Flush();
                }
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>Each label is encoded once, since it recurs in every variable of every frame.</summary>
    private sealed class Labels(int count, Func<int, string> labelOf)
    {
        private readonly JsonEncodedText[] encoded = new JsonEncodedText[count];

        public JsonEncodedText Of(int index)
        {
            if (encoded[index].EncodedUtf8Bytes.IsEmpty)
            {
                encoded[index] = JsonEncodedText.Encode(labelOf(index));
            }

            return encoded[index];
        }
    }
}
