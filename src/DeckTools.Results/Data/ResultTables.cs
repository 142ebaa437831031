using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>A solution as CSV tables. Each row says when and where it holds, so a table can be filtered or pivoted.</summary>
internal sealed class ResultTables(Solution solution)
{
    private static readonly string[] TimeColumns = ["step", "increment", "stepTime", "totalTime"];
    private static readonly string[] NodeColumns = ["node", "x", "y", "z"];
    private static readonly string[] InterfaceColumns = ["interface", "secondary", "main"];

    private readonly Mesh mesh = solution.Job.Mesh;

    private IEnumerable<(Moment When, Frame Frame)> Frames => solution.Steps.SelectMany(
        step => step.Frames.Select(frame => (new Moment(step, frame.Increment, frame.StepTime, frame.TotalTime), frame)));

    private IEnumerable<(Moment When, HistoryPoint Point)> History => solution.Steps.SelectMany(
        step => step.History.Select(point => (new Moment(step, point.Increment, point.StepTime, point.TotalTime), point)));

    public void WriteNodes(Stream stream) => WriteField(stream, NodeColumns, frame => frame.Nodes, AddNode);

    public void WriteElements(Stream stream) =>
        WriteField(stream, ["element"], frame => frame.Elements, (csv, element) => csv.Add(mesh.ElementLabel(element)));

    public void WriteInterfaces(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        IEnumerable<InterfaceResult> joints = Frames.SelectMany(item => item.Frame.Interfaces);
        string[] names = NamesOf(joints.SelectMany(joint => joint.Nodes.Concat(joint.MainNodes)));
        csv.Header([.. TimeColumns, .. InterfaceColumns, "side", .. NodeColumns, "temperatureJump", .. names]);
        foreach ((Moment when, Frame frame) in Frames)
        {
            foreach ((int index, InterfaceResult joint) in frame.Interfaces.Index())
            {
                WriteSide("secondary", [joint.TemperatureJump, .. names.Select(joint.Nodes.Named)]);
                WriteSide("main", [null, .. names.Select(joint.MainNodes.Named)]);

                void WriteSide(string side, Variable?[] columns) => WriteRows(csv, columns, node =>
                {
                    when.AddTo(csv);
                    AddInterface(csv, index, joint.Identity);
                    csv.Add(side);
                    AddNode(csv, node);
                });
            }
        }
    }

    public void WriteHistory(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.Header([.. TimeColumns, "minTemperature", "maxTemperature", .. Quantities.OfBalance.Select(term => term.Key)]);
        foreach ((Moment when, HistoryPoint point) in History)
        {
            when.AddTo(csv);
            csv.Add(point.MinTemperature);
            csv.Add(point.MaxTemperature);
            Array.ForEach(Quantities.OfBalance, term => csv.Add(term.Of(point.Balance)));
            csv.EndRow();
        }
    }

    public void WriteInterfaceHistory(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.Header([.. TimeColumns, .. InterfaceColumns, "status", .. Quantities.OfInterface.Select(quantity => quantity.Key)]);
        foreach ((Moment when, HistoryPoint point) in History)
        {
            foreach ((int index, InterfaceSummary joint) in point.Interfaces.Index())
            {
                when.AddTo(csv);
                AddInterface(csv, index, joint.Identity);
                csv.Add(Words.Of(joint.Status));
                Array.ForEach(Quantities.OfInterface, quantity => csv.Add(quantity.Of(joint)));
                csv.EndRow();
            }
        }
    }

    public void WriteBoundaryHistory(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.Header([.. TimeColumns, "kind", "name", "heatFlow"]);
        foreach ((Moment when, HistoryPoint point) in History)
        {
            foreach (BoundaryFlow boundary in point.Boundaries)
            {
                when.AddTo(csv);
                csv.Add(Words.Of(boundary.Identity.Source));
                csv.Add(boundary.Identity.Name);
                csv.Add(boundary.HeatFlow);
                csv.EndRow();
            }
        }
    }

    /// <summary>A column for each probe, so that a spreadsheet can plot it as it is.</summary>
    public void WriteProbes(Stream stream)
    {
        using var csv = new CsvWriter(stream);
        string[] keys = [.. solution.Steps.SelectMany(step => step.Probes).Select(one => ProbeFacts.KeyOf(one.Probe)).Distinct()];
        csv.Header([.. TimeColumns, .. keys]);
        foreach (StepResult step in solution.Steps.Where(step => step.Probes.Count > 0))
        {
            ILookup<string, ProbeHistory> histories = step.Probes.ToLookup(one => ProbeFacts.KeyOf(one.Probe));
            WriteProbes(csv, step, Array.ConvertAll(keys, key => histories[key].FirstOrDefault()));
        }
    }

    private static void WriteProbes(CsvWriter csv, StepResult step, ProbeHistory?[] columns)
    {
        double start = step.Probes.SelectMany(one => one.TotalTimes.Take(1)).Append(step.History[0].TotalTime).Min();
        IEnumerable<Moment> ends =
            step.History.Select(point => new Moment(step, point.Increment, point.StepTime, point.TotalTime));
        int[] next = new int[columns.Length];
        foreach (Moment when in start < step.History[0].TotalTime ? ends.Prepend(new Moment(step, 0, 0, start)) : ends)
        {
            when.AddTo(csv);
            foreach ((int column, ProbeHistory? history) in columns.Index())
            {
                bool isDue = next[column] < history?.Values.Count && history.TotalTimes[next[column]] <= when.TotalTime;
                csv.Add(isDue ? history!.Values[next[column]++] : null);
            }

            csv.EndRow();
        }
    }

    private void WriteField(
        Stream stream, string[] placeColumns, Func<Frame, IReadOnlyList<Variable>> variablesOf, Action<CsvWriter, int> addPlace)
    {
        using var csv = new CsvWriter(stream);
        string[] names = NamesOf(Frames.SelectMany(item => variablesOf(item.Frame)));
        csv.Header([.. TimeColumns, .. placeColumns, .. names]);
        foreach ((Moment when, Frame frame) in Frames)
        {
            WriteRows(csv, [.. names.Select(variablesOf(frame).Named)], index =>
            {
                when.AddTo(csv);
                addPlace(csv, index);
            });
        }
    }

    /// <summary>One row for each node or element at which some column has a value.</summary>
    private static void WriteRows(CsvWriter csv, Variable?[] columns, Action<int> startRow)
    {
        foreach (int index in columns.SelectMany(column => column?.Indices ?? []).Distinct().Order())
        {
            startRow(index);
            foreach (Variable? column in columns)
            {
                csv.Add(column?.At(index));
            }

            csv.EndRow();
        }
    }

    private static string[] NamesOf(IEnumerable<Variable> variables) =>
        [.. variables.Select(variable => variable.Name).Distinct()];

    private static void AddInterface(CsvWriter csv, int index, InterfaceIdentity joint)
    {
        csv.Add(index + 1);
        csv.Add(joint.Secondary);
        csv.Add(joint.Main);
    }

    private void AddNode(CsvWriter csv, int node)
    {
        Vec3 position = mesh.Positions[node];
        csv.Add(mesh.NodeLabel(node));
        csv.Add(position.X);
        csv.Add(position.Y);
        csv.Add(position.Z);
    }

    private sealed record Moment(StepResult Step, int Increment, double StepTime, double TotalTime)
    {
        public void AddTo(CsvWriter csv)
        {
            csv.Add(Step.Step.Index + 1);
            csv.Add(Increment);
            csv.Add(StepTime);
            csv.Add(TotalTime);
        }
    }
}
