namespace Planing.Validation.Reading;

/// <summary>Keeps track of a file's decimal marks, to settle whether 1,262 is a little over one or over a thousand.</summary>
internal sealed class DecimalMarks(DecimalMark? declared)
{
    // Beside a whole number this large, such as 950, a cell such as 1.100 may well be a thousand.
    private const double Hundreds = 100;

    private bool _hasDecimalPoint;
    private bool _hasDecimalComma;
    private bool _hasWholeHundreds;
    private Cell? _firstAmbiguousPoint;
    private Cell? _firstAmbiguousComma;

    public sealed record Cell(string Text, int Line, Column Column)
    {
        public Message Problem =>
            $"the mark in {Words.Quote(Text)} may separate decimals or thousands. "
            + $"Say which mark is the decimal one with {Setting.DecimalMark.To(DecimalMark.Point)} or {Setting.DecimalMark.To(DecimalMark.Comma)}";
    }

    public bool AreMixed => _hasDecimalPoint && _hasDecimalComma;

    /// <summary>The first cell such as 1,262 whose meaning the rest of the file does not settle.</summary>
    public Cell? Ambiguity
    {
        get
        {
            var commaIsDecimal = _hasDecimalComma && !_hasDecimalPoint;

            // A point is taken as decimal, unless the file has decimal commas, or has whole hundreds and no sure decimal point.
            var pointMayGroup = _hasDecimalComma || (_hasWholeHundreds && !_hasDecimalPoint);
            var comma = commaIsDecimal ? null : _firstAmbiguousComma;
            return pointMayGroup && _firstAmbiguousPoint is { } point && Outranks(point.Column, comma) ? point : comma;
        }
    }

    /// <summary>Takes note of what a cell shows about the file's marks.</summary>
    public void Observe(NumberText number, string text, int line, Column column)
    {
        if (!number.MayBeThousands)
        {
            _hasDecimalPoint |= number.Mark == '.';
            _hasDecimalComma |= number.Mark == ',';
            _hasWholeHundreds |= number is { Mark: '\0', Value: >= Hundreds };
        }
        else if (declared is null)
        {
            ref var first = ref number.Mark == ',' ? ref _firstAmbiguousComma : ref _firstAmbiguousPoint;
            if (Outranks(column, first))
            {
                first = new(text, line, column);
            }
        }
    }

    /// <summary>Whether a number outside the columns, such as 1,262, is unambiguous, given the marks that the columns use.</summary>
    public bool IsPlain(NumberText number) =>
        !number.MayBeThousands || declared is not null || (number.Mark == ',' ? _hasDecimalComma && !_hasDecimalPoint : !_hasDecimalComma);

    /// <summary>The number, as thousands if its mark is not the declared decimal one.</summary>
    public (double Value, int Decimals) Read(NumberText number)
    {
        var mark = number.Mark == ',' ? DecimalMark.Comma : DecimalMark.Point;
        if (number.MayBeThousands && declared is not null && declared != mark)
        {
            return (Math.Round(number.Value * 1000), 0);
        }

        return (number.Value, number.Decimals);
    }

    /// <summary>An error names the first ambiguous cell, but a cell in a required column comes before one in an optional column.</summary>
    private static bool Outranks(Column column, Cell? first) => first is null || (first.Column.IsOptional && !column.IsOptional);
}
