using Planing.Validation.Core;

namespace Planing.Cli;

/// <summary>Results go to stdout; notes, warnings and progress to stderr. Nothing that is printed can act as an escape sequence.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<bool> isInteractive, long quietMilliseconds = 700)
{
    private readonly Lock _writing = new();
    private readonly long _start = Environment.TickCount64;
    private int _progressWidth;

    /// <summary>Those given so far, for JSON output.</summary>
    public List<string> Warnings { get; } = [];

    public void Lines(string text) => Write(output, text);

    public void Json(Json json) => Write(output, json.ToString());

    public void Note(string text) => Write(error, Words.OneLine(text));

    public void Warn(string text)
    {
        Warnings.Add(text);
        Note($"warning: {text}");
    }

    public void Error(string text) => Write(error, $"error: {text}");

    /// <summary>Shown only on a terminal, and only once a run has proved long.</summary>
    public void Progress(string stage)
    {
        if (Environment.TickCount64 - _start >= quietMilliseconds && isInteractive())
        {
            ShowProgress($"{Words.OneLine(stage)}…");
        }
    }

    /// <summary>A column with nothing in it is left out.</summary>
    public void Table(string[] headers, IEnumerable<object?[]> rows)
    {
        List<string[]> lines = [headers];
        foreach (var row in rows)
        {
            lines.Add(Array.ConvertAll(row, cell => Words.OneLine(cell?.ToString() ?? "")));
        }

        var text = new string[lines.Count];
        for (var column = 0; column < headers.Length; column++)
        {
            var (width, filled) = (0, false);
            for (var line = 0; line < lines.Count; line++)
            {
                width = Math.Max(width, lines[line][column].Length);
                filled |= line > 0 && lines[line][column] is not ("" or Words.None);
            }

            for (var line = 0; line < lines.Count && filled; line++)
            {
                text[line] += "  " + lines[line][column].PadRight(width);
            }
        }

        Lines(string.Join('\n', Array.ConvertAll(text, line => line?.TrimEnd())).Trim('\n'));
    }

    private void Write(TextWriter writer, string text)
    {
        lock (_writing)
        {
            if (_progressWidth > 0)
            {
                ShowProgress("");
            }

            writer.Write(
                string.Join('\n', Array.ConvertAll(text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n'), Words.OneLine)) + "\n"
            );
        }
    }

    private void ShowProgress(string text)
    {
        lock (_writing)
        {
            error.Write($"\r{text.PadRight(_progressWidth)}\r");
            _progressWidth = text.Length;
        }
    }
}
