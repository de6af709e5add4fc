using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Planing.Validation.Reading;

/// <summary>Turns any text file into UTF-8, and refuses what is not text.</summary>
internal static partial class TextDecoder
{
    static TextDecoder() => RegisterCodePages();

    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Source ToUtf8(Source source, string? encodingName, Limits limits, ICollection<Message> notes)
    {
        RefuseOtherKinds(source);
        var (encoding, skip) = source.Bytes.Span switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (encodingName is null ? Guess(source.Bytes.Span, notes) : Named(encodingName), 0),
        };
        var bytes = source.Bytes[skip..];
        bytes = encoding.CodePage == Encoding.UTF8.CodePage ? bytes : Encoding.Convert(encoding, Encoding.UTF8, bytes.ToArray());

        // DOS programs end a file with Ctrl-Z.
        var text = source with { Bytes = bytes.TrimEnd((byte)0x1A) };
        if (text.Bytes.Span.ContainsAnyInRange((byte)0, (byte)8))
        {
            throw source.Error("this is binary data, not a table. Save it as CSV, text or .xlsx.");
        }

        GitLeftovers.Refuse(text);
        CheckLines(text, limits);
        return text;
    }

    private static void RefuseOtherKinds(Source source)
    {
        var kind = source.Bytes.Span switch
        {
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => "a PDF document",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] or [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] =>
                "an image",
            [0x1F, 0x8B, ..] => "a gzip archive",
            [(byte)'{', ..] => "JSON or rich text",
            [(byte)'<', (byte)'?' or (byte)'!', ..] or [(byte)'<', (byte)'h', (byte)'t', (byte)'m', ..] => "XML or HTML",
            _ => null,
        };
        if (kind is not null)
        {
            throw source.Error($"this is {kind}, not a table. Put the numbers in a CSV, text or .xlsx file.");
        }
    }

    private static Encoding Guess(ReadOnlySpan<byte> bytes, ICollection<Message> notes)
    {
        // In UTF-16 without a mark, every other byte of ASCII text is zero.
        var head = bytes[..Math.Min(bytes.Length, 4096)];
        var firstZero = head.IndexOf((byte)0);
        if (head.Count((byte)0) > head.Length * 0.4)
        {
            return firstZero % 2 == 1 ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        var page = GreekSymbol().IsMatch(Encoding.Latin1.GetString(head)) ? 1253 : 1252;
        notes.Add($"the file is not UTF-8, so it is read as Windows-{page}; name another encoding with {Setting.Encoding}");
        return Encoding.GetEncoding(page);
    }

    private static Encoding Named(string name)
    {
        try
        {
            return int.TryParse(name, out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException($"{Setting.Encoding} cannot be {Words.Quote(name)}. Give a name such as utf-16, windows-1251 or shift_jis.");
        }
    }

    private static void CheckLines(Source text, Limits limits)
    {
        var (line, filled) = (0, 0);
        for (var rest = text.Bytes.Span; !rest.IsEmpty;)
        {
            var length = rest.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var end ? end : rest.Length;
            (line, filled) = (line + 1, length > 0 ? filled + 1 : filled);
            if (length > limits.LineBytes)
            {
                throw text.Error(line, $"longer than {limits.LineBytes >> 10} KB, which is the limit. Put each run on a line of its own.");
            }

            // Titles are allowed for here; the exact count of rows is kept as they are read.
            if (filled > limits.Rows + Header.SearchDepth)
            {
                throw limits.TooManyRows(text.Name);
            }

            rest = rest[Math.Min(rest.Length, length + (rest[length..] is [(byte)'\r', (byte)'\n', ..] ? 2 : 1))..];
        }
    }

    // τ, λ or CΔ in Windows-1253, standing alone: in Windows-1252 they would be ô, ë and CÄ, which are no words.
    [GeneratedRegex(@"(?<!\p{L})(ô|ë|C_?Ä)(?!\p{L})")]
    private static partial Regex GreekSymbol();
}
