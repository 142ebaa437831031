using System.Text.Json;
using DeckTools.Solver;

namespace DeckTools.Results;

/// <summary>The members that the JSON of a solve and that of a study have in common.</summary>
internal static class JsonParts
{
    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts) =>
        json.WriteValues(name, texts, json.WriteStringValue);

    public static void WriteQuantities<T>(this Utf8JsonWriter json, Quantity<T>[] quantities, T source)
    {
        foreach (Quantity<T> quantity in quantities)
        {
            json.WriteNumber(quantity.Key, quantity.Of(source));
        }
    }

    public static void WriteParameters(this Utf8JsonWriter json, IEnumerable<(string Name, string? Text, double? Number)> values)
    {
        json.WriteStartObject("parameters");
        foreach ((string name, string? text, double? number) in values)
        {
            if (number is { } value)
            {
                json.WriteNumber(name, value);
            }
            else
            {
                json.WriteString(name, text);
            }
        }

        json.WriteEndObject();
    }

    public static void WriteBoundaries(this Utf8JsonWriter json, IEnumerable<BoundaryFlow> boundaries) =>
        json.WriteObjects("boundaries", boundaries, boundary =>
        {
            json.WriteString("kind", Words.Of(boundary.Identity.Source));
            json.WriteString("name", boundary.Identity.Name);
            json.WriteNumber("heatFlow", boundary.HeatFlow);
        });

    /// <param name="node">The label of the peak's node.</param>
    public static void WritePeak(this Utf8JsonWriter json, TemperaturePeak? peak, string? node)
    {
        if (peak is null)
        {
            json.WriteNull("peak");
            return;
        }

        json.WriteStartObject("peak");
        json.WriteNumber("temperature", peak.Value);
        json.WriteString("node", node);
        json.WriteNumber("increment", peak.Increment);
        json.WriteNumber("stepTime", peak.StepTime);
        json.WriteNumber("totalTime", peak.TotalTime);
        json.WriteEndObject();
    }
}
