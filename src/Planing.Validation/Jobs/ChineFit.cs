using Planing.Validation.Checking;
using Planing.Validation.Fitting;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>The crossflow coefficient C of Shuford's equation 20, fitted to pure-planing runs by least squares on relative error.</summary>
public sealed class ChineFit : JobResult
{
    private readonly FitResults _results;

    private ChineFit(FitResults results, IEnumerable<Message> warnings)
        : base(new FitSummary(results.Fit, results.Selection), warnings, FitWarnings.AboutResult(results.Fit)) => _results = results;

    /// <summary>The fitted C.</summary>
    public double Crossflow => _results.Fit.Crossflow;

    /// <summary>The 95 % confidence interval of C. It is null if all runs are at one trim and no accuracies are stated.</summary>
    public Interval? Interval => _results.Fit.Interval;

    /// <summary>How many runs went into the fit.</summary>
    public int RowCount => _results.Fit.Rows.Count;

    /// <summary>The RMS error in lift after fitting, as a fraction. It is in-sample.</summary>
    public double Rms => _results.Fit.RmsAfter;

    /// <summary>The RMS error in lift when each trim is predicted from the other trims. It is null if there is only one trim.</summary>
    public double? HeldOutRms => _results.Fit.HeldOutRms;

    /// <summary>Fits one C to all of the datasets. A run that several of them hold counts once.</summary>
    /// <param name="datasets">The runs.</param>
    /// <param name="exclude">Rows to drop, each as "3", "7-9" or "my-tank:3".</param>
    /// <param name="cancellation">Stops a long fit.</param>
    /// <exception cref="InputException">No row can be used, or an exclusion names none.</exception>
    public static ChineFit Run(IEnumerable<Dataset> datasets, IEnumerable<string>? exclude = null, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        var all = Arguments.Listed(datasets);
        Dataset.RequireRows(all);
        var pool = PooledRuns.Of(all, cancellation);
        var results = FitResults.Of(FitSelection.Of(pool.Points, Arguments.Listed(exclude ?? [], nameof(exclude))));
        return new(results, [.. InputWarnings.Of(all), .. pool.Warnings, .. FitWarnings.AboutInput(results.Fit)]);
    }

    /// <summary>Saves the fit for <see cref="ChineFamily.Load"/>. An earlier chine file is replaced, but no other kind of file is.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="family">The family of sections that it belongs to; by default the chine shape.</param>
    /// <exception cref="InputException">Another file is in the way, or it cannot be written.</exception>
    public void Save(string path, string? family = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var culture = new InvariantCulture();
        if (Path.Exists(path) && !ChineFile.IsChineFile(Source.FromFile(path)))
        {
            throw new InputException($"{new Place(path)} exists and is not a chine file, so it is not replaced. Choose another name.");
        }

        OutputFile.Replace(path, JsonFile.Write(ChineFile.Of(_results.Fit, family)));
    }

    /// <summary>Writes fit.md and index.html, with plots of the fitted curves and residuals.</summary>
    /// <returns>Warnings about what was written.</returns>
    /// <exception cref="InputException">A file is in the way, or the folder cannot be written.</exception>
    public IReadOnlyList<Notice> WriteReport(string folder, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(folder);
        using var culture = new InvariantCulture();
        return ReportWriter.Write(FitPage.Of(_results), folder, _results.DataHash, options ?? new(), cancellation);
    }
}
