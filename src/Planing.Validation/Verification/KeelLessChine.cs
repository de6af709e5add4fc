using Planing.Validation.Screening;

namespace Planing.Validation.Verification;

/// <summary>How much longer a V bottom is wet at the keel than at the chine, in beams: as Shuford measured it, and by two formulas.</summary>
/// <param name="Deadrise">In degrees.</param>
/// <param name="Trim">In degrees.</param>
/// <param name="Measured">On each run at that trim. Along a curve there are none.</param>
internal sealed record KeelLessChine(double Deadrise, double Trim, IReadOnlyList<double> Measured)
{
    public double Mean => Measured.Average();

    /// <summary>tan β/(π·tan τ), which the models take where the lengths were not measured.</summary>
    public double Ours => PurePlaning.KeelLessChine(Tan(Trim), Tan(Deadrise));

    public double OursError => Ours / Mean - 1;

    /// <summary>Savitsky and Brown (1976).</summary>
    public double SavitskyBrown => (0.57 + Deadrise / 1000) * (Tan(Deadrise) / (2 * Tan(Trim)) - Deadrise / 167);

    public double SavitskyBrownError => SavitskyBrown / Mean - 1;

    /// <summary>One for each dead rise and trim, from the rows that give both lengths.</summary>
    public static List<KeelLessChine> Of(IEnumerable<Point> rows) =>
        [
            .. from row in rows
            where row.Condition is { Section.Deadrise.Degrees: > 0, KeelLength: not null, ChineLength: not null }
            let length = row.Condition.KeelLength!.Value - row.Condition.ChineLength!.Value
            group length by (Deadrise: row.Condition.Section.Deadrise.Degrees, Trim: row.TrimDeg) into series
            select new KeelLessChine(series.Key.Deadrise, series.Key.Trim, [.. series]),
        ];

    private static double Tan(double degrees) => Math.Tan(double.DegreesToRadians(degrees));
}
