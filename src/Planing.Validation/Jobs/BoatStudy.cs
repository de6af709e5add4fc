using Planing.Validation.Advice;
using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>A boat's trim, resistance and power by each theory, with intervals for a new hull from free-running tests.</summary>
public sealed class BoatStudy : JobResult
{
    private readonly BoatSummary _summary;

    private BoatStudy(IReadOnlyList<BoatAdvice> speeds, BoatSummary summary, IEnumerable<Message> warnings)
        : base(summary, warnings) => (Speeds, _summary) = (speeds, summary);

    /// <summary>In the order asked. A speed at which no theory finds a balance has no models.</summary>
    public IReadOnlyList<BoatAdvice> Speeds { get; }

    /// <summary>Balances a boat at each speed.</summary>
    /// <param name="boat">The boat and its water.</param>
    /// <param name="speeds">In m/s.</param>
    /// <param name="options">The theories, further evidence, and units.</param>
    /// <param name="cancellation">Stops a long run.</param>
    /// <exception cref="InputException">A speed is not above zero, or no theory finds a balance at any of them.</exception>
    public static BoatStudy Run(Boat boat, IEnumerable<double> speeds, BoatOptions? options = null, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        options ??= new();
        List<double> asked = [.. speeds];
        if (asked.Count == 0 || !asked.TrueForAll(speed => speed is > 0 and < double.PositiveInfinity))
        {
            throw new InputException("A boat needs one or more speeds, each above zero.");
        }

        var units = DisplayUnits.Of(options.Units, options.SpeedUnit, boat.Weight);
        List<Dataset> own = [.. options.Evidence.Where(dataset => !dataset.IsBundled)];
        var evidence = new EvidencePool(own, options.Models ?? ModelCatalog.All, cancellation).FreeRunning(boat.Spray);
        var adviser = new BoatAdviser(evidence, options.Models ?? [.. evidence.Columns.Select(column => column.Model!)]);
        var answers = asked.ConvertAll(speed => adviser.Advise(boat, speed));
        var summary = new BoatSummary(boat, answers, units) { IsSelection = options.Models is not null };
        if (answers.TrueForAll(answer => answer.Models.Count == 0))
        {
            throw new InputException(summary.WhyNoBalance(answers[^1]));
        }

        var lost = answers.Where(answer => answer.Models.Count == 0).Select(summary.WhyNoBalance);
        return new(
            answers.AsReadOnly(),
            summary,
            [.. InputWarnings.Of(own), .. own.Where(dataset => dataset.Origin == Origin.File).SelectMany(Doubts), .. lost]
        );
    }

    /// <summary>Writes boat.md and index.html, with plots of trim, resistance and power against speed.</summary>
    /// <returns>Warnings about what was written.</returns>
    /// <exception cref="InputException">A file is in the way, or the folder cannot be written.</exception>
    public IReadOnlyList<Notice> WriteReport(string folder, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        return ReportWriter.Write(BoatPage.Of(Speeds, _summary), folder, null, options ?? new(), cancellation);
    }

    /// <summary>On the command line, the options that describe the boat also fill what a loose file lacks, perhaps unmeant.</summary>
    private static IEnumerable<string> Doubts(Dataset file)
    {
        if (!BoatScreen.Run(file).Any())
        {
            yield return $"{file.Table.Name}: it has no free-running row that can be scored, so it adds no evidence";
            yield break;
        }

        var assumed = new Coverage(file.Table, file.Descriptor).UsedConstants.Select(constant => constant.Field.Info().Name).ToList();
        if (assumed.Count > 0)
        {
            yield return $"{file.Table.Name}: it does not give {Words.List(assumed)}, so its runs take them from the options; if it is of another hull, import it with its own";
        }
    }
}
