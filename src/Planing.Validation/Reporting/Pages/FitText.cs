using Planing.Validation.Fitting;

namespace Planing.Validation.Reporting.Pages;

/// <summary>What is said of a fit, on a page and in the terminal alike.</summary>
internal static class FitText
{
    public static readonly string[] TrimHeaders = ["Trim", "Dead rise", "n", "C at this trim", "RMS when held out"];
    public static readonly string[] KnownHeaders = ["Known section", "C", "Inside the interval"];

    private const int MostRows = 10,
        MostOmissions = 20;

    public static string Interval(CrossflowFit fit) => fit.Interval is { } interval ? $"{interval.Low.Fixed(3)} to {interval.High.Fixed(3)}" : "none";

    public static string Answer(CrossflowFit fit)
    {
        var interval = fit.Interval is null ? "no interval" : $"95 % interval {Interval(fit)}, {fit.Basis.Explain()}";
        var trims = fit.Trims.DistinctBy(trim => trim.Series.TrimDeg).Count();
        return $"C = {fit.Crossflow.Fixed(3)} ({interval}), from {Words.Count(fit.Rows.Count, "run")} at {Words.Count(trims, "trim")}.";
    }

    public static string Errors(CrossflowFit fit)
    {
        var heldOut = fit.HeldOutRms is null ? "" : $", {fit.HeldOutRms.Percent()} with each trim held out";
        return $"RMS error in lift: {fit.RmsBefore.Percent()} with C = {fit.Before.Fixed(3)}, {fit.RmsAfter.Percent()} after fitting (in-sample){heldOut}.";
    }

    public static string Constancy(CrossflowFit fit)
    {
        var differs = fit.DiffersFromSharp == false ? "not at 95 %" : YesOrNo(fit.DiffersFromSharp);
        return $"Constant over trim: {YesOrNo(fit.ConstantOverTrim)}. Over length: {YesOrNo(fit.ConstantOverLength)}. Differs from sharp chines: {differs}.";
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
            yield return $"{point.Dataset.Id} row {point.Row} pulls the fit: its error is {error.SignedPercent()}, and without it C is {without.Fixed(3)}.";
        }

        foreach (var omission in selection.Omissions.Take(MostOmissions))
        {
            yield return $"Not used, {omission}";
        }

        yield return $"Crossflow is {fit.Share.Percent(0)} of the lift. {FitWarnings.Suggest(fit.Next)}";
    }

    private static string YesOrNo(bool? value) =>
        value switch
        {
            true => "yes",
            false => "no",
            null => "cannot tell",
        };
}
