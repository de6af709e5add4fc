using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>One run as the fit sees it. Its relative error is linear in C: e = A·C − B.</summary>
internal sealed record FitRow(Point Point, double A, double B, Uncertainty Uncertainty)
{
    public static FitRow Of(Point point, double lift, Uncertainty uncertainty, in Condition condition)
    {
        var terms = new ShufordTerms(condition);
        return new(point, terms.Crossflow / lift, 1 - terms.Linear / lift, uncertainty);
    }

    /// <summary>Crossflow's share of the predicted lift, with sharp chines.</summary>
    public double SharpShare => Section.SharpCrossflow * A / (Section.SharpCrossflow * A + 1 - B);

    public double Error(double crossflow) => A * crossflow - B;
}

/// <summary>The sums over one series that give its own C and the variance of that.</summary>
/// <param name="Weight">ΣA²</param>
/// <param name="Moment">ΣA·B</param>
/// <param name="Shared">ΣA·σ, of the error that the runs share.</param>
/// <param name="Own">ΣA²·σ², of each run's own error.</param>
internal readonly record struct SeriesMoments(double Weight, double Moment, double Shared, double Own)
{
    public double Crossflow => Moment / Weight;

    /// <summary>The variance of <see cref="Moment"/>.</summary>
    public double Variance => Shared * Shared + Own;

    public SeriesMoments Add(FitRow row, double ownScale) =>
        new(
            Weight + row.A * row.A,
            Moment + row.A * row.B,
            Shared + row.A * row.Uncertainty.Shared,
            Own + Math.Pow(row.A * row.Uncertainty.Own * ownScale, 2)
        );
}
