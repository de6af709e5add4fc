using Planing.Validation.Core;
using Planing.Validation.Datasets;
using Planing.Validation.Drift;
using Planing.Validation.Reporting.Pages;

namespace Planing.Cli.Commands;

internal static class DriftCommand
{
    private static readonly Flag Stored = new("--baseline", "DIR", "The folder of a report that validate wrote."),
        Tolerance = new("--tolerance", "X", "The largest relative difference that is no drift; 1e-5 by default."),
        Budgets = new("--budgets", "FILE", "Your own accuracy budgets: dataset, status, quantity, model, max_rms.", Repeats: true),
        Summary = new("--summary", "FILE", "Also append the result as Markdown to this file, such as $GITHUB_STEP_SUMMARY.");

    public static Verb Verb =>
        new(
            "Compare today's results with a stored report, and fail if they moved. Give the DATA and options that made it.",
            Flags.Data,
            [
                Stored,
                Tolerance,
                Budgets,
                Summary,
                DataOptions.Predictions,
                Flags.Chine,
                .. DataOptions.All,
                Flags.Format with
                {
                    Value = "text|json|markdown",
                },
            ],
            ["drift --baseline reports", "drift --baseline baseline data --predictions cfd.csv --summary summary.md"],
            Run
        );

    private static int Run(Call call)
    {
        if (call.Format is not ("text" or "json" or "markdown"))
        {
            throw new InputException($"--format cannot be {Words.Quote(call.Format)}. Choose from: text, json, markdown.");
        }

        if (
            call.Text(Summary) is { } summary
            && File.Exists(summary)
            && (Path.GetExtension(summary) is not ("" or ".md" or ".txt") || call.All(Flags.Data).Contains(summary))
        )
        {
            throw new InputException(
                $"{summary} exists and is not a summary, so Markdown is not appended to it. Give --summary another file."
            );
        }

        DriftResult result;
        try
        {
            result = Compare(call);
        }
        catch (InputException error)
        {
            // A CI page must not stay blank when the gate could not run.
            Append(call, DriftPage.Of(error).Text);
            throw;
        }

        var markdown = DriftPage.Of(result).Text;
        Append(call, markdown);
        if (call.Format == "json")
        {
            call.Terminal.Json(ToJson(result));
        }
        else if (call.Format == "markdown")
        {
            call.Terminal.Lines(markdown.TrimEnd());
        }
        else
        {
            Print(call.Terminal, result);
        }

        return result.Drifted ? Exit.GateFailed : Exit.Done;
    }

    private static DriftResult Compare(Call call)
    {
        var tolerance = call.Number(Tolerance) ?? DriftGate.DefaultTolerance;
        if (tolerance is < 0 or >= 1)
        {
            throw new InputException($"--tolerance cannot be {tolerance.Digits()}. Give a fraction from 0 to below 1, such as 1e-5.");
        }

        var baseline = new Baseline(call.Required(Stored));
        var beside = call.All(Flags.Data).Select(name => Path.Combine(name, DatasetLoader.BudgetsFile)).Where(File.Exists);
        var own = call.All(Budgets).Concat(beside).SelectMany(path => Budget.Read(Source.FromFile(path))).ToList();
        var run = DataOptions.RunPipeline(call);
        call.Terminal.Progress("comparing");
        return new DriftGate(tolerance, call.Cancellation).Compare(
            run,
            baseline,
            [.. own.Union(Budget.Beside(run.Datasets)).Union(Budget.Bundled(run.Datasets))]
        );
    }

    private static void Append(Call call, string markdown)
    {
        if (call.Text(Summary) is { Length: > 0 } path)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            File.AppendAllText(path, markdown + "\n");
        }
    }

    private static void Print(Terminal terminal, DriftResult result)
    {
        terminal.Lines(result.Headline);
        if (!result.Drifted)
        {
            return;
        }

        terminal.Table(DriftPage.ChangeHeaders, DriftPage.Changes(result));
        terminal.Lines($"\n{result.AccuracyHeadline}");
        if (result.Accuracy.Count > 0)
        {
            terminal.Table(DriftPage.AccuracyHeaders, DriftPage.Accuracy(result));
        }

        terminal.Lines(
            $"\n{$"{DriftPage.Omitted(result)} If a change is meant, accept it by writing the baseline again with planing validate; that does not lift a budget.".Trim()}"
        );
    }

    private static Json ToJson(DriftResult result) =>
        new()
        {
            { "drift", result.Drifted },
            { "tolerance", result.Tolerance },
            { "compared", result.Compared },
            { "budgets", result.Budgets },
            {
                "changes",
                result.Changes.Select(change => new Json
                {
                    { "kind", change.Kind },
                    { "subject", change.Subject },
                    { "column", change.Column },
                    { "n", change.Count },
                    { "where", change.Where },
                    { "before", change.Before },
                    { "after", change.After },
                    { "relative", change.Relative },
                })
            },
            {
                "accuracy",
                result.Accuracy.Select(change => new Json
                {
                    { "dataset", change.Dataset },
                    { "status", change.Status },
                    { "quantity", change.Quantity },
                    { "model", change.Model },
                    { "rms_before", change.Before },
                    { "rms", change.After },
                    { "direction", change.Direction },
                })
            },
        };
}
