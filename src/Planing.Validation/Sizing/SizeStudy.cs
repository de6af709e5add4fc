using Planing.Validation.Advice;
using Planing.Validation.Boats;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Sizing;

/// <summary>A sized surface, the same duty at other aspect ratios, and what the data say about the design point.</summary>
/// <param name="Duty">The weight, speed, dead rise and water.</param>
/// <param name="Lift">The lift coefficient that was asked for; null to choose the one with the best lift-drag ratio.</param>
/// <param name="Design">The surface.</param>
/// <param name="WithStabilizer">The main surface when a stabilizer at the stern carries its share.</param>
/// <param name="Optimum">The surface with the best lift-drag ratio at the same aspect ratio.</param>
/// <param name="Best">The optimum at each aspect ratio.</param>
/// <param name="Sweep">The design at each aspect ratio.</param>
/// <param name="Drag">How far the drag equation can be trusted.</param>
/// <param name="Advice">What the tanks say about lift at the design point.</param>
/// <param name="FreeRunning">What free-running tests near the design say.</param>
internal sealed record SizeStudy(
    Duty Duty,
    double? Lift,
    LiftingSurface Design,
    LiftingSurface WithStabilizer,
    LiftingSurface Optimum,
    IReadOnlyList<LiftingSurface> Best,
    IReadOnlyList<LiftingSurface> Sweep,
    DragRecord Drag,
    QuantityAdvice Advice,
    BoatRanking FreeRunning
)
{
    /// <summary>The share of the weight that Clement expects a stabilizer to carry.</summary>
    public const double StabilizerShare = 0.1;

    // Limits on the weight, speed and aspect ratio, in SI. No craft lies outside them, and the searches may fail there.
    private const double Least = 1e-3,
        Most = 1e9;

    private static readonly double[] AspectRatios = [0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4];

    /// <summary>The design's lift-drag ratio if its drag were as far off as in the tank.</summary>
    public double CorrectedLiftDragRatio => Drag.Corrected(Design, Duty.Allowance);

    public static SizeStudy Of(Duty duty, double aspectRatio, double? lift, EvidencePool evidence)
    {
        RequirePlausible(duty, aspectRatio, lift);
        IReadOnlyList<LiftingSurface> Across(double? coefficient) =>
            [.. AspectRatios.Union([aspectRatio]).Order().Select(ratio => LiftingSurface.TrySize(duty, ratio, coefficient)).OfType<LiftingSurface>()];

        var design = LiftingSurface.Size(duty, aspectRatio, lift);
        return new(
            duty,
            lift,
            design,
            design.ScaledFor(duty with { Weight = (1 - StabilizerShare) * duty.Weight }),
            LiftingSurface.Size(duty, aspectRatio, null),
            Across(null),
            Across(lift),
            DragRecord.Measure(),
            evidence.Advise(Quantity.Lift, [design.Condition]),
            BoatEvidence.Of(evidence).Rank(design.Condition)
        );
    }

    private static void RequirePlausible(Duty duty, double aspectRatio, double? lift)
    {
        if (lift is not (null or > 0) || double.IsNaN(duty.Deadrise.Degrees + duty.Density + duty.Viscosity + duty.Allowance))
        {
            throw new InputException("The lift coefficient must be above zero, and the dead rise, density, viscosity and allowance must be numbers.");
        }

        Physics.Require(Variable.Deadrise, duty.Deadrise.Degrees, "The dead rise");
        Physics.Require(Variable.Density, duty.Density, "The density");
        Physics.Require(Variable.Viscosity, duty.Viscosity, "The viscosity");
        Physics.Require(Variable.Allowance, duty.Allowance, "The allowance");
        foreach (var (name, value, unit) in new[] { ("weight", duty.Weight, " N"), ("speed", duty.Speed, " m/s"), ("aspect ratio", aspectRatio, "") })
        {
            if (value is not (> Least and < Most))
            {
                throw new InputException($"The {name} cannot be {value.Digits()}{unit}, which is far outside the range of any craft. Check the unit.");
            }
        }
    }
}
