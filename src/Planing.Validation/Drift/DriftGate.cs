using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>Compares a run with a stored report, number by number, and names the cause of each difference.</summary>
internal sealed class DriftGate(double tolerance, CancellationToken cancellation = default)
{
    public const double DefaultTolerance = 1e-5;

    private readonly ChangeLog _log = new(tolerance);
    private readonly List<AccuracyChange> _accuracy = [];
    private readonly List<string> _skipped = [];

    public DriftFindings Compare(RunResults results, Baseline baseline, IReadOnlyList<Budget> budgets)
    {
        var run = results.Run;
        var addedOrRemoved = PointsDrift.Compare(results.Points, baseline, _log, cancellation);
        CompareGrid(results.Table(ReportPaths.Grid), baseline, addedOrRemoved);
        foreach (var column in run.Columns.Concat(run.Boats.Columns))
        {
            foreach (var where in column.GivenAsNaN)
            {
                _log.Note(ChangeKind.NotANumber, column.Info.Id, Cell.Remark($"{where} is NaN"));
            }
        }

        // Scores and advice are computed from the rows and the predictions. If any of those changed, the gate has already failed,
        // and a list of every figure that changed with them would only hide the cause.
        var explained = _log.Changes.Count > 0;

        // A fit depends on the rows of its own dataset, and not on the models in the run.
        var changedDatasets = _log.Changes.Where(change => change.Kind != ChangeKind.ModelChanged).Select(change => change.Subject).ToHashSet();
        foreach (var table in results.Tables)
        {
            switch (table.Path)
            {
                case ReportPaths.Grid:
                    break;
                case ReportPaths.Scores or ReportPaths.Sections:
                    CompareScores(table, baseline, explained);
                    break;
                case ReportPaths.Fits:
                    CompareIfStored(table, baseline, ChangeKind.FitChanged, changedDatasets.Contains);
                    break;
                case ReportPaths.PrintedValues:
                    CompareIfStored(table, baseline, ChangeKind.VerificationChanged, _ => false);
                    break;
                case ReportPaths.Trials or ReportPaths.BoatTrials or ReportPaths.AlignmentTrials:
                    CompareIfStored(table, baseline, ChangeKind.AdviceChanged, _ => explained);
                    break;
                default:
                    CompareIfStored(table, baseline, ChangeKind.ScoreChanged, _ => explained);
                    break;
            }
        }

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

    /// <summary>The grid is a fixed set of conditions. It shows a change in a model even where no dataset has a row.</summary>
    private void CompareGrid(ResultTable today, Baseline baseline, HashSet<string> addedOrRemoved)
    {
        foreach (var line in baseline.Join(today))
        {
            var (model, condition) = (line.Key[0], line.Key[1]);
            if (addedOrRemoved.Contains(model))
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

            // An error is a ratio minus one, and the tolerance applies to the ratio. Otherwise a bias near zero would fail on rounding alone.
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

    /// <summary>Compares a table that an older baseline may lack. A change is listed under the first cell of its line.</summary>
    private void CompareIfStored(ResultTable today, Baseline baseline, ChangeKind kind, Func<string, bool> isExplained)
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
