using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>How the intervals for a new hull do on an experiment that is left out of them.</summary>
/// <param name="Regime">Of the rows.</param>
/// <param name="Quantity">Trim or resistance.</param>
/// <param name="Model">Whose interval; <see cref="FirstChoice"/> for that of the theory that then leads.</param>
/// <param name="Experiment">The one that is held out.</param>
/// <param name="Rows">Its rows that measure the quantity.</param>
/// <param name="Given">Those that get an interval.</param>
/// <param name="Covered">Those that lie inside it.</param>
/// <param name="HalfWidth">In degrees for trim, and as a logarithm for resistance.</param>
internal sealed record HullTrial(Status Regime, Quantity Quantity, string Model, string Experiment, int Rows, int Given, int Covered, double? HalfWidth)
{
    public const string FirstChoice = "first choice";

    /// <summary>The theories are ranked again for each experiment, so a large run is thinned.</summary>
    private const int MostRows = 400;

    /// <summary>Every experiment is held out in turn. An interval is tried on all of its rows, near other evidence or not.</summary>
    public static List<HullTrial> Run(ScoredBoats boats)
    {
        var sample = Thinning.Thin([.. Enumerable.Range(0, boats.Rows.Length)], MostRows).Kept;
        var evidence = new BoatEvidence(boats.Rows, boats.Columns, sample);
        var columns = boats.Columns.Where(column => column.Model is not null).ToList();
        List<HullTrial> trials = [];
        foreach (var hidden in sample.GroupBy(index => (boats.Rows[index].Status, boats.Rows[index].Series.Experiment)))
        {
            var rest = evidence.Where(row => row.Series.Experiment != hidden.Key.Experiment);
            var leading = rest.Overall.Records is [var first, ..] ? first.Column : null;
            foreach (var quantity in BoatEvidence.Judged)
            {
                var measured = hidden.Where(index => !double.IsNaN(boats.Rows[index].Value(quantity))).ToList();
                var untried = new HullTrial(hidden.Key.Status, quantity, FirstChoice, hidden.Key.Experiment, measured.Count, 0, 0, null);
                HullTrial Try(PredictionColumn column)
                {
                    var bySpray = columns.Where(other => other.Model == column.Model).ToDictionary(other => other.HasSpray);
                    var rows = measured.Select(index => (boats.Rows[index], bySpray[false][quantity, index], bySpray[true][quantity, index]));
                    return untried.On(rows, rest.ErrorOf(column.Model!, quantity));
                }

                trials.Add(leading is null ? untried : Try(leading));
                trials.AddRange(columns.Select(column => Try(column) with { Model = column.Info.Id }));
            }
        }

        return [.. trials.Where(trial => trial.Rows > 0).OrderBy(trial => trial.Regime).ThenBy(trial => trial.Quantity)];
    }

    private HullTrial On(IEnumerable<(BoatRow Row, double? WithoutSpray, double? WithSpray)> rows, HullError error)
    {
        var (given, covered) = (0, 0);
        foreach (var (row, withoutSpray, withSpray) in rows)
        {
            if (withoutSpray is not null && withSpray is not null && error.Around(row.Case.Cv, withoutSpray.Value, withSpray.Value) is { } interval)
            {
                given++;
                covered += interval.Contains(row.Value(Quantity)) ? 1 : 0;
            }
        }

        return this with { Given = given, Covered = covered, HalfWidth = error.In(Regime)?.Limits.HalfWidth };
    }
}
