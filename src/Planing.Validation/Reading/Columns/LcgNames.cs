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
    private static readonly string[] Midship = ["midship", "midships", "amidship", "amidships", "mid", "midlength", "ms"];
    private static readonly string[] OfMidship = [.. Midship, "ship", "ships", "section", "relative", "rel", "to", "re", "wrt", "fore", "astern", "toward", "towards", "bow", "stern"];
    private static readonly string[] Common = [.. Percent, .. HullLength, .. Fillers, .. Directions];

    /// <summary>Null for any other name, such as "LCG error".</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="unit">Its cell in a row of units.</param>
    public static ColumnMeaning? Resolve(string name, string unit)
    {
        if (Remark.Of($"{name} {unit}") is not { } remark || !remark.HasOnly([.. Common, .. Bow, .. Transom, .. Beam, .. NameWords.Signs]))
        {
            return null;
        }

        var (fromBow, fromTransom) = (remark.Has(Bow), remark.Has(Transom));
        if (remark.Has(Beam))
        {
            return fromBow || remark.IsPercent || remark.LengthUnit is not ("" or "in") ? null : new(Field.LcgBeam);
        }

        if (remark.IsShare)
        {
            var warning = remark.Has(OtherLengths) ? OfOtherLength(MappedName(remark.IsPercent, fromBow)) : null;
            return ShareOfLength(remark.IsPercent, fromBow, fromTransom) with { Assumption = warning };
        }

        // "LCG aft" without a datum most often counts from midships, and cannot count from the transom, so it is not read.
        if (remark.Has(Directions) && fromBow == fromTransom)
        {
            return null;
        }

        return new(fromBow ? Field.LcgFromBow : Field.LcgLength, remark.LengthUnit, remark.Scale);
    }

    /// <summary>Null unless it is an LCG from midship, and says which way is positive.</summary>
    /// <param name="name">With its unit.</param>
    public static ColumnMeaning? FromMidship(string name)
    {
        if (Remark.Of(name) is not { IsFromMidship: true } remark || NameWords.Direction(name, Forward(), Aft()) is not { } direction)
        {
            return null;
        }

        var meaning = remark.IsShare
            ? new ColumnMeaning(Field.LcgPercentFromMidship, Scale: remark.IsPercent ? 1 : 100)
            : new(Field.LcgFromMidship, remark.LengthUnit, remark.Scale);
        var warning = remark.Has(OtherLengths) ? OfOtherLength(remark.MidshipName(direction > 0 ? "forward" : "aft")) : null;
        return meaning with { Factor = direction, FallbackRank = 1, Assumption = warning };
    }

    /// <summary>Why an LCG column is not read, if its datum or direction is unknown. Null for any other name.</summary>
    public static ColumnMessage? WhyUnread(string name, string unit)
    {
        if (Remark.Of($"{name} {unit}") is not { } remark || remark.Has(["error", "err", "sd", "std", "uncertainty", "vertical", "height"]))
        {
            return null;
        }

        if (remark.IsFromMidship)
        {
            return mapTo =>
                $"counts from midship, but does not say which way is positive. "
                + $"Say which with {mapTo(remark.MidshipName("aft"))} or {mapTo(remark.MidshipName("forward"))}";
        }

        var datum = remark.Has(["centroid"]) ? "the centroid of the bottom, which is not known" : "a place that is not known";
        return _ => $"counts from {datum}. Convert it to a distance from the transom, the bow or midship, and say which in its header";
    }

    public static bool SaysTransom(string name) => Remark.Of(name)?.Has(Transom) == true;

    public static string MappedName(bool isPercent, bool fromBow) => $"lcg_{(isPercent ? "percent" : "fraction")}_from_{(fromBow ? "bow" : "transom")}";

    public static ColumnMessage OfOtherLength(string ours) =>
        mapTo =>
            $"is based on a length other than the overall length, but Planing knows only one length for a hull; "
            + $"make sure that {Setting.Loa} gives that length, and confirm it with {mapTo(ours)}";

    private static ColumnMeaning ShareOfLength(bool isPercent, bool fromBow, bool fromTransom)
    {
        if (fromBow != fromTransom)
        {
            return new(fromBow ? Field.LcgPercentFromBow : Field.LcgPercentFromTransom, Scale: isPercent ? 1 : 100);
        }

        return new(
            Field.LcgPercentFromBow,
            Problem: mapTo =>
                $"a share of the length may be from the bow or from the transom. "
                + $"Say which with {mapTo(MappedName(isPercent, fromBow: true))} or {mapTo(MappedName(isPercent, fromBow: false))}"
        );
    }

    [GeneratedRegex(
        @"^\s*(l\.?c\.?g\.?|[lx]_?c?g|(longitudinal )?(cg|c\.g\.?|cent(er|re) of gravity)(,? \(?lcg\)?)?)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Stem();

    [GeneratedRegex(@"%|[\p{L}0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(forward|fwd|fore|ahead|bow)\b")]
    private static partial Regex Forward();

    [GeneratedRegex(@"\b(aft|abaft|astern|behind|stern)\b")]
    private static partial Regex Aft();

    [GeneratedRegex(@"\bl(oa)?/2\b|⊗")]
    private static partial Regex MidshipSymbol();

    /// <summary>The words that follow "LCG".</summary>
    private sealed record Remark(List<string> Words)
    {
        public bool IsPercent => (Has(Percent) || Words.Contains("cent")) && !Words.Contains("fraction");

        /// <summary>Whether the LCG is a share of the length. In "mm from mid length", the word "length" only names the datum.</summary>
        public bool IsShare => IsPercent || (Has(HullLength) && !IsDistanceFromMidship);

        private bool IsDistanceFromMidship => IsFromMidship && LengthUnit is not ("" or "in");

        public bool IsFromMidship => Has(Midship) && HasOnly([.. Common, .. OfMidship, .. NameWords.Signs]);

        /// <summary>The word "in" is taken for inches only if no other unit is named.</summary>
        public string LengthUnit => Words.Where(IsLengthUnit).OrderBy(word => word == "in").FirstOrDefault("");

        public double Scale => Units.Factor(LengthUnit, Dimension.Length) ?? double.NaN;

        public static Remark? Of(string name)
        {
            if (Stem().Match(name) is not { Success: true } stem)
            {
                return null;
            }

            var rest = MidshipSymbol().Replace(name[stem.Length..].ToLowerInvariant(), " midship ");
            return new([.. Word().Matches(rest).Select(word => word.Value)]);
        }

        public bool Has(string[] choices) => Words.Exists(choices.Contains);

        public bool HasOnly(string[] choices) => Words.TrueForAll(word => choices.Contains(word) || IsLengthUnit(word));

        public string MidshipName(string direction)
        {
            var share = IsPercent ? "percent_" : "fraction_";
            return $"lcg_{(IsShare ? share : "")}{direction}_of_midship";
        }

        private static bool IsLengthUnit(string word) => Units.Factor(word, Dimension.Length) is not null;
    }
}
