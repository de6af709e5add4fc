using Planing.Validation.Boats;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;

namespace Planing.Validation.Reporting.Pages;

/// <summary>A sentence in two parts, so that a page can print the answer in bold and a terminal can break the line after it.</summary>
/// <param name="Answer">Which theory to use, ending in a colon. It is empty if the sentence only qualifies the one before.</param>
/// <param name="Grounds">The rest of the sentence.</param>
internal sealed record OpeningSentence(string Answer, string Grounds);

/// <summary>The few sentences that the report and the output of validate open with. They use no symbol, and define their terms.</summary>
internal static class OpeningText
{
    private const string RmsInFull = "root-mean-square (RMS) error";

    private const int MostNamed = 3;

    public static List<OpeningSentence> Of(ScoredRun run, Headlines headlines)
    {
        List<OpeningSentence> sentences = [];
        if (headlines.Main is { } main)
        {
            sentences.Add(FixedTrim(main.Group, RmsInFull));
            sentences.AddRange(Qualifications(main).Select(sentence => new OpeningSentence("", sentence)));

            // A few pure-planing runs must not speak for a file that is mostly of another kind.
            var largest = headlines.FixedTrim.MaxBy(group => group.Ranking.Rows)!;
            if (largest.Status != main.Group.Status)
            {
                sentences.Add(FixedTrim(largest, "RMS error", marksInSample: true));
            }
        }

        if (headlines.Boats is [var fastest, ..])
        {
            sentences.Add(FreeRunning(fastest, sentences.Count == 0 ? RmsInFull : "RMS error"));
        }
        else if (run.Boats.ByExperiment.Count > 0)
        {
            sentences.Add(new("These data cannot choose a theory for boats:", "too few of their free-running runs test the theories."));
        }

        return sentences;
    }

    private static OpeningSentence FixedTrim(ScoreGroup group, string rms, bool marksInSample = false)
    {
        var leader = group.Ranking.Leader.Score;
        var section = group.Name == RowGroups.AllSharp ? "with sharp chines" : $"({group.Name})";
        var basis = marksInSample && leader.Basis == Basis.InSample ? ", and some of those runs may have set its constants" : "";
        return new(
            $"{Where(group.Status)}, use {Named(leader.Model)}:",
            $"its {rms} in {group.Quantity.Noun()} is {leader.All.Rms.Percent()} over {Words.Count(leader.All.Count, "run")} {section}{basis}."
        );
    }

    private static string Where(Status status) =>
        status switch
        {
            Status.Pure => "In pure planing, where buoyancy is too small to matter",
            Status.Buoyant => "At a fixed trim, where buoyancy matters",
            Status.ChinesDry => "At a fixed trim, with dry chines",
            Status.Airfoil => "For a wing in a wind tunnel",
            _ => "For a submerged surface",
        };

    /// <summary>What a reader must know to weigh the main result, and how the other theories compare with it.</summary>
    private static IEnumerable<string> Qualifications(MainResult main)
    {
        var ranking = main.Group.Ranking;
        var basis = ranking.Leader.Score.Basis;
        if (basis == Basis.InSample)
        {
            var rival = main.Rival is { } other
                ? $"; the best theory without that advantage ({other.Model.Id}) errs by {other.All.Rms.Percent()}"
                : "";
            var runs = main.InSampleRuns == ranking.Rows ? "these runs" : $"{main.InSampleRuns:N0} of these runs";
            yield return $"That score is in-sample, because the theory was fitted to {runs}, or may have been{rival}.";
        }
        else if (basis == Basis.HeldOut)
        {
            yield return $"{Tables.HeldOutMeaning}.";
        }
        else if (Comparison(ranking) is { } comparison)
        {
            yield return comparison;
        }

        if (ranking.Series < SeriesIntervals.LeastSeries)
        {
            yield return "The runs cover too few trims for the ranking to be firm.";
        }
    }

    /// <summary>A theory that ties may have the smaller error, so the reader must not take the leader for the outright best.</summary>
    private static string? Comparison(Ranking ranking)
    {
        var tied = ranking.Tied.Select(standing => $"{standing.Model.Id} ({standing.Score.All.Rms.Percent()})").ToList();
        if (tied.Count > 0)
        {
            var others = tied.Count > MostNamed ? $"{tied.Count} other theories, such as {tied[0]}" : tied.Joined("or");
            return $"These runs cannot tell it apart from {others}.";
        }

        return ranking.FirstBeaten is { } next
            ? $"The next theory in the ranking ({next.Model.Id}) errs by {next.Score.All.Rms.Percent()}."
            : null;
    }

    private static OpeningSentence FreeRunning(BoatRegime regime, string rms)
    {
        var leader = regime.Ranking.Records[0];
        var standard = leader.Model.Id == LeadingTheory.Standard ? ", the field's standard" : "";
        var errors = $"{FreeRunningText.ErrorsByRun(leader)}{regime.Note}";
        return new(
            $"For boats, which find their own trim, use {Named(leader.Model)}{standard}:",
            $"at {regime.Regime.Phrase()} the {rms} is {errors}, but it can be much larger on a new hull."
        );
    }

    private static string Named(ModelInfo model) => model.Name == model.Id ? model.Id : $"{model.Name} ({model.Id})";
}
