using Planing.Validation.Fitting;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>The rows at one trim, or of one wing, and each model's lift along them.</summary>
internal sealed record CurveGroup(double Key, IReadOnlyList<Point> Rows, IReadOnlyList<double> Along, IReadOnlyList<double[]> Lifts);

/// <summary>
/// Measured lift against length at each trim, as Shuford drew it, with a curve from each model.
/// Where rows share their lengths rather than their trims, as wings do, lift goes against trim instead.
/// </summary>
/// <param name="ByTrim">Whether each group is one trim.</param>
/// <param name="Models">The names of the curves in each group.</param>
/// <param name="Groups">In rising order.</param>
/// <param name="Note">What is left out.</param>
internal sealed record LiftCurves(bool ByTrim, IReadOnlyList<string> Models, IReadOnlyList<CurveGroup> Groups, string Note)
{
    /// <summary>As many as there are colors that can be told apart.</summary>
    public const int MostGroups = 8;

    private const int Steps = 40;

    /// <summary>A rival this far behind, in RMS, has a curve that is seen apart from the leader's.</summary>
    private const double VisibleGap = 0.02;

    /// <summary>With the leading models. Null if the dataset has no scored lift.</summary>
    public static LiftCurves? Of(ScoredRun run, Dataset dataset)
    {
        if (run.ByDataset.FirstOrDefault(group => group.Name == dataset.Id && group.Quantity == Quantity.Lift) is not { } lift)
        {
            return null;
        }

        // The leader, and the best that would be seen apart from it: the Shuford family's curves lie on one another.
        var ranked = lift.Ranking.Standings.Where(standing => run.Models.Any(model => model.Info == standing.Model)).ToList();
        var leaders = ranked
            .Take(2)
            .DistinctBy(standing => standing.Score.All.Rms)
            .Concat(ranked.Skip(2).Where(standing => standing.Behind > VisibleGap).Take(1))
            .Select(standing => run.Models.First(model => model.Info == standing.Model));
        return Of([.. run.PointsOf(dataset).Where(point => point.Has(Quantity.Lift))], [.. leaders.Select(Curve)]);

        static (string, Func<Condition, double?>) Curve(IModel model) => (model.Info.Id, condition => model.Predict(condition)?.Lift);
    }

    public static LiftCurves Of(CrossflowFit fit)
    {
        static (string, Func<Condition, double?>) Curve(string label, double crossflow) =>
            ($"{label}, C = {crossflow.Fixed(3)}", condition => ModelCatalog.Get("shuford").LiftWith(crossflow, condition));

        return Of([.. fit.Rows.Select(row => row.Point)], [Curve("fitted", fit.Crossflow), Curve("sharp chines", Section.SharpCrossflow)]);
    }

    public double Position(Point point) => Position(point, ByTrim);

    private static double Position(Point point, bool byTrim) => byTrim ? point.Condition.LengthBeam : point.TrimDeg;

    private static LiftCurves Of(List<Point> points, List<(string Name, Func<Condition, double?> Lift)> models)
    {
        var byTrim = points[0].Condition.Flow == Flow.Planing;

        // One chart cannot hold several sections legibly, so it shows the one with most rows.
        var sections = points.GroupBy(point => point.Series.Section).ToList();
        var (rows, thinned) = Thinning.Thin<Point>([.. sections.MaxBy(section => section.Count())!]);
        var all = rows.GroupBy(point => byTrim ? point.Series.TrimDeg : Math.Round(point.Condition.AspectRatio, 3)).OrderBy(group => group.Key).ToList();
        var groups = Thinning.Thin(all, MostGroups).Kept;

        var note = sections.Count > 1 ? $"; {rows[0].Series.Section.Label} only" : "";
        if (groups.Count < all.Count)
        {
            note += $"; {groups.Count} of {all.Count} {(byTrim ? "trims" : "wings")}";
        }

        var lifts = models.ConvertAll(model => model.Lift);
        return new(byTrim, models.ConvertAll(model => model.Name), groups.ConvertAll(group => Trace(group, byTrim, lifts)), note + thinned);
    }

    /// <summary>At the group's middle trim and speed; chine and keel lengths are estimated along the curve.</summary>
    private static CurveGroup Trace(IGrouping<double, Point> group, bool byTrim, List<Func<Condition, double?>> models)
    {
        var middleRow = group.OrderBy(point => point.TrimDeg).ThenBy(point => point.Condition.SpeedCoefficient).ElementAt(group.Count() / 2);
        var middle = middleRow.Condition with { ChineLength = null, KeelLength = null };
        Condition At(double x) => byTrim ? middle with { LengthBeam = x } : middle with { Trim = Angle.FromDegrees(x) };

        var low = 0.9 * group.Min(point => Position(point, byTrim));
        var high = Math.Min(1.05 * group.Max(point => Position(point, byTrim)), byTrim ? double.MaxValue : 89);
        double[] along = [.. Enumerable.Range(0, Steps + 1).Select(step => double.Lerp(low, high, (double)step / Steps)).Where(x => x > 0 && double.IsFinite(x))];
        return new(group.Key, [.. group], along, models.ConvertAll(lift => Array.ConvertAll(along, x => lift(At(x)) ?? double.NaN)));
    }
}
