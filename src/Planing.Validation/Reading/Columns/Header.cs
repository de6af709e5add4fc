namespace Planing.Validation.Reading;

/// <summary>What was made of each column of a header.</summary>
/// <param name="Lines">The lines that it stands on.</param>
/// <param name="Columns">The columns that are read.</param>
/// <param name="Ignored">The names of the others.</param>
internal sealed record Header(HeaderLines Lines, IReadOnlyList<Column> Columns, IReadOnlyList<string> Ignored)
{
    /// <summary>How many lines from the top are searched for the header.</summary>
    public const int SearchDepth = 200;

    /// <summary>The column that tells the time, if there is one.</summary>
    public (int Index, string Name)? Clock { get; private init; }

    public IReadOnlyList<Message> Warnings { get; private init; } = [];

    public static Header Of(Source source, HeaderLines lines, ReadOptions options)
    {
        var headings = Enumerable.Range(0, lines.Width).Select(index => Heading.Of(lines, index)).ToList();
        var renames = new Renames(options.Columns, headings.ConvertAll(heading => heading.Name));
        var claims = headings.Select((heading, index) => new Claim(index, heading, renames[index], lines.Names.IsSideNote(index), options)).ToList();

        List<Column> columns = [];
        List<string> ignored = [];
        List<Message> warnings = [.. renames.Unmatched.Select(theirs => $"there is no column {Words.Quote(theirs)} to rename")];
        foreach (var claim in claims)
        {
            if (claim.Meaning is { Field: null, Problem: null } || claims.Exists(claim.YieldsTo))
            {
                ignored.Add(claim.Name);
                continue;
            }

            if ((claim.Problem ?? Twin(claim, columns)) is { } problem)
            {
                throw new InputException($"{new Place(source.Name, lines.Names.Line, claim.Index + 1, claim.Name)}: {problem}.");
            }

            columns.Add(claim.Column);
            if (claim.Warning is { } warning)
            {
                warnings.Add(warning);
            }
        }

        var clock = claims.Where(claim => claim.ClockRank > 0).MaxBy(claim => claim.ClockRank);
        return new(lines, columns, ignored.FindAll(name => name != ""))
        {
            Clock = clock is null ? null : (clock.Index, clock.Name),
            Warnings = warnings,
        };
    }

    private static Message? Twin(Claim claim, List<Column> columns)
    {
        if (columns.Find(column => column.Field == claim.Meaning.Field) is not { } twin)
        {
            return null;
        }

        // Where the names are the same, only its place tells a column.
        Message Option(Column column) => Renames.Option(twin.Name == claim.Name ? "" : column.Name, column.Index, Claim.Ignore);
        return $"it and {Words.Quote(twin.Name)} both give {twin.Field.Info().Name}. Leave one out, with {Option(claim.Column)} or {Option(twin)}";
    }
}
