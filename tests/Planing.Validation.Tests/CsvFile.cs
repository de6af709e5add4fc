using Microsoft.VisualBasic.FileIO;

namespace Planing.Validation.Tests;

/// <summary>A CSV file of a report, for a test to edit. It is read without the code that is being tested.</summary>
internal sealed class CsvFile
{
    private readonly string _path;

    public CsvFile(string path)
    {
        _path = path;
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        Names = parser.ReadFields()!;
        while (parser.ReadFields() is { } cells)
        {
            Lines.Add(cells);
        }
    }

    public string[] Names { get; }

    public List<string[]> Lines { get; } = [];

    public void Save()
    {
        static string Quoted(string cell) => $"\"{cell.Replace("\"", "\"\"")}\"";

        File.WriteAllLines(_path, Lines.Prepend(Names).Select(cells => string.Join(',', cells.Select(Quoted))));
    }
}
