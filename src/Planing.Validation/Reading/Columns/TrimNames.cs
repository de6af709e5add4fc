using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Reads the names of a trim that say what it counts from, or which way.</summary>
internal static partial class TrimNames
{
    private static readonly string[] Trim = ["trim", "tau", "trimm", "trimmwinkel"];
    private static readonly string[] Rest = ["static", "stat", "hydrostatic", "rest", "initial", "init", "pre", "stationary", "standstill", "still", "floating", "afloat"];
    private static readonly string[] Zero = ["zero", "0"];
    private static readonly string[] Change = ["change", "delta", "d", "increase", "increment", "difference", "diff", "variation"];
    private static readonly string[] CountedFrom = ["relative", "rel", "from", "re", "wrt", "above", "minus", "less", "excluding", "excl", "without"];
    private static readonly string[] Whole = ["running", "total", "absolute", "abs", "including", "incl"];
    private static readonly string[] Level = ["horizontal", "horizon", "baseline", "keel"];
    private static readonly string[] Dynamic = ["dynamic", "dyn"];
    private static readonly string[] Ends = ["bow", "nose", "head", "stern", "aft", "up", "down", "dn", "by"];
    private static readonly string[] Fillers = ["angle", "the", "to", "at", "of", "in", "speed", "v", "water", "waterline", "position", "mean", "average", "avg", "measured", "steady", "model"];
    private static readonly string[] All = [.. Trim, .. Rest, .. Zero, "zeroed", .. Change, .. CountedFrom, .. Whole, .. Level, .. Dynamic, .. Ends, .. Fillers, .. NameWords.Signs];

    /// <summary>Null for any other name, such as "Trim error".</summary>
    /// <param name="name">With its unit.</param>
    public static ColumnMeaning? Resolve(string name)
    {
        var spelled = StaticSymbol().Replace(name, " static trim ").Replace('₀', '0').Replace("w.r.t", "wrt", StringComparison.OrdinalIgnoreCase);
        var words = NameWords.Of(spelled);
        var unit = words.Find(word => Units.Factor(word, Dimension.Angle) is not null) ?? (name.Contains('°') ? "°" : "");
        var hasOnlyKnownWords = !words.Except([.. All, unit]).Any();
        if (!words.Exists(Trim.Contains) || !hasOnlyKnownWords || name.Contains('%') || FieldOf(words) is not { } field)
        {
            return null;
        }

        var direction = words.Exists(Ends.Contains) ? NameWords.Direction(name, BowUp(), BowDown()) : 1;
        if (direction is null)
        {
            return null;
        }

        // A column that plainly gives the whole trim is preferred to a change of trim or a "dynamic" trim.
        var isIndirect = field == Field.TrimChange || words.Exists(Dynamic.Contains);
        return new(field, unit, Units.Factor(unit, Dimension.Angle) ?? 1) { Factor = direction.Value, FallbackRank = isIndirect ? 2 : 1 };
    }

    /// <summary>"Dynamic trim" is ambiguous: some tanks mean the whole running trim, and others its change from rest.</summary>
    public static bool IsDynamic(string name) => NameWords.Of(name).Exists(Dynamic.Contains);

    /// <summary>Whether the name of a trim makes clear that it includes the trim at rest.</summary>
    public static bool IsWhole(string name) => name == Variable.Trim.Name() || NameWords.Of(name).Exists(word => Whole.Contains(word) || Level.Contains(word));

    public static bool SaysDirection(string name) => NameWords.Of(name).Exists(Ends.Contains);

    /// <summary>How a pitch would be read if it were called a trim. It is used only for suggestions, as CFD programs differ on its sign.</summary>
    public static Field? AsIfTrim(string name) => Resolve(Pitch().Replace(name, " trim "))?.Field;

    private static Field? FieldOf(List<string> words)
    {
        bool Has(string[] choices) => words.Exists(choices.Contains);

        // "Zero at rest" says where the gauge was zeroed, so it is a change of trim. "At zero speed" and τ0 mean the static trim.
        var isAtRest = Has(Rest) || Has(Zero);
        var isZeroedAtRest = Has([.. Zero, "zeroed"]) && Has(Rest) && !Has(["speed", "v", "tau"]);
        if (Has(Change) || isZeroedAtRest)
        {
            return Field.TrimChange;
        }

        if (Has(CountedFrom))
        {
            // "Relative to still water" may mean the water's surface or the boat at rest, so such a name is not read.
            if (Has(Level) || words.Contains("water"))
            {
                return isAtRest ? null : Field.Trim;
            }

            return isAtRest || words.Contains("relative") ? Field.TrimChange : null;
        }

        return isAtRest && !Has(Whole) && !Has(Dynamic) ? Field.StaticTrim : Field.Trim;
    }

    [GeneratedRegex(@"\b((bow|nose|head) up|stern (down|dn)|by (the )?stern|aft)\b")]
    private static partial Regex BowUp();

    [GeneratedRegex(@"\b((bow|nose|head) (down|dn)|stern up|by (the )?(bow|head))\b")]
    private static partial Regex BowDown();

    [GeneratedRegex(@"[τθ]_?(st?|ₛ)\b")]
    private static partial Regex StaticSymbol();

    [GeneratedRegex("pitch|theta|θ", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Pitch();
}
