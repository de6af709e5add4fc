using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>CFD is often run on one side of a plane of symmetry, and gives half of each force.</summary>
internal static partial class HalfModel
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Null unless a note says so, and no force has been given a factor.</summary>
    public static Message? Warning(IEnumerable<RawRow> notes, IEnumerable<Column> columns, ReadOptions options)
    {
        var note = notes.FirstOrDefault(row => SaysSo(Statement.TextOf(row)));
        var forces = columns.Where(column => column.IsWeight || (column.Variable is Variable.Lift or Variable.Drag && column.Field != Field.DragWeight)).ToList();
        var hasFactor = forces.Exists(column => Math.Abs(column.Factor) != 1) || options.Columns.Values.Any(ours => Mapping.Parse(ours).StatesFactor);
        if (note is null || forces.Count == 0 || hasFactor)
        {
            return null;
        }

        Message Doubled(Column column)
        {
            var mapping = new Renames(options.Columns, [.. Enumerable.Repeat("", column.Index), column.Name])[column.Index];
            return column.Option(new Mapping(mapping?.Ours ?? column.OurName, 2 * column.Factor).ToString());
        }

        var remedies = Message.Join(" ", forces.Where(column => !double.IsNaN(column.Scale)).Select(Doubled));
        return $"line {note.Line} speaks of a half model, but the numbers are read as those of the whole hull. Double each that is for one side only, with {remedies}; if none is, give {Setting.SkipNotes}";
    }

    private static bool SaysSo(string text) => Half().IsMatch(text) && (!MadeWhole().IsMatch(text) || StillToDo().IsMatch(text));

    [GeneratedRegex(
        @"\b(half|semi|1/2)[\W_]*((of )?(the|a) )?(model|hull|body|domain|geometry|ship|boat|span)\b|\b(symmetry[\W_]*(plane|bc|boundary|condition)|plane of symmetry|(one|per|single)[\W_]side|halbmodell)\b",
        AnyCase
    )]
    private static partial Regex Half();

    [GeneratedRegex(@"\b(doubled|multiplied|(no|without) (a )?symmetry|(are|is|given|reported) (for|of) the (full|whole))\b", AnyCase)]
    private static partial Regex MadeWhole();

    [GeneratedRegex(@"\b(not|be|needs?|only)\b|n't", AnyCase)]
    private static partial Regex StillToDo();
}
