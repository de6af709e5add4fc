namespace Planing.Validation.Reading;

/// <summary>The forms in which a variable can be given. Each has an entry in <see cref="Variables"/>; the order here means nothing.</summary>
internal enum Field
{
    Trim,
    TrimChange,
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

/// <summary>The rest of a row, as a conversion sees it. NaN is missing.</summary>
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

    /// <summary>Names that are read only where no plainer column gives the variable; see <see cref="ReserveNames"/>.</summary>
    public string ReserveAliases { get; init; } = "";

    /// <summary>Whether that holds for all its names.</summary>
    public bool IsReserve { get; init; }

    /// <summary>Names that are not read, but for which a message may offer the mapping.</summary>
    public string[] Hints { get; init; } = [];

    /// <summary>Whether it counts both ways from a datum, so that its sign shows no convention.</summary>
    public bool IsSigned { get; init; }

    /// <summary>Whether only a free-running test has a use for it.</summary>
    public bool IsForBoats { get; init; }

    /// <summary>Whether it is a share of something, and so may be marked as %.</summary>
    public bool IsShare { get; init; }

    /// <summary>What else it takes to turn it into the variable.</summary>
    public Variable[] Needs { get; init; } = [];

    /// <summary>From SI to the variable.</summary>
    public Conversion ToVariable { get; init; } = (value, _) => value;

    /// <summary>The way back, where the two are not in proportion.</summary>
    public Conversion? FromVariable { get; init; }

    /// <summary>A balance takes forces over ρ·g·b³, the weight of a cube of water, for which no wetted length is needed.</summary>
    public Conversion ToForce { get; init; } = (value, _) => value;

    /// <summary>What that takes.</summary>
    public Variable[] NeedsInBalance { get => field ?? Needs; init; }

    /// <summary>Without one, an angle is in degrees.</summary>
    public bool NeedsUnit => Dimension is not (Dimension.None or Dimension.Angle);

    public string UsualUnit => Units.Examples(Dimension).Split(',')[0];
}
