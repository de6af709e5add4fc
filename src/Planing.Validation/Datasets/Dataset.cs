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

    /// <summary>Every bundled dataset, including those that have a descriptor but no rows yet.</summary>
    public static IReadOnlyList<Dataset> Bundled => [.. Bundle.Ids.Select(Bundle.Load)];

    /// <summary>The name of its folder, or of its file without the extension.</summary>
    public string Id { get; }

    /// <summary>How many rows it has, usable or not.</summary>
    public int RowCount => Table.Count;

    /// <summary>Its rows in order, as its errata leave them.</summary>
    public IEnumerable<Measurement> Measurements
    {
        get
        {
            var cells = Rows();
            for (var index = 0; index < RowCount; index++)
            {
                yield return Measurement.From(cells.At(index));
            }
        }
    }

    /// <summary>Whether it comes with this library.</summary>
    public bool IsBundled => Origin == Origin.Bundled;

    /// <summary>How its file was read: which column was taken for what, and what was skipped.</summary>
    public IReadOnlyList<Notice> Notes => Notice.All(About(Table.Notes));

    /// <summary>Guesses made in reading it, which you should confirm. Every job repeats them among its own warnings.</summary>
    public IReadOnlyList<Notice> Warnings => Notice.All(About(Table.Warnings));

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

    /// <summary>A hash of the numbers as they are used, so that line endings and encodings do not change it.</summary>
    internal string Hash => _hash.Value;

    /// <summary>Loads a bundled id, a folder with a dataset.json, or a file whose columns say everything.</summary>
    /// <exception cref="InputException">It cannot be found, read or scored.</exception>
    public static Dataset Load(string idOrPath) => Load(idOrPath, new());

    /// <summary>Loads a bundled id, a dataset folder or a file, with options for what it does not say.</summary>
    /// <exception cref="InputException">It cannot be found, read or scored.</exception>
    public static Dataset Load(string idOrPath, LoadOptions options)
    {
        ArgumentNullException.ThrowIfNull(idOrPath);
        return LoadAll([idOrPath], options) is [var only]
            ? only
            : throw new InputException($"{new Place(idOrPath)}: it holds several datasets. Load each by its own path, or all with Dataset.LoadAll.");
    }

    /// <summary>Loads bundled ids, files, dataset folders and folders of either. No names mean every bundled set.</summary>
    /// <remarks>The name "-" reads standard input, as a dataset with the id "stdin".</remarks>
    /// <exception cref="InputException">One cannot be found, read or scored, or two share an id.</exception>
    public static IReadOnlyList<Dataset> LoadAll(IEnumerable<string> idsOrPaths, LoadOptions? options = null, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        return (options ?? new()).Loader(cancellation).Load(Arguments.Listed(idsOrPaths)).AsReadOnly();
    }

    /// <summary>A dataset of rows in memory. The options give what all of them share, such as the dead rise.</summary>
    /// <exception cref="InputException">The rows and options lack something that scoring needs.</exception>
    public static Dataset FromMeasurements(string id, IEnumerable<Measurement> rows, LoadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(id);
        using var culture = new InvariantCulture();
        return (options ?? new()).Loader(default).Assemble(id, null, Measurement.AsTable(id, Arguments.Listed(rows)), null, Origin.File);
    }

    /// <summary>The transcription as it stands, faults included.</summary>
    public Dataset WithoutErrata() => new(Id, Descriptor, _transcription, null, Origin);

    internal static void RequireRows(IReadOnlyList<Dataset> datasets)
    {
        if (datasets.Count > 0 && datasets.All(dataset => dataset.RowCount == 0))
        {
            var import = new Message($"planing import FILE {Setting.Folder.Option} data/{datasets[0].Id}", "DatasetImport.Run");
            var ids = Words.List(datasets.Select(dataset => dataset.Id));
            throw new InputException($"{ids}: no rows bundled. Add them with: {import}");
        }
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

    internal Dataset WithoutNotes(MessageKind kind) =>
        new(Id, Descriptor, _transcription with { Notes = [.. _transcription.Notes.Where(note => note.Kind != kind)] }, _errataFile, Origin);

    private static string Shorten(byte[] hash) => Convert.ToHexStringLower(hash)[..16];

    private IEnumerable<Message> About(IEnumerable<Message> texts) => IsBundled ? [] : texts.Select(Message (text) => $"{Table.Name}: {text}");

    /// <summary>
    /// The columns that enter the hash. Tabs are left out, since no result depends on them. So are the boat columns of a fixed-trim
    /// table, because earlier releases did not read them, and saved fits and baselines hold the hashes of those releases.
    /// </summary>
    private IReadOnlyList<ColumnData> HashedColumns()
    {
        var used = Table.Columns.Where(data => data.Column.Field != Field.Tab).ToList();
        var atFixedTrim = Table with { Columns = [.. used.Where(data => !data.Column.Field.IsForBoats())] };
        var describesBoat = Descriptor.Constants().Exists(constant => constant.Field.IsForBoats());
        return !describesBoat && new Coverage(atFixedTrim, Descriptor).IsFixedTrim ? atFixedTrim.Columns : used;
    }

    private string ComputeHash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var constants = Descriptor.Constants().Select(constant => $"{constant.Field.Info().Name}={constant.Value.Digits(12)}");
        hash.AppendData(Encoding.UTF8.GetBytes($"{Flow.Id()};{(Descriptor.Planform ?? default).Id()};{string.Join(';', constants)}"));
        (string Name, object? Value)[] settings =
        [
            ("horizontal_tow", Descriptor.HorizontalTow),
            ("allowance", Descriptor.Value(Field.Allowance)),
            ("zero_lift_deg", Descriptor.Value(Field.ZeroLift)),
            ("buoyancy_removed", Descriptor.BuoyancyRemoved),
        ];
        foreach (var (name, value) in settings.Where(setting => setting.Value is not null))
        {
            hash.AppendData(Encoding.UTF8.GetBytes($";{name}={CsvOutput.Cell(value)}"));
        }

        foreach (var data in HashedColumns().OrderBy(data => data.Column.Field.Rank()))
        {
            hash.AppendData(Encoding.UTF8.GetBytes($";{data.Column.Field.Info().Name}*{data.Column.Scale.Digits(12)}"));
            hash.AppendData(MemoryMarshal.AsBytes(data.Values.AsSpan()));
        }

        return Shorten(hash.GetHashAndReset());
    }
}
