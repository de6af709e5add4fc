using Planing.Validation.Screening;

namespace Planing.Validation.Verification;

/// <summary>What Shuford reads from his tables, read again from the bundled copies. No theory enters.</summary>
internal static class ShufordFindings
{
    private const string Source = "Shuford's tables";

    /// <summary>His "approximately", in percentage points: about the scatter of his runs.</summary>
    private const double Approximately = 2;

    /// <summary>His two speeds, 30 and 60 ft/s, are CV 9 and 18.</summary>
    private const double BetweenSpeeds = 13.5;

    private static readonly string[] BrassModels = ["shuford-1a", "shuford-2", "shuford-3"];

    public static IEnumerable<PrintedValue> All() =>
        [
            Rounding("shuford-1e", "smaller", Quantity.Lift, -5),
            Rounding("shuford-1f", "larger", Quantity.Lift, -9) with
            {
                Shortfall =
                    "The tables show less loss than his text does, at both radii. "
                    + "Ours is the mean over all trims, against the sharp plastic plate; he does not say how he took his.",
            },
            Rounding("shuford-1e", "smaller", Quantity.CenterOfPressure, 0),
            Rounding("shuford-1f", "larger", Quantity.CenterOfPressure, 0),
            LiftDragRatio("shuford-1e", "smaller"),
            LiftDragRatio("shuford-1f", "larger"),
            WindScreen("shuford-1b", "wind screen", Quantity.Lift),
            WindScreen("shuford-1b", "wind screen", Quantity.CenterOfPressure),
            WindScreen("shuford-1c", "wind screen or spray shield", Quantity.Lift),
            WindScreen("shuford-1c", "wind screen or spray shield", Quantity.CenterOfPressure) with
            {
                Shortfall = "It rests on four runs at one trim.",
            },
            .. Speed(),
        ];

    private static PrintedValue Rounding(string id, string radius, Quantity quantity, double printed)
    {
        var what = $"{quantity.Title()} with chines rounded to the {radius} radius, change from sharp in %";
        return new(Source, what, printed, Changes(ShufordRows.Of("shuford-1d"), ShufordRows.Of(id), quantity).Average(), Approximately);
    }

    private static PrintedValue LiftDragRatio(string id, string radius)
    {
        var sharp = ShufordRows.Of("shuford-1d").FindAll(row => row.Has(Quantity.Lift) && row.Has(Quantity.Drag));
        var ratios = ShufordRows.Of(id).Select(row => Ratio(sharp, row, Quantity.Lift) / Ratio(sharp, row, Quantity.Drag)).OfType<double>();
        var what = $"Lift-drag ratio with chines rounded to the {radius} radius, change from sharp in %";
        return new(Source, what, 0, 100 * (ratios.Average() - 1), Approximately);
    }

    private static PrintedValue WindScreen(string id, string removed, Quantity quantity)
    {
        var what = $"{quantity.Title()} with no {removed}, change in %";
        return new(Source, what, 0, Changes(ShufordRows.Of("shuford-1a"), ShufordRows.Of(id), quantity).Average(), Approximately);
    }

    private static IEnumerable<PrintedValue> Speed()
    {
        var tables = BrassModels.Select(id => ShufordRows.Of(id).ToLookup(row => row.Condition.SpeedCoefficient > BetweenSpeeds)).ToList();
        foreach (var quantity in new[] { Quantity.Lift, Quantity.CenterOfPressure, Quantity.Drag })
        {
            var changes = tables.SelectMany(fast => Changes(fast[true], fast[false].Where(row => row.TrimDeg == 24), quantity));
            var what = $"{quantity.Title()} at 24° and 30 ft/s, change from 60 ft/s in %, over the three brass models";
            yield return new(Source, what, 0, changes.Average(), Approximately);
        }
    }

    /// <summary>In %, for each row that lies between two reference rows of its trim.</summary>
    private static IEnumerable<double> Changes(IEnumerable<Point> reference, IEnumerable<Point> rows, Quantity quantity) =>
        rows.Select(row => 100 * (Ratio(reference, row, quantity) - 1)).OfType<double>();

    /// <summary>A row's value over that of the reference at its trim and length; null unless it lies between two of those rows.</summary>
    private static double? Ratio(IEnumerable<Point> reference, Point row, Quantity quantity)
    {
        var series = reference.Where(other => other.TrimDeg == row.TrimDeg && other.Has(quantity)).ToList();
        var shorter = series.Where(other => Length(other) <= Length(row)).MaxBy(Length);
        var longer = series.Where(other => Length(other) > Length(row)).MinBy(Length);
        if (!row.Has(quantity) || shorter is null || longer is null)
        {
            return null;
        }

        // A force on beam, or a lever in beams, is nearly straight in the wetted length; a coefficient on area is not.
        double OnBeam(Point point) => point.Measured[quantity] * Length(point);
        var share = (Length(row) - Length(shorter)) / (Length(longer) - Length(shorter));
        return OnBeam(row) / double.Lerp(OnBeam(shorter), OnBeam(longer), share);
    }

    private static double Length(Point point) => point.Condition.LengthBeam;
}
