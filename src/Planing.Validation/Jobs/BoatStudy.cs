using Planing.Validation.Boats;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation;

/// <summary>A boat's trim, resistance and power by each theory, with intervals from free-running tests.</summary>
public sealed class BoatStudy : JobResult
{
    private readonly BoatSummary _summary;

    private BoatStudy(BoatSummary summary, IEnumerable<Message> aboutInput, IEnumerable<Message> aboutResult)
        : base(summary, aboutInput, aboutResult) => _summary = summary;

    /// <summary>An entry for each speed or center of gravity, in the order asked; or one, for a top speed.</summary>
    /// <remarks>One at which no theory finds a balance has no models.</remarks>
    public IReadOnlyList<BoatAdvice> Speeds => _summary.Results.Entries;

    /// <summary>The 95 % interval of a top speed, in m/s; null without evidence. It starts at 0 if the power may be too little for the hump.</summary>
    public Interval? TopSpeedInterval => _summary.Results.TopSpeed?.Limits;

    /// <summary>
    /// The center of gravity with the least resistance, among those where the theory applies and the boat does not risk porpoising.
    /// It is null if there is none, or if the center of gravity was not varied.
    /// </summary>
    public BoatAdvice? BestLcg => _summary.Results.LcgChoice?.Best;

    /// <summary>How well the runs of <see cref="BoatOptions.Align"/> or <see cref="BoatOptions.Trial"/> predict one another.</summary>
    public IReadOnlyList<AlignmentScore> HeldOut => _summary.Results.Alignment?.Scores ?? [];

    /// <summary>Balances a boat at each speed.</summary>
    /// <param name="boat">The boat and its water.</param>
    /// <param name="speeds">In m/s.</param>
    /// <param name="options">The theories, runs, and units.</param>
    /// <param name="cancellation">Stops a long run.</param>
    /// <exception cref="InputException">A speed is not above zero, or no theory finds a balance at any of them.</exception>
    /// <exception cref="ArgumentException">Two models share an id.</exception>
    public static BoatStudy Run(Boat boat, IEnumerable<double> speeds, BoatOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(speeds);
        using var culture = new InvariantCulture();
        List<double> asked = [.. speeds];
        RequirePositive(asked, "one or more speeds, each");
        var setup = new BoatSetup(boat, options ?? new(), cancellation);
        return Of(setup, setup.Results(asked.ConvertAll(speed => setup.Adviser.Advise(boat, speed))));
    }

    /// <summary>Balances a boat at one speed with each center of gravity, and names the best.</summary>
    /// <param name="boat">The boat and its water. Its own center of gravity is not used.</param>
    /// <param name="speed">In m/s.</param>
    /// <param name="lcgs">Ahead of the transom, in meters.</param>
    /// <param name="options">The theories, runs, and units.</param>
    /// <param name="cancellation">Stops a long run.</param>
    /// <exception cref="InputException">A value is impossible, or no theory finds a balance with any of them.</exception>
    public static BoatStudy AlongLcg(Boat boat, double speed, IEnumerable<double> lcgs, BoatOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(lcgs);
        using var culture = new InvariantCulture();
        List<double> asked = [.. lcgs];
        RequirePositive([speed], "a speed");
        RequirePositive(asked, "one or more centers of gravity, each");
        if (asked.Max() >= boat.Length)
        {
            throw new InputException("A center of gravity lies ahead of the bow. Give distances from the transom, less than the boat's length.");
        }

        var setup = new BoatSetup(boat with { Lcg = asked.Average() }, options ?? new(), cancellation);
        var entries = asked.ConvertAll(lcg => setup.Adviser.Advise(boat with { Lcg = lcg }, speed));
        return Of(setup, setup.Results(entries) with { LcgChoice = LcgChoice.Of(entries, setup.Adviser.Solver) });
    }

    /// <summary>Finds the top speed. With too little power to plane, its regime says so.</summary>
    /// <param name="boat">The boat and its water.</param>
    /// <param name="shaftPower">In watts.</param>
    /// <param name="options">They must give the <see cref="BoatOptions.Efficiency"/>.</param>
    /// <param name="cancellation">Stops a long run.</param>
    /// <exception cref="InputException">The power or efficiency is missing or impossible, or the theory finds no balance that uses it.</exception>
    public static BoatStudy AtPower(Boat boat, double shaftPower, BoatOptions options, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        using var culture = new InvariantCulture();
        RequirePositive([shaftPower], "a power");
        var efficiency =
            options.Efficiency
            ?? throw new InputException(
                $"A top speed needs {Setting.Efficiency}: effective power over shaft power, from your propeller's figures. It is never assumed."
            );
        var setup = new BoatSetup(boat, options, cancellation);
        var top =
            TopSpeed.Of(setup.Adviser, boat, shaftPower, efficiency)
            ?? throw new InputException(
                $"{setup.Adviser.First.Info.Id} finds no balance that uses so much power. Check the power, its unit and the weight, or choose another model."
            );
        return Of(setup, setup.Results([top.At]) with { TopSpeed = top });
    }

    /// <summary>Where the drag goes, and every theory at every speed. <see cref="JobResult.ToString"/> gives only the answer.</summary>
    public string ToDetailedString()
    {
        using var culture = new InvariantCulture();
        return _summary.InDetail().ToString();
    }

    /// <summary>A line for each entry and theory, in SI, under the names of the JSON.</summary>
    public string ToCsv()
    {
        using var culture = new InvariantCulture();
        return BoatKeys.Csv(_summary.Results);
    }

    /// <summary>Writes boat.md and index.html, with plots of trim, resistance and power.</summary>
    /// <returns>Warnings about what was written.</returns>
    /// <exception cref="InputException">A file is in the way, or the folder cannot be written.</exception>
    public IReadOnlyList<Notice> WriteReport(string folder, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(folder);
        using var culture = new InvariantCulture();
        return ReportWriter.Write(BoatPage.Of(_summary, BoatCurve.Of(_summary.Results)), folder, null, options ?? new(), cancellation);
    }

    private static void RequirePositive(List<double> values, string what)
    {
        if (values.Count == 0 || !values.TrueForAll(value => value is > 0 and < double.PositiveInfinity))
        {
            throw new InputException($"A boat needs {what} above zero.");
        }
    }

    private static BoatStudy Of(BoatSetup setup, BoatResults results)
    {
        var summary = new BoatSummary(results, DisplayUnits.Of(setup.Options.Units, setup.Options.SpeedUnit, results.Boat.Weight));
        if (!summary.HasSpeed)
        {
            return new(summary, setup.Warnings, []);
        }

        if (results.Entries.All(entry => entry.Models.Count == 0))
        {
            throw new InputException(summary.Sentences.WhyNoBalance(results.Entries[^1]));
        }

        // Where other theories balance the boat, the input is not in doubt.
        var lost = results
            .Entries.Where(entry => entry.Answer is null)
            .ToLookup(entry => entry.Models.Count == 0, entry => (Message)summary.Sentences.WhyNoBalance(entry));
        return new(summary, [.. setup.Warnings, .. lost[true]], lost[false]);
    }
}
