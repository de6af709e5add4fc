using MathNet.Numerics.LinearAlgebra;
using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Fitting;

/// <summary>Fits corrections to Shuford's theory for one quantity, leaving out any series on request.</summary>
internal sealed class Calibration
{
    public static readonly Term[] Terms =
    [
        .. from part in Enum.GetValues<Part>() from factor in Enum.GetValues<Factor>() select new Term(part, factor),
    ];

    private static readonly int Factors = Enum.GetValues<Factor>().Length;

    private static readonly Lazy<Point[]> Rows = new(() =>
        [
            // Shuford's tables only, so that every other dataset can test the correction.
            .. Bundle
                .Ids.Where(id => id.StartsWith("shuford-", StringComparison.Ordinal))
                .SelectMany(id => Screen.Run(Bundle.Load(id)))
                .Where(point => point.Status == Status.Pure && Calibrated.Covers(point.Condition)),
        ]
    );

    private readonly Block[] _blocks;

    /// <summary>One series: its rows, and its share of the normal equations.</summary>
    private sealed record Block(Series Series, (Features Features, double Ratio)[] Rows, Matrix<double> Gram, Vector<double> Moment);

    public Calibration(Quantity quantity, IEnumerable<Point> rows)
    {
        Quantity = quantity;
        _blocks = [.. rows.Where(point => point.Has(quantity)).GroupBy(point => point.Series).Select(BlockOf)];
    }

    public static IReadOnlyList<Point> TrainingRows => Rows.Value;

    public static Calibration Lift => field ??= new(Quantity.Lift, TrainingRows);

    public static Calibration Center => field ??= new(Quantity.CenterOfPressure, TrainingRows);

    public Quantity Quantity { get; }

    public IReadOnlyList<Series> Series => field ??= Array.ConvertAll(_blocks, block => block.Series);

    /// <summary>Least squares on measured/Shuford − 1, for any choice of terms, without these series.</summary>
    public Func<Term[], Correction> Without(params IReadOnlyCollection<Series> heldOut)
    {
        var (gram, moment) = (Matrix<double>.Build.Dense(Terms.Length, Terms.Length), Vector<double>.Build.Dense(Terms.Length));
        foreach (var block in _blocks.Where(block => !heldOut.Contains(block.Series)))
        {
            (gram, moment) = (gram + block.Gram, moment + block.Moment);
        }

        return terms => terms.Length == 0 ? Correction.None : Solve(terms, gram, moment);
    }

    /// <summary>The errors of Shuford's theory with this correction, on one series.</summary>
    public SeriesSum Errors(Correction correction, int series)
    {
        var sum = default(SeriesSum);
        foreach (var (features, ratio) in _blocks[series].Rows)
        {
            sum = sum.Add(correction.Factor(features) / ratio - 1);
        }

        return sum;
    }

    private static Correction Solve(Term[] terms, Matrix<double> gram, Vector<double> moment)
    {
        var at = Array.ConvertAll(terms, term => (int)term.Part * Factors + (int)term.Factor);
        var normal = Matrix<double>.Build.Dense(at.Length, at.Length, (row, column) => gram.At(at[row], at[column]));
        return new(terms, normal.LU().Solve(Vector<double>.Build.Dense(at.Length, row => moment.At(at[row]))).ToArray());
    }

    private Block BlockOf(IGrouping<Series, Point> series)
    {
        double Ratio(Point point) => point.Measured[Quantity] / Shuford.Evaluate(point.Condition)!.Value.Of(Quantity)!.Value;

        (Features Features, double Ratio)[] rows = [.. series.Select(point => (new Features(point.Condition), Ratio(point)))];
        var design = Matrix<double>.Build.Dense(rows.Length, Terms.Length, (row, term) => rows[row].Features[Terms[term]]);
        var target = Vector<double>.Build.Dense(rows.Length, row => rows[row].Ratio - 1);
        return new(series.Key, rows, design.TransposeThisAndMultiply(design), design.TransposeThisAndMultiply(target));
    }
}
