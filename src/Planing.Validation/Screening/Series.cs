namespace Planing.Validation.Screening;

/// <summary>A section as scores group it, whichever dataset it is in.</summary>
internal sealed record SectionKey(Flow Flow, Planform Planform, ChineShape Chine, double? Crossflow, double DeadriseDeg, double ZeroLiftDeg = 0)
{
    public string Label => Flow == Flow.Planing ? $"{Shape}, {Chines}{Coefficient}" : $"{Shape}, {Flow.Id()}{Camber}";

    public (Flow, Planform, ChineShape, double, double) Order => (Flow, Planform, Chine, DeadriseDeg, -(Crossflow ?? 0));

    private string Shape =>
        (DeadriseDeg == 0 ? "flat" : $"{DeadriseDeg.Digits()}° V") + (Planform == Planform.Triangular ? " triangle" : "");

    private string Coefficient => Crossflow is { } c ? $" (C {c.Fixed(2)})" : "";

    private string Camber => ZeroLiftDeg == 0 ? "" : $", no lift at {ZeroLiftDeg.Digits()}°";

    private string Chines => Chine == ChineShape.Strips ? "chine strips" : $"{Chine.Id()} chines";

    public static SectionKey Of(in Condition condition) => Of(condition.Section) with { Flow = condition.Flow };

    public static SectionKey Of(Section section) =>
        new(
            Flow.Planing,
            section.Planform,
            section.Chine,
            section.Crossflow is { } c ? Math.Round(c, 2) : null,
            Series.Bin(section.Deadrise),
            section.ZeroLiftAngle.Degrees
        );
}

/// <summary>One section at one trim. Its rows share their errors, so they are resampled and held out together.</summary>
internal sealed record Series(SectionKey Section, double TrimDeg)
{
    // The hash is kept, because each row is looked up by its series several times.
    private readonly int _hash = HashCode.Combine(Section, TrimDeg);

    public static Series Of(in Condition condition) => new(SectionKey.Of(condition), Bin(condition.Trim));

    /// <summary>To the nearest half degree, so that runs at 3.98° and 4.03° are one series. Only an exact zero rounds to zero.</summary>
    public static double Bin(Angle angle) =>
        angle.Degrees == 0 ? 0 : Math.Max(0.5, Math.Round(angle.Degrees * 2, MidpointRounding.AwayFromZero) / 2);

    public override int GetHashCode() => _hash;
}
