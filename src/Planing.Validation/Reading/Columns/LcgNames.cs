using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Reads the names of a longitudinal center of gravity, which reports give from either end and in any measure.</summary>
internal static partial class LcgNames
{
    private static readonly string[] Bow = ["bow", "stem", "fp", "nose"];
    private static readonly string[] Transom = ["transom", "stern", "ap", "te"];
    private static readonly string[] Percent = ["%", "percent", "pct", "pc"];
    private static readonly string[] Beam = ["b", "beam", "beams"];
    private static readonly string[] OtherLengths = ["lwl", "wl", "waterline", "lpp", "lbp", "lp", "lc", "chine"];
    private static readonly string[] HullLength = ["l", "loa", "length", "fraction", .. OtherLengths];
    private static readonly string[] Fillers = ["from", "of", "the", "in", "per", "cent", "over", "hull", "position", "at"];
    private static readonly string[] Directions = ["aft", "abaft", "behind", "forward", "fwd", "ahead"];

    /// <summary>Null for any other name, such as "LCG error".</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="unit">Its cell in a row of units.</param>
    public static ColumnMeaning? Resolve(string name, string unit)
    {
        if (Stem().Match(name) is not { Success: true } stem)
        {
            return null;
        }

        var words = Word().Matches($"{name[stem.Length..]} {unit}".ToLowerInvariant()).Select(word => word.Value).ToList();
        bool Has(string[] choices) => words.Exists(choices.Contains);

        // "In" is the unit only where no other is named.
        var units = words.FindAll(word => Units.Factor(word, Dimension.Length) is not null);
        var lengthUnit = units.Find(word => word != "in") ?? units.FirstOrDefault();
        if (words.Except([.. Bow, .. Transom, .. Percent, .. Beam, .. HullLength, .. Fillers, .. Directions, .. units]).Any())
        {
            return null;
        }

        var isPercent = (Has(Percent) || words.Contains("cent")) && !words.Contains("fraction");
        if (Has(Beam))
        {
            return Has(Bow) || isPercent || lengthUnit is not (null or "in") ? null : new(Field.LcgBeam);
        }

        if (isPercent || Has(HullLength))
        {
            ColumnMessage doubt = mapTo =>
                $"is a share of another length than the overall one, but is taken of the hull's length as it is given; make sure that {Setting.Loa} gives that length, and confirm it with {mapTo(MappedName(isPercent, Has(Bow)))}";
            return ShareOfLength(isPercent, Has(Bow), Has(Transom)) with { Doubt = Has(OtherLengths) ? doubt : null };
        }

        // "Aft" of no named place is most often of midships, and cannot be of the transom.
        if (Has(Directions) && Has(Bow) == Has(Transom))
        {
            return null;
        }

        var scale = lengthUnit is null ? double.NaN : Units.Factor(lengthUnit, Dimension.Length)!.Value;
        return new(Has(Bow) ? Field.LcgFromBow : Field.LcgLength, lengthUnit ?? "", scale);
    }

    public static string MappedName(bool isPercent, bool fromBow) => $"lcg_{(isPercent ? "percent" : "fraction")}_from_{(fromBow ? "bow" : "transom")}";

    private static ColumnMeaning ShareOfLength(bool isPercent, bool fromBow, bool fromTransom)
    {
        if (fromBow != fromTransom)
        {
            return new(fromBow ? Field.LcgPercentFromBow : Field.LcgPercentFromTransom, Scale: isPercent ? 1 : 100);
        }

        return new(
            Field.LcgPercentFromBow,
            Problem: mapTo =>
                $"a share of the length may be from the bow or from the transom. Say which with {mapTo(MappedName(isPercent, fromBow: true))} or {mapTo(MappedName(isPercent, fromBow: false))}"
        );
    }

    [GeneratedRegex(
        @"^\s*(l\.?c\.?g\.?|[lx]_?c?g|(longitudinal )?(cg|cent(er|re) of gravity)(,? \(?lcg\)?)?)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Stem();

    [GeneratedRegex(@"%|[\p{L}0-9]+")]
    private static partial Regex Word();
}
