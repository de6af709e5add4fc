namespace Planing.Validation.Reporting.Charts;

internal readonly record struct XY(double X, double Y);

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,
}

/// <summary>Something drawn on a chart. It is in the legend if it has a name.</summary>
internal abstract record Layer(string? Name);

/// <summary>Points. A style is a color and a marker shape; <see cref="Palette.Neutral"/> is black.</summary>
internal sealed record Markers(string? Name, IReadOnlyList<XY> Points, int Style, bool Hollow = false) : Layer(Name);

/// <summary>A line through points, which breaks off at a NaN. With none, it only explains a dash in the legend.</summary>
internal sealed record Curve(string? Name, IReadOnlyList<XY> Points, int Style, Dash Dash = Dash.Solid) : Layer(Name);

/// <summary>A translucent area between two curves. It breaks off where a bound is NaN.</summary>
internal sealed record Band(string? Name, IReadOnlyList<(double X, double Low, double High)> Points, int Style) : Layer(Name);

/// <summary>Gray bars of uncertainty. They go before the markers that they belong to.</summary>
internal sealed record Bars(string? Name, IReadOnlyList<(XY From, XY To)> Spans) : Layer(Name);

/// <summary>A level across the whole chart.</summary>
internal sealed record Level(string? Name, double Y, Dash Dash) : Layer(Name);

/// <summary>Rectangles of one color about their centers, each with an optional label.</summary>
internal sealed record Tiles(string? Name, IReadOnlyList<(XY Center, string? Label)> Cells, XY Size, string Color) : Layer(Name);

/// <summary>All that a plot shows, with nothing of the library that draws it.</summary>
internal sealed record Chart(string Path, string Title, string XLabel, string YLabel, IReadOnlyList<Layer> Layers)
{
    public int Width { get; init; } = 860;

    public int Height { get; init; } = 480;

    /// <summary>The corners of the axes, if they are not to be fitted to the layers.</summary>
    public (XY Low, XY High)? Limits { get; init; }

    /// <summary>Names for the whole numbers along each axis, from 0.</summary>
    public (string[] X, string[] Y)? Categories { get; init; }

    /// <summary>Its path with the format's extension.</summary>
    public string FileAs(PlotFormat format) => $"{Path}.{format.Id()}";
}
