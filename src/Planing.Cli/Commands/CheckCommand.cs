using Planing.Validation.Checking;
using Planing.Validation.Core;
using Planing.Validation.Datasets;

namespace Planing.Cli.Commands;

internal static class CheckCommand
{
    private const int MostFindings = 10_000;

    private static readonly Flag Draft =
            new("--write-errata", "FILE", "Write the findings as a draft errata.csv, after any errata already in force."),
        Raw = new("--raw", null, "Check the transcription without its errata.");

    public static Verb Verb =>
        new(
            "Look for rows that contradict themselves. The input is never changed.",
            Flags.Data,
            [Draft, Flags.Force, Raw, .. DataOptions.All, Flags.Format],
            ["check table.csv --deadrise 0", "check data/my-tank --write-errata data/my-tank/errata.csv", "check shuford-1a --raw"],
            Run
        );

    private static int Run(Call call)
    {
        var json = call.WantsJson;
        if (call.Has(Raw) && call.Has(Flags.Force))
        {
            throw new InputException("--raw leaves out the errata in force, so --force would lose them. Write the draft to a new file.");
        }

        var datasets = DataOptions
            .Load(call, DataOptions.Loader(call) with { RequireComplete = false })
            .ConvertAll(dataset => call.Has(Raw) ? dataset.WithoutErrata() : dataset);
        DataOptions.RequireRows(datasets);
        var results = datasets.ConvertAll(dataset =>
            (
                Dataset: dataset,
                Findings: Audit.Findings(dataset).Take(MostFindings).TakeWhile(_ => !call.Cancellation.IsCancellationRequested).ToList()
            )
        );
        call.Cancellation.ThrowIfCancellationRequested();
        foreach (var (dataset, _) in results.Where(result => result.Findings.Count == MostFindings))
        {
            call.Terminal.Warn(
                $"{dataset.Table.Name}: stopped at {MostFindings:N0} findings; check the units and the meaning of each column"
            );
        }

        if (call.Text(Draft) is { } path)
        {
            WriteDraft(
                call,
                path,
                results is [var only] ? only : throw new InputException($"{Draft.Name} goes with one dataset at a time. Name just one.")
            );
        }

        if (json)
        {
            call.Terminal.Json(
                new()
                {
                    { "findings", results.SelectMany(result => result.Findings.Select(finding => ToJson(result.Dataset, finding))) },
                    {
                        "datasets",
                        datasets.Select(dataset => new Json
                        {
                            { "dataset", dataset.Id },
                            { "rows", dataset.RowCount },
                            { "checks", Audit.Applicable(dataset) },
                        })
                    },
                    { "warnings", call.Terminal.Warnings },
                }
            );
        }
        else
        {
            results.ForEach(result => Print(call.Terminal, result.Dataset, result.Findings));
        }

        return results.Exists(result => result.Findings.Count > 0) ? Exit.GateFailed : Exit.Done;
    }

    private static void Print(Terminal terminal, Dataset dataset, List<Finding> findings)
    {
        foreach (var finding in findings)
        {
            var verdict = finding.Correction is { } fix
                ? $"Likely {fix.Column} = {fix.Corrected}."
                : $"In doubt: {Words.List(finding.Errata.Select(erratum => erratum.Column))}.";
            terminal.Lines(
                Words.OneLine(
                    $"{dataset.Table.Name}, line {finding.Line} (row {finding.Row}): {finding.Kind.Id()}: {finding.Evidence}. {verdict}"
                )
            );
        }

        var errata = dataset.Errata.Count > 0 ? $", after {Words.Count(dataset.Errata.Count, "erratum", "errata")}" : "";
        terminal.Lines(
            dataset.RowCount == 0
                ? $"{dataset.Id}: no rows bundled."
                : $"{dataset.Id}: {(findings.Count == 0 ? "no findings" : Words.Count(findings.Count, "finding"))} in {Words.Count(dataset.RowCount, "row")}{errata}. Checks that its columns allow: {Words.List(Audit.Applicable(dataset).Select(kind => kind.Id()))}."
        );
    }

    private static Json ToJson(Dataset dataset, Finding finding) =>
        new()
        {
            { "dataset", dataset.Id },
            { "row", finding.Row },
            { "line", finding.Line },
            { "kind", finding.Kind },
            { "evidence", finding.Evidence },
            { "column", finding.Errata is [var only] ? only.Column : null },
            { "likely", NumberText.TryParse(finding.Correction?.Corrected ?? "", out var likely) ? likely.Value : null },
            { "in_doubt", finding.Errata.Select(erratum => erratum.Column) },
        };

    private static void WriteDraft(Call call, string path, (Dataset Dataset, List<Finding> Findings) result)
    {
        // Even --force replaces nothing but errata, so no spelling of the input's path can overwrite it.
        if (Path.Exists(path) && !(call.Has(Flags.Force) && Errata.IsErrata(Source.FromFile(path))))
        {
            throw new InputException(
                call.Has(Flags.Force)
                    ? $"{path} is not an errata file, so it is not replaced. Choose another name."
                    : $"{path} already exists. Give --force to replace it, or choose another name."
            );
        }

        var errata = Errata.Merge(result.Dataset.Errata.Concat(result.Findings.SelectMany(finding => finding.Errata)));
        OutputFile.Replace(path, stream => Errata.Write(stream, errata));
        call.Terminal.Note(
            $"wrote {Words.Count(errata.Count, "erratum", "errata")} to {path}; read each against the source before you keep it"
        );
    }
}
