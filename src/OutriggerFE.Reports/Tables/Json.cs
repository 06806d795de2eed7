using System.Text.Encodings.Web;
using System.Text.Json;

namespace OutriggerFE.Reports.Tables;

/// <summary>What every command's JSON has in common: readable text, and null for a number that is not finite.</summary>
internal static class Json
{
    /// <summary>All on one line.</summary>
    public static JsonWriterOptions Compact { get; } =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, NewLine = "\n" };

    /// <summary>Writes one object, whose properties the caller adds, and a final line end.</summary>
    public static void WriteObject(Stream stream, Action<Utf8JsonWriter> properties, bool indented = true)
    {
        using var json = new Utf8JsonWriter(stream, Compact with { Indented = indented });
        json.WriteStartObject();
        properties(json);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    public static void WriteFinite(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteFiniteValue(value);
    }

    public static void WriteFiniteValue(this Utf8JsonWriter json, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(number == 0 ? 0 : number);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<double> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteFiniteValue(value);
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    /// <summary>An array with an object for each item. It is flushed as it goes, so the items may be endless.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
            if (json.BytesPending >= 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
