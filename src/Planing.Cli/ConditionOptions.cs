using Planing.Validation.Core;
using Planing.Validation.Datasets;
using Planing.Validation.Fitting;
using Planing.Validation.Reading;

namespace Planing.Cli;

/// <summary>Reads CONDITION from the command line.</summary>
internal static class ConditionOptions
{
    private const int Steps = 5;

    public static Flag[] All => [Flags.LengthBeam, Flags.Length, .. Flags.Common];

    public static bool IsRange(string? text) => text?.Contains("..", StringComparison.Ordinal) == true;

    /// <summary>One condition, at this share of the way through any ranges.</summary>
    public static Condition Read(Call call, ChineFamily? chines = null, Func<Flag, double>? share = null)
    {
        double? Value(Flag flag, Dimension dimension, Variable variable) =>
            call.Text(flag) is not { } text ? null
            : share is not null && IsRange(text) ? Within(text, flag, dimension, variable, share(flag))
            : Physics.Require(variable, Units.Parse(text, dimension, flag.Name), flag.Name);

        call.RefuseBoth(Flags.Cv, Flags.Speed);
        call.RefuseBoth(Flags.LengthBeam, Flags.AspectRatio);
        call.RefuseBoth(Flags.Length, call.Has(Flags.LengthBeam) ? Flags.LengthBeam : Flags.AspectRatio);
        var flow = call.Has(Flags.Flow) ? call.Choice<Flow>(Flags.Flow)!.Value : Flow.Planing;
        var beam = call.Positive(Flags.Beam, Dimension.Length);
        var trim = Value(Flags.Trim, Dimension.Angle, Variable.Trim) ?? throw Missing("the trim: give --trim DEG");
        var length = Value(Flags.LengthBeam, Dimension.None, Variable.Length)
            ?? 1 / Value(Flags.AspectRatio, Dimension.None, Variable.Length)
            ?? Value(Flags.Length, Dimension.Length, Variable.Length) / beam
            ?? throw Missing("the wetted length: give --length-beam X, or --aspect-ratio A, or --length and --beam");
        var deadrise = Value(Flags.Deadrise, Dimension.Angle, Variable.Deadrise)
            ?? chines?.Deadrise
            ?? (
                flow != Flow.Planing ? 0 : throw Missing("the dead rise, which is never assumed: give --deadrise DEG (0 for a flat plate)")
            );
        var waveSpeed = Math.Sqrt(Similarity.Gravity * (beam ?? double.NaN));
        var cv = Value(Flags.Cv, Dimension.None, Variable.Cv)
            ?? (beam is null ? null : Value(Flags.Speed, Dimension.Speed, Variable.Cv) / waveSpeed)
            ?? (flow != Flow.Planing ? null : throw Missing("the speed, which is never assumed: give --cv X, or --speed and --beam"));
        var depth = Value(Flags.Depth, Dimension.None, Variable.Depth)
            ?? (flow != Flow.Submerged ? null : throw Missing("the depth: give --depth CHORDS"));
        if (flow != Flow.Submerged && (depth is not null || call.Has(Flags.Dihedral)))
        {
            throw new InputException("--depth and --dihedral are for submerged surfaces. Add --flow submerged, or leave them out.");
        }

        return new(Angle.FromDegrees(trim), Physics.Require(Variable.Length, length, "lm/b"), ReadSection(call, deadrise, chines))
        {
            Flow = flow,
            SpeedCoefficient = cv,
            SkinFriction = cv * waveSpeed * length * beam / call.Positive(Flags.Viscosity, Dimension.Viscosity) is { } reynolds
                ? Schoenherr.Friction(reynolds)
                : null,
            Depth = depth,
            Dihedral = Angle.FromDegrees(Value(Flags.Dihedral, Dimension.Angle, Variable.Dihedral) ?? 0),
        };
    }

    /// <summary>The middle of the ranges, and then a grid that spans them.</summary>
    public static List<Condition> ReadRange(Call call)
    {
        Flag[] ranged =
        [
            .. new[] { Flags.Trim, Flags.LengthBeam, Flags.AspectRatio, Flags.Length, Flags.Deadrise, Flags.Cv, Flags.Speed }.Where(flag =>
                IsRange(call.Text(flag))
            ),
        ];
        var middle = Read(call, share: _ => 0.5);
        double Share(int point, Flag flag) =>
            Array.IndexOf(ranged, flag) is >= 0 and var axis ? point / (int)Math.Pow(Steps, axis) % Steps / (Steps - 1.0) : 0.5;

        return
        [
            .. Enumerable
                .Range(0, (int)Math.Pow(Steps, ranged.Length))
                .Select(point => Read(call, share: flag => Share(point, flag)))
                .Prepend(middle)
                .Distinct(),
        ];
    }

    public static ChineFamily? ReadChines(Call call)
    {
        call.RefuseBoth(Flags.Crossflow, Flags.Chine);
        var chines = ChineFamily.Read(call.All(Flags.Chine));
        chines?.Warnings.ToList().ForEach(call.Terminal.Warn);
        return chines;
    }

    public static string Describe(in Condition condition) =>
        $"trim {condition.Trim}, lm/b {condition.LengthBeam.Digits()}, dead rise {condition.Section.Deadrise}{(condition.SpeedCoefficient is { } cv ? $", CV {cv.Digits()}" : "")}";

    public static Json ToJson(in Condition condition) =>
        new()
        {
            { "trim_deg", condition.Trim.Degrees },
            { "deadrise_deg", condition.Section.Deadrise.Degrees },
            { "cv", condition.SpeedCoefficient },
            { "lm_b", condition.LengthBeam },
            { "aspect_ratio", condition.AspectRatio },
            { "crossflow", condition.Flow == Flow.Planing ? condition.Section.KnownCrossflow : null },
        };

    private static InputException Missing(string what) => new($"The condition lacks {what}.");

    private static Section ReadSection(Call call, double deadrise, ChineFamily? chines) =>
        new()
        {
            Deadrise = Angle.FromDegrees(deadrise),
            BasicDeadrise = call.Number(Flags.BasicDeadrise, Dimension.Angle) is { } basic ? Angle.FromDegrees(basic) : null,
            Chine = call.Has(Flags.ChineShape) ? call.Choice<ChineShape>(Flags.ChineShape)!.Value : chines?.Section.ChineShape ?? default,
            Planform = call.Has(Flags.Planform) ? call.Choice<Planform>(Flags.Planform)!.Value : chines?.Section.Planform ?? default,
            Crossflow = chines?.At(deadrise).Crossflow ?? call.Positive(Flags.Crossflow),
        };

    /// <summary>In 30..40kn the unit serves both ends.</summary>
    private static double Within(string text, Flag flag, Dimension dimension, Variable variable, double share)
    {
        var ends = text.Split("..", 2, StringSplitOptions.TrimEntries);
        var unit = ends[1].TrimStart("0123456789.,".ToCharArray());
        double End(string end) =>
            Physics.Require(variable, Units.Parse(NumberText.IsNumber(end) ? end + unit : end, dimension, flag.Name), flag.Name);

        var (low, high) = (End(ends[0]), End(ends[1][..^unit.Length] is var number && NumberText.IsNumber(number) ? number : ends[1]));
        return low <= high
            ? double.Lerp(low, high, share)
            : throw new InputException($"{flag.Name} cannot be {Words.Quote(text)}. Put the smaller end first, as in 4..8.");
    }
}
