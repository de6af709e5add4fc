using Planing.Validation.Predicting;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>The wetted lengths for a table of loads, such as a take-off run.</summary>
internal sealed class LoadTableSummary(string dataset, IEnumerable<LoadRow> rows, IReadOnlyList<ModelInfo> models) : ITableSummary
{
    public IEnumerable<object> JsonRows => rows.Select(Json);

    public void WriteCsv(Stream stream)
    {
        string[] names =
        [
            "dataset", "row", "trim_deg", "deadrise_deg", "cv", "speed_m_s", "c_delta", "weight_n", "status", "reason",
            .. LoadColumns.Outputs.SelectMany(output => models.Select(model => $"{output.Name}.{model.Id}")),
        ];
        CsvOutput.Write(stream, names, rows.Select(CsvLine));
    }

    public void Write(PlainText text)
    {
        var columns = new LoadColumns(UnitSystem.Si);
        text.Table(["Row", "Speed, m/s", "Trim", "Load, N", .. columns.Headings], rows.SelectMany(row => TextLines(row, columns)));
        text.Lines($"\n{LoadColumns.Legend}");
    }

    public object Json() => new { conditions = JsonRows };

    private static object Json(LoadRow row) =>
        new
        {
            row = row.Row,
            condition = row.Answers is null ? null : LoadSummary.Json(row.Answers.Condition),
            status = row.StatusId,
            reason = row.Reason,
            predictions = row.Answers is null ? [] : LoadSummary.Predictions(row.Answers),
            no_number = row.Answers is null ? [] : LoadSummary.NoNumber(row.Answers),
        };

    /// <summary>A line for each model that covers the section. A row with no such model still gets one line, which says why.</summary>
    private static IEnumerable<object?[]> TextLines(LoadRow row, LoadColumns columns)
    {
        var covering = row.Answers?.All.Where(answer => answer.Outcome != LoadOutcome.NotCovered).ToList() ?? [];
        var load = row.Answers?.Condition;
        object?[] start = [row.Row, load?.Speed.Digits(), load?.Trim, load?.Weight.Digits(6)];
        if (load is null || covering.Count == 0)
        {
            var blanks = new object?[columns.Headings.Length - 1];
            return [[.. start, .. blanks, load is null ? row.Reason : "none of the models covers this section"]];
        }

        return covering.Select(object?[] (answer) => [.. start, .. columns.Line(answer, load)]);
    }

    private object?[] CsvLine(LoadRow row)
    {
        var load = row.Answers?.Condition;
        List<object?> cells =
        [
            dataset, row.Row, load?.Trim.Degrees, load?.Section.Deadrise.Degrees, load?.SpeedCoefficient, load?.Speed, load?.Load, load?.Weight,
            row.StatusId, row.Reason,
        ];
        foreach (var (_, value) in LoadColumns.Outputs)
        {
            for (var model = 0; model < models.Count; model++)
            {
                cells.Add(row.Answers is { } answers ? value(answers.All[model], answers.Condition) : null);
            }
        }

        return [.. cells];
    }
}
