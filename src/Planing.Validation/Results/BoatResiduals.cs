using Planing.Validation.Boats;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>One balance beside its measurement.</summary>
internal sealed record BoatResidual(BoatRow Row, double Measured, double Predicted);

/// <summary>The errors of one theory in one quantity, row by row, thinned if they are many.</summary>
internal sealed record BoatResiduals(ModelInfo Model, Quantity Quantity, IReadOnlyList<BoatResidual> Rows, string Note)
{
    /// <summary>For users' own predictions, and the theories that may be recommended in some regime.</summary>
    public static List<BoatResiduals> All(ScoredBoats boats, IReadOnlyList<BoatRegime> regimes)
    {
        var barred = regimes
            .SelectMany(regime => regime.Ranking.Records)
            .GroupBy(record => record.Column)
            .Where(records => records.All(record => record.Objection == MissedBuoyancy.Objection));
        var (sample, note) = Thinning.Thin([.. Enumerable.Range(0, boats.Rows.Length)]);
        List<BoatResiduals> all = [];
        foreach (var column in boats.Columns.Where(column => !column.HasSpray).Except(barred.Select(records => records.Key)))
        {
            foreach (var quantity in Quantities.FreeRunning)
            {
                var rows = sample
                    .Where(index => column.Answers(quantity, index) && !double.IsNaN(boats.Rows[index].Value(quantity)))
                    .Select(index => new BoatResidual(boats.Rows[index], boats.Rows[index].Value(quantity), column[quantity, index]!.Value));
                all.Add(new(column.Info, quantity, [.. rows], note));
            }
        }

        return all.FindAll(residuals => residuals.Rows.Count > 0);
    }
}
