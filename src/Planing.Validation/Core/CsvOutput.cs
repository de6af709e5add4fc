using CsvHelper;

namespace Planing.Validation.Core;

/// <summary>A cell that we made, and that is written unchanged. Unlike a user's text, it may begin with a minus.</summary>
internal sealed record Verbatim(string Text);

/// <summary>Writes our CSV files: UTF-8, LF, seven significant digits, and no text that a spreadsheet would run.</summary>
internal static class CsvOutput
{
    private static readonly CsvWriterOptions Options = new() { NewLine = "\n" };

    public static CsvWriter Create(Stream stream) => CsvWriter.Create(stream, Options, leaveOpen: true);

    public static void Write(Stream stream, IEnumerable<string> names, IEnumerable<object?[]> rows)
    {
        using var csv = Create(stream);
        foreach (var row in rows.Prepend([.. names]))
        {
            csv.WriteRecord(Array.ConvertAll(row, Cell));
        }
    }

    public static string Cell(object? value) =>
        value switch
        {
            null => "",
            double number => number.Digits(7),
            bool flag => flag ? "true" : "false",
            Verbatim verbatim => verbatim.Text,
            _ => Text($"{value}"),
        };

    /// <summary>Puts text on one line. An apostrophe is added if a spreadsheet would take it for a formula, or our reader for a comment.</summary>
    public static string Text(string text)
    {
        var plain = Words.OneLine(text).Trim();
        return NeedsGuard(plain) ? $"'{plain}" : plain;
    }

    /// <summary>Takes off the apostrophe that <see cref="Text"/> puts on.</summary>
    public static string Unguarded(string cell) => cell is ['\'', .. var text] && NeedsGuard(text) ? text : cell;

    private static bool NeedsGuard(string text) => text is ['=' or '+' or '-' or '@' or '#' or '%', ..];
}
