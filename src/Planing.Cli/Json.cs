using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Planing.Cli;

/// <summary>A JSON object for output, written key by key so that the keys which scripts depend on stand in the code as they are.</summary>
internal sealed class Json : IEnumerable
{
    private readonly List<string> _keys = [];
    private readonly List<object?> _values = [];

    public void Add(string key, object? value)
    {
        _keys.Add(key);
        _values.Add(value);
    }

    public IEnumerator GetEnumerator() => _keys.GetEnumerator();

    public override string ToString()
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            writer.WriteStartObject();
            writer.WriteNumber("format_version", JsonFile.Version);
            WriteMembers(writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>Numbers have seven digits. JSON has none for NaN or infinity, so those are null.</summary>
    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case double number when double.IsFinite(number):
                writer.WriteRawValue(number.Digits(7), skipInputValidation: true);
                break;
            case null or double:
                writer.WriteNullValue();
                break;
            case int or long:
                writer.WriteNumberValue(Convert.ToInt64(value, null));
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case string or Enum:
                writer.WriteStringValue(value is Enum choice ? choice.Id() : (string)value);
                break;
            case Json json:
                writer.WriteStartObject();
                json.WriteMembers(writer);
                break;
            default:
                writer.WriteStartArray();
                foreach (var item in (IEnumerable)value)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
        }
    }

    private void WriteMembers(Utf8JsonWriter writer)
    {
        for (var i = 0; i < _keys.Count; i++)
        {
            writer.WritePropertyName(_keys[i]);
            Write(writer, _values[i]);
        }

        writer.WriteEndObject();
    }
}
