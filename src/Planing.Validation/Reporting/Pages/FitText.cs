using Planing.Validation.Fitting;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The sentences and tables about a fit that the page and the terminal share.</summary>
internal static class FitText
{
    public static readonly string[] TrimHeaders = ["Trim", "Dead rise", "Runs", "C from this trim alone", "RMS error when held out"];
    public static readonly string[] KnownHeaders = ["Known section", "Published C", "Inside the fitted interval"];

    private const int MostRows = 10,
        MostOmissions = 20;

    public static string Interval(CrossflowFit fit) =>
        fit.Interval is { } interval ? $"{interval.Low.Fixed(3)} to {interval.High.Fixed(3)}" : "none";

    public static string Answer(CrossflowFit fit)
    {
        var interval = fit.Interval is null ? "no interval" : $"95 % interval {Interval(fit)}, {fit.Basis.Explain()}";
        var trims = fit.Trims.DistinctBy(trim => trim.Series.TrimDeg).Count();
        return $"C = {fit.Crossflow.Fixed(3)} ({interval}), from {Words.Count(fit.Rows.Count, "run")} at {Words.Count(trims, "trim")}.";
    }

    public static IEnumerable<string> Errors(CrossflowFit fit)
    {
        yield return $"The RMS error in lift is {fit.RmsBefore.Percent()} before the fit (with C = {fit.Before.Fixed(3)}), "
            + $"and {fit.RmsAfter.Percent()} after it (in-sample).";
        if (fit.HeldOutRms is not null)
        {
            yield return $"It is {fit.HeldOutRms.Percent()} when each trim is held out and predicted from the other trims.";
        }
    }

    public static IEnumerable<string> Constancy(CrossflowFit fit)
    {
        static string Over(string input, bool? isConstant) =>
            isConstant switch
            {
                true => $"The runs show no clear change of C with {input}.",
                false => $"C changes with {input}.",
                null => $"These runs cannot show whether C changes with {input}.",
            };

        yield return Over("trim", fit.ConstantOverTrim);
        yield return Over("wetted length", fit.ConstantOverLength);
        yield return fit.DiffersFromSharp switch
        {
            true => "C differs from the 4/3 of sharp chines, at 95 % confidence.",
            false => "C cannot be told apart from the 4/3 of sharp chines, at 95 % confidence.",
            null => "Without an interval, C cannot be compared with the 4/3 of sharp chines.",
        };
    }

    public static IEnumerable<object?[]> Trims(CrossflowFit fit)
    {
        foreach (var (series, count, crossflow, heldOutRms) in fit.Trims.Take(Tables.MostGroups))
        {
            yield return [$"{series.TrimDeg}°", $"{series.Section.DeadriseDeg}°", count, crossflow.Fixed(3), heldOutRms.Percent()];
        }
    }

    public static IEnumerable<object?[]> Known(CrossflowFit fit) =>
        fit.Known.Select(known => new object?[] { known.Name, known.Crossflow.Fixed(3), YesOrNo(known.WithinInterval) });

    public static IEnumerable<string> Remarks(CrossflowFit fit, FitSelection selection)
    {
        foreach (var (point, error, without) in fit.InfluentialRows.Take(MostRows))
        {
            yield return $"{point.Dataset.Id} row {point.Row} pulls the fit: its error in lift is {error.SignedPercent()}, "
                + $"and without this row C would be {without.Fixed(3)}.";
        }

        foreach (var omission in selection.Omissions.Take(MostOmissions))
        {
            yield return $"The fit leaves out {omission}.";
        }

        yield return $"Crossflow gives {fit.Share.Percent(0)} of the lift in these runs.";
        if (fit.Next is not null)
        {
            yield return FitWarnings.Suggest(fit.Next);
        }
    }

    private static string YesOrNo(bool? value) =>
        value switch
        {
            true => "yes",
            false => "no",
            null => "cannot tell",
        };
}
