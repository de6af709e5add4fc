namespace Planing.Models;

/// <summary>Where a boat's resistance goes. Each part is horizontal, and in newtons.</summary>
public readonly record struct DragParts
{
    /// <summary>Of the pressure on the trimmed bottom.</summary>
    public double Pressure { get; internal init; }

    /// <summary>Of friction on the wetted bottom, with the roughness allowance.</summary>
    public double Friction { get; internal init; }

    /// <summary>Of the whisker spray; 0 unless <see cref="Boat.Spray"/> is set.</summary>
    public double Spray { get; internal init; }

    /// <summary>Of the air on <see cref="Boat.Windage"/>.</summary>
    public double Air { get; internal init; }

    /// <summary>Of the trim tabs, with the pressure drag on the weight that they carry.</summary>
    public double Tabs { get; internal init; }

    internal double Total => Pressure + Friction + Spray + Air + Tabs;
}
