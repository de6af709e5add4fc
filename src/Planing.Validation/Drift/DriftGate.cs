using System.Globalization;
using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>Compares a run with a stored report, number by number, and puts each difference down to its cause.</summary>
internal sealed class DriftGate(double tolerance, CancellationToken cancellation = default)
{
    public const double DefaultTolerance = 1e-5;

    private static readonly string[] Measured = [.. Quantities.All.Select(Quantities.Column), .. BoatCells.Measured];

    private readonly Dictionary<(ChangeKind, string Subject, string Column), Change> _changes = [];
    private readonly List<AccuracyChange> _accuracy = [];
    private readonly List<string> _skipped = [];
    private long _compared;

    /// <summary>One column of a pair of lines.</summary>
    private readonly record struct Cell(string Where, string Column, string Before, string After);

    public DriftFindings Compare(RunResults results, Baseline baseline, IReadOnlyList<Budget> budgets)
    {
        var run = results.Run;
        var settledModels = ComparePoints(results.Points.AsTable(), baseline);
        CompareGrid(results.Table(ReportPaths.Grid), baseline, settledModels);
        foreach (var (model, where) in run.Columns.Concat(run.Boats.Columns).SelectMany(column => column.GivenAsNaN.Select(where => (column.Info.Id, where))))
        {
            Note(ChangeKind.NotANumber, model, new($"{where} is NaN", "", "", ""));
        }

        // What follows from the points is a finding of its own only when nothing else explains it.
        var explained = _changes.Count > 0;
        var changedData = _changes.Values.Where(change => change.Kind != ChangeKind.ModelChanged).Select(change => CsvOutput.Unguarded(change.Subject)).ToHashSet();
        CompareScores(results.Table(ReportPaths.Scores), baseline, explained);
        CompareScores(results.Table(ReportPaths.Sections), baseline, explained);
        CompareIfKept(results.Table(ReportPaths.Experiments), baseline, ChangeKind.ScoreChanged, _ => explained);
        CompareIfKept(results.Table(ReportPaths.BoatTrials), baseline, ChangeKind.AdviceChanged, _ => explained);
        CompareIfKept(results.Table(ReportPaths.Fits), baseline, ChangeKind.FitChanged, dataset => changedData.Contains(CsvOutput.Unguarded(dataset)));
        CompareIfKept(results.Table(ReportPaths.Trials), baseline, ChangeKind.AdviceChanged, _ => explained);
        CompareIfKept(results.Table(ReportPaths.PrintedValues), baseline, ChangeKind.VerificationChanged, _ => false);

        var changes = _changes.Values.Concat(budgets.Select(budget => budget.Breach(run.Scores)).OfType<Change>());
        return new(
            [.. changes.OrderBy(change => change.Kind)],
            [.. _accuracy.OrderByDescending(change => Math.Abs(change.After - change.Before))],
            tolerance,
            _compared,
            budgets.Count
        )
        {
            Skipped = _skipped,
        };
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static bool IsNotANumber(Cell cell) =>
        Number(cell.Before) is { } before && !double.IsFinite(before) || Number(cell.After) is { } after && !double.IsFinite(after);

    /// <summary>The columns that both files have, as a way to cut a pair of lines into cells.</summary>
    private static Func<string, string[], string[], Cell[]> Columns(string[] stored, string[] today, Func<string, bool> wanted)
    {
        var shared = today
            .Index()
            .Where(name => wanted(name.Item))
            .Select(name => (Name: name.Item, Before: Array.IndexOf(stored, name.Item), After: name.Index))
            .Where(column => column.Before >= 0)
            .ToArray();
        return (key, before, after) =>
            Array.ConvertAll(shared, column => new Cell(key, column.Name, before[column.Before], after[column.After]));
    }

    /// <returns>The models that were added or removed.</returns>
    private HashSet<string> ComparePoints(ResultTable today, Baseline baseline)
    {
        static bool IsPrediction(string name) => name.Contains('.');
        static string ModelOf(string name) => name.Split('.', 2)[1];

        var (stored, lines) = baseline.Join(today);
        HashSet<string> settled = [];
        foreach (
            var (kind, names, others) in new[]
            {
                (ChangeKind.ModelAdded, today.Names, stored),
                (ChangeKind.ModelRemoved, stored, today.Names),
            }
        )
        {
            foreach (var name in names.Except(others).Where(IsPrediction))
            {
                var whole = !others.Where(IsPrediction).Any(other => ModelOf(other) == ModelOf(name));
                settled.UnionWith(whole ? [ModelOf(name)] : []);
                Note(
                    whole ? kind : ChangeKind.ModelChanged,
                    ModelOf(name),
                    new($"the column {name} is {(kind == ChangeKind.ModelAdded ? "new" : "gone")}", name.Split('.')[0], "", "")
                );
            }
        }

        var (inputs, measured) = (
            Columns(stored, today.Names, name => PointsTable.Inputs.Contains(name) || BoatCells.Inputs.Contains(name)),
            Columns(stored, today.Names, Measured.Contains)
        );
        var (statuses, predictions) = (Columns(stored, today.Names, name => name == "status"), Columns(stored, today.Names, IsPrediction));
        foreach (var (key, before, after) in lines)
        {
            cancellation.ThrowIfCancellationRequested();
            var (dataset, where) = (key[..key.LastIndexOf(' ')], key.Insert(key.LastIndexOf(' '), " row"));
            if (before is null || after is null)
            {
                Note(before is null ? ChangeKind.RowAdded : ChangeKind.RowRemoved, dataset, new(where, "", "", ""));
                continue;
            }

            var (condition, status) = (inputs(where, before, after), statuses(where, before, after)[0]);
            var conditionMoved = Array.FindAll(condition, cell => Check(ChangeKind.DataChanged, dataset, cell)).Length > 0;
            Array.ForEach(measured(where, before, after), cell => Check(ChangeKind.DataChanged, dataset, cell));
            var wasOrIsUnscored =
                Check(ChangeKind.ScreeningChanged, dataset, status) && (status.Before is "quarantined" or "displacement" || status.After is "quarantined" or "displacement");

            // A prediction that moves with its inputs says nothing about its model.
            foreach (
                var cell in predictions(where, before, after).Where(cell => !(conditionMoved || wasOrIsUnscored) || IsNotANumber(cell))
            )
            {
                Check(ChangeKind.ModelChanged, ModelOf(cell.Column), cell with { Column = cell.Column[..cell.Column.IndexOf('.')] });
            }
        }

        return settled;
    }

    private void CompareGrid(ResultTable today, Baseline baseline, HashSet<string> settledModels)
    {
        var (stored, lines) = baseline.Join(today);
        var values = Columns(stored, today.Names, today.IsValue);
        foreach (var (key, before, after) in lines)
        {
            var model = before?[Array.FindIndex(stored, name => name.Equals("model", StringComparison.OrdinalIgnoreCase))] ?? after![0];
            foreach (
                var cell in settledModels.Contains(model)
                    ? []
                    : values(
                        $"grid: {key[(model.Length + 1)..]}",
                        before ?? [.. stored.Select(_ => "")],
                        after ?? [.. today.Names.Select(_ => "")]
                    )
            )
            {
                Check(ChangeKind.ModelChanged, model, cell);
            }
        }
    }

    private void CompareScores(ResultTable today, Baseline baseline, bool explained)
    {
        var (stored, lines) = baseline.Join(today);
        var values = Columns(stored, today.Names, today.IsValue);
        foreach (var (key, before, after) in lines)
        {
            if (before is null || after is null)
            {
                if (!explained)
                {
                    Note(ChangeKind.ScoreChanged, today.Path, new($"{key} is {(before is null ? "new" : "gone")}", "", "", ""));
                }

                continue;
            }

            // A score is a ratio less one, so the tolerance is on the ratio: a bias near zero has no digits to keep.
            foreach (var cell in values(key, before, after).Where(cell => Differs(cell, offset: 1)))
            {
                if (
                    cell.Column == "rms"
                    && today.Path == ReportPaths.Scores
                    && (Number(cell.Before), Number(cell.After)) is ({ } was, { } now)
                )
                {
                    _accuracy.Add(new(after[0], after[1], after[2], after[3], was, now));
                }

                if (!explained)
                {
                    Note(IsNotANumber(cell) ? ChangeKind.NotANumber : ChangeKind.ScoreChanged, after[3], cell);
                }
            }
        }
    }

    /// <summary>A table that the first release did not write. Its first column is the subject of a change.</summary>
    private void CompareIfKept(ResultTable today, Baseline baseline, ChangeKind kind, Func<string, bool> isExplained)
    {
        if (!baseline.Lists(today.Path))
        {
            _skipped.Add(today.Path);
            return;
        }

        var (stored, lines) = baseline.Join(today);
        var values = Columns(stored, today.Names, today.IsValue);
        foreach (var (key, before, after) in lines)
        {
            var subject = after?[0] ?? before![Array.FindIndex(stored, name => name.Equals(today.Names[0], StringComparison.OrdinalIgnoreCase))];
            if (isExplained(subject))
            {
                continue;
            }

            if (before is null || after is null)
            {
                Note(kind, subject, new($"{key} is {(before is null ? "new" : "gone")}", "", "", ""));
                continue;
            }

            foreach (var cell in values(key, before, after))
            {
                Check(kind, subject, cell);
            }
        }
    }

    private bool Check(ChangeKind kind, string subject, Cell cell)
    {
        var differs = Differs(cell, offset: 0);
        if (differs)
        {
            Note(IsNotANumber(cell) ? ChangeKind.NotANumber : kind, subject, cell);
        }

        return differs;
    }

    private bool Differs(Cell cell, double offset)
    {
        _compared += cell is { Before: "", After: "" } ? 0 : 1;
        return (Number(cell.Before), Number(cell.After)) is ({ } before, { } after)
            ? !double.IsFinite(before - after)
                || Math.Abs(after - before) > tolerance * (offset + Math.Max(Math.Abs(before), Math.Abs(after)))
            : !cell.Before.Equals(cell.After, StringComparison.OrdinalIgnoreCase);
    }

    private void Note(ChangeKind kind, string subject, Cell cell)
    {
        var relative = Number(cell.After) / Number(cell.Before) - 1 is { } ratio && double.IsFinite(ratio) ? ratio : (double?)null;
        var change = new Change(kind, subject, cell.Column, cell.Where) { Before = cell.Before, After = cell.After, Relative = relative };
        _changes[(kind, subject, cell.Column)] = _changes.GetValueOrDefault((kind, subject, cell.Column)) is { } earlier
            ? (Math.Abs(relative ?? 0) > Math.Abs(earlier.Relative ?? 0) ? change : earlier) with
            {
                Count = earlier.Count + 1,
            }
            : change;
    }
}
