using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>The one rule for ties, and for which of the tied is named first. Rankings, maps and all advice follow it.</summary>
internal static class Ties
{
    /// <summary>A smaller gap in RMS is far inside any tank's scatter.</summary>
    private const double Negligible = 0.005;

    /// <summary>An error this many times the least is never a tie. If it all comes from one series, no interval would show it.</summary>
    private const double MostRatio = 2;

    // Where series are too few for an interval, a model that wins in each of them may do so by chance. Only a gap as wide as that between tanks counts.
    private const double NegligibleOnFewSeries = 0.02,
        MostRatioOnFewSeries = 1.5;

    private static readonly List<string> Catalog = [.. ModelCatalog.All.Select(model => model.Info.Id)];

    /// <summary>Whether the rows cannot tell a rival from the model with the least error. Both are given by series, on the same rows.</summary>
    public static bool Hold(SeriesSum[] rival, SeriesSum[] least)
    {
        var (theirs, ours) = (SeriesSum.Total(rival).Rms, SeriesSum.Total(least).Rms);
        if (SeriesIntervals.Behind(rival, least) is not { } gap)
        {
            return theirs - ours < NegligibleOnFewSeries || theirs < MostRatioOnFewSeries * ours;
        }

        return theirs - ours < Negligible || (gap.Low <= 0 && theirs < MostRatio * ours);
    }

    /// <summary>The model with the least error and those that tie with it, the simplest published one first. The rest keep their order.</summary>
    /// <param name="byError">The models that may lead, least error first.</param>
    /// <param name="quantity">What they are judged in.</param>
    /// <param name="model">Each one's description.</param>
    /// <param name="sums">Each one's errors by series.</param>
    public static List<T> Leaders<T>(IReadOnlyList<T> byError, Quantity quantity, Func<T, ModelInfo> model, Func<T, SeriesSum[]> sums)
    {
        if (byError.Count == 0)
        {
            return [];
        }

        var least = sums(byError[0]);
        return [.. byError.Where((entry, place) => place == 0 || Hold(sums(entry), least)).OrderBy(entry => Simplicity(model(entry), quantity))];
    }

    /// <summary>A theory as its author printed it comes before one that had to be rebuilt, and both before one that nobody published.</summary>
    private static (bool Unpublished, bool Rebuilt, int Constants, int Place) Simplicity(ModelInfo model, Quantity quantity)
    {
        if (model.Provenance is Provenance.Fitted or Provenance.UserSupplied || model.Constants == 0)
        {
            return (true, false, 0, 0);
        }

        return (false, model.Caveat(quantity) is not null, model.Constants, Catalog.IndexOf(model.Id));
    }
}
