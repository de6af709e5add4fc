using MathNet.Numerics.Distributions;
using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Fitting;

/// <summary>Fits C by least squares on relative error, and works out how sure it is.</summary>
internal sealed class CrossflowFitter
{
    /// <summary>Where none are stated, these only weigh the trims against each other: the size of the interval comes from the runs.</summary>
    private static readonly Accuracy Typical = Accuracy.Parse(new Dictionary<string, string> { ["trim"] = "0.15", ["lift"] = "2%" })!;

    private readonly List<FitRow> _rows;
    private readonly List<IGrouping<Series, FitRow>> _series;
    private readonly SeriesMoments[] _moments;
    private readonly Dictionary<Dataset, RowValues> _cells = [];
    private readonly bool _isStated;
    private readonly double _crossflow,
        _ownScale;

    public CrossflowFitter(IReadOnlyList<Point> points)
    {
        _isStated = points.All(point => point.Uncertainty.Lift > 0);
        _rows = [.. points.Select(point => Row(point, point.Condition, point.Measured.Lift))];
        _series = [.. Group(_rows)];
        _crossflow = Solve(_rows);

        // Scatter within a trim that passes the stated accuracy is believed over it.
        var scatter = _series.Sum(series =>
            Solve(series) is var own ? series.Sum(row => Math.Pow(row.Error(own) / row.Uncertainty.Own, 2)) : 0
        );
        var freedom = _rows.Count - _series.Count;
        _ownScale =
            freedom == 0 || !(scatter > freedom)
                ? 1
                : Math.Sqrt(scatter / freedom)
                    * (Constancy.Exceeds(scatter, freedom, 0.05) ? Student.Quantile95(freedom) / Normal.InvCDF(0, 1, 0.975) : 1);
        _moments = [.. _series.Select(series => series.Aggregate(default(SeriesMoments), (sums, row) => sums.Add(row, _ownScale)))];
    }

    /// <summary>The bounds only keep the sums of squares finite.</summary>
    public static bool CanUse(Point point) =>
        point.Status == Status.Pure
        && Shuford.Covers(point.Condition)
        && new ShufordTerms(point.Condition).Crossflow / point.Measured.Lift is > 1e-12 and < 1e12;

    public CrossflowFit Fit()
    {
        var (weight, moment) = (_moments.Sum(sums => sums.Weight), _moments.Sum(sums => sums.Moment));
        TrimFit[] trims =
        [
            .. _series.Zip(_moments, (series, sums) =>
                new TrimFit(
                    series.Key,
                    series.Count(),
                    sums.Crossflow,
                    _series.Count == 1
                        ? null
                        : ErrorStats.Of(series.Select(row => row.Error((moment - sums.Moment) / (weight - sums.Weight)))).Rms
                )
            ),
        ];
        var (interval, basis) = Interval();
        var constancy = new Constancy(_series, _moments, _crossflow);
        var fit = new CrossflowFit
        {
            Crossflow = _crossflow,
            Interval = interval,
            Basis = basis,
            Rows = _rows,
            Before = _rows[0].Point.Condition.Section.KnownCrossflow ?? Section.SharpCrossflow,
            Trims = trims,
            HeldOutRms =
                trims.Length == 1 ? null : Math.Sqrt(trims.Sum(trim => trim.Count * Math.Pow(trim.HeldOutRms!.Value, 2)) / _rows.Count),
            ConstantOverTrim = constancy.OverTrim(),
            ConstantOverLength = constancy.OverLength(),
            ConstantOverDeadrise = constancy.OverDeadrise(),
            OmitsTrimError = basis == IntervalBasis.StatedAccuracies && _cells.Keys.Any(dataset => !dataset.Accuracy!.StatesTrim),
            Share = Math.Sqrt(
                _rows.Average(row => Math.Pow(Section.SharpCrossflow * row.A / (Section.SharpCrossflow * row.A + 1 - row.B), 2))
            ),
            Pulls = Pulls(weight),
            Next = Next(basis),
        };
        return fit with { Warnings = [.. FitWarnings.For(fit)] };
    }

    /// <summary>Stated accuracies give the interval while the trims agree within them; otherwise the scatter between trims does.</summary>
    public (Interval? Interval, IntervalBasis Basis) Interval()
    {
        var (freedom, chiSquare) = (_series.Count - 1, Constancy.ChiSquare(_moments));
        var (half, basis) =
            _isStated && !Constancy.Exceeds(chiSquare, freedom, 0.05)
                ? (Normal.InvCDF(0, 1, 0.975) * StandardError(_moments), IntervalBasis.StatedAccuracies)
            : freedom > 0
                ? (
                    Student.Quantile95(freedom) * StandardError(_moments) * Math.Sqrt(chiSquare / freedom),
                    IntervalBasis.ScatterBetweenTrims
                )
            : (double.NaN, IntervalBasis.None);
        return double.IsFinite(half) ? (new(_crossflow - half, _crossflow + half), basis) : (null, IntervalBasis.None);
    }

    /// <summary>Runs a few tenths of a degree apart are at one trim, also where they fall on either side of a series' edge.</summary>
    private static IEnumerable<IGrouping<Series, FitRow>> Group(List<FitRow> rows)
    {
        Point? first = null;
        return rows.OrderBy(row => row.Point.Series.Section.Order)
            .ThenBy(row => row.Point.TrimDeg)
            .GroupBy(row =>
            {
                first = first?.Series.Section == row.Point.Series.Section && row.Point.TrimDeg - first.TrimDeg < 0.4 ? first : row.Point;
                return first.Series;
            });
    }

    private static double Solve(IEnumerable<FitRow> rows) =>
        rows.Take(2).ToList() is [var only]
            ? only.B / only.A
            : MathNet.Numerics.Fit.LineThroughOrigin([.. rows.Select(row => row.A)], [.. rows.Select(row => row.B)]);

    private static double StandardError(IEnumerable<SeriesMoments> moments) =>
        Math.Sqrt(moments.Sum(sums => sums.Variance)) / moments.Sum(sums => sums.Weight);

    private FitRow Row(Point point, in Condition condition, double lift)
    {
        var cells = (_cells.TryGetValue(point.Dataset, out var known) ? known : _cells[point.Dataset] = point.Dataset.Rows()).At(
            point.Row - 1
        );
        var uncertainty = (_isStated ? point.Dataset.Accuracy! : Typical).Lift(
            condition,
            lift,
            cells[Variable.Beam],
            cells[Variable.Density]
        );

        // An error of its own must not be zero, or the scatter that is seen could not scale it up.
        return FitRow.Of(point, lift, uncertainty with { Own = Math.Max(uncertainty.Own, 1e-6) }, condition);
    }

    /// <summary>A row pulls if it is an outlier among the rest, or if C moves much without it.</summary>
    private List<Pull> Pulls(double weight)
    {
        var squares = _rows.Sum(row => Math.Pow(row.Error(_crossflow), 2));
        return
        [
            .. from row in _rows
            let error = row.Error(_crossflow)
            let rest = 1 - row.A * row.A / weight
            let shift = row.A * error / weight / rest
            let t = Math.Abs(error) / Math.Sqrt(Math.Max(0, squares - error * error / rest) / (_rows.Count - 2) * rest)
            where
                _rows.Count >= 3
                && Math.Abs(error) > 0.02
                && (t > 3 || (t > 2 && Math.Abs(shift) > 0.02 * Math.Abs(_crossflow)) || Math.Abs(shift) > 0.1 * Math.Abs(_crossflow))
            orderby Math.Abs(shift) descending
            select new Pull(row.Point, error, _crossflow + shift),
        ];
    }

    /// <summary>Tries runs within reach of those made: up to 6° more trim and half as long again, in pure planing at the highest speed used.</summary>
    private NextRun? Next(IntervalBasis basis)
    {
        double Width(List<SeriesMoments> moments) =>
            StandardError(moments)
            * (
                basis == IntervalBasis.StatedAccuracies ? 1
                : moments.Count > 1 ? Student.Quantile95(moments.Count - 1)
                : double.PositiveInfinity
            );

        var fastest = _rows.MaxBy(row => row.Point.Condition.SpeedCoefficient)!.Point;
        var (steepest, longest) = (_rows.Max(row => row.Point.TrimDeg), _rows.Max(row => row.Point.Condition.LengthBeam));
        var candidates =
            from trim in Enumerable
                .Range(-4, 11)
                .Select(step => Math.Round(steepest) + step)
                .Where(trim => trim >= 1 && trim <= Math.Min(Math.Max(steepest, 30), 45))
            from length in Enumerable.Range(1, 8).Where(length => length <= Math.Max(2, 1.5 * longest))
            let condition = fastest.Condition with
            {
                Trim = Angle.FromDegrees(trim),
                LengthBeam = length,
                ChineLength = null,
                KeelLength = null,
            }
            where Screen.Classify(condition).Status == Status.Pure
            let terms = new ShufordTerms(condition)
            let row = Row(fastest, condition, terms.Linear + Math.Clamp(_crossflow, 0.5, 2.5) * terms.Crossflow)
            let index = _series.FindIndex(series => series.Key == Series.Of(condition))
            select (
                trim,
                length,
                Width: Width([.. _moments.Where((_, other) => other != index), (index < 0 ? default : _moments[index]).Add(row, _ownScale)])
            );
        return candidates
            .Where(candidate => double.IsFinite(candidate.Width))
            .OrderBy(candidate => candidate.Width)
            .Select(best => new NextRun(best.trim, best.length, basis == IntervalBasis.None ? null : best.Width / Width([.. _moments])))
            .FirstOrDefault();
    }
}
