using Planing.Validation.Boats;

namespace Planing.Validation.Reporting.Boats;

/// <summary>What free-running tests say about the theories, as boat, advise and size print it.</summary>
internal static class FreeRunningText
{
    public static readonly string[] Headers = ["Theory", "RMS in trim", "In resistance", "Both, relative", "Remarks"];

    /// <summary>For a ranking with evidence.</summary>
    public static string Choice(BoatRanking ranking)
    {
        var ties = ranking.Records.Skip(1).Where(record => record.Leads).Select(record => record.Model.Id).ToList();
        var others = ties.Count > 0 ? $", which ties with {Words.List(ties)}" : "";
        return $"{ranking.Verdict.Id()}. Use {ranking.Records[0].Model.Id}{others}, {Grounds(ranking)}.";
    }

    public static string Grounds(BoatRanking ranking) =>
        $"on {Words.Count(ranking.Rows.Count, "row")} of {Words.Count(ranking.Experiments, "experiment")}: {ranking.Sources}";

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
        string?[] remarks = [record.Objection ?? (record.Leads ? "supported" : "behind"), record.Model.Caveat(Quantity.Trim), record.Basis == Basis.InSample ? "partly in-sample" : null];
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
