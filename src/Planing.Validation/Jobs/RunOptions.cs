namespace Planing.Validation;

/// <summary>What a run scores, besides or instead of the catalog's models.</summary>
public sealed record RunOptions
{
    /// <summary>By default the catalog.</summary>
    public IReadOnlyList<IModel> Models { get; init; } = ModelCatalog.All;

    /// <summary>The path of results made elsewhere: dataset, row, and a column for each model.</summary>
    public string? PredictionsFile { get; init; }

    /// <summary>Saved fits, which replace each planing section's crossflow coefficient.</summary>
    public ChineFamily? Chines { get; init; }

    /// <summary>Is told each stage of the run and of its report, perhaps from another thread.</summary>
    public Action<string>? Progress { get; init; }
}
