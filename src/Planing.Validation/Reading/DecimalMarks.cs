namespace Planing.Validation.Reading;

/// <summary>Keeps track of a file's decimal marks, to settle whether 1,262 is a little over one or over a thousand.</summary>
internal sealed class DecimalMarks(DecimalMark? declared)
{
    private bool _surePoint,
        _sureComma,
        _wholeHundreds;
    private string? _doubtfulPoint,
        _doubtfulComma;

    public bool AreMixed => _surePoint && _sureComma;

    /// <summary>The first cell that the rest of the file does not settle, with the remedy. Beside 950 and no sure decimals, 1.100 is in doubt too.</summary>
    public string? Ambiguity =>
        (_surePoint || !_sureComma ? _doubtfulComma : null) ?? (_sureComma || (_wholeHundreds && !_surePoint) ? _doubtfulPoint : null);

    public (double Value, int Decimals) Read(NumberText number, string text, int line, Column column)
    {
        if (!number.MayBeThousands)
        {
            _surePoint |= number.Mark == '.';
            _sureComma |= number.Mark == ',';
            _wholeHundreds |= number is { Mark: '\0', Value: >= 100 };
        }
        else if (declared is { } mark)
        {
            return (mark == DecimalMark.Comma) == (number.Mark == ',')
                ? (number.Value, number.Decimals)
                : (Math.Round(number.Value * 1000), 0);
        }
        else
        {
            ref var doubt = ref number.Mark == ',' ? ref _doubtfulComma : ref _doubtfulPoint;
            doubt ??=
                $"line {line}, column {column.Index + 1} ({Words.Quote(column.Name)}): the mark in {Words.Quote(text)} may set off decimals or thousands. "
                + "Say which mark is the decimal one with --decimal point or --decimal comma.";
        }

        return (number.Value, number.Decimals);
    }
}
