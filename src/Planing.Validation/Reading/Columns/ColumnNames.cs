using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Recognizes the usual names of columns, in any case and spelling.</summary>
internal static partial class ColumnNames
{
    // Limits on the length of the name in a header such as "Trim, τ", where a symbol follows the name.
    private const int ShortestName = 4;
    private const int LongestName = 44;

    private static readonly (string From, string To)[] Spellings =
    [
        ("τ", "tau"),
        ("α", "alpha"),
        ("β", "beta"),
        ("λ", "lambda"),
        ("δ", "delta"),
        ("∆", "delta"),
        ("∇", "nabla"),
        ("ρ", "rho"),
        ("ν", "nu"),
        ("ₘ", "m"),
        ("ₖ", "k"),
        ("ᵥ", "v"),
        ("ₗ", "l"),
        ("ₛ", "s"),
        ("ₚ", "p"),
        ("ℓ", "l"),
        ("_over_", ""),
        (" over ", ""),
        ("<sub>", ""),
        ("</sub>", ""),
    ];

    private static readonly ILookup<string, FieldInfo> Plain = Vocabulary(form => form.IsFallback ? "" : $"{form.Aliases} {Key(form.Name)}");

    /// <param name="keysOf">A form's keys, with spaces between them.</param>
    public static ILookup<string, FieldInfo> Vocabulary(Func<FieldInfo, string> keysOf) =>
        Fields
            .All.SelectMany(form => keysOf(form).Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct(), (form, key) => (form, key))
            .ToLookup(entry => entry.key, entry => entry.form);

    /// <summary>Lower case, Greek spelled out, and nothing but letters and digits.</summary>
    public static string Key(string name)
    {
        var key = name.ToLowerInvariant();
        foreach (var (from, to) in Spellings)
        {
            key = key.Replace(from, to, StringComparison.Ordinal);
        }

        return string.Concat(key.Where(char.IsLetterOrDigit));
    }

    public static bool IsKnown(string header) =>
        header.Length is > 0 and < 80
        && !char.IsAsciiDigit(header[0])
        && header.Any(char.IsLetter)
        && Resolve(header, "", LiftBasis.Area) != ColumnMeaning.Unknown;

    /// <summary>
    /// L/B and L may be the hull's, λ a scale ratio, A an area, CA a correlation allowance, CR residuary resistance,
    /// Beta a sideslip, and Cl a rolling moment.
    /// </summary>
    public static bool HasTwoMeanings(string header)
    {
        var stem = UnitInName.Of(header).Stem;
        var isAmbiguous = Key(stem) is "lb" or "lengthbeam" or "lengthbeamratio" or "l" or "length" or "lambda" or "a" or "ca" or "cr" or "beta";
        return stem == "Cl" || (isAmbiguous && stem != "c_r");
    }

    /// <summary>A header apart from the bracket that ends it: "Lift (lb)" gives Lift and lb.</summary>
    public static (string Name, string Bracket) SplitBracket(string header) =>
        Bracketed().Match(header) is { Success: true } match ? (match.Groups[1].Value.Trim(), match.Groups[2].Value.Trim()) : (header, "");

    /// <param name="header">The column's name.</param>
    /// <param name="unit">Its cell in a row of units, which counts if the name holds no unit.</param>
    /// <param name="basis">What a bare CL is on, if known.</param>
    public static ColumnMeaning Resolve(string header, string unit, LiftBasis? basis)
    {
        header = NumberText.Narrow(header);
        var plain = Resolve(header, unit, basis, Plain);
        return plain is { Field: not null, Problem: null } ? plain : FallbackNames.Resolve(header, unit, basis) ?? plain;
    }

    /// <summary>Looks the header up in the given vocabulary alone.</summary>
    public static ColumnMeaning Resolve(string header, string unit, LiftBasis? basis, ILookup<string, FieldInfo> known)
    {
        if (LcgNames.Resolve(header, unit) is { } lcg)
        {
            return lcg;
        }

        if (Percent().IsMatch(header) || Percent().IsMatch(unit))
        {
            return InPercent(Resolve(Percent().Replace(header, "").Trim(), "", basis, known));
        }

        var (stem, bracket) = SplitBracket(header);
        if (bracket != "" && Units.IsUnit(bracket))
        {
            return Match(stem, bracket, basis, known) ?? ColumnMeaning.Unknown;
        }

        // Try the whole header as a name first. But "L, m" spells the name "lm" and leaves it without a unit, so then try the splits.
        var whole = header.Contains('°') ? null : Match(header, unit, basis, known);
        if (whole is not null && !double.IsNaN(whole.Scale))
        {
            return whole;
        }

        foreach (var split in UnitInName.Splits(header).Where(split => whole is null || !UnitInName.IsSubscript(header, split)))
        {
            // "Drag kW" is a power that follows from the drag, and not a drag in the wrong unit.
            var isPower = Units.Factor(split.Unit, Dimension.Power) is not null;
            if (Match(split.Stem, split.Unit, basis, known) is { } meaning && (!isPower || meaning.Field == Field.Power))
            {
                return meaning;
            }
        }

        // If the name is known but its bracket holds no unit, the last match returns that as a problem.
        return whole ?? (bracket == "" ? null : Match(stem, bracket, basis, known)) ?? ColumnMeaning.Unknown;
    }

    /// <summary>Only a share of something may be in percent. On any other quantity, % most often marks an error or a change.</summary>
    private static ColumnMeaning InPercent(ColumnMeaning plain) =>
        plain.Field switch
        {
            null => ColumnMeaning.Unknown,
            _ when double.IsNaN(plain.Scale) => plain,
            var field when field.Value.Info().IsShare => plain with { Unit = "%", Scale = 0.01 },
            var field => new(
                field,
                Problem: mapTo => $"{field.Value.Info().Name} is not given in %. Convert it, or leave it out with {mapTo(Mapping.Ignore)}"
            ),
        };

    private static ColumnMeaning? Match(string name, string unit, LiftBasis? basis, ILookup<string, FieldInfo> known)
    {
        var key = Key(name);
        if (key is "cl" or "liftcoefficient" or "liftcoefficientcl" or "cd" or "dragcoefficient" or "dragcoefficientcd")
        {
            if (basis is null)
            {
                return new(
                    null,
                    Problem: _ =>
                        $"it may be a coefficient on wetted area or on beam squared. "
                        + $"Say which with {Setting.LiftBasis.To(LiftBasis.Area)} or {Setting.LiftBasis.To(LiftBasis.Beam)}"
                );
            }

            key = (key[0] == 'l' || key == "cl" ? "cl" : "cd") + basis.Value.Id();
        }

        var candidates = known.Contains(key) ? known[key].ToList() : NameAndSymbol(key, known);
        if (unit == "" && candidates is [{ IsForTrials: true } form])
        {
            // In "Knots" and "Total SHP", the name is its own unit.
            var lastWord = name.Split(' ', '_')[^1];
            unit = key != "ps" && Units.Factor(lastWord, form.Dimension) is not null ? lastWord : "";
        }

        if (candidates.Find(info => Units.Factor(unit, info.Dimension) is not null) is { } fit)
        {
            return new(
                fit.Field,
                fit.Dimension == Dimension.None ? "" : unit.Trim('[', ']', '(', ')'),
                Units.Factor(unit, fit.Dimension)!.Value
            )
            {
                IsNamedLift = IsNamedLift(key),
            };
        }

        if (candidates.Count == 0 || NeedsFittingUnit(name, key, candidates[0]))
        {
            return null;
        }

        var first = candidates[0];
        if (Units.Factor(unit, Dimension.None) is null)
        {
            var problem = $"{Words.Quote(unit)} is not a unit of {first.Name}, which takes {Units.Examples(first.Dimension)}.";
            return new(first.Field, Problem: mapTo => $"{problem} {UnitRemedy(first, unit, mapTo)}");
        }

        return new(first.Field, Scale: first.Dimension == Dimension.Angle ? 1 : double.NaN) { IsNamedLift = IsNamedLift(key) };
    }

    /// <summary>Whether a name is so easily something else that it counts as known only with a unit that fits it.</summary>
    private static bool NeedsFittingUnit(string name, string key, FieldInfo form)
    {
        // "LCB (m)" is the center of buoyancy, though its letters spell lc/b.
        var isCenterOfBuoyancy = name.Trim(' ', ',', '_').Equals("LCB", StringComparison.OrdinalIgnoreCase);

        // Single letters have many uses, but V is nearly always the speed.
        var isCommonLetter = key.Length == 1 && key != "v";

        // "Rw (N)" is wave resistance, though its letters spell R/W.
        var isShortBoatSymbol = key.Length == 2 && form.IsForBoats;
        return isCenterOfBuoyancy || isCommonLetter || isShortBoatSymbol;
    }

    private static Message UnitRemedy(FieldInfo named, string unit, Func<string, Message> mapTo)
    {
        var fitting = Array.Find(named.Variable.Info().Forms, form => Units.Factor(unit, form.Dimension) is not null);
        var keep = fitting is null ? "Convert it" : (Message)$"Read it with {mapTo(fitting.Name)}";
        return $"{keep}, or leave it out with {mapTo(Mapping.Ignore)}";
    }

    private static bool IsNamedLift(string key) => key is "l" or "auftrieb" || key.StartsWith("lift", StringComparison.Ordinal);

    /// <summary>Matches a name that is followed by its symbol, as in "Trim, τ" or "Lift coefficient CLS". The symbol decides the form.</summary>
    private static List<FieldInfo> NameAndSymbol(string key, ILookup<string, FieldInfo> known)
    {
        List<FieldInfo> found = [];
        for (var at = ShortestName; at < Math.Min(key.Length, LongestName); at++)
        {
            var (name, symbol) = (key[..at], key[at..]);
            var named = known[name.Replace("coefficient", "", StringComparison.Ordinal)];
            foreach (var form in known[symbol])
            {
                // A symbol of one letter is too vague to overrule the form that the name itself gives.
                var symbolDecides = symbol.Length > 1 || known[name].Contains(form);
                if (symbolDecides && named.Any(other => other.Variable == form.Variable))
                {
                    found.Add(form);
                }
            }
        }

        return found;
    }

    [GeneratedRegex(@"[\[(]?\s*(%|(?<!\p{L})(percent|pct)(?!\p{L}))\s*[\])]?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Percent();

    [GeneratedRegex(@"^([^\[(]*)[\[(]([^\])]*)[\])]\s*$")]
    private static partial Regex Bracketed();
}
