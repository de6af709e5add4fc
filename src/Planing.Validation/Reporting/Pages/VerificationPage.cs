using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Verification;

namespace Planing.Validation.Reporting.Pages;

internal static class VerificationPage
{
    private const string Purpose =
        "This page checks that we coded the equations as their sources print them. Whether those equations match the tank is another question, "
        + "which the rest of the report answers. Each figure or limit that a source states is shown beside our own, computed for this report.";

    private const string OnTolerances =
        "Each tolerance comes from the source: from its last digit, its chart or its own words. Where Shuford says only \"approximately\", "
        + "or that there is no change, we allow 2 percentage points, which is our own figure.";

    private const string OnLengths =
        "A V bottom is wet farther forward at the keel than at the chine. Where the two lengths were not measured, "
        + "we take the keel to be longer by tan β/(π·tan τ) beams.";

    private const string TheirFormula = "The formula of Savitsky and Brown (1976), (0.57 + β°/1000)·(tan β/(2·tan τ) − β°/167),";

    private const string TheirFormulaIsInSample =
        "It was fitted to these runs among others, so that score is in-sample. None of the runs is at the low trim of a boat.";

    private const string WhatDependsOnIt =
        "If the difference is too long, the chines are called dry too soon, and a boat's bow is called wet too soon. The difference also enters "
        + "the buoyancy of a V, and so the limit of pure planing and the theory shuford-buoyant. The theories brown and schnitzer use it for the lift of a V. "
        + "In all of these, a fixed-trim run's own measured lengths replace the formula. The strip theories, zarnick and zarnick-garme, always use the formula.";

    private const string OnNegativeFriction =
        "Shuford finds that on short bottoms at high trim the drag can be less than the pressure drag, CL·tan τ, as if friction were negative. "
        + "He puts that down to spray that runs forward along the bottom.";

    private const string NegativeFrictionIsKept =
        "In shuford-1b at 18°, he also finds less drag than with the wind screen, by more than the air can explain. "
        + "No theory here gives a negative friction, and these runs are scored as they are.";

    private static readonly string[] Headers = ["Source", "Value", "Printed", "Ours", "Tolerance"];

    public static Page Of(IReadOnlyList<PrintedValue> values, ShufordRows shuford)
    {
        var agreeing = values.Where(value => value.Agrees).ToList();
        var differing = values.Where(value => !value.Agrees).ToList();
        var page = new Page(ReportPaths.Verification)
            .Add($"# Verification")
            .Back()
            .Add($"{Purpose} Of {values.Count} figures, {agreeing.Count} agree and {differing.Count} do not.")
            .Add($"{OnTolerances}")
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
            .Add($"{OnLengths} On Shuford's {ours.Count} runs that give both lengths, our formula errs by {ours.Rms.Fixed(2)} beams RMS.")
            .Add($"{TheirFormula} errs by {theirs.Rms.Fixed(2)} beams. {TheirFormulaIsInSample}")
            .Show(LengthChart(shuford))
            .Table(
                ["Dead rise", "Trim", "Runs", "Measured mean, in beams", "Our formula", "Its error", "Savitsky and Brown's formula", "Its error"],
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
            .Add($"**What depends on our formula.** {WhatDependsOnIt}");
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
            .Add($"{OnNegativeFriction} {HowOftenNegative(shuford)}")
            .Add($"{NegativeFrictionIsKept}")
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

    private static string HowOftenNegative(ShufordRows shuford) =>
        $"It happens on {shuford.NegativeFrictions.Count} of his {shuford.FrictionRows} runs that give both forces. Their mean wetted length is "
        + $"{shuford.MeanLengthWhereNegative.Fixed(1)} beams, against {shuford.MeanLength.Fixed(1)} for all runs. The friction is a small difference of two "
        + $"large forces, but on {shuford.NegativeBeyondDoubt} of these runs it exceeds two standard uncertainties (2σ) of the drag.";

    private static object?[] Cells(PrintedValue value) =>
        [value.Source, value.What, value.Printed.Digits(6), value.Ours.Digits(6), value.Tolerance.Digits()];

    private static object?[] ShortfallCells(PrintedValue value) => [.. Cells(value), value.Shortfall ?? (object)Markup.Of($"**Not explained**")];
}
