using System.Collections.Concurrent;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The data folder, as it is embedded in the package.</summary>
internal static class Bundle
{
    // A build on Windows puts backslashes in the names.
    private static readonly Dictionary<string, string> Resources = typeof(Bundle)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));
    private static readonly ConcurrentDictionary<string, Dataset> Loaded = new();

    public static IReadOnlyList<string> Ids { get; } =
    [
        .. Resources
            .Keys.Select(name => name.Split('/'))
            .Where(parts => parts is ["data", _, DatasetLoader.DescriptorFile])
            .Select(parts => parts[1])
            .Order(StringComparer.Ordinal),
    ];

    public static Dataset Load(string id) => Loaded.GetOrAdd(id, Read);

    /// <summary>The wind-tunnel datasets, which are loaded as they are enumerated. No other dataset's rows are read.</summary>
    public static IEnumerable<Dataset> Airfoils() => Ids.Where(id => DescriptorOf(id).Flow == Flow.Airfoil).Select(Load);

    public static Source? Open(string name)
    {
        if (!Resources.TryGetValue(name, out var resource))
        {
            return null;
        }

        using var stream = typeof(Bundle).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new(name, bytes);
    }

    private static Descriptor DescriptorOf(string id) =>
        JsonFile.Read<Descriptor>(Open($"data/{id}/{DatasetLoader.DescriptorFile}")!, "dataset descriptor");

    private static Dataset Read(string id)
    {
        using var culture = new InvariantCulture();

        // The JSON reader and the table reader each take a while to start, so they start side by side.
        var descriptor = Task.Run(() => DescriptorOf(id));
        var table = Open($"data/{id}/{DatasetLoader.MeasurementsFile}") is { } measurements
            ? ReadTable(measurements)
            : Table.Empty with { Name = $"data/{id}/{DatasetLoader.DescriptorFile}" };
        return new(id, descriptor.GetAwaiter().GetResult(), table, Open($"data/{id}/{DatasetLoader.ErrataFile}"), Origin.Bundled);
    }

    /// <summary>
    /// A bundled table is plain CSV under one header line, so there is no layout to work out and no misreading to look for.
    /// Doing both took a quarter of a short command's time. A test checks that the full reader finds the same in every table.
    /// </summary>
    private static Table ReadTable(Source source)
    {
        var rows = DelimitedRows.Split(source, ',').Where(row => !row.IsBlank && !row.IsComment).ToList();
        var header = Header.Of(source, HeaderLines.Of(rows[0]), new());
        var marks = new DecimalMarks(DecimalMark.Point);
        ColumnReader[] readers = [.. header.Columns.Select(column => new ColumnReader(column, marks))];
        List<int> lines = [], blankTrims = [];
        foreach (var row in rows.Skip(1))
        {
            foreach (var reader in readers)
            {
                if (reader.Add(row[reader.Column.Index], row.Line) == CellKind.Blank && reader.Column.Field == Field.Trim)
                {
                    blankTrims.Add(lines.Count);
                }
            }

            lines.Add(row.Line);
        }

        var hasTrimLabels = TrimsUnderLabels.Fill(readers, blankTrims);
        var columns = Array.ConvertAll(readers, reader => reader.ToData());
        return new(source.Name, columns, [.. lines]) { HasTrimLabels = hasTrimLabels, Ignored = header.Ignored };
    }
}
