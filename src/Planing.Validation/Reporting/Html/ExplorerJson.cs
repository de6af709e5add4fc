using System.Text.Json;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Html;

/// <summary>The explorer's data, as its scripts read them. The writer's default escaping leaves only plain ASCII in a name, and no angle bracket.</summary>
internal static class ExplorerJson
{
    public static void Write(Stream stream, ExplorerData data)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("leastRows", ExplorerData.LeastRows);
        json.Text("pooledSection", ExplorerData.PooledSection);
        json.Objects("datasets", data.Datasets, Write);
        json.Objects("quantities", data.Quantities, Write);
        json.WriteEndObject();
    }

    private static string Link(string path) => HtmlPaths.Between(HtmlPaths.Explorer, HtmlPaths.Of(path));

    private static void Write(Utf8JsonWriter json, Dataset dataset)
    {
        json.Text("id", dataset.Id);
        json.Text("title", dataset.Descriptor.Title);
        json.Text("source", dataset.Descriptor.Citation);
        json.Text("credit", dataset.Descriptor.Credit);
        json.Text("grade", dataset.Grade);
        json.Text("page", Link(ReportPaths.Dataset(dataset)));
        json.WriteBoolean("bundled", dataset.IsBundled);
    }

    private static void Write(Utf8JsonWriter json, ExplorerQuantity quantity)
    {
        json.Text("id", quantity.Quantity.Column());
        json.Text("title", quantity.Quantity.Title());
        json.Text("command", quantity.Command);
        json.Objects("models", quantity.Models, Write);
        json.Objects("groups", quantity.Groups, Write);
    }

    private static void Write(Utf8JsonWriter json, ExplorerModel model)
    {
        json.Text("id", model.Info.Id);
        json.Text("page", model.Described is null ? null : Link(ReportPaths.Model(model.Described)));
        json.Text("provenance", model.Info.Provenance.Id());
    }

    private static void Write(Utf8JsonWriter json, ExplorerCaveat caveat)
    {
        json.Text("basis", caveat.Basis.Id());
        json.WriteBoolean("missesBuoyancy", caveat.MissesBuoyancy);
    }

    private static void Write(Utf8JsonWriter json, ExplorerGroup group)
    {
        json.Text("dataset", group.Dataset.Id);
        json.Text("status", group.Status.Id());
        json.WriteNumber("count", group.Count);
        json.Objects("caveats", group.Caveats, Write);
        json.Objects("rows", group.Rows, Write);
        json.Flush();
    }

    private static void Write(Utf8JsonWriter json, ExplorerRow row)
    {
        json.WriteNumber("row", row.Row);
        json.Text("reason", row.Reason);
        json.Text("section", row.Section);
        json.WriteBoolean("pooled", row.IsPooled);
        json.WriteBoolean("lone", row.IsLone);
        json.Text("options", row.Options);
        json.Known("trim_deg", row.TrimDeg);
        json.Known("lm_b", row.LengthBeam);
        json.Known("deadrise_deg", row.DeadriseDeg);
        json.Known("cv", row.Cv);
        json.Known("measured", row.Measured);
        json.Known("uncertainty", row.Uncertainty);
        json.Values("predicted", row.Predicted, Number);
        json.Values("inRange", row.InRange, (_, inRange) => json.WriteNumberValue(inRange ? 1 : 0));
        json.Objects("cells", row.Cells, Write);
        json.Objects("errata", row.Errata, Write);
    }

    private static void Write(Utf8JsonWriter json, ExplorerCell cell)
    {
        json.Text("column", cell.Column);
        json.Text("value", cell.Value);
    }

    private static void Write(Utf8JsonWriter json, Erratum erratum)
    {
        json.Text("column", erratum.Column);
        json.Text("printed", erratum.Printed);
        json.Text("corrected", erratum.Corrected);
        json.Text("evidence", erratum.Evidence);
    }

    private static void Text(this Utf8JsonWriter json, string name, string? text) => json.WriteString(name, text is null ? null : Words.OneLine(text));

    private static void Known(this Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        Number(json, double.IsFinite(value) ? value : null);
    }

    /// <summary>With the digits of points.csv. JSON has no NaN or infinity, so a model's is a string that JavaScript reads as one.</summary>
    private static void Number(Utf8JsonWriter json, double? value)
    {
        if (value is not { } number)
        {
            json.WriteNullValue();
        }
        else if (double.IsFinite(number))
        {
            json.WriteRawValue(number.Digits(7), skipInputValidation: true);
        }
        else
        {
            json.WriteStringValue(number.Digits());
        }
    }

    private static void Values<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(json, item);
        }

        json.WriteEndArray();
    }

    private static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> write) =>
        json.Values(name, items, (_, item) =>
        {
            json.WriteStartObject();
            write(json, item);
            json.WriteEndObject();
        });
}
