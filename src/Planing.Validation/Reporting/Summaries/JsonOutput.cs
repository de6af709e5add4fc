using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>The JSON that the tool prints: seven digits, choices in kebab case, and text on one line.</summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Converters = { new SevenDigits(), new OneLine(), new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    private static readonly JsonSerializerOptions Indented = new(Options)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>One object with the keys of all the parts, in order.</summary>
    public static JsonObject Merge(params object[] parts)
    {
        JsonObject merged = [];
        foreach (var part in parts)
        {
            var json = JsonSerializer.SerializeToNode(part, Options)!.AsObject();
            var entries = json.ToList();
            json.Clear();
            entries.ForEach(merged.Add);
        }

        return merged;
    }

    /// <summary>Lists are written as they are enumerated, so a long one needs little memory.</summary>
    public static void Write(Stream stream, object value)
    {
        JsonSerializer.Serialize(stream, value, Indented);
        stream.WriteByte((byte)'\n');
    }

    public static object Of(Condition condition) =>
        new
        {
            trim_deg = condition.Trim.Degrees,
            deadrise_deg = condition.Section.Deadrise.Degrees,
            cv = condition.SpeedCoefficient,
            lm_b = condition.LengthBeam,
            aspect_ratio = condition.AspectRatio,
            crossflow = condition.Flow == Flow.Planing ? condition.Section.KnownCrossflow : null,
        };

    /// <summary>JSON has no NaN or infinity, so those are null.</summary>
    private sealed class SevenDigits : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteRawValue(double.IsFinite(value) ? value.Digits(7) : "null");
    }

    internal sealed class OneLine : JsonConverter<string>
    {
        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(Words.OneLine(value));
    }
}
