using MathNet.Numerics.LinearAlgebra;
using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>Fits corrections to Shuford's theory for one quantity, leaving out any series on request.</summary>
internal sealed class Calibration
{
    public static readonly Term[] Terms = [.. from part in Enum.GetValues<Part>() from factor in Enum.GetValues<Factor>() select new Term(part, factor)];

    private static readonly Lazy<Point[]> Rows = new(() =>
    [
        // Shuford's tables only: every other dataset stays an independent test.
        .. Bundle.Ids.Where(id => id.StartsWith("shuford-", StringComparison.Ordinal)).SelectMany(id => Screen.Run(Bundle.Load(id)))
            .Where(point => point.Status == Status.Pure && Calibrated.Covers(point.Condition)),
    ]);

    private readonly Block[] _blocks;

    /// <summary>One series: its rows, and its share of the normal equations.</summary>
    private sealed record Block(Series Series, (Features Features, double Ratio)[] Rows, Matrix<double> Gram, Vector<double> Moment);

    public Calibration(Quantity quantity, IEnumerable<Point>? rows = null) =>
        _blocks = [.. (rows ?? TrainingRows).Where(point => point.Has(quantity)).GroupBy(point => point.Series).Select(series =>
        {
            (Features Features, double Ratio)[] runs = [.. series.Select(point => (new Features(point.Condition), point.Measured[quantity] / Shuford.Evaluate(point.Condition)!.Value.Of(quantity)!.Value))];
            var design = Matrix<double>.Build.Dense(runs.Length, Terms.Length, (row, term) => runs[row].Features[Terms[term]]);
            var target = Vector<double>.Build.Dense(runs.Length, row => runs[row].Ratio - 1);
            return new Block(series.Key, runs, design.TransposeThisAndMultiply(design), design.TransposeThisAndMultiply(target));
        })];

    public static IReadOnlyList<Point> TrainingRows => Rows.Value;

    public static Calibration Lift => field ??= new(Quantity.Lift);

    public static Calibration Center => field ??= new(Quantity.CenterOfPressure);

    public IEnumerable<Series> Series => _blocks.Select(block => block.Series);

    public int Count => _blocks.Sum(block => block.Rows.Length);

    /// <summary>Least squares on measured/Shuford − 1, for any choice of terms, without these series.</summary>
    public Func<Term[], Correction> Without(params Series?[] heldOut)
    {
        var kept = _blocks.Where(block => !heldOut.Contains(block.Series)).ToList();
        var (gram, moment) = (kept.Select(block => block.Gram).Aggregate((a, b) => a + b), kept.Select(block => block.Moment).Aggregate((a, b) => a + b));
        return terms =>
        {
            var at = Array.ConvertAll(terms, term => Array.IndexOf(Terms, term));
            var normal = Matrix<double>.Build.Dense(at.Length, at.Length, (i, j) => gram[at[i], at[j]]);
            return new(terms, [.. normal.LU().Solve(Vector<double>.Build.Dense(at.Length, i => moment[at[i]]))]);
        };
    }

    public double SquaredErrors(Correction correction, Series series) =>
        Array.Find(_blocks, block => block.Series == series)!.Rows.Sum(row => Math.Pow(correction.Factor(row.Features) / row.Ratio - 1, 2));
}
