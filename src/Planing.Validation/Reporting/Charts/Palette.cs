namespace Planing.Validation.Reporting.Charts;

/// <summary>Colors that readers with any color vision can tell apart.</summary>
internal static class Palette
{
    public const int Neutral = -1;

    /// <summary>After Okabe and Ito, with gray for their yellow, which is faint on white.</summary>
    public static readonly string[] Colors = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#808080"];

    /// <summary>Paul Tol's light scheme, for areas that carry black markers.</summary>
    public static readonly string[] Fills = ["#77AADD", "#EE8866", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#BBCC33", "#DDDDDD"];

    /// <summary>From pale to dark, so that the order survives in gray.</summary>
    private static readonly string[] Scale = ["#FFF3A3", "#C7E9B4", "#7FCDBB", "#41B6C4", "#2C7FB8", "#253494"];

    /// <summary>Tiles colored by the class of their error. The bounds are in percent, and at most five.</summary>
    public static IEnumerable<Tiles> ByError(
        IEnumerable<(XY Center, string? Label, double Error)> cells,
        XY size,
        params double[] bounds
    ) =>
        cells
            .GroupBy(cell => bounds.Count(bound => !(100 * cell.Error < bound)))
            .OrderBy(group => group.Key)
            .Select(group => new Tiles(ClassName(group.Key, bounds), [.. group.Select(cell => (cell.Center, cell.Label))], size, Scale[group.Key]));

    private static string ClassName(int index, double[] bounds)
    {
        if (index == 0)
        {
            return $"under {bounds[0]} %";
        }

        return index == bounds.Length ? $"{bounds[^1]} % or more" : $"{bounds[index - 1]} to {bounds[index]} %";
    }
}
