using System.Text.Json;
using System.Text.Json.Serialization;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The content of dataset.json: where the rows come from, and what holds for all of them. Options fill the same record.</summary>
internal sealed record Descriptor : IVersioned
{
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

    public IReadOnlyDictionary<string, string>? Accuracy { get; init; }

    public LiftBasis? LiftBasis { get; init; }

    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    public string? Notes { get; init; }

    public string? ToTranscribe { get; init; }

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
        ];
        return
        [
            .. all.Where(entry => entry.Value is not null)
                .Select(entry => (entry.Field, Physics.Require(entry.Field.Info().Variable, entry.Value!.Value, entry.Field.Info().Name))),
        ];
    }
}

[JsonSerializable(typeof(Descriptor))]
internal sealed partial class DescriptorContext : JsonSerializerContext;
