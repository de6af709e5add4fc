using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Tells the power of one engine from that of the whole boat. The names that are read are in <see cref="Variables"/>.</summary>
internal static partial class PowerNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly string[] Nouns = ["power", "horsepower", "leistung", "kw", "bkw", "hp", "bhp", "shp"];

    // Effective power is a resistance by another name, and a rated power was not measured.
    private static readonly string[] OtherPowers = ["effective", "ehp", "pe", "towing", "rated", "installed"];

    /// <summary>Whether a column, read or not, holds the power of one or more engines.</summary>
    public static bool IsEnginePower(string name, string unit)
    {
        var words = WordsOf($"{name} {unit}");
        return words.Exists(Nouns.Contains) && !words.Exists(OtherPowers.Contains);
    }

    public static bool SaysPerEngine(string text) => IsEnginePower(text, "") && OneEngine().IsMatch(string.Join(' ', WordsOf(text)));

    /// <summary>A warning if the power that was read may be that of one engine, because something else in the file speaks of several.</summary>
    /// <param name="table">The table as it was read.</param>
    /// <param name="rows">Every line of its file, titles, remarks and footers included.</param>
    public static IEnumerable<Message> Warnings(Table table, IEnumerable<RawRow> rows)
    {
        if (table.Find(Field.Power)?.Column is not { IsMapped: false } power || Total().IsMatch(power.Name))
        {
            yield break;
        }

        bool IsSecondPower(IgnoredColumn column) => IsEnginePower(column.Name, column.Unit) && UnitIn($"{column.Name} {column.Unit}") == UnitIn(power.Unit);
        bool CountsEngines(IgnoredColumn column) => EngineCount().IsMatch(column.Name) && column.Sample.Any(count => count > 1);

        if (table.Ignored.FirstOrDefault(column => IsSecondPower(column) || CountsEngines(column)) is { } other)
        {
            yield return $"column {Words.Quote(other.Name)} suggests several engines, but {AskIfTotal(power)}";
        }
        else if (rows.FirstOrDefault(row => SeveralEngines().IsMatch(string.Join(' ', row.Cells))) is { } line)
        {
            yield return $"line {line.Line} speaks of several engines, but {AskIfTotal(power)}";
        }
    }

    /// <summary>The unit of power that the text names, or else kW.</summary>
    public static string UnitIn(string text) =>
        Letters().Matches(text).Select(word => word.Value).LastOrDefault(word => Units.Factor(word, Dimension.Power) is not null) ?? "kW";

    public static Message AskIfTotal(Column power) =>
        $"{Words.Quote(power.Name)} is read as the power of all engines together. If it is for one engine, multiply it, as in "
        + $"{power.Option($"2*{power.OurName}")}; if it is the total, confirm that with {power.Option($"1*{power.OurName}")}";

    /// <summary>The capital in kW starts no new word.</summary>
    private static List<string> WordsOf(string text) => NameWords.Of(text.Replace("kW", "kw", StringComparison.Ordinal));

    [GeneratedRegex(@"\b((per|each)[\s-]+(engine|motor|shaft|side)|each|twins?|triples?|quad|two (\w+ )?(engines|motors|outboards))\b|\b[2-6]\s*[x×]\s*\w|\b(engines|motors)\W+[2-6]\b|\b[2-6] (engines|motors)\b", AnyCase)]
    private static partial Regex SeveralEngines();

    [GeneratedRegex(@"\b(engines|motors|engine count)\b", AnyCase)]
    private static partial Regex EngineCount();

    [GeneratedRegex(@"\b(per|each|ea|port|stbd|starboard|sb|left|right|single|one|[1-6])\b|\b(power|kw|hp|bhp|shp) (engine|eng|motor|shaft|side)\b")]
    private static partial Regex OneEngine();

    [GeneratedRegex("total|combined", AnyCase)]
    private static partial Regex Total();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Letters();
}
