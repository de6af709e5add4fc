using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>A name with a number, outside a table's columns: "Mass (kg), 10.9", or "LCG = 480 mm from the bow".</summary>
/// <param name="Label">The words before the number, and those after it that bear on its meaning.</param>
/// <param name="Number">As written; empty if it is one of several, as in a range.</param>
/// <param name="Unit">What follows the number, or empty.</param>
internal sealed partial record Statement(string Label, string Number, string Unit)
{
    /// <summary>A longer line is prose.</summary>
    private const int LongestLine = 500;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly char[] Padding = ['\t', ',', ';', ':', '=', '|', ' ', '.', '-', '–', '*'];

    /// <summary>Whether words stand beside it that are no part of it.</summary>
    public bool HasRemark { get; private init; }

    /// <summary>A line as it was written, with a tab between cells.</summary>
    public static string TextOf(RawRow row) => string.Join(row.IsCutAtSpaces ? ' ' : '\t', row.Cells.Where(cell => cell != ""));

    /// <summary>One for each number of a line, whether or not its name is known.</summary>
    public static List<Statement> In(RawRow row)
    {
        var text = Caption().Replace(TextOf(row), "");
        List<Statement> statements = [];
        if (text.Length > LongestLine)
        {
            return statements;
        }

        var start = 0;
        foreach (var number in NumberOrBracket().Matches(text).Where(match => match.Groups["number"].Success))
        {
            if (number.Index < start)
            {
                continue;
            }

            var between = text[start..number.Index];
            start = number.Index + number.Length;
            var unit = UnitAt(text, ref start);
            var (lead, label) = SplitOffName(between, unit);
            if (statements.Count == 0)
            {
                statements.Add(new(OfAPart().IsMatch(lead) ? Tidy(between) : label, number.Value, unit) { HasRemark = lead != "" });
                continue;
            }

            statements[^1] = Joiner().IsMatch(between) ? statements[^1] with { Number = "" } : statements[^1].FollowedBy(lead);
            statements.Add(new(label, number.Value, unit));
        }

        if (statements.Count > 0)
        {
            statements[^1] = statements[^1].FollowedBy(Tidy(text[start..]));
        }

        return statements;
    }

    /// <summary>The label without words that add nothing, as in "model beam at the chine".</summary>
    public static string Plain(string label) => label == "m" ? "mass" : Needless().Replace(label, "").Trim();

    private static bool IsName(string label, string unit) =>
        label != "" && ColumnNames.Resolve(Plain(label), unit, LiftBasis.Area) != ColumnMeaning.Unknown;

    private static string Tidy(string words) => string.Join(' ', words.Trim(Padding).Split(['\t', ':', '=', ' '], StringSplitOptions.RemoveEmptyEntries));

    private static string UnitAt(string text, ref int position)
    {
        var match = UnitWord().Match(text, position);
        var unit = match.Groups["unit"].Value.TrimEnd('.');
        if (unit != "%" && !Units.HasDimension(unit))
        {
            return "";
        }

        position += match.Length;
        return unit;
    }

    /// <summary>
    /// Splits the words before a number into leading text and a name. The name is the longest known ending that follows
    /// punctuation or a conjunction. If there is none, all the words serve as both.
    /// </summary>
    private static (string Lead, string Label) SplitOffName(string words, string unit)
    {
        for (var start = 0; start < words.Length; start++)
        {
            if (NameMayFollow().IsMatch(words.AsSpan(0, start)) && IsName(Tidy(words[start..]), unit))
            {
                return (Tidy(words[..start]), Tidy(words[start..]));
            }
        }

        return (Tidy(words), Tidy(words));
    }

    private Statement FollowedBy(string words)
    {
        if (words == "")
        {
            return this;
        }

        // Words such as "from the bow" must stay in the label. If they are not understood, the whole statement is then left unread.
        var whole = $"{Label} {words}";
        var isUnderstood = ColumnNames.Resolve(Plain(whole), Unit, LiftBasis.Area) is { Field: not null, Problem: null };
        return isUnderstood || Qualifier().IsMatch(words) ? this with { Label = whole } : this with { HasRemark = true };
    }

    [GeneratedRegex(@"^((load(ing)? )?(condition|cond\.?|case)|loading|test|series|config(uration)?|block)\s*(no\.?|#)?\s*\w{1,3}\b\s*[:.,\t–-]?(?![0-9])", AnyCase)]
    private static partial Regex Caption();

    [GeneratedRegex(@"(^|[\t,;:=|]| [-–] |\b(with|and)( an?| the)? )$", AnyCase | RegexOptions.RightToLeft)]
    private static partial Regex NameMayFollow();

    // Digits in a bracket or after a letter are part of a unit, as in kg/m3.
    [GeneratedRegex(@"\([^()]*\)(?<!\([-+0-9.,]+ ?\p{L}{1,3}\))|\[[^\[\]]*\]|(?<![\p{L}0-9^_.])(?<!\p{L}\^?-)(?<number>[-+−]?([0-9]+([.,][0-9]+)*|\.[0-9]+)([eE][-+]?[0-9]+)?)")]
    private static partial Regex NumberOrBracket();

    [GeneratedRegex(@"\G[ \t]*[\[(]?(?<unit>%|[^\s,;:=()\[\]]+)[\])]?")]
    private static partial Regex UnitWord();

    [GeneratedRegex(@"^\W*(x|to|and|or)?\W*$", AnyCase)]
    private static partial Regex Joiner();

    [GeneratedRegex(@"\b(ballast|added|extra|max\w*|min\w*|change|post|air|ship|full.scale|prototype)\b", AnyCase)]
    private static partial Regex OfAPart();

    [GeneratedRegex(
        @"\b(from|aft|abaft|behind|forward|fwd|ahead|above|below|bow|mid\w*|amidships?|of|half|side|added|more|less|heavier|lighter|ship|full.scale|prototype)\b",
        AnyCase
    )]
    private static partial Regex Qualifier();

    [GeneratedRegex(
        @"^(model|hull|total|test|all.up|gross|chine|fluid)\s+(?!length)|\s+(at|over|between) (the )?(chines?|transom)\b|\s+(of|is|was|at|now)$|(?<=\b(vcg|kg)\b.*),? ?\(?(above|from) (the )?(keel|base ?line)\)?",
        AnyCase
    )]
    private static partial Regex Needless();
}
