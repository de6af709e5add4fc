namespace Planing.Validation.Reporting.Boats;

/// <summary>The flags of an answer, as text and JSON name them, and what each means.</summary>
internal static class BoatFlagNames
{
    private sealed record Flag(string Name, string Meaning, Func<BoatCandidate, bool> IsRaised);

    private static readonly Flag[] All =
    [
        Of(BoatFlags.BowWet, "the wetted keel is longer than the hull, which no theory here allows for"),
        Of(BoatFlags.SidesWet, "the water has not left the sides; their friction is left out, but the tank runs show no bias from that"),
        Of(BoatFlags.ChinesDry, "the water does not reach the chines, by a formula that overstates keel less chine length"),
        Of(BoatFlags.MayPorpoise, "the trim is above Day and Haag's limit, which no bundled row tests"),
        Of(BoatFlags.PorpoisingUnknown, "Day and Haag's limit does not cover this load or dead rise"),
        Of(BoatFlags.TwoBalances, "there is a second balance; this is the stable one of lower trim"),
        Of(BoatFlags.TabsOutOfRange, "Savitsky and Brown tested up to 15° of tab, a chord of a tenth of the wetted length and 10° of trim, at CV 2 to 7"),
        new("out-of-range", "outside the theory's stated range", answer => !answer.Balance.InRange),
        new("untested-trim", "the tests behind the intervals ran at quite other trims, so the error may be larger", answer => answer.IsAtUntestedTrim),
        new("ignores-buoyancy", "the theory leaves out buoyancy, which matters here, so it is never recommended", answer => answer.IgnoresBuoyancy),
        new("outside-runs", "beyond the speeds or loadings of your runs, so the interval is wider", answer => answer.IsOutsideRuns),
    ];

    public static IEnumerable<string> Of(BoatCandidate answer) => All.Where(flag => flag.IsRaised(answer)).Select(flag => flag.Name);

    public static IEnumerable<string> Explain(IEnumerable<BoatCandidate> answers) =>
        All.Where(flag => answers.Any(flag.IsRaised)).Select(flag => $"{flag.Name}: {flag.Meaning}.");

    private static Flag Of(BoatFlags flag, string meaning) => new(flag.Id(), meaning, answer => answer.Balance.Flags.HasFlag(flag));
}
