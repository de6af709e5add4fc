using Planing.Models.Theories;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>A cell of a dataset's own table, as its errata leave it.</summary>
internal sealed record ExplorerCell(string Column, string Value);

/// <summary>One measurement in the explorer. A number that is not known is NaN.</summary>
/// <param name="Row">In its dataset, from 1.</param>
/// <param name="Reason">For its status.</param>
/// <param name="Section">As scores group it.</param>
/// <param name="Options">The options of the command that asks about this row. At fixed trim, the page adds trim, length, dead rise and CV.</param>
/// <param name="Cells">Its line in the dataset's table.</param>
internal sealed record ExplorerRow(int Row, string Reason, string Section, string Options, IReadOnlyList<ExplorerCell> Cells)
{
    private const string FreeRunningReason = "the hull ran free, so its speed sets its status";

    public required double TrimDeg { get; init; }

    public required double LengthBeam { get; init; }

    public required double DeadriseDeg { get; init; }

    public required double Cv { get; init; }

    /// <summary>Whether the report pools it with the sharp-chine sections of other dead rises.</summary>
    public bool IsPooled { get; init; }

    /// <summary>Whether too few rows lie near it for the adviser to give a verdict there.</summary>
    public bool IsLone { get; init; }

    public double Measured { get; init; }

    /// <summary>Relative, and one standard deviation.</summary>
    public double Uncertainty { get; init; }

    public IReadOnlyList<Erratum> Errata { get; init; } = [];

    /// <summary>By each of the quantity's models; null where it gives no answer.</summary>
    public IReadOnlyList<double?> Predicted { get; init; } = [];

    public IReadOnlyList<bool> InRange { get; init; } = [];

    /// <summary>Fills in the parts that are the same for every quantity.</summary>
    public static ExplorerRow Of(IMeasuredRow row) => row is BoatRow boat ? Of(boat) : Of((Point)row);

    private static ExplorerRow Of(Point point) =>
        new(point.Row, point.Reason, point.Series.Section.Label, AdviseOptions(point.Condition), CellsOf(point))
        {
            TrimDeg = point.TrimDeg,
            LengthBeam = point.Condition.LengthBeam,
            DeadriseDeg = point.Condition.Section.Deadrise.Degrees,
            Cv = point.Condition.SpeedCoefficient ?? double.NaN,
            IsPooled = Calibrated.Covers(point.Condition),
        };

    private static ExplorerRow Of(BoatRow row) =>
        new(row.Row, FreeRunningReason, SectionKey.Of(row.Case.Section).Label, BoatOptions(row.Boat, row.Speed), CellsOf(row))
        {
            TrimDeg = row.TrimDeg,
            LengthBeam = row.LengthBeam,
            DeadriseDeg = row.Case.Section.Deadrise.Degrees,
            Cv = row.Case.Cv,
        };

    private static List<ExplorerCell> CellsOf(IMeasuredRow row) =>
        [.. row.Dataset.Table.Columns.Select(data => new ExplorerCell(data.Column.Name, data.Printed(row.Row - 1)))];

    private static string BoatOptions(in Boat boat, double speed)
    {
        var thrust = boat.HorizontalThrust ? "horizontal" : boat.ThrustAngle.Degrees.Digits();
        return Join([
            ("--weight", $"{boat.Weight.Digits(5)}N"),
            ("--beam", $"{boat.Beam.Digits()}m"),
            ("--deadrise", boat.Section.Deadrise.Degrees.Digits()),
            ("--lcg", $"{boat.Lcg.Digits()}m"),
            ("--vcg", $"{boat.Vcg.Digits()}m"),
            ("--loa", boat.Length is { } length ? $"{length.Digits()}m" : null),
            ("--speed", $"{speed.Digits()}m/s"),
            ("--tow-height", boat.TowHeight == 0 ? null : $"{boat.TowHeight.Digits()}m"),
            ("--thrust-angle", thrust == "0" ? null : thrust),
            ("--density", $"{boat.Density.Digits()}kg/m3"),
            ("--viscosity", $"{boat.Viscosity.Digits()}m2/s"),
            ("--allowance", boat.Allowance.Digits()),
        ]);
    }

    private static string AdviseOptions(in Condition condition)
    {
        var section = condition.Section;
        return Join([
            ("--flow", condition.Flow == Flow.Planing ? null : condition.Flow.Id()),
            ("--planform", section.Planform == Planform.Rectangular ? null : section.Planform.Id()),
            ("--chine-shape", section.Chine == ChineShape.Sharp ? null : section.Chine.Id()),
            ("--crossflow", section.Crossflow?.Digits()),
            ("--basic-deadrise", section.BasicDeadrise?.Degrees.Digits()),
            ("--zero-lift", section.ZeroLiftAngle.Degrees == 0 ? null : section.ZeroLiftAngle.Degrees.Digits()),
            ("--depth", condition.Flow == Flow.Submerged ? condition.Depth?.Digits() : null),
            ("--dihedral", condition.Flow == Flow.Submerged ? condition.Dihedral.Degrees.Digits() : null),
        ]);
    }

    private static string Join((string Flag, string? Value)[] options) =>
        string.Join(' ', options.Where(option => option.Value is not null).Select(option => $"{option.Flag} {option.Value}"));
}
