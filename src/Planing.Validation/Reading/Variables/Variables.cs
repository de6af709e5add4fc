using static Planing.Validation.Reading.Variable;

namespace Planing.Validation.Reading;

/// <summary>The one table of quantities: the names, units, sign, conversions and limits of each.</summary>
/// <remarks>Stored hashes take columns in this order. An entry may be added anywhere, but none may be moved.</remarks>
internal static class Variables
{
    // The longest wetted lengths in tank tests are 10 to 20 beams.
    private const double MostBeams = 80;

    // The speed-length ratio is knots over √(feet of hull), so CV is the ratio times this times √(loa/b).
    private static readonly double SpeedLengthFactor = Similarity.SpeedCoefficient(Units.Knot, Units.Foot);

    public static readonly VariableInfo[] All =
    [
        new(
            Trim,
            Degrees(Field.Trim, "trim_deg", "trim tau alpha trimangle trimlabel angleoftrim runningtrim angleofattack aoa incidence trimm trimmwinkel anstellwinkel") with
            {
                Hints = ["trim", "pitch", "theta", "attitude", "ry", "roty", "rotationy", "yrotation", "assiette"],
            },

            // Its other names, and the static trim's, are put together from words, in TrimNames.
            new(Field.TrimChange, "trim_change_deg", "", Dimension.Angle)
            {
                IsFallback = true,
                Needs = [StaticTrim],
                ToVariable = (change, row) => change + row[StaticTrim],
                FromVariable = (trim, row) => trim - row[StaticTrim],
            },
            new(Field.RunningAngle, "running_angle_deg", "runningangle runningtrimangle planingangle boattrim hulltrim", Dimension.Angle)
            {
                IsForBoats = true,
                IsForTrials = true,
            }
        )
        {
            Role = Role.Attitude,
            Sign = Sign.PositiveWhenPlaning,
            Possible = new("above 0° and below 90°", value => value is > 0 and < 90),
            Missing = new("there is no trim", $"add a column trim_deg, or give {Setting.Trim.Taking("DEG")}"),
        },
        new(StaticTrim, Degrees(Field.StaticTrim, "static_trim_deg") with { IsFallback = true })
        {
            Possible = new("from −45° to 45°", value => value is >= -45 and <= 45),
            Missing = new(
                "there is no static trim, from which it counts",
                $"add a column static_trim_deg, or give {Setting.StaticTrim.Taking("DEG")}, bow up"
            ),
        },

        // The setting of a trim tab, flap or interceptor. Its unit does not matter, because we ask only whether it is zero.
        new(Tab, new FieldInfo(Field.Tab, "tab_setting") { IsFallback = true }) { Possible = Bounds.Finite },
        new(Deadrise, Degrees(Field.Deadrise, "deadrise_deg", "deadrise beta betae deadriseangle angleofdeadrise effectivedeadrise"))
        {
            Possible = Bounds.Slope,
            Missing = new(
                "there is no dead rise, which is never assumed",
                $"give {Setting.Deadrise.Taking("DEG")} (0 for a flat plate), or add a column deadrise_deg"
            ),
        },
        new(
            Cv,
            new(Field.Cv, "cv", "speedcoefficient fnb frb beamfroude beamfroudenumber") { Given = GivenAs.Either },
            new(Field.Speed, "speed", "v u velocity carriagespeed towingspeed modelspeed geschwindigkeit", Dimension.Speed)
            {
                Given = GivenAs.Either,
                FallbackAliases = "speedmodel towspeed",
                Hints = ["speed", "velocity", "vel", "vm", "vx", "ux", "v", "u", "inletvelocity", "inflowvelocity", "flowspeed", "vitesse", "velocidad"],
                Needs = [Beam],
                ToVariable = (speed, row) => Similarity.SpeedCoefficient(speed, row[Beam]),
            },
            new(Field.SpeedLengthRatio, "speed_length_ratio", "slr vl vkl vsqrtl vksqrtl speedlength")
            {
                IsForBoats = true,
                Needs = [Loa],
                ToVariable = (ratio, row) => ratio * SpeedLengthFactor * Math.Sqrt(row[Loa]),
            },
            new(
                Field.VolumeFroude,
                "fn_volume",
                "fnv frv fnvol frvol frvolume fnabla fnnabla frnabla fndelta frdelta volumefroude volumefroudenumber volumetricfroude volumetricfroudenumber displacementfroudenumber"
            )
            {
                IsForBoats = true,
                Needs = [Weight],
                ToVariable = (froude, row) => froude * Math.Pow(row[Weight], 1.0 / 6),
            },
            new(Field.LengthFroude, "fn_length")
            {
                IsForBoats = true,
                IsFallback = true,
                FallbackAliases = "fnl frl fnloa frloa frlength vgl vsqrtgl froudel froudenol froudelengthnumber froudelength froudenumberl froudenumberlength froudenumberonlength lengthfroude lengthfroudenumber",
                Needs = [Loa],
                ToVariable = (froude, row) => froude * Math.Sqrt(row[Loa]),
            },
            TrialSpeed(Field.SpeedThroughWater, "speed_through_water", "stw speedthroughthewater waterspeed logspeed speedstw stwspeed"),
            TrialSpeed(
                Field.SpeedOverGround,
                "speed_over_ground",
                "sog speedground speedtheground speedgroundsog speedoverground groundspeed speedsog sogspeed gps gpsspeed speedgps gpssog "
                    + "boatspeed vesselspeed shipspeed trialspeed topspeed meanspeed averagespeed avgspeed vs knots mph"
            )
        )
        {
            Sign = Sign.Positive,
            Greatest = 150, // The fastest tank tests are at about CV 30.
            Missing = new(
                "there is no speed, which is never assumed",
                $"add a column cv, or give {Setting.SpeedCoefficient.Taking("X")} or {Setting.Speed} and {Setting.Beam} "
                    + $"(or {Setting.Flow.To(Flow.Airfoil)} for a wind tunnel)"
            ),
        },
        new(
            Length,
            new(Field.LengthBeam, "lm_b", "lambda lambdam lb lwb lengthbeam lengthbeamratio lengthtobeam lengthtobeamratio wettedlengthbeamratio meanwettedlengthbeamratio"),
            Distance(Field.MeanLength, "lm", "l length meanlength wettedlength meanwettedlength") with { Hints = ["wettedlength", "wettedlen", "wetlength", "lwet"] },
            new(Field.AspectRatio, "aspect_ratio", "a ar aspect blm")
            {
                Given = GivenAs.Either,
                ToVariable = (ratio, _) => 1 / ratio,
                FromVariable = (length, _) => 1 / length,
            }
        )
        {
            Role = Role.Attitude,
            Sign = Sign.Positive,
            Greatest = MostBeams,
            Missing = new(
                "there is no wetted length",
                $"add a column lm_b, or both lc_b and lk_b, or give {Setting.AspectRatio.Taking("A")} (or {Setting.Lcg} for a free-running test)"
            ),
        },
        new(Chine, new(Field.ChineBeam, "lc_b", "lambdac"), Distance(Field.ChineLength, "lc", "chine chinelength chinewettedlength wettedchinelength"))
        {
            Role = Role.Attitude,
            Possible = Bounds.Finite,
            Greatest = MostBeams,
        },
        new(Keel, new(Field.KeelBeam, "lk_b", "lambdak"), Distance(Field.KeelLength, "lk", "keel keellength keelwettedlength wettedkeellength"))
        {
            Role = Role.Attitude,
            Greatest = MostBeams,
        },

        // A column named c_delta or weight is read as a form of lift. In a free-running test it then serves as the weight too.
        new(
            Lift,
            OnArea(Field.ClArea, "cl_area", "cls"),
            OnBeam(Field.ClBeam, "cl_beam", "clb clbeta"),
            OnCubeOfWater(Field.LoadCoefficient, "c_delta", "ca loadcoefficient"),
            Force(Field.Lift, "lift", "l w load delta weight liftforce verticalload last auftrieb") with
            {
                Hints = ["lift", "fz", "forcez", "zforce", "verticalforce", "portance"],
            }
        )
        {
            Role = Role.Force,
            Sign = Sign.PositiveWhenPlaning,
            Missing = new("there is no lift", "add a column cl_area, cl_beam, c_delta or lift"),
        },
        new(
            Drag,
            OnArea(Field.CdArea, "cd_area", "cds"),
            OnBeam(Field.CdBeam, "cd_beam", "cdb"),
            OnCubeOfWater(Field.ResistanceCoefficient, "c_r", "resistancecoefficient"),
            Force(Field.Drag, "drag", "d r rt resistance dragforce totalresistance widerstand") with
            {
                FallbackAliases =
                    "totaldrag dragtotal totaldragforce resistancetotal rtotal rtot dtotal dtot rtm rtmodel modelresistance resistancemodel modeldrag totalmodelresistance "
                    + "measureddrag measuredresistance meandrag dragmean meanresistance resistancemean resistanceforce towforce towingforce gesamtwiderstand",
                Hints = ["drag", "dragforce", "resistance", "res", "fx", "forcex", "xforce", "horizontalforce", "rm", "ct", "ctm", "traînée", "resistencia"],
            },
            new(Field.DragWeight, "drag_weight", "rdelta rw rtdelta rtw ddelta dw dragweightratio resistanceweight resistanceweightratio resistancedisplacement")
            {
                IsForBoats = true,
                IsShare = true,
                Needs = [Weight, Cv, Length],
                ToVariable = (share, row) => ForceOnArea(share * row[Weight], row),
                NeedsInBalance = [Weight],
                ToForce = (share, row) => share * row[Weight],
            }
        )
        {
            Role = Role.Force,
            Sign = Sign.Positive,
        },
        new(
            Center,
            new(Field.CenterRatio, "lcp_lm", "lplm cplm") { IsShare = true },
            new(Field.CenterBeam, "lcp_b", "lpb") { IsShare = true, Needs = [Length], ToVariable = (beams, row) => beams / row[Length] },
            new(Field.CenterLength, "lcp", "lp centerofpressure centreofpressure", Dimension.Length)
            {
                Needs = [Beam, Length],
                ToVariable = (distance, row) => distance / (row[Beam] * row[Length]),
            }
        )
        {
            Role = Role.Force,
            Sign = Sign.PositiveWhenPlaning,
            Greatest = 50, // The center of pressure lies on the bottom, or within a few chords of a wing.
        },
        new(Beam, new FieldInfo(Field.Beam, "beam", "b span breite", Dimension.Length) { Given = GivenAs.Either, Hints = ["chinebeam", "bpx", "width"] })
        {
            Greatest = 100, // In meters: no hull is wider.
            IsDispensable = true,
            Missing = new("there is no beam", $"give {Setting.Beam}, as in {Setting.Beam.To("4in")}"),
        },
        new(Density, new FieldInfo(Field.Density, "density", "rho waterdensity", Dimension.Density) { Given = GivenAs.Either })
        {
            Fluid = new(Water: new(500, 2000), AnyFluid: new(0.01, 2000), "1000 to 1025 kg/m3"),
            IsDispensable = true,
            Missing = new("there is no density", $"give {Setting.Density}, as in {Setting.Density.To("1000kg/m3")}"),
        },
        new(Viscosity, new FieldInfo(Field.Viscosity, "viscosity", "nu kinematicviscosity", Dimension.Viscosity) { Given = GivenAs.Either })
        {
            Fluid = new(Water: new(1e-7, 1e-4), AnyFluid: new(1e-8, 1e-3), "1.0e-6 to 1.19e-6 m2/s"),
            IsDispensable = true,
        },
        new(Depth, new FieldInfo(Field.Depth, "depth_c", "dc depthchord depthchords") { Given = GivenAs.Either, IsShare = true })
        {
            Possible = Bounds.ZeroOrMore,
            Missing = new("there is no depth", $"add a column depth_c, or give {Setting.Depth.Taking("CHORDS")}"),
        },
        new(Dihedral, Degrees(Field.Dihedral, "dihedral_deg", "dihedral")) { Possible = Bounds.Slope },
        new(ZeroLift, Degrees(Field.ZeroLift, "zero_lift_deg") with { Given = GivenAs.Constant })
        {
            Possible = new("from −30° to 0°, as camber gives lift at no angle of attack", value => value is >= -30 and <= 0),
        },
        OfBoats(
            Weight,
            new(Field.WeightCoefficient, "c_delta") { Given = GivenAs.Either },
            new(Field.Weight, "weight", "displacement disp displ mass modelweight modelmass", Dimension.Force)
            {
                Given = GivenAs.Either,
                FallbackAliases = "totalmass totalweight modeldisplacement",
                Hints = ["mass", "weight", "displacement", "m", "masse", "gewicht"],
                Needs = [Beam, Density],
                ToVariable = OverCubeOfWater,
                ToForce = OverCubeOfWater,
            },
            new(Field.BoatWeight, "boat_weight", "boatmass trialweight trialdisplacement allup allupweight auw", Dimension.Force)
            {
                IsForTrials = true,
                Needs = [Beam, Density],
                ToVariable = OverCubeOfWater,
                ToForce = OverCubeOfWater,
            },
            new(Field.Volume, "volume", "nabla displacement displacedvolume displacementvolume", Dimension.Volume)
            {
                FallbackAliases = "delta disp displ vol modeldisplacement",
                Needs = [Beam],
                ToVariable = OverCubeOfBeam,
                ToForce = OverCubeOfBeam,
            },
            new(Field.Slenderness, "slenderness")
            {
                IsFallback = true,
                FallbackAliases = "lnabla lnabla13 loanabla13 lv13 lvol13 slendernessratio lengthdisplacementratio",
                Needs = [Loa],
                ToVariable = LoadAtSlenderness,
                FromVariable = (load, row) => row[Loa] / Math.Cbrt(load),
                ToForce = LoadAtSlenderness,
            }
        ) with
        {
            Sign = Sign.Positive,
            Missing = new("there is no weight", $"add a column c_delta or weight, or give {Setting.Weight}, as in {Setting.Weight.To("320N")}"),
        },

        // The LCG is measured forward from the transom. LcgNames recognizes its other names, word by word.
        OfBoats(
            Lcg,
            new(Field.LcgBeam, "lcg_b") { Given = GivenAs.Either },
            Distance(Field.LcgLength, "lcg") with { Given = GivenAs.Either },
            new(Field.LcgFromBow, "lcg_from_bow", "", Dimension.Length)
            {
                Needs = [Beam, Loa],
                ToVariable = (distance, row) => row[Loa] - distance / row[Beam],
                FromVariable = (lcg, row) => (row[Loa] - lcg) * row[Beam],
            },
            new(Field.LcgPercentFromBow, "lcg_percent_from_bow")
            {
                Needs = [Loa],
                ToVariable = (percent, row) => row[Loa] * (1 - percent / 100),
                FromVariable = (lcg, row) => 100 * (1 - lcg / row[Loa]),
            },
            new(Field.LcgPercentFromTransom, "lcg_percent_from_transom") { Needs = [Loa], ToVariable = (percent, row) => row[Loa] * percent / 100 },
            new(Field.LcgFromMidship, "lcg_forward_of_midship", "", Dimension.Length)
            {
                IsFallback = true,
                IsSigned = true,
                Needs = [Beam, Loa],
                ToVariable = (distance, row) => row[Loa] / 2 + distance / row[Beam],
                FromVariable = (lcg, row) => (lcg - row[Loa] / 2) * row[Beam],
            },
            new(Field.LcgPercentFromMidship, "lcg_percent_forward_of_midship")
            {
                IsFallback = true,
                IsSigned = true,
                Needs = [Loa],
                ToVariable = (percent, row) => row[Loa] * (0.5 + percent / 100),
                FromVariable = (lcg, row) => 100 * (lcg / row[Loa] - 0.5),
            }
        ) with
        {
            Sign = Sign.Positive,
            Possible = Bounds.AboveZero with { Rule = "on the hull, ahead of the transom" },
            Missing = new(
                "there is no center of gravity",
                $"add a column lcg_b, or give {Setting.Lcg}, as in {Setting.Lcg.To("0.7m")} (or, at fixed trim, a column lm_b)"
            ),
        },

        // The VCG is measured up from the keel.
        OfBoats(
            Vcg,
            new(Field.VcgBeam, "vcg_b", "kgb") { Given = GivenAs.Either, IsShare = true },
            Distance(Field.VcgLength, "vcg", "kg vcgabovekeel verticalcenterofgravity verticalcentreofgravity") with { Given = GivenAs.Either }
        ) with
        {
            Possible = Bounds.ZeroOrMore,
            Greatest = MostBeams,
        },
        OfBoats(
            Loa,
            new(Field.LoaBeam, "loa_b") { Given = GivenAs.Either },
            Distance(Field.LoaLength, "loa", "lengthoverall overalllength hulllength modellength") with { Given = GivenAs.Either }
        ) with
        {
            Greatest = MostBeams,
            IsDispensable = true,
            Missing = new("there is no hull length", $"add a column loa_b, or give {Setting.Loa}, as in {Setting.Loa.To("45in")}"),
        },

        // The height of the thrust line above the center of gravity, and its angle to the keel, bow up.
        OfBoats(
            Tow,
            new(Field.TowBeam, "tow_b") { Given = GivenAs.Either, IsShare = true },
            Distance(Field.TowLength, "tow", "towheight") with { Given = GivenAs.Either }
        ) with
        {
            Possible = Bounds.Finite,
            Greatest = MostBeams,
        },
        OfBoats(Thrust, Degrees(Field.Thrust, "thrust_deg", "thrustangle shaftangle towangle")) with
        {
            Possible = new("from −45° to 45°", value => value is >= -45 and <= 45),
        },
        OfBoats(Rise, new(Field.RiseBeam, "rise_b", "heaveb") { IsShare = true }, Distance(Field.RiseLength, "rise", "heave cgrise riseofcg")) with
        {
            Role = Role.Recorded,
            Possible = Bounds.Finite,
            Greatest = MostBeams,
            IsDispensable = true,
        },

        // The friction coefficient itself is about 0.003, so an allowance above 0.01 must have been typed in thousandths.
        OfBoats(Allowance, new FieldInfo(Field.Allowance, "allowance") { Given = GivenAs.Constant }) with
        {
            Possible = new("from 0 to 0.01, as in 0.0004, since it is added to the friction coefficient", value => value is >= 0 and <= 0.01),
        },

        // Of all engines together. Brake power is taken for shaft power, so the efficiency must then include the gears.
        OfBoats(
            Power,
            new FieldInfo(
                Field.Power,
                "shaft_power",
                "power p pb pd ps brakepower enginepower motorpower deliveredpower propellerpower poweroutput engineoutput measuredpower "
                    + "powershaft powerbrake powertotal totalpower combinedpower totalshaftpower shaftpowertotal totalbrakepower brakepowertotal "
                    + "totalenginepower enginepowertotal totaldeliveredpower leistung motorleistung wellenleistung "
                    + "hp shp bhp kw horsepower shafthorsepower brakehorsepower enginehorsepower totalhorsepower "
                    + "totalhp totalshp totalbhp totalkw enginehp enginebhp enginekw shafthp shaftkw brakehp brakekw",
                Dimension.Power
            )
            {
                IsForTrials = true,
            }
        ) with
        {
            Role = Role.Force,
        },
    ];

    /// <summary>From a force over ρ·g·b³ to a coefficient on wetted area.</summary>
    public static double ForceOnArea(double force, IRow row) => 2 * force / (Square(row[Cv]) * row.Area);

    private static VariableInfo OfBoats(Variable variable, params FieldInfo[] forms) =>
        new(variable, Array.ConvertAll(forms, form => form with { IsForBoats = true }));

    private static FieldInfo TrialSpeed(Field field, string name, string aliases) =>
        new(field, name, aliases, Dimension.Speed)
        {
            IsForBoats = true,
            IsForTrials = true,
            Needs = [Beam],
            ToVariable = (speed, row) => Similarity.SpeedCoefficient(speed, row[Beam]),
        };

    private static FieldInfo Degrees(Field field, string name, string aliases = "") => new(field, name, aliases, Dimension.Angle) { Given = GivenAs.Either };

    /// <summary>A length with a unit, as a form of a variable that is kept in beams.</summary>
    private static FieldInfo Distance(Field field, string name, string aliases = "") =>
        new(field, name, aliases, Dimension.Length) { Needs = [Beam], ToVariable = (distance, row) => distance / row[Beam] };

    private static FieldInfo OnArea(Field field, string name, string aliases) =>
        new(field, name, aliases) { NeedsInBalance = [Cv, Length], ToForce = (coefficient, row) => coefficient * row.Area * Square(row[Cv]) / 2 };

    private static FieldInfo OnBeam(Field field, string name, string aliases) =>
        new(field, name, aliases)
        {
            Needs = [Length],
            ToVariable = (coefficient, row) => coefficient / row.Area,
            NeedsInBalance = [Cv],
            ToForce = (coefficient, row) => coefficient * Square(row[Cv]) / 2,
        };

    private static FieldInfo OnCubeOfWater(Field field, string name, string aliases) =>
        new(field, name, aliases) { Needs = [Cv, Length], ToVariable = ForceOnArea, NeedsInBalance = [] };

    private static FieldInfo Force(Field field, string name, string aliases) =>
        new(field, name, aliases, Dimension.Force)
        {
            Needs = [Beam, Density, Cv, Length],
            ToVariable = (force, row) => 2 * force / (row[Density] * Square(Similarity.Speed(row[Cv], row[Beam]) * row[Beam]) * row.Area),
            NeedsInBalance = [Beam, Density],
            ToForce = OverCubeOfWater,
        };

    private static double OverCubeOfWater(double force, IRow row) => force / Similarity.CubeOfWater(row[Density], row[Beam]);

    private static double OverCubeOfBeam(double volume, IRow row) => volume / (Square(row[Beam]) * row[Beam]);

    /// <summary>The slenderness is L/∇^⅓, and CΔ is ∇/b³.</summary>
    private static double LoadAtSlenderness(double slenderness, IRow row) => Math.Pow(row[Loa] / slenderness, 3);

    private static double Square(double value) => value * value;
}
