namespace Planing.Validation.Core;

/// <summary>Keeps plots, maps and trials quick on large runs. Scores always use every row.</summary>
internal static class Thinning
{
    public const int MostPlotted = 2000;

    /// <summary>Golden-ratio steps do not fall in with the period of a sweep, as a fixed stride would.</summary>
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>An even spread of at most so many items, and the words that own up to it.</summary>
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
