using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>
/// Fallback names, such as "RTm" or "Trim change", are read only if no column with a usual name gives their quantity.
/// Tables often hold such a column beside the usual one, for another scale or length, and must not be refused for that.
/// </summary>
internal static partial class FallbackNames
{
    private static readonly ILookup<string, FieldInfo> Known = ColumnNames.Vocabulary(form => $"{form.Aliases} {form.FallbackAliases} {ColumnNames.Key(form.Name)}");

    private static readonly string[] Devices =
        ["tab", "tabs", "trimtab", "trimtabs", "tabangle", "flap", "flaps", "flapangle", "interceptor", "interceptors", "intercepter", "wedge", "wedges", "trimmklappe"];

    // A column with one of these words gives the size of a tab, or something measured with it, and not its setting.
    private static readonly string[] NoSettings = ["chord", "width", "area", "force", "moment", "pressure", "with", "without", "no", "number", "id", "name"];

    /// <summary>The meaning of a fallback name; null if the header is none, or cannot be read.</summary>
    public static ColumnMeaning? Resolve(string header, string unit, LiftBasis? basis)
    {
        var whole = unit == "" ? header : $"{header} ({unit})";
        var words = NameWords.Of(header);
        if (words.Exists(Devices.Contains))
        {
            return IsSetting(words) && !header.StartsWith("Tab.", StringComparison.OrdinalIgnoreCase) ? new(Field.Tab) { FallbackRank = 1 } : null;
        }

        if (HalfModel.InName().IsMatch(whole))
        {
            return OfHalfModel(whole, basis);
        }

        return LcgNames.FromMidship(whole) ?? TrimNames.Resolve(whole) ?? ByAlias(header, unit, basis);
    }

    public static bool NamesTab(string text) => NameWords.Of(text).Exists(Devices.Contains);

    /// <summary>Whether a name that mentions a tab gives its setting, as "Trim tab δ" does, and not a quantity, as "Drag, tabs down" does.</summary>
    private static bool IsSetting(List<string> words)
    {
        var own = words.Where((word, index) => word != "trim" || !Devices.Contains(words.ElementAtOrDefault(index + 1)));
        var namesAQuantity = own.Any(word => word is { Length: > 3 } and not ("delta" or "alpha") && Known.Contains(word));
        return !namesAQuantity && !words.Exists(NoSettings.Contains);
    }

    private static ColumnMeaning? ByAlias(string header, string unit, LiftBasis? basis)
    {
        // "Drag (N, total)" is read as "Drag total (N)", and "Drag, g" as "Drag (g)".
        var plain = Leftovers().Replace(Whole().Replace(header, ""), "");
        plain = UnitWithRemark().Replace(plain, match => Units.IsUnit(match.Groups[1].Value) ? $"{match.Groups[2]} ({match.Groups[1]})" : match.Value);
        plain = LetterUnit().Replace(plain, " ($1)");

        // The waterline's length is taken for the hull's, as it is for an LCG.
        var ofHull = OtherLength().Replace(plain, "L");
        if (ColumnNames.Resolve(ofHull, unit, basis, Known) is not { Field: { } field, Problem: null } meaning)
        {
            return null;
        }

        if (ofHull == plain)
        {
            return meaning with { FallbackRank = 1 };
        }

        return field is Field.LengthFroude or Field.Slenderness ? meaning with { FallbackRank = 2, Assumption = LcgNames.OfOtherLength(field.Info().Name) } : null;
    }

    /// <summary>A force on half of a symmetric model is doubled. A warning follows, since other columns may be halves too.</summary>
    private static ColumnMeaning? OfHalfModel(string name, LiftBasis? basis)
    {
        var rest = Leftovers().Replace(HalfModel.InName().Replace(name, " "), "").Trim(' ', ',', '_', '-');
        var meaning = ColumnNames.Resolve(rest, "", basis);
        if (meaning is not { Field: { } field, Problem: null } || field.Info().Dimension is not (Dimension.Force or Dimension.Volume))
        {
            return null;
        }

        var ours = new Mapping(field == Field.Lift && !meaning.IsNamedLift ? "weight" : field.Info().Name, 2);
        return meaning with
        {
            Factor = ours.Factor,
            FallbackRank = 2,
            Assumption = mapTo =>
                $"is of half the model, so it is doubled; make sure that the other forces and the weight are for the whole model, "
                + $"and confirm it with {mapTo(ours.ToString())}",
        };
    }

    [GeneratedRegex(@"\b(full|whole)[-_ ](model|hull|body)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Whole();

    // Empty brackets, and separators that have nothing left to separate.
    [GeneratedRegex(@"[\[(][\s,;]*[\])]|(?<=[\[(])[\s,;]+|[\s,;]+(?=[\])])")]
    private static partial Regex Leftovers();

    [GeneratedRegex(@"[\[(]([^,;\])]+)[,;]([^\])]+)[\])]\s*$")]
    private static partial Regex UnitWithRemark();

    [GeneratedRegex(@"(?<=\p{L}{4})[,_ ]+(?:in )?([gLl])$")]
    private static partial Regex LetterUnit();

    [GeneratedRegex(@"(L_?(wl|pp|bp|p)|WL)(?!\p{L})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherLength();
}
