using Planing.Validation.Datasets;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Verification;

/// <summary>A run's friction as Shuford takes it: the drag that the tilt of the lift does not account for.</summary>
internal sealed record ApparentFriction(Point Row)
{
    /// <summary>CD − CL·tan τ.</summary>
    public double Coefficient => Row.Measured.Drag - Row.Measured.Lift * Math.Tan(Row.Condition.Trim.Radians);

    public double ShareOfDrag => Coefficient / Row.Measured.Drag;

    /// <summary>Two standard uncertainties of the drag, as a share of it.</summary>
    public double Doubt => 2 * Row.Uncertainty.Drag;
}

/// <summary>Those of Shuford's findings that are tables and not single figures, from the bundled copies of his rows.</summary>
internal sealed class ShufordRows
{
    /// <summary>The formulas are drawn at each whole degree between these, a little beyond his trims.</summary>
    private const int LowestTrim = 10,
        HighestTrim = 36;

    public ShufordRows()
    {
        var rows = Bundle.Ids.Where(id => id.StartsWith("shuford-", StringComparison.Ordinal)).SelectMany(Of).ToList();

        Lengths = KeelLessChine.Of(rows);
        LengthCurves =
        [
            .. from deadrise in Lengths.Select(series => series.Deadrise).Distinct()
            from trim in Enumerable.Range(LowestTrim, HighestTrim - LowestTrim + 1)
            select new KeelLessChine(deadrise, trim, []),
        ];
        OurLengthErrors = Errors(series => series.Ours);
        SavitskyBrownLengthErrors = Errors(series => series.SavitskyBrown);

        var frictions = rows.Where(row => row.Has(Quantity.Lift) && row.Has(Quantity.Drag)).Select(row => new ApparentFriction(row)).ToList();
        NegativeFrictions = frictions.FindAll(friction => friction.Coefficient < 0);
        NegativeBeyondDoubt = NegativeFrictions.Count(friction => -friction.ShareOfDrag > friction.Doubt);
        FrictionRows = frictions.Count;
        MeanLength = frictions.Average(friction => friction.Row.Condition.LengthBeam);
        MeanLengthWhereNegative = NegativeFrictions.Average(friction => friction.Row.Condition.LengthBeam);
    }

    public IReadOnlyList<KeelLessChine> Lengths { get; }

    public IReadOnlyList<KeelLessChine> LengthCurves { get; }

    /// <summary>Formula less measurement, in beams.</summary>
    public SeriesSum OurLengthErrors { get; }

    public SeriesSum SavitskyBrownLengthErrors { get; }

    public IReadOnlyList<ApparentFriction> NegativeFrictions { get; }

    public int NegativeBeyondDoubt { get; }

    /// <summary>How many rows give both lift and drag.</summary>
    public int FrictionRows { get; }

    /// <summary>Of those rows, in beams.</summary>
    public double MeanLength { get; }

    public double MeanLengthWhereNegative { get; }

    /// <summary>The scored rows of one table.</summary>
    public static List<Point> Of(string id) => [.. Screen.Run(Bundle.Load(id)).Where(row => row.IsScored)];

    private SeriesSum Errors(Func<KeelLessChine, double> formula) =>
        SeriesSum.Of(Lengths.SelectMany(series => series.Measured, (series, measured) => formula(series) - measured));
}
