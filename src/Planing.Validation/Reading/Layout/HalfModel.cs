using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>CFD is often run on one side of a plane of symmetry, and gives half of each force.</summary>
internal static partial class HalfModel
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Phrase = "(?i:(half|semi|1/2|½)[-_ ]*(of )?(the |a )?(model|hull|body|domain|geometry|ship|boat|span)|(one|per|single)[-_ ]side|halbmodell)";

    /// <summary>At most one warning: a note speaks of a half model, and some force that may be a half has not been given a factor.</summary>
    public static IEnumerable<Message> Warnings(List<RawRow> notes, List<Column> columns, ReadOptions options)
    {
        Mapping? MappingOf(Column column) => new Renames(options.Columns, [.. Enumerable.Repeat("", column.Index), column.Name])[column.Index];

        var forces = columns.FindAll(IsForce);
        var withoutFactor = forces.FindAll(column => Math.Abs(column.Factor) == 1 && MappingOf(column)?.StatesFactor != true);
        var someHaveFactor = withoutFactor.Count < forces.Count;
        foreach (var note in notes.Where(row => InProse().IsMatch(Statement.TextOf(row))))
        {
            var halves = withoutFactor.FindAll(column => !double.IsNaN(column.Scale) && MayBeHalf(column, Statement.TextOf(note), someHaveFactor));
            if (halves.Count > 0)
            {
                var doubled = halves.Select(column => column.Option(new Mapping(MappingOf(column)?.Ours ?? column.OurName, 2 * column.Factor).ToString()));
                Message warning =
                    $"line {note.Line} speaks of a half model, but the numbers are read as those of the whole hull. "
                    + $"Double each force that is for one side only, with {Message.Join(" ", doubled)}; if none is, give {Setting.SkipNotes}";
                return [warning];
            }
        }

        return [];
    }

    /// <summary>In a column's name, "half" alone says it.</summary>
    [GeneratedRegex($"((for|of|on|[sS]ymmetric) )?((?<![a-z])({Phrase}|(?i:half))|(?<=[a-z])(?=Half)({Phrase}|Half))([-_ ]?(?i:only))?(?![a-z])")]
    public static partial Regex InName();

    /// <summary>Resistance over weight is left out, because it is the same for half a hull as for the whole.</summary>
    private static bool IsForce(Column column) =>
        column.IsWeight || (column.Variable is Variable.Lift or Variable.Drag && column.Field != Field.DragWeight);

    private static bool MayBeHalf(Column column, string note, bool someHaveFactor)
    {
        if (note.Split(',', ';', '\t').Any(clause => SaysItIsWhole(clause, column)))
        {
            return false;
        }

        if (!column.IsWeight || Caveats.Weight().IsMatch(note))
        {
            return true;
        }

        // The weight is often that of the whole hull. We take it so if the note names only the drag, or the user has doubled another force.
        return !someHaveFactor && !Drag().IsMatch(note);
    }

    /// <summary>As in "drag has been doubled", but not "drag must be doubled". A clause that names no quantity holds for all.</summary>
    private static bool SaysItIsWhole(string clause, Column column)
    {
        if (!MadeWhole().IsMatch(clause) || StillToDo().IsMatch(clause))
        {
            return false;
        }

        var namesAQuantity = Caveats.Weight().IsMatch(clause) || Drag().IsMatch(clause);
        var wordsForColumn = column.IsWeight ? Caveats.Weight() : Force();
        return !namesAQuantity || wordsForColumn.IsMatch(clause);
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
