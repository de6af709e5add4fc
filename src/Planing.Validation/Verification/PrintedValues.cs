namespace Planing.Validation.Verification;

/// <summary>A figure that a source prints, or a limit that it states, beside ours.</summary>
/// <param name="Source">Who prints it.</param>
/// <param name="What">What it is.</param>
/// <param name="Printed">Their figure.</param>
/// <param name="Ours">As computed now.</param>
/// <param name="Tolerance">The largest difference that counts as agreement. It follows from the source, never from our figure.</param>
internal sealed record PrintedValue(string Source, string What, double Printed, double Ours, double Tolerance)
{
    public bool Agrees => Math.Abs(Ours - Printed) <= Tolerance;

    /// <summary>Why a known disagreement stands; null where the two should agree.</summary>
    public string? Shortfall { get; init; }
}

/// <summary>Verification: did we code the equations that the sources print? The report shows these, and a test holds them.</summary>
internal static class PrintedValues
{
    public static List<PrintedValue> All() =>
        [
            .. ClementValues.All(),
            .. ShufordValues.All(),
            .. ShufordFindings.All(),
            .. WadlinValues.All(),
            .. PerryValues.All(),
            .. SavitskyValues.All(),
            .. TrimTabValues.All(),
        ];

    public static Condition At(double trim, double length, double deadrise = 0) =>
        new(Angle.FromDegrees(trim), length, Section.Vee(Angle.FromDegrees(deadrise)));

    public static double Lift(string model, Condition condition) => ModelCatalog.Get(model).Predict(condition)!.Value.Lift;
}
