using Planing.Validation.Predicting;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>A model's record on some free-running rows. Each experiment weighs the same, however many rows it has.</summary>
/// <param name="Column">The model's balances.</param>
/// <param name="TrimRms">In degrees; NaN if no row measures it.</param>
/// <param name="ResistanceRms">Relative; NaN likewise.</param>
/// <param name="ByExperiment">The RMS of its relative errors, in which trim and resistance weigh the same.</param>
internal sealed record BoatRecord(PredictionColumn Column, double TrimRms, double ResistanceRms, IReadOnlyDictionary<string, double> ByExperiment)
{
    /// <summary>A theory can be the better in fewer by chance.</summary>
    private const int LeastExperiments = 3;

    public ModelInfo Model => Column.Model!.Info;

    public double Rms => SeriesSum.Of(ByExperiment.Values).Rms;

    /// <summary>Its errors in trim, in degrees, with each run weighing the same instead.</summary>
    public SeriesSum TrimByRun { get; init; }

    /// <summary>Its relative errors in resistance, with each run weighing the same instead.</summary>
    public SeriesSum ResistanceByRun { get; init; }

    /// <summary>Why it may not be recommended, if it may not.</summary>
    public string? Objection { get; init; }

    /// <summary>Whether it is the leading theory, or ties with it.</summary>
    public bool Leads { get; init; }

    public Basis Basis { get; init; }

    public bool IsBetterInEvery(BoatRecord other) => ByExperiment.All(experiment => experiment.Value < other.ByExperiment[experiment.Key]);

    public bool Beats(BoatRecord other) => ByExperiment.Count >= LeastExperiments && IsBetterInEvery(other);
}

/// <summary>The theories on some free-running rows.</summary>
/// <param name="Rows">None without evidence.</param>
/// <param name="Records">The leading theory, those that tie with it, and then the rest, by error.</param>
internal sealed record BoatRanking(IReadOnlyList<BoatRow> Rows, IReadOnlyList<BoatRecord> Records)
{
    public static BoatRanking None { get; } = new([], []);

    /// <summary>The leading theory is recommended only if it has rivals, and beats them all.</summary>
    public Verdict Verdict
    {
        get
        {
            if (Records.Count == 0)
            {
                return Verdict.NoEvidence;
            }

            var rivals = Records.Skip(1).Where(record => record.Objection is null).ToList();
            return rivals.Count > 0 && rivals.TrueForAll(Records[0].Beats) ? Verdict.Recommended : Verdict.Tie;
        }
    }

    public int Experiments => Rows.DistinctBy(row => row.Series.Experiment).Count();

    public string Sources => Words.List(Rows.CountBy(row => row.Dataset).Select(dataset => $"{dataset.Key.Id} ({dataset.Value})"));
}
