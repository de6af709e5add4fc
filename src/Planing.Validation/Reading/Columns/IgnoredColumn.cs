namespace Planing.Validation.Reading;

/// <summary>A column that is not read.</summary>
/// <param name="Index">Its place in the row, from 0.</param>
/// <param name="Name">Its name in the file.</param>
/// <param name="Unit">Its unit, wherever the file gives it, or empty.</param>
/// <param name="Sample">The numbers in its first cells.</param>
internal sealed record IgnoredColumn(int Index, string Name, string Unit, double[] Sample)
{
    /// <summary>Whether the user has said to leave it out.</summary>
    public bool IsUnwanted { get; init; }

    /// <summary>Whether it was read at first, and then left out for a reason.</summary>
    public bool WasRead { get; init; }

    /// <summary>What its name says that it is, if that is known.</summary>
    public Field? Field => ColumnNames.Resolve(Name, "", null).Field is { } known && !known.Info().IsForTrials ? known : null;

    public bool IsMostlyNegative => Sample.Count(value => value < 0) > Sample.Count(value => value > 0);

    public bool Varies => Sample.Distinct().Count() > 1;

    public Message Option(string ours) => Renames.Option(Name, Index, ours);
}
