using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Planing.Cli;

/// <summary>Prints results to stdout, and notes, warnings and progress to stderr. It removes anything that could act as an escape sequence.</summary>
internal sealed partial class Terminal(Stream output, TextWriter error, bool isInteractive, long quietMilliseconds = 700)
{
    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly Lock _writing = new();
    private readonly long _start = Environment.TickCount64;
    private readonly List<string> _warnings = [];
    private int _progressWidth;

    /// <summary>Standard output. Asking for it clears the line of progress, so that the two do not mix.</summary>
    public Stream Output
    {
        get
        {
            ShowProgress("");
            return output;
        }
    }

    /// <summary>Whether any warning was about the input.</summary>
    public bool WarnedOfInput { get; private set; }

    public void Lines(string text) => Output.Write(Encoding.UTF8.GetBytes(Plain(text) + "\n"));

    /// <summary>Prints a result as JSON. Its list of warnings is replaced by every warning that this command has printed.</summary>
    public void Json(JsonObject json)
    {
        json["warnings"] = new JsonArray([.. _warnings.Select(warning => JsonValue.Create(warning))]);
        Lines(json.ToJsonString(Indented));
    }

    public void Note(string text) => Remark(text.ReplaceLineEndings(" "));

    public void Warn(IEnumerable<Notice> warnings)
    {
        foreach (var warning in warnings)
        {
            Warn(warning.CommandLineText, warning.IsAboutInput);
        }
    }

    /// <summary>A warning from the tool itself is always about what the user typed, so it fails --strict.</summary>
    public void Warn(string text) => Warn(text, isAboutInput: true);

    public void Error(string text) => Remark($"error: {text}");

    /// <summary>Shows the current stage, but only on a terminal, and only after the command has run for a while.</summary>
    public void Progress(string stage)
    {
        if (isInteractive && Environment.TickCount64 - _start >= quietMilliseconds)
        {
            ShowProgress($"{Plain(stage)}…");
        }
    }

    private static string Plain(string text) => ControlCharacter().Replace(text.Replace("\r\n", "\n", StringComparison.Ordinal), " ");

    /// <summary>Prints each warning only once, although a job repeats the warnings of its datasets.</summary>
    private void Warn(string text, bool isAboutInput)
    {
        WarnedOfInput |= isAboutInput;
        if (!_warnings.Contains(text))
        {
            _warnings.Add(text);
            Note($"warning: {text}");
        }
    }

    private void Remark(string text)
    {
        ShowProgress("");
        error.Write(Plain(text) + "\n");
    }

    private void ShowProgress(string text)
    {
        lock (_writing)
        {
            if (text != "" || _progressWidth > 0)
            {
                error.Write($"\r{text.PadRight(_progressWidth)}\r");
                _progressWidth = text.Length;
            }
        }
    }

    // Control characters and marks that change the direction of text, but not the line feed.
    [GeneratedRegex(@"[\p{Cc}\u2028-\u202E\u2066-\u2069-[\n]]")]
    private static partial Regex ControlCharacter();
}
