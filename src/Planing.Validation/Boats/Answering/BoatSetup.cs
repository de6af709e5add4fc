using Planing.Validation.Advice;
using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Scoring;

namespace Planing.Validation.Boats;

/// <summary>What every question about a boat starts from: the evidence, any alignment, and the warnings about them.</summary>
internal sealed class BoatSetup
{
    private readonly List<Dataset> _otherHulls;

    public BoatSetup(Boat boat, BoatOptions options, CancellationToken cancellation)
    {
        Require(options);
        (Options, _otherHulls) = (options, [.. Arguments.Listed(options.Evidence).Where(dataset => !dataset.IsBundled)]);
        var named = Arguments.Models(options.Models ?? [], nameof(options));
        var pool = new EvidencePool(_otherHulls, named.UnionBy(ModelCatalog.All, model => model.Info.Id), cancellation);
        var evidence = BoatEvidence.Of(pool);
        Adviser = new(evidence, options.Models ?? [.. evidence.Columns.Select(column => column.Model!)]) { Efficiency = options.Efficiency };

        Warnings =
        [
            .. Implausible.Values(Flow.Planing, (Variable.Density, boat.Density), (Variable.Viscosity, boat.Viscosity), (Variable.Allowance, boat.Allowance)),
            .. InputWarnings.Of(_otherHulls),
            .. pool.Warnings,
        ];
        foreach (var dataset in _otherHulls)
        {
            var points = pool.PointsOf(dataset);
            Warnings.AddRange([.. FarOff.Warnings(dataset, points), .. LooseFile.Warnings(dataset, points)]);
        }

        if (ScreenOwnRuns(boat, options, cancellation) is { } own)
        {
            Adviser = Adviser with { Alignment = new(Adviser.First, own, boat, evidence) };
            Warnings.AddRange([.. own.Warnings, .. Adviser.Alignment.Warnings]);
        }
    }

    public BoatOptions Options { get; }

    public BoatAdviser Adviser { get; }

    /// <summary>Warnings about the input.</summary>
    public List<Message> Warnings { get; }

    public BoatResults Results(List<BoatAdvice> entries) =>
        new(Adviser, entries.AsReadOnly(), _otherHulls.ConvertAll(dataset => dataset.Id))
        {
            IsSelection = Options.Models is not null,
            NamesCommandLineOptions = Options.NamesCommandLineOptions,
        };

    private static void Require(BoatOptions options)
    {
        ArgumentNullException.ThrowIfNull(options.SpeedUnit);
        if (options.Efficiency is not (null or (> 0 and <= 1)))
        {
            throw new InputException(
                $"{Setting.Efficiency} cannot be {options.Efficiency.Digits()}. Give effective power over shaft power, above 0 and at most 1, as in 0.55."
            );
        }

        if (options.Models is [])
        {
            throw new InputException("A boat needs one or more theories. Name one, or leave the choice open.");
        }

        if (Arguments.Listed(options.Align).Count > 0 && Arguments.Listed(options.Trial).Count > 0)
        {
            throw new InputException($"{Setting.Align} and {Setting.Trial} each correct the same answer. Give only one of them.");
        }
    }

    private static OwnRuns? ScreenOwnRuns(Boat boat, BoatOptions options, CancellationToken cancellation)
    {
        if (Arguments.Listed(options.Trial).Count > 0)
        {
            return SeaTrial.Screen([.. options.Trial.Distinct()], boat, options.Efficiency);
        }

        return options.Align.Count > 0 ? OwnRuns.FromTank([.. options.Align.Distinct()], boat, cancellation) : null;
    }
}
