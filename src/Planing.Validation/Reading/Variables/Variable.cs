namespace Planing.Validation.Reading;

/// <summary>What a run is described by. Each has an entry in <see cref="Variables"/>; the order here means nothing.</summary>
internal enum Variable
{
    Trim,
    StaticTrim,
    Tab,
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
    ZeroLift,
    Weight,
    Lcg,
    Vcg,
    Loa,
    Tow,
    Thrust,
    Rise,
    Allowance,
}

/// <summary>Who decides a variable's value.</summary>
internal enum Role
{
    /// <summary>The test.</summary>
    Set,

    /// <summary>The rig at fixed trim, and the hull when it runs free.</summary>
    Attitude,

    /// <summary>The flow. It is scored at fixed trim.</summary>
    Force,

    /// <summary>The flow. It is never scored.</summary>
    Recorded,
}

/// <summary>Whether a whole column of negative values must have the other sign convention.</summary>
internal enum Sign
{
    Either,
    Positive,

    /// <summary>A wing may be set at any angle, and lift either way.</summary>
    PositiveWhenPlaning,
}

/// <summary>The values that a variable can have.</summary>
/// <param name="Rule">In words that follow "it must be".</param>
/// <param name="Hold">Whether a value keeps them.</param>
internal sealed record Bounds(string Rule, Func<double, bool> Hold)
{
    public static readonly Bounds AboveZero = new("above zero", value => value is > 0 and < double.PositiveInfinity);
    public static readonly Bounds ZeroOrMore = new("zero or more", value => value is >= 0 and < double.PositiveInfinity);
    public static readonly Bounds Finite = new("finite", double.IsFinite);
    public static readonly Bounds Slope = new("from 0° to below 90°", value => value is >= 0 and < 90);

    /// <summary>The rule, if the value breaks it. A missing value breaks none.</summary>
    public string? BrokenBy(double value) => double.IsNaN(value) || Hold(value) ? null : Rule;
}

/// <summary>The values that a property of the fluid has in any test, in SI. Others have lost a power of ten, or are in another unit.</summary>
/// <param name="Water">Well beyond water from freezing to boiling, fresh or brine.</param>
/// <param name="AnyFluid">For a wing, which is tested in water too, and in air that may be thin, or cold and compressed.</param>
/// <param name="Usual">What water has.</param>
internal sealed record FluidLimits(Interval Water, Interval AnyFluid, string Usual);

/// <summary>That a variable is not given, and how to give it.</summary>
internal sealed record Lack(string Statement, Message Remedy);

/// <summary>All that is known of a variable.</summary>
internal sealed record VariableInfo(Variable Variable, params FieldInfo[] Forms)
{
    /// <summary>The preferred one first, which names it in the one vocabulary.</summary>
    public FieldInfo[] Forms { get; } = Array.ConvertAll(Forms, form => form with { Variable = Variable });

    public Role Role { get; init; }

    public Sign Sign { get; init; }

    /// <summary>What physics allows.</summary>
    public Bounds Possible { get; init; } = Bounds.AboveZero;

    /// <summary>The size beyond which a value is possible, but far outside any test.</summary>
    public double Greatest { get; init; } = double.PositiveInfinity;

    public FluidLimits? Fluid { get; init; }

    /// <summary>Whether nobody is surprised if scoring goes on without a column of it that cannot be used.</summary>
    public bool IsDispensable { get; init; }

    /// <summary>What to say when it is needed and not given.</summary>
    public Lack? Missing { get; init; }
}
