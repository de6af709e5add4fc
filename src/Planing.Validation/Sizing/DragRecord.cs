using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;

namespace Planing.Validation.Sizing;

/// <summary>How the drag equation that sizing uses fares at the low trims of boats: against a tank, and against Clement.</summary>
/// <param name="Rows">The pure-planing runs of Chambliss and Boyd that give a drag.</param>
/// <param name="LowestTrim">The lowest trim of those runs, in degrees.</param>
/// <param name="HighestTrim">Their highest trim, in degrees.</param>
/// <param name="Bias">The mean of predicted/measured − 1 on those runs.</param>
/// <param name="Smooth">Clement's boats, without an allowance.</param>
/// <param name="Rough">Clement's boats, with the usual allowance.</param>
internal sealed record DragRecord(int Rows, double LowestTrim, double HighestTrim, double Bias, ClementsBoats Smooth, ClementsBoats Rough)
{
    public static DragRecord Measure()
    {
        var rows = Array.FindAll(Screen.Run(Bundle.Load("chambliss-boyd-20")), row => row.Status == Status.Pure && row.Has(Quantity.Drag));
        return new(
            rows.Length,
            rows.Min(row => row.TrimDeg),
            rows.Max(row => row.TrimDeg),
            rows.Average(row => Shuford.Evaluate(row.Condition)!.Value.Drag!.Value / row.Measured.Drag - 1),
            ClementsBoats.With(allowance: 0),
            ClementsBoats.With(ClementsBoats.UsualAllowance)
        );
    }

    /// <summary>The lift-drag ratio if the drag were as far off as in the tank. The tank's model was smooth, so the allowance is not scaled.</summary>
    public double Corrected(LiftingSurface surface, double allowance)
    {
        var smoothDrag = surface.Lift / surface.LiftDragRatio - allowance;
        return surface.Lift / (smoothDrag / (1 + Bias) + allowance);
    }
}
