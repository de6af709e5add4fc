using CsvHelper;

namespace Planing.Validation;

/// <summary>A number that is written with its own digits. Unlike other text it may begin with a minus.</summary>
internal sealed record Numeral(string Text);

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
            foreach (var cell in row)
            {
                csv.WriteField(cell switch
                {
                    null => "",
                    double number => number.Digits(7),
                    bool flag => flag ? "true" : "false",
                    Numeral numeral => numeral.Text,
                    _ => Text($"{cell}"),
                });
            }

            csv.EndRecord();
        }
    }

    /// <summary>Text on one line that can be neither a formula nor, to our own reader, a comment.</summary>
    public static string Text(string text) => Words.OneLine(text).Trim() is var plain && plain is ['=' or '+' or '-' or '@' or '#' or '%', ..] ? $"'{plain}" : plain;
}
