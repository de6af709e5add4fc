namespace Planing.Validation.Fitting;

/// <summary>What a reader of a fit must be told, in plain words.</summary>
internal static class FitWarnings
{
    // Rayleigh's flat plate with a cavity behind it, and the same plate with a wake.
    private const double LeastPlausible = 0.88,
        MostPlausible = 2;

    /// <summary>Below this share, an error in lift is more than three times as large in C.</summary>
    private const double LeastShare = 1.0 / 3;

    public static IEnumerable<Message> For(CrossflowFit fit)
    {
        if (Implausible(fit.Crossflow) is { } warning)
        {
            yield return warning;
        }

        if (fit.OmitsTrimError)
        {
            yield return $"No accuracy of trim is stated, so the interval leaves out the error that runs at one trim share, and is too narrow. Add it, as in {Setting.Accuracy.To("trim", "0.15")}.";
        }

        if (fit.ConstantOverDeadrise == false)
        {
            var each = fit
                .Trims.GroupBy(trim => trim.Series.Section.DeadriseDeg)
                .Select(section => $"{section.Average(trim => trim.Crossflow).Fixed(2)} at {section.Key}°");
            yield return $"C is not constant over dead rise: it is about {Words.Some(each)}. Fit and save each dead rise apart; predict interpolates between the files.";
        }

        if (fit.Interval is null)
        {
            yield return $"There is no interval: runs at one trim share their errors, and no accuracies are stated. Run another trim, or give {Setting.Accuracy}.";
        }

        if (fit.ConstantOverTrim == false)
        {
            var (low, high) = fit
                .Trims.GroupBy(trim => trim.Series.Section)
                .Select(section => (Low: section.MinBy(trim => trim.Crossflow)!, High: section.MaxBy(trim => trim.Crossflow)!))
                .MaxBy(ends => ends.High.Crossflow - ends.Low.Crossflow);
            yield return $"C is not constant over trim: it is {low.Crossflow.Fixed(2)} at {low.Series.TrimDeg}° and {high.Crossflow.Fixed(2)} at {high.Series.TrimDeg}°. "
                + "One value will not serve all trims equally.";
        }

        if (fit.ConstantOverLength == false)
        {
            yield return "C is not constant over length: at a given trim it changes with wetted length by more than scatter explains.";
        }

        if (fit.Share < LeastShare)
        {
            yield return $"Crossflow is only {fit.Share.Percent(0)} of the lift in these runs, too small a share to pin C down: "
                + $"an error of 1 % in lift moves C by {(1 / fit.Share).Fixed(0)} %. {Suggest(fit.Next)}".TrimEnd();
        }

        if (fit.InfluentialRows.Count > 0)
        {
            yield return $"Rows that pull the fit are kept in it: {Words.Some(fit.InfluentialRows.Select(row => $"{row.Point.Dataset.Id} row {row.Point.Row}"))}. "
                + $"To drop one, give {Setting.Exclude.To(fit.InfluentialRows[0].Point.Label)}.";
        }

        var sections = fit.Trims.Select(trim => trim.Series.Section).DistinctBy(section => (section.Chine, section.Crossflow)).ToList();
        if (sections.Count > 1)
        {
            yield return $"One C is fitted to different chine shapes: {Words.Some(sections.Select(section => section.Label), separator: "; ")}.";
        }
    }

    public static string? Implausible(double crossflow)
    {
        if (crossflow is >= LeastPlausible and <= MostPlausible)
        {
            return null;
        }

        var fault = crossflow < 0 ? "negative, which is not physical" : "implausible";
        return $"C = {crossflow.Fixed(2)} is {fault}: expect {LeastPlausible} to {MostPlausible}. Check the units, the dead rise and whether lift is on area or beam.";
    }

    public static string Suggest(NextRun? next) =>
        next switch
        {
            null => "",
            { WidthRatio: { } ratio } =>
                $"The run that would narrow the interval most is at trim {next.TrimDeg}° and lm/b {next.LengthBeam}: by about {(1 - ratio).Percent(0)}.",
            _ => $"The most useful further run is at trim {next.TrimDeg}° and lm/b {next.LengthBeam}.",
        };

    public static string Explain(this IntervalBasis basis) =>
        basis switch
        {
            IntervalBasis.StatedAccuracies => "from the stated accuracies",
            IntervalBasis.ScatterBetweenTrims => "from the scatter between trims",
            _ => "no interval",
        };
}
