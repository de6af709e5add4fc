namespace Planing.Validation.Reading;

/// <summary>The quantities that describe a run. Each has an entry in <see cref="Variables"/>. The order here means nothing.</summary>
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
    Power,
}

/// <summary>Whether a test sets a variable or measures it.</summary>
internal enum Role
{
    /// <summary>It is set in every kind of test, as the speed is.</summary>
    Set,

    /// <summary>It is set in a fixed-trim test and measured in a free-running one, as the trim is.</summary>
    Attitude,

    /// <summary>It is measured, and is scored in a fixed-trim test, as the lift is.</summary>
    Force,

    /// <summary>It is measured but never scored, as the rise is.</summary>
    Recorded,
}

/// <summary>The sign that a variable must have. If a whole column has the other sign, the file follows another convention.</summary>
internal enum Sign
{
    Either,
    Positive,

    /// <summary>A wing may be set at any angle, and lift either way.</summary>
    PositiveWhenPlaning,
}

/// <summary>The values that a variable can have.</summary>
/// <param name="Rule">In words that follow "it must be".</param>
/// <param name="Hold">Whether a value is within the bounds.</param>
internal sealed record Bounds(string Rule, Func<double, bool> Hold)
{
    public static readonly Bounds AboveZero = new("above zero", value => value is > 0 and < double.PositiveInfinity);
    public static readonly Bounds ZeroOrMore = new("zero or more", value => value is >= 0 and < double.PositiveInfinity);
    public static readonly Bounds Finite = new("finite", double.IsFinite);
    public static readonly Bounds Slope = new("from 0° to below 90°", value => value is >= 0 and < 90);

    /// <summary>The rule, if the value breaks it. A missing value breaks none.</summary>
    public string? BrokenBy(double value) => double.IsNaN(value) || Hold(value) ? null : Rule;
}

/// <summary>The plausible values of a fluid property, in SI. A value outside them has lost a power of ten, or is in another unit.</summary>
/// <param name="Water">Limits that hold all water, fresh or salt, with a wide margin.</param>
/// <param name="AnyFluid">Limits for a wing, which may be tested in water, in thin air or in compressed air.</param>
/// <param name="Usual">The usual values for water, as a message gives them.</param>
internal sealed record FluidLimits(Interval Water, Interval AnyFluid, string Usual);

/// <summary>The words that say that a variable is missing, and how to give it.</summary>
internal sealed record MissingValue(string Statement, Message Remedy);

/// <summary>All that is known of a variable.</summary>
internal sealed record VariableInfo(Variable Variable, params FieldInfo[] Forms)
{
    /// <summary>The preferred form comes first. Its name is the variable's name in our output.</summary>
    public FieldInfo[] Forms { get; } = Array.ConvertAll(Forms, form => form with { Variable = Variable });

    public Role Role { get; init; }

    public Sign Sign { get; init; }

    /// <summary>What physics allows.</summary>
    public Bounds Possible { get; init; } = Bounds.AboveZero;

    /// <summary>The size beyond which a value is possible, but far outside any test.</summary>
    public double Greatest { get; init; } = double.PositiveInfinity;

    public FluidLimits? Fluid { get; init; }

    /// <summary>Whether a column of it that cannot be used draws only a warning, since scoring can do without it.</summary>
    public bool IsDispensable { get; init; }

    /// <summary>What to say when it is needed and not given.</summary>
    public MissingValue? Missing { get; init; }
}
