namespace Planing.Validation;

/// <summary>The file format of plots.</summary>
public enum PlotFormat
{
    /// <summary>Images, for screens.</summary>
    Png,

    /// <summary>Vector drawings, for papers.</summary>
    Svg,
}

/// <summary>How pages and plots are written.</summary>
public sealed record ReportOptions
{
    /// <summary>PNG by default.</summary>
    public PlotFormat Plots { get; init; }
}
