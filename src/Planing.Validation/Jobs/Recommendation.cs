using Planing.Validation.Advice;
using Planing.Validation.Boats;
using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>Which theory to trust at a condition, judged on the measured rows nearby.</summary>
public sealed class Recommendation : JobResult
{
    private Recommendation(
        IReadOnlyList<ScreenedCondition> conditions,
        QuantityAdvice lift,
        QuantityAdvice center,
        BoatRanking freeRunning,
        IEnumerable<Message> warnings
    )
        : base(new AdviceSummary(conditions, lift, center, freeRunning), warnings) =>
        (Status, Lift, CenterOfPressure) = (conditions[0].Status, lift, center);

    /// <summary>Whether the first condition is pure planing.</summary>
    public Status Status { get; }

    /// <summary>For the lift coefficient on wetted area.</summary>
    public QuantityAdvice Lift { get; }

    /// <summary>For the center of pressure over mean wetted length.</summary>
    public QuantityAdvice CenterOfPressure { get; }

    /// <summary>Judges the models on the bundled rows and yours.</summary>
    /// <param name="conditions">One condition, or the middle of a range and then points that span it. All must have evidence.</param>
    /// <param name="evidence">Datasets that add to the bundled ones. Copies of a run count once.</param>
    /// <param name="models">By default the catalog.</param>
    /// <param name="cancellation">Stops a long run.</param>
    /// <exception cref="InputException">There is no condition, one is impossible, or a planing one has no speed.</exception>
    /// <exception cref="ArgumentException">Two models share an id.</exception>
    public static Recommendation Run(
        IReadOnlyList<Condition> conditions,
        IEnumerable<Dataset>? evidence = null,
        IEnumerable<IModel>? models = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(conditions);
        using var culture = new InvariantCulture();
        if (conditions.Count == 0)
        {
            throw new InputException("Advice needs a condition.");
        }

        foreach (var condition in conditions)
        {
            Physics.Require(condition);
        }

        List<Dataset> own = [.. Arguments.Listed(evidence ?? [], nameof(evidence)).Where(dataset => !dataset.IsBundled)];
        var pool = new EvidencePool(own, Arguments.Models(models), cancellation);
        return new(
            [.. conditions.Select(condition => ScreenedCondition.Of(condition))],
            pool.Advise(Quantity.Lift, conditions),
            pool.Advise(Quantity.CenterOfPressure, conditions),
            BoatEvidence.Of(pool).Rank(conditions[0]),
            [.. conditions.SelectMany(Implausible.Condition), .. InputWarnings.Of(own), .. pool.Warnings, .. InputWarnings.OfAssumedConditions(own)]
        );
    }
}
