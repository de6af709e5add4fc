using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation;

/// <summary>One row of a dataset, as coefficients. Lengths are in beams, and what is not known is null.</summary>
public sealed record Measurement
{
    /// <summary>Trim τ, or angle of attack, bow up.</summary>
    public Angle? Trim { get; init; }

    /// <summary>Effective dead rise β.</summary>
    public Angle? Deadrise { get; init; }

    /// <summary>CV = V/√(gb).</summary>
    public double? SpeedCoefficient { get; init; }

    /// <summary>Mean wetted length λ.</summary>
    public double? LengthBeam { get; init; }

    /// <summary>Wetted chine length.</summary>
    public double? ChineLength { get; init; }

    /// <summary>Wetted keel length.</summary>
    public double? KeelLength { get; init; }

    /// <summary>Depth of a submerged leading edge, in chords.</summary>
    public double? Depth { get; init; }

    /// <summary>Dihedral of a submerged surface.</summary>
    public Angle? Dihedral { get; init; }

    /// <summary>Lift coefficient on wetted area.</summary>
    public double? Lift { get; init; }

    /// <summary>Center of pressure ahead of the trailing edge, over mean wetted length.</summary>
    public double? CenterOfPressure { get; init; }

    /// <summary>Drag coefficient on wetted area.</summary>
    public double? Drag { get; init; }

    /// <summary>The weight of a free-running hull, as CΔ = W/(ρgb³).</summary>
    public double? Load { get; init; }

    /// <summary>Its center of gravity ahead of the transom.</summary>
    public double? Lcg { get; init; }

    /// <summary>Its center of gravity above the keel.</summary>
    public double? Vcg { get; init; }

    /// <summary>The hull's overall length, not its wetted length.</summary>
    public double? Loa { get; init; }

    /// <summary>The height of its thrust line above the center of gravity.</summary>
    public double? TowHeight { get; init; }

    /// <summary>The angle of its thrust line to the keel, bow up.</summary>
    public Angle? ThrustAngle { get; init; }

    /// <summary>Its resistance over its weight.</summary>
    public double? DragWeight { get; init; }

    /// <summary>The rise of its center of gravity, which is not scored.</summary>
    public double? Rise { get; init; }

    internal static Measurement From(RowValues row)
    {
        static Angle? Degrees(double? value) => value is { } degrees ? Angle.FromDegrees(degrees) : null;
        static double? Known(double value) => double.IsNaN(value) ? null : value;

        var runsFree = !double.IsNaN(row[Variable.Lcg]);
        return new()
        {
            Trim = Degrees(Known(row[Variable.Trim])),
            Deadrise = Degrees(Known(row[Variable.Deadrise])),
            SpeedCoefficient = Known(row[Variable.Cv]),
            LengthBeam = Known(row[Variable.Length]),
            ChineLength = Known(row[Variable.Chine]),
            KeelLength = Known(row[Variable.Keel]),
            Depth = Known(row[Variable.Depth]),
            Dihedral = Degrees(Known(row[Variable.Dihedral])),
            Lift = Known(row[Variable.Lift]),
            CenterOfPressure = Known(row[Variable.Center]),
            Drag = Known(row[Variable.Drag]),
            Load = runsFree ? Known(row.Load) : null,
            Lcg = Known(row[Variable.Lcg]),
            Vcg = Known(row[Variable.Vcg]),
            Loa = Known(row[Variable.Loa]),
            TowHeight = Known(row[Variable.Tow]),
            ThrustAngle = Degrees(Known(row[Variable.Thrust])),
            DragWeight = runsFree ? Known(row.DragWeight) : null,
            Rise = Known(row[Variable.Rise]),
        };
    }

    /// <summary>Rows in memory go through the reader as a table, so that they meet the same checks as a file.</summary>
    internal static Source AsTable(string name, IReadOnlyList<Measurement> rows)
    {
        (string Name, Func<Measurement, double?> Value)[] all =
        [
            ("trim_deg", row => row.Trim?.Degrees),
            ("deadrise_deg", row => row.Deadrise?.Degrees),
            ("cv", row => row.SpeedCoefficient),
            ("lm_b", row => row.LengthBeam),
            ("lc_b", row => row.ChineLength),
            ("lk_b", row => row.KeelLength),
            ("depth_c", row => row.Depth),
            ("dihedral_deg", row => row.Dihedral?.Degrees),
            ("cl_area", row => row.Lift),
            ("lcp_lm", row => row.CenterOfPressure),
            ("cd_area", row => row.Drag),
            ("c_delta", row => row.Load),
            ("lcg_b", row => row.Lcg),
            ("vcg_b", row => row.Vcg),
            ("loa_b", row => row.Loa),
            ("tow_b", row => row.TowHeight),
            ("thrust_deg", row => row.ThrustAngle?.Degrees),
            ("drag_weight", row => row.DragWeight),
            ("rise_b", row => row.Rise),
        ];
        static object Cell(double? value) => new Verbatim(value is { } number && double.IsFinite(number) ? NumberText.Unambiguous(number) : "nan");

        var columns = Array.FindAll(all, column => rows.Any(row => column.Value(row) is not null));
        if (columns.Length == 0)
        {
            throw new InputException($"{name}: no row holds a value. Give each run its trim, length, speed and lift.");
        }

        using var text = new MemoryStream();
        CsvOutput.Write(text, columns.Select(column => column.Name), rows.Select(row => Array.ConvertAll(columns, column => (object?)Cell(column.Value(row)))));
        return new(name, text.ToArray());
    }
}
