using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The flags of an answer, as text and JSON name them, and what each means.</summary>
internal static class BoatFlagNames
{
    /// <param name="Name">As it is printed in a table.</param>
    /// <param name="Doubt">A short clause for a headline.</param>
    /// <param name="Meaning">The explanation under a table.</param>
    /// <param name="IsRaised">Whether an answer has the flag.</param>
    private sealed record Flag(string Name, string Doubt, string Meaning, Func<BoatCandidate, bool> IsRaised);

    private static readonly Flag[] All =
    [
        Of(BoatFlags.BowWet, "the bow is wet", "the wetted keel is longer than the hull, and no theory here allows for a wet bow"),
        Of(
            BoatFlags.SidesWet,
            "the sides are wet",
            "the water still wets the sides, whose friction is left out. On such tank runs, Savitsky's resistance is 15 % low at the hump, "
                + "but is not low from CV 2 up"
        ),
        Of(
            BoatFlags.ChinesDry,
            "the chines are dry",
            "the chines are clear of the water, but the theory assumes that they are wet. The formula behind this flag calls them dry too soon"
        ),
        Of(
            BoatFlags.MayPorpoise,
            "the boat may porpoise",
            "the trim is above Day and Haag's porpoising limit, so the boat may pitch and heave in calm water. None of our tank data test that limit"
        ),
        Of(
            BoatFlags.PorpoisingUnknown,
            "the porpoising limit is unknown",
            "Day and Haag's porpoising limit does not cover this speed, weight or dead rise, so the boat may or may not porpoise"
        ),
        Of(BoatFlags.TwoBalances, "the boat also balances at another trim", "the boat balances at two trims, and this answer is for the lower, stable one"),
        Of(
            BoatFlags.TabsOutOfRange,
            "the tabs are outside their tested range",
            "the equations for tabs were tested only up to 15° of tab angle, a chord of a tenth of the wetted length and 10° of trim, at CV 2 to 7"
        ),
        new("out-of-range", "the theory is outside its stated range", "the boat is outside the range that the theory's author states", answer => !answer.Balance.InRange),
        new(
            "untested-trim",
            "no test ran at a similar trim",
            "the tests behind the intervals ran at quite different trims, so the error may be larger than shown",
            answer => answer.IsAtUntestedTrim
        ),
        new(
            "ignores-buoyancy",
            "the theory ignores buoyancy",
            "the theory leaves out buoyancy, which matters here, so it is never recommended",
            answer => answer.IgnoresBuoyancy
        ),
        new(
            "outside-runs",
            "it lies beyond your runs",
            "this speed or loading lies beyond those of your runs, so the interval is wider",
            answer => answer.IsOutsideRuns
        ),
    ];

    public static IEnumerable<string> Of(BoatCandidate answer) => All.Where(flag => flag.IsRaised(answer)).Select(flag => flag.Name);

    /// <summary>A sentence that names every flag of an entry, with a space before it; empty if there is none.</summary>
    public static string Doubts(BoatAdvice entry)
    {
        if (entry.Answer is not { } answer)
        {
            return "";
        }

        var doubts = All.Where(flag => flag.IsRaised(answer)).Select(flag => $"{flag.Doubt} ({flag.Name})").ToList();
        if (entry.Verdict == Verdict.NoEvidence)
        {
            doubts.Insert(0, "no similar hull was tested there (no-evidence)");
        }

        return doubts.Count == 0 ? "" : $" Treat that answer with care: {doubts.Joined()}.";
    }

    public static IEnumerable<string> Explain(IEnumerable<BoatCandidate> answers) =>
        All.Where(flag => answers.Any(flag.IsRaised)).Select(flag => $"{flag.Name}: {flag.Meaning}.");

    private static Flag Of(BoatFlags flag, string doubt, string meaning) => new(flag.Id(), doubt, meaning, answer => answer.Balance.Flags.HasFlag(flag));
}
