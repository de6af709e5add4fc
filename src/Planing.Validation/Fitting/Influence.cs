namespace Planing.Validation.Fitting;

/// <summary>Finds the rows that pull a fit: outliers among the rest, and rows without which C moves much.</summary>
internal static class Influence
{
    /// <summary>A smaller error in lift is inside any tank's scatter.</summary>
    private const double LeastError = 0.02;

    // Limits on the studentized residual: a row's error over the scatter of the other rows.
    private const double Outlier = 3,
        Suspicious = 2;

    // Limits on how far C moves when the row is left out, as a share of C.
    private const double NoticeableShift = 0.02,
        LargeShift = 0.1;

    /// <summary>The row that moves C most comes first. It takes three rows to tell which one is at fault.</summary>
    public static List<InfluentialRow> Rows(IReadOnlyList<FitRow> rows, double crossflow)
    {
        if (rows.Count < 3)
        {
            return [];
        }

        var (weight, squares) = (rows.Sum(row => row.A * row.A), rows.Sum(row => Math.Pow(row.Error(crossflow), 2)));
        List<InfluentialRow> found = [];
        foreach (var row in rows)
        {
            // The leverage of the row is h = A²/ΣA², and rest is 1 − h.
            var (error, rest) = (row.Error(crossflow), 1 - row.A * row.A / weight);
            var shift = row.A * error / weight / rest;
            var t = Math.Abs(error) / Math.Sqrt(Math.Max(0, squares - error * error / rest) / (rows.Count - 2) * rest);
            var share = Math.Abs(shift / crossflow);
            var pullsAlone = t > Outlier || share > LargeShift;
            var pullsOnBothCounts = t > Suspicious && share > NoticeableShift;
            if (Math.Abs(error) > LeastError && (pullsAlone || pullsOnBothCounts))
            {
                found.Add(new(row.Point, error, crossflow + shift));
            }
        }

        return [.. found.OrderByDescending(row => Math.Abs(row.CrossflowWithout - crossflow))];
    }
}
