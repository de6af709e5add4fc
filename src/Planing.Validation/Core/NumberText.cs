using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Planing.Validation.Core;

/// <summary>A number as it was written.</summary>
/// <param name="Value">Its value, a lone comma or point being taken as the decimal mark.</param>
/// <param name="Decimals">The place of its last digit, which bounds its rounding error.</param>
/// <param name="Mark">Its decimal mark, or NUL.</param>
/// <param name="MayBeThousands">Whether, like 1,262, it also reads as a whole number with a thousands separator.</param>
internal readonly partial record struct NumberText(double Value, int Decimals, char Mark, bool MayBeThousands)
{
    private static readonly SearchValues<char> Dashes = SearchValues.Create("-–—−‒_.… ");

    public static bool IsNumber(string text) => TryParse(text, out _);

    /// <summary>A number, with or without a unit.</summary>
    public static bool IsQuantity(string text) => IsNumber(text) || TryParseWithUnit(text, out _, out _);

    public static bool IsDash(string text) => !text.AsSpan().ContainsAnyExcept(Dashes);

    public static bool IsMissing(string text) =>
        IsDash(text) || text.ToLowerInvariant() is "nan" or "-nan" or "na" or "n/a" or "n.a." or "#n/a" or "null" or "none" or "<na>";

    public static bool IsWord(string text) => text != "" && char.IsLetter(text[0]) && !IsMissing(text);

    public static bool IsDitto(string text) =>
        text.Trim('-', '.', ' ').ToLowerInvariant() is "\"" or "''" or "〃" or "”" or "“" or "„" or "″" or ",," or "do" or "ditto";

    public static bool TryParse(string text, out NumberText number)
    {
        number = default;
        if (text.Length == 0 || char.IsLetter(text[0]))
        {
            return false;
        }

        return TryParsePlain(text, '.', out number) || (text.Any(char.IsDigit) && TryParseTypeset(Narrow(text), out number));
    }

    /// <summary>A number followed by a unit or a percent sign, as in 18.1 m/s.</summary>
    public static bool TryParseWithUnit(string text, out NumberText number, out string unit)
    {
        (number, unit) = (default, "");
        if (text.Length == 0 || char.IsLetter(text[0]) || WithUnit().Match(text) is not { Success: true } match)
        {
            return false;
        }

        unit = match.Groups["unit"].Value;
        var isSetApart = Units.IsAlsoASymbol(unit) && text.Contains(' ');
        return (unit == "%" || Units.HasDimension(unit) || isSetApart) && TryParse(match.Groups["number"].Value, out number);
    }

    /// <summary>Writes a number as a cell that cannot be misread: with an exponent, 1.262 cannot be taken for a thousand and more.</summary>
    public static string Unambiguous(double value)
    {
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        return text.Contains('.') && !text.Contains('E') ? text + "E0" : text;
    }

    /// <summary>Full-width forms, as East Asian keyboards type them, in ASCII.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange('！', '～')
            ? string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter))
            : text;

    private static bool TryParseTypeset(string text, out NumberText number)
    {
        text = text.Replace('−', '-').Replace('–', '-').Replace('·', '.');
        text = text.AsSpan().ContainsAny('D', 'd') ? FortranExponent().Replace(text, "E") : text;
        if (Grouped().Match(text) is { Success: true } grouped)
        {
            var mark = grouped.Groups["mark"].Value;
            var plain = text.Replace(grouped.Groups["group"].Value, "", StringComparison.Ordinal).Replace(',', '.');
            var parsed = TryParsePlain(plain, mark == "" ? '\0' : mark[0], out number);
            number = number with { MayBeThousands = false };
            return parsed;
        }

        return TryParsePlain(text.Replace(',', '.'), text.Contains(',') ? ',' : '.', out number);
    }

    private static bool TryParsePlain(string text, char mark, out NumberText number)
    {
        number = default;
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value))
        {
            return false;
        }

        var digits = text.AsSpan().Trim().TrimStart("+-");
        var (e, point) = (digits.IndexOfAny('e', 'E'), digits.IndexOf('.'));
        var exponent = e >= 0 && short.TryParse(digits[(e + 1)..], CultureInfo.InvariantCulture, out var power) ? power : 0;
        var decimals = point < 0 ? 0 : (e < 0 ? digits.Length : e) - point - 1;
        var mayBeThousands = e < 0 && decimals == 3 && point is >= 1 and <= 3 && digits[0] != '0';
        number = new(value, Math.Clamp(decimals - exponent, -100, 100), point < 0 ? '\0' : mark, mayBeThousands);
        return true;
    }

    [GeneratedRegex(@"^(?<number>[-+−–]?[0-9.,' \u00A0\u202F]*[0-9]\.?([eE][-+]?[0-9]+)?)\s*(?<unit>[\p{L}°%].{0,20})$")]
    private static partial Regex WithUnit();

    // Fortran writes 1.2D+01.
    [GeneratedRegex(@"(?<=\.[0-9]*)[dD](?=[-+]?[0-9]{1,3}$)")]
    private static partial Regex FortranExponent();

    // Thousands separators that cannot be mistaken: 1,262.5  1.262,5  1 262,5  1'262
    [GeneratedRegex(
        @"^[-+]?[1-9][0-9]{0,2}(((?<group>,)[0-9]{3})+(?<mark>\.)[0-9]+|((?<group>\.)[0-9]{3})+(?<mark>,)[0-9]+|((?<group>[ \u00A0\u202F\u2009'’])[0-9]{3})+((?<mark>[.,])[0-9]+)?)$"
    )]
    private static partial Regex Grouped();
}
