using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>Decides whether two models tie, and which of the tied models is named first. Rankings, maps and advice all use this rule.</summary>
internal static class Ties
{
    /// <summary>Two RMS errors that differ by less than this always tie, because any tank's scatter is much larger.</summary>
    private const double Negligible = 0.005;

    /// <summary>
    /// A model whose RMS error is this many times the least error does not tie, even if the interval of the gap includes zero.
    /// When all of a large error comes from one series, that interval always includes zero.
    /// </summary>
    private const double MostRatio = 2;

    // With too few series for an interval, one model can win in every series by chance.
    // A gap then counts only if it is as wide as the usual difference between two tanks.
    private const double NegligibleOnFewSeries = 0.02,
        MostRatioOnFewSeries = 1.5;

    private static readonly List<string> Catalog = [.. ModelCatalog.All.Select(model => model.Info.Id)];

    /// <summary>Whether a rival ties with the model that has the least error. The errors of both are summed by series, on the same rows.</summary>
    public static bool Hold(SeriesSum[] rival, SeriesSum[] least)
    {
        var (theirs, ours) = (SeriesSum.Total(rival).Rms, SeriesSum.Total(least).Rms);
        if (SeriesIntervals.Behind(rival, least) is not { } gap)
        {
            return theirs - ours < NegligibleOnFewSeries || theirs < MostRatioOnFewSeries * ours;
        }

        var mayBeChance = gap.Low <= 0 && theirs < MostRatio * ours;
        return theirs - ours < Negligible || mayBeChance;
    }

    /// <summary>The model with the least error and the models that tie with it, simplest first. Equally simple models keep their order.</summary>
    /// <param name="byError">The models that may lead, least error first.</param>
    /// <param name="quantity">The quantity that the models are judged on.</param>
    /// <param name="model">Gives a model's description.</param>
    /// <param name="sums">Gives a model's errors, summed by series.</param>
    public static List<T> Leaders<T>(IReadOnlyList<T> byError, Quantity quantity, Func<T, ModelInfo> model, Func<T, SeriesSum[]> sums)
    {
        if (byError.Count == 0)
        {
            return [];
        }

        var least = sums(byError[0]);
        var tied = byError.Where((entry, place) => place == 0 || Hold(sums(entry), least));
        return [.. tied.OrderBy(entry => Simplicity(model(entry), quantity))];
    }

    /// <summary>
    /// A key to sort by. Theories coded as their authors printed them come first, then theories that we had to reconstruct, and then
    /// fitted models and users' own. Among published theories, fewer constants come first, and then the order of the catalog.
    /// </summary>
    private static (bool Unpublished, bool Rebuilt, int Constants, int Place) Simplicity(ModelInfo model, Quantity quantity)
    {
        if (model.Provenance is Provenance.Fitted or Provenance.UserSupplied || model.Constants == 0)
        {
            return (true, false, 0, 0);
        }

        return (false, model.Caveat(quantity) is not null, model.Constants, Catalog.IndexOf(model.Id));
    }
}
