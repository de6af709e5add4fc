using System.Security.Cryptography;
using System.Text;

namespace Planing.Validation.Datasets;

/// <summary>A set that was downloaded and kept.</summary>
/// <param name="Dataset">As its folder loads.</param>
/// <param name="Folder">Where it is kept.</param>
/// <param name="Download">Whose file it is.</param>
/// <param name="TakenFrom">The address or path that gave the file.</param>
internal sealed record FetchedSet(Dataset Dataset, string Folder, DownloadInfo Download, string TakenFrom);

/// <summary>Keeps the sets that may not be bundled as dataset folders.</summary>
internal static class Fetcher
{
    /// <summary>The SHA-256 of each descriptor that an earlier release wrote, and that has changed since: weinstein-kapryan's of 1.1.0.</summary>
    private static readonly string[] Superseded = ["d5589c8f9bff0b3154d6fabead2914714313f42f8aba71b70a310c4087747ce5"];

    /// <summary>A dataset folder that is ready to be written.</summary>
    private sealed record Pending(string Folder, DownloadInfo Download, string TakenFrom, byte[] Descriptor, byte[] Measurements);

    /// <summary>Those of the candidates that are named; without names, all that can be downloaded.</summary>
    public static List<Dataset> Choose(IEnumerable<Dataset> candidates, IReadOnlyList<string> ids)
    {
        var offered = candidates.Where(dataset => dataset.Descriptor.Download is not null).ToList();
        if (ids.Except(offered.Select(dataset => dataset.Id)).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"There is no download for {Words.Quote(unknown)}. Choose from: {string.Join(", ", offered.Select(dataset => dataset.Id))}."
            );
        }

        return offered.FindAll(dataset => ids.Count == 0 || ids.Contains(dataset.Id));
    }

    /// <summary>Nothing is written until every file has been verified and read, and has room.</summary>
    public static List<FetchedSet> Fetch(List<Dataset> awaited, string folder, Downloader downloader, bool force, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new InputException($"{Setting.Folder} needs a folder, such as fetched.");
        }

        var pending = awaited.ConvertAll(dataset => Prepare(dataset, Path.Combine(folder, dataset.Id), downloader, cancellation));
        pending.ForEach(set => RequireRoom(set, force));
        cancellation.ThrowIfCancellationRequested();
        foreach (var set in pending)
        {
            foreach (var (path, bytes) in Files(set))
            {
                OutputFile.Replace(path, stream => stream.Write(bytes));
            }
        }

        return pending.ConvertAll(set => new FetchedSet(new DatasetLoader().Load([set.Folder])[0], set.Folder, set.Download, set.TakenFrom));
    }

    private static Pending Prepare(Dataset awaited, string folder, Downloader downloader, CancellationToken cancellation)
    {
        var download = awaited.Descriptor.Download!;
        var file = downloader.Get(awaited.Id, download, cancellation);
        var loader = new DatasetLoader
        {
            Defaults = awaited.Descriptor with { Columns = download.Columns },
            Options = new() { X = download.X, Y = download.Y, Series = download.Series },
            Cancellation = cancellation,
        };
        using var measurements = new MemoryStream();
        ImportedTable.Write(measurements, loader.Assemble(awaited.Id, null, file, null, Origin.Folder));

        var descriptor = awaited.Descriptor with
        {
            Credit = $"The rows are those of {download.Owner} (licence: {download.Licence}).",
            Grade = download.Grade,
            ToTranscribe = null,
        };
        return new(folder, download, file.Name, Encoding.UTF8.GetBytes(JsonFile.Write(descriptor)), measurements.ToArray());
    }

    /// <summary>The descriptor is written first. If the write then stops, the folder is still a valid dataset, with no rows.</summary>
    private static (string Path, byte[] Bytes)[] Files(Pending set) =>
        [
            (Path.Combine(set.Folder, DatasetLoader.DescriptorFile), set.Descriptor),
            (Path.Combine(set.Folder, DatasetLoader.MeasurementsFile), set.Measurements),
        ];

    private static bool IsSuperseded(Source file) => Superseded.Contains(Convert.ToHexStringLower(SHA256.HashData(file.Bytes.Span)));

    /// <summary>Refuses to replace a file that no fetch wrote, because it may hold the user's work.</summary>
    private static void RequireRoom(Pending set, bool force)
    {
        var others = DatasetFinder.MeasurementFiles(set.Folder).Where(path => Path.GetFileName(path) != DatasetLoader.MeasurementsFile);
        if (others.Append(set.Folder).FirstOrDefault(File.Exists) is { } inTheWay)
        {
            throw new InputException($"{new Place(inTheWay)} is in the way. Move it, or choose another folder with {Setting.Folder}.");
        }

        foreach (var (path, bytes) in Files(set))
        {
            if (!force && Source.FromFileIfPresent(path) is { } earlier && !earlier.Bytes.Span.SequenceEqual(bytes) && !IsSuperseded(earlier))
            {
                throw new InputException(
                    $"{new Place(path)} differs from what would be written. "
                        + $"Give {Setting.Overwrite} to replace it, or choose another folder with {Setting.Folder}."
                );
            }
        }
    }
}
