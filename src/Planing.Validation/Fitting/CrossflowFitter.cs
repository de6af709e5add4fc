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
    /// <summary>Used where no accuracies are stated, and only to weigh the trims against each other. The runs set the size of the interval.</summary>
    private static readonly Accuracy Typical = Accuracy.Parse(new Dictionary<string, string> { ["trim"] = "0.15", ["lift"] = "2%" })!;

    /// <summary>Runs that are this close, in degrees, count as one trim, even if rounding would put them in different series.</summary>
    private const double SameTrim = 0.4;

    /// <summary>Stated accuracies are believed until the runs contradict them at this level.</summary>
    private const double Significance = 0.05;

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
        _ownScale = OwnScale();
        _moments = [.. _series.Select(series => series.Aggregate(default(SeriesMoments), (sums, row) => sums.Add(row, _ownScale)))];
    }

    /// <summary>Whether a row can go into a fit. The bounds on its lift are there only to keep the sums of squares finite.</summary>
    public static bool CanUse(Point point) =>
        point.Status == Status.Pure
        && Shuford.Covers(point.Condition)
        && new ShufordTerms(point.Condition).Crossflow / point.Measured.Lift is > 1e-12 and < 1e12;

    public CrossflowFit Fit()
    {
        var trims = TrimFits();
        var (interval, basis) = Interval();
        var constancy = new Constancy(_series, _moments, _crossflow);
        var before = _rows[0].Point.Condition.Section.KnownCrossflow ?? Section.SharpCrossflow;
        return new()
        {
            Crossflow = _crossflow,
            Interval = interval,
            Basis = basis,
            Rows = _rows,
            Before = before,
            RmsBefore = Rms(_rows, before),
            RmsAfter = Rms(_rows, _crossflow),
            Trims = trims,
            HeldOutRms = HeldOutRms(trims),
            ConstantOverTrim = constancy.OverTrim(),
            ConstantOverLength = constancy.OverLength(),
            ConstantOverDeadrise = constancy.OverDeadrise(),
            OmitsTrimError = basis == IntervalBasis.StatedAccuracies && _cells.Keys.Any(dataset => !dataset.Accuracy!.StatesTrim),
            OmitsLiftError = _isStated && _cells.Keys.Any(dataset => !dataset.Accuracy!.StatesLift),
            Share = Math.Sqrt(_rows.Average(row => Math.Pow(row.SharpShare, 2))),
            InfluentialRows = Influence.Rows(_rows, _crossflow),
            Next = Next(basis),
        };
    }

    /// <summary>Stated accuracies give the interval while the trims agree within them; otherwise the scatter between trims does.</summary>
    public (Interval? Interval, IntervalBasis Basis) Interval()
    {
        var (freedom, chiSquare) = (_series.Count - 1, Constancy.ChiSquare(_moments));
        if (_isStated && !Constancy.Exceeds(chiSquare, freedom, Significance))
        {
            return Around(Normal.InvCDF(0, 1, 0.975) * StandardError(_moments), IntervalBasis.StatedAccuracies);
        }

        if (freedom == 0)
        {
            return (null, IntervalBasis.None);
        }

        var halfWidth = Student.Quantile95(freedom) * StandardError(_moments) * Math.Sqrt(chiSquare / freedom);
        return Around(halfWidth, IntervalBasis.ScatterBetweenTrims);
    }

    /// <summary>Goes up in trim, and starts a new series when a run is <see cref="SameTrim"/> or more above the first run of the last series.</summary>
    private static IEnumerable<IGrouping<Series, FitRow>> Group(List<FitRow> rows)
    {
        var ordered = rows.OrderBy(row => row.Point.Series.Section.Order).ThenBy(row => row.Point.TrimDeg).ToList();
        List<(Series Series, FitRow Row)> members = [];
        var flattest = ordered[0].Point;
        foreach (var row in ordered)
        {
            if (row.Point.Series.Section != flattest.Series.Section || row.Point.TrimDeg - flattest.TrimDeg >= SameTrim)
            {
                flattest = row.Point;
            }

            members.Add((flattest.Series, row));
        }

        return members.GroupBy(member => member.Series, member => member.Row);
    }

    private static double Rms(IEnumerable<FitRow> rows, double crossflow) => ErrorStats.Of(rows.Select(row => row.Error(crossflow))).Rms;

    private static double Solve(IEnumerable<FitRow> rows) =>
        rows.Take(2).ToList() is [var only]
            ? only.B / only.A
            : MathNet.Numerics.Fit.LineThroughOrigin([.. rows.Select(row => row.A)], [.. rows.Select(row => row.B)]);

    private static double StandardError(IEnumerable<SeriesMoments> moments) =>
        Math.Sqrt(moments.Sum(sums => sums.Variance)) / moments.Sum(sums => sums.Weight);

    private FitRow Row(Point point, in Condition condition, double lift)
    {
        if (!_cells.TryGetValue(point.Dataset, out var cells))
        {
            _cells[point.Dataset] = cells = point.Dataset.Rows();
        }

        cells.At(point.Row - 1);
        var accuracy = _isStated ? point.Dataset.Accuracy! : Typical;
        var uncertainty = accuracy.Lift(condition, lift, cells[Variable.Beam], cells[Variable.Density]);

        // A run's own error must not be zero, because OwnScale multiplies it to match the scatter that the runs show.
        return FitRow.Of(point, lift, uncertainty with { Own = Math.Max(uncertainty.Own, 1e-6) }, condition);
    }

    private (Interval?, IntervalBasis) Around(double halfWidth, IntervalBasis basis) =>
        double.IsFinite(halfWidth) ? (new(_crossflow - halfWidth, _crossflow + halfWidth), basis) : (null, IntervalBasis.None);

    /// <summary>The factor on each run's own error. It is above 1 where the runs at one trim scatter more than the accuracies allow.</summary>
    private double OwnScale()
    {
        var scatter = 0.0;
        foreach (var series in _series)
        {
            var own = Solve(series);
            scatter += series.Sum(row => Math.Pow(row.Error(own) / row.Uncertainty.Own, 2));
        }

        var freedom = _rows.Count - _series.Count;
        if (freedom == 0 || !(scatter > freedom))
        {
            return 1;
        }

        // A factor that is estimated from the runs is itself uncertain, so Student's t takes the place of the normal quantile.
        var widening = Constancy.Exceeds(scatter, freedom, Significance) ? Student.Quantile95(freedom) / Normal.InvCDF(0, 1, 0.975) : 1;
        return Math.Sqrt(scatter / freedom) * widening;
    }

    private double? HeldOutRms(List<TrimFit> trims) =>
        trims.Count == 1 ? null : Math.Sqrt(trims.Sum(trim => trim.Count * Math.Pow(trim.HeldOutRms!.Value, 2)) / _rows.Count);

    private List<TrimFit> TrimFits()
    {
        var (weight, moment) = (_moments.Sum(sums => sums.Weight), _moments.Sum(sums => sums.Moment));
        List<TrimFit> trims = [];
        foreach (var (series, sums) in _series.Zip(_moments))
        {
            double? heldOut = _series.Count == 1 ? null : Rms(series, (moment - sums.Moment) / (weight - sums.Weight));
            trims.Add(new(series.Key, series.Count(), sums.Crossflow, heldOut));
        }

        return trims;
    }

    /// <summary>Finds the further run that would narrow the interval most, at the highest speed that was used.</summary>
    private NextRun? Next(IntervalBasis basis)
    {
        var fastest = _rows.MaxBy(row => row.Point.Condition.SpeedCoefficient)!.Point;
        var (narrowest, best) = (double.PositiveInfinity, (Condition?)null);
        foreach (var condition in PossibleRuns(fastest.Condition))
        {
            var terms = new ShufordTerms(condition);
            var expectedLift = terms.Linear + Math.Clamp(_crossflow, 0.5, 2.5) * terms.Crossflow;
            var index = _series.FindIndex(series => series.Key == Series.Of(condition));
            var joined = (index < 0 ? default : _moments[index]).Add(Row(fastest, condition, expectedLift), _ownScale);
            var width = Width([.. _moments.Where((_, other) => other != index), joined], basis);
            if (width < narrowest)
            {
                (narrowest, best) = (width, condition);
            }
        }

        double? widthRatio = basis == IntervalBasis.None ? null : narrowest / Width(_moments, basis);
        return best is { } run ? new(run.Trim.Degrees, run.LengthBeam, widthRatio) : null;
    }

    /// <summary>Pure-planing runs that the same rig could make: up to 6° more trim, and up to 1.5 times the longest wetted length.</summary>
    private IEnumerable<Condition> PossibleRuns(Condition fastest)
    {
        var (steepest, longest) = (_rows.Max(row => row.Point.TrimDeg), _rows.Max(row => row.Point.Condition.LengthBeam));
        var mostTrim = Math.Min(Math.Round(steepest) + 6, Math.Clamp(steepest, 30, 45));
        for (var trim = Math.Max(1, Math.Round(steepest) - 4); trim <= mostTrim; trim++)
        {
            for (var length = 1; length <= Math.Clamp(1.5 * longest, 2, 8); length++)
            {
                var condition = fastest with { Trim = Angle.FromDegrees(trim), LengthBeam = length, ChineLength = null, KeelLength = null };
                if (Screen.Classify(condition).Status == Status.Pure)
                {
                    yield return condition;
                }
            }
        }
    }

    /// <summary>A number in proportion to the width of the interval, which is enough to compare two sets of runs.</summary>
    private static double Width(SeriesMoments[] moments, IntervalBasis basis)
    {
        if (basis == IntervalBasis.StatedAccuracies)
        {
            return StandardError(moments);
        }

        return moments.Length > 1 ? StandardError(moments) * Student.Quantile95(moments.Length - 1) : double.PositiveInfinity;
    }
}
