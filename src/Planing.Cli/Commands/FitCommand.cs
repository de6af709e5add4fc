using Planing.Validation.Core;
using Planing.Validation.Fitting;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Screening;

namespace Planing.Cli.Commands;

internal static class FitCommand
{
    private static readonly Flag Save = new("--save", "FILE", "Save the fit as a chine file, for predict and validate."),
        Family = new("--family", "NAME", "The family of sections that the saved fit belongs to."),
        Out = new("--out", "DIR", "Write a page with the fitted curves and residuals."),
        Exclude = new("--exclude", "ROWS", "Rows to drop, as in 3,7-9 or DATASET:3.", Repeats: true);

    public static Verb Verb =>
        new(
            "Fit the crossflow coefficient C of Shuford's equation 20 to pure-planing runs.",
            Flags.Data,
            [Save, Family, Out, Exclude, .. DataOptions.All, Flags.Format],
            [
                "fit shuford-1e",
                "fit runs.csv --deadrise 20 --chine-shape flared --save flared-20.json --out fit",
                "fit runs.csv --deadrise 0 --exclude 4",
            ],
            Run
        );

    private static int Run(Call call)
    {
        var json = call.WantsJson;
        if (call.All(Flags.Data).Length == 0)
        {
            throw new InputException("Name the runs to fit: a file, a folder or a bundled id, as in: planing fit shuford-1e");
        }

        var datasets = DataOptions.Load(call, DataOptions.Loader(call));
        DataOptions.RequireRows(datasets);
        datasets.ForEach(dataset => DataOptions.WarnOfFindings(call, dataset));
        var selection = FitSelection.Of(
            [.. datasets.SelectMany(dataset => Screen.Run(dataset, call.Cancellation))],
            call.All(Exclude).SelectMany(rows => rows.Split(',', StringSplitOptions.TrimEntries))
        );
        var fit = selection.Fit();
        fit.Warnings.ToList().ForEach(call.Terminal.Warn);
        Keep(call, fit, selection);
        if (json)
        {
            call.Terminal.Json(ToJson(fit, selection, call.Terminal.Warnings));
        }
        else
        {
            Print(call.Terminal, fit, selection);
        }

        return Exit.Done;
    }

    private static void Keep(Call call, CrossflowFit fit, FitSelection selection)
    {
        var (file, path) = (ChineFile.Of(fit, call.Text(Family)), call.Text(Save));
        if (Path.Exists(path) && !ChineFile.IsChineFile(Source.FromFile(path)))
        {
            throw new InputException($"{path} exists and is not a chine file, so it is not replaced. Choose another name for --save.");
        }

        if (call.Text(Out) is { } folder)
        {
            ReportWriter.Write(CrossflowPage.Of(fit, selection, file.DataHash), folder, file.DataHash, call.Cancellation);
            call.Terminal.Note($"wrote {Path.Combine(folder, CrossflowPage.FitPath)}");
        }

        if (path is not null)
        {
            OutputFile.Replace(path, JsonFile.Write(file));
            call.Terminal.Note($"wrote {path}");
        }
    }

    private static void Print(Terminal terminal, CrossflowFit fit, FitSelection selection)
    {
        static string Answer(bool? value) =>
            value switch
            {
                true => "yes",
                false => "no",
                null => "cannot tell",
            };

        var interval = fit.Interval is var (low, high)
            ? $"95 % interval {low.Fixed(3)} to {high.Fixed(3)}, {fit.Basis.Explain()}"
            : "no interval";
        var trims = Words.Count(fit.Trims.DistinctBy(trim => trim.Series.TrimDeg).Count(), "trim");
        var before = $"{fit.RmsBefore.Percent()} with C = {fit.Before.Fixed(3)}";
        var heldOut = fit.HeldOutRms is { } held ? $", {held.Percent()} with each trim held out" : "";
        terminal.Lines(
            $"""
            C = {fit.Crossflow.Fixed(3)} ({interval}), from {Words.Count(fit.Rows.Count, "run")} at {trims}.
            RMS error in lift: {before}, {fit.RmsAfter.Percent()} after fitting (in-sample){heldOut}.

            """
        );
        terminal.Table(["Trim", "Dead rise", "Runs", "C", "RMS when held out"], CrossflowPage.TrimRows(fit));
        terminal.Lines(
            $"\nConstant over trim: {Answer(fit.ConstantOverTrim)}. Over length: {Answer(fit.ConstantOverLength)}. Differs from sharp chines: {fit.DiffersFromSharp switch { false => "not at 95 %", var differs => Answer(differs) }}.\n"
        );
        terminal.Table(
            ["Known section", "C", "Inside the interval"],
            fit.Known.Select(known => new object?[] { known.Name, known.Crossflow.Fixed(3), Answer(known.WithinInterval) })
        );
        terminal.Lines(
            string.Join(
                '\n',
                [
                    "",
                    .. fit
                        .Pulls.Take(10)
                        .Select(pull =>
                            $"{pull.Point.Dataset.Id} row {pull.Point.Row} pulls the fit: its error is {pull.Error.SignedPercent()}, and without it C is {pull.CrossflowWithout.Fixed(3)}."
                        ),
                    .. selection.Omissions.Take(20).Select(omission => $"Not used, {omission}"),
                    $"Crossflow is {fit.Share.Percent(0)} of the lift. {FitWarnings.Suggest(fit.Next)}",
                ]
            )
        );
    }

    private static Json ToJson(CrossflowFit fit, FitSelection selection, List<string> warnings) =>
        new()
        {
            { "crossflow", fit.Crossflow },
            { "low", fit.Interval?.Low },
            { "high", fit.Interval?.High },
            { "interval_basis", fit.Basis },
            { "n", fit.Rows.Count },
            { "crossflow_before", fit.Before },
            { "rms_before", fit.RmsBefore },
            { "rms", fit.RmsAfter },
            { "held_out_rms", fit.HeldOutRms },
            { "constant_over_trim", fit.ConstantOverTrim },
            { "constant_over_length", fit.ConstantOverLength },
            { "constant_over_deadrise", fit.ConstantOverDeadrise },
            { "differs_from_sharp", fit.DiffersFromSharp },
            { "crossflow_share", fit.Share },
            {
                "trims",
                fit.Trims.Select(trim => new Json
                {
                    { "trim_deg", trim.Series.TrimDeg },
                    { "deadrise_deg", trim.Series.Section.DeadriseDeg },
                    { "n", trim.Count },
                    { "crossflow", trim.Crossflow },
                    { "held_out_rms", trim.HeldOutRms },
                })
            },
            {
                "known_sections",
                fit.Known.Select(known => new Json
                {
                    { "section", known.Name },
                    { "crossflow", known.Crossflow },
                    { "within_interval", known.WithinInterval },
                })
            },
            {
                "influential_rows",
                fit.Pulls.Select(pull => new Json
                {
                    { "dataset", pull.Point.Dataset.Id },
                    { "row", pull.Point.Row },
                    { "error", pull.Error },
                    { "crossflow_without", pull.CrossflowWithout },
                })
            },
            {
                "unused_rows",
                selection.Left.SelectMany(reason =>
                    reason.Select(point => new Json
                    {
                        { "dataset", point.Dataset.Id },
                        { "row", point.Row },
                        { "reason", reason.Key },
                    })
                )
            },
            {
                "next_run",
                fit.Next is { } next
                    ? new Json
                    {
                        { "trim_deg", next.TrimDeg },
                        { "lm_b", next.LengthBeam },
                        { "width_ratio", next.WidthRatio },
                    }
                    : null
            },
            { "warnings", warnings },
        };
}
