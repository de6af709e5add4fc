using System.Globalization;
using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>Compares points.csv one line at a time. It may have millions of lines, so a number is formatted only if it seems to differ.</summary>
internal sealed class PointsDrift
{
    /// <summary>
    /// Every other column is compared. The dataset and the row identify the line. The reason puts the status into words, which a
    /// release may improve. The list in no_balance grows with each new model, and scores.csv counts the same failures.
    /// </summary>
    private static readonly string[] NotCompared = ["dataset", "row", "reason", "no_balance"];

    private readonly StoredTable _stored;
    private readonly ChangeLog _log;
    private readonly Column[] _columns;
    private readonly PointsTable.Cursor _cursor;

    // The cells of the present line that seem to differ, and the index of the next cell that the cursor will give.
    private readonly List<(Column Column, string After)> _suspects = [];
    private int _next;

    private enum Role
    {
        None,
        Input,
        Measurement,
        Status,
        Prediction,
    }

    /// <summary>One of today's columns.</summary>
    /// <param name="Role">What the column holds, or None if it is not compared.</param>
    /// <param name="Stored">Its place in the stored table.</param>
    /// <param name="Name">Its name without a model's id, such as cl_area for cl_area.shuford.</param>
    /// <param name="Model">The model's id, if the column holds predictions.</param>
    private sealed record Column(Role Role, int Stored, string Name, string Model);

    private PointsDrift(PointsTable today, StoredTable stored, ChangeLog log)
    {
        (_stored, _log) = (stored, log);
        _columns = Array.ConvertAll(today.Names, ColumnOf);
        _cursor = new(today, CompareText, CompareNumber);
    }

    /// <summary>Records every difference in the log.</summary>
    /// <returns>The models that were added or removed.</returns>
    public static HashSet<string> Compare(PointsTable today, Baseline baseline, ChangeLog log, CancellationToken cancellation)
    {
        var table = today.AsTable();
        using var stored = baseline.Open(table);
        var drift = new PointsDrift(today, stored, log);
        var added = drift.NoteUnmatchedColumns(today.Names, stored.Names, ChangeKind.ModelAdded, "new");
        var removed = drift.NoteUnmatchedColumns(stored.Names, today.Names, ChangeKind.ModelRemoved, "gone");
        foreach (var (key, isStored, line) in baseline.Pair(stored, table))
        {
            cancellation.ThrowIfCancellationRequested();
            if (isStored && line is not null)
            {
                drift.CompareLine(key, line.Value);
            }
            else
            {
                var (dataset, where) = Place(key);
                log.Note(isStored ? ChangeKind.RowRemoved : ChangeKind.RowAdded, dataset, Cell.Remark(where));
            }
        }

        return [.. added, .. removed];
    }

    private static bool IsPrediction(string name) => name.Contains('.');

    private static string ModelOf(string name) => name.Split('.', 2)[^1];

    private static bool IsUnscored(string status) => status is "quarantined" or "displacement";

    /// <summary>A row's predictions change with its inputs, and they come or go when the row starts or stops being scored.</summary>
    private static bool ExplainsPredictions(Role role, Cell cell) =>
        role switch
        {
            Role.Input => true,
            Role.Status => IsUnscored(cell.Before) || IsUnscored(cell.After),
            _ => false,
        };

    /// <summary>The key "tank 3" is row 3 of the dataset tank.</summary>
    private static (string Dataset, string Where) Place(string key)
    {
        var space = key.LastIndexOf(' ');
        return (key[..space], key.Insert(space, " row"));
    }

    private Column ColumnOf(string name)
    {
        var stored = _stored.IndexOf(name);
        var role = name switch
        {
            _ when stored < 0 || NotCompared.Contains(name) => Role.None,
            _ when IsPrediction(name) => Role.Prediction,
            _ when PointsTable.Inputs.Contains(name) || BoatCells.Inputs.Contains(name) => Role.Input,
            "status" or "regime" => Role.Status,
            _ => Role.Measurement,
        };
        return new(role, stored, name.Split('.')[0], ModelOf(name));
    }

    /// <summary>Records the prediction columns that only one table has, and returns the models that only that table has.</summary>
    private List<string> NoteUnmatchedColumns(string[] names, string[] others, ChangeKind kind, string word)
    {
        var otherModels = others.Where(IsPrediction).Select(ModelOf).ToHashSet();
        List<string> unmatchedModels = [];
        foreach (var name in names.Except(others).Where(IsPrediction))
        {
            var model = ModelOf(name);
            var remark = Cell.Remark($"the column {name} is {word}", name.Split('.')[0]);
            if (otherModels.Contains(model))
            {
                // Both tables have the model, but it has gained or lost a quantity.
                _log.Note(ChangeKind.ModelChanged, model, remark);
            }
            else
            {
                _log.Note(kind, model, remark);
                unmatchedModels.Add(model);
            }
        }

        return unmatchedModels;
    }

    private void CompareLine(string key, int line)
    {
        _suspects.Clear();
        _next = 0;
        _cursor.Visit(line);
        if (_suspects.Count == 0)
        {
            return;
        }

        var (dataset, where) = Place(key);
        var moved = _suspects.ConvertAll(suspect =>
            (suspect.Column, Cell: new Cell(where, suspect.Column.Name, _stored.Text(suspect.Column.Stored), suspect.After))
        );

        // The baseline has seven digits, so today's value is compared again after the same rounding.
        moved.RemoveAll(entry => !_log.Differs(entry.Cell));

        var isExplained = moved.Exists(entry => ExplainsPredictions(entry.Column.Role, entry.Cell));
        foreach (var (column, cell) in moved)
        {
            if (column.Role != Role.Prediction)
            {
                _log.Note(column.Role == Role.Status ? ChangeKind.ScreeningChanged : ChangeKind.DataChanged, dataset, cell);
            }
            else if (!isExplained || cell.IsNotANumber)
            {
                _log.Note(ChangeKind.ModelChanged, column.Model, cell);
            }
        }
    }

    private void CompareText(string today)
    {
        var column = _columns[_next++];
        if (column.Role == Role.None || (today == "" && _stored[column.Stored].IsEmpty))
        {
            return;
        }

        _log.Compared++;
        if (_stored.Text(column.Stored) != today)
        {
            _suspects.Add((column, today));
        }
    }

    private void CompareNumber(double? today)
    {
        var column = _columns[_next++];
        if (column.Role == Role.None || (today is null && _stored[column.Stored].IsEmpty))
        {
            return;
        }

        _log.Compared++;
        var wasNumber = double.TryParse(_stored[column.Stored], NumberStyles.Float, CultureInfo.InvariantCulture, out var was);
        var agrees = wasNumber && today is { } now && _log.Agree(was, now);
        if (!agrees)
        {
            _suspects.Add((column, CsvOutput.Cell(today)));
        }
    }
}
