using System.Text.Json;
using System.Text.Json.Serialization;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The content of dataset.json: where the rows come from, and what holds for all of them. Options fill the same record.</summary>
internal sealed record Descriptor : IVersioned
{
    // Friction itself is about 0.003, so an allowance beyond this was given in thousandths.
    private const double GreatestAllowance = 0.01;

    public static Descriptor None { get; } = new() { FormatVersion = JsonFile.Version };

    [JsonRequired]
    public int FormatVersion { get; init; }

    public string? Title { get; init; }

    public string? Citation { get; init; }

    public string? Credit { get; init; }

    public string? Grade { get; init; }

    public Flow? Flow { get; init; }

    public double? DeadriseDeg { get; init; }

    public double? BasicDeadriseDeg { get; init; }

    public ChineShape? ChineShape { get; init; }

    public Planform? Planform { get; init; }

    public double? Crossflow { get; init; }

    public string? Beam { get; init; }

    public string? Density { get; init; }

    public string? Viscosity { get; init; }

    public double? TrimDeg { get; init; }

    public double? Cv { get; init; }

    public string? Speed { get; init; }

    public double? AspectRatio { get; init; }

    public double? DepthC { get; init; }

    public double? DihedralDeg { get; init; }

    public string? Weight { get; init; }

    public double? CDelta { get; init; }

    /// <summary>Ahead of the transom.</summary>
    public string? Lcg { get; init; }

    public double? LcgB { get; init; }

    /// <summary>Above the keel.</summary>
    public string? Vcg { get; init; }

    public double? VcgB { get; init; }

    public string? Loa { get; init; }

    public double? LoaB { get; init; }

    /// <summary>The height of the thrust line above the center of gravity.</summary>
    public string? Tow { get; init; }

    public double? TowB { get; init; }

    /// <summary>The angle of the thrust line to the keel, bow up.</summary>
    public double? ThrustDeg { get; init; }

    public bool? HorizontalTow { get; init; }

    /// <summary>ΔCf; 0 if not given.</summary>
    public double? Allowance { get; init; }

    /// <summary>Datasets of one experiment share their errors. It is the dataset's id if not given.</summary>
    public string? Experiment { get; init; }

    /// <summary>The angle of attack at which there is no lift.</summary>
    public double? ZeroLiftDeg { get; init; }

    /// <summary>Whether buoyancy was subtracted from the lift, so that the rows need no speed.</summary>
    public bool? BuoyancyRemoved { get; init; }

    public IReadOnlyDictionary<string, string>? Accuracy { get; init; }

    public LiftBasis? LiftBasis { get; init; }

    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    public string? Notes { get; init; }

    public string? ToTranscribe { get; init; }

    public DownloadInfo? Download { get; init; }

    public static JsonSerializerContext CreateContext(JsonSerializerOptions options) => new DescriptorContext(options);

    /// <summary>This descriptor, with its gaps filled from another.</summary>
    public Descriptor Or(Descriptor other) =>
        this with
        {
            Title = Title ?? other.Title,
            Citation = Citation ?? other.Citation,
            Credit = Credit ?? other.Credit,
            Grade = Grade ?? other.Grade,
            Flow = Flow ?? other.Flow,
            DeadriseDeg = DeadriseDeg ?? other.DeadriseDeg,
            BasicDeadriseDeg = BasicDeadriseDeg ?? other.BasicDeadriseDeg,
            ChineShape = ChineShape ?? other.ChineShape,
            Planform = Planform ?? other.Planform,
            Crossflow = Crossflow ?? other.Crossflow,
            Beam = Beam ?? other.Beam,
            Density = Density ?? other.Density,
            Viscosity = Viscosity ?? other.Viscosity,
            TrimDeg = TrimDeg ?? other.TrimDeg,
            Cv = Speed is null ? Cv ?? other.Cv : Cv,
            Speed = Cv is null ? Speed ?? other.Speed : Speed,
            AspectRatio = AspectRatio ?? other.AspectRatio,
            DepthC = DepthC ?? other.DepthC,
            DihedralDeg = DihedralDeg ?? other.DihedralDeg,
            Weight = CDelta is null ? Weight ?? other.Weight : Weight,
            CDelta = Weight is null ? CDelta ?? other.CDelta : CDelta,
            Lcg = LcgB is null ? Lcg ?? other.Lcg : Lcg,
            LcgB = Lcg is null ? LcgB ?? other.LcgB : LcgB,
            Vcg = VcgB is null ? Vcg ?? other.Vcg : Vcg,
            VcgB = Vcg is null ? VcgB ?? other.VcgB : VcgB,
            Loa = LoaB is null ? Loa ?? other.Loa : Loa,
            LoaB = Loa is null ? LoaB ?? other.LoaB : LoaB,
            Tow = TowB is null ? Tow ?? other.Tow : Tow,
            TowB = Tow is null ? TowB ?? other.TowB : TowB,
            ThrustDeg = HorizontalTow == true ? ThrustDeg : ThrustDeg ?? other.ThrustDeg,
            HorizontalTow = ThrustDeg is null ? HorizontalTow ?? other.HorizontalTow : HorizontalTow,
            Allowance = Allowance ?? other.Allowance,
            Experiment = Experiment ?? other.Experiment,
            ZeroLiftDeg = ZeroLiftDeg ?? other.ZeroLiftDeg,
            BuoyancyRemoved = BuoyancyRemoved ?? other.BuoyancyRemoved,
            Download = Download ?? other.Download,
            Accuracy = Accuracy ?? other.Accuracy,
            LiftBasis = LiftBasis ?? other.LiftBasis,
        };

    public Section Section(double deadrise) =>
        new()
        {
            Deadrise = Angle.FromDegrees(deadrise),
            BasicDeadrise = BasicDeadriseDeg is { } basic ? Angle.FromDegrees(basic) : null,
            Chine = ChineShape ?? default,
            Planform = Planform ?? default,
            Crossflow = Crossflow,
            ZeroLiftAngle = Angle.FromDegrees(ZeroLiftDeg ?? 0),
        };

    /// <summary>The values that hold for every row, in SI.</summary>
    /// <exception cref="InputException">One is unreadable or impossible.</exception>
    public List<(Field Field, double Value)> Constants()
    {
        static double? Si(string? text, Field field) => text is null ? null : Units.Parse(text, field.Info().Dimension, field.Info().Name);

        (Field Field, double? Value)[] all =
        [
            (Field.Trim, TrimDeg),
            (Field.Deadrise, DeadriseDeg),
            (Field.Cv, Cv),
            (Field.AspectRatio, AspectRatio),
            (Field.Depth, DepthC),
            (Field.Dihedral, DihedralDeg),
            (Field.Speed, Si(Speed, Field.Speed)),
            (Field.Beam, Si(Beam, Field.Beam)),
            (Field.Density, Si(Density, Field.Density)),
            (Field.Viscosity, Si(Viscosity, Field.Viscosity)),
            (Field.WeightCoefficient, CDelta),
            (Field.Weight, Si(Weight, Field.Weight)),
            (Field.LcgBeam, LcgB),
            (Field.LcgLength, Si(Lcg, Field.LcgLength)),
            (Field.VcgBeam, VcgB),
            (Field.VcgLength, Si(Vcg, Field.VcgLength)),
            (Field.LoaBeam, LoaB),
            (Field.LoaLength, Si(Loa, Field.LoaLength)),
            (Field.TowBeam, TowB),
            (Field.TowLength, Si(Tow, Field.TowLength)),
            (Field.Thrust, ThrustDeg),
        ];
        List<(Field Field, double Value)> constants = [];
        foreach (var (field, value) in all)
        {
            if (value is not null)
            {
                constants.Add((field, Physics.Require(field.Info().Variable, value.Value, field.Info().Name)));
            }
        }

        RequireSense(constants.Select(constant => constant.Field));
        return constants;
    }

    private void RequireSense(IEnumerable<Field> given)
    {
        foreach (var forms in given.Where(field => field.IsForBoats()).GroupBy(field => field.Info().Variable, field => field.Info().Name))
        {
            if (forms.Count() > 1)
            {
                throw new InputException($"{string.Join(" and ", forms)} are both given. Keep one.");
            }
        }

        if (HorizontalTow == true && ThrustDeg is not null)
        {
            throw new InputException("thrust_deg and horizontal_tow are both given. Keep one.");
        }

        if (ZeroLiftDeg is < -30 or > 0)
        {
            throw new InputException(
                $"the zero-lift angle cannot be {ZeroLiftDeg.Digits(7)}: it must be from −30° to 0°, as camber gives lift at no angle of attack."
            );
        }

        if (Allowance is < 0 or > GreatestAllowance)
        {
            throw new InputException($"allowance cannot be {Allowance.Digits(7)}: it is added to the friction coefficient, and must be from 0 to {GreatestAllowance.Digits()}, as in 0.0004.");
        }
    }
}

[JsonSerializable(typeof(Descriptor))]
internal sealed partial class DescriptorContext : JsonSerializerContext;
