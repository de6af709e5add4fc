using System.Text.RegularExpressions;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Finds the ignored columns that may hold a variable. A mapping is suggested only if both the name and the unit fit.</summary>
internal sealed partial class Lookalikes(Coverage coverage)
{
    // Words that do not change which quantity a name means. "Pressure" before "drag" would, and so would "ship" before "speed".
    private static readonly string[] NeutralWords =
        ["mean", "average", "avg", "measured", "model", "total", "net", "bare", "hull", "body", "angle", "monitor", "of", "the"];

    // These names do not say which length the Froude number is based on.
    private static readonly string[] VagueFroudeNames =
        ["fr", "fn", "froude", "froudenumber", "froudeno", "froudenumberfn", "froudenumberfr", "fnm", "frm"];

    private readonly List<IgnoredColumn> _ignored = [.. coverage.Table.Ignored.Where(column => column.Sample.Length > 0)];

    /// <summary>The ignored columns whose names resemble the variable's.</summary>
    public List<IgnoredColumn> ByName(Variable variable) => Candidates(variable).FindAll(column => Resembles(column, variable));

    /// <summary>The same, and also the ignored columns that are in one of the variable's units, whatever they are called.</summary>
    public List<IgnoredColumn> ByNameOrUnit(Variable variable)
    {
        bool IsInItsUnit(IgnoredColumn column) => Units.HasDimension(column.Unit) && variable.Info().Forms.Any(form => HasUnitOf(column, form));

        return Candidates(variable).FindAll(column => Resembles(column, variable) || IsInItsUnit(column));
    }

    /// <summary>What the user must say about a column that holds the variable before it can be read; null if there is no such column.</summary>
    public Message? Question(Variable variable)
    {
        foreach (var column in Candidates(variable))
        {
            if (Question(column, variable) is { } question)
            {
                return $"{Words.Quote(column.Name)} {question}";
            }
        }

        return null;
    }

    /// <summary>Sentences on how to read the variable from an ignored column; null if none fits.</summary>
    public Message? Offer(Variable variable)
    {
        foreach (var column in _ignored.Where(column => ColumnNames.HasTwoMeanings(column.Name)))
        {
            if (column.Field?.Info() is { } usual && usual.Variable == variable)
            {
                return $"{Words.Quote(column.Name)} seems to mean something else here; if it does not, give {column.Option(usual.Name)}.";
            }
        }

        List<Message> offers = [];
        foreach (var column in Candidates(variable))
        {
            if (MappingOf(column, variable) is { } mapping)
            {
                offers.Add($"If {Words.Quote(column.Name)} holds {Called(variable)}, map it with {mapping}.");
            }
        }

        return offers.Count > 0 ? Message.Join(" ", offers) : null;
    }

    /// <summary>Advice for when no name fits. A column with a name such as y may hold anything, so it is mentioned first.</summary>
    public Message? LastOffer(Variable variable)
    {
        var open = Candidates(variable);
        var nameless = open.FindAll(column => column.Unit == "" && Nameless().IsMatch(column.Name));
        if (nameless.Count > 0)
        {
            return $"If one of {Quoted(nameless)} holds it as {variable.Name()}, map it with {Setting.Columns.To("Their name", variable.Name())}.";
        }

        return open.Count == 0 ? null : (Message)$"Not read: {Quoted(open)}. If one of these holds it, map that column with {Setting.Columns}.";
    }

    /// <summary>The option that reads the column as the variable, with the sign that its values show; null unless name and unit fit.</summary>
    public Message? MappingOf(IgnoredColumn column, Variable variable)
    {
        Message As(Field field) => column.Option(new Mapping(field.Info().Name, column.IsMostlyNegative ? -1 : 1).ToString());

        bool NameFits(FieldInfo form) => column.Field == form.Field || form.Hints.Contains(BareName(column));

        var field = Array.Find(variable.Info().Forms, form => HasUnitOf(column, form) && NameFits(form))?.Field;
        if (variable == Variable.Trim && HasUnitOf(column, Field.Trim.Info()))
        {
            // A name such as "Pitch change" says which form of the trim it is.
            field = TrimNames.AsIfTrim(column.Name) ?? field;
        }

        if (field?.Info().Variable != variable || HalfModel.InName().IsMatch(column.Name))
        {
            return null;
        }

        if (field == Field.Trim && coverage.MentionsStaticTrim)
        {
            return $"{As(Field.Trim)} where it includes the static trim, or {As(Field.TrimChange)} where it does not";
        }

        return As(field.Value);
    }

    public static string Quoted(IEnumerable<IgnoredColumn> columns) => Words.Some(columns.Select(column => Words.Quote(column.Name)));

    /// <summary>For a column that is the variable, but in a measure that its name does not settle.</summary>
    private static Message? Question(IgnoredColumn column, Variable variable)
    {
        if (variable == Variable.Lcg)
        {
            return LcgNames.WhyUnread(column.Name, column.Unit)?.Invoke(column.Option);
        }

        if (variable == Variable.Cv && VagueFroudeNames.Contains(BareName(column)))
        {
            return $"may be a Froude number on length, volume or beam. "
                + $"Say which with {column.Option("fn_length")}, {column.Option("fn_volume")} or {column.Option("cv")}";
        }

        return null;
    }

    private static bool Resembles(IgnoredColumn column, Variable variable)
    {
        var forms = variable.Info().Forms;
        if (Question(column, variable) is not null || column.Field is not null)
        {
            return true;
        }

        // A word of one or two letters counts only if it is the whole name.
        var words = NameWords.Of(UnitInName.Of(column.Name).Stem).Where(word => word.Length > 2).Append(BareName(column));
        var mayBeItsUnit = !Units.HasDimension(column.Unit) || forms.Any(form => HasUnitOf(column, form));
        return mayBeItsUnit && words.Intersect(forms.SelectMany(form => form.Hints)).Any();
    }

    /// <summary>The variable in words. A message names it, because several may be missing at once.</summary>
    private static string Called(Variable variable) =>
        variable switch
        {
            Variable.Cv => "the speed",
            Variable.Length => "the wetted length",
            _ => $"the {variable.Id().Replace('-', ' ')}",
        };

    /// <summary>Whether the column's unit fits the form. An angle needs no unit.</summary>
    private static bool HasUnitOf(IgnoredColumn column, FieldInfo form) =>
        Units.Factor(column.Unit, form.Dimension) is not null || (column.Unit == "" && form.Dimension == Dimension.Angle);

    private static string BareName(IgnoredColumn column) => string.Concat(NameWords.Of(UnitInName.Of(column.Name).Stem).Except(NeutralWords));

    /// <summary>A column that is known as something else is no candidate.</summary>
    private List<IgnoredColumn> Candidates(Variable variable) =>
        _ignored.FindAll(column => column is { IsUnwanted: false, WasRead: false } && (column.Field?.Info().Variable ?? variable) == variable);

    [GeneratedRegex(@"^([xyz]|(x|y|v|var|col|column|ch|channel|value|data|unnamed)[\W_]*[0-9]+|value|data|result)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Nameless();
}
