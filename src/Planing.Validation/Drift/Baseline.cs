using Planing.Validation.Reading;
using Planing.Validation.Results;

namespace Planing.Validation.Drift;

/// <summary>A stored report, which must be whole before anything is compared with it.</summary>
internal sealed class Baseline
{
    private const string Remedy = "Restore the baseline, or write a new one with: planing validate --out";

    private readonly string _folder;
    private readonly Manifest _manifest;

    public Baseline(string folder)
    {
        _folder = folder;
        _manifest = Manifest.Read(Open(ReportPaths.Manifest));
    }

    /// <summary>Whether the report was written with this file.</summary>
    public bool Lists(string path) => _manifest.Files.ContainsKey(path);

    /// <summary>Pairs the stored lines with today's by their keys. A side that lacks the line is null.</summary>
    public (string[] Names, IEnumerable<(string Key, string[]? Before, string[]? After)> Lines) Join(ResultTable today)
    {
        var source = Open(today.Path);
        if (source.Bytes.Span[^1] != '\n' && source.Bytes.Length < _manifest.Files.GetValueOrDefault(today.Path) - 1)
        {
            throw source.Error($"it is truncated: it ends in the middle of a line. {Remedy} {_folder}");
        }

        // The columns of models, which have a dot, come and go.
        var records = new Records(source, Array.FindAll(today.Names, name => !name.Contains('.') && !today.Optional.Contains(name)));
        return (records.Names, Lines());

        IEnumerable<(string, string[]?, string[]?)> Lines()
        {
            var keyColumns = Array.ConvertAll(today.Names[..today.KeyColumns], records.IndexOf);
            var unmatched = Enumerable.Range(0, today.Count).ToDictionary(line => today.Key(today.Cells(line)));
            var lastKey = _manifest.LastKeys?.GetValueOrDefault(today.Path);
            var reachedEnd = lastKey == "";
            foreach (var row in records.Rows)
            {
                if (row.Cells.Length < records.Names.Length)
                {
                    throw source.Error(
                        row.Line,
                        $"it has {row.Cells.Length} of {records.Names.Length} cells, so the file is truncated or damaged. {Remedy} {_folder}"
                    );
                }

                var key = today.Key(Array.ConvertAll(keyColumns, column => row.Cells[column]));
                reachedEnd |= key == lastKey;
                yield return (key, row.Cells, unmatched.Remove(key, out var line) ? today.Cells(line) : null);
            }

            if (!reachedEnd)
            {
                throw source.Error($"it is truncated: its last line should be that of {Words.Quote(lastKey ?? "")}. {Remedy} {_folder}");
            }

            foreach (var (key, line) in unmatched.OrderBy(entry => entry.Value))
            {
                yield return (key, null, today.Cells(line));
            }
        }
    }

    private Source Open(string name) =>
        Source.FromFileIfPresent(Path.Combine(_folder, name)) is { Bytes.IsEmpty: false } source
            ? source
            : throw new InputException(
                $"{Path.Combine(_folder, name)} is missing or empty, so there is no baseline to compare with. {Remedy} {_folder}"
            );
}
