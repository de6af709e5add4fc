using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>Each model's numbers for every row of a table of conditions.</summary>
public sealed class ForecastTable : JobResult
{
    private readonly IEnumerable<RowForecast> _rows;
    private readonly ForecastTableSummary _summary;

    private ForecastTable(IEnumerable<RowForecast> rows, ForecastTableSummary summary, IEnumerable<string> warnings)
        : base(summary, warnings) => (_rows, _summary) = (rows, summary);

    /// <summary>The answers for each row, in order; none for a row whose condition is missing or impossible.</summary>
    public IEnumerable<IReadOnlyList<ModelForecast>> Rows => _rows.Select(row => row.Forecast?.Answers ?? []);

    /// <summary>Asks the models about a table, which need hold no measurement if it is loaded with <see cref="LoadOptions.AllowIncomplete"/>.</summary>
    /// <exception cref="InputException">The table lacks a part of the condition.</exception>
    public static ForecastTable Run(Dataset conditions, PredictOptions? options = null, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        options ??= new();
        Dataset.RequireRows([conditions]);
        new Gaps(new(conditions.Table, conditions.Descriptor)).RequireConditions();
        var points = Screen.RunOnConditions(conditions, cancellation);
        var forecaster = new Forecaster(options);
        var rows = forecaster.Rows(conditions, points);
        return new(rows, new(rows, forecaster.Models), [.. InputWarnings.FromReading([conditions]), .. Doubts(conditions, points, options.Chines)]);
    }

    /// <summary>Writes a line for each row, with columns such as cl_area.shuford and in_range.shuford.</summary>
    public void WriteCsv(Stream stream)
    {
        using var culture = new InvariantCulture();
        _summary.WriteCsv(stream);
    }

    private static List<string> Doubts(Dataset conditions, Point[] points, ChineFamily? chines)
    {
        List<string> doubts = [.. chines?.Warnings ?? []];
        var unusable = Array.FindAll(points, point => !point.IsScored);
        if (unusable.Length > 0)
        {
            doubts.Add($"{conditions.Table.Name}: no prediction for row {Words.Runs(unusable.Select(point => point.Row))} ({Words.Some(unusable.Select(point => point.Reason).Distinct(), 3, "; ")})");
        }

        return doubts;
    }
}
