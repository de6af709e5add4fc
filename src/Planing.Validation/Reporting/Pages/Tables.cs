using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The tables and phrases that several pages share.</summary>
internal static class Tables
{
    /// <summary>A sweep may hold hundreds of sections; the CSV files have them all.</summary>
    public const int MostGroups = 40;

    public const string InSampleMeaning =
        "the theory's constants came from some of these runs, or may have, so the score flatters the theory";

    public const string HeldOutMeaning =
        "Planing fitted the theory, and scores each run with a fit that leaves out all runs of that section and trim";

    public static readonly string[] StandingHeaders =
    [
        "Rank",
        "Theory",
        "RMS error",
        "95 % interval of RMS error",
        "Mean error",
        "Gap to least RMS error, in points (95 % interval)",
        "Runs in stated range",
        "Remarks",
    ];

    private static readonly string[] StatisticsHeaders =
    [
        "Runs",
        "Mean error",
        "RMS error",
        "Mean absolute error",
        "Largest error",
        "Runs within 5 %",
        "Tank's scatter",
        "Theory's scatter",
        "Bias factor",
        "RMS error in stated range (runs)",
        "RMS error outside range (runs)",
        "Remarks",
    ];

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
        group.Status is Status.Airfoil or Status.Submerged ? group.Name : $"{group.Status.Phrase()}, {group.Name}";

    /// <summary>The kind of run that has this status, in the field's words.</summary>
    public static string Phrase(this Status status) =>
        status switch
        {
            Status.Pure => "pure planing",
            Status.Buoyant => "planing with buoyancy",
            Status.ChinesDry => "planing with dry chines",
            Status.Airfoil => "wind tunnel",
            Status.Planing => "planing speeds",
            Status.Hump => "hump speeds",
            _ => status.Id(),
        };

    /// <summary>The heading of a group's table, such as "Lift: pure planing, all sharp chines".</summary>
    public static string Heading(this ScoreGroup group) => $"{group.Quantity.Title()}: {group.Title()}";

    /// <summary>The quantity's name for the middle of a sentence.</summary>
    public static string Noun(this Quantity quantity) => quantity.Title().ToLowerInvariant();

    /// <summary>A list for a sentence, such as "a, b and c".</summary>
    public static string Joined(this IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{Words.List(all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>What a provenance says about our copy of a theory.</summary>
    public static string Meaning(this Provenance provenance) =>
        provenance switch
        {
            Provenance.AsPrinted => "the equation is coded as its source prints it",
            Provenance.Reconstructed => "the equation had to be rebuilt from the description in its source",
            Provenance.UnverifiedConstant => "the equation has a constant that could not be checked against its source",
            Provenance.Suspect => "our copy of the equation is probably wrong, so it is scored but never recommended",
            Provenance.Unavailable => "the equation cannot be evaluated from the sources that we have",
            Provenance.Fitted => "Planing fitted the equation to its bundled data",
            _ => "the predictions came from a user's file or program",
        };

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
            remarks.Add($"no balance on {Words.Count(score.Failed, "run")}");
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

    /// <summary>How many runs and series a leaderboard rests on.</summary>
    public static string Extent(this Ranking ranking)
    {
        var few = ranking.Series < SeriesIntervals.LeastSeries ? ", which is too few series to give intervals" : "";
        return $"{Words.Count(ranking.Rows, "run")} in {Words.Count(ranking.Series, "series", "series")}{few}";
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
                score.RmsInterval is null ? Words.None : $"{score.RmsInterval.InPercent()} %",
                score.All.Bias.SignedPercent(),
                standing.Gap(group.Ranking),
                score.Inside.Count,
                score.Remarks(group.Quantity),
            ];
        }
    }

    /// <summary>The words that follow the name of a theory that predicts too few of the runs to be ranked.</summary>
    public static string NotRanked(ModelScore score, ModelScore leader) =>
        $"is not ranked, because it predicts only {score.All.Count:N0} of the runs. Its RMS error on them is "
        + $"{score.All.Rms.Percent()}, against {leader.All.Rms.Percent()} for {leader.Model.Id}.";

    /// <param name="page">Where it goes.</param>
    /// <param name="group">What is ranked.</param>
    /// <param name="shown">The standings to show, if not all.</param>
    public static Page Leaderboard(this Page page, ScoreGroup group, IReadOnlyList<Standing>? shown = null)
    {
        var ranking = group.Ranking;
        shown ??= ranking.Standings;
        var ranked = ranking.Standings.Count;
        var some = shown.Count < ranked ? $" The table shows {shown.Count} of the {ranked} ranked theories." : "";
        page.Add($"This ranking rests on {ranking.Extent()}.{some}").Table(StandingHeaders, group.Standings(shown, model => page.Link(model)));

        // A pooled group leaves out every flat-plate theory, and those are ranked in their own section.
        if (!group.Name.StartsWith(RowGroups.AllSharp, StringComparison.Ordinal))
        {
            page.Bullets(ranking.Unranked.Select(other => Markup.Of($"{page.Link(other.Score.Model)} {NotRanked(other.Score, other.Leader)}")));
        }

        return page;
    }

    /// <summary>Every theory's statistics on a group of runs, with the least RMS error first.</summary>
    public static Page Statistics(this Page page, ScoreGroup group)
    {
        var byError = group.Scores.OrderBy(score => Ranking.SortKey(score.All.Rms));
        return page.Statistics("Theory", byError.Select(score => ((object)page.Link(score.Model), score)));
    }

    public static Page Statistics(this Page page, string subject, IEnumerable<(object Name, ModelScore Score)> rows)
    {
        static string Part(ErrorStats stats) => stats.Count == 0 ? Words.None : $"{stats.Rms.Percent()} ({stats.Count})";

        return page.Table(
            [subject, .. StatisticsHeaders],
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

    /// <summary>Explains the columns of <see cref="Leaderboard"/>.</summary>
    public static Page RankingRules(this Page page) =>
        page.Add(
            $"""
            Theories are ranked by their RMS error on the runs that all of them predict. The gap is how far a theory's RMS error
            lies above the least one, in percentage points. A theory *ties* if the runs cannot tell it from the theory with the
            least error. Tied theories share rank 1, and the simplest published theory is listed first. A theory is ranked last if
            its equation is suspect, or if it ignores buoyancy where buoyancy matters.
            """
        );

    /// <summary>Explains the columns and remarks of the tables of statistics.</summary>
    public static Page Key(this Page page) =>
        page.Add($"## How to read the tables")
            .Bullets([
                $"An **error** is predicted/measured − 1, so it is positive where a theory is too high. **RMS** is root mean square.",
                $"The **stated range** is the range of conditions for which a theory's source says that it holds.",
                $"The **tank's scatter** (σE) is the part of the scatter that the tank's stated accuracy explains.",
                $"The **theory's scatter** (σM) is the rest. The **bias factor** (δ) is the typical ratio of predicted to measured.",
                $"**In-sample** means that {InSampleMeaning}.",
                $"**Held-out** means that {HeldOutMeaning}.",
                $"A **series** is a set of runs that share their errors, such as the runs of one bottom shape at one trim.",
                $"**Reconstructed** means that {Provenance.Reconstructed.Meaning()}.",
                $"**Unverified-constant** means that {Provenance.UnverifiedConstant.Meaning()}.",
                $"**Suspect** means that {Provenance.Suspect.Meaning()}.",
            ]);

    public static Page Back(this Page page) => page.Add($"{page.Link("Back to the report", ReportPaths.Overview)}");
}
