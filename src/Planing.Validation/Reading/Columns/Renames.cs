namespace Planing.Validation.Reading;

/// <summary>Matches what the user says about columns to the names in a header.</summary>
internal sealed class Renames
{
    /// <summary>The ways to match, strictest first. A name that has matched is not tried again, so a mapping of Cl leaves CL alone.</summary>
    private static readonly Func<string, string, bool>[] Matchings =
    [
        (name, theirs) => name == theirs,
        (name, theirs) => Words.OneLine(name) == theirs || UnitInName.Of(name).Stem == theirs,
        (name, theirs) => name.Equals(theirs, StringComparison.OrdinalIgnoreCase),
        (name, theirs) => UnitInName.Of(name).Stem.Equals(theirs, StringComparison.OrdinalIgnoreCase),
    ];

    private readonly IReadOnlyList<string> _names;
    private readonly Dictionary<int, string> _ours = [];

    /// <param name="columns">Their name for a column, or its place as #3, and ours.</param>
    /// <param name="names">The header.</param>
    public Renames(IReadOnlyDictionary<string, string> columns, IReadOnlyList<string> names)
    {
        _names = names;
        var unmatched = columns.Keys.ToList();
        foreach (var theirs in columns.Keys.Where(theirs => !names.Contains(theirs)))
        {
            if (theirs is ['#', ..] && int.TryParse(theirs[1..], out var place) && place >= 1 && place <= names.Count)
            {
                _ours[place - 1] = columns[theirs];
                unmatched.Remove(theirs);
            }
        }

        foreach (var matches in Matchings)
        {
            foreach (var theirs in unmatched.ToList())
            {
                foreach (var index in Enumerable.Range(0, names.Count).Where(index => matches(names[index], theirs)))
                {
                    _ours.TryAdd(index, columns[theirs]);
                    unmatched.Remove(theirs);
                }
            }
        }

        Unmatched = unmatched;
    }

    public IReadOnlyList<string> Unmatched { get; }

    /// <summary>How many unknown names the mappings explain. A number does not count, even in a column that is mapped by position.</summary>
    public int CountOfUnknownNames =>
        _ours.Keys.Count(index => _names[index] != "" && !ColumnNames.IsKnown(_names[index]) && !NumberText.IsQuantity(_names[index]));

    public Mapping? this[int index] => _ours.TryGetValue(index, out var ours) ? Mapping.Parse(ours) : null;

    /// <summary>The option as a message suggests it. If a shell would alter the name, the column is given by its position.</summary>
    public static Message Option(string name, int index, string ours)
    {
        var theirs = name == "" || name.AsSpan().ContainsAny("\"$`\\!") ? $"#{index + 1}" : Words.OneLine(name);
        return Setting.Columns.To(theirs, ours);
    }
}
