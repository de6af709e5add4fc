using Planing.Validation.Datasets;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation;

/// <summary>The sets that may not be bundled, downloaded and kept as dataset folders. It is the only job that uses the network.</summary>
public sealed class DatasetFetch : JobResult
{
    private DatasetFetch(List<FetchedSet> sets, string folder)
        : base(new FetchSummary(sets, folder), []) => Datasets = [.. sets.Select(set => set.Dataset)];

    /// <summary>As their folders load.</summary>
    public IReadOnlyList<Dataset> Datasets { get; }

    /// <summary>Downloads each file, verifies its hash, and writes a folder for it. If one fails, none is written.</summary>
    /// <param name="folder">It gets a dataset folder for each id.</param>
    /// <param name="ids">By default every set that has a download.</param>
    /// <param name="mirror">A base address in place of the pinned scheme and host, or a folder in which each file is found by its hash.</param>
    /// <param name="overwrite">Whether to replace files that differ from those that would be written.</param>
    /// <param name="cancellation">Stops a download.</param>
    /// <exception cref="InputException">A file cannot be had or is not the pinned one, or a folder cannot be written.</exception>
    public static DatasetFetch Run(
        string folder,
        IEnumerable<string>? ids = null,
        string? mirror = null,
        bool overwrite = false,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(folder);
        return Of(Fetcher.Choose(Dataset.Bundled, Arguments.Listed(ids ?? [], nameof(ids))), folder, new(mirror), overwrite, cancellation);
    }

    internal static DatasetFetch Of(List<Dataset> awaited, string folder, Downloader downloader, bool overwrite, CancellationToken cancellation)
    {
        using var culture = new InvariantCulture();
        return new(Fetcher.Fetch(awaited, folder, downloader, overwrite, cancellation), folder);
    }
}
