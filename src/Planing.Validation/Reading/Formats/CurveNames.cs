using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Finds the value of the series in the name of a digitized curve.</summary>
internal static partial class CurveNames
{
    /// <summary>The one number that a name gives: alone, or after the series' own name. A fraction is one number.</summary>
    public static double Value(Source source, int line, string name, Column series, ICollection<Message> warnings)
    {
        var ours = series.Field.Info();
        var numbers = NumberInName().Matches(name).Where(match => !Counter().IsMatch(match.Groups["key"].Value)).ToList();
        var named = numbers.FindAll(match => Meaning(match) == series.Field);
        if ((named.Count > 0 ? named : numbers) is not [var only] || (Meaning(only) ?? series.Field) != series.Field || only.Groups["more"].Success)
        {
            throw source.Error(line, $"the curve name {Words.Quote(name)} does not give one value of {ours.Name}. Rename it, as in '{ours.Name} = 8'.");
        }

        var value = Number(only.Groups["value"]) / Number(only.Groups["over"]);
        var unit = only.Groups["unit"].Value;
        if (Units.HasDimension(unit))
        {
            var factor =
                Units.Factor(unit, ours.Dimension)
                ?? throw source.Error(
                    line,
                    $"the curve name {Words.Quote(name)} is in a unit that {ours.Name} does not take. Rename it, or give another {Setting.Series}."
                );
            return value * (factor / series.Scale);
        }

        if (only.Groups["key"].Success && Meaning(only) is null)
        {
            warnings.Add(
                $"the curve {Words.Quote(name)} is taken to have {ours.Name} {value.Digits()}; "
                    + $"if the number only counts the curves, rename the curve, as in '{ours.Name} = 8'"
            );
        }

        return value;
    }

    private static Field? Meaning(Match match) => ColumnNames.Resolve(match.Groups["key"].Value, "", null).Field;

    private static double Number(Group digits) => NumberText.TryParse(digits.Value, out var number) ? number.Value : 1;

    [GeneratedRegex(
        @"(?<key>[\p{L}_/#]{1,40}\.?)?[ =:#]{0,4}(?<value>((?<![\p{L}0-9])-)?([0-9]+([.,][0-9]+)?|\.[0-9]+)(E0)?)(/(?<over>[0-9]+))?(?<more>[:_ /-][0-9])?(?= ?(?<unit>[\p{L}°/]*))"
    )]
    private static partial Regex NumberInName();

    // After one of these words, a number only counts the curves.
    [GeneratedRegex(
        @"^(#|(curve|dataset|data|set|series|run|test|case|model|config|line|plot|fig|figure|table|page|exp|trial|no|nr|lauf|versuch|kurve|essai)[_#.]?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Counter();
}
