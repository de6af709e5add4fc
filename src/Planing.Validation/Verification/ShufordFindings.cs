using Planing.Validation.Datasets;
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
                    "The tables show less loss than his text does, at both radii. Ours is the mean over all trims, against the sharp plastic plate; he does not say how he took his.",
            },
            Rounding("shuford-1e", "smaller", Quantity.CenterOfPressure, 0),
            Rounding("shuford-1f", "larger", Quantity.CenterOfPressure, 0),
            .. Speed(),
        ];

    private static PrintedValue Rounding(string id, string radius, Quantity quantity, double printed)
    {
        var what = $"{quantity.Title()} with chines rounded to the {radius} radius, change from sharp in %";
        return new(Source, what, printed, Changes(Rows("shuford-1d"), Rows(id), quantity).Average(), Approximately);
    }

    private static IEnumerable<PrintedValue> Speed()
    {
        var tables = BrassModels.Select(id => Rows(id).ToLookup(row => row.Condition.SpeedCoefficient > BetweenSpeeds)).ToList();
        foreach (var quantity in new[] { Quantity.Lift, Quantity.CenterOfPressure, Quantity.Drag })
        {
            var changes = tables.SelectMany(fast => Changes(fast[true], fast[false].Where(row => row.TrimDeg == 24), quantity));
            var what = $"{quantity.Title()} at 24° and 30 ft/s, change from 60 ft/s in %, over the three brass models";
            yield return new(Source, what, 0, changes.Average(), Approximately);
        }
    }

    private static List<Point> Rows(string id) => [.. Screen.Run(Bundle.Load(id)).Where(row => row.IsScored)];

    /// <summary>In %, for each row that lies between two reference rows of its trim.</summary>
    private static IEnumerable<double> Changes(IEnumerable<Point> reference, IEnumerable<Point> rows, Quantity quantity)
    {
        foreach (var row in rows.Where(row => row.Has(quantity)))
        {
            var series = reference.Where(other => other.TrimDeg == row.TrimDeg && other.Has(quantity)).ToList();
            var shorter = series.Where(other => Length(other) <= Length(row)).MaxBy(Length);
            var longer = series.Where(other => Length(other) > Length(row)).MinBy(Length);
            if (shorter is null || longer is null)
            {
                continue;
            }

            // A force on beam, or a lever in beams, is nearly straight in the wetted length; a coefficient on area is not.
            double OnBeam(Point point) => point.Measured[quantity] * Length(point);
            var share = (Length(row) - Length(shorter)) / (Length(longer) - Length(shorter));
            yield return 100 * (OnBeam(row) / double.Lerp(OnBeam(shorter), OnBeam(longer), share) - 1);
        }
    }

    private static double Length(Point point) => point.Condition.LengthBeam;
}
