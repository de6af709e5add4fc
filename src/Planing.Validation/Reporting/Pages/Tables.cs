using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The tables and phrases that several pages share.</summary>
internal static class Tables
{
    /// <summary>A sweep may hold hundreds of sections; the CSV files have them all.</summary>
    public const int MostGroups = 40;

    public static readonly string[] StandingHeaders = ["Rank", "Model", "RMS", "95 % interval", "Bias", "Behind, in percentage points", "Rows in its range", "Remarks"];

    public static string Range(this Interval? interval) =>
        interval is null ? "too few series" : $"{interval.InPercent()} %";

    /// <summary>The two ends, without a unit.</summary>
    public static string? InPercent(this Interval? interval, int decimals = 1) =>
        interval is { } ends ? $"{(100 * ends.Low).Fixed(decimals)} to {(100 * ends.High).Fixed(decimals)}" : null;

    public static string Describe(this Condition condition)
    {
        var speed = condition.SpeedCoefficient switch
        {
            null => "",
            double.PositiveInfinity => ", with buoyancy subtracted",
            var cv => $", CV {cv.Digits()}",
        };
        return $"trim {condition.Trim}, lm/b {condition.LengthBeam.Digits()}, dead rise {condition.Section.Deadrise}{speed}";
    }

    public static string Title(this ScoreGroup group) =>
        group.Status is Status.Airfoil or Status.Submerged ? group.Name : $"{group.Name}: {group.Status.Id()} rows";

    public static string Remarks(this ModelScore score, Quantity quantity = Quantity.Lift)
    {
        List<string> remarks = [];
        if (score.Basis != Basis.Independent)
        {
            remarks.Add(score.Basis.Id());
        }

        if (score.Model.Caveat(quantity) is { } caveat)
        {
            remarks.Add(caveat);
        }

        if (score.Failed > 0)
        {
            remarks.Add($"no balance on {Words.Count(score.Failed, "row")}");
        }

        return Words.List(remarks);
    }

    public static string Gap(this Standing standing, Ranking ranking)
    {
        if (!ranking.Distinct.Contains(standing))
        {
            return $"the same as {ranking.Distinct.First(other => other.Behind.Equals(standing.Behind)).Model.Id}";
        }

        if (standing.MissesBuoyancy)
        {
            return "ignores buoyancy";
        }

        if (standing.Behind == 0)
        {
            return "least error";
        }

        var interval = standing.BehindInterval.InPercent() ?? "no interval";
        return $"{(standing.Ties ? "tie: " : "")}{(100 * standing.Behind).Fixed(1)} ({interval})";
    }

    /// <summary>What a leaderboard rests on.</summary>
    public static string Extent(this Ranking ranking)
    {
        var few = ranking.Series < SeriesIntervals.LeastSeries ? ", which are too few for intervals" : "";
        return $"{Words.Count(ranking.Rows, "row")} in {Words.Count(ranking.Series, "series", "series")}{few}";
    }

    /// <summary>The lines of a leaderboard, under <see cref="StandingHeaders"/>.</summary>
    public static IEnumerable<object?[]> Standings(this ScoreGroup group, IReadOnlyList<Standing> shown, Func<ModelInfo, object> name)
    {
        foreach (var (index, standing) in group.Ranking.Standings.Index().Where(entry => shown.Contains(entry.Item)))
        {
            var score = standing.Score;
            yield return
            [
                standing.Ties ? 1 : index + 1,
                name(score.Model),
                score.All.Rms.Percent(),
                score.RmsInterval is null ? Words.None : score.RmsInterval.Range(),
                score.All.Bias.SignedPercent(),
                standing.Gap(group.Ranking),
                score.Inside.Count,
                score.Remarks(group.Quantity),
            ];
        }
    }

    /// <summary>What follows the name of a model that answers too few rows.</summary>
    public static string NotRanked(ModelScore score, ModelScore leader) =>
        $"answers only {Words.Count(score.All.Count, "row")}, and is not ranked. On those it has {score.All.Rms.Percent()} RMS, and {leader.Model.Id} {leader.All.Rms.Percent()}.";

    /// <param name="page">Where it goes.</param>
    /// <param name="group">What is ranked.</param>
    /// <param name="shown">The standings to show, if not all.</param>
    public static Page Leaderboard(this Page page, ScoreGroup group, IReadOnlyList<Standing>? shown = null)
    {
        var ranking = group.Ranking;
        shown ??= ranking.Standings;
        var some = shown.Count < ranking.Standings.Count ? $" These are {shown.Count} of {ranking.Standings.Count} models:" : "";
        page.Add($"{ranking.Extent()}.{some}").Table(StandingHeaders, group.Standings(shown, model => page.Link(model)));

        // A pooled group leaves out every flat-plate theory, and those are ranked in their own section.
        if (!group.Name.StartsWith(RowGroups.AllSharp, StringComparison.Ordinal))
        {
            page.Bullets(ranking.Unranked.Select(other => Markup.Of($"{page.Link(other.Score.Model)} {NotRanked(other.Score, other.Leader)}")));
        }

        return page;
    }

    public static Page Statistics(this Page page, string subject, IEnumerable<(object Name, ModelScore Score)> rows)
    {
        static string Part(ErrorStats stats) => stats.Count == 0 ? Words.None : $"{stats.Rms.Percent()} ({stats.Count})";

        return page.Table(
            [subject, "n", "Bias", "RMS", "MAE", "Max", "Within 5 %", "σE", "σM", "δ", "RMS in range (n)", "RMS outside (n)", "Remarks"],
            rows.Select(row =>
                new object?[]
                {
                    row.Name,
                    row.Score.All.Count,
                    row.Score.All.Bias.SignedPercent(),
                    row.Score.All.Rms.Percent(),
                    row.Score.All.MeanAbsolute.Percent(),
                    row.Score.All.Largest.Percent(),
                    row.Score.All.WithinFivePercent.Percent(0),
                    row.Score.All.TankScatter.Percent(),
                    row.Score.All.ModelScatter.Percent(),
                    row.Score.All.BiasFactor?.Fixed(3) ?? Words.None,
                    Part(row.Score.Inside),
                    Part(row.Score.Outside),
                    row.Score.Remarks(),
                }
            )
        );
    }

    public static Page Key(this Page page) =>
        page.Add(
            $"An error is predicted/measured − 1. σE is the tank's scatter, σM the model's, and δ the bias factor. *In-sample*: the model's constants came from some of these rows, or may have. *Held-out*: its form and constants were chosen without each row's series."
        );

    public static Page Back(this Page page) => page.Add($"{page.Link("Back to the report", ReportPaths.Overview)}");
}
