using System.Text;
using Planing.Validation.Boats;

namespace Planing.Validation.Reporting.Boats;

/// <summary>A boat's results for programs, in SI: JSON, and CSV under the same names.</summary>
internal static class BoatKeys
{
    private static readonly (string Name, Func<BoatAdvice, object?> Value)[] OfEntry =
    [
        ("speed_m_s", entry => entry.Speed),
        ("cv", entry => entry.SpeedCoefficient),
        ("lcg_m", entry => entry.Lcg),
        ("regime", entry => entry.Regime.Id()),
        ("verdict", entry => entry.Verdict.Id()),
    ];

    private static readonly (string Name, Func<BoatCandidate, object?> Value)[] OfModel =
    [
        ("model", answer => answer.Model.Id),
        ("trim_deg", answer => answer.Balance.Trim.Degrees),
        ("trim_low", answer => answer.TrimInterval?.Low),
        ("trim_high", answer => answer.TrimInterval?.High),
        ("lm_b", answer => answer.Balance.LengthBeam),
        ("lk_b", answer => answer.Balance.KeelLength),
        ("lc_b", answer => answer.Balance.ChineLength),
        ("resistance_n", answer => answer.Balance.Resistance),
        ("resistance_low", answer => answer.ResistanceInterval?.Low),
        ("resistance_high", answer => answer.ResistanceInterval?.High),
        ("power_w", answer => answer.Balance.Power),
        ("shaft_power_w", answer => answer.ShaftPower),
        ("pressure_n", answer => answer.Balance.Drag.Pressure),
        ("friction_n", answer => answer.Balance.Drag.Friction),
        ("spray_n", answer => answer.Balance.Drag.Spray),
        ("air_n", answer => answer.Balance.Drag.Air),
        ("tabs_n", answer => answer.Balance.Drag.Tabs),
        ("spray_would_add_n", answer => answer.SprayWouldAdd),
        ("correction_n", answer => answer.ResistanceCorrection),
        ("correction_deg", answer => answer.TrimCorrection),
        ("flags", BoatFlagNames.Of),
        ("in_range", answer => answer.Balance.InRange),
        ("tie", answer => answer.Ties),
        ("trim_rms_deg", answer => answer.Record?.TrimRms),
        ("resistance_rms", answer => answer.Record?.ResistanceRms),
        ("basis", answer => answer.Record?.Basis.Id()),
    ];

    public static object Json(BoatResults results, IEnumerable<string> remarks) =>
        new
        {
            boat = Json(results.Boat, results.Entries[0].At.Load, results.Adviser.Efficiency),
            speeds = results.Entries.Select(entry => Json(entry, results)),
            top_speed = results.TopSpeed is { } top ? new { shaft_power_w = top.ShaftPower, power_to_plane_w = top.PowerToPlane } : null,
            best_lcg = results.LcgChoice is { Best: { } best } choice ? new { lcg_m = best.Lcg, gain = choice.Gain, slight = choice.IsSlight } : null,
            alignment = results.Alignment is { } alignment ? Json(alignment) : null,
            remarks,
        };

    /// <summary>A line for each entry and theory. An entry at which none finds a balance keeps one line.</summary>
    public static string Csv(BoatResults results)
    {
        var columns = EntryColumns(results);
        var lines =
            from entry in results.Entries
            from answer in entry.Models.DefaultIfEmpty()
            select columns.Select(column => column.Value(entry)).Concat(OfModel.Select(column => answer is null ? null : column.Value(answer)));
        using var stream = new MemoryStream();
        CsvOutput.Write(stream, columns.Select(column => column.Name).Concat(OfModel.Select(column => column.Name)), lines.Select(line => line.Select(Cell).ToArray()));
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static object? Cell(object? value) =>
        value switch
        {
            double number when !double.IsFinite(number) => null,
            IEnumerable<string> flags => string.Join(' ', flags),
            _ => value,
        };

    private static (string Name, Func<BoatAdvice, object?> Value)[] EntryColumns(BoatResults results) =>
        results.TopSpeed is { } top ? [.. OfEntry, ("speed_low", _ => top.Limits?.Low), ("speed_high", _ => top.Limits?.High), ("planes", _ => top.Planes)] : OfEntry;

    private static Dictionary<string, object?> Json(BoatAdvice entry, BoatResults results)
    {
        var json = EntryColumns(results).ToDictionary(column => column.Name, column => column.Value(entry));
        json["models"] = entry.Models.Select(answer => OfModel.ToDictionary(column => column.Name, column => column.Value(answer)));
        json["no_balance"] = entry.Unbalanced.Select(failure => new { model = failure.Model.Id, reason = failure.Reason });
        json["evidence"] = FreeRunningText.Evidence(entry.Ranking);
        return json;
    }

    private static object Json(Alignment alignment) =>
        new
        {
            n = alignment.Runs.Count,
            sea_trial = alignment.Own.IsSeaTrial,
            held_out = alignment.Scores.Select(Json),
        };

    private static object Json(AlignmentScore score) =>
        new
        {
            quantity = score.Quantity.Column(),
            each = score.HeldOut,
            n = score.Count,
            rms = score.Rms,
            rms_before = score.RmsBefore,
            covered = score.Covered,
        };

    private static object Json(Boat boat, double load, double? efficiency) =>
        new
        {
            weight_n = boat.Weight,
            beam_m = boat.Beam,
            deadrise_deg = boat.Section.Deadrise.Degrees,
            lcg_m = boat.Lcg,
            vcg_m = boat.Vcg,
            loa_m = boat.Length,
            tow_m = boat.TowHeight,
            thrust_deg = boat.HorizontalThrust ? (double?)null : boat.ThrustAngle.Degrees,
            horizontal_tow = boat.HorizontalThrust,
            density_kg_m3 = boat.Density,
            viscosity_m2_s = boat.Viscosity,
            allowance = boat.Allowance,
            spray = boat.Spray,
            c_delta = load,
            windage_m2 = boat.Windage,
            air_cd = boat.AirDragCoefficient,
            tab_chord_m = boat.Tabs?.Chord,
            tab_span_m = boat.Tabs?.Span,
            tab_angle_deg = boat.Tabs?.Angle.Degrees,
            efficiency,
        };
}
