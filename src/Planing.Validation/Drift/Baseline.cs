using System.Collections;
using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>A line of the baseline and the matching line of today's results.</summary>
/// <param name="Key">The first cells of the line, which identify it.</param>
/// <param name="Values">The other columns that both tables have. If one table lacks the line, its side of each cell is empty.</param>
/// <param name="Unpaired">A remark that the line is new or gone, or null if both tables have the line.</param>
internal sealed record LinePair(string[] Key, Cell[] Values, Cell? Unpaired);

/// <summary>A stored report to compare with. A missing or truncated file is an error, so that damage can never pass the gate.</summary>
internal sealed class Baseline
{
    private readonly string _folder;
    private readonly Manifest _manifest;

    public Baseline(string folder)
    {
        _folder = folder;

        // Without its manifest, a report cannot be told from the user's own files, so validate refuses to write over it.
        var hasLeftovers = File.Exists(Path.Combine(folder, ReportPaths.Points));
        var remedy = Remedy(hasLeftovers ? "move the old report out of the folder and write" : "write");
        _manifest = Manifest.Read(Source.FromFile(Find(ReportPaths.Manifest, remedy)));
    }

    /// <summary>Whether the release that wrote the baseline wrote this file.</summary>
    public bool Lists(string path) => _manifest.Files.ContainsKey(path);

    /// <summary>Opens the stored copy of one of today's tables.</summary>
    public StoredTable Open(ResultTable today)
    {
        var remedy = Remedy("write");
        var path = Find(today.Path, remedy);
        try
        {
            if (IsCutShort(path, _manifest.Files.GetValueOrDefault(today.Path)))
            {
                throw new InputException($"{new Place(path)}: the file is truncated: it ends in the middle of a line. {remedy}");
            }

            // A name with a dot, such as cl_area.shuford, belongs to a model. A baseline may be older than that model.
            var required = Array.FindAll(today.Names, name => !name.Contains('.') && !today.Optional.Contains(name));
            return StoredTable.Open(path, required, remedy);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{new Place(path)}: cannot be read: {error.Message.TrimEnd('.')}.");
        }
    }

    /// <summary>Gives each stored line with the index of today's line of the same key, if any. The lines that are new today follow.</summary>
    public IEnumerable<(string Key, bool IsStored, int? Line)> Pair(StoredTable stored, ResultTable today)
    {
        var keyColumns = Array.ConvertAll(today.Names[..today.KeyColumns], stored.IndexOf);
        var paired = new BitArray(today.Count);

        // The manifest records the key of each file's last line, or an empty key for a file without lines.
        var lastKey = _manifest.LastKeys?.GetValueOrDefault(today.Path);
        var sawLastLine = lastKey == "";
        while (stored.Read())
        {
            var key = today.Key(Array.ConvertAll(keyColumns, stored.Text));
            sawLastLine |= key == lastKey;
            if (today.LineOf(key) is { } line && !paired[line])
            {
                paired[line] = true;
                yield return (key, true, line);
            }
            else
            {
                yield return (key, true, null);
            }
        }

        if (!sawLastLine)
        {
            throw stored.Truncated($"its last line, the one for {Words.Quote(lastKey ?? "")}, is missing");
        }

        foreach (var line in Enumerable.Range(0, today.Count).Where(line => !paired[line]))
        {
            yield return (today.KeyOf(line), false, line);
        }
    }

    /// <summary>Pairs the lines of a table that is small enough to compare as text, which is every table but points.csv.</summary>
    public IEnumerable<LinePair> Join(ResultTable today)
    {
        using var stored = Open(today);
        var places = Array.ConvertAll(today.Names, stored.IndexOf);
        var shared = Enumerable.Range(0, places.Length).Where(column => column >= today.KeyColumns && places[column] >= 0).ToArray();
        foreach (var (key, isStored, line) in Pair(stored, today))
        {
            var before = isStored ? Array.ConvertAll(places, place => place < 0 ? "" : stored.Text(place)) : null;
            var after = line is null ? null : today.Cells(line.Value);
            var values = Array.ConvertAll(shared, column => new Cell(key, today.Names[column], before?[column] ?? "", after?[column] ?? ""));
            Cell? unpaired = (before, after) switch
            {
                (null, _) => Cell.Remark($"{key} is new"),
                (_, null) => Cell.Remark($"{key} is gone"),
                _ => null,
            };
            yield return new((after ?? before)![..today.KeyColumns], values, unpaired);
        }
    }

    /// <summary>Whether the file ends in the middle of a line. A file that has lost only its last line break, as in some editors, is whole.</summary>
    private static bool IsCutShort(string path, long written)
    {
        using var file = Source.OpenShared(path);
        file.Seek(-1, SeekOrigin.End);
        return file.ReadByte() != '\n' && file.Length < written - 1;
    }

    /// <summary>The tool replaces the command at the end with one that also has the user's datasets and options.</summary>
    private Message Remedy(string action)
    {
        var command = new Message($": planing validate {Setting.Folder.Option} {_folder}", " ValidationRun.WriteReport");
        return $"Restore the baseline, or {action} a new one with{command}";
    }

    private string Find(string name, Message remedy)
    {
        var path = Path.Combine(_folder, name);
        return File.Exists(path) && new FileInfo(path).Length > 0
            ? path
            : throw new InputException($"{new Place(path)} is missing or empty, so there is no baseline to compare with. {remedy}");
    }
}
