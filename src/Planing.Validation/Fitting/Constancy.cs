using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>Tests the theory's claim that C is one number. Each answer is null where the runs cannot tell.</summary>
internal sealed class Constancy(List<IGrouping<Series, FitRow>> series, SeriesMoments[] moments, double crossflow)
{
    private const double Level = 0.01;

    private readonly List<FitRow> _rows = [.. series.SelectMany(rows => rows)];
    private readonly List<SeriesMoments[]> _sections =
    [
        .. series.Zip(moments).GroupBy(entry => entry.First.Key.Section, entry => entry.Second).Select(section => section.ToArray()),
    ];

    /// <summary>A free-running model gives nearly every run its own trim, so trim and length must be told apart by regression.</summary>
    private bool IsFreeRunning => _sections.Count == 1 && _rows.Count >= 5 && _rows.Count < 1.5 * series.Count;

    /// <summary>How far the series' own values of C lie apart, in units of their expected errors.</summary>
    public static double ChiSquare(SeriesMoments[] all)
    {
        static double Precision(SeriesMoments sums) => sums.Weight * sums.Weight / sums.Variance;

        var mean = all.Sum(sums => Precision(sums) * sums.Crossflow) / all.Sum(Precision);
        return all.Sum(sums => Precision(sums) * Math.Pow(sums.Crossflow - mean, 2));
    }

    public static bool Exceeds(double chiSquare, int freedom, double level) =>
        freedom > 0 && double.IsFinite(chiSquare) && ChiSquared.CDF(freedom, chiSquare) > 1 - level;

    /// <summary>Trims are compared within each section, so that an effect of dead rise is not taken for one of trim.</summary>
    public bool? OverTrim()
    {
        if (IsFreeRunning)
        {
            return Regress(Trim, LogLength);
        }

        var freedom = series.Count - _sections.Count;
        if (freedom == 0)
        {
            return null;
        }

        var isSignificant = Exceeds(_sections.Sum(ChiSquare), freedom, Level);
        return !(isSignificant && _sections.Exists(IsSpread));
    }

    public bool? OverDeadrise()
    {
        if (series.DistinctBy(rows => rows.Key.Section.DeadriseDeg).Count() == 1)
        {
            return null;
        }

        SeriesMoments[] pooled =
        [
            .. _sections.Select(section => new SeriesMoments(
                section.Sum(sums => sums.Weight),
                section.Sum(sums => sums.Moment),
                0,
                section.Sum(sums => sums.Variance)
            )),
        ];
        var isSignificant = Exceeds(ChiSquare(pooled), pooled.Length - 1, Level);
        return !(isSignificant && IsSpread(pooled));
    }

    /// <summary>Looks for a slope of C against ln λ within each trim, where the error that the runs share cannot cause one.</summary>
    public bool? OverLength()
    {
        if (IsFreeRunning)
        {
            return Regress(LogLength, Trim);
        }

        List<(double X, double Y)> pairs = [];
        foreach (var (rows, sums) in series.Zip(moments))
        {
            var center = rows.Sum(row => row.A * row.A * LogLength(row)) / sums.Weight;
            pairs.AddRange(rows.Select(row => (row.A * (LogLength(row) - center), -row.Error(sums.Crossflow))));
        }

        return IsLevel(LogLength, _rows.Count - series.Count - 1, pairs);
    }

    private static double LogLength(FitRow row) => Math.Log(row.Point.Condition.LengthBeam);

    private static double Trim(FitRow row) => row.Point.TrimDeg;

    /// <summary>A variation below a twentieth of C is not worth a warning, however significant.</summary>
    private bool IsMaterial(double change) => change > 0.05 * Math.Abs(crossflow);

    private bool IsSpread(SeriesMoments[] all) => IsMaterial(all.Max(sums => sums.Crossflow) - all.Min(sums => sums.Crossflow));

    /// <summary>Whether C is constant over one input, after its slope against the other input has been taken out.</summary>
    private bool? Regress(Func<FitRow, double> tested, Func<FitRow, double> other)
    {
        var varies = _rows.Max(other) - _rows.Min(other) > 1e-6;
        var controls = Matrix<double>.Build.Dense(_rows.Count, varies ? 2 : 1, (row, column) =>
            _rows[row].A * (column == 0 ? 1 : other(_rows[row]))
        );
        Vector<double> Rest(Func<FitRow, double> value)
        {
            var all = Vector<double>.Build.Dense(_rows.Count, row => value(_rows[row]));
            return all - controls * controls.QR().Solve(all);
        }

        return IsLevel(tested, _rows.Count - controls.ColumnCount - 1, [.. Rest(row => row.A * tested(row)).Zip(Rest(row => row.B))]);
    }

    /// <summary>False if a line through the origin and the pairs has a slope that is both significant and large enough to matter.</summary>
    private bool? IsLevel(Func<FitRow, double> input, int freedom, List<(double X, double Y)> pairs)
    {
        var squares = pairs.Sum(pair => pair.X * pair.X);
        if (freedom < 1 || !(squares > 1e-12))
        {
            return null;
        }

        var slope = pairs.Sum(pair => pair.X * pair.Y) / squares;
        var error = Math.Sqrt(pairs.Sum(pair => Math.Pow(pair.Y - slope * pair.X, 2)) / freedom / squares);
        var significant = Math.Abs(slope) > StudentT.InvCDF(0, 1, Math.Min(freedom, 1e4), 1 - Level / 2) * error;
        return !(significant && IsMaterial(Math.Abs(slope) * (_rows.Max(input) - _rows.Min(input))));
    }
}
