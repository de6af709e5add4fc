using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>How a header was understood: as a field, as a problem, or (neither) not at all.</summary>
/// <param name="Field">The field that it names.</param>
/// <param name="Unit">Its unit as written, or empty.</param>
/// <param name="Scale">The factor to SI; NaN if the field needs a unit and has none.</param>
/// <param name="Problem">Why it cannot be read, with the remedy.</param>
internal sealed record ColumnMeaning(Field? Field, string Unit = "", double Scale = 1, string? Problem = null)
{
    /// <summary>Stands in a problem for the column's name in the file.</summary>
    public const string Theirs = "{name}";

    /// <summary>Whether it is named as a lift that was measured, rather than as a load that was set.</summary>
    public bool IsNamedLift { get; init; }
}

/// <summary>Recognizes the names that the field gives its columns, in any case and spelling.</summary>
internal static partial class ColumnNames
{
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

    private static readonly ILookup<string, FieldInfo> Known = Fields
        .All.SelectMany(info => info.Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(Key(info.Name)).Distinct().Select(alias => (alias, info)))
        .ToLookup(entry => entry.alias, entry => entry.info);

    /// <summary>Lower case, Greek spelled out, and nothing but letters and digits.</summary>
    public static string Key(string name) =>
        string.Concat(
            Spellings
                .Aggregate(name.ToLowerInvariant(), (text, pair) => text.Replace(pair.From, pair.To, StringComparison.Ordinal))
                .Where(char.IsLetterOrDigit)
        );

    public static bool IsKnown(string header) =>
        header.Length is > 0 and < 80
        && !char.IsAsciiDigit(header[0])
        && header.Any(char.IsLetter)
        && Resolve(header, "", LiftBasis.Area) != new ColumnMeaning(Field: null);

    /// <summary>A header apart from the bracket that ends it: "Lift (lb)" gives Lift and lb.</summary>
    public static (string Name, string Bracket) SplitBracket(string header) =>
        Bracketed().Match(header) is { Success: true } match ? (match.Groups[1].Value.Trim(), match.Groups[2].Value.Trim()) : (header, "");

    /// <param name="header">The column's name.</param>
    /// <param name="unit">Its cell in a row of units, which counts if the name holds no unit.</param>
    /// <param name="basis">What a bare CL is on, if known.</param>
    public static ColumnMeaning Resolve(string header, string unit, LiftBasis? basis)
    {
        header = NumberText.Narrow(header);
        if (LcgNames.Resolve(header, unit) is { } lcg)
        {
            return lcg;
        }

        var (stem, bracket) = SplitBracket(header);
        if (bracket != "" && Units.IsUnit(bracket))
        {
            return Match(stem, bracket, basis) ?? new(Field: null);
        }

        // The whole name, then a unit after any separator (speed_m_s), then an unknown bracket, which Match refuses.
        var splits = Enumerable
            .Range(1, Math.Max(0, Math.Min(header.Length, 80) - 1))
            .Select(at => (Name: header[..at], Unit: header[at..].TrimStart(',', '_', ' ', '/')))
            .Where(split => (split.Name.Length + split.Unit.Length < header.Length || split.Unit == "°") && split.Unit != "")
            .Select(split => split with { Unit = split.Unit.StartsWith("in ", StringComparison.Ordinal) ? split.Unit[3..] : split.Unit })
            .Where(split => split.Unit != "1" && Units.IsUnit(split.Unit));
        return (header.Contains('°') ? null : Match(header, unit, basis))
            ?? splits.Select(split => Match(split.Name, split.Unit, basis)).FirstOrDefault(meaning => meaning is not null)
            ?? (bracket == "" ? null : Match(stem, bracket, basis))
            ?? new(Field: null);
    }

    private static ColumnMeaning? Match(string name, string unit, LiftBasis? basis)
    {
        var key = Key(name);
        if (key is "cl" or "liftcoefficient" or "liftcoefficientcl" or "cd" or "dragcoefficient" or "dragcoefficientcd")
        {
            if (basis is null)
            {
                return new(
                    null,
                    Problem: "it may be a coefficient on wetted area or on beam squared. Say which with --lift-basis area or --lift-basis beam"
                );
            }

            key = (key[0] == 'l' || key == "cl" ? "cl" : "cd") + basis.Value.Id();
        }

        var candidates = Known.Contains(key) ? Known[key].ToList() : NameAndSymbol(key);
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

        // A lone letter is too common to claim without a unit that fits it, and Rw (N) is no R/W.
        if (candidates.Count == 0 || (key.Length == 1 && key != "v") || (key.Length == 2 && candidates[0].Field.IsForBoats()))
        {
            return null;
        }

        var first = candidates[0];
        return Units.Factor(unit, Dimension.None) is not null
            ? new(first.Field, Scale: first.Dimension == Dimension.Angle ? 1 : double.NaN) { IsNamedLift = IsNamedLift(key) }
            : new(
                first.Field,
                Problem: $"{Words.Quote(unit)} is not a unit of {first.Name}, which takes {Units.Examples(first.Dimension)}. Rename it with --column \"{ColumnMeaning.Theirs}=OURS\", or leave it out with --column \"{ColumnMeaning.Theirs}=ignore\""
            );
    }

    private static bool IsNamedLift(string key) => key is "l" or "auftrieb" || key.StartsWith("lift", StringComparison.Ordinal);

    /// <summary>A name followed by its symbol, as in "Trim, τ" or "Lift coefficient CLS". The symbol is the more exact.</summary>
    private static List<FieldInfo> NameAndSymbol(string key) =>
        [
            .. Enumerable
                .Range(4, Math.Clamp(key.Length - 4, 0, 40))
                .SelectMany(at =>
                    Known[key[at..]]
                        .Where(symbol => key.Length - at > 1 || Known[key[..at]].Contains(symbol))
                        .Where(symbol =>
                            Known[key[..at].Replace("coefficient", "", StringComparison.Ordinal)]
                                .Any(name => name.Variable == symbol.Variable)
                        )
                ),
        ];

    [GeneratedRegex(@"^([^\[(]*)[\[(]([^\])]*)[\])]\s*$")]
    private static partial Regex Bracketed();
}
