namespace Planing.Validation.Core;

/// <summary>Keeps plots, maps and trials quick on large runs. Scores always use every row.</summary>
internal static class Thinning
{
    public const int MostPlotted = 2000;

    /// <summary>Golden-ratio steps never line up with the period of a parameter sweep, as a fixed stride could.</summary>
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>An even sample of the items, and a phrase that tells the user if some were left out. The phrase is empty if none were.</summary>
    public static (List<T> Kept, string Note) Thin<T>(IReadOnlyList<T> items, int most = MostPlotted)
    {
        if (items.Count <= most)
        {
            return ([.. items], "");
        }

        List<T> kept = [];
        for (var slot = 0; slot < most; slot++)
        {
            var start = (int)((long)slot * items.Count / most);
            var jitter = (int)(slot * GoldenRatio % 1 * (items.Count / most));
            kept.Add(items[start + jitter]);
        }

        return (kept, $" (thinned to {most:N0} of {items.Count:N0} rows)");
    }
}
