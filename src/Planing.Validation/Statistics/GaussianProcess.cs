using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Planing.Validation.Statistics;

/// <summary>A value at a point, or the mean of several. Each coordinate is divided by the kernel's length scale.</summary>
internal readonly record struct Observation(double[] At, double Value, int Count = 1);

/// <summary>The standard deviations of the three parts of a value.</summary>
internal sealed record Deviations(double Constant, double Smooth, double Noise);

/// <summary>Values taken as a constant, plus a smooth part with a Matérn 3/2 kernel, plus noise.</summary>
/// <remarks>Rasmussen and Williams, Gaussian Processes for Machine Learning, 2006, chapter 2.</remarks>
internal sealed class GaussianProcess
{
    /// <summary>The work grows as the cube of the points, so beyond this many, close ones are averaged.</summary>
    private const int MostPoints = 120;

    private readonly Deviations _deviations;
    private readonly IReadOnlyList<Observation> _points;
    private readonly Cholesky<double> _covariance;
    private readonly Vector<double> _weights;

    /// <summary>A factor of at least 1 on every variance. It is larger if the values scatter more than the deviations allow.</summary>
    private readonly double _inflation;

    public GaussianProcess(IReadOnlyList<Observation> observations, Deviations deviations)
    {
        (_deviations, _points) = (deviations, Merged(observations));
        var count = _points.Count;
        var covariance = Matrix<double>.Build.Dense(count, count, (i, j) => Kernel(_points[i].At, _points[j].At));
        for (var i = 0; i < count; i++)
        {
            covariance[i, i] += deviations.Noise * deviations.Noise / _points[i].Count;
        }

        var values = Vector<double>.Build.Dense(count, i => _points[i].Value);
        _covariance = covariance.Cholesky();
        _weights = _covariance.Solve(values);

        // Two measures of excess scatter. The first is large if the values are too large or too rough for the kernel.
        // The second is large if many points close together are noisier than assumed.
        var residuals = Thinning.Thin(observations, MostPoints).Kept.Select(each => each.Value - KernelAt(each.At).DotProduct(_weights));
        var excess = Math.Max(values.DotProduct(_weights) / count, SeriesSum.Of(residuals).MeanSquare / (deviations.Noise * deviations.Noise));
        _inflation = Math.Max(1, excess);
    }

    /// <summary>The mean and standard deviation of a new value, noise included.</summary>
    public (double Mean, double Deviation) Predict(double[] at)
    {
        var kernel = KernelAt(at);
        var variance = Kernel(at, at) - kernel.DotProduct(_covariance.Solve(kernel)) + _deviations.Noise * _deviations.Noise;
        return (kernel.DotProduct(_weights), Math.Sqrt(_inflation * variance));
    }

    /// <summary>Averages the points in each cell of a grid, and coarsens the grid until few enough points are left.</summary>
    private static IReadOnlyList<Observation> Merged(IReadOnlyList<Observation> observations)
    {
        var points = observations;
        for (var size = 0.02; points.Count > MostPoints; size *= 2)
        {
            points = [.. points.GroupBy(point => CellOf(point.At, size)).Select(cell => MeanOf([.. cell]))];
        }

        return points;
    }

    /// <summary>Sixteen bits for each coordinate, of which there are at most four.</summary>
    private static long CellOf(double[] at, double size) => at.Aggregate(0L, (cell, x) => (cell << 16) + (long)Math.Floor(x / size));

    private static Observation MeanOf(Observation[] cell)
    {
        var count = cell.Sum(point => point.Count);
        var (at, value) = (new double[cell[0].At.Length], 0.0);
        foreach (var point in cell)
        {
            var share = (double)point.Count / count;
            value += share * point.Value;
            for (var axis = 0; axis < at.Length; axis++)
            {
                at[axis] += share * point.At[axis];
            }
        }

        return new(at, value, count);
    }

    private Vector<double> KernelAt(double[] at) => Vector<double>.Build.Dense(_points.Count, i => Kernel(at, _points[i].At));

    private double Kernel(double[] a, double[] b)
    {
        var r = Math.Sqrt(3) * MathNet.Numerics.Distance.Euclidean(a, b);
        return _deviations.Constant * _deviations.Constant + _deviations.Smooth * _deviations.Smooth * (1 + r) * Math.Exp(-r);
    }
}
