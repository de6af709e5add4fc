using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>Compares a run with a stored report, number by number, and puts each difference down to its cause.</summary>
internal sealed class DriftGate(double tolerance, CancellationToken cancellation = default)
{
    public const double DefaultTolerance = 1e-5;

    private readonly ChangeLog _log = new(tolerance);
    private readonly List<AccuracyChange> _accuracy = [];
    private readonly List<string> _skipped = [];

    public DriftFindings Compare(RunResults results, Baseline baseline, IReadOnlyList<Budget> budgets)
    {
        var run = results.Run;
        var settledModels = PointsDrift.Compare(results.Points, baseline, _log, cancellation);
        CompareGrid(results.Table(ReportPaths.Grid), baseline, settledModels);
        foreach (var (model, where) in run.Columns.Concat(run.Boats.Columns).SelectMany(column => column.GivenAsNaN.Select(where => (column.Info.Id, where))))
        {
            _log.Note(ChangeKind.NotANumber, model, Cell.Remark($"{where} is NaN"));
        }

        // What follows from the points is a finding of its own only when nothing else explains it.
        var explained = _log.Changes.Count > 0;
        var changedData = _log
            .Changes.Where(change => change.Kind != ChangeKind.ModelChanged)
            .Select(change => CsvOutput.Unguarded(change.Subject))
            .ToHashSet();
        CompareScores(results.Table(ReportPaths.Scores), baseline, explained);
        CompareScores(results.Table(ReportPaths.Sections), baseline, explained);
        CompareIfKept(results.Table(ReportPaths.Experiments), baseline, ChangeKind.ScoreChanged, _ => explained);
        CompareIfKept(results.Table(ReportPaths.BoatTrials), baseline, ChangeKind.AdviceChanged, _ => explained);
        CompareIfKept(results.Table(ReportPaths.AlignmentTrials), baseline, ChangeKind.AdviceChanged, _ => explained);
        CompareIfKept(results.Table(ReportPaths.Fits), baseline, ChangeKind.FitChanged, dataset => changedData.Contains(CsvOutput.Unguarded(dataset)));
        CompareIfKept(results.Table(ReportPaths.Trials), baseline, ChangeKind.AdviceChanged, _ => explained);
        CompareIfKept(results.Table(ReportPaths.PrintedValues), baseline, ChangeKind.VerificationChanged, _ => false);

        var changes = _log.Changes.Concat(budgets.Select(budget => budget.Breach(run.Scores)).OfType<Change>());
        return new(
            [.. changes.OrderBy(change => change.Kind)],
            [.. _accuracy.OrderByDescending(change => Math.Abs(change.After - change.Before))],
            tolerance,
            _log.Compared,
            budgets.Count
        )
        {
            Skipped = _skipped,
        };
    }

    /// <summary>The columns of values that both files have, as a way to cut a pair of lines into cells.</summary>
    private static Func<string, string[], string[], Cell[]> Columns(string[] stored, ResultTable today)
    {
        var shared = today
            .Names.Index()
            .Skip(today.KeyColumns)
            .Select(name => (Name: name.Item, Before: Array.IndexOf(stored, name.Item), After: name.Index))
            .Where(column => column.Before >= 0)
            .ToArray();
        return (key, before, after) =>
            Array.ConvertAll(shared, column => new Cell(key, column.Name, before[column.Before], after[column.After]));
    }

    private void CompareGrid(ResultTable today, Baseline baseline, HashSet<string> settledModels)
    {
        var (stored, lines) = baseline.Join(today);
        var values = Columns(stored, today);
        foreach (var (key, before, after) in lines)
        {
            var model = before?[Array.FindIndex(stored, name => name.Equals("model", StringComparison.OrdinalIgnoreCase))] ?? after![0];
            if (settledModels.Contains(model))
            {
                continue;
            }

            var cells = values($"grid: {key[(model.Length + 1)..]}", before ?? [.. stored.Select(_ => "")], after ?? [.. today.Names.Select(_ => "")]);
            foreach (var cell in _log.Compare(cells))
            {
                _log.Note(ChangeKind.ModelChanged, model, cell);
            }
        }
    }

    private void CompareScores(ResultTable today, Baseline baseline, bool explained)
    {
        var (stored, lines) = baseline.Join(today);
        var values = Columns(stored, today);
        foreach (var (key, before, after) in lines)
        {
            if (before is null || after is null)
            {
                if (!explained)
                {
                    _log.Note(ChangeKind.ScoreChanged, today.Path, Cell.Remark($"{key} is {(before is null ? "new" : "gone")}"));
                }

                continue;
            }

            // A score is a ratio less one, so the tolerance is on the ratio: a bias near zero has no digits to keep.
            foreach (var cell in _log.Compare(values(key, before, after), offset: 1))
            {
                if (today.Path == ReportPaths.Scores && cell is { Column: "rms", Was: { } was, Now: { } now })
                {
                    _accuracy.Add(new(after[0], after[1], after[2], after[3], was, now));
                }

                if (!explained)
                {
                    _log.Note(ChangeKind.ScoreChanged, after[3], cell);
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
        var values = Columns(stored, today);
        foreach (var (key, before, after) in lines)
        {
            var subject = after?[0] ?? before![Array.FindIndex(stored, name => name.Equals(today.Names[0], StringComparison.OrdinalIgnoreCase))];
            if (isExplained(subject))
            {
                continue;
            }

            if (before is null || after is null)
            {
                _log.Note(kind, subject, Cell.Remark($"{key} is {(before is null ? "new" : "gone")}"));
                continue;
            }

            foreach (var cell in _log.Compare(values(key, before, after)))
            {
                _log.Note(kind, subject, cell);
            }
        }
    }
}
