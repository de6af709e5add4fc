using MathNet.Numerics.Distributions;

namespace Planing.Validation.Statistics;

internal static class Student
{
    /// <summary>The factor on a standard error that gives a 95 % interval.</summary>
    public static double Quantile95(double freedom) => StudentT.InvCDF(0, 1, Math.Min(freedom, 1e4), 0.975);
}
