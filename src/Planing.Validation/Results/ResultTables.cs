using Planing.Validation.Advice;
using Planing.Validation.Boats;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;
using Planing.Validation.Verification;

namespace Planing.Validation.Results;

/// <summary>The columns of each CSV file of a report, but for points.csv.</summary>
internal static class ResultTables
{
    public static ResultTable Scores(ScoredRun run) => OfScores(ReportPaths.Scores, "dataset", run.ByDataset.Concat(run.Boats.ByDataset));

    public static ResultTable Sections(ScoredRun run) => OfScores(ReportPaths.Sections, "section", run.BySection);

    public static ResultTable Experiments(ScoredRun run) => OfScores(ReportPaths.Experiments, "experiment", run.Boats.ByExperiment);

    public static ResultTable Grid(ScoredRun run) =>
        ResultTable.Of(
            ReportPaths.Grid,
            keyColumns: 2,
            run.Models.SelectMany(ModelGrid.Evaluate, (model, entry) => (model.Info.Id, entry.Condition, entry.Prediction)),
            ("model", line => line.Id),
            ("condition", line => ModelGrid.Describe(line.Condition)),
            ("cl_area", line => line.Prediction.Lift),
            ("lcp_lm", line => line.Prediction.CenterOfPressure),
            ("cd_area", line => line.Prediction.Drag),
            ("in_range", line => line.Prediction.InRange)
        );

    public static ResultTable Fits(IEnumerable<DatasetFit> fits) =>
        ResultTable.Of(
            ReportPaths.Fits,
            keyColumns: 1,
            fits,
            ("dataset", line => line.Dataset.Id),
            ("crossflow", line => line.Fit.Crossflow),
            ("low", line => line.Fit.Interval?.Low),
            ("high", line => line.Fit.Interval?.High),
            ("n", line => line.Fit.Rows.Count)
        );

    public static ResultTable Trials(IEnumerable<AdviserTrial> trials) =>
        ResultTable.Of(
            ReportPaths.Trials,
            keyColumns: 2,
            trials,
            ("quantity", trial => trial.Quantity.Column()),
            ("held_out", trial => trial.HeldOut.Id()),
            ("n", trial => trial.Rows),
            ("advised", trial => trial.Advised),
            ("coverage", trial => trial.Coverage),
            ("half_width", trial => trial.HalfWidth),
            ("coverage_one_tank", trial => trial.SameTankCoverage),
            ("rms", trial => trial.Rms),
            ("rms_shuford", trial => trial.Shuford),
            ("rms_savitsky", trial => trial.Savitsky)
        );

    public static ResultTable HullTrials(IEnumerable<HullTrial> trials) =>
        ResultTable.Of(
            ReportPaths.BoatTrials,
            keyColumns: 4,
            trials,
            ("model", trial => trial.Model),
            ("status", trial => trial.Regime.Id()),
            ("quantity", trial => trial.Quantity.Column()),
            ("held_out", trial => trial.Experiment),
            ("n", trial => trial.Rows),
            ("advised", trial => trial.Given),
            ("covered", trial => trial.Covered),
            ("half_width", trial => trial.HalfWidth)
        );

    public static ResultTable AlignmentTrials(IEnumerable<AlignmentTrial> trials) =>
        ResultTable.Of(
            ReportPaths.AlignmentTrials,
            keyColumns: 4,
            trials,
            ("model", trial => trial.Model),
            ("experiment", trial => trial.Experiment),
            ("quantity", trial => trial.Score.Quantity.Column()),
            ("held_out", trial => trial.Score.HeldOut.Id()),
            ("n", trial => trial.Score.Count),
            ("rms_before", trial => trial.Score.RmsBefore),
            ("rms", trial => trial.Score.Rms),
            ("covered", trial => trial.Score.Covered)
        );

    public static ResultTable PrintedValues(IEnumerable<PrintedValue> values) =>
        ResultTable.Of(
            ReportPaths.PrintedValues,
            keyColumns: 2,
            values,
            ("source", value => value.Source),
            ("value", value => value.What),
            ("printed", value => value.Printed),
            ("ours", value => value.Ours),
            ("tolerance", value => value.Tolerance),
            ("agrees", value => value.Agrees)
        );

    /// <summary>A statistic of no rows is left empty.</summary>
    private static double? IfAny(ErrorStats stats, Func<ErrorStats, double> statistic) => stats.Count > 0 ? statistic(stats) : null;

    private static ResultTable OfScores(string path, string groupName, IEnumerable<ScoreGroup> groups) =>
        ResultTable.Of(
            path,
            keyColumns: 4,
            groups.SelectMany(group => group.Scores, (group, score) => (Group: group, Score: score)),
            (groupName, line => line.Group.Name),
            ("status", line => line.Group.Status.Id()),
            ("quantity", line => line.Group.Quantity.Column()),
            ("model", line => line.Score.Model.Id),
            ("n", line => line.Score.All.Count),
            ("bias", line => IfAny(line.Score.All, stats => stats.Bias)),
            ("rms", line => IfAny(line.Score.All, stats => stats.Rms)),
            ("mae", line => IfAny(line.Score.All, stats => stats.MeanAbsolute)),
            ("max", line => IfAny(line.Score.All, stats => stats.Largest)),
            ("within_5_percent", line => IfAny(line.Score.All, stats => stats.WithinFivePercent)),
            ("series", line => line.Score.Series),
            ("bias_low", line => line.Score.BiasInterval?.Low),
            ("bias_high", line => line.Score.BiasInterval?.High),
            ("rms_low", line => line.Score.RmsInterval?.Low),
            ("rms_high", line => line.Score.RmsInterval?.High),
            ("sigma_tank", line => line.Score.All.TankScatter),
            ("sigma_model", line => line.Score.All.ModelScatter),
            ("bias_factor", line => line.Score.All.BiasFactor),
            ("n_in_range", line => line.Score.Inside.Count),
            ("bias_in_range", line => IfAny(line.Score.Inside, stats => stats.Bias)),
            ("rms_in_range", line => IfAny(line.Score.Inside, stats => stats.Rms)),
            ("n_out_of_range", line => line.Score.Outside.Count),
            ("bias_out_of_range", line => IfAny(line.Score.Outside, stats => stats.Bias)),
            ("rms_out_of_range", line => IfAny(line.Score.Outside, stats => stats.Rms)),
            ("basis", line => line.Score.Basis.Id()),
            ("failed", line => line.Score.Failed)
        ) with
        {
            Optional = ["failed"],
        };
}
