using Planing.Validation.Predicting;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>What is printed of one model's answer for a load: in JSON and CSV, and as a line of text.</summary>
internal sealed class LoadColumns(UnitSystem units)
{
    public const string Legend =
        "lm/b is the mean wetted length in beams. The center of pressure is measured forward from the trailing edge.\n"
        + "A model with no drag of its own is given Shuford's: the load times tan(trim), plus Schoenherr's friction.";

    /// <summary>The JSON keys, which are also the CSV columns.</summary>
    public static readonly (string Name, Func<LoadAnswer, LoadCondition, object?> Value)[] Outputs =
    [
        ("lm_b", (answer, _) => ZeroInAir(answer, answer.Forecast?.LengthBeam)),
        ("lm_m", (answer, load) => MeanLength(answer, load)),
        ("lk_m", (answer, load) => KeelLength(answer, load)),
        ("lcp_m", (answer, load) => Center(answer, load)),
        ("drag_n", (answer, _) => Drag(answer)),
        ("status", (answer, _) => answer.StatusId),
        ("in_range", (answer, _) => answer.Forecast?.InRange),
        ("cl_area", (answer, _) => answer.Forecast?.Prediction.Lift),
        ("cl_beam", (answer, _) => answer.Forecast?.LiftOnBeam),
        ("lcp_lm", (answer, _) => answer.Forecast?.Prediction.CenterOfPressure),
        ("cd_area", (answer, _) => answer.Forecast?.Prediction.Drag),
        ("lift_n", (answer, _) => ZeroInAir(answer, answer.Forecast?.LiftForce)),
        ("lm_b_low", (answer, _) => answer.Forecast?.LengthInterval?.Low),
        ("lm_b_high", (answer, _) => answer.Forecast?.LengthInterval?.High),
        ("reason", (answer, _) => answer.Reason),
    ];

    public static string UsualWater => $"the viscosity of sea water at 15 °C, {LoadCondition.UsualViscosity.Digits()} m²/s";

    public DisplayUnit Force { get; } = units == UnitSystem.Imperial ? new("lb", Units.Pound) : new("N", 1);

    private DisplayUnit Length { get; } = units == UnitSystem.Imperial ? new("ft", Units.Foot) : new("m", 1);

    public string[] Headings =>
        [
            "Model",
            "lm/b",
            $"Mean length, {Length.Name}",
            $"Keel length, {Length.Name}",
            $"Center of pressure, {Length.Name}",
            $"Drag, {Force.Name}",
            "Remarks",
        ];

    public object?[] Line(LoadAnswer answer, LoadCondition load) =>
        [
            answer.Model.Id,
            ZeroInAir(answer, answer.Forecast?.LengthBeam).Digits(),
            Number(Length, MeanLength(answer, load), 3),

            // On a flat plate the keel is as long as the mean, so the column is left out.
            Number(Length, load.Section.Deadrise.Degrees > 0 ? KeelLength(answer, load) : null, 3),
            Number(Length, Center(answer, load), 3),
            Number(Force, Drag(answer), 4),
            string.Join("; ", Remarks(answer)),
        ];

    private static string Number(DisplayUnit unit, double? value, int digits) => value is { } known ? unit.Number(known, digits) : Words.None;

    private static double? ZeroInAir(LoadAnswer answer, double? value) => answer.Outcome == LoadOutcome.Airborne ? 0 : value;

    private static double? MeanLength(LoadAnswer answer, LoadCondition load) => ZeroInAir(answer, answer.Forecast?.LengthBeam * load.Scale.Beam);

    private static double? KeelLength(LoadAnswer answer, LoadCondition load) => ZeroInAir(answer, answer.KeelLength * load.Scale.Beam);

    private static double? Center(LoadAnswer answer, LoadCondition load) => answer.Forecast?.Prediction.CenterOfPressure * MeanLength(answer, load);

    private static double? Drag(LoadAnswer answer) => ZeroInAir(answer, answer.Forecast?.DragForce);

    private static IEnumerable<string> Remarks(LoadAnswer answer)
    {
        if (answer.Outcome == LoadOutcome.Airborne)
        {
            yield return "airborne";
        }

        if (answer.Reason is { } reason)
        {
            yield return reason;
        }

        if (answer.Forecast is not { } forecast)
        {
            yield break;
        }

        if (forecast.LengthInterval is { } interval)
        {
            yield return $"the fit's 95 % interval gives lm/b {interval.Low.Digits()} to {interval.High.Digits()}";
        }

        if (forecast.Status == Status.Buoyant)
        {
            yield return "not pure planing";
        }

        foreach (var flag in ForecastSummary.Flags(forecast))
        {
            yield return flag;
        }
    }
}
