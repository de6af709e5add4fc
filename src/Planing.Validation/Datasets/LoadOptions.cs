using Planing.Validation.Datasets;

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

    /// <summary>Instrument limits by name, as in ["lift"] = "5 lb" and ["speed"] = "0.5%".</summary>
    public IReadOnlyDictionary<string, string>? Accuracy { get; init; }

    /// <summary>Our name for each of theirs, as in ["Fz"] = "lift [N]" and ["Remark"] = "ignore".</summary>
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>What a bare CL or CD is based on.</summary>
    public LiftBasis? LiftBasis { get; init; }

    /// <summary>Needed where a number such as 1,262 is ambiguous.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The code page of a file that is not Unicode.</summary>
    public string? Encoding { get; init; }

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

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
                X = X,
                Y = Y,
                Series = Series,
            },
            RequireComplete = !AllowIncomplete,
            WarnOfUnusedDefaults = WarnOfUnusedOptions,
            ErrataPath = ErrataFile,
            Cancellation = cancellation,
        };

    private Descriptor Defaults() =>
        Descriptor.None with
        {
            Title = Title,
            Citation = Citation,
            Credit = Credit,
            Grade = Grade,
            Flow = Flow,
            DeadriseDeg = Deadrise?.Degrees,
            BasicDeadriseDeg = BasicDeadrise?.Degrees,
            ChineShape = ChineShape,
            Planform = Planform,
            Crossflow = Crossflow,
            Beam = Beam,
            Density = Density,
            Viscosity = Viscosity,
            Speed = Speed,
            TrimDeg = Trim?.Degrees,
            Cv = SpeedCoefficient,
            AspectRatio = AspectRatio,
            DepthC = Depth,
            DihedralDeg = Dihedral?.Degrees,
            Accuracy = Accuracy is { Count: > 0 } ? Accuracy.ToDictionary() : null,
            LiftBasis = LiftBasis,
        };
}
