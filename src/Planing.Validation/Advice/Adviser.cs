using System.Collections.Concurrent;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>Picks the theory with the least error on the measured rows near a condition.</summary>
/// <param name="evidence">The rows and the models' errors on them.</param>
/// <param name="holdOut">Whether to predict with the calibrated model as it is scored, rather than as it is shipped.</param>
internal sealed class Adviser(Evidence evidence, bool holdOut = false)
{
    /// <summary>A smaller difference in RMS is far inside any tank's scatter.</summary>
    private const double Negligible = 0.005;

    /// <summary>No interval is built on a smaller RMS: a few rows can agree by luck.</summary>
    private const double LeastRms = 0.012;

    private static readonly ConcurrentDictionary<int, double> Factors = new();

    /// <summary>The best model alone, with its interval; null without evidence.</summary>
    public Candidate? Best(in Condition condition)
    {
        var near = evidence.Near(condition);
        return near.Length == 0 ? null
            : Candidates([condition], near).Where(candidate => Objection(candidate, near) is null).MinBy(candidate => candidate.Rms)
                is { } best
                ? WithInterval(best, near)
            : null;
    }

    /// <param name="conditions">One condition, or the middle of a range and then points that span it. All must have evidence.</param>
    public QuantityAdvice Advise(IReadOnlyList<Condition> conditions)
    {
        var each = conditions.Select(condition => evidence.Near(condition)).ToList();
        var covered = each.Count(rows => rows.Length > 0);
        int[] near = covered == conditions.Count ? [.. each.SelectMany(rows => rows).Distinct().Order()] : [];
        var candidates = Candidates(conditions, near)
            .OrderBy(candidate => Objection(candidate, near) is not null)
            .ThenBy(candidate => Ranking.SortKey(candidate.Rms))
            .ToList();
        if (near.Length == 0 || candidates.Count == 0 || Objection(candidates[0], near) is not null)
        {
            var covering = Candidates(conditions, [])
                .Where(candidate => candidate.InRange && candidate.Model.Provenance != Provenance.Suspect);
            return new(
                evidence.Quantity,
                Verdict.NoEvidence,
                [.. covering.Select(candidate => candidate with { Reason = Caveat(candidate, conditions[0]) })],
                []
            )
            {
                Covered = covered,
            };
        }

        Point[] rows = [.. near.Select(index => evidence.Points[index])];
        var judged = candidates.ConvertAll(candidate =>
            Judge(WithInterval(candidate, near), candidates[0], near) with
            {
                Basis = Sample.BasisOf(
                    evidence.Models[candidate.Index],
                    rows.Select(row => row.Dataset).Distinct(),
                    rows.Select(row => row.Series).Distinct()
                ),
            }
        );
        return new(
            evidence.Quantity,
            judged.Exists(candidate => candidate.Ties) ? Verdict.Tie : Verdict.Recommended,
            judged,
            rows
        )
        {
            Covered = covered,
            Nearest = rows.MinBy(row => Neighborhood.Distance(row.Condition, conditions[0])),
        };
    }

    private static string? Objection(Candidate candidate, int[] near) =>
        candidate switch
        {
            { Model.Provenance: Provenance.Suspect } => "suspect: its equation is probably misread, so it is never recommended",
            { Value: not (> 0 and < double.PositiveInfinity) } => "its prediction here is not physical",
            { InRange: false } => $"outside its stated range ({candidate.Model.Range})",
            _ when candidate.Count < near.Length => "it does not answer all of the rows nearby",
            _ when !double.IsFinite(candidate.Rms) => "it fails on some of the rows nearby",
            _ => null,
        };

    private string Caveat(Candidate candidate, in Condition condition) =>
        Screen.Classify(condition).Status == Status.Buoyant && evidence.Models[candidate.Index].IgnoresBuoyancy(condition, evidence.Quantity)
            ? "untested here, and it ignores buoyancy"
            : "untested here";

    private List<Candidate> Candidates(IReadOnlyList<Condition> conditions, int[] near)
    {
        List<Candidate> candidates = [];
        foreach (var (index, scored) in evidence.Models.Index())
        {
            var model = holdOut ? scored : scored with { Data = scored.Data.WithoutRefits };
            var (middle, low, high, inRange, answered) = (0.0, double.MaxValue, double.MinValue, true, 0);
            foreach (var condition in conditions)
            {
                if (model.Predict(condition) is { } prediction && prediction.Of(evidence.Quantity) is { } value)
                {
                    (middle, low, high, inRange) = (
                        answered++ == 0 ? value : middle,
                        Math.Min(low, value),
                        Math.Max(high, value),
                        inRange && prediction.InRange
                    );
                }
            }

            if (answered == conditions.Count)
            {
                var sum = default(SeriesSum);
                foreach (var row in near)
                {
                    sum = evidence.Errors[index][row] is { } error ? sum.Add(error) : sum;
                }

                candidates.Add(
                    new(index, model.Info)
                    {
                        Value = middle,
                        Extent = new(low, high),
                        InRange = inRange,
                        Count = sum.Count,
                        Rms = Math.Sqrt(sum.Squares / sum.Count),
                        Bias = sum.Errors / sum.Count,
                    }
                );
            }
        }

        return candidates;
    }

    /// <summary>The RMS holds bias and scatter alike. Rows of a series are neither independent nor one, so the freedom lies between the two counts.</summary>
    private Candidate WithInterval(Candidate candidate, int[] near)
    {
        var series = near.Select(row => evidence.Points[row].Series).Distinct().Count();
        var factor = Math.Exp(
            Factors.GetOrAdd((int)Math.Round(Math.Sqrt((double)series * near.Length)), freedom => Student.Quantile95(freedom))
                * Math.Max(candidate.Rms, LeastRms)
        );
        return candidate.Count >= Neighborhood.LeastRows && candidate.Value > 0 && double.IsFinite(factor)
            ? candidate with
            {
                Interval = new(candidate.Value / factor, candidate.Value * factor),
            }
            : candidate;
    }

    private Candidate Judge(Candidate candidate, Candidate best, int[] near)
    {
        if (candidate.Index == best.Index)
        {
            return candidate with { Reason = "the least error nearby of the models that cover the case" };
        }

        if (Objection(candidate, near) is { } objection)
        {
            return candidate with { Reason = objection };
        }

        var behind = candidate.Rms - best.Rms;
        if (behind == 0 && candidate.Value == best.Value)
        {
            return candidate with { Reason = $"the same as {best.Model.Id} here" };
        }

        var points = $"{(100 * behind).Fixed(1)} points";
        if (behind < Negligible)
        {
            return candidate with { Ties = true, Reason = $"a tie: only {points} behind" };
        }

        if (candidate.Rms < 2 * Math.Max(best.Rms, LeastRms) && MayBeNoWorse(candidate, best, near))
        {
            return candidate with { Ties = true, Reason = $"a tie: {points} behind, which the series here do not bear out" };
        }

        var direction = candidate.Bias < 0 ? "low" : "high";
        return candidate with { Reason = $"{points} behind; it runs {Math.Abs(candidate.Bias).Percent()} {direction} on average" };
    }

    /// <summary>By the paired interval; where series are too few for one, a model must lose in each of two or more.</summary>
    private bool MayBeNoWorse(Candidate rival, Candidate best, int[] near)
    {
        SeriesSum[] Sums(Candidate candidate) =>
            [
                .. near.GroupBy(row => evidence.Points[row].Series)
                    .Select(series =>
                        series.Aggregate(default(SeriesSum), (sum, row) => sum.Add(evidence.Errors[candidate.Index][row]!.Value))
                    ),
            ];

        var (theirs, ours) = (Sums(rival), Sums(best));
        return Bootstrap.Of(theirs) is { } draws
            ? draws.Behind(Bootstrap.Of(ours)!).Low <= 0
            : theirs.Length == 1 || theirs.Zip(ours).Any(pair => pair.First.Squares <= pair.Second.Squares);
    }
}
