namespace Planing.Validation.Fitting;

/// <summary>Finds the rows that pull a fit: outliers among the rest, and rows without which C moves much.</summary>
internal static class Influence
{
    /// <summary>A smaller error in lift is inside any tank's scatter.</summary>
    private const double LeastError = 0.02;

    // Studentized residuals.
    private const double Outlier = 3,
        Suspicious = 2;

    // Shares of C.
    private const double NoticeableShift = 0.02,
        LargeShift = 0.1;

    /// <summary>The strongest first. Two rows cannot say which of them is at fault.</summary>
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
            var (error, rest) = (row.Error(crossflow), 1 - row.A * row.A / weight);
            var shift = row.A * error / weight / rest;
            var t = Math.Abs(error) / Math.Sqrt(Math.Max(0, squares - error * error / rest) / (rows.Count - 2) * rest);
            var share = Math.Abs(shift / crossflow);
            if (Math.Abs(error) > LeastError && (t > Outlier || share > LargeShift || (t > Suspicious && share > NoticeableShift)))
            {
                found.Add(new(row.Point, error, crossflow + shift));
            }
        }

        return [.. found.OrderByDescending(row => Math.Abs(row.CrossflowWithout - crossflow))];
    }
}
