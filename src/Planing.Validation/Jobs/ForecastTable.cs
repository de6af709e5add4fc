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

    private ForecastTable(IEnumerable<RowForecast> rows, ForecastTableSummary summary, IEnumerable<Message> warnings)
        : base(summary, warnings) => (_rows, _summary) = (rows, summary);

    /// <summary>The answers for each row, in order; none for a row whose condition is missing or impossible.</summary>
    /// <remarks>The models are asked as the rows are enumerated or written, so that a long table needs little memory.</remarks>
    public IEnumerable<IReadOnlyList<ModelForecast>> Rows => _rows.Select(row => row.Forecast?.Answers ?? []);

    /// <summary>Asks the models about a table, which need hold no measurement if it is loaded with <see cref="LoadOptions.AllowIncomplete"/>.</summary>
    /// <exception cref="InputException">The table lacks a part of the condition, or an option is impossible.</exception>
    /// <exception cref="ArgumentException">Two models share an id.</exception>
    public static ForecastTable Run(Dataset conditions, PredictOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(conditions);
        using var culture = new InvariantCulture();
        options ??= new();
        options.RequirePossible();
        Dataset.RequireRows([conditions]);
        new MissingInputs(new(conditions.Table, conditions.Descriptor)).RequireConditions();
        var points = Screen.RunOnConditions(conditions, cancellation);
        var forecaster = new Forecaster(options);
        var rows = forecaster.Rows(conditions, points);
        return new(
            rows,
            new(rows, forecaster.Models),
            [.. InputWarnings.FromReading([conditions]), .. WarningsOf(conditions, points, options), .. Silences(rows, options)]
        );
    }

    /// <summary>Writes a line for each row, with columns such as cl_area.shuford and in_range.shuford.</summary>
    public void WriteCsv(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var culture = new InvariantCulture();
        _summary.WriteCsv(stream);
    }

    /// <summary>Writes the JSON that the tool prints, a row at a time.</summary>
    public void WriteJson(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var culture = new InvariantCulture();
        _summary.WriteJson(stream, Warnings.Select(warning => warning.CommandLineText));
    }

    /// <summary>A model that was asked for by name should not leave only empty cells.</summary>
    private static IEnumerable<string> Silences(IEnumerable<RowForecast> rows, PredictOptions options) =>
        from model in options.Models ?? []
        where rows.All(row => row.Forecast?.Silent.Contains(model.Info) != false)
        select $"{model.Info.Id} gives no number for any row; predict one of them alone to see why";

    private static List<Message> WarningsOf(Dataset conditions, Point[] points, PredictOptions options)
    {
        var chines = options.Chines;
        List<Message> warnings = [.. Implausible.Water(options.Density, options.Viscosity, conditions.Flow), .. chines?.Warnings ?? []];
        var unusable = Array.FindAll(points, point => !point.IsScored);
        if (unusable.Length > 0)
        {
            warnings.Add($"{conditions.Table.Name}: no prediction for row {Words.Runs(unusable.Select(point => point.Row))} ({Words.Some(unusable.Select(point => point.Reason).Distinct(), 3, "; ")})");
        }

        var untested = points.Where(point => point.IsScored && chines?.Untested(point.Condition).Any() == true).Select(point => point.Row).ToList();
        if (untested.Count > 0)
        {
            warnings.Add($"{conditions.Table.Name}: row {Words.Runs(untested)} is outside the range that the chine file was tested in");
        }

        return warnings;
    }
}
