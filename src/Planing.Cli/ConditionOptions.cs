namespace Planing.Cli;

/// <summary>Reads CONDITION from the command line. Trim, length, dead rise and speed may each be a range.</summary>
internal sealed class ConditionOptions
{
    /// <summary>The values at which each range is tried.</summary>
    private const int Steps = 5;

    private readonly Invocation _invocation;
    private readonly ChineFamily? _chines;
    private readonly Flow _flow;
    private readonly double? _beam;

    public ConditionOptions(Invocation invocation, ChineFamily? chines = null)
    {
        invocation.RefuseBoth(Flags.Cv, Flags.Speed);
        invocation.RefuseBoth(Flags.LengthBeam, Flags.AspectRatio);
        invocation.RefuseBoth(Flags.Length, invocation.Has(Flags.LengthBeam) ? Flags.LengthBeam : Flags.AspectRatio);
        (_invocation, _chines) = (invocation, chines);
        _flow = invocation.Choice<Flow>(Flags.Flow) ?? Flow.Planing;
        _beam = invocation.Positive(Flags.Beam, Si.Length);
    }

    private delegate IEnumerable<double> Sampler(NumberRange range);

    public static Flag[] All => [Flags.LengthBeam, Flags.Length, .. Flags.Common];

    /// <summary>Ends the error for a missing length, where the command can do without one.</summary>
    public string OtherThanLength { get; init; } = "";

    public Condition One()
    {
        RefuseRanges();
        return Middle();
    }

    /// <summary>One condition whose wetted length is yet to be found. Its length of one beam only holds the place.</summary>
    public Condition WithoutLength()
    {
        RefuseRanges();
        return Grid(range => [range.Middle], [1]).Single();
    }

    /// <summary>The middle of the ranges, and then a grid that spans them.</summary>
    public List<Condition> Spanning() => [.. Grid(range => range.Steps(Steps)).Prepend(Middle()).Distinct()];

    public static double Slope(string text, string name) => Plausible.Read("deadrise_deg", text, name);

    /// <summary>Reads one of the library's quantities, and refuses it by the library's limits.</summary>
    public static Reader Limited(string quantity) => (text, name) => Plausible.Read(quantity, text, name);

    private static UsageException Lacks(string what) => new($"The condition lacks {what}.");

    private void RefuseRanges()
    {
        if (Array.Find(All, flag => NumberRange.IsRange(_invocation.Text(flag))) is { } ranged)
        {
            throw new UsageException($"{ranged.Name} takes one value here. Give a number, or put many conditions in a file for --conditions.");
        }
    }

    private Condition Middle() => Grid(range => [range.Middle]).Single();

    private IEnumerable<Condition> Grid(Sampler sample, IEnumerable<double>? lengths = null)
    {
        var trims = _invocation.Has(Flags.Trim) ? Values(Flags.Trim, Limited("trim_deg"), sample) : throw Lacks("the trim: give --trim DEG");
        lengths ??= Lengths(sample);
        var deadrises = _invocation.Has(Flags.Deadrise) ? Values(Flags.Deadrise, Slope, sample) : [UnstatedDeadrise()];
        var speeds = SpeedCoefficients(sample);
        return from trim in trims
               from length in lengths
               from deadrise in deadrises
               from cv in speeds
               select At(trim, length, deadrise, cv);
    }

    private IEnumerable<double> Values(Flag flag, Reader read, Sampler sample) => sample(NumberRange.Parse(_invocation.Required(flag), flag.Name, read));

    private IEnumerable<double> Lengths(Sampler sample)
    {
        if (_invocation.Has(Flags.LengthBeam))
        {
            return Values(Flags.LengthBeam, Invocation.Positive(Si.Number), sample);
        }

        if (_invocation.Has(Flags.AspectRatio))
        {
            return Values(Flags.AspectRatio, Invocation.Positive(Si.Number), sample).Select(ratio => 1 / ratio);
        }

        if (_invocation.Has(Flags.Length) && _beam is { } beam)
        {
            return Values(Flags.Length, Invocation.Positive(Si.Length), sample).Select(length => length / beam);
        }

        throw Lacks($"the wetted length: give --length-beam X, or --aspect-ratio A, or --length and --beam{OtherThanLength}");
    }

    /// <summary>Away from the water's surface, no model needs one.</summary>
    private IEnumerable<double?> SpeedCoefficients(Sampler sample)
    {
        if (_invocation.Has(Flags.Cv))
        {
            return Values(Flags.Cv, Invocation.Positive(Si.Number), sample).Cast<double?>();
        }

        if (_invocation.Has(Flags.Speed) && _beam is { } beam)
        {
            return Values(Flags.Speed, Invocation.Positive(Si.Speed), sample).Select(speed => (double?)Similarity.SpeedCoefficient(speed, beam));
        }

        if (_flow == Flow.Planing || _invocation.Has(Flags.Speed))
        {
            throw Lacks("the speed, which is never assumed: give --cv X, or --speed and --beam");
        }

        return [null];
    }

    private double UnstatedDeadrise() =>
        _chines?.Deadrise?.Degrees
        ?? (_flow == Flow.Planing ? throw Lacks("the dead rise, which is never assumed: give --deadrise DEG (0 for a flat plate)") : 0);

    private Condition At(double trim, double length, double deadrise, double? cv)
    {
        if (length is not (> 0 and < double.PositiveInfinity))
        {
            throw new UsageException($"lm/b cannot be {length}: it must be above zero.");
        }

        var section = new Section
        {
            Deadrise = Angle.FromDegrees(deadrise),
            BasicDeadrise = _invocation.Angle(Flags.BasicDeadrise),
            Chine = _invocation.Choice<ChineShape>(Flags.ChineShape) ?? _chines?.ChineShape ?? default,
            Planform = _invocation.Choice<Planform>(Flags.Planform) ?? _chines?.Planform ?? default,
            Crossflow = _invocation.Positive(Flags.Crossflow, Si.Number),
            ZeroLiftAngle = Angle.FromDegrees(_invocation.Number(Flags.ZeroLift, Limited("zero_lift_deg")) ?? 0),
        };
        return new(Angle.FromDegrees(trim), length, section)
        {
            Flow = _flow,
            SpeedCoefficient = cv,
            Depth = Depth(),
            Dihedral = Angle.FromDegrees(_invocation.Number(Flags.Dihedral, Limited("dihedral_deg")) ?? 0),
        };
    }

    private double? Depth()
    {
        if (_flow == Flow.Submerged)
        {
            return _invocation.Number(Flags.Depth, Limited("depth_c")) ?? throw Lacks("the depth: give --depth CHORDS");
        }

        if (_invocation.Has(Flags.Depth) || _invocation.Has(Flags.Dihedral))
        {
            throw new UsageException("--depth and --dihedral are for submerged surfaces. Add --flow submerged, or leave them out.");
        }

        return null;
    }
}
