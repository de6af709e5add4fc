using Planing.Validation.Fitting;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>The rows at one trim, or of one wing, and each model's lift along them. A NaN breaks a curve.</summary>
internal sealed record CurveGroup(double Key, IReadOnlyList<Point> Rows, IReadOnlyList<double> Along, IReadOnlyList<double[]> Lifts);

/// <summary>
/// Measured lift against length at each trim, as Shuford drew it, with a curve from each model.
/// Where rows share their lengths rather than their trims, as wings do, lift goes against trim instead.
/// </summary>
/// <param name="ByTrim">Whether each group is one trim.</param>
/// <param name="Models">The names of the curves in each group.</param>
/// <param name="Groups">In rising order.</param>
/// <param name="Note">Words for the title that say what is left out.</param>
internal sealed record LiftCurves(bool ByTrim, IReadOnlyList<string> Models, IReadOnlyList<CurveGroup> Groups, string Note)
{
    /// <summary>As many as there are colors that can be told apart.</summary>
    public const int MostGroups = 8;

    private const int Steps = 40;

    /// <summary>A rival is drawn only if its RMS error differs from the leader's by this much. Otherwise the two curves overlap.</summary>
    private const double VisibleGap = 0.002;

    /// <summary>A rival is not drawn if its worst error exceeds the leader's by this much. Its curve would cross other trims' rows.</summary>
    private const double WidestGap = 0.05;

    /// <summary>A curve for a whole group may miss what its model gives for a row by this share, about a marker's height.</summary>
    private const double Tolerance = 0.02;

    /// <summary>How far a curve extends past its first and last row, as a share of their length or trim.</summary>
    private const double Overhang = 0.02;

    /// <summary>With more rows than this in a group, a stroke for each would hide them.</summary>
    private const int MostStrokes = 12;

    /// <summary>With the leading model and a rival. Null if the dataset has no scored lift.</summary>
    public static LiftCurves? Of(ScoredRun run, Dataset dataset)
    {
        if (run.ByDataset.FirstOrDefault(group => group.Name == dataset.Id && group.Quantity == Quantity.Lift) is not { } lift)
        {
            return null;
        }

        var ranked = lift.Ranking.Standings.Where(standing => run.Models.Any(model => model.Info == standing.Model)).ToList();
        bool IsRival(Standing standing) =>
            Math.Abs(standing.Score.All.Rms - ranked[0].Score.All.Rms) > VisibleGap
            && standing.Score.All.Largest < ranked[0].Score.All.Largest + WidestGap;

        var leaders = ranked.Take(1).Concat(ranked.Where(IsRival).Take(1)).Select(standing => run.Models.First(model => model.Info == standing.Model));
        return Of(run.PointsOf(dataset).Where(point => point.Has(Quantity.Lift)), [.. leaders.Select(Curve)]);

        static (string, Func<Condition, double?>) Curve(IModel model) => (model.Info.Id, condition => model.Predict(condition)?.Lift);
    }

    public static LiftCurves Of(CrossflowFit fit)
    {
        static (string, Func<Condition, double?>) Curve(string label, double crossflow) =>
            ($"{label}, C = {crossflow.Fixed(3)}", condition => ModelCatalog.Get("shuford").LiftWith(crossflow, condition));

        return Of(fit.Rows.Select(row => row.Point), [Curve("fitted", fit.Crossflow), Curve("sharp chines", Section.SharpCrossflow)]);
    }

    public double Position(Point point) => Position(point, ByTrim);

    private static double Position(Point point, bool byTrim) => byTrim ? point.Condition.LengthBeam : point.TrimDeg;

    private static LiftCurves Of(IEnumerable<Point> points, List<(string Name, Func<Condition, double?> Lift)> models)
    {
        var byTrim = points.First().Condition.Flow == Flow.Planing;

        // One chart cannot hold several sections legibly, so it shows the one with most rows.
        var sections = points.CountBy(point => point.Series.Section).ToList();
        var shown = sections.MaxBy(section => section.Value).Key;
        var (rows, thinned) = Thinning.Thin<Point>(points.Where(point => point.Series.Section == shown).ToList());
        var all = rows.GroupBy(point => byTrim ? point.Series.TrimDeg : Math.Round(point.Condition.AspectRatio, 3)).OrderBy(group => group.Key).ToList();
        var groups = Thinning.Thin(all, MostGroups).Kept;

        var note = sections.Count > 1 ? $"; {rows[0].Series.Section.Label} only" : "";
        if (groups.Count < all.Count)
        {
            note += $"; {groups.Count} of {all.Count} {(byTrim ? "trims" : "wings")}";
        }

        var lifts = models.ConvertAll(model => model.Lift);
        var traced = groups.ConvertAll(group => Trace(group, byTrim, lifts));
        if (traced.Exists(group => group.Along.Contains(double.NaN)))
        {
            note += "; short strokes are at each row's own trim and speed";
        }

        return new(byTrim, models.ConvertAll(model => model.Name), traced, note + thinned);
    }

    /// <summary>
    /// One curve at the group's middle trim and speed. Where that would misstate what a model gives for a row, as it does
    /// for buoyant rows at several speeds, each row gets a short stroke at its own condition instead.
    /// </summary>
    private static CurveGroup Trace(IGrouping<double, Point> group, bool byTrim, List<Func<Condition, double?>> models)
    {
        // Chine and keel lengths are estimated along the curve.
        Condition Moved(Point row, double x)
        {
            var free = row.Condition with { ChineLength = null, KeelLength = null };
            return byTrim ? free with { LengthBeam = x } : free with { Trim = Angle.FromDegrees(Math.Min(x, 89)) };
        }

        List<Point> rows = [.. group];
        var middle = rows.OrderBy(row => row.TrimDeg).ThenBy(row => row.Condition.SpeedCoefficient).ElementAt(rows.Count / 2);
        bool IsMisstated(Point row) =>
            models.Exists(lift => Math.Abs(lift(Moved(middle, Position(row, byTrim))) / lift(row.Condition) - 1 ?? 0) > Tolerance);

        List<(Point Row, double X)> path = [];
        if (rows.Count <= MostStrokes && rows.Exists(IsMisstated))
        {
            foreach (var row in rows)
            {
                var x = Position(row, byTrim);
                path.AddRange((row, (1 - Overhang) * x), (row, (1 + Overhang) * x), (row, double.NaN));
            }
        }
        else
        {
            var low = (1 - Overhang) * rows.Min(row => Position(row, byTrim));
            var high = (1 + Overhang) * rows.Max(row => Position(row, byTrim));
            path.AddRange(Enumerable.Range(0, Steps + 1).Select(step => (middle, double.Lerp(low, high, (double)step / Steps))));
        }

        double[] Lifts(Func<Condition, double?> lift) =>
            [.. path.Select(at => at.X > 0 && double.IsFinite(at.X) ? lift(Moved(at.Row, at.X)) ?? double.NaN : double.NaN)];
        return new(group.Key, rows, path.ConvertAll(at => at.X), models.ConvertAll(Lifts));
    }
}
