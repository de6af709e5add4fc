using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>A cell of a dataset's own table, as its errata leave it.</summary>
internal sealed record ExplorerCell(string Column, string Value);

/// <summary>One measurement in the explorer. A number that is not known is NaN.</summary>
/// <param name="Row">In its dataset, from 1.</param>
/// <param name="Reason">For its status.</param>
/// <param name="Section">As scores group it.</param>
/// <param name="Options">What the matching command needs besides the four numbers.</param>
/// <param name="Cells">Its line in the dataset's table.</param>
/// <param name="Errata">The changes to that line.</param>
internal sealed record ExplorerRow(int Row, string Reason, string Section, string Options, IReadOnlyList<ExplorerCell> Cells, IReadOnlyList<Erratum> Errata)
{
    public required double TrimDeg { get; init; }

    public required double LengthBeam { get; init; }

    public required double DeadriseDeg { get; init; }

    public required double Cv { get; init; }

    public required double Measured { get; init; }

    /// <summary>Relative, and one standard deviation.</summary>
    public double Uncertainty { get; init; } = double.NaN;

    /// <summary>By each of the quantity's models; null where it gives no answer.</summary>
    public IReadOnlyList<double?> Predicted { get; init; } = [];

    public IReadOnlyList<bool> InRange { get; init; } = [];

    public static ExplorerRow Of(Point point, Quantity quantity, ILookup<int, Erratum> errata) =>
        new(point.Row, point.Reason, point.Series.Section.Label, AdviseOptions(point.Condition), CellsOf(point.Dataset, point.Row), [.. errata[point.Row]])
        {
            TrimDeg = point.TrimDeg,
            LengthBeam = point.Condition.LengthBeam,
            DeadriseDeg = point.Condition.Section.Deadrise.Degrees,
            Cv = point.Condition.SpeedCoefficient ?? double.NaN,
            Measured = point.Measured[quantity],
            Uncertainty = point.Uncertainty[quantity],
        };

    private static List<ExplorerCell> CellsOf(Dataset dataset, int row) =>
        [.. dataset.Table.Columns.Select(data => new ExplorerCell(data.Column.Name, data.Printed(row - 1)))];

    private static string AdviseOptions(in Condition condition)
    {
        var section = condition.Section;
        (string Flag, string? Value)[] options =
        [
            ("--flow", condition.Flow == Flow.Planing ? null : condition.Flow.Id()),
            ("--planform", section.Planform == Planform.Rectangular ? null : section.Planform.Id()),
            ("--chine-shape", section.Chine == ChineShape.Sharp ? null : section.Chine.Id()),
            ("--crossflow", section.Crossflow?.Digits()),
            ("--basic-deadrise", section.BasicDeadrise?.Degrees.Digits()),
            ("--zero-lift", section.ZeroLiftAngle.Degrees == 0 ? null : section.ZeroLiftAngle.Degrees.Digits()),
            ("--depth", condition.Flow == Flow.Submerged ? condition.Depth?.Digits() : null),
            ("--dihedral", condition.Flow == Flow.Submerged ? condition.Dihedral.Degrees.Digits() : null),
        ];
        return string.Join(' ', options.Where(option => option.Value is not null).Select(option => $"{option.Flag} {option.Value}"));
    }
}
