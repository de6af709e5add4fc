using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation;

/// <summary>A table of measurements with its descriptor, corrected by its errata.</summary>
public sealed class Dataset
{
    private readonly Lazy<string> _hash;
    private readonly Table _transcription;
    private readonly Source? _errataFile;

    internal Dataset(string id, Descriptor descriptor, Table transcription, Source? errataFile, Origin origin)
    {
        (Id, Descriptor, _transcription, _errataFile, Origin) = (id, descriptor, transcription, errataFile, origin);
        (Table, Errata) = errataFile is null ? (transcription, []) : Datasets.Errata.Apply(transcription, errataFile);
        Accuracy = Accuracy.Parse(descriptor.Accuracy);
        _hash = new(ComputeHash);
    }

    /// <summary>Every bundled dataset, including those that await their rows.</summary>
    public static IReadOnlyList<Dataset> Bundled => Chunks.Map(Bundle.Ids, Bundle.Load, default);

    /// <summary>The name of its folder, or of its file without the extension.</summary>
    public string Id { get; }

    /// <summary>How many rows it has, usable or not.</summary>
    public int RowCount => Table.Count;

    internal Descriptor Descriptor { get; }

    internal Table Table { get; }

    internal IReadOnlyList<Erratum> Errata { get; }

    internal Origin Origin { get; }

    internal Accuracy? Accuracy { get; }

    /// <summary>The crossflow coefficient at each dead rise, where it replaces the section's own.</summary>
    internal Func<double, double>? Crossflow { get; private init; }

    internal bool CrossflowWasFittedToIt { get; private init; }

    internal Flow Flow => Descriptor.Flow ?? Flow.Planing;

    internal string Grade => Descriptor.Grade ?? "ungraded";

    /// <summary>Of the numbers as they are used, so that line endings and encodings do not change it.</summary>
    internal string Hash => _hash.Value;

    /// <summary>Loads a bundled id, a folder with a dataset.json, or a file whose columns say everything.</summary>
    /// <exception cref="InputException">It cannot be found, read or scored.</exception>
    public static Dataset Load(string idOrPath)
    {
        using var culture = new InvariantCulture();
        return new DatasetLoader().Load([idOrPath]) is [var only]
            ? only
            : throw new InputException($"{idOrPath}: it holds several datasets. Load each by its own path.");
    }

    internal static string CombinedHash(IEnumerable<Dataset> datasets) =>
        Shorten(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(datasets.Select(dataset => dataset.Hash)))));

    internal RowValues Rows() => new(Table, Descriptor);

    /// <summary>By row index.</summary>
    internal IEnumerable<string> Fingerprints()
    {
        var cells = Rows();
        return Enumerable.Range(0, RowCount).Select(index => cells.At(index).Fingerprint);
    }

    internal Section SectionAt(double deadrise) =>
        Descriptor.Section(deadrise) with
        {
            Crossflow = Crossflow?.Invoke(deadrise) ?? Descriptor.Crossflow,
        };

    internal Dataset WithCrossflow(Func<double, double> crossflow, bool wasFittedToIt) =>
        new(Id, Descriptor, _transcription, _errataFile, Origin) { Crossflow = crossflow, CrossflowWasFittedToIt = wasFittedToIt };

    internal Dataset WithoutErrata() => new(Id, Descriptor, _transcription, null, Origin);

    private static string Shorten(byte[] hash) => Convert.ToHexStringLower(hash)[..16];

    private string ComputeHash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var constants = Descriptor.Constants().Select(constant => $"{constant.Field.Info().Name}={constant.Value.Digits(12)}");
        hash.AppendData(Encoding.UTF8.GetBytes($"{Flow.Id()};{(Descriptor.Planform ?? default).Id()};{string.Join(';', constants)}"));
        foreach (var data in Table.Columns.OrderBy(data => data.Column.Field))
        {
            hash.AppendData(Encoding.UTF8.GetBytes($";{data.Column.Field.Info().Name}*{data.Column.Scale.Digits(12)}"));
            hash.AppendData(MemoryMarshal.AsBytes(data.Values.AsSpan()));
        }

        return Shorten(hash.GetHashAndReset());
    }
}
