using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation;

/// <summary>Checks a value that a user types against the same limits as datasets and jobs use.</summary>
public static class Plausible
{
    /// <summary>Reads a number with its unit, and gives it in SI, or an angle in degrees. A density or viscosity must be that of water.</summary>
    /// <param name="quantity">A key of dataset.json that holds one value, such as "viscosity", "allowance" or "trim_deg".</param>
    /// <param name="text">As in "1.19e-6 m2/s".</param>
    /// <param name="name">What an error calls the value; by default the quantity.</param>
    /// <exception cref="InputException">It cannot be read, or is outside the limits.</exception>
    /// <exception cref="ArgumentException">There is no such quantity.</exception>
    public static double Read(string quantity, string text, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        ArgumentNullException.ThrowIfNull(text);
        var form =
            Array.Find(Fields.Constants, form => form.Name == quantity)
            ?? throw new ArgumentException($"Choose from: {Words.List(Fields.Constants.Select(form => form.Name))}.", nameof(quantity));
        var value = Units.Parse(text, form.Dimension, name ?? quantity);
        return Physics.Objection(form.Variable, value) is { } objection
            ? throw new InputException($"{name ?? quantity} cannot be {Words.Quote(text)}: {objection}.")
            : value;
    }
}
