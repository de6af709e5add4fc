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

    /// <summary>Whether naval architects also use its name for something else, and the user has not said which is meant.</summary>
    public bool HasTwoMeanings { get; init; }

    /// <summary>Whether only its cells give its unit.</summary>
    public bool UnitIsInCells { get; init; }

    /// <summary>What its numbers are multiplied by besides their unit, as its name or its mapping says.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>Whether it is read only because no column with a usual name gives its variable; see <see cref="FallbackNames"/>.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Whether the table is of both kinds of test, and only the free-running kind needs this column.</summary>
    public bool IsOnlyForFreeRunning { get; init; }

    /// <summary>Whether an unreadable cell may drop just this column, instead of stopping the whole table.</summary>
    public bool IsOptional => IsOnlyForFreeRunning || IsFallback;

    /// <summary>For a value that is stated outside the file's columns, such as "Beam = 0.3 m", the line that first states it.</summary>
    public int? StatedOn { get; init; }

    /// <summary>Whether it can be the weight of a free-running hull.</summary>
    public bool IsWeight => Variable == Variable.Weight || Field == Field.LoadCoefficient || (Field == Field.Lift && !IsNamedLift);

    /// <summary>The name in our vocabulary that would read the column in the same way.</summary>
    public string OurName => Field == Field.Lift && IsWeight ? "weight" : Field.Info().Name;

    /// <summary>The option that maps this column to one of our names.</summary>
    public Message Option(string ours) => Renames.Option(Name, Index, ours);

    /// <summary>Like <see cref="Option"/>, but the mapping keeps the column's sign and factor.</summary>
    public Message OptionAs(string ours) => Option(new Mapping(ours, Factor).ToString());

    public Place PlaceIn(string file, int? line = null) => new(file, line, Index + 1, Name);
}
