namespace Planing.Validation.Reading;

/// <summary>A message about a column's name. It is completed later, because its remedy must name the column.</summary>
/// <param name="mapTo">Gives the setting that maps the column to one of our names.</param>
internal delegate Message ColumnMessage(Func<string, Message> mapTo);

/// <summary>How a name was understood. With neither a field nor a problem, the name is unknown.</summary>
/// <param name="Field">The field that it names.</param>
/// <param name="Unit">Its unit as written, or empty.</param>
/// <param name="Scale">The factor to SI; NaN if the field needs a unit and has none.</param>
/// <param name="Problem">Why it cannot be read, with the remedy.</param>
internal sealed record ColumnMeaning(Field? Field, string Unit = "", double Scale = 1, ColumnMessage? Problem = null)
{
    public static ColumnMeaning Unknown { get; } = new(Field: null);

    /// <summary>Whether it is named as a lift that was measured, rather than as a load that was set.</summary>
    public bool IsNamedLift { get; init; }

    /// <summary>What the name says that its numbers must be multiplied by: −1 for "bow down", and 2 for "half model".</summary>
    public double Factor { get; init; } = 1;

    /// <summary>Zero for a usual name, and higher for <see cref="FallbackNames"/>. Of two columns for a variable, the lower rank is read.</summary>
    public int FallbackRank { get; init; }

    /// <summary>A warning about what was assumed in order to read the name; null if nothing was.</summary>
    public ColumnMessage? Assumption { get; init; }
}
