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
}

internal static class Quantities
{
    public static readonly Quantity[] All = [Quantity.Lift, Quantity.CenterOfPressure, Quantity.Drag];

    public static string Column(this Quantity quantity) =>
        quantity switch
        {
            Quantity.Lift => "cl_area",
            Quantity.CenterOfPressure => "lcp_lm",
            _ => "cd_area",
        };

    public static string Title(this Quantity quantity) =>
        quantity switch
        {
            Quantity.Lift => "Lift",
            Quantity.CenterOfPressure => "Center of pressure",
            _ => "Drag",
        };

    public static double? Of(this in Prediction prediction, Quantity quantity) =>
        quantity switch
        {
            Quantity.Lift => prediction.Lift,
            Quantity.CenterOfPressure => prediction.CenterOfPressure,
            _ => prediction.Drag,
        };
}
