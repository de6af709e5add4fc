using System.Runtime.CompilerServices;

namespace Planing.Models;

/// <summary>The edge at which the flow leaves the bottom.</summary>
public enum ChineShape
{
    /// <summary>A sharp edge.</summary>
    Sharp,

    /// <summary>A slightly rounded edge.</summary>
    Rounded,

    /// <summary>Horizontal chine flare.</summary>
    Flared,

    /// <summary>Vertical chine strips.</summary>
    Strips,

    /// <summary>Any other shape.</summary>
    Other,
}

/// <summary>The outline of the surface seen from above.</summary>
public enum Planform
{
    /// <summary>Constant beam.</summary>
    Rectangular,

    /// <summary>A triangle that planes base forward.</summary>
    Triangular,
}

/// <summary>The shape of a prismatic planing surface.</summary>
public sealed record Section
{
    internal const double SharpCrossflow = 4.0 / 3;
    internal const double FlaredCrossflow = 1.60;

    /// <summary>A flat rectangular plate with sharp chines.</summary>
    public static Section Flat { get; } = new();

    /// <summary>Effective dead rise: the slope of the line from keel to chine, from 0° (flat) to less than 90°.</summary>
    public Angle Deadrise
    {
        get;
        init
        {
            field = value.Degrees is >= 0 and < 90
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Deadrise), "Dead rise lies from 0° to below 90°.");
            (SinDeadrise, CosDeadrise) = SinCos(value.Radians);
            TanDeadrise = SinDeadrise / CosDeadrise;
        }
    }

    /// <summary>Dead rise of the V inboard of a chine flare, if it differs from <see cref="Deadrise"/>.</summary>
    public Angle? BasicDeadrise { get; init; }

    /// <summary>The shape of the chines; sharp by default.</summary>
    public ChineShape Chine { get; init; }

    /// <summary>The plan form; rectangular by default.</summary>
    public Planform Planform { get; init; }

    /// <summary>The section's own crossflow drag coefficient. Without one, Shuford's published value is used where he gives one.</summary>
    public double? Crossflow { get; init; }

    /// <summary>
    /// The angle of attack at which a cambered foil section gives no lift: from −30° to 0°, the default. Only the theory of
    /// submerged foils gives a number where it is not 0°.
    /// </summary>
    public Angle ZeroLiftAngle
    {
        get;
        init =>
            field = value.Degrees is >= -30 and <= 0
                ? value
                : throw new ArgumentOutOfRangeException(nameof(ZeroLiftAngle), "The zero-lift angle lies from −30° to 0°.");
    }

    /// <summary>The sine, cosine and tangent are stored, since one section serves many conditions.</summary>
    internal double SinDeadrise { get; private init; }

    internal double CosDeadrise { get; private init; } = 1;

    internal double TanDeadrise { get; private init; }

    /// <summary>The theories of flat and V bottoms give no number for a cambered section.</summary>
    internal bool IsCambered
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ZeroLiftAngle.Degrees != 0;
    }

    internal double? KnownCrossflow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (Chine == ChineShape.Sharp)
            {
                return Crossflow ?? SharpCrossflow;
            }

            return Crossflow ?? (IsFlared20 ? FlaredCrossflow : null);
        }
    }

    /// <summary>The flared model of NACA TN 2804: basic dead rise 20°, effective 16°.</summary>
    internal bool IsFlared20 =>
        Chine == ChineShape.Flared && IsAbout(Deadrise, 16) && (BasicDeadrise is not { } basic || IsAbout(basic, 20));

    /// <summary>A rectangular surface with a straight V and sharp chines.</summary>
    public static Section Vee(Angle deadrise) => new() { Deadrise = deadrise };

    /// <summary>Whether the angles agree, allowing for the rounding of one that was given in radians.</summary>
    private static bool IsAbout(Angle angle, double degrees) => Abs(angle.Degrees - degrees) < 0.05;
}
