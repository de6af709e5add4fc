using MathNet.Numerics.Statistics;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>The adviser's choice for lift over a grid of trim and length, for one section at its usual speed.</summary>
internal sealed record RegimeMap(
    SectionKey Section,
    double Cv,
    double TrimStep,
    double LengthStep,
    IReadOnlyList<(double TrimDeg, double LengthBeam, Candidate Best)> Cells,
    IReadOnlyList<Point> Rows
)
{
    public const int Columns = 24,
        Lines = 20;

    public static RegimeMap Of(Evidence evidence, SectionKey section)
    {
        var adviser = new Adviser(evidence, holdOut: true);
        Point[] rows = [.. evidence.Points.Where(point => point.Series.Section == section)];
        var cv = rows.Select(point => point.Condition.SpeedCoefficient!.Value).Median().Rounded(2);

        // The grid reaches past the data, so that the edge of the evidence shows.
        var trimStep = rows.Max(point => point.TrimDeg) switch
        {
            <= 16 => 1,
            <= 36 => 2,
            _ => 4,
        };
        var lengthStep = rows.Max(point => point.Condition.LengthBeam) switch
        {
            <= 4.5 => 0.25,
            <= 9 => 0.5,
            _ => 1,
        };
        var cells =
            from trim in Enumerable.Range(1, Lines).Select(line => line * trimStep)
            from length in Enumerable.Range(1, Columns).Select(column => column * lengthStep)
            let best = adviser.Best(new Condition(Angle.FromDegrees(trim), length, rows[0].Condition.Section) { SpeedCoefficient = cv })
            where best is not null
            select ((double)trim, length, best);
        return new(section, cv, trimStep, lengthStep, [.. cells], rows);
    }
}
