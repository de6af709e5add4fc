using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation;

/// <summary>
/// What a file does not say about its runs or its layout. A column or a descriptor overrules an option, and no option
/// alters a bundled set. A dimensional value is text with its unit, such as "4 in", which is how a descriptor keeps it.
/// </summary>
public sealed record LoadOptions
{
    /// <summary>What the surface runs in; planing by default.</summary>
    public Flow? Flow { get; init; }

    /// <summary>Effective dead rise; zero for a flat plate. It is never assumed.</summary>
    public Angle? Deadrise { get; init; }

    /// <summary>Dead rise inboard of a chine flare.</summary>
    public Angle? BasicDeadrise { get; init; }

    /// <summary>Sharp by default.</summary>
    public ChineShape? ChineShape { get; init; }

    /// <summary>Rectangular by default.</summary>
    public Planform? Planform { get; init; }

    /// <summary>The section's crossflow coefficient.</summary>
    public double? Crossflow { get; init; }

    /// <summary>The trim of every run.</summary>
    public Angle? Trim { get; init; }

    /// <summary>The trim at rest, bow up, where the file gives only the change from it.</summary>
    public Angle? StaticTrim { get; init; }

    /// <summary>Beam over mean wetted length, of every run.</summary>
    public double? AspectRatio { get; init; }

    /// <summary>CV of every run. Speed is never assumed.</summary>
    public double? SpeedCoefficient { get; init; }

    /// <summary>The speed of every run, as in "40 kn".</summary>
    public string? Speed { get; init; }

    /// <summary>As in "0.3 m".</summary>
    public string? Beam { get; init; }

    /// <summary>Of the water, as in "1000 kg/m3".</summary>
    public string? Density { get; init; }

    /// <summary>Kinematic, as in "1.19e-6 m2/s". Drag is scored only with it and the beam.</summary>
    public string? Viscosity { get; init; }

    /// <summary>Of a submerged leading edge, in chords.</summary>
    public double? Depth { get; init; }

    /// <summary>Of a submerged surface.</summary>
    public Angle? Dihedral { get; init; }

    /// <summary>The angle of attack at which a cambered foil has no lift, from −30° to 0°.</summary>
    public Angle? ZeroLift { get; init; }

    /// <summary>The weight of a free-running hull, as in "320 N" or "32.6 kg".</summary>
    public string? Weight { get; init; }

    /// <summary>The distance of the center of gravity ahead of the transom, as in "0.7 m".</summary>
    public string? Lcg { get; init; }

    /// <summary>The height of the center of gravity above the keel.</summary>
    public string? Vcg { get; init; }

    /// <summary>The hull's overall length, not its wetted length.</summary>
    public string? Loa { get; init; }

    /// <summary>The height of the thrust line above the center of gravity; negative below it.</summary>
    public string? TowHeight { get; init; }

    /// <summary>The angle of the thrust line to the keel in degrees, bow up, as in "4"; or "horizontal" for a tow that stays level.</summary>
    public string? ThrustAngle { get; init; }

    /// <summary>What is added to the friction coefficient for roughness; zero by default, as for a model.</summary>
    public double? Allowance { get; init; }

    /// <summary>A name that the datasets of one tank and campaign share, since they share their errors; by default each one's id.</summary>
    public string? Experiment { get; init; }

    /// <summary>Instrument limits by name, as in ["lift"] = "5 lb" and ["speed"] = "0.5%".</summary>
    public IReadOnlyDictionary<string, string>? Accuracy { get; init; }

    /// <summary>
    /// Maps the file's column names to Planing's, as in ["Fz"] = "lift [N]" and ["Remark"] = "ignore".
    /// "-lift" flips the sign, and "2*drag" doubles the values.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>What a bare CL or CD is based on.</summary>
    public LiftBasis? LiftBasis { get; init; }

    /// <summary>Needed where a number such as 1,262 is ambiguous.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The code page of a file that is not Unicode.</summary>
    public string? Encoding { get; init; }

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether to leave out the rows and columns that the sheet hides. By default they are read, with a warning.</summary>
    public bool SkipHidden { get; init; }

    /// <summary>Whether to pass over titles and comments. By default their particulars are read, and a note that may change the runs draws a warning.</summary>
    public bool SkipNotes { get; init; }

    /// <summary>Whether the runs are known to be right, so that no warning is wanted if every theory is far off.</summary>
    public bool AllowFarOff { get; init; }

    /// <summary>The stretch of a time history to average into one run, on the file's own clock.</summary>
    public Interval? Average { get; init; }

    /// <summary>Our name for a digitizer's x axis.</summary>
    public string? X { get; init; }

    /// <summary>Our name for its y axis.</summary>
    public string? Y { get; init; }

    /// <summary>Our name for the number in its curves' names.</summary>
    public string? Series { get; init; }

    /// <summary>The path of errata for a loose file. A dataset folder keeps its own.</summary>
    public string? ErrataFile { get; init; }

    /// <summary>What was tested.</summary>
    public string? Title { get; init; }

    /// <summary>Where the numbers were published.</summary>
    public string? Citation { get; init; }

    /// <summary>Who measured and transcribed them.</summary>
    public string? Credit { get; init; }

    /// <summary>How far they can be trusted, as in "first-hand" or "ocr".</summary>
    public string? Grade { get; init; }

    /// <summary>Whether to take a table that lacks what scoring needs, in order to check it or to predict its rows.</summary>
    public bool AllowIncomplete { get; init; }

    /// <summary>Whether the rows are conditions for a <see cref="ForecastTable"/>. They need no measurement, and a load may replace the wetted length.</summary>
    public bool AsConditions { get; init; }

    /// <summary>Whether to warn of an option that a column or descriptor overrules; true by default.</summary>
    public bool WarnOfUnusedOptions { get; init; } = true;

    internal DatasetLoader Loader(CancellationToken cancellation) =>
        new()
        {
            Defaults = Defaults(),
            Options = new()
            {
                Columns = Columns?.ToDictionary() ?? [],
                Decimal = DecimalMark,
                Encoding = Encoding,
                Sheet = Sheet,
                SkipHidden = SkipHidden,
                SkipNotes = SkipNotes,
                Average = Average,
                X = X,
                Y = Y,
                Series = Series,
            },
            RequireComplete = !AllowIncomplete && !AsConditions,
            AsConditions = AsConditions,
            WarnOfUnusedDefaults = WarnOfUnusedOptions,
            ErrataPath = ErrataFile,
            Cancellation = cancellation,
        };

    private bool TowsHorizontally => "horizontal".Equals(ThrustAngle?.Trim(), StringComparison.OrdinalIgnoreCase);

    private Descriptor Defaults()
    {
        var thrust = TowsHorizontally ? null : ThrustAngle;
        var descriptor = Descriptor.None with
        {
            Title = Title,
            Citation = Citation,
            Credit = Credit,
            Grade = Grade,
            Flow = Flow,
            BasicDeadriseDeg = BasicDeadrise?.Degrees,
            ChineShape = ChineShape,
            Planform = Planform,
            Crossflow = Crossflow,
            HorizontalTow = TowsHorizontally ? true : null,
            Experiment = Experiment,
            AllowFarOff = AllowFarOff ? true : null,
            Accuracy = Accuracy is { Count: > 0 } ? Accuracy.ToDictionary() : null,
            LiftBasis = LiftBasis,
        };
        return descriptor
            .With(Field.Deadrise, Deadrise?.Degrees)
            .With(Field.Beam, Beam)
            .With(Field.Density, Density)
            .With(Field.Viscosity, Viscosity)
            .With(Field.Speed, Speed)
            .With(Field.Trim, Trim?.Degrees)
            .With(Field.StaticTrim, StaticTrim?.Degrees)
            .With(Field.Cv, SpeedCoefficient)
            .With(Field.AspectRatio, AspectRatio)
            .With(Field.Depth, Depth)
            .With(Field.Dihedral, Dihedral?.Degrees)
            .With(Field.ZeroLift, ZeroLift?.Degrees)
            .With(Field.Weight, Weight)
            .With(Field.LcgLength, Lcg)
            .With(Field.VcgLength, Vcg)
            .With(Field.LoaLength, Loa)
            .With(Field.TowLength, TowHeight)
            .With(Field.Allowance, Allowance)
            .With(Field.Thrust, thrust is null ? null : Units.Parse(thrust, Dimension.Angle, $"Unless it is horizontal, {Setting.ThrustAngle}"));
    }
}
