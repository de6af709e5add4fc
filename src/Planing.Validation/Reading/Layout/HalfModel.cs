using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>CFD is often run on one side of a plane of symmetry, and gives half of each force.</summary>
internal static partial class HalfModel
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Phrase = "(?i:(half|semi|1/2|½)[-_ ]*(of )?(the |a )?(model|hull|body|domain|geometry|ship|boat|span)|(one|per|single)[-_ ]side|halbmodell)";

    /// <summary>One, if a note says so and leaves a force in doubt that has not been given a factor.</summary>
    public static IEnumerable<Message> Warnings(List<RawRow> notes, List<Column> columns, ReadOptions options)
    {
        Mapping? MappingOf(Column column) => new Renames(options.Columns, [.. Enumerable.Repeat("", column.Index), column.Name])[column.Index];

        var forces = columns.FindAll(column => column.IsWeight || (column.Variable is Variable.Lift or Variable.Drag && column.Field != Field.DragWeight));
        var open = forces.FindAll(column => Math.Abs(column.Factor) == 1 && MappingOf(column)?.StatesFactor != true);
        foreach (var note in notes.Where(row => InProse().IsMatch(Statement.TextOf(row))))
        {
            var halves = open.FindAll(column => !double.IsNaN(column.Scale) && MayBeHalf(column, Statement.TextOf(note), isAnyAnswered: open.Count < forces.Count));
            if (halves.Count > 0)
            {
                var remedies = halves.Select(column => column.Option(new Mapping(MappingOf(column)?.Ours ?? column.OurName, 2 * column.Factor).ToString()));
                return [$"line {note.Line} speaks of a half model, but the numbers are read as those of the whole hull. Double each that is for one side only, with {Message.Join(" ", remedies)}; if none is, give {Setting.SkipNotes}"];
            }
        }

        return [];
    }

    /// <summary>In a column's name, "half" alone says it.</summary>
    [GeneratedRegex($"((for|of|on|[sS]ymmetric) )?((?<![a-z])({Phrase}|(?i:half))|(?<=[a-z])(?=Half)({Phrase}|Half))([-_ ]?(?i:only))?(?![a-z])")]
    public static partial Regex InName();

    /// <summary>A weight is often that of the whole hull all the same, so it stays in doubt only while nothing tells it from the drag.</summary>
    private static bool MayBeHalf(Column column, string note, bool isAnyAnswered)
    {
        bool IsAbout(string clause) => !(Caveats.Weight().IsMatch(clause) || Drag().IsMatch(clause)) || (column.IsWeight ? Caveats.Weight() : Force()).IsMatch(clause);

        if (note.Split(',', ';', '\t').Any(clause => MadeWhole().IsMatch(clause) && !StillToDo().IsMatch(clause) && IsAbout(clause)))
        {
            return false;
        }

        return !column.IsWeight || Caveats.Weight().IsMatch(note) || !(isAnyAnswered || Drag().IsMatch(note));
    }

    [GeneratedRegex($@"\b({Phrase}|symmetry[\W_]*(plane|bc|boundary|condition|(is |was )?(used|applied))|plane of symmetry|not doubled)\b", AnyCase)]
    private static partial Regex InProse();

    [GeneratedRegex(@"\b(doubled|multiplied|(no|without) (a )?symmetry|(are|is|given|reported) (for|of) the (full|whole))\b", AnyCase)]
    private static partial Regex MadeWhole();

    [GeneratedRegex(@"\b(not|be|needs?)\b|n't", AnyCase)]
    private static partial Regex StillToDo();

    [GeneratedRegex(@"\b(drag|resistance)\b", AnyCase)]
    private static partial Regex Drag();

    [GeneratedRegex(@"\b(drag|resistance|lift|forces?)\b", AnyCase)]
    private static partial Regex Force();
}
