using System.Buffers;
using System.Text.Json;
using DeckTools.Geometry;

namespace DeckTools.Results;

/// <summary>Short ways to write lists in JSON.</summary>
internal static class JsonLists
{
    /// <summary>The default encoder escapes every less-than sign, so no text can end the script element.</summary>
    public static byte[] Encode(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            write(json);
        }

        return buffer.WrittenSpan.ToArray();
    }

    public static void WriteValues<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeValue)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers) =>
        json.WriteValues(name, items, item =>
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        });

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<int> numbers) =>
        json.WriteValues(name, numbers, json.WriteNumberValue);

    public static void WriteVectors(this Utf8JsonWriter json, string name, IEnumerable<Vec3> vectors) =>
        json.WriteValues(name, vectors, vector =>
        {
            json.WriteStartArray();
            json.WriteNumberValue(vector.X);
            json.WriteNumberValue(vector.Y);
            json.WriteNumberValue(vector.Z);
            json.WriteEndArray();
        });
}
