using System.Text;
using Planing.Validation.Predicting;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>Predictions for a table of conditions: a line for each row, with columns named as in points.csv.</summary>
internal sealed class ForecastTableSummary(IEnumerable<RowForecast> rows, IReadOnlyList<ModelInfo> models) : ITableSummary
{
    private static readonly (string Name, Func<ModelForecast, object?> Value)[] Outputs =
    [
        ("cl_area", answer => answer.Prediction.Lift),
        ("cl_beam", answer => answer.LiftOnBeam),
        ("lcp_lm", answer => answer.Prediction.CenterOfPressure),
        ("cd_area", answer => answer.Prediction.Drag),
        ("lift_n", answer => answer.LiftForce),
        ("low", answer => answer.LiftInterval?.Low),
        ("high", answer => answer.LiftInterval?.High),
        ("in_range", answer => answer.InRange),
    ];

    public void WriteCsv(Stream stream)
    {
        string[] names =
        [
            "dataset", "row", "trim_deg", "deadrise_deg", "cv", "lm_b", "status", "reason",
            .. Outputs.SelectMany(output => models.Select(model => $"{output.Name}.{model.Id}")),
        ];
        CsvOutput.Write(stream, names, rows.Select(Line));
    }

    public void Write(PlainText text)
    {
        using var csv = new MemoryStream();
        WriteCsv(csv);
        text.Lines(Encoding.UTF8.GetString(csv.ToArray()).TrimEnd('\n'));
    }

    public IEnumerable<object> JsonRows => rows.Select(Json);

    public object Json() => new { conditions = JsonRows };

    private static object Json(RowForecast row) =>
        new
        {
            row = row.Point.Row,
            condition = row.Forecast is { } forecast ? JsonOutput.Of(forecast.At.Condition) : null,
            status = row.Point.Status,
            reason = row.Point.Reason,
            predictions = row.Forecast?.Answers.Select(ForecastSummary.Json) ?? [],
        };

    private object?[] Line(RowForecast row)
    {
        var (point, condition) = (row.Point, row.Forecast?.At.Condition);
        var answers = models.Select(model => row.Forecast?.Answers.FirstOrDefault(answer => answer.Model.Id == model.Id)).ToList();
        return
        [
            point.Dataset.Id,
            point.Row,
            condition?.Trim.Degrees,
            condition?.Section.Deadrise.Degrees,
            condition?.SpeedCoefficient,
            condition?.LengthBeam,
            point.Status.Id(),
            point.Reason,
            .. Outputs.SelectMany(output => answers.Select(answer => answer is null ? null : output.Value(answer))),
        ];
    }
}
