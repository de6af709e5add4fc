using Planing.Validation.Advice;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>A boat at each speed in words. Its page shows the same.</summary>
internal sealed class BoatSummary(Boat boat, IReadOnlyList<BoatAdvice> speeds, DisplayUnits units) : ISummary
{
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["bow-wet"] = "the wetted keel is longer than the hull, which no theory here allows for",
        ["sides-wet"] = "the water has not left the sides, so the drag is higher than this",
        ["chines-dry"] = "the water does not reach the chines",
        ["may-porpoise"] = "the trim is above Day and Haag's limit, which no bundled row tests",
        ["porpoising-unknown"] = "Day and Haag's limit does not cover this load or dead rise",
        ["two-balances"] = "there is a second balance; this is the stable one of lower trim",
        ["out-of-range"] = "outside the theory's stated range",
        ["untested-trim"] = "the tests behind the intervals ran at quite other trims, so the error may be larger",
        ["ignores-buoyancy"] = "the theory leaves out buoyancy, which matters here, so it is never recommended",
    };

    public DisplayUnits Units => units;

    /// <summary>Whether the user named the theories, so that the verdict is among those alone.</summary>
    public bool IsSelection { get; init; }

    public string[] Headers =>
        ["Theory", "Trim, °", "95 %", $"Wetted keel, chine, {units.Length.Name}", $"Resistance, {units.Force.Name}", "95 %", $"Power, {units.Power.Name}", "Flags"];

    public void Write(PlainText text)
    {
        text.Lines(string.Join('\n', Particulars()));
        foreach (var advice in speeds)
        {
            text.Lines($"\n{Heading(advice)}: {Verdict(advice)}");
            if (advice.Models.Count > 0)
            {
                text.Table(Headers, advice.Models.Select(Line));
            }

            foreach (var failure in Failures(advice))
            {
                text.Lines($"  {failure}");
            }
        }

        text.Lines($"\n{string.Join('\n', Notes())}");
    }

    public object Json() =>
        new
        {
            boat = new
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
                c_delta = speeds[0].At.Load,
            },
            speeds = speeds.Select(advice => new
            {
                speed_m_s = advice.Speed,
                cv = advice.SpeedCoefficient,
                regime = advice.Regime,
                verdict = advice.Verdict,
                models = advice.Models.Select(Json),
                no_balance = advice.Unbalanced.Select(failure => new { model = failure.Model.Id, reason = failure.Reason }),
                evidence = FreeRunningText.Evidence(advice.Ranking),
            }),
            remarks = Particulars().Concat(Notes()),
        };

    public IEnumerable<string> Particulars()
    {
        var length = boat.Length is { } loa ? $", {units.Length.Show(loa)} long" : "";
        yield return $"A boat of {units.Force.Show(boat.Weight, 4)} (CΔ {speeds[0].At.Load.Digits(3)}), beam {units.Length.Show(boat.Beam)}{length}, dead rise {boat.Section.Deadrise}, "
            + $"with its center of gravity {units.Length.Show(boat.Lcg)} ahead of the transom and {units.Length.Show(boat.Vcg)} above the keel.";
        var water = boat is { Density: 1026, Viscosity: 1.189e-6 } ? "sea water at 15 °C, " : "";
        yield return $"{Thrust()}. The water is {water}{units.Density.Show(boat.Density, 5)} and {units.Viscosity.Show(boat.Viscosity, 4)}. "
            + $"The friction allowance is {boat.Allowance.Digits()}, and whisker spray is {(boat.Spray ? "included" : "left out")}.";
    }

    public string Heading(BoatAdvice advice) => $"At {units.Speed.Show(advice.Speed, 4)} (CV {advice.SpeedCoefficient.Digits(3)}, {advice.Regime.Id()})";

    public static string Verdict(BoatAdvice advice)
    {
        if (advice.Models.Count == 0)
        {
            return "no balance.";
        }

        return advice.Verdict == Validation.Verdict.NoEvidence
            ? "no-evidence. No free-running test of a like hull, at a like trim, supports a theory here, so there is no interval."
            : FreeRunningText.Choice(advice.Ranking);
    }

    public object?[] Line(BoatCandidate candidate)
    {
        var balance = candidate.Balance;

        // A theory that leaves out what holds the boat up has intervals too wide to read.
        var (trims, resistances) = candidate.IgnoresBuoyancy ? (null, null) : (candidate.TrimInterval, candidate.ResistanceInterval);
        return
        [
            candidate.Model.Id,
            balance.Trim.Degrees.Fixed(2),
            trims is var (flattest, steepest) ? $"{flattest.Fixed(1)} to {steepest.Fixed(1)}" : Words.None,
            $"{units.Length.Number(balance.KeelLength * boat.Beam)}, {units.Length.Number(balance.ChineLength * boat.Beam)}",
            units.Force.Number(balance.Resistance, 4),
            resistances is var (low, high) ? $"{units.Force.Number(low)} to {units.Force.Number(high)}" : Words.None,
            units.Power.Number(balance.Power, 4),
            Words.List(Flags(candidate)),
        ];
    }

    public static IEnumerable<string> Failures(BoatAdvice advice) =>
        advice.Unbalanced.GroupBy(failure => failure.Reason, failure => failure.Model.Id).Select(models => $"No balance by {Words.List(models)}. {models.Key}");

    public string WhyNoBalance(BoatAdvice advice) => $"{Heading(advice)}: {string.Join(' ', Failures(advice))}";

    public IEnumerable<string> Notes()
    {
        yield return "Power is effective power, of the bare hull: no air, appendages or propeller.";
        if (IsSelection)
        {
            yield return "The verdict compares only the theories that you named. Another may be better supported.";
        }

        if (speeds.SelectMany(advice => advice.Models.Take(1)).DistinctBy(first => first.Model.Id).Count() > 1)
        {
            yield return "The first choice changes with speed, as other tests come into reach. For a smooth curve, follow one theory.";
        }

        foreach (var model in speeds.SelectMany(advice => advice.Models).Select(answer => answer.Model).Distinct())
        {
            if (model.Doubt(Quantity.Trim) is { } doubt)
            {
                yield return $"{model.Id}: {doubt}; see 'planing models {model.Id}'.";
            }
        }

        if (speeds.Any(advice => advice.Verdict != Validation.Verdict.NoEvidence))
        {
            yield return "The 95 % intervals are for a new hull, and rest on model tests. They include the difference between experiments.";
        }

        foreach (var regime in speeds.GroupBy(advice => advice.Regime))
        {
            var spreads = new[] { ("trim", regime.Select(advice => advice.TrimSpread)), ("resistance", regime.Select(advice => advice.ResistanceSpread)) }
                .SelectMany(quantity => quantity.Item2.OfType<HullSpread>().Take(1).Select(spread => Pooled(quantity.Item1, spread)))
                .ToList();
            if (spreads.Count > 0)
            {
                yield return $"In the {regime.Key.Id()} regime they pool {string.Join(", and ", spreads)}.";
            }
        }

        foreach (var flag in speeds.SelectMany(advice => advice.Models).SelectMany(Flags).Distinct())
        {
            yield return $"{flag}: {Meanings[flag]}.";
        }
    }

    private static string Pooled(string quantity, HullSpread spread) =>
        $"{Words.Count(spread.Experiments, "experiment")} for {quantity}{(spread.IsBorrowed ? " (so the difference between experiments is taken from the other regime)" : "")}";

    private static IEnumerable<string> Flags(BoatCandidate candidate)
    {
        foreach (var flag in Enum.GetValues<BoatFlags>().Where(flag => flag != BoatFlags.None && candidate.Balance.Flags.HasFlag(flag)))
        {
            yield return flag.Id();
        }

        if (!candidate.Balance.InRange)
        {
            yield return "out-of-range";
        }

        if (candidate.IsAtUntestedTrim)
        {
            yield return "untested-trim";
        }

        if (candidate.IgnoresBuoyancy)
        {
            yield return "ignores-buoyancy";
        }
    }

    private static object Json(BoatCandidate candidate) =>
        new
        {
            model = candidate.Model.Id,
            trim_deg = candidate.Balance.Trim.Degrees,
            trim_low = candidate.TrimInterval?.Low,
            trim_high = candidate.TrimInterval?.High,
            lm_b = candidate.Balance.LengthBeam,
            lk_b = candidate.Balance.KeelLength,
            lc_b = candidate.Balance.ChineLength,
            resistance_n = candidate.Balance.Resistance,
            resistance_low = candidate.ResistanceInterval?.Low,
            resistance_high = candidate.ResistanceInterval?.High,
            power_w = candidate.Balance.Power,
            flags = Flags(candidate),
            in_range = candidate.Balance.InRange,
            tie = candidate.Ties,
            trim_rms_deg = candidate.Record?.TrimRms,
            resistance_rms = candidate.Record?.ResistanceRms,
            basis = candidate.Record?.Basis,
        };

    private string Thrust()
    {
        if (boat.ForcesThroughCenter)
        {
            return "All forces act through the center of gravity";
        }

        var angle = boat.ThrustAngle.Degrees == 0 ? "parallel to the keel" : $"at {boat.ThrustAngle} to the keel";
        var side = boat.TowHeight > 0 ? "above" : "below";
        var line = boat.TowHeight == 0 ? "through" : $"{units.Length.Show(Math.Abs(boat.TowHeight))} {side}";
        return $"The thrust is {(boat.HorizontalThrust ? "horizontal" : angle)}, {line} the center of gravity";
    }
}
