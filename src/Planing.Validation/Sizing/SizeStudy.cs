using Planing.Models.Theories;
using Planing.Validation.Advice;
using Planing.Validation.Screening;

namespace Planing.Validation.Sizing;

internal enum UnitSystem
{
    Si,
    Imperial,
}

/// <summary>A sized surface, the same duty at other aspect ratios, and what the data say about the design point.</summary>
internal sealed record SizeStudy(
    Duty Duty,
    double? Lift,
    UnitSystem System,
    LiftingSurface Design,
    LiftingSurface Optimum,
    IReadOnlyList<LiftingSurface> Best,
    IReadOnlyList<LiftingSurface> Sweep,
    Counsel Counsel
)
{
    private static readonly double[] AspectRatios = [0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4];

    public string LengthUnit => System == UnitSystem.Imperial ? "ft" : "m";

    public double Meter => System == UnitSystem.Imperial ? 1 / Units.Foot : 1;

    public string[] SweepHeaders => ["A", "CL", "Trim", "L/D", $"Area, {LengthUnit}²", $"Span, {LengthUnit}", "Status"];

    public static SizeStudy Of(Duty duty, double aspectRatio, double? lift, UnitSystem system, Adviser adviser)
    {
        List<LiftingSurface> Across(double? coefficient) =>
            [
                .. AspectRatios
                    .Append(aspectRatio)
                    .Distinct()
                    .Order()
                    .Select(ratio => LiftingSurface.TrySize(duty, ratio, coefficient))
                    .OfType<LiftingSurface>(),
            ];

        var design = LiftingSurface.Size(duty, aspectRatio, lift);
        return new(
            duty,
            lift,
            system,
            design,
            LiftingSurface.Size(duty, aspectRatio, null),
            Across(null),
            Across(lift),
            adviser.Advise([design.Condition])
        );
    }

    public IEnumerable<(string Name, string Value)> Describe() =>
        [
            ("Lift coefficient", $"{Design.Lift.Digits(3)}{(Lift is null ? ", for the best lift-drag ratio" : "")}"),
            ("Trim", $"{Design.Condition.Trim.Degrees.Fixed(2)}°"),
            ("Lift-drag ratio", Design.LiftDragRatio.Fixed(2)),
            ("Area", $"{(Design.Area * Meter * Meter).Digits()} {LengthUnit}²"),
            ("Span", Length(Design.Span)),
            ("Mean length", Length(Design.MeanLength)),
            ("Center of pressure", $"{Length(Design.Center)} ahead of the trailing edge (lcp/lm {Design.CenterRatio.Fixed(3)})"),
            ("Stagnation line", $"{Design.StagnationAngle.Degrees.Fixed(1)}° from the keel"),
            ("Speed coefficient", Design.Condition.SpeedCoefficient.Digits(3)),
            (
                "Water",
                System == UnitSystem.Imperial
                    ? $"{(Duty.Density / Units.SlugPerCubicFoot).Digits()} slug/ft³, {(Duty.Viscosity * Meter * Meter).Digits(3)} ft²/s"
                    : $"{Duty.Density.Digits()} kg/m³, {Duty.Viscosity.Digits(3)} m²/s"
            ),
        ];

    public IEnumerable<string> Remarks()
    {
        var example = LiftingSurface.Size(Duty.Clements, 2, null);
        yield return $"Adviser's verdict here: {Counsel.Verdict.Id()}. "
            + (
                Counsel.Verdict == Verdict.NoEvidence
                    ? $"No tank data lie near this point{(Counsel.Disagreement is { } spread ? $", and the {Counsel.Models.Count} models that cover it differ by {spread.Percent(0)}" : "")}."
                    : $"RMS error on {Words.Count(Counsel.Rows.Count, "row")} nearby: {Words.List(Counsel.Models.Where((model, place) => place == 0 || model.Model.Id == "shuford").Select(Record))}."
            );
        yield return Screen.Describe(Design.Condition);
        if (PurePlaning.ChinesAreDry(Design.Condition))
        {
            yield return $"Like Clement, this takes equation 20 as it stands. For dry chines Shuford suggests the lift at chine immersion, which is CL {Shuford.LiftAtChineImmersion(Design.Condition).Digits(3)} here.";
        }

        if (Lift is not null)
        {
            yield return $"The best lift-drag ratio at this aspect ratio is {Optimum.LiftDragRatio.Fixed(2)}, at CL {Optimum.Lift.Digits(3)}.";
        }

        yield return $"Drag is CD = Cf + CL·tan τ with Schoenherr's friction, and no spray, air or roughness. For Clement's example that puts the optimum at CL {example.Lift.Digits(3)} "
            + $"and L/D {example.LiftDragRatio.Fixed(1)}; his own, from an equation that he does not print, is CL 0.0575 and L/D 8.7.";
    }

    public IEnumerable<object?[]> SweepRows() =>
        Sweep.Select(surface =>
            new object?[]
            {
                surface.Condition.AspectRatio.Digits(),
                surface.Lift.Digits(3),
                $"{surface.Condition.Trim.Degrees.Fixed(2)}°",
                surface.LiftDragRatio.Fixed(2),
                (surface.Area * Meter * Meter).Digits(),
                (surface.Span * Meter).Digits(),
                Screen.Classify(surface.Condition).Status.Id(),
            }
        );

    private static string Record(Candidate model) => $"{model.Model.Id} {model.RmsWithBasis}";

    private string Length(double meters) => $"{(meters * Meter).Digits(3)} {LengthUnit}";
}
