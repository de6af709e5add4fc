using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>
/// Each model's numbers for every row of a table of conditions. If the table gives a load and no wetted length, each model
/// finds the length that carries the load, as in <see cref="LoadForecast"/>.
/// </summary>
public sealed class ForecastTable : JobResult
{
    private readonly ITableSummary _summary;

    private ForecastTable(IEnumerable<IReadOnlyList<ModelForecast>> rows, ITableSummary summary, List<Message> aboutInput, List<Message> aboutResult)
        : base(summary, aboutInput, aboutResult) => (Rows, _summary) = (rows, summary);

    /// <summary>The answers for each row, in order. A row has none if its condition is missing or impossible, or its load is zero.</summary>
    /// <remarks>The models are asked as the rows are enumerated or written, so that a long table needs little memory.</remarks>
    public IEnumerable<IReadOnlyList<ModelForecast>> Rows { get; }

    /// <summary>Asks the models about a table. Load it with <see cref="LoadOptions.AsConditions"/>, so that it needs no measurement.</summary>
    /// <exception cref="InputException">The table lacks a part of the condition, or an option is impossible.</exception>
    /// <exception cref="ArgumentException">Two models share an id.</exception>
    public static ForecastTable Run(Dataset conditions, PredictOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(conditions);
        using var culture = new InvariantCulture();
        options ??= new();
        options.RequirePossible();
        Dataset.RequireRows([conditions]);
        var coverage = new Coverage(conditions.Table, conditions.Descriptor);
        return coverage.HasLoadInPlaceOfLength ? OfLoads(conditions, options, cancellation) : OfLengths(conditions, coverage, options, cancellation);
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
        var warnings = Warnings.Select(warning => warning.CommandLineText);
        JsonOutput.Write(stream, new { format_version = JsonFile.Version, conditions = _summary.JsonRows, warnings });
    }

    private static ForecastTable OfLoads(Dataset conditions, PredictOptions options, CancellationToken cancellation)
    {
        var (table, forecaster) = (new LoadTable(conditions, options), new Forecaster(options));
        var rows = table.Rows(forecaster);
        var (aboutRows, aboutResult) = LoadWarnings.OfTable(conditions, rows, options, cancellation);
        if (table.AssumesViscosity)
        {
            aboutResult.Add($"the drag assumes {LoadColumns.UsualWater}; give {Setting.Viscosity} for other water");
        }

        return new(
            rows.Select(row => row.Answers?.Forecasts ?? []),
            new LoadTableSummary(conditions.Id, rows, forecaster.Models),
            [.. InputWarnings.FromReading([conditions]), .. options.Warnings(conditions.Flow), .. aboutRows],
            aboutResult
        );
    }

    private static ForecastTable OfLengths(Dataset conditions, Coverage coverage, PredictOptions options, CancellationToken cancellation)
    {
        new MissingInputs(coverage).RequireConditions();
        var points = Screen.RunOnConditions(conditions, cancellation);
        var forecaster = new Forecaster(options);
        var rows = forecaster.Rows(conditions, points);
        List<Message> aboutResult = [];
        if (coverage.Columns.FirstOrDefault(column => column.IsWeight) is { } load && !conditions.IsBundled)
        {
            aboutResult.Add(
                $"{conditions.Table.Name}: the wetted length is given, so the load in {Words.Quote(load.Name)} is not used; "
                    + $"leave the length out to find it from the load"
            );
        }

        return new(
            rows.Select(row => row.Forecast?.Answers ?? []),
            new ForecastTableSummary(rows, forecaster.Models),
            [.. InputWarnings.FromReading([conditions]), .. WarningsOf(conditions, points, options), .. Silences(rows, options)],
            aboutResult
        );
    }

    /// <summary>A model that was asked for by name should not leave only empty cells.</summary>
    private static IEnumerable<string> Silences(IEnumerable<RowForecast> rows, PredictOptions options)
    {
        foreach (var model in options.Models ?? [])
        {
            if (!rows.Any(row => row.Forecast is { } forecast && !forecast.Silent.Contains(model.Info)))
            {
                yield return $"{model.Info.Id} gives no number for any row; predict one of the rows alone to see why";
            }
        }
    }

    private static List<Message> WarningsOf(Dataset conditions, Point[] points, PredictOptions options)
    {
        List<Message> warnings = [.. options.Warnings(conditions.Flow)];
        var unusable = Array.FindAll(points, point => !point.IsScored);
        if (unusable.Length > 0)
        {
            var reasons = Words.Some(unusable.Select(point => point.Reason).Distinct(), 3, "; ");
            warnings.Add($"{conditions.Table.Name}: no prediction for row {Words.Runs(unusable.Select(point => point.Row))} ({reasons})");
        }

        bool IsUntested(Point point) => point.IsScored && options.Chines is { } chines && chines.Untested(point.Condition).Any();

        var untested = points.Where(IsUntested).Select(point => point.Row).ToList();
        if (untested.Count > 0)
        {
            warnings.Add($"{conditions.Table.Name}: row {Words.Runs(untested)} is outside the range that the chine file was tested in");
        }

        return warnings;
    }
}
