using Planing.Validation.Datasets;

namespace Planing.Validation.Reporting.Summaries;

internal sealed class FetchSummary(IReadOnlyList<FetchedSet> sets, string folder) : ISummary
{
    public void Write(PlainText text)
    {
        foreach (var set in sets)
        {
            text.Lines(
                $"""
                {set.Dataset.Id}: wrote {Words.Count(set.Dataset.RowCount, "row")} to {set.Folder}
                  The file belongs to {set.Download.Owner} (licence: {set.Download.Licence}), and its SHA-256 is verified.
                  Taken from {set.TakenFrom}
                """
            );
        }

        text.Lines($"These rows belong to their owners, and Planing's licence does not cover them. Next: planing validate --with {folder}");
    }

    public object Json() =>
        new
        {
            datasets = sets.Select(set => new
            {
                dataset = set.Dataset.Id,
                folder = set.Folder,
                rows = set.Dataset.RowCount,
                owner = set.Download.Owner,
                licence = set.Download.Licence,
                url = set.Download.Url,
                sha256 = set.Download.Sha256,
                taken_from = set.TakenFrom,
            }),
        };
}
