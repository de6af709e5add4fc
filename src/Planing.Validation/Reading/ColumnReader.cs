namespace Planing.Validation.Reading;

/// <summary>What a cell turned out to be.</summary>
internal enum CellKind
{
    Number,
    Ditto,
    Blank,
    Missing,
    FormulaError,
    Unreadable,
}

/// <summary>Gathers the cells of one column as numbers in that column's unit.</summary>
internal sealed class ColumnReader(Column column, DecimalMarks marks)
{
    private readonly List<double> _values = [];
    private readonly List<sbyte> _decimals = [];
    private readonly Dictionary<string, double?> _factors = [];
    private int? _firstLineWithoutUnit;

    public Column Column => column;

    public int Count => _values.Count;

    /// <summary>A warning if the column's unit stands only in its cells, and some of those cells lack it.</summary>
    public Message? Warning =>
        _firstLineWithoutUnit is { } line
            ? (Message)(
                $"some cells of {Words.Quote(column.Name)} have no unit, as on line {line}, and are read in {column.Unit} like the other cells; "
                + $"put the unit in the header"
            )
            : null;

    /// <summary>Whether a bare number is clear enough, as it is for an angle in degrees or a pure number.</summary>
    private bool NeedsNoUnit => !column.Field.Info().NeedsUnit && Math.Abs(column.Scale) == 1;

    public (double Value, int Decimals) this[int index] => (_values[index], _decimals[index]);

    public CellKind Add(string text, int line)
    {
        if (Parse(text, out var number) is { } factor)
        {
            if (column.UnitIsInCells && !NeedsNoUnit && NumberText.IsNumber(text))
            {
                _firstLineWithoutUnit ??= line;
            }

            marks.Observe(number, text, line, column);
            Add(InOwnUnit(number, factor));
            return CellKind.Number;
        }

        if (NumberText.IsDitto(text) && Count > 0)
        {
            Add(this[Count - 1]);
            return CellKind.Ditto;
        }

        AddMissing();
        return text switch
        {
            "" => CellKind.Blank,
            _ when NumberText.IsMissing(text) => CellKind.Missing,
            _ when RawRow.IsFormulaError(text) => CellKind.FormulaError,
            _ => CellKind.Unreadable,
        };
    }

    /// <summary>A cell's number, without adding it.</summary>
    public (double Value, int Decimals)? Read(string text) => Parse(text, out var number) is { } factor ? InOwnUnit(number, factor) : null;

    public void AddMissing() => Add((double.NaN, 0));

    /// <summary>Gives a row the cell of the row above it.</summary>
    public void FillDown(int index) => (_values[index], _decimals[index]) = (_values[index - 1], _decimals[index - 1]);

    public ColumnData ToData() => new(column, [.. _values], [.. _decimals]);

    private void Add((double Value, int Decimals) cell)
    {
        _values.Add(cell.Value);
        _decimals.Add((sbyte)cell.Decimals);
    }

    /// <summary>The factor from the cell's unit to the column's. Null if the cell holds no number, or its unit does not fit the column.</summary>
    private double? Parse(string text, out NumberText number)
    {
        if (NumberText.TryParse(text, out number))
        {
            return 1;
        }

        return NumberText.TryParseWithUnit(text, out number, out var unit) ? Factor(unit) : null;
    }

    private (double Value, int Decimals) InOwnUnit(NumberText number, double factor)
    {
        var (value, decimals) = marks.Read(number);
        return factor == 1 ? (value, decimals) : ((value * factor).Rounded(15), decimals - (int)Math.Round(Math.Log10(factor)));
    }

    private double? Factor(string unit)
    {
        if (!_factors.TryGetValue(unit, out var factor))
        {
            var ratio = ToSi(unit) / (column.Scale / column.Factor);
            _factors[unit] = factor = ratio > 0 ? ratio : null;
        }

        return factor;
    }

    private double? ToSi(string unit)
    {
        var dimension = column.Field.Info().Dimension;
        if (column.Field == Field.Tab)
        {
            return 1;
        }

        if (unit != "%")
        {
            return Units.Factor(unit, dimension);
        }

        if (column.Field is Field.LcgPercentFromBow or Field.LcgPercentFromTransom or Field.LcgPercentFromMidship)
        {
            return 1;
        }

        return dimension == Dimension.None ? 0.01 : null;
    }
}
