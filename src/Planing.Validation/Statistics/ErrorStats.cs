namespace Planing.Validation.Statistics;

/// <summary>Running sums of errors e = predicted/measured − 1, and the statistics that follow from them.</summary>
internal struct ErrorStats
{
    private double _sum,
        _squares,
        _absolute,
        _logs,
        _logSquares,
        _variances;
    private int _within,
        _stated;

    public int Count { get; private set; }

    public double Largest { get; private set; }

    public readonly double Bias => _sum / Count;

    public readonly double Rms => Math.Sqrt(_squares / Count);

    public readonly double MeanAbsolute => _absolute / Count;

    public readonly double WithinFivePercent => (double)_within / Count;

    /// <summary>σE: the stated uncertainty, but no more than half of the variance that is seen. Null if none is stated.</summary>
    public readonly double? TankScatter =>
        _stated > 0 && LogVariance is { } variance ? Math.Sqrt(Math.Min(_variances / _stated, variance / 2)) : null;

    /// <summary>σM = √(u² − σE²). Without a stated uncertainty, all of the scatter is put down to the model.</summary>
    public readonly double? ModelScatter => LogVariance is { } variance ? Math.Sqrt(variance - Math.Pow(TankScatter ?? 0, 2)) : null;

    /// <summary>δ = exp(r̄ + σM²/2 − σE²/2)</summary>
    public readonly double? BiasFactor =>
        ModelScatter is { } model ? Math.Exp(_logs / Count + (model * model - Math.Pow(TankScatter ?? 0, 2)) / 2) : null;

    /// <summary>u², of r = ln(predicted/measured). There is none for one row, or if a prediction is not positive.</summary>
    private readonly double? LogVariance =>
        Count > 1 && double.IsFinite(_logs) ? Math.Max(0, (_logSquares - _logs * _logs / Count) / (Count - 1)) : null;

    public static ErrorStats Of(IEnumerable<double> errors)
    {
        var stats = new ErrorStats();
        foreach (var error in errors)
        {
            stats.Add(error, double.NaN);
        }

        return stats;
    }

    public static ErrorStats operator +(in ErrorStats a, in ErrorStats b) =>
        new()
        {
            Count = a.Count + b.Count,
            Largest = Math.Max(a.Largest, b.Largest),
            _sum = a._sum + b._sum,
            _squares = a._squares + b._squares,
            _absolute = a._absolute + b._absolute,
            _logs = a._logs + b._logs,
            _logSquares = a._logSquares + b._logSquares,
            _variances = a._variances + b._variances,
            _within = a._within + b._within,
            _stated = a._stated + b._stated,
        };

    public void Add(double error, double uncertainty)
    {
        var (size, log) = (Math.Abs(error), Math.Log(1 + error));
        Count++;
        Largest = Math.Max(Largest, size);
        _sum += error;
        _squares += error * error;
        _absolute += size;
        _logs += log;
        _logSquares += log * log;
        _within += size <= 0.05 ? 1 : 0;
        if (uncertainty > 0)
        {
            _variances += uncertainty * uncertainty;
            _stated++;
        }
    }
}
