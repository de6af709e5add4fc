using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Tells the power of one engine from that of the whole boat. The names that are read are in <see cref="Variables"/>.</summary>
internal static partial class PowerNames
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly string[] Nouns = ["power", "horsepower", "leistung", "kw", "hp", "bhp", "shp"];

    // Effective power is a resistance by another name, and a rated power was not measured.
    private static readonly string[] OtherPowers = ["effective", "ehp", "pe", "towing", "rated", "installed"];

    /// <summary>Whether a column, read or not, holds the power of one or more engines.</summary>
    public static bool IsEnginePower(string name, string unit)
    {
        var words = WordsOf($"{name} {unit}");
        return words.Exists(Nouns.Contains) && !words.Exists(OtherPowers.Contains);
    }

    public static bool SaysPerEngine(string text) => IsEnginePower(text, "") && OneEngine().IsMatch(string.Join(' ', WordsOf(text)));

    /// <summary>Whether neither its name nor the user has said that the column is the total.</summary>
    public static bool MayBePerEngine(Column power) => !power.IsMapped && !Total().IsMatch(power.Name);

    public static bool CountsEngines(string name) => ColumnNames.Key(name) is "engines" or "numberofengines" or "noofengines" or "enginecount" or "motors";

    /// <summary>The unit of power that the text names, or else kW.</summary>
    public static string UnitIn(string text) =>
        Letters().Matches(text).Select(word => word.Value).LastOrDefault(word => Units.Factor(word, Dimension.Power) is not null) ?? "kW";

    public static Message AskIfTotal(Column power) =>
        $"{Words.Quote(power.Name)} is read as the power of all engines together. If it is for one engine, multiply it, as in "
        + $"{power.Option($"2*{power.OurName}")}; if it is the total, confirm that with {power.Option($"1*{power.OurName}")}";

    /// <summary>The capital in kW starts no new word.</summary>
    private static List<string> WordsOf(string text) => NameWords.Of(text.Replace("kW", "kw", StringComparison.Ordinal));

    /// <summary>In a title or a comment.</summary>
    [GeneratedRegex(@"\b((per|each)[\s-]+(engine|motor|shaft|side)|each|twins?|triples?|quad|two (\w+ )?(engines|motors|outboards))\b|\b[2-6]\s*[x×]\s*\w", AnyCase)]
    public static partial Regex SeveralEngines();

    [GeneratedRegex(@"\b(per|each|ea|port|stbd|starboard|sb|single|one|[1-6])\b|\b(power|kw|hp|bhp|shp) (engine|eng|motor|shaft|side)\b")]
    private static partial Regex OneEngine();

    [GeneratedRegex("total|combined", AnyCase)]
    private static partial Regex Total();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Letters();
}
