using System.Text.Json;
using System.Text.Json.Serialization;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Html;

/// <summary>
/// The explorer's data, as its scripts read them. A user's names are safe inside a script, because the writer's default
/// escaping leaves only plain ASCII and no angle bracket.
/// </summary>
internal static class ExplorerJson
{
    private static readonly JsonSerializerOptions Options = new() { Converters = { new Digits(), new JsonOutput.OneLine() } };

    public static void Write(Stream stream, ExplorerData data)
    {
        var json = new
        {
            leastRows = ExplorerData.LeastRows,
            pooledSection = ExplorerData.PooledSection,
            datasets = data.Datasets.Select(Json),
            quantities = data.Quantities.Select(Json),
        };
        JsonSerializer.Serialize(stream, json, Options);
    }

    private static object Json(Dataset dataset) =>
        new
        {
            id = dataset.Id,
            title = dataset.Descriptor.Title,
            source = dataset.Descriptor.Citation,
            credit = dataset.Descriptor.Credit,
            grade = dataset.Grade,
            page = Link(ReportPaths.Dataset(dataset)),
            bundled = dataset.IsBundled,
        };

    private static object Json(ExplorerQuantity quantity) =>
        new
        {
            id = quantity.Quantity.Column(),
            title = quantity.Quantity.Title(),
            command = quantity.Command,
            models = quantity.Models.Select(model => new
            {
                id = model.Info.Id,
                page = model.Described is null ? null : Link(ReportPaths.Model(model.Described)),
                provenance = model.Info.Provenance.Id(),
            }),
            groups = quantity.Groups.Select(group => new
            {
                dataset = group.Dataset.Id,
                status = group.Status.Id(),
                count = group.Count,
                caveats = group.Caveats.Select(caveat => new { basis = caveat.Basis.Id(), missesBuoyancy = caveat.MissesBuoyancy }),
                rows = group.Rows.Select(Json),
            }),
        };

    private static object Json(ExplorerRow row) =>
        new
        {
            row = row.Row,
            reason = row.Reason,
            section = row.Section,
            pooled = row.IsPooled,
            lone = row.IsLone,
            options = row.Options,
            trim_deg = Known(row.TrimDeg),
            lm_b = Known(row.LengthBeam),
            deadrise_deg = Known(row.DeadriseDeg),
            cv = Known(row.Cv),
            measured = Known(row.Measured),
            uncertainty = Known(row.Uncertainty),
            predicted = row.Predicted,
            inRange = row.InRange.Select(inRange => inRange ? 1 : 0),
            cells = row.Cells.Select(cell => new { column = cell.Column, value = cell.Value }),
            errata = row.Errata.Select(fix => new { column = fix.Column, printed = fix.Printed, corrected = fix.Corrected, evidence = fix.Evidence }),
        };

    private static string Link(string path) => HtmlPaths.Between(HtmlPaths.Explorer, HtmlPaths.Of(path));

    private static double? Known(double value) => double.IsFinite(value) ? value : null;

    /// <summary>The same digits as in points.csv. JSON has no NaN or infinity, so those are written as strings.</summary>
    private sealed class Digits : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteRawValue(double.IsFinite(value) ? value.Digits(7) : $"\"{value.Digits()}\"");
    }
}
