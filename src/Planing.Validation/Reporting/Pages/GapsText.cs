using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>What the data do not cover, in words that the report's front page and the terminal share.</summary>
internal static class GapsText
{
    public const string Heading = "What the data do not cover";

    public static IEnumerable<string> Of(ScoredRun run, DataGaps gaps)
    {
        yield return gaps.Pure is { } pure ? PurePlaning(pure) : "No run is in pure planing.";
        if (gaps.Free is { } free)
        {
            var models = run.Boats.Rows.All(row => row.Dataset.IsBundled) ? " They are all of tank models, so nothing tests full size." : "";
            var trims = free.TrimDeg is { } trim ? $", trim {Span(trim, "°")}" : "";
            var experiments = Words.Count(free.Experiments, "experiment");
            yield return $"The evidence for boats is {Words.Count(free.Count, "run")} from {experiments}.{models}";
            yield return $"The hulls cover only CV {Span(free.Cv)}{trims}, dead rise {Span(free.DeadriseDeg, "°")} "
                + $"and load coefficient W/(ρ·g·beam³) of {Span(free.Load)}.";
        }
        else
        {
            yield return "No run is of a free-running hull, so nothing tests the theories on a boat.";
        }

        if (gaps.Absent.Count > 0)
        {
            yield return $"No run tests {gaps.Absent.Joined("or")}.";
        }

        var empty = run.Datasets.Where(dataset => dataset.RowCount == 0).Select(dataset => dataset.Id).ToList();
        if (empty.Count > 0)
        {
            yield return $"These datasets are described, but have no rows: {Words.Some(empty)}.";
        }

        var grades = run.Datasets.Where(dataset => dataset.RowCount > 0).Select(dataset => Explained(dataset.Grade)).Distinct().ToList();
        if (grades.Count > 0)
        {
            yield return $"The numbers are {Words.Some(grades, separator: " or ")}.";
        }
    }

    private static string PurePlaning(PureRows pure)
    {
        var speeds = pure.Cv is { } cv ? $" and CV {Span(cv)}" : "";
        var atBoatTrim = Words.Count(pure.AtBoatTrim, "such run");
        return $"The pure-planing runs cover only trim {Span(pure.TrimDeg, "°")}{speeds}. "
            + $"Boats run below {DataGaps.BoatTrim}° of trim, and the data have {atBoatTrim} out of {pure.Count:N0}.";
    }

    private static string Explained(string grade) =>
        grade switch
        {
            "ocr" => "machine-read from scanned reports (grade ocr)",
            "second-hand" => "copied from another project's reading (grade second-hand)",
            "ungraded" => "of unstated origin (ungraded; to record how they were obtained, import them with --grade)",
            _ => $"graded {grade}",
        };

    private static string Span(Extent extent, string unit = "") =>
        extent.Low == extent.High ? extent.Low.Digits(3) + unit : $"{extent.Low.Digits(3)}{unit} to {extent.High.Digits(3)}{unit}";
}
