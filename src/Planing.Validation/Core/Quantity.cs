namespace Planing.Validation;

/// <summary>What is measured and predicted.</summary>
public enum Quantity
{
    /// <summary>The lift coefficient on wetted area, <c>cl_area</c>.</summary>
    Lift,

    /// <summary>The center of pressure over mean wetted length, <c>lcp_lm</c>.</summary>
    CenterOfPressure,

    /// <summary>The drag coefficient on wetted area, <c>cd_area</c>.</summary>
    Drag,

    /// <summary>The trim that a free-running hull finds, <c>trim_deg</c>.</summary>
    Trim,

    /// <summary>Its resistance over its weight, <c>drag_weight</c>.</summary>
    Resistance,

    /// <summary>Its mean wetted length over beam, <c>lm_b</c>.</summary>
    WettedLength,
}

internal static class Quantities
{
    /// <summary>Of fixed-trim rows.</summary>
    public static readonly Quantity[] All = [Quantity.Lift, Quantity.CenterOfPressure, Quantity.Drag];

    public static readonly Quantity[] FreeRunning = [Quantity.Trim, Quantity.Resistance, Quantity.WettedLength];

    public static string Column(this Quantity quantity) =>
        quantity switch
        {
            Quantity.Lift => "cl_area",
            Quantity.CenterOfPressure => "lcp_lm",
            Quantity.Drag => "cd_area",
            Quantity.Trim => "trim_deg",
            Quantity.Resistance => "drag_weight",
            _ => "lm_b",
        };

    public static string Title(this Quantity quantity) =>
        quantity switch
        {
            Quantity.Lift => "Lift",
            Quantity.CenterOfPressure => "Center of pressure",
            Quantity.WettedLength => "Wetted length",
            _ => quantity.ToString(),
        };

    public static double? Of(this in Prediction prediction, Quantity quantity) =>
        quantity switch
        {
            Quantity.Lift => prediction.Lift,
            Quantity.CenterOfPressure => prediction.CenterOfPressure,
            _ => prediction.Drag,
        };
}
