using System.Globalization;
using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>Compares points.csv, a line at a time. It may have millions, so a cell becomes text only if it seems to differ.</summary>
internal sealed class PointsDrift
{
    private static readonly string[] Measured = [.. Quantities.All.Select(Quantities.Column), .. BoatCells.Measured];

    private readonly StoredTable _stored;
    private readonly ChangeLog _log;
    private readonly Column[] _columns;
    private readonly PointsTable.Cursor _cursor;

    // Of the present line.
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
    /// <param name="Role">None if it is not compared.</param>
    /// <param name="Stored">Its place in the stored table.</param>
    /// <param name="Name">Without a model's id.</param>
    /// <param name="Model">Whose prediction it is.</param>
    private sealed record Column(Role Role, int Stored, string Name, string Model);

    private PointsDrift(PointsTable today, StoredTable stored, ChangeLog log)
    {
        (_stored, _log) = (stored, log);
        _columns = Array.ConvertAll(today.Names, ColumnOf);
        _cursor = new(today, CompareText, CompareNumber);
    }

    /// <returns>The models that were added or removed.</returns>
    public static HashSet<string> Compare(PointsTable today, Baseline baseline, ChangeLog log, CancellationToken cancellation)
    {
        var table = today.AsTable();
        using var stored = baseline.Open(table);
        var drift = new PointsDrift(today, stored, log);
        var added = drift.NoteLoneColumns(today.Names, stored.Names, ChangeKind.ModelAdded, "new");
        var removed = drift.NoteLoneColumns(stored.Names, today.Names, ChangeKind.ModelRemoved, "gone");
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

    private static (string Dataset, string Where) Place(string key) => (key[..key.LastIndexOf(' ')], key.Insert(key.LastIndexOf(' '), " row"));

    private Column ColumnOf(string name)
    {
        var stored = _stored.IndexOf(name);
        var role = name switch
        {
            _ when stored < 0 => Role.None,
            _ when IsPrediction(name) => Role.Prediction,
            _ when PointsTable.Inputs.Contains(name) || BoatCells.Inputs.Contains(name) => Role.Input,
            _ when Measured.Contains(name) => Role.Measurement,
            "status" => Role.Status,
            _ => Role.None,
        };
        return new(role, stored, name.Split('.')[0], ModelOf(name));
    }

    /// <summary>Notes the predictions that only one side has, and returns the models of which the other side has none.</summary>
    private List<string> NoteLoneColumns(string[] names, string[] others, ChangeKind kind, string word)
    {
        var otherModels = others.Where(IsPrediction).Select(ModelOf).ToHashSet();
        List<string> whole = [];
        foreach (var name in names.Except(others).Where(IsPrediction))
        {
            var isWhole = !otherModels.Contains(ModelOf(name));
            _log.Note(isWhole ? kind : ChangeKind.ModelChanged, ModelOf(name), Cell.Remark($"the column {name} is {word}", name.Split('.')[0]));
            if (isWhole)
            {
                whole.Add(ModelOf(name));
            }
        }

        return whole;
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
        moved.RemoveAll(entry => !_log.Differs(entry.Cell));

        // A prediction that moves with its inputs says nothing about its model.
        var isExplained = moved.Exists(entry =>
            entry.Column.Role == Role.Input || (entry.Column.Role == Role.Status && (IsUnscored(entry.Cell.Before) || IsUnscored(entry.Cell.After)))
        );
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
        if (
            today is null
            || !double.TryParse(_stored[column.Stored], NumberStyles.Float, CultureInfo.InvariantCulture, out var was)
            || !_log.Agree(was, today.Value)
        )
        {
            _suspects.Add((column, CsvOutput.Cell(today)));
        }
    }
}
