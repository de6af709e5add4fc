using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Fixed conditions that exercise every model and branch, so that a change shows even where there are no data.</summary>
internal static class ModelGrid
{
    private static readonly double[] Trims = [3, 10, 25],
        Lengths = [0.25, 1, 5];

    private static readonly Section[] Sections =
    [
        Section.Flat,
        Section.Vee(Angle.FromDegrees(20)),
        Section.Vee(Angle.FromDegrees(16)) with
        {
            Chine = ChineShape.Flared,
        },
        Section.Flat with
        {
            Planform = Planform.Triangular,
        },
    ];

    public static IReadOnlyList<Condition> Conditions { get; } =
    [
        .. Sections
            .SelectMany(section => Sweep(section, Flow.Planing))
            .Select(condition => condition with { SpeedCoefficient = 5, SkinFriction = Schoenherr.Friction(1e7) }),
        .. Sweep(Section.Flat, Flow.Airfoil),
        .. Sweep(Section.Flat, Flow.Submerged).Select(condition => condition with { Depth = 0.5, Dihedral = Angle.FromDegrees(10) }),
    ];

    public static string Describe(in Condition condition) =>
        $"{SectionKey.Of(condition).Label}, trim {condition.Trim}, lm/b {condition.LengthBeam.Digits()}";

    public static IEnumerable<(Condition Condition, Prediction Prediction)> Evaluate(IModel model) =>
        from condition in Conditions
        let prediction = model.Predict(condition)
        where prediction is not null
        select (condition, prediction.Value);

    private static IEnumerable<Condition> Sweep(Section section, Flow flow) =>
        from trim in Trims
        from length in Lengths
        select new Condition(Angle.FromDegrees(trim), length, section) { Flow = flow };
}
