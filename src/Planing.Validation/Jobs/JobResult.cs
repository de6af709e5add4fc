using System.Text.Json.Nodes;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation;

/// <summary>What every job returns: its warnings, and its result as the planing tool prints it. Results are immutable.</summary>
public abstract class JobResult
{
    private readonly ISummary _summary;

    private protected JobResult(ISummary summary, IEnumerable<Message> aboutInput, IEnumerable<Message>? aboutResult = null)
    {
        _summary = summary;
        Warnings = [.. Notice.All(aboutInput), .. Notice.All(aboutResult ?? []).Select(warning => warning with { IsAboutInput = false })];
    }

    /// <summary>What you should know before you trust the result, the datasets' own warnings included.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    /// <summary>The result as text for a terminal. Its layout may change; scripts should read <see cref="ToJson"/>.</summary>
    public override string ToString()
    {
        using var culture = new InvariantCulture();
        var text = new PlainText();
        _summary.Write(text);
        return text.ToString();
    }

    /// <summary>A new object with the whole result, in the keys that the tool prints. Later releases only add to them.</summary>
    public JsonObject ToJson()
    {
        using var culture = new InvariantCulture();
        return JsonOutput.Merge(new { format_version = JsonFile.Version }, _summary.Json(), new { warnings = Warnings.Select(warning => warning.Text) });
    }
}
