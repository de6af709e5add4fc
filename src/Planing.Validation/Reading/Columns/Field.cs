namespace Planing.Validation.Reading;

/// <summary>What a run is described by. Each is named in the one vocabulary by its first <see cref="Field"/>.</summary>
internal enum Variable
{
    Trim,
    Deadrise,
    Cv,
    Length,
    Chine,
    Keel,
    Lift,
    Drag,
    Center,
    Beam,
    Density,
    Viscosity,
    Depth,
    Dihedral,

    /// <summary>The weight that a test sets, as CΔ.</summary>
    Weight,
    Lcg,
    Vcg,
    Loa,
    Tow,
    Thrust,
    Rise,
}

/// <summary>The forms in which a column can give a variable, the preferred form first.</summary>
internal enum Field
{
    Trim,
    Deadrise,
    Cv,
    Speed,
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
    CenterRatio,
    CenterBeam,
    CenterLength,
    Beam,
    Density,
    Viscosity,
    Depth,
    Dihedral,

    // Those of free-running tests. A column c_delta or weight is read as a form of lift, which serves as the weight too.
    SpeedLengthRatio,
    VolumeFroude,
    DragWeight,
    WeightCoefficient,
    Weight,
    Volume,
    LcgBeam,
    LcgLength,
    LcgFromBow,
    LcgPercentFromBow,
    LcgPercentFromTransom,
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

/// <param name="Field">The field.</param>
/// <param name="Name">Our name for it.</param>
/// <param name="Variable">What it gives.</param>
/// <param name="Dimension">What its unit measures.</param>
/// <param name="Needs">What else it takes to turn it into the variable.</param>
/// <param name="Aliases">Other names, as <see cref="ColumnNames.Key"/> spells them.</param>
internal sealed record FieldInfo(Field Field, string Name, Variable Variable, Dimension Dimension, Variable[] Needs, string Aliases);

internal static class Fields
{
    private static readonly Variable[] Force = [Variable.Beam, Variable.Density, Variable.Cv, Variable.Length];

    public static readonly FieldInfo[] All =
    [
        new(
            Field.Trim,
            "trim_deg",
            Variable.Trim,
            Dimension.Angle,
            [],
            "trim tau alpha trimangle trimlabel angleoftrim runningtrim angleofattack aoa incidence trimm trimmwinkel anstellwinkel"
        ),
        new(
            Field.Deadrise,
            "deadrise_deg",
            Variable.Deadrise,
            Dimension.Angle,
            [],
            "deadrise beta betae deadriseangle angleofdeadrise effectivedeadrise"
        ),
        new(Field.Cv, "cv", Variable.Cv, Dimension.None, [], "speedcoefficient fnb frb beamfroude beamfroudenumber"),
        new(
            Field.Speed,
            "speed",
            Variable.Cv,
            Dimension.Speed,
            [Variable.Beam],
            "v u velocity carriagespeed towingspeed modelspeed geschwindigkeit"
        ),
        new(
            Field.LengthBeam,
            "lm_b",
            Variable.Length,
            Dimension.None,
            [],
            "lambda lambdam lb lwb lengthbeam lengthbeamratio lengthtobeam lengthtobeamratio wettedlengthbeamratio meanwettedlengthbeamratio"
        ),
        new(
            Field.MeanLength,
            "lm",
            Variable.Length,
            Dimension.Length,
            [Variable.Beam],
            "l length meanlength wettedlength meanwettedlength"
        ),
        new(Field.AspectRatio, "aspect_ratio", Variable.Length, Dimension.None, [], "a ar aspect blm"),
        new(Field.ChineBeam, "lc_b", Variable.Chine, Dimension.None, [], "lambdac"),
        new(
            Field.ChineLength,
            "lc",
            Variable.Chine,
            Dimension.Length,
            [Variable.Beam],
            "chine chinelength chinewettedlength wettedchinelength"
        ),
        new(Field.KeelBeam, "lk_b", Variable.Keel, Dimension.None, [], "lambdak"),
        new(Field.KeelLength, "lk", Variable.Keel, Dimension.Length, [Variable.Beam], "keel keellength keelwettedlength wettedkeellength"),
        new(Field.ClArea, "cl_area", Variable.Lift, Dimension.None, [], "cls"),
        new(Field.ClBeam, "cl_beam", Variable.Lift, Dimension.None, [Variable.Length], "clb clbeta"),
        new(Field.LoadCoefficient, "c_delta", Variable.Lift, Dimension.None, [Variable.Cv, Variable.Length], "ca loadcoefficient"),
        new(Field.Lift, "lift", Variable.Lift, Dimension.Force, Force, "l w load delta weight liftforce verticalload last auftrieb"),
        new(Field.CdArea, "cd_area", Variable.Drag, Dimension.None, [], "cds"),
        new(Field.CdBeam, "cd_beam", Variable.Drag, Dimension.None, [Variable.Length], "cdb"),
        new(Field.ResistanceCoefficient, "c_r", Variable.Drag, Dimension.None, [Variable.Cv, Variable.Length], "resistancecoefficient"),
        new(Field.Drag, "drag", Variable.Drag, Dimension.Force, Force, "d r rt resistance dragforce totalresistance widerstand"),
        new(Field.CenterRatio, "lcp_lm", Variable.Center, Dimension.None, [], "lplm cplm"),
        new(Field.CenterBeam, "lcp_b", Variable.Center, Dimension.None, [Variable.Length], "lpb"),
        new(
            Field.CenterLength,
            "lcp",
            Variable.Center,
            Dimension.Length,
            [Variable.Beam, Variable.Length],
            "lp centerofpressure centreofpressure"
        ),
        new(Field.Beam, "beam", Variable.Beam, Dimension.Length, [], "b span breite"),
        new(Field.Density, "density", Variable.Density, Dimension.Density, [], "rho waterdensity"),
        new(Field.Viscosity, "viscosity", Variable.Viscosity, Dimension.Viscosity, [], "nu kinematicviscosity"),
        new(Field.Depth, "depth_c", Variable.Depth, Dimension.None, [], "dc depthchord depthchords"),
        new(Field.Dihedral, "dihedral_deg", Variable.Dihedral, Dimension.Angle, [], "dihedral"),
        new(Field.SpeedLengthRatio, "speed_length_ratio", Variable.Cv, Dimension.None, [Variable.Loa], "slr vl vkl vsqrtl vksqrtl speedlength"),
        new(
            Field.VolumeFroude,
            "fn_volume",
            Variable.Cv,
            Dimension.None,
            [Variable.Weight],
            "fnv frv fnvol frvol frvolume fnabla fnnabla frnabla fndelta frdelta volumefroude volumefroudenumber volumetricfroude volumetricfroudenumber displacementfroudenumber"
        ),
        new(
            Field.DragWeight,
            "drag_weight",
            Variable.Drag,
            Dimension.None,
            [Variable.Weight, Variable.Cv, Variable.Length],
            "rdelta rw rtdelta rtw ddelta dw dragweightratio resistanceweight resistanceweightratio resistancedisplacement"
        ),
        new(Field.WeightCoefficient, "c_delta", Variable.Weight, Dimension.None, [], ""),
        new(Field.Weight, "weight", Variable.Weight, Dimension.Force, [Variable.Beam, Variable.Density], "displacement disp displ mass modelweight modelmass"),
        new(Field.Volume, "volume", Variable.Weight, Dimension.Volume, [Variable.Beam], "nabla displacement displacedvolume displacementvolume"),
        new(Field.LcgBeam, "lcg_b", Variable.Lcg, Dimension.None, [], ""),
        new(Field.LcgLength, "lcg", Variable.Lcg, Dimension.Length, [Variable.Beam], ""),
        new(Field.LcgFromBow, "lcg_from_bow", Variable.Lcg, Dimension.Length, [Variable.Beam, Variable.Loa], ""),
        new(Field.LcgPercentFromBow, "lcg_percent_from_bow", Variable.Lcg, Dimension.None, [Variable.Loa], ""),
        new(Field.LcgPercentFromTransom, "lcg_percent_from_transom", Variable.Lcg, Dimension.None, [Variable.Loa], ""),
        new(Field.VcgBeam, "vcg_b", Variable.Vcg, Dimension.None, [], "kgb"),
        new(Field.VcgLength, "vcg", Variable.Vcg, Dimension.Length, [Variable.Beam], "kg vcgabovekeel verticalcenterofgravity verticalcentreofgravity"),
        new(Field.LoaBeam, "loa_b", Variable.Loa, Dimension.None, [], ""),
        new(Field.LoaLength, "loa", Variable.Loa, Dimension.Length, [Variable.Beam], "lengthoverall overalllength hulllength modellength"),
        new(Field.TowBeam, "tow_b", Variable.Tow, Dimension.None, [], ""),
        new(Field.TowLength, "tow", Variable.Tow, Dimension.Length, [Variable.Beam], "towheight"),
        new(Field.Thrust, "thrust_deg", Variable.Thrust, Dimension.Angle, [], "thrustangle shaftangle towangle"),
        new(Field.RiseBeam, "rise_b", Variable.Rise, Dimension.None, [], "heaveb"),
        new(Field.RiseLength, "rise", Variable.Rise, Dimension.Length, [Variable.Beam], "heave cgrise riseofcg"),
    ];

    private static readonly Field[][] ByVariable =
    [
        .. Enum.GetValues<Variable>().Select(variable => All.Where(info => info.Variable == variable).Select(info => info.Field).ToArray()),
    ];

    public static FieldInfo Info(this Field field) => All[(int)field];

    /// <summary>Our names, for messages that offer a choice.</summary>
    public static string Names => Words.List(All.Select(info => info.Name).Distinct());

    public static bool IsForBoats(this Field field) => field >= Field.SpeedLengthRatio;

    public static Field[] Forms(this Variable variable) => ByVariable[(int)variable];

    public static string Name(this Variable variable) => variable.Forms()[0].Info().Name;
}
