using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The content of dataset.json: where the rows come from, and what holds for all of them. Options fill the same record.</summary>
/// <remarks>Its keys are these properties, and the names of <see cref="Fields.Constants"/>.</remarks>
internal sealed record Descriptor : IVersioned
{
    /// <summary>The constants as they were written: text where there is a unit, and else a number.</summary>
    private ImmutableDictionary<Field, object> _written = ImmutableDictionary<Field, object>.Empty;

    public static Descriptor None { get; } = new() { FormatVersion = JsonFile.Version };

    [JsonRequired]
    public int FormatVersion { get; init; }

    public string? Title { get; init; }

    public string? Citation { get; init; }

    public string? Credit { get; init; }

    public string? Grade { get; init; }

    public Flow? Flow { get; init; }

    public double? BasicDeadriseDeg { get; init; }

    public ChineShape? ChineShape { get; init; }

    public Planform? Planform { get; init; }

    public double? Crossflow { get; init; }

    public bool? HorizontalTow { get; init; }

    /// <summary>Datasets of one experiment share their errors. It is the dataset's id if not given.</summary>
    public string? Experiment { get; init; }

    /// <summary>Whether buoyancy was subtracted from the lift, so that the rows need no speed.</summary>
    public bool? BuoyancyRemoved { get; init; }

    /// <summary>Whether the rows are known to be right, though every theory is far off.</summary>
    public bool? AllowFarOff { get; init; }

    public IReadOnlyDictionary<string, string>? Accuracy { get; init; }

    public LiftBasis? LiftBasis { get; init; }

    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    public string? Notes { get; init; }

    public string? ToTranscribe { get; init; }

    public DownloadInfo? Download { get; init; }

    public static JsonSerializerContext CreateContext(JsonSerializerOptions options) => new DescriptorContext(options);

    public static void AddKeys(JsonTypeInfo contract)
    {
        if (contract.Type != typeof(Descriptor))
        {
            return;
        }

        foreach (var form in Fields.Constants)
        {
            var key = contract.CreateJsonPropertyInfo(form.NeedsUnit ? typeof(string) : typeof(double?), form.Name);
            key.Get = descriptor => ((Descriptor)descriptor)._written.GetValueOrDefault(form.Field);
            key.Set = (descriptor, value) => ((Descriptor)descriptor).Set(form.Field, value);

            // The keys keep the order of earlier releases, because a fetch compares its bytes with the file that is already there.
            var next = form.Field == Field.Deadrise ? "basic_deadrise_deg" : "horizontal_tow";
            contract.Properties.Insert(contract.Properties.Select(property => property.Name).ToList().IndexOf(next), key);
        }
    }

    /// <param name="field">One of <see cref="Fields.Constants"/>.</param>
    /// <param name="value">Text such as "4 in" if it needs a unit, and else a number, an angle in degrees; null for none.</param>
    public Descriptor With(Field field, object? value)
    {
        var copy = this with { };
        copy.Set(field, value);
        return copy;
    }

    /// <summary>A constant that has a unit, as it was written.</summary>
    public string? Text(Field field) => _written.GetValueOrDefault(field) as string;

    /// <summary>A constant in SI, or in degrees.</summary>
    public double? Value(Field field) =>
        Text(field) is { } text ? Units.Parse(text, field.Info().Dimension, field.Info().Name) : (double?)_written.GetValueOrDefault(field);

    /// <summary>This descriptor, with its gaps filled from another. A variable that it gives in one form is not taken in a second.</summary>
    public Descriptor Or(Descriptor other)
    {
        bool IsOpen(Field field) => !field.Info().Variable.Forms().Any(_written.ContainsKey) && !(field == Field.Thrust && HorizontalTow == true);

        return this with
        {
            _written = _written.AddRange(other._written.Where(constant => IsOpen(constant.Key))),
            Title = Title ?? other.Title,
            Citation = Citation ?? other.Citation,
            Credit = Credit ?? other.Credit,
            Grade = Grade ?? other.Grade,
            Flow = Flow ?? other.Flow,
            BasicDeadriseDeg = BasicDeadriseDeg ?? other.BasicDeadriseDeg,
            ChineShape = ChineShape ?? other.ChineShape,
            Planform = Planform ?? other.Planform,
            Crossflow = Crossflow ?? other.Crossflow,
            HorizontalTow = _written.ContainsKey(Field.Thrust) ? HorizontalTow : HorizontalTow ?? other.HorizontalTow,
            Experiment = Experiment ?? other.Experiment,
            BuoyancyRemoved = BuoyancyRemoved ?? other.BuoyancyRemoved,
            AllowFarOff = AllowFarOff ?? other.AllowFarOff,
            Download = Download ?? other.Download,
            Accuracy = Accuracy ?? other.Accuracy,
            LiftBasis = LiftBasis ?? other.LiftBasis,
        };
    }

    public Section Section(double deadrise) =>
        new()
        {
            Deadrise = Angle.FromDegrees(deadrise),
            BasicDeadrise = BasicDeadriseDeg is { } basic ? Angle.FromDegrees(basic) : null,
            Chine = ChineShape ?? default,
            Planform = Planform ?? default,
            Crossflow = Crossflow,
            ZeroLiftAngle = Angle.FromDegrees(Value(Field.ZeroLift) ?? 0),
        };

    /// <summary>The values that stand in for a column, in SI.</summary>
    /// <exception cref="InputException">A constant is unreadable or impossible, or two contradict each other.</exception>
    public List<(Field Field, double Value)> Constants()
    {
        List<(Field Field, double Value)> constants = [];
        foreach (var form in Fields.Constants.Where(form => _written.ContainsKey(form.Field)))
        {
            var value = Physics.Require(form.Variable, Value(form.Field)!.Value, form.Name);
            var forms = Array.FindAll(form.Variable.Forms(), _written.ContainsKey);
            if (form.IsForBoats && forms.Length > 1)
            {
                throw new InputException($"{string.Join(" and ", forms.Select(field => field.Info().Name))} are both given. Keep one.");
            }

            if (form.Given.HasFlag(GivenAs.Column))
            {
                constants.Add((form.Field, value));
            }
        }

        if (HorizontalTow == true && _written.ContainsKey(Field.Thrust))
        {
            throw new InputException("thrust_deg and horizontal_tow are both given. Keep one.");
        }

        return constants;
    }

    /// <summary>Changes the record in place, so call it only while the descriptor is being built.</summary>
    internal void Set(Field field, object? value) => _written = value is null ? _written.Remove(field) : _written.SetItem(field, value);
}

[JsonSerializable(typeof(Descriptor))]
internal sealed partial class DescriptorContext : JsonSerializerContext;
