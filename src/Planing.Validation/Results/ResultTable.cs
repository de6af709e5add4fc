using Planing.Validation.Advice;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;
using Planing.Validation.Verification;

namespace Planing.Validation.Results;

/// <summary>The content of one of the report's CSV files. It is written out, or compared with a stored copy.</summary>
/// <param name="Path">The file's name.</param>
/// <param name="Names">Its columns.</param>
/// <param name="KeyColumns">How many of the first columns tell its lines apart.</param>
/// <param name="Count">Its lines.</param>
/// <param name="Line">The cells of a line.</param>
internal sealed record ResultTable(string Path, string[] Names, int KeyColumns, int Count, Func<int, object?[]> Line)
{
    public string LastKey => Count == 0 ? "" : Key(Cells(Count - 1));

    public static ResultTable Scores(ScoredRun run) => OfScores(ReportPaths.Scores, "dataset", run.ByDataset);

    public static ResultTable Sections(ScoredRun run) => OfScores(ReportPaths.Sections, "section", run.BySection);

    public static ResultTable Grid(ScoredRun run) =>
        Of(
            ReportPaths.Grid,
            ["model", "condition", "cl_area", "lcp_lm", "cd_area", "in_range"],
            2,
            from model in run.Models
            from entry in ModelGrid.Evaluate(model)
            select new object?[]
            {
                model.Info.Id,
                ModelGrid.Describe(entry.Condition),
                entry.Prediction.Lift,
                entry.Prediction.CenterOfPressure,
                entry.Prediction.Drag,
                entry.Prediction.InRange,
            }
        );

    public static ResultTable Fits(IEnumerable<DatasetFit> fits) =>
        Of(
            ReportPaths.Fits,
            ["dataset", "crossflow", "low", "high", "n"],
            1,
            fits.Select(entry => new object?[] { entry.Dataset.Id, entry.Fit.Crossflow, entry.Fit.Interval?.Low, entry.Fit.Interval?.High, entry.Fit.Rows.Count })
        );

    public static ResultTable Trials(IEnumerable<AdviserTrial> trials)
    {
        static double? Known(double value) => double.IsNaN(value) ? null : value;

        return Of(
            ReportPaths.Trials,
            ["quantity", "held_out", "n", "advised", "coverage", "half_width", "rms", "rms_shuford", "rms_savitsky"],
            2,
            trials.Select(trial => new object?[]
            {
                trial.Quantity.Column(), "series", trial.Rows, trial.Advised, trial.Coverage, trial.HalfWidth, trial.Rms, Known(trial.Shuford), Known(trial.Savitsky),
            })
        );
    }

    public static ResultTable PrintedValues(IEnumerable<PrintedValue> values) =>
        Of(
            ReportPaths.PrintedValues,
            ["source", "value", "printed", "ours", "tolerance", "agrees"],
            2,
            values.Select(value => new object?[] { value.Source, value.What, value.Printed, value.Ours, value.Tolerance, value.Agrees })
        );

    public bool IsValue(string name) => Array.IndexOf(Names, name) >= KeyColumns;

    public string[] Cells(int line) => Array.ConvertAll(Line(line), CsvOutput.Cell);

    public string Key(string[] cells) => string.Join(' ', cells[..KeyColumns]);

    public void Write(Stream stream) => CsvOutput.Write(stream, Names, Enumerable.Range(0, Count).Select(Line));

    private static ResultTable Of(string path, string[] names, int keyColumns, IEnumerable<object?[]> lines)
    {
        var all = lines.ToList();
        return new(path, names, keyColumns, all.Count, line => all[line]);
    }

    private static ResultTable OfScores(string path, string groupName, IEnumerable<ScoreGroup> groups)
    {
        static object?[] Part(ErrorStats stats) => stats.Count == 0 ? [0, null, null] : [stats.Count, stats.Bias, stats.Rms];

        string[] names =
        [
            groupName,
            "status",
            "quantity",
            "model",
            "n",
            "bias",
            "rms",
            "mae",
            "max",
            "within_5_percent",
            "series",
            "bias_low",
            "bias_high",
            "rms_low",
            "rms_high",
            "sigma_tank",
            "sigma_model",
            "bias_factor",
            "n_in_range",
            "bias_in_range",
            "rms_in_range",
            "n_out_of_range",
            "bias_out_of_range",
            "rms_out_of_range",
            "basis",
        ];
        return Of(
            path,
            names,
            4,
            groups.SelectMany(group =>
                group.Scores.Select(score =>
                    (object?[])
                        [
                            group.Name,
                            group.Status.Id(),
                            group.Quantity.Column(),
                            score.Model.Id,
                            score.All.Count,
                            score.All.Bias,
                            score.All.Rms,
                            score.All.MeanAbsolute,
                            score.All.Largest,
                            score.All.WithinFivePercent,
                            score.Series,
                            score.BiasInterval?.Low,
                            score.BiasInterval?.High,
                            score.RmsInterval?.Low,
                            score.RmsInterval?.High,
                            score.All.TankScatter,
                            score.All.ModelScatter,
                            score.All.BiasFactor,
                            .. Part(score.Inside),
                            .. Part(score.Outside),
                            score.Basis.Id(),
                        ]
                )
            )
        );
    }
}
