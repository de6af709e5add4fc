using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Reads predictions made elsewhere: dataset, row, and a column for each model.</summary>
internal sealed class PredictionsFile(Source source, Point[] points, BoatRow[] boats)
{
    private readonly Records _records = new(source, "dataset", "row");
    private readonly Dictionary<(Dataset, int Row), int> _boatIndexes = boats
        .Index()
        .ToDictionary(entry => (entry.Item.Dataset, entry.Item.Row), entry => entry.Index);

    public (List<PredictionColumn> FixedTrim, List<PredictionColumn> FreeRunning) Read(
        IReadOnlyList<Dataset> datasets,
        IReadOnlyList<IModel> builtIn,
        ICollection<string> warnings
    )
    {
        var targets = PredictionNames.Targets(source, _records, builtIn, points.Length, boats.Length);
        var starts = datasets
            .Select((dataset, index) => (dataset, Start: datasets.Take(index).Sum(earlier => earlier.RowCount)))
            .ToDictionary(entry => entry.dataset.Id);
        HashSet<int> seen = [];
        List<(string Dataset, int Row)> unknown = [];
        foreach (var line in _records.Rows)
        {
            var (id, row) = (_records.Text(line, "dataset"), _records.RowNumber(line));
            if (!starts.TryGetValue(id, out var entry) || row > entry.dataset.RowCount)
            {
                unknown.Add((id, row));
                continue;
            }

            var index = entry.Start + row - 1;
            if (!seen.Add(index))
            {
                throw _records.Error(line, _records.IndexOf("row"), $"of {Words.Quote(id)} is given twice. Keep one line for each row");
            }

            targets.ForEach(target => Store(line, index, target));
        }

        if (seen.Count == 0)
        {
            var others = unknown.Count > 0 ? $" (it has {Describe(unknown)})" : "";
            var ids = Words.List(datasets.Select(dataset => dataset.Id));
            throw source.Error($"no line names a row of the datasets being scored{others}. Those datasets are {ids}, and rows count from 1.");
        }

        foreach (var omission in Omissions(targets, unknown))
        {
            warnings.Add($"{Path.GetFileName(source.Name)}: {omission}");
        }

        var columns = targets.DistinctBy(target => target.Column).ToLookup(target => target.Form.IsFreeRunning, target => target.Column);
        return ([.. columns[false]], [.. columns[true]]);
    }

    private static string Describe(List<(string Dataset, int Row)> rows) => Words.Some(Words.RowsByDataset(rows), 20, "; ");

    private IMeasuredRow[] RowsOf(PredictionForm form) => form.IsFreeRunning ? boats : points;

    private void Store(RawRow line, int pointIndex, PredictionTarget target)
    {
        var ((cell, column, form), point) = (target, points[pointIndex]);
        var value = _records.Number(line, cell);
        var index = pointIndex;
        var isScored = form.IsFreeRunning ? _boatIndexes.TryGetValue((point.Dataset, point.Row), out index) : point.IsScored;
        if (!isScored)
        {
            return;
        }

        if (value is not null)
        {
            column.Set(form.Quantity, index, value.Value / form.Factor(point.Condition), inRange: true);
        }
        else if (line[cell].EndsWith("nan", StringComparison.OrdinalIgnoreCase) && !double.IsNaN(RowsOf(form)[index].Value(form.Quantity)))
        {
            column.GivenAsNaN.Add($"{point.Dataset.Id} row {point.Row}");
        }
    }

    private IEnumerable<string> Omissions(List<PredictionTarget> targets, List<(string Dataset, int Row)> unknown)
    {
        if (unknown.Count > 0)
        {
            yield return $"these rows are unknown, and not scored: {Describe(unknown)}";
        }

        foreach (var (cell, column, form) in targets)
        {
            var measured = RowsOf(form).Index().Where(entry => !double.IsNaN(entry.Item.Value(form.Quantity)));
            var missing = measured
                .Where(entry => !column.Answers(form.Quantity, entry.Index))
                .Select(entry => (entry.Item.Dataset.Id, entry.Item.Row))
                .ToList();
            if (!measured.Any())
            {
                var kind = form.IsFreeRunning ? "free-running" : "fixed-trim";
                yield return $"{Words.Quote(_records.Names[cell])} is not scored, because no {kind} row measures {form.Quantity.Column()}";
            }
            else if (missing.Count > 0)
            {
                yield return $"{Words.Quote(_records.Names[cell])} is missing for {Describe(missing)}";
            }
        }
    }
}
