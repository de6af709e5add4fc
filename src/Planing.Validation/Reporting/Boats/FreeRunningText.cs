using Planing.Validation.Boats;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Boats;

/// <summary>What free-running tests say about the theories, as boat, advise and size print it.</summary>
internal static class FreeRunningText
{
    public const string Weighting =
        "The error over runs gives each run the same weight. The error over experiments gives each experiment the same weight.";

    /// <summary>The errors under these headings are over experiments. <see cref="WeightingOf"/> says so.</summary>
    public static readonly string[] Headers =
    [
        "Theory",
        "RMS error in trim",
        "RMS error in resistance",
        "RMS relative error in both",
        "Remarks",
    ];

    /// <summary>Whole sentences that name the theory to use, for a ranking with evidence.</summary>
    public static string Choice(BoatRanking ranking)
    {
        var ties = ranking.Records.Skip(1).Where(record => record.Leads).Select(record => record.Model.Id).ToList();
        var others = ties.Count > 0 ? $", which ties with {ties.Joined()}" : "";
        return $"Use {ranking.Records[0].Model.Id}{others}. The verdict is \"{ranking.Verdict.Id()}\", {Grounds(ranking)}.";
    }

    public static string Grounds(BoatRanking ranking) =>
        $"on {Words.Count(ranking.Rows.Count, "run")} from {Words.Count(ranking.Experiments, "experiment")}: {ranking.Sources}";

    /// <summary>Says how the table of a ranking weighs its runs, and gives the leading theory's errors with the other weighting.</summary>
    public static string WeightingOf(BoatRanking ranking) =>
        "The table gives each experiment the same weight. With each run weighted the same instead, "
        + $"the RMS error of {ranking.Records[0].Model.Id} is {ErrorsByRun(ranking.Records[0])}.";

    /// <summary>Such as "0.53° in trim over 41 runs and 8.9 % in resistance over 31 runs".</summary>
    public static string ErrorsByRun(BoatRecord record)
    {
        List<string> errors = [];
        foreach (var (quantity, sum) in new[] { (Quantity.Trim, record.TrimByRun), (Quantity.Resistance, record.ResistanceByRun) })
        {
            if (sum.Count > 0)
            {
                errors.Add($"{Error(quantity, sum.Rms)} in {quantity.Noun()} over {Words.Count(sum.Count, "run")}");
            }
        }

        return errors.Joined();
    }

    /// <summary>In degrees for trim, and otherwise relative.</summary>
    public static string Error(Quantity quantity, double error)
    {
        if (double.IsNaN(error))
        {
            return Words.None;
        }

        return quantity == Quantity.Trim ? $"{error.Fixed(2)}°" : error.Percent();
    }

    public static object?[] Line(BoatRecord record)
    {
        string?[] remarks =
        [
            record.Objection ?? (record.Leads ? "supported by these runs" : "clearly behind"),
            record.Model.Caveat(Quantity.Trim),
            record.Basis == Basis.InSample ? "partly in-sample" : null,
        ];
        return
        [
            record.Model.Id,
            Error(Quantity.Trim, record.TrimRms),
            Error(Quantity.Resistance, record.ResistanceRms),
            record.Rms.Percent(),
            Words.List(remarks.OfType<string>()),
        ];
    }

    public static object Json(BoatRanking ranking) =>
        new
        {
            verdict = ranking.Verdict,
            models = ranking.Records.Select(record => new
            {
                model = record.Model.Id,
                trim_rms_deg = record.TrimRms,
                resistance_rms = record.ResistanceRms,
                supported = record.Leads,
                reason = record.Objection,
            }),
            evidence = Evidence(ranking),
        };

    public static object Evidence(BoatRanking ranking) =>
        new
        {
            n = ranking.Rows.Count,
            experiments = ranking.Experiments,
            datasets = ranking.Rows.GroupBy(row => row.Dataset).Select(rows => new
            {
                dataset = rows.Key.Id,
                grade = rows.Key.Grade,
                n = rows.Count(),
                rows = rows.Select(row => row.Row),
            }),
        };
}
