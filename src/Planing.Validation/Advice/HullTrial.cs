using MathNet.Numerics.Statistics;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>How the intervals for a new hull do on an experiment that they have not seen.</summary>
/// <param name="Regime">Of the rows.</param>
/// <param name="Quantity">Trim or resistance.</param>
/// <param name="Model">Whose interval; <see cref="FirstChoice"/> for that of whichever theory the adviser then puts first.</param>
/// <param name="Experiment">The one that is held out.</param>
/// <param name="Rows">Its rows that measure the quantity.</param>
/// <param name="Given">Those that get an interval.</param>
/// <param name="Covered">Those that lie inside it.</param>
/// <param name="HalfWidth">The median: in degrees for trim, and as a logarithm for resistance.</param>
internal sealed record HullTrial(Status Regime, Quantity Quantity, string Model, string Experiment, int Rows, int Given, int Covered, double? HalfWidth)
{
    public const string FirstChoice = "first choice";

    /// <summary>Each row is balanced again by every theory, so a large run is thinned.</summary>
    private const int MostRows = 400;

    private static readonly Quantity[] Tried = [Quantity.Trim, Quantity.Resistance];

    /// <summary>Every experiment is held out in turn. A theory's own interval is tried on all rows, near other evidence or not.</summary>
    public static List<HullTrial> Run(ScoredBoats boats)
    {
        var columns = boats.Columns.Where(column => column.Model is not null).ToList();
        var sample = Thinning.Thin([.. Enumerable.Range(0, boats.Rows.Length)], MostRows).Kept;
        var evidence = new BoatEvidence(boats.Rows, columns, sample);
        List<HullTrial> trials = [];
        foreach (var hidden in sample.GroupBy(index => (boats.Rows[index].Status, boats.Rows[index].Series.Experiment)))
        {
            var (regime, experiment) = hidden.Key;
            var rest = evidence.Without(experiment);
            var adviser = new BoatAdviser(rest, [.. rest.Columns.Select(column => column.Model!)]);
            var advice = hidden.ToDictionary(index => index, index => adviser.Advise(boats.Rows[index].Boat, boats.Rows[index].Speed));
            foreach (var quantity in Tried)
            {
                var rows = hidden.Where(index => !double.IsNaN(boats.Rows[index].Value(quantity))).ToList();
                HullTrial Try(string model, Func<int, (double? Predicted, HullSpread? Spread)> answer) =>
                    Of(
                        new(regime, quantity, model, experiment, rows.Count, 0, 0, null),
                        rows.Select(index => (boats.Rows[index].Value(quantity), answer(index)))
                    );

                trials.Add(Try(FirstChoice, index => First(advice[index], boats.Rows[index], quantity)));
                trials.AddRange(columns.Select(column => Try(column.Info.Id, index => (column[quantity, index], rest.Spread(column, regime, quantity)))));
            }
        }

        return [.. trials.Where(trial => trial.Rows > 0).OrderBy(trial => trial.Regime).ThenBy(trial => trial.Quantity)];
    }

    private static (double?, HullSpread?) First(BoatAdvice advice, BoatRow row, Quantity quantity)
    {
        if (advice.Models is not [{ Balance: var balance }, ..])
        {
            return (null, null);
        }

        return quantity == Quantity.Trim ? (balance.Trim.Degrees, advice.TrimSpread) : (balance.Resistance / row.Boat.Weight, advice.ResistanceSpread);
    }

    private static HullTrial Of(HullTrial trial, IEnumerable<(double Measured, (double? Predicted, HullSpread? Spread) Answer)> rows)
    {
        List<double> widths = [];
        var covered = 0;
        foreach (var (measured, answer) in rows)
        {
            if (answer is ({ } predicted, { } spread))
            {
                widths.Add(spread.HalfWidth);
                covered += spread.Around(trial.Quantity, predicted).Contains(measured) ? 1 : 0;
            }
        }

        return trial with { Given = widths.Count, Covered = covered, HalfWidth = widths.Count > 0 ? widths.Median() : null };
    }
}
