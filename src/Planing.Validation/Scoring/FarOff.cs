using MathNet.Numerics.Statistics;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>Warns where every theory that suits a dataset's rows is far off in one direction, as happens when a table is misread.</summary>
internal static class FarOff
{
    /// <summary>A real hull's resistance has been found at 1.45 times the theories', and half a model gives 2.</summary>
    public const double MostFactor = 1.6;

    /// <summary>A real hull's trim has been found 3° from theirs. A ratio says nothing of a trim near zero.</summary>
    private const double MostDegrees = 4;

    /// <summary>A mistake is named as a likely cause if undoing it leaves an error below this share of the two limits above.</summary>
    private const double Fits = 0.5;

    /// <summary>The share of rows that must err the same way.</summary>
    private const double OneWay = 0.75;

    /// <summary>Beyond it a wing may have stalled, which no theory covers.</summary>
    private const double StallDeg = 15;

    /// <summary>Enough for a median.</summary>
    private const int MostRows = 40;

    private const int MostCauses = 3;

    /// <summary>The theories that include buoyancy and do well on the bundled data. If all were tried, one would match by luck.</summary>
    private static readonly IModel[] Planing = Array.ConvertAll(["shuford-buoyant", "savitsky", "brown-1971"], ModelCatalog.Get);

    private static readonly IModel[] Wings = Array.ConvertAll(["weinig", "wadlin-christopher-submerged"], ModelCatalog.Get);

    private static readonly Slip NoSlip = new("");

    /// <summary>One theory's error in one quantity: in degrees for trim, and else ln(predicted/measured).</summary>
    private sealed record Miss(IModel Theory, Quantity Quantity, double Median, bool IsOneWay)
    {
        /// <summary>The error over its limit, so a size above 1 is far off.</summary>
        public double Size => Math.Abs(Median) / (Quantity == Quantity.Trim ? MostDegrees : Math.Log(MostFactor));
    }

    /// <summary>At most one warning for a dataset, judged on its screened rows.</summary>
    public static IEnumerable<Message> Warnings(Dataset dataset, IReadOnlyList<Point> points)
    {
        if (dataset.Descriptor.AllowFarOff == true)
        {
            return [];
        }

        var boats = Thinning.Thin(Screen.FreeRunning(points), MostRows).Kept;
        var fixedTrim = Thinning.Thin([.. points.Where(IsCovered)], MostRows).Kept;
        var warning = Judge(dataset, slip => Misses(boats, slip)) ?? Judge(dataset, slip => Misses(fixedTrim, slip));
        return warning is null ? [] : [warning];
    }

    /// <summary>Whether the theories should predict this row well, so that a large error points to the table.</summary>
    private static bool IsCovered(Point point)
    {
        var isPlaning = point.Status is Status.Pure or Status.Buoyant;
        var isUnstalledWing = point.Status is Status.Airfoil or Status.Submerged && point.TrimDeg <= StallDeg;
        return point.IsScored && (isPlaning || isUnstalledWing);
    }

    private static Message? Judge(Dataset dataset, Func<Slip, List<Miss>> misses)
    {
        var far = Nearest(misses(NoSlip)).FindAll(miss => miss.Size > 1 && miss.IsOneWay);
        if (far.Count == 0)
        {
            return null;
        }

        var causes = Slip.PossibleIn(dataset)
            .Select(slip => (slip.Cause, Left: Nearest(misses(slip)).Select(miss => miss.Size).DefaultIfEmpty(double.PositiveInfinity).Max()))
            .Where(trial => trial.Left < Fits)
            .OrderBy(trial => trial.Left)
            .Select(trial => trial.Cause)
            .Distinct()
            .Take(MostCauses)
            .ToList();
        var advice = causes.Count > 0
            ? $"An error of that size would follow if {string.Join(", or if ", causes)}"
            : "Check the units, the beam, what trim and LCG are measured from, and that speed and forces are those of the whole model";
        var errors = string.Join("; ", far.Select(Describe).Distinct());
        return $"{dataset.Id}: every theory is far off: {errors}. {advice}. "
            + $"Planing uses the rows as they are. If they are right, give {Setting.AllowFarOff}";
    }

    private static string Describe(Miss miss)
    {
        if (double.IsInfinity(miss.Median))
        {
            return "none finds a balance on most rows";
        }

        var size = miss.Quantity == Quantity.Trim
            ? $"{Math.Abs(miss.Median).Fixed(1)}° {(miss.Median > 0 ? "above" : "below")}"
            : $"{Math.Exp(miss.Median).Digits(2)} times";
        return $"in {miss.Quantity.Title().ToLowerInvariant()}, {miss.Theory.Info.Id} gives {size} what was measured";
    }

    /// <summary>In each quantity, the theory that comes nearest.</summary>
    private static List<Miss> Nearest(List<Miss> misses) => [.. misses.GroupBy(miss => miss.Quantity, (_, all) => all.MinBy(miss => miss.Size)!)];

    private static List<Miss> Misses(List<BoatRow> given, Slip slip)
    {
        var rows = given.Select(slip.Undo).OfType<BoatRow>().ToList();
        List<Miss> misses = [];
        foreach (var theory in Planing)
        {
            var answers = rows.Select(row => (Row: row, Balance: Balance.Solve(theory, row.Boat, row.Speed))).ToList();
            var balanced = answers.FindAll(answer => answer.Balance.IsBalanced);
            if (2 * balanced.Count >= given.Count)
            {
                Add(misses, theory, Quantity.Trim, balanced.Select(answer => answer.Balance.Trim.Degrees - answer.Row.TrimDeg));
                var ratios = balanced.Select(answer => answer.Balance.Resistance / answer.Row.Boat.Weight / answer.Row.DragWeight);
                Add(misses, theory, Quantity.Resistance, ratios.Select(ratio => Math.Log(ratio)));
            }
            else if (answers.Exists(answer => answer.Balance.Failure != BalanceFailure.NoAnswer))
            {
                var measured = rows.Exists(row => row.TrimDeg > 0) ? Quantity.Trim : Quantity.Resistance;
                misses.Add(new(theory, measured, double.PositiveInfinity, IsOneWay: true));
            }
        }

        return misses;
    }

    private static List<Miss> Misses(List<Point> given, Slip slip)
    {
        var rows = given.ConvertAll(slip.Undo);
        List<Miss> misses = [];
        foreach (var theory in Planing.Concat(Wings))
        {
            foreach (var quantity in Quantities.All)
            {
                var ratios = rows.Select(row => theory.Predict(row.Condition)?.Of(quantity) / row.Measured[quantity]);
                Add(misses, theory, quantity, ratios.Select(ratio => Math.Log(ratio ?? double.NaN)));
            }
        }

        return misses;
    }

    private static void Add(List<Miss> misses, IModel theory, Quantity quantity, IEnumerable<double> errors)
    {
        var known = errors.Where(double.IsFinite).ToList();
        if (known.Count > 0)
        {
            var median = known.Median();
            misses.Add(new(theory, quantity, median, known.Count(error => error * median > 0) >= OneWay * known.Count));
        }
    }
}
