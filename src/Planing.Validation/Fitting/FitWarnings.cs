namespace Planing.Validation.Fitting;

/// <summary>What the reader of a fit must be told.</summary>
internal static class FitWarnings
{
    // The drag coefficient of a flat plate across a stream: Rayleigh's value with a cavity behind it, and that with a wake.
    private const double LeastPlausible = 0.88,
        MostPlausible = 2;

    /// <summary>When crossflow gives less than this share of the lift, an error in lift is more than three times as large in C.</summary>
    private const double LeastShare = 1.0 / 3;

    /// <summary>The warnings that the user can settle by correcting the files or the options.</summary>
    public static IEnumerable<Message> AboutInput(CrossflowFit fit)
    {
        if (Implausible(fit.Crossflow) is { } warning)
        {
            yield return warning;
        }

        if (fit.OmitsTrimError)
        {
            Message remedy = $"Add it to the other accuracies, as in {Setting.Accuracy.To("trim", "0.15")}.";
            yield return $"No accuracy of trim is stated, so the fit treats trim as exact and its interval is too narrow. {remedy}";
        }

        if (fit.OmitsLiftError)
        {
            const string effect = "so the fit treats lift as exact, apart from any scatter that the runs show, and its interval may be too narrow";
            Message remedy = $"Add it to the other accuracies, as in {Setting.Accuracy.To("lift", "2%")}.";
            yield return $"No accuracy of lift is stated, {effect}. {remedy}";
        }

        var sections = fit.Trims.Select(trim => trim.Series.Section).DistinctBy(section => (section.Chine, section.Crossflow)).ToList();
        if (sections.Count > 1)
        {
            var labels = Words.Some(sections.Select(section => section.Label), separator: "; ");
            yield return $"One C is fitted to different chine shapes: {labels}. Fit each shape separately.";
        }
    }

    /// <summary>The warnings that sound runs can draw too, because they are about what the runs show.</summary>
    public static IEnumerable<Message> AboutResult(CrossflowFit fit)
    {
        if (fit.ConstantOverDeadrise == false)
        {
            var each = fit
                .Trims.GroupBy(trim => trim.Series.Section.DeadriseDeg)
                .Select(section => $"{section.Average(trim => trim.Crossflow).Fixed(2)} at {section.Key}°");
            yield return $"C is not constant over dead rise: it is about {Words.Some(each)}. "
                + "Fit and save each dead rise separately. A prediction can then interpolate between the saved fits.";
        }

        if (fit.Interval is null)
        {
            const string reason = "all runs are at one trim, where they share their errors, and no accuracies are stated";
            yield return $"There is no interval for C, because {reason}. Add runs at another trim, or give {Setting.Accuracy}.";
        }

        if (fit.ConstantOverTrim == false)
        {
            yield return $"C is not constant over trim: it is {WidestSpread(fit)}. One value will not serve all trims equally well.";
        }

        if (fit.ConstantOverLength == false)
        {
            yield return "C is not constant over length: at a given trim, it changes with wetted length by more than scatter explains.";
        }

        if (fit.Share < LeastShare)
        {
            yield return $"Crossflow gives only {fit.Share.Percent(0)} of the lift in these runs, too small a share to determine C well: "
                + $"an error of 1 % in lift moves C by {(1 / fit.Share).Fixed(0)} %. {Suggest(fit.Next)}".TrimEnd();
        }

        if (fit.InfluentialRows.Count > 0)
        {
            var rows = Words.Some(fit.InfluentialRows.Select(row => $"{row.Point.Dataset.Id} row {row.Point.Row}"));
            Message remedy = $"To leave one out, give {Setting.Exclude.To(fit.InfluentialRows[0].Point.Label)}.";
            yield return $"Some rows pull the fit away from the others: {rows}. They are still in the fit. {remedy}";
        }
    }

    /// <summary>A warning if no section could have this C; otherwise null.</summary>
    public static string? Implausible(double crossflow)
    {
        if (crossflow is >= LeastPlausible and <= MostPlausible)
        {
            return null;
        }

        var fault = crossflow < 0 ? "negative, which is not physical" : "implausible";
        return $"C = {crossflow.Fixed(2)} is {fault}: a real section has a C from {LeastPlausible} to {MostPlausible}. "
            + "Check the units, the dead rise, and whether the lift coefficient is based on wetted area or on beam.";
    }

    /// <summary>A sentence that names the most useful further run; empty if there is none.</summary>
    public static string Suggest(NextRun? next)
    {
        if (next is null)
        {
            return "";
        }

        var length = Words.Count((int)next.LengthBeam, "beam");
        var run = $"To find C more precisely, the best run to add is at {next.TrimDeg}° trim and a wetted length of {length}.";
        return next.WidthRatio is { } ratio ? $"{run} It would narrow the interval by about {(1 - ratio).Percent(0)}." : run;
    }

    public static string Explain(this IntervalBasis basis) =>
        basis switch
        {
            IntervalBasis.StatedAccuracies => "from the stated accuracies",
            IntervalBasis.ScatterBetweenTrims => "from the scatter between trims",
            _ => "no interval",
        };

    /// <summary>The lowest and the highest C of the section whose trims disagree most.</summary>
    private static string WidestSpread(CrossflowFit fit)
    {
        var (low, high) = fit
            .Trims.GroupBy(trim => trim.Series.Section)
            .Select(section => (Low: section.MinBy(trim => trim.Crossflow)!, High: section.MaxBy(trim => trim.Crossflow)!))
            .MaxBy(ends => ends.High.Crossflow - ends.Low.Crossflow);
        return $"{low.Crossflow.Fixed(2)} at {low.Series.TrimDeg}° and {high.Crossflow.Fixed(2)} at {high.Series.TrimDeg}°";
    }
}
