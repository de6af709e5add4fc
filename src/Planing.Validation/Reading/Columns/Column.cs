namespace Planing.Validation.Reading;

/// <summary>A column that is read.</summary>
/// <param name="Index">Its place in the row, from 0.</param>
/// <param name="Name">Its name in the file.</param>
/// <param name="Field">What it holds.</param>
/// <param name="Unit">Its unit, as written.</param>
/// <param name="Scale">The factor to SI, times <see cref="Factor"/>; NaN if it lacks a unit.</param>
internal sealed record Column(int Index, string Name, Field Field, string Unit, double Scale)
{
    public Variable Variable => Field.Info().Variable;

    /// <inheritdoc cref="ColumnMeaning.IsNamedLift"/>
    public bool IsNamedLift { get; init; }

    /// <summary>Whether the user said what it holds.</summary>
    public bool IsMapped { get; init; }

    /// <summary>Whether its name also has another meaning in the field, and the user has not said which is meant.</summary>
    public bool HasTwoMeanings { get; init; }

    /// <summary>Whether only its cells give its unit.</summary>
    public bool UnitIsInCells { get; init; }

    /// <summary>What its numbers are multiplied by besides their unit, as its name or its mapping says.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>Whether it is read only for want of a plainer column; see <see cref="ReserveNames"/>.</summary>
    public bool IsReserve { get; init; }

    /// <summary>Whether the table still stands as a fixed-trim test without it.</summary>
    public bool IsSpare { get; init; }

    /// <summary>Whether a cell that cannot be read may cost only this column.</summary>
    public bool IsOptional => IsSpare || IsReserve;

    /// <summary>The line that gives its first value, if it is a particular from outside the file's columns.</summary>
    public int? StatedOn { get; init; }

    /// <summary>Whether it can be the weight of a free-running hull.</summary>
    public bool IsWeight => Variable == Variable.Weight || Field == Field.LoadCoefficient || (Field == Field.Lift && !IsNamedLift);

    /// <summary>Our name, by which it would be read as it is now.</summary>
    public string OurName => Field == Field.Lift && IsWeight ? "weight" : Field.Info().Name;

    /// <summary>The option that reads it as something else.</summary>
    public Message Option(string ours) => Renames.Option(Name, Index, ours);

    /// <summary>The same, keeping its sign and factor.</summary>
    public Message OptionAs(string ours) => Option(new Mapping(ours, Factor).ToString());

    public Place PlaceIn(string file, int? line = null) => new(file, line, Index + 1, Name);
}
