using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Finds titles and remarks that may change what a free-running test's numbers mean. Prose is too vague to act on, so it only warns.</summary>
internal static partial class Caveats
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static IEnumerable<Message> InTitles(List<RawRow> titles, List<Column> columns)
    {
        int? LineOf(Regex words) => titles.Find(row => words.IsMatch(Statement.TextOf(row)))?.Line;

        var unmapped = columns.FindAll(column => column is { IsMapped: false, StatedOn: null });
        var trim = unmapped.Find(column => column.Field == Field.Trim && !TrimNames.IsWhole(column.Name));
        if (trim is not null && LineOf(TrimFromRest()) is { } trimLine)
        {
            yield return $"line {trimLine} seems to count the trim from rest, but {Words.Quote(trim.Name)} is read as the whole trim; "
                + $"say which with {trim.OptionAs(Field.TrimChange.Info().Name)} or {trim.OptionAs(trim.OurName)}";
        }

        var lcg = unmapped.Find(column => column.Field == Field.LcgLength && !LcgNames.SaysTransom(column.Name));
        if (lcg is not null && LineOf(LcgFromElsewhere()) is { } lcgLine)
        {
            string[] datums = ["lcg_aft_of_midship", "lcg_forward_of_midship", "lcg_from_bow", "lcg"];
            yield return $"line {lcgLine} seems to give the LCG another datum, but {Words.Quote(lcg.Name)} is read from the transom; "
                + $"say which with {Message.Join(" or ", datums.Select(lcg.OptionAs))}";
        }

        bool Has(Variable variable) => columns.Exists(column => column.Variable == variable);

        var seemsToRunFree = Has(Variable.Trim) && !Has(Variable.Length);
        if (seemsToRunFree && !Has(Variable.Tab) && titles.Find(SaysTabsAreInUse) is { } title)
        {
            yield return $"line {title.Line} speaks of tabs or the like, but the theories describe a bare hull; "
                + $"give their setting in a column tab_setting, or score the runs as they are with {Setting.SkipNotes}";
        }
    }

    /// <summary>A remark beside one of the first runs, such as "mass now 12 kg" or "tabs 5°".</summary>
    public static IEnumerable<Message> InRemarks(Header header, Func<Variable, bool> lacksColumn)
    {
        bool Sets(string remark) => remark.AsSpan().ContainsAnyInRange('1', '9') && Mentioned(remark, header).Any(lacksColumn);

        foreach (var column in header.Ignored.Where(column => column is { IsUnwanted: false, Sample: [] }))
        {
            if (header.Lines.Body.FirstOrDefault(row => row.Quantities >= 2 && Sets(row[column.Index])) is { } run)
            {
                yield return $"{Words.Quote(run[column.Index])} on line {run.Line} seems to set a condition, but it is not read; "
                    + $"put that condition in a column of its own, or give {column.Option(Mapping.Ignore)} if it changes nothing";
            }
        }
    }

    /// <summary>Which of the weight, the LCG and the tabs a text speaks of.</summary>
    public static IEnumerable<Variable> Mentioned(string text, Header header)
    {
        if (Weight().IsMatch(text) && !header.MeasuresLift)
        {
            yield return Variable.Weight;
        }

        if (Lcg().IsMatch(text) && !header.MeasuresLift)
        {
            yield return Variable.Lcg;
        }

        if (FallbackNames.NamesTab(text))
        {
            yield return Variable.Tab;
        }
    }

    private static bool SaysTabsAreInUse(RawRow title)
    {
        var clauses = Statement.TextOf(title).Split(',', ';');
        return clauses.Any(clause => FallbackNames.NamesTab(clause) && InUse().IsMatch(clause) && !NotInUse().IsMatch(clause));
    }

    [GeneratedRegex(@"\b(mass|weights?|displ?(acement)?|ballast\w*|load(ed|ing)?(?!.?cell)|heav(y|ier)|light(er|ship)?)\b|[Δ∆]|[0-9]\s*(kg|lbs?)\b(?!/)", AnyCase)]
    public static partial Regex Weight();

    [GeneratedRegex(@"\b(l\.?c\.?g|x?_?cg|cog|cent(er|re) of gravity)\b|\b(ballast|weights?)\b.*\b(moved|shifted|aft|forward)\b", AnyCase)]
    private static partial Regex Lcg();

    [GeneratedRegex(@"\btrims?\b[^;]*\b((relative to|rel\.?( to)?|w\.?r\.?t\.?|from|zeroed( at)?|exclud\w+|not includ\w+) (the )?(static|rest|initial|zero.speed)|zeroed)", AnyCase)]
    private static partial Regex TrimFromRest();

    [GeneratedRegex(@"\b(lcg|x?_?cg|cent(er|re) of gravity)\b[^;0-9]*\b(from|of|to|about|wrt) (the )?(a?mid-?ships?|bow|stem|fp)\b", AnyCase)]
    private static partial Regex LcgFromElsewhere();

    [GeneratedRegex(@"\b(with|fitted|installed|deployed|down|extended)\b", AnyCase)]
    private static partial Regex InUse();

    // "Tab. 3" numbers a table, and "tab separated" tells a format.
    [GeneratedRegex(@"\b(no|not|none|without|zero|0|retracted|removed|separat\w+|delimit\w+)\b|\btab\.", AnyCase)]
    private static partial Regex NotInUse();
}
