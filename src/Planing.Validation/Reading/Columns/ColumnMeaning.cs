namespace Planing.Validation.Reading;

/// <summary>Words about a name, whose remedy can be given only once its column is known.</summary>
/// <param name="mapTo">Gives the setting that maps the column to one of our names.</param>
internal delegate Message ColumnMessage(Func<string, Message> mapTo);

/// <summary>How a name was understood: as a field, as a problem, or (neither) not at all.</summary>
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

    /// <summary>Above zero for one of the <see cref="ReserveNames"/>. It gives way to a column of its variable that has less.</summary>
    public int Reserve { get; init; }

    /// <summary>What is assumed in reading it so.</summary>
    public ColumnMessage? Doubt { get; init; }
}
