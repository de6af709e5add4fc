using System.Diagnostics.CodeAnalysis;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation;

/// <summary>The scores of models on datasets, from <see cref="Pipeline"/>.</summary>
public sealed class ValidationRun : JobResult
{
    private readonly Headlines _headlines;
    private readonly Action<string>? _progress;

    internal ValidationRun(ScoredRun run, Headlines headlines, IEnumerable<Message> warnings, Action<string>? progress)
        : base(new RunSummary(run, headlines), warnings)
    {
        (Scored, _headlines, _progress) = (run, headlines, progress);
        Rankings = [.. run.BySection.Concat(run.Boats.ByExperiment).Select(group => new Leaderboard(group))];
    }

    /// <summary>The lines of scores.csv: one for each dataset, status, quantity and model that has rows.</summary>
    public IReadOnlyList<Score> Scores => Scored.Scores;

    /// <summary>One for each section, status and quantity; for free-running rows, one for each experiment instead.</summary>
    public IReadOnlyList<Leaderboard> Rankings { get; }

    internal ScoredRun Scored { get; }

    /// <summary>Each dataset's rows and the leaderboards, as text. <see cref="JobResult.ToString"/> gives only the answer.</summary>
    public string ToDetailedString()
    {
        using var culture = new InvariantCulture();
        return LeaderboardText.Of(Scored, _headlines).ToString();
    }

    /// <summary>Writes the pages, as Markdown and as HTML from index.html on, with their plots and CSV files. If it fails, an earlier report in the folder stays whole.</summary>
    /// <exception cref="InputException">The folder holds a file of the same name that no report wrote, or cannot be written.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The longer overload has no optional parameter, so no call is ambiguous.")]
    public void WriteReport(string folder, CancellationToken cancellation = default) => WriteReport(folder, new(), cancellation);

    /// <inheritdoc cref="WriteReport(string, CancellationToken)"/>
    /// <returns>Warnings about what was written.</returns>
    public IReadOnlyList<Notice> WriteReport(string folder, ReportOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(folder);
        ArgumentNullException.ThrowIfNull(options);
        using var culture = new InvariantCulture();
        var explorer = Task.Run(() => ExplorerData.Of(Scored), CancellationToken.None);
        var results = new ReportResults(RunResults.Of(Scored, cancellation), _headlines, cancellation);
        return ReportWriter.Write(results, explorer.GetAwaiter().GetResult(), folder, options, _progress, cancellation);
    }
}
