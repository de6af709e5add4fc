using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>A theory that ignores buoyancy is scored everywhere, but never put first where buoyancy matters.</summary>
internal static class MissedBuoyancy
{
    public const string Objection = "it ignores buoyancy, which matters here";

    /// <summary>Whether the column's theory ignores buoyancy on rows where it matters. The rows must all have one status.</summary>
    public static bool On(IMeasuredRow[] rows, IEnumerable<int> indexes, PredictionColumn column)
    {
        if (column.Model is not { } model)
        {
            return false;
        }

        foreach (var index in indexes)
        {
            if (rows[index].Status is Status.Pure or Status.Airfoil or Status.Submerged)
            {
                return false;
            }

            // One row on which buoyancy matters shows whether the model knows of it.
            if (ConditionOf(rows[index], column, index) is { } condition && condition.BuoyancyMatters() && model.Predict(condition) is not null)
            {
                return model.MissesBuoyancy(condition, Quantity.Lift);
            }
        }

        return false;
    }

    private static Condition? ConditionOf(IMeasuredRow row, PredictionColumn column, int index) =>
        row switch
        {
            Point point => point.Condition,
            BoatRow boat when column[Quantity.Trim, index] is { } trim =>
                boat.Case.At(Angle.FromDegrees(trim), column[Quantity.WettedLength, index]!.Value),
            _ => null,
        };
}
