using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Verification;

namespace Planing.Validation.Reporting.Pages;

internal static class VerificationPage
{
    private static readonly string[] Headers = ["Source", "Value", "Printed", "Ours", "Tolerance"];

    public static Page Of(IReadOnlyList<PrintedValue> values, ShufordRows shuford)
    {
        var agreeing = values.Where(value => value.Agrees).ToList();
        var differing = values.Where(value => !value.Agrees).ToList();
        var page = new Page(ReportPaths.Verification)
            .Add($"# Verification")
            .Back()
            .Add(
                $"Did we code the equations that the sources print? Each figure or limit that they state stands beside ours, which is computed for this report. Of {values.Count}, {agreeing.Count} agree and {differing.Count} do not. A tolerance comes from the source: its last digit, its chart or its own words. Where Shuford says only \"approximately\", or that there is no change, we allow 2 percentage points, which is our own figure. Whether the equations match the tank is another question, which the rest of the report answers."
            )
            .Add($"## Shortfalls")
            .Table([.. Headers, "Why it stands"], differing.Select(ShortfallCells))
            .Add($"## Agreements")
            .Table(Headers, agreeing.Select(Cells));
        Lengths(page, shuford);
        NegativeFriction(page, shuford);
        return page;
    }

    private static void Lengths(Page page, ShufordRows shuford)
    {
        var (ours, theirs) = (shuford.OurLengthErrors, shuford.SavitskyBrownLengthErrors);
        page.Add($"## Keel less chine length")
            .Add(
                $"A V bottom is wet farther forward at the keel than at the chine. Where the two lengths were not measured, we put them tan β/(π·tan τ) beams apart. On Shuford's {ours.Count} runs that give both, that errs by {ours.Rms.Fixed(2)} beams RMS. Savitsky and Brown's (1976) formula, (0.57 + β°/1000)·(tan β/(2·tan τ) − β°/167), errs by {theirs.Rms.Fixed(2)}, but it was fitted to these runs among others, so that score is in-sample. None of them is at the low trim of a boat."
            )
            .Show(LengthChart(shuford))
            .Table(
                ["Dead rise", "Trim", "Runs", "Measured mean, in beams", "Ours", "Error", "Savitsky and Brown", "Error"],
                shuford.Lengths.Select(series => new object?[]
                {
                    $"{series.Deadrise.Digits()}°",
                    $"{series.Trim.Digits()}°",
                    series.Measured.Count,
                    series.Mean.Fixed(3),
                    series.Ours.Fixed(3),
                    series.OursError.SignedPercent(),
                    series.SavitskyBrown.Fixed(3),
                    series.SavitskyBrownError.SignedPercent(),
                })
            )
            .Add(
                $"**What depends on ours.** Too long a difference calls the chines dry, and a boat's bow wet, too soon. It also enters the buoyancy of a V, and so the limit of pure planing and `shuford-buoyant`, and the lift of `brown` and `schnitzer` on a V. A fixed-trim row's own lengths replace it in these. The strip theories, `zarnick` and `zarnick-garme`, always take it."
            );
    }

    private static Chart LengthChart(ShufordRows shuford)
    {
        List<Layer> layers = [];
        foreach (var (style, section) in shuford.Lengths.GroupBy(series => series.Deadrise).Index())
        {
            var curve = shuford.LengthCurves.Where(at => at.Deadrise == section.Key).ToList();
            var runs = section.SelectMany(series => series.Measured, (series, length) => new XY(series.Trim, length));
            layers.Add(new Curve(null, curve.ConvertAll(at => new XY(at.Trim, at.Ours)), style));
            layers.Add(new Curve(null, curve.ConvertAll(at => new XY(at.Trim, at.SavitskyBrown)), style, Dash.Dashed));
            layers.Add(new Markers($"measured, β = {section.Key.Digits()}°", [.. runs], style));
        }

        layers.Add(new Curve("ours", [], Palette.Neutral));
        layers.Add(new Curve("Savitsky and Brown", [], Palette.Neutral, Dash.Dashed));
        return new(ReportPaths.Plot("keel-less-chine"), "Keel less chine length on Shuford's V bottoms", PointCharts.TrimAxis, "(lk − lc)/b", layers);
    }

    private static void NegativeFriction(Page page, ShufordRows shuford) =>
        page.Add($"## Friction that seems negative")
            .Add(
                $"Shuford finds that on short bottoms at high trim the drag can be less than CL·tan τ, and puts that down to spray that runs forward along the bottom. It is so on {shuford.NegativeFrictions.Count} of his {shuford.FrictionRows} rows that give both forces. Their mean lm/b is {shuford.MeanLengthWhereNegative.Fixed(1)}, and that of all is {shuford.MeanLength.Fixed(1)}. The friction is a small difference of two large forces, and on {shuford.NegativeBeyondDoubt} of them it exceeds two standard uncertainties (2σ) of the drag. In shuford-1b at 18° he also finds the drag lower than with the wind screen, by more than the air can explain. No theory here gives a negative friction, and the rows are scored as they are."
            )
            .Table(
                ["Dataset", "Row", "Trim", "lm/b", "CD − CL·tan τ", "Share of the drag", "2σ of the drag"],
                shuford.NegativeFrictions.Select(friction => new object?[]
                {
                    friction.Row.Dataset.Id,
                    friction.Row.Row,
                    friction.Row.Condition.Trim,
                    friction.Row.Condition.LengthBeam.Fixed(2),
                    friction.Coefficient.Fixed(5),
                    friction.ShareOfDrag.SignedPercent(),
                    friction.Doubt.Percent(),
                })
            );

    private static object?[] Cells(PrintedValue value) =>
        [value.Source, value.What, value.Printed.Digits(6), value.Ours.Digits(6), value.Tolerance.Digits()];

    private static object?[] ShortfallCells(PrintedValue value) => [.. Cells(value), value.Shortfall ?? (object)Markup.Of($"**Not explained**")];
}
