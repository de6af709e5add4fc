using Planing.Validation.Reading;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Summaries;

internal sealed class DatasetsSummary(ScoredRun run, bool inFull) : ISummary
{
    public void Write(PlainText text)
    {
        text.Table(
            ["Dataset", "Rows", "Rows by status", "Grade", "Description"],
            run.Datasets.Select(dataset => new object?[]
            {
                dataset.Id,
                dataset.RowCount,
                run.Tally(dataset),
                dataset.RowCount == 0 ? Words.None : dataset.Grade,
                dataset.Descriptor.Title,
            })
        );
        if (!inFull)
        {
            return;
        }

        foreach (var dataset in run.Datasets)
        {
            var about = dataset.Descriptor;
            text.Lines();
            foreach (var line in new[] { dataset.Id, about.Citation, about.Credit, about.Notes, about.ToTranscribe }.OfType<string>())
            {
                text.Lines(Words.OneLine(line));
            }
        }
    }

    public object Json() =>
        new
        {
            datasets = run.Datasets.Select(dataset => new
            {
                dataset = dataset.Id,
                title = dataset.Descriptor.Title,
                rows = dataset.RowCount,
                summary = run.Tally(dataset),
                errata = dataset.Errata.Count,
                grade = dataset.Descriptor.Grade,
                flow = dataset.Flow,
                deadrise_deg = dataset.Descriptor.Value(Field.Deadrise),
                citation = dataset.Descriptor.Citation,
                credit = dataset.Descriptor.Credit,
            }),
        };
}
