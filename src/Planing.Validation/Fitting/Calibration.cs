using MathNet.Numerics.LinearAlgebra;
using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;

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
            // Shuford's tables only: every other dataset stays an independent test.
            .. Bundle
                .Ids.Where(id => id.StartsWith("shuford-", StringComparison.Ordinal))
                .SelectMany(id => Screen.Run(Bundle.Load(id)))
                .Where(point => point.Status == Status.Pure && Calibrated.Covers(point.Condition)),
        ]
    );

    private readonly Block[] _blocks;

    /// <summary>One series: its rows, and its share of the normal equations.</summary>
    private sealed record Block(Series Series, (Features Features, double Ratio)[] Rows, Matrix<double> Gram, Vector<double> Moment);

    public Calibration(Quantity quantity, IEnumerable<Point> rows) =>
        _blocks = [
            .. rows.Where(point => point.Has(quantity))
                .GroupBy(point => point.Series)
                .Select(series =>
                {
                    (Features Features, double Ratio)[] runs =
                    [
                        .. series.Select(point =>
                            (
                                new Features(point.Condition),
                                point.Measured[quantity] / Shuford.Evaluate(point.Condition)!.Value.Of(quantity)!.Value
                            )
                        ),
                    ];
                    var design = Matrix<double>.Build.Dense(runs.Length, Terms.Length, (row, term) => runs[row].Features[Terms[term]]);
                    var target = Vector<double>.Build.Dense(runs.Length, row => runs[row].Ratio - 1);
                    return new Block(series.Key, runs, design.TransposeThisAndMultiply(design), design.TransposeThisAndMultiply(target));
                }),
        ];

    public static IReadOnlyList<Point> TrainingRows => Rows.Value;

    public static Calibration Lift => field ??= new(Quantity.Lift, TrainingRows);

    public static Calibration Center => field ??= new(Quantity.CenterOfPressure, TrainingRows);

    public IEnumerable<Series> Series => _blocks.Select(block => block.Series);

    public int Count => _blocks.Sum(block => block.Rows.Length);

    /// <summary>Least squares on measured/Shuford − 1, for any choice of terms, without these series.</summary>
    public Func<Term[], Correction> Without(params Series?[] heldOut)
    {
        var kept = Array.FindAll(_blocks, block => Array.IndexOf(heldOut, block.Series) < 0);
        return terms =>
        {
            var at = Array.ConvertAll(terms, term => (int)term.Part * Factors + (int)term.Factor);
            var (normal, moment) = (new double[at.Length * at.Length], new double[at.Length]);
            foreach (var block in kept)
            {
                for (var i = 0; i < normal.Length; i++)
                {
                    normal[i] += block.Gram.At(at[i / at.Length], at[i % at.Length]);
                }

                for (var i = 0; i < moment.Length; i++)
                {
                    moment[i] += block.Moment.At(at[i]);
                }
            }

            return new(
                terms,
                Matrix<double>.Build.Dense(at.Length, at.Length, normal).LU().Solve(Vector<double>.Build.Dense(moment)).ToArray()
            );
        };
    }

    public double SquaredErrors(Correction correction, Series series) =>
        Array.Find(_blocks, block => block.Series == series)!.Rows.Sum(row => Math.Pow(correction.Factor(row.Features) / row.Ratio - 1, 2));
}
