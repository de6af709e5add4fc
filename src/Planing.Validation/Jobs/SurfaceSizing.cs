using Planing.Validation.Advice;
using Planing.Validation.Datasets;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Sizing;

namespace Planing.Validation;

/// <summary>A planing surface sized by Clement's procedure, which runs Shuford's equations backward.</summary>
public sealed class SurfaceSizing : JobResult
{
    private readonly SizeStudy _study;
    private readonly SizeSummary _summary;

    private SurfaceSizing(SizeStudy study, SizeSummary summary)
        : base(summary, Implausible.Water(study.Duty.Density, study.Duty.Viscosity)) => (_study, _summary) = (study, summary);

    /// <summary>The surface.</summary>
    public LiftingSurface Design => _study.Design;

    /// <summary>The main surface when a stabilizer at the stern carries a tenth of the weight, as Clement expects.</summary>
    public LiftingSurface WithStabilizer => _study.WithStabilizer;

    /// <summary>The same duty at other aspect ratios.</summary>
    public IReadOnlyList<LiftingSurface> Sweep => _study.Sweep;

    /// <summary>What the tanks say about lift at the design point.</summary>
    public QuantityAdvice Advice => _study.Advice;

    /// <summary>Sizes a surface.</summary>
    /// <param name="duty">The weight, speed, dead rise and water.</param>
    /// <param name="aspectRatio">Span over mean wetted length.</param>
    /// <param name="lift">The lift coefficient on area; by default that of the best lift-drag ratio.</param>
    /// <param name="units">The units of the text and the page.</param>
    /// <exception cref="InputException">A value is impossible, or no trim gives that lift.</exception>
    public static SurfaceSizing Run(Duty duty, double aspectRatio, double? lift = null, UnitSystem units = UnitSystem.Si)
    {
        ArgumentNullException.ThrowIfNull(duty);
        using var culture = new InvariantCulture();
        var study = SizeStudy.Of(duty, aspectRatio, lift, new EvidencePool([], ModelCatalog.All, default));
        return new(study, new(study, units));
    }

    /// <summary>Writes size.md and index.html, with a plot of the sweep.</summary>
    /// <returns>Warnings about what was written.</returns>
    /// <exception cref="InputException">A file is in the way, or the folder cannot be written.</exception>
    public IReadOnlyList<Notice> WriteReport(string folder, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(folder);
        using var culture = new InvariantCulture();
        return ReportWriter.Write(SizePage.Of(_study, _summary), folder, null, options ?? new(), cancellation);
    }
}
