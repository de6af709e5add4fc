namespace Planing.Validation.Reporting.Summaries;

internal sealed class ImportSummary(Dataset dataset, string folder) : ISummary
{
    public void Write(PlainText text) => text.Lines($"Wrote {Words.Count(dataset.RowCount, "row")} to {folder}. Next: planing check {folder}");

    public object Json() => new { dataset = dataset.Id, folder, rows = dataset.RowCount };
}
