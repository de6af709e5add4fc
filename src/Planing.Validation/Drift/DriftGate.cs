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

    private void CompareGrid(ResultTable today, Baseline baseline, HashSet<string> settledModels)
    {
        foreach (var line in baseline.Join(today))
        {
            var (model, condition) = (line.Key[0], line.Key[1]);
            if (settledModels.Contains(model))
            {
                continue;
            }

            foreach (var cell in _log.Compare(line.Values))
            {
                _log.Note(ChangeKind.ModelChanged, model, cell with { Where = $"grid: {condition}" });
            }
        }
    }

    private void CompareScores(ResultTable today, Baseline baseline, bool explained)
    {
        foreach (var (key, values, unpaired) in baseline.Join(today))
        {
            if (unpaired is { } remark)
            {
                if (!explained)
                {
                    _log.Note(ChangeKind.ScoreChanged, today.Path, remark);
                }

                continue;
            }

            // A score is a ratio less one, so the tolerance is on the ratio: a bias near zero has no digits to keep.
            foreach (var cell in _log.Compare(values, offset: 1))
            {
                if (today.Path == ReportPaths.Scores && cell is { Column: "rms", Was: { } was, Now: { } now })
                {
                    _accuracy.Add(new(Dataset: key[0], Status: key[1], Quantity: key[2], Model: key[3], was, now));
                }

                if (!explained)
                {
                    _log.Note(ChangeKind.ScoreChanged, key[3], cell);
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

        foreach (var (key, values, unpaired) in baseline.Join(today))
        {
            var subject = key[0];
            if (isExplained(subject))
            {
                continue;
            }

            var differences = unpaired is { } remark ? [remark] : _log.Compare(values);
            foreach (var cell in differences)
            {
                _log.Note(kind, subject, cell);
            }
        }
    }
}
