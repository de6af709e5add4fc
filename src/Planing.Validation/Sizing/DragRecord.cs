using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;

namespace Planing.Validation.Sizing;

/// <summary>How the drag equation that sizing uses fares at the low trims of boats: against a tank, and against Clement.</summary>
/// <param name="Rows">The pure-planing runs of Chambliss and Boyd that give a drag.</param>
/// <param name="LowestTrim">Of those, in degrees.</param>
/// <param name="HighestTrim">Likewise.</param>
/// <param name="Bias">The mean of predicted/measured − 1 on them.</param>
/// <param name="ClementsOptimum">Our best surface for his example.</param>
/// <param name="ClementsConventional">His conventional boat, by our equation.</param>
internal sealed record DragRecord(
    int Rows,
    double LowestTrim,
    double HighestTrim,
    double Bias,
    LiftingSurface ClementsOptimum,
    LiftingSurface ClementsConventional
)
{
    public static DragRecord Measure()
    {
        var rows = Array.FindAll(Screen.Run(Bundle.Load("chambliss-boyd-20")), row => row.Status == Status.Pure && row.Has(Quantity.Drag));
        return new(
            rows.Length,
            rows.Min(row => row.TrimDeg),
            rows.Max(row => row.TrimDeg),
            rows.Average(row => Shuford.Evaluate(row.Condition)!.Value.Drag!.Value / row.Measured.Drag - 1),
            LiftingSurface.Size(Duty.Clements, aspectRatio: 2, lift: null),
            LiftingSurface.Size(Duty.Clements, aspectRatio: 0.5, lift: 0.02)
        );
    }
}
