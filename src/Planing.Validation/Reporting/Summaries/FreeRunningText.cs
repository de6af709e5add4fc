using Planing.Validation.Advice;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>What free-running tests say about the theories, as boat, advise and size print it.</summary>
internal static class FreeRunningText
{
    public static readonly string[] Headers = ["Theory", "RMS in trim", "In resistance", "Both, relative", "Remarks"];

    /// <summary>For a ranking with evidence.</summary>
    public static string Choice(BoatRanking ranking)
    {
        var leaders = ranking.Records.Where(record => record.Leads).Select(record => record.Model.Id).ToList();
        var others = leaders.Count > 1 ? $", or {Words.List(leaders.Skip(1))}" : "";
        return $"{ranking.Verdict.Id()}. Use {leaders[0]}{others}, on {Words.Count(ranking.Rows.Count, "row")} of {Words.Count(ranking.Experiments, "experiment")}: {ranking.Sources}.";
    }

    public static object?[] Line(BoatRecord record) =>
        [
            record.Model.Id,
            double.IsNaN(record.TrimRms) ? Words.None : $"{record.TrimRms.Fixed(2)}°",
            double.IsNaN(record.ResistanceRms) ? Words.None : record.ResistanceRms.Percent(),
            record.Rms.Percent(),
            Words.List(new[] { record.Objection ?? (record.Leads ? "supported" : "behind"), record.Model.Doubt(Quantity.Trim) }.OfType<string>()),
        ];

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
