using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>A piece of a line, and where it stands.</summary>
internal readonly record struct Token(string Text, int Start, int End)
{
    public bool Overlaps(Token other) => Start < other.End && End > other.Start;
}

/// <summary>One line of text whose columns are set apart by spaces, and the ways to cut it.</summary>
internal sealed partial class AlignedLine
{
    private readonly int _number;
    private readonly bool _isComment;

    /// <param name="number">From 1.</param>
    /// <param name="line">As it stands in the file.</param>
    public AlignedLine(int number, string line)
    {
        _number = number;
        _isComment = RawRow.Of(0, [line.TrimStart().Split(' ')[0]]).IsComment;
        Text = _isComment ? line.TrimStart().TrimStart('#', '%', '/').PadLeft(line.Length) : line;

        // Fluent puts its list of names in parentheses.
        if (Text.TrimEnd() is ['(', '"', .. var names, '"', ')'])
        {
            Text = $" \"{names}\"";
        }

        Words = Cut(Word());
    }

    /// <summary>Without its comment mark, but with everything in its place.</summary>
    public string Text { get; }

    /// <summary>Cut at every space, but for quoted names and bracketed units.</summary>
    public Token[] Words { get; }

    /// <summary>Cut at gaps of several spaces.</summary>
    public Token[] Phrases => Cut(Phrase());

    /// <summary>The line's cells. If it has more words than there are columns, wide gaps may separate cells that hold single spaces.</summary>
    public Token[] Cells(int width)
    {
        static bool IsOneCell(Token phrase) => NumberText.IsQuantity(phrase.Text) || !NumberText.IsNumber(phrase.Text.Split(' ')[0]);

        if (Words.Length <= width)
        {
            return Words;
        }

        var phrases = Phrases;
        return phrases.Length > 2 && phrases.Length <= width && Array.TrueForAll(phrases, IsOneCell) ? phrases : Words;
    }

    /// <summary>Cuts a header by the dashes that underline it: the words over one stretch of dashes form one name. Empty if that fails.</summary>
    public Token[] CutBy(AlignedLine rule)
    {
        var names = Words.GroupBy(word => Array.FindIndex(rule.Words, word.Overlaps)).ToList();
        if (!Array.TrueForAll(rule.Words, dashes => NumberText.IsDash(dashes.Text)) || names.Exists(name => name.Key < 0))
        {
            return [];
        }

        return [.. names.Select(name => new Token(string.Join(' ', name.Select(word => word.Text)), name.First().Start, name.Last().End))];
    }

    public RawRow AsRow(Token[] tokens) =>
        new(_number, Array.ConvertAll(tokens, token => token.Text), _isComment)
        {
            IsCutAtSpaces = true,
            OpensWithQuotedName = Text.StartsWith('"') && Array.Exists(Words, word => Text[word.Start] != '"' && NumberText.IsQuantity(word.Text)),
        };

    private Token[] Cut(Regex pattern)
    {
        List<Token> tokens = [];
        foreach (var match in pattern.EnumerateMatches(Text))
        {
            var text = Text.Substring(match.Index, match.Length);
            tokens.Add(new(text is ['"', _, .., '"'] ? text[1..^1] : text, match.Index, match.Index + match.Length));
        }

        return [.. tokens];
    }

    // A quoted name, or a word, which keeps a unit in brackets that follows it.
    [GeneratedRegex("""("[^"\s][^"]{0,80}")|(\p{L}\S{0,80} [\[(][^\])]{0,20}[\])])|\S+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Phrase();
}
