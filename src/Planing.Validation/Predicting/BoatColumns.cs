using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Solves each model for the balance of every free-running row, without whisker spray and with it.</summary>
internal static class BoatColumns
{
    public const string SpraySuffix = "+spray";

    /// <summary>Only the models that give a center of pressure get columns.</summary>
    public static List<PredictionColumn> Run(IEnumerable<IModel> models, BoatRow[] rows, CancellationToken cancellation)
    {
        if (rows.Length == 0)
        {
            return [];
        }

        var plain = Solve([.. models.Select(model => new PredictionColumn(model.Info, model, rows.Length))], rows, cancellation);
        plain.RemoveAll(column => !column.Gives(Quantity.Trim) && !column.HasFailures && !GivesCenter(column.Model!));
        var withSpray = plain.ConvertAll(column =>
            new PredictionColumn(column.Info with { Id = column.Info.Id + SpraySuffix }, column.Model, rows.Length) { HasSpray = true }
        );
        return [.. plain, .. Solve(withSpray, rows, cancellation)];
    }

    private static bool GivesCenter(IModel model) => ModelGrid.Evaluate(model).Any(entry => entry.Prediction.CenterOfPressure is not null);

    private static List<PredictionColumn> Solve(List<PredictionColumn> columns, BoatRow[] rows, CancellationToken cancellation)
    {
        Chunks.For(columns.Count, index => Fill(columns[index], rows, cancellation), cancellation);
        return columns;
    }

    private static void Fill(PredictionColumn column, BoatRow[] rows, CancellationToken cancellation)
    {
        for (var index = 0; index < rows.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var boat = rows[index].Boat with { Spray = column.HasSpray };
            var balance = Balance.Solve(column.Model!, boat, rows[index].Speed);
            if (balance.IsBalanced)
            {
                column.Set(Quantity.Trim, index, balance.Trim.Degrees, balance.InRange);
                column.Set(Quantity.Resistance, index, balance.Resistance / boat.Weight, balance.InRange);
                column.Set(Quantity.WettedLength, index, balance.LengthBeam, balance.InRange);
            }
            else if (balance.Failure != BalanceFailure.NoAnswer)
            {
                column.SetFailed(index);
            }
        }
    }
}
