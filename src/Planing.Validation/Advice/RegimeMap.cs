using MathNet.Numerics.Statistics;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>
/// The adviser's choice for lift over a grid of trim and length, for one section at its usual speed. The theory that leads
/// most often keeps every cell in which it ties, so that a cell changes only where another is clearly better.
/// </summary>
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

    /// <summary>Rows from which buoyancy was subtracted have no speed. They are mapped where it has no effect.</summary>
    public const double FastestCv = 100;

    public static RegimeMap Of(Evidence evidence, SectionKey section)
    {
        var adviser = new Adviser(evidence, holdOut: true);
        Point[] rows = [.. evidence.Points.Where(point => point.Series.Section == section)];
        var cv = rows.Select(point => Math.Min(point.Condition.SpeedCoefficient!.Value, FastestCv)).Median().Rounded(2);

        // The grid extends past the data, so that the edge of the evidence shows.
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
        var cells = (
            from trim in Enumerable.Range(1, Lines).Select(line => (double)line * trimStep)
            from length in Enumerable.Range(1, Columns).Select(column => column * lengthStep)
            let leaders = adviser.Leaders(new Condition(Angle.FromDegrees(trim), length, rows[0].Condition.Section) { SpeedCoefficient = cv })
            where leaders.Count > 0
            select (Trim: trim, Length: length, Leaders: leaders)
        ).ToList();
        var usual = cells.CountBy(cell => cell.Leaders[0].Index).OrderByDescending(model => model.Value).FirstOrDefault().Key;
        bool IsNearInSpeed(Point row) => Neighborhood.IsNearInSpeed(row.Condition.SpeedCoefficient!.Value, cv);
        Candidate Shown(List<Candidate> leaders) => leaders.Find(leader => leader.Index == usual) ?? leaders[0];

        return new(
            section,
            cv,
            trimStep,
            lengthStep,
            cells.ConvertAll(cell => (cell.Trim, cell.Length, Shown(cell.Leaders))),
            Array.FindAll(rows, IsNearInSpeed)
        );
    }
}
