using System.Text;
using System.Text.Unicode;
using CsvHelper;
using Planing.Validation.Reading;

namespace Planing.Validation.Drift;

/// <summary>
/// One CSV file of a baseline, read a line at a time, so that it may be of any size. A spreadsheet may have saved it
/// again, with another separator, encoding or order of lines.
/// </summary>
internal sealed class StoredTable : IDisposable
{
    private readonly string _path;
    private readonly Message _remedy;
    private readonly CsvReader _csv;

    private StoredTable(string path, Message remedy)
    {
        (_path, _remedy) = (path, remedy);
        var head = Head(path);
        GitLeftovers.Refuse(new(path, head));
        _csv = CsvReader.Create(
            Source.OpenShared(path),
            new()
            {
                Encoding = EncodingOf(head),
                Separator = SeparatorOf(head),
                HasHeader = false,
                TrimWhitespace = true,
                TrackLineNumbers = true,
                CommentPrefix = '#',
            },
            leaveOpen: false
        );
    }

    public string[] Names { get; private set; } = [];

    /// <summary>A cell of the present line, in UTF-8.</summary>
    public ReadOnlySpan<byte> this[int column] => _csv.GetSpan(column);

    /// <summary>Opens the file and reads its header.</summary>
    /// <param name="path">The file.</param>
    /// <param name="required">The columns that it must have.</param>
    /// <param name="remedy">What to do if it is damaged.</param>
    public static StoredTable Open(string path, string[] required, Message remedy)
    {
        var table = new StoredTable(path, remedy);
        try
        {
            table.ReadHeader(required);
            return table;
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    public int IndexOf(string name) => Array.FindIndex(Names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Moves to the next line that is not blank.</summary>
    public bool Read()
    {
        if (!Advance())
        {
            return false;
        }

        GitLeftovers.RefuseMarker(_path, _csv.LineNumber, this[0]);
        if (_csv.FieldCount < Names.Length || HasTextFrom(Names.Length))
        {
            throw Damaged($"this line has {_csv.FieldCount} cells and the header has {Names.Length}, so the file is truncated or damaged");
        }

        return true;
    }

    public string Text(int column) => _csv.GetString(column).Trim();

    public InputException Truncated(string sign) => new($"{new Place(_path)}: the file is truncated: {sign}. {_remedy}");

    public void Dispose() => _csv.Dispose();

    private static byte[] Head(string path)
    {
        using var file = Source.OpenShared(path);
        var buffer = new byte[Math.Min(file.Length, 1 << 20)];
        file.ReadExactly(buffer);
        return buffer;
    }

    /// <summary>
    /// The separator is the mark after the first column's name. A guess from the whole file could be misled by marks in the names
    /// of datasets. The result is null if the file begins with Excel's "sep=" line, which the CSV reader understands.
    /// </summary>
    private static char? SeparatorOf(ReadOnlySpan<byte> head)
    {
        var mark = head.IndexOfAny(",;\t|"u8);
        return mark < 0 || head[..mark].Contains((byte)'=') ? null : (char)head[mark];
    }

    /// <summary>Null for UTF-8 and UTF-16, which the CSV reader detects. Any other file is taken as Windows-1252, as Excel saves it.</summary>
    private static Encoding? EncodingOf(ReadOnlySpan<byte> head)
    {
        var isUtf16 = head is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];

        // The head may end in the middle of a character, so only its whole lines are checked.
        var wholeLines = head[..(head.LastIndexOf((byte)'\n') + 1)];
        if (isUtf16 || Utf8.IsValid(wholeLines))
        {
            return null;
        }

        TextDecoder.RegisterCodePages();
        return Encoding.GetEncoding(1252);
    }

    private void ReadHeader(string[] required)
    {
        string[] cells = Advance() ? [.. Enumerable.Range(0, _csv.FieldCount).Select(Text)] : [];

        // A spreadsheet may add empty cells to the end of every line.
        Names = cells[..(Array.FindLastIndex(cells, name => name != "") + 1)];
        if (Array.Find(required, name => IndexOf(name) < 0) is { } missing)
        {
            throw Damaged($"there is no column '{missing}'");
        }

        if (Names.Where((name, index) => name != "" && IndexOf(name) != index).FirstOrDefault() is { } twin)
        {
            throw Damaged($"two columns are named {Words.Quote(twin)}");
        }
    }

    private bool Advance()
    {
        try
        {
            while (_csv.Read())
            {
                if (HasTextFrom(0))
                {
                    return true;
                }
            }

            return false;
        }
        catch (Exception error) when (error is IOException or CsvFormatException)
        {
            throw Damaged("the rest of the file cannot be read as CSV");
        }
    }

    private bool HasTextFrom(int first)
    {
        for (var column = first; column < _csv.FieldCount; column++)
        {
            if (!this[column].IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    private InputException Damaged(string problem) => new($"{new Place(_path, Math.Max(1, _csv.LineNumber))}: {problem}. {_remedy}");
}
