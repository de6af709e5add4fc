namespace Planing.Validation.Statistics;

/// <summary>One model's errors in one series, reduced to what intervals need.</summary>
internal readonly record struct SeriesSum(int Count, double Errors, double Squares)
{
    public double Bias => Errors / Count;

    public double MeanSquare => Squares / Count;

    public double Rms => Math.Sqrt(MeanSquare);

    public static SeriesSum Of(IEnumerable<double> errors) => errors.Aggregate(default(SeriesSum), (sum, error) => sum.Add(error));

    public static SeriesSum Total(IEnumerable<SeriesSum> sums) => sums.Aggregate(default(SeriesSum), (total, sum) => total + sum);

    public static SeriesSum operator +(SeriesSum a, SeriesSum b) => new(a.Count + b.Count, a.Errors + b.Errors, a.Squares + b.Squares);

    /// <summary>Rounding may not leave a negative sum of squares.</summary>
    public static SeriesSum operator -(SeriesSum a, SeriesSum b) => new(a.Count - b.Count, a.Errors - b.Errors, Math.Max(0, a.Squares - b.Squares));

    public SeriesSum Add(double error) => new(Count + 1, Errors + error, Squares + error * error);
}
