using Planing.Validation.Scoring;

namespace Planing.Validation.Boats;

/// <summary>What all of a run's free-running rows in one regime say.</summary>
/// <param name="Regime">Planing or hump.</param>
/// <param name="Ranking">The theories, with each experiment weighing the same.</param>
/// <param name="Trim">The leading theory's error on a new hull; null without rows that measure it.</param>
/// <param name="Resistance">The same for resistance.</param>
/// <param name="Note">Words for the user if some rows were left out to save time; otherwise empty.</param>
internal sealed record BoatRegime(Status Regime, BoatRanking Ranking, ErrorParts? Trim, ErrorParts? Resistance, string Note);

/// <summary>What all of a run's free-running rows say.</summary>
/// <param name="Regimes">Those that have rows enough, and a leading theory.</param>
/// <param name="Overall">The theories on both regimes' rows.</param>
/// <param name="Independent">The same without the rows that the leading theory's constants came from; null if there are no such rows.</param>
/// <param name="Hulls">The leading theory's errors on each hull, by quantity.</param>
internal sealed record BoatFindings(IReadOnlyList<BoatRegime> Regimes, BoatRanking Overall, BoatRanking? Independent, ILookup<Quantity, HullErrors> Hulls)
{
    private const int MostRows = 20_000;

    /// <summary>The theories that are better than the leading one in every experiment of <see cref="Independent"/>.</summary>
    public IEnumerable<ModelInfo> BetterWhenIndependent =>
        from leading in Independent?.Records ?? []
        where leading.Column == Overall.Records[0].Column
        from record in Independent!.Records
        where record.Objection is null && record.IsBetterInEvery(leading)
        select record.Model;

    /// <summary>Null without a leading theory.</summary>
    public static BoatFindings? Of(ScoredBoats boats)
    {
        var (sample, note) = Thinning.Thin([.. Enumerable.Range(0, boats.Rows.Length)], MostRows);
        var evidence = new BoatEvidence(boats.Rows, boats.Columns, sample);
        if (evidence.Overall.Records is not [{ Column.Model: { } leading } first, ..])
        {
            return null;
        }

        var (trim, resistance) = (evidence.ErrorOf(leading, Quantity.Trim), evidence.ErrorOf(leading, Quantity.Resistance));
        var regimes = new[] { Status.Planing, Status.Hump }
            .Select(regime => new BoatRegime(regime, evidence.Rank(regime), trim.In(regime), resistance.In(regime), note))
            .Where(regime => regime.Ranking.Records.Count > 0);
        var independent = first.Basis == Basis.InSample ? evidence.Where(row => Bases.Of(leading, Quantity.Trim, [row.Dataset], []) != Basis.InSample) : null;
        var hulls = BoatEvidence.Judged.SelectMany(quantity => evidence.ErrorsByHull(leading, quantity), (quantity, hull) => (quantity, hull));
        return new([.. regimes], evidence.Overall, independent?.Overall, hulls.ToLookup(entry => entry.quantity, entry => entry.hull));
    }
}
