using Planing.Validation.Core;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Cli.Commands;

internal static class ValidateCommand
{
    private static readonly Flag Out = new("--out", "DIR", "Where the report goes; reports by default.");

    public static Verb Verb =>
        new(
            "Score every model on tank data, and write the report. Without DATA, all bundled sets are used.",
            Flags.Data,
            [Out, DataOptions.Predictions, Flags.Chine, .. DataOptions.All, Flags.Format],
            [
                "validate",
                "validate runs.xlsx --deadrise 20 --beam 0.3m --density 1000kg/m3 --out my-report",
                "validate shuford-2 --predictions cfd.csv --out cfd-report",
            ],
            Run
        );

    private static int Run(Call call)
    {
        var (json, folder) = (call.WantsJson, call.Text(Out) ?? "reports");
        string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path is "" ? "." : path));
        if (
            Array.Find(call.All(Flags.Data), name =>
                Path.Exists(name) && (Full(name) == Full(folder) || Full(name) == Full(Path.Combine(folder, ReportPaths.Points)))
            ) is
            { } input
        )
        {
            throw new InputException($"The report would be written over its own input, {input}. Choose another folder with --out.");
        }

        ReportWriter.WarmUp();
        var run = DataOptions.RunPipeline(call);
        if (run.Scores.Count == 0)
        {
            call.Terminal.Warn($"no row could be scored; {ReportPaths.Points} gives each one's reason");
        }

        ReportWriter.Write(run, folder, call.Terminal.Progress, call.Cancellation);
        if (json)
        {
            call.Terminal.Json(ToJson(run, folder, call.Terminal.Warnings));
        }
        else
        {
            Print(call.Terminal, run, folder);
        }

        return Exit.Done;
    }

    private static void Print(Terminal terminal, ValidationRun run, string folder)
    {
        terminal.Table(
            ["Dataset", "Rows", "By status"],
            run.Datasets.Select(dataset => new object?[] { dataset.Id, dataset.RowCount, run.Tally(dataset) })
        );
        foreach (var group in OverviewPage.Boards(run))
        {
            var ranking = group.Ranking;
            terminal.Lines(
                $"\n{group.Quantity.Title()}, {group.Title()} ({Words.Count(ranking.Rows, "row")}, {Words.Count(ranking.Series, "series", "series")})"
            );
            terminal.Table(
                ["Model", "RMS", "95 % interval", "Bias", "Behind, in points", "Remarks"],
                [
                    .. ranking
                        .Standings.Where((standing, place) => place < 5 || standing.Model.Provenance == Provenance.UserSupplied)
                        .Select(standing =>
                            new object?[]
                            {
                                standing.Model.Id,
                                standing.Score.All.Rms.Percent(),
                                standing.Score.RmsInterval.Range(),
                                standing.Score.All.Bias.SignedPercent(),
                                standing.Gap(ranking),
                                standing.Score.Remarks(),
                            }
                        ),
                    .. ranking
                        .Unranked.Where(other => other.Score.Model.Provenance == Provenance.UserSupplied)
                        .Select(other =>
                            new object?[]
                            {
                                other.Score.Model.Id,
                                other.Score.All.Rms.Percent(),
                                "",
                                other.Score.All.Bias.SignedPercent(),
                                "not ranked",
                                $"{Words.Count(other.Score.All.Count, "row")}, on which the leader has {other.Leader.All.Rms.Percent()}",
                            }
                        ),
                ]
            );
        }

        terminal.Lines($"\nThe report is {Path.Combine(folder, ReportPaths.Overview)}");
    }

    private static Json ToJson(ValidationRun run, string folder, List<string> warnings) =>
        new()
        {
            { "report", folder },
            { "data_hash", Dataset.CombinedHash(run.Datasets) },
            {
                "datasets",
                run.Datasets.Select(dataset => new Json
                {
                    { "dataset", dataset.Id },
                    { "rows", dataset.RowCount },
                    { "statuses", Statuses(run.PointsOf(dataset)) },
                })
            },
            { "leaderboard", run.BySection.Select(ToJson) },
            {
                "scores",
                run.Scores.Select(score => new Json
                {
                    { "dataset", score.Dataset },
                    { "status", score.Status },
                    { "quantity", score.Quantity.Column() },
                    { "model", score.Model },
                    { "n", score.Count },
                    { "bias", score.Bias },
                    { "rms", score.Rms },
                    { "mae", score.MeanAbsolute },
                    { "max", score.Largest },
                })
            },
            { "warnings", warnings },
        };

    private static Json Statuses(ArraySegment<Point> points)
    {
        Json counts = [];
        points
            .CountBy(point => point.Status)
            .OrderBy(status => status.Key)
            .ToList()
            .ForEach(status => counts.Add(status.Key.Id(), status.Value));
        return counts;
    }

    private static Json ToJson(ScoreGroup group) =>
        new()
        {
            { "section", group.Name },
            { "status", group.Status },
            { "quantity", group.Quantity.Column() },
            { "n", group.Ranking.Rows },
            { "series", group.Ranking.Series },
            {
                "models",
                group.Ranking.Standings.Select(
                    (standing, place) =>
                        new Json
                        {
                            { "model", standing.Model.Id },
                            { "rms", standing.Score.All.Rms },
                            { "low", standing.Score.RmsInterval?.Low },
                            { "high", standing.Score.RmsInterval?.High },
                            { "bias", standing.Score.All.Bias },
                            { "tie", place == 0 || (standing.BehindInterval is null && !standing.Ties) ? null : standing.Ties },
                            { "basis", standing.Score.Basis },
                        }
                )
            },
        };
}
