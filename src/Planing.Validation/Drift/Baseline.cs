using System.Collections;
using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>A line of the baseline beside today's.</summary>
/// <param name="Key">The cells that tell it from other lines.</param>
/// <param name="Values">Its other columns, where both files have them. A side that lacks the line is empty.</param>
/// <param name="Unpaired">What to say if only one side has it.</param>
internal sealed record LinePair(string[] Key, Cell[] Values, Cell? Unpaired);

/// <summary>A stored report, which must be whole for a comparison with it to count.</summary>
internal sealed class Baseline
{
    private readonly string _folder;
    private readonly Manifest _manifest;

    public Baseline(string folder)
    {
        _folder = folder;
        _manifest = Manifest.Read(Source.FromFile(Find(ReportPaths.Manifest)));
    }

    private Message Remedy =>
        $"Restore the baseline, or write a new one with{new Message($": planing validate {Setting.Folder.Option} {_folder}", " ValidationRun.WriteReport")}";

    /// <summary>Whether the report was written with this file.</summary>
    public bool Lists(string path) => _manifest.Files.ContainsKey(path);

    /// <summary>The stored copy of one of today's tables.</summary>
    public StoredTable Open(ResultTable today)
    {
        var path = Find(today.Path);
        try
        {
            if (IsCutShort(path, _manifest.Files.GetValueOrDefault(today.Path)))
            {
                throw new InputException($"{new Place(path)}: it is truncated: it ends in the middle of a line. {Remedy}");
            }

            // The columns of models, which have a dot, come and go.
            return StoredTable.Open(path, Array.FindAll(today.Names, name => !name.Contains('.') && !today.Optional.Contains(name)), Remedy);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{new Place(path)}: cannot be read: {error.Message.TrimEnd('.')}.");
        }
    }

    /// <summary>Steps through the stored lines, each with today's line of the same key if there is one, and then through those that only today has.</summary>
    public IEnumerable<(string Key, bool IsStored, int? Line)> Pair(StoredTable stored, ResultTable today)
    {
        var keyColumns = Array.ConvertAll(today.Names[..today.KeyColumns], stored.IndexOf);
        var paired = new BitArray(today.Count);
        var lastKey = _manifest.LastKeys?.GetValueOrDefault(today.Path);
        var reachedEnd = lastKey == "";
        while (stored.Read())
        {
            var key = today.Key(Array.ConvertAll(keyColumns, stored.Text));
            reachedEnd |= key == lastKey;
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

        if (!reachedEnd)
        {
            throw stored.Truncated($"its last line should be that of {Words.Quote(lastKey ?? "")}");
        }

        foreach (var line in Enumerable.Range(0, today.Count).Where(line => !paired[line]))
        {
            yield return (today.KeyOf(line), false, line);
        }
    }

    /// <summary>The pairs of a table that is small enough to hold as text.</summary>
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
            var fate = isStored ? "gone" : "new";
            Cell? unpaired = before is null || after is null ? Cell.Remark($"{key} is {fate}") : null;
            yield return new((after ?? before)![..today.KeyColumns], values, unpaired);
        }
    }

    /// <summary>An editor may drop the last line break, but nothing more.</summary>
    private static bool IsCutShort(string path, long written)
    {
        using var file = Source.OpenShared(path);
        file.Seek(-1, SeekOrigin.End);
        return file.ReadByte() != '\n' && file.Length < written - 1;
    }

    private string Find(string name)
    {
        var path = Path.Combine(_folder, name);
        return File.Exists(path) && new FileInfo(path).Length > 0
            ? path
            : throw new InputException($"{new Place(path)} is missing or empty, so there is no baseline to compare with. {Remedy}");
    }
}
