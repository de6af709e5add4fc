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
        var targets = Targets(source, records, builtIn, points.Length);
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

            foreach (var (cell, column, quantity, onBeam) in targets)
            {
                if (records.Number(line, cell) is { } value && points[index].IsScored)
                {
                    column.Set(quantity, index, onBeam ? value / points[index].Condition.AreaOverBeamSquared : value, inRange: true);
                }
                else if (line[cell].EndsWith("nan", StringComparison.OrdinalIgnoreCase) && points[index].Has(quantity))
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

        foreach (var (cell, column, quantity, _) in targets)
        {
            var missing = points
                .Where((point, index) => point.Has(quantity) && !column.Answers(quantity, index))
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

    /// <summary>A bare name holds cl_area; a prefix such as lcp_lm. names another quantity.</summary>
    private static List<(int Cell, PredictionColumn Column, Quantity Quantity, bool OnBeam)> Targets(
        Source source,
        Records records,
        IReadOnlyList<IModel> builtIn,
        int count
    )
    {
        Dictionary<string, PredictionColumn> columns = new(StringComparer.OrdinalIgnoreCase);
        List<(int Cell, PredictionColumn Column, Quantity Quantity, bool OnBeam)> targets = [];
        foreach (
            var (cell, header) in records
                .Names.Index()
                .Where(name => name.Index != records.IndexOf("dataset") && name.Index != records.IndexOf("row"))
        )
        {
            var (quantity, onBeam, name) = Words.OneLine(header).Split('.', 2) switch
            {
                ["cl_area" or "cl_beam", var rest] parts => (Quantity.Lift, parts[0] == "cl_beam", rest),
                ["cd_area" or "cd_beam", var rest] parts => (Quantity.Drag, parts[0] == "cd_beam", rest),
                ["lcp_lm", var rest] => (Quantity.CenterOfPressure, false, rest),
                _ => (Quantity.Lift, false, Words.OneLine(header)),
            };
            if (!columns.TryGetValue(name = name.Trim(), out var column))
            {
                columns[name] = column = new(new(name, name) { Source = $"Read from {Path.GetFileName(source.Name)}" }, null, count);
            }

            var problem =
                name == "" ? "it has no model name"
                : builtIn.Any(model => model.Info.Id.Equals(name, StringComparison.OrdinalIgnoreCase)) ? "a built-in model has this name"
                : Fields.All.Any(field => field.Name == name) ? "this names a quantity, but each column besides dataset and row is a model"
                : targets.Exists(target => target.Column == column && target.Quantity == quantity) ? "another column gives the same"
                : null;
            targets.Add(
                problem is null
                    ? (cell, column, quantity, onBeam)
                    : throw new InputException(
                        $"{source.Name}, column {cell + 1} ({Words.Quote(header)}): {problem}. Remove it, or name it as in my-cfd or lcp_lm.my-cfd."
                    )
            );
        }

        return targets.Count > 0
            ? targets
            : throw source.Error("there is no column of predictions. Add one for each model, after dataset and row.");
    }
}
