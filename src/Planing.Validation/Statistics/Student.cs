using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace Planing.Validation.Statistics;

/// <summary>The quantiles behind 95 % intervals. They are slow to find, and a run asks for the same few again and again.</summary>
internal static class Student
{
    /// <summary>The 95 % factor where the standard deviation is taken as known.</summary>
    public const double Normal95 = 1.96;

    /// <summary>Beyond this the quantiles hardly change, and their series converge slowly.</summary>
    private const double MostFreedom = 1e4;

    private static readonly ConcurrentDictionary<double, double> Factors = new();
    private static readonly ConcurrentDictionary<double, Interval> Squares = new();

    /// <summary>The factor on a standard error that gives a 95 % interval.</summary>
    public static double Quantile95(double freedom) => Factors.GetOrAdd(Math.Min(freedom, MostFreedom), ν => StudentT.InvCDF(0, 1, ν, 0.975));

    /// <summary>The central 95 % of χ² over its degrees of freedom.</summary>
    public static Interval ReducedChiSquare95(double freedom) =>
        Squares.GetOrAdd(Math.Min(freedom, MostFreedom), ν => new(ChiSquared.InvCDF(ν, 0.025) / ν, ChiSquared.InvCDF(ν, 0.975) / ν));
}
