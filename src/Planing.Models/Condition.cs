namespace Planing.Models;

/// <summary>What the surface runs in.</summary>
public enum Flow
{
    /// <summary>On the water surface, wetted below only.</summary>
    Planing,

    /// <summary>In an unbounded fluid.</summary>
    Airfoil,

    /// <summary>Fully wetted, under a free surface.</summary>
    Submerged,
}

/// <summary>One steady running condition. Lengths are in beams.</summary>
public readonly record struct Condition
{
    /// <summary>A planing condition.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The trim or the length is impossible.</exception>
    public Condition(Angle trim, double lengthBeam, Section section) => (Trim, LengthBeam, Section) = (trim, lengthBeam, section);

    /// <summary>Trim τ, or angle of attack, bow up: above 0° and below 90°.</summary>
    public Angle Trim
    {
        get;
        init =>
            field = value.Degrees is > 0 and < 90
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Trim), "Trim lies above 0° and below 90°.");
    }

    /// <summary>Mean wetted length over beam, λ &gt; 0. On a triangular plate, overall length over the beam of its base.</summary>
    public double LengthBeam
    {
        get;
        init =>
            field =
                value > 0 && double.IsFinite(value)
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(LengthBeam), "Length is positive and finite.");
    }

    /// <summary>The shape of the surface.</summary>
    public Section Section { get; init => field = value ?? throw new ArgumentNullException(nameof(Section)); }

    /// <summary>Planing by default.</summary>
    public Flow Flow { get; init; }

    /// <summary>CV = V/√(gb) &gt; 0. Models that include gravity give no number without it.</summary>
    public double? SpeedCoefficient { get; init; }

    /// <summary>Measured wetted chine length over beam. Unless both it and <see cref="KeelLength"/> are given, both are estimated.</summary>
    public double? ChineLength { get; init; }

    /// <summary>Measured wetted keel length over beam.</summary>
    public double? KeelLength { get; init; }

    /// <summary>Skin-friction coefficient, as from <see cref="Schoenherr.Friction"/>. No model gives drag without it.</summary>
    public double? SkinFriction { get; init; }

    /// <summary>Depth of a submerged leading edge in chords, ≥ 0; with dihedral, at the tip.</summary>
    public double? Depth { get; init; }

    /// <summary>Dihedral of a submerged surface, tips up.</summary>
    public Angle Dihedral { get; init; }

    /// <summary>A = 1/λ.</summary>
    public double AspectRatio => 1 / LengthBeam;

    /// <summary>Wetted area over beam squared: the factor from a coefficient on area to one on beam.</summary>
    public double AreaOverBeamSquared => Section.Planform == Planform.Triangular ? LengthBeam / 2 : LengthBeam;

    /// <summary>The airfoils and refits that some models need. It is null unless a job has supplied it.</summary>
    internal IModelData? Data { get; init; }

    /// <summary>Planing on a rectangular plate or straight V, with nothing added at the chines.</summary>
    internal bool IsPlainPlaning =>
        Flow == Flow.Planing
        && Section is { Planform: Planform.Rectangular, IsCambered: false, Chine: ChineShape.Sharp or ChineShape.Rounded };

    internal bool IsFlatPlaning => IsPlainPlaning && Section.Deadrise.Degrees == 0;

    internal bool IsFlatWing(Flow flow) => Flow == flow && IsRectangularFoil && !Section.IsCambered;

    internal bool IsRectangularFoil => Flow != Flow.Planing && Section is { Planform: Planform.Rectangular, Deadrise.Degrees: 0 };
}
