namespace Planing.Models;

/// <summary>Trim tabs behind the transom, after Savitsky and Brown (1976).</summary>
public readonly record struct TrimTabs
{
    /// <summary>Tabs at one setting.</summary>
    /// <param name="chord">LF &gt; 0, fore and aft, in meters.</param>
    /// <param name="span">Of all tabs together, &gt; 0, in meters.</param>
    /// <param name="angle">δ, trailing edge down from the line of the bottom, from 0° to 45°.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is impossible.</exception>
    public TrimTabs(double chord, double span, Angle angle)
    {
        if (angle.Degrees is not (>= 0 and <= 45))
        {
            throw new ArgumentOutOfRangeException(nameof(angle), "A tab is turned down by 0° to 45°.");
        }

        (Chord, Span, Angle) = (Boat.Positive(chord, nameof(chord)), Boat.Positive(span, nameof(span)), angle);
    }

    /// <summary>Fore and aft, in meters.</summary>
    public double Chord { get; }

    /// <summary>Of all tabs together, in meters.</summary>
    public double Span { get; }

    /// <summary>Trailing edge down.</summary>
    public Angle Angle { get; }

    /// <summary>σ·LF, in beams: the tabs lengthen the bottom by their area, as in the authors' example.</summary>
    internal double Extension(double beam) => Chord * Span / (beam * beam);

    /// <summary>The lift over ½ρV²b².</summary>
    internal double LiftOnBeam(double beam) => 0.046 * Angle.Degrees * Extension(beam);

    /// <summary>The authors take the pressure drag as W·tan τ on the whole weight, so the part that the tabs carry has it too.</summary>
    internal double DragOverLift(Angle trim) => Tan(trim.Radians) + 0.0052 * (trim.Degrees + Angle.Degrees);

    /// <summary>The range of the authors' tests. The mean wetted length is in meters.</summary>
    internal bool InRange(Angle trim, double wettedLength, double cv) =>
        Angle.Degrees <= 15 && Chord <= wettedLength / 10 && trim.Degrees <= 10 && cv is >= 2 and <= 7;
}
