namespace Planing.Validation.Reading;

/// <summary>
/// The forms in which a file can give a variable: a speed may be a CV, a speed in knots or a Froude number.
/// Each form has an entry in <see cref="Variables"/>. The order here means nothing.
/// </summary>
internal enum Field
{
    Trim,
    TrimChange,
    RunningAngle,
    StaticTrim,
    Tab,
    Deadrise,
    Depth,
    Dihedral,
    ZeroLift,
    Beam,
    Density,
    Viscosity,
    Allowance,
    Cv,
    Speed,
    SpeedLengthRatio,
    VolumeFroude,
    LengthFroude,
    SpeedThroughWater,
    SpeedOverGround,
    LengthBeam,
    MeanLength,
    AspectRatio,
    ChineBeam,
    ChineLength,
    KeelBeam,
    KeelLength,
    ClArea,
    ClBeam,
    LoadCoefficient,
    Lift,
    CdArea,
    CdBeam,
    ResistanceCoefficient,
    Drag,
    DragWeight,
    CenterRatio,
    CenterBeam,
    CenterLength,
    WeightCoefficient,
    Weight,
    BoatWeight,
    Volume,
    Slenderness,
    LcgBeam,
    LcgLength,
    LcgFromBow,
    LcgPercentFromBow,
    LcgPercentFromTransom,
    LcgFromMidship,
    LcgPercentFromMidship,
    VcgBeam,
    VcgLength,
    LoaBeam,
    LoaLength,
    TowBeam,
    TowLength,
    Thrust,
    RiseBeam,
    RiseLength,
    Power,
}

/// <summary>Where a form can be given.</summary>
[Flags]
internal enum GivenAs
{
    Column = 1,

    /// <summary>As one value for a whole dataset, under its name in the descriptor.</summary>
    Constant = 2,
    Either = Column | Constant,
}

/// <summary>The other values of a row, which a conversion may need. A missing value is NaN.</summary>
internal interface IRow
{
    /// <summary>Wetted area over beam squared.</summary>
    double Area { get; }

    /// <summary>Lengths are in beams, angles in degrees, forces on wetted area, and the weight as CΔ.</summary>
    double this[Variable variable] { get; }
}

/// <summary>Turns one value into another, with the help of its row.</summary>
internal delegate double Conversion(double value, IRow row);

/// <summary>One form of a variable.</summary>
/// <param name="Field">The form.</param>
/// <param name="Name">Our name for it.</param>
/// <param name="Aliases">Other names, as <see cref="ColumnNames.Key"/> spells them.</param>
/// <param name="Dimension">What its unit measures.</param>
internal sealed record FieldInfo(Field Field, string Name, string Aliases = "", Dimension Dimension = Dimension.None)
{
    public Variable Variable { get; init; }

    public GivenAs Given { get; init; } = GivenAs.Column;

    /// <summary>Names that are read only if no column with a usual name gives the variable; see <see cref="FallbackNames"/>.</summary>
    public string FallbackAliases { get; init; } = "";

    /// <summary>Whether all the names of this form are fallback names.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Names that are too vague to read. If the variable is missing, a message suggests mapping such a column.</summary>
    public string[] Hints { get; init; } = [];

    /// <summary>Whether it is measured in both directions from a datum, so that negative values are no sign of a mistake.</summary>
    public bool IsSigned { get; init; }

    /// <summary>Whether only a free-running test has a use for it.</summary>
    public bool IsForBoats { get; init; }

    /// <summary>Whether it is read only from a sea trial. A tank's table may hold such a column for the full-size boat.</summary>
    public bool IsForTrials { get; init; }

    /// <summary>Whether it is a share of something, and so may be marked as %.</summary>
    public bool IsShare { get; init; }

    /// <summary>The other variables that <see cref="ToVariable"/> needs.</summary>
    public Variable[] Needs { get; init; } = [];

    /// <summary>Converts a value of this form, in SI, to the variable.</summary>
    public Conversion ToVariable { get; init; } = (value, _) => value;

    /// <summary>The inverse of <see cref="ToVariable"/>. It is needed only if the two are not proportional.</summary>
    public Conversion? FromVariable { get; init; }

    /// <summary>Converts a force to a multiple of ρ·g·b³. Free-running tests use this form, because it needs no wetted length.</summary>
    public Conversion ToForce { get; init; } = (value, _) => value;

    /// <summary>The other variables that the conversion needs in a free-running test.</summary>
    public Variable[] NeedsInBalance { get => field ?? Needs; init; }

    /// <summary>An angle needs no unit, because a bare angle is taken to be in degrees.</summary>
    public bool NeedsUnit => Dimension is not (Dimension.None or Dimension.Angle);

    public string UsualUnit => Units.Examples(Dimension).Split(',')[0];
}
