using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Reads predictions made elsewhere: dataset, row, and a column for each model.</summary>
internal static class PredictionsFile
{
    public static List<PredictionColumn> Read(
        Source source,
        IReadOnlyList<Dataset> datasets,
        Point[] points,
        IReadOnlyList<IModel> builtIn,
        ICollection<string> warnings
    )
    {
        var records = new Records(source, "dataset", "row");
        var targets = PredictionNames.Targets(source, records, builtIn, points.Length);
        var starts = datasets
            .Select((dataset, index) => (dataset, Start: datasets.Take(index).Sum(earlier => earlier.RowCount)))
            .ToDictionary(entry => entry.dataset.Id);
        HashSet<int> seen = [];
        List<(string Dataset, int Row)> unknown = [];
        foreach (var line in records.Rows)
        {
            var (id, row) = (records.Text(line, "dataset"), records.RowNumber(line));
            if (!starts.TryGetValue(id, out var entry) || row > entry.dataset.RowCount)
            {
                unknown.Add((id, row));
                continue;
            }

            var index = entry.Start + row - 1;
            if (!seen.Add(index))
            {
                throw records.Error(line, records.IndexOf("row"), $"of {Words.Quote(id)} is given twice. Keep one line for each row");
            }

            foreach (var (cell, column, form) in targets)
            {
                if (records.Number(line, cell) is { } value && points[index].IsScored)
                {
                    column.Set(form.Quantity, index, value / form.Factor(points[index].Condition), inRange: true);
                }
                else if (line[cell].EndsWith("nan", StringComparison.OrdinalIgnoreCase) && points[index].Has(form.Quantity))
                {
                    column.GivenAsNaN.Add($"{id} row {row}");
                }
            }
        }

        if (seen.Count == 0)
        {
            throw source.Error(
                $"no line names a row of this run{(unknown.Count > 0 ? $" (it has {Describe(unknown)})" : "")}. The datasets are {Words.List(datasets.Select(dataset => dataset.Id))}, and rows count from 1."
            );
        }

        if (unknown.Count > 0)
        {
            warnings.Add($"{Path.GetFileName(source.Name)}: unknown, and not scored: {Describe(unknown)}");
        }

        foreach (var (cell, column, form) in targets)
        {
            var missing = points
                .Where((point, index) => point.Has(form.Quantity) && !column.Answers(form.Quantity, index))
                .Select(point => (point.Dataset.Id, point.Row))
                .ToList();
            if (missing.Count > 0)
            {
                warnings.Add($"{Path.GetFileName(source.Name)}: {Words.Quote(records.Names[cell])} is missing for {Describe(missing)}");
            }
        }

        return [.. targets.Select(target => target.Column).Distinct()];
    }

    private static string Describe(List<(string Dataset, int Row)> rows) => Words.Some(Words.RowsByDataset(rows), 20, "; ");
}
