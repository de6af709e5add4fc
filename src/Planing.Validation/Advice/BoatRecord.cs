using Planing.Validation.Predicting;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>A model's record on some free-running rows. Each experiment weighs the same, however many rows it has.</summary>
/// <param name="Column">The model's balances.</param>
/// <param name="TrimRms">In degrees; NaN if no row measures it.</param>
/// <param name="ResistanceRms">Relative; NaN likewise.</param>
/// <param name="Failed">The rows on which it finds no balance.</param>
/// <param name="Units">Its relative errors in trim and resistance together, by experiment; by series if there is only one.</param>
internal sealed record BoatRecord(PredictionColumn Column, double TrimRms, double ResistanceRms, int Failed, SeriesSum[] Units)
{
    public ModelInfo Model => Column.Model!.Info;

    public double Rms => SeriesSum.Total(Units).Rms;

    /// <summary>Why it may not be recommended, if it may not.</summary>
    public string? Objection { get; init; }

    /// <summary>Whether it is among those that the rows cannot tell from the one with the least error.</summary>
    public bool Leads { get; init; }

    public Basis Basis { get; init; }
}

/// <summary>Which theories the free-running rows near a case support.</summary>
/// <param name="Rows">The rows nearby; none without evidence.</param>
/// <param name="Records">Best first.</param>
internal sealed record BoatRanking(IReadOnlyList<BoatRow> Rows, IReadOnlyList<BoatRecord> Records)
{
    public static BoatRanking None { get; } = new([], []);

    public Verdict Verdict =>
        Records.Count(record => record.Leads) switch
        {
            0 => Verdict.NoEvidence,
            1 => Verdict.Recommended,
            _ => Verdict.Tie,
        };

    public int Experiments => Rows.DistinctBy(row => row.Series.Experiment).Count();

    /// <summary>Whether a trim lies among the rows' own, give or take a factor. Rows that do not measure it cannot say otherwise.</summary>
    public bool Reaches(Angle trim, double factor)
    {
        var trims = Rows.Select(row => row.TrimDeg).Where(double.IsFinite).ToList();
        return trims.Count == 0 || new Extent(trims.Min() / factor, trims.Max() * factor).Holds(trim.Degrees);
    }

    public string Sources => Words.List(Rows.CountBy(row => row.Dataset).Select(dataset => $"{dataset.Key.Id} ({dataset.Value})"));
}
