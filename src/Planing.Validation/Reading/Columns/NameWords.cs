using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Reads a column's name word by word, for the names that people put together freely.</summary>
internal static partial class NameWords
{
    /// <summary>Words that only say which way is positive.</summary>
    public static readonly string[] Signs = ["positive", "pos", "plus", "negative", "neg", "ve", "is", "when"];

    /// <summary>As <see cref="ColumnNames.Key"/> spells them: "ΔTrim_deg" gives delta, trim and deg.</summary>
    public static List<string> Of(string name) => [.. Word().Matches(name).Select(word => ColumnNames.Key(word.Value))];

    /// <summary>1 if the name has our positive direction, as "+ fwd" and "aft negative" do; −1 if the opposite; null if it is unclear.</summary>
    /// <param name="name">With its unit and remarks.</param>
    /// <param name="ours">Finds our positive direction among words with single spaces.</param>
    /// <param name="opposite">Finds the other.</param>
    public static int? Direction(string name, Regex ours, Regex opposite)
    {
        HashSet<int> said = [];
        foreach (var clause in name.Split([',', ';', '/', '(', ')', '[', ']'], StringSplitOptions.TrimEntries))
        {
            var words = string.Join(' ', Of(clause));
            var sign = Negative().IsMatch(clause) && !Positive().IsMatch(clause) ? -1 : 1;
            if (ours.IsMatch(words))
            {
                said.Add(sign);
            }

            if (opposite.IsMatch(words))
            {
                said.Add(-sign);
            }
        }

        return said.Count == 1 ? said.Single() : null;
    }

    // A Greek letter is a word of its own, and a capital after a small letter starts one.
    [GeneratedRegex(@"[\p{IsGreek}∆∇]|[\p{Lu}-[\p{IsGreek}]]+[\p{Ll}-[\p{IsGreek}]]*|[\p{L}-[\p{IsGreek}]]+?(?=\p{Lu}|\P{L}|\p{IsGreek}|$)|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\+|(?<!\p{L})(pos|plus)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Positive();

    // A dash between words is a hyphen.
    [GeneratedRegex(@"^[-−–]|[-−–]$|[-−–]ve\b|(?<!\p{L})neg", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Negative();
}
