using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The scores of free-running rows, for the boats page and each dataset's.</summary>
internal static class BoatTables
{
    /// <summary>For the quantities of one dataset or experiment in one regime. A line is a theory, without spray or with it.</summary>
    public static Page BoatScores(this Page page, ScoredRun run, IReadOnlyList<ScoreGroup> groups)
    {
        var models = groups.SelectMany(group => group.Scores).Select(score => score.Model).Distinct().OrderBy(model => Place(groups[0], model)).ToList();
        var quantities = groups.Select(group => group.Quantity.Title());
        string[] headers = ["Theory", .. quantities.SelectMany(name => new[] { $"{name}: runs", $"{name}: bias", $"{name}: RMS error" }), "Remarks"];
        object?[] Line(ModelInfo model)
        {
            var scores = groups.Select(group => group.Scores.FirstOrDefault(score => score.Model == model)).ToList();
            var remarks = scores.OfType<ModelScore>().MaxBy(score => score.Failed)!.Remarks(Quantity.Trim);
            var hasPage = run.Columns.Any(column => column.Info == model);
            return [hasPage ? page.Link(model) : model.Id, .. groups.Zip(scores).SelectMany(pair => Cells(pair.First.Quantity, pair.Second)), remarks];
        }

        return page.Table(headers, models.Select(Line));
    }

    /// <summary>By error, with each theory's spray variant beneath it.</summary>
    private static (double, string) Place(ScoreGroup group, ModelInfo model)
    {
        var plain = model.Id.Replace(BoatColumns.SpraySuffix, "", StringComparison.Ordinal);
        return (Ranking.SortKey(group.Scores.FirstOrDefault(score => score.Model.Id == plain)?.All.Rms ?? double.NaN), model.Id);
    }

    private static object?[] Cells(Quantity quantity, ModelScore? score)
    {
        if (score is not { All.Count: > 0 })
        {
            return [0, Words.None, Words.None];
        }

        if (quantity != Quantity.Trim)
        {
            return [score.All.Count, score.All.Bias.SignedPercent(), score.All.Rms.Percent()];
        }

        return [score.All.Count, score.Differences.Bias.SignedDegrees(), $"{score.RmsIn(quantity)} ({score.All.Rms.Percent(0)})"];
    }
}
