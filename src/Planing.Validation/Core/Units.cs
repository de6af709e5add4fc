using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Planing.Validation.Core;

internal enum Dimension
{
    None,
    Angle,
    Length,
    Speed,
    Force,
    Moment,
    Density,
    Viscosity,
    Volume,
    Area,
    Power,
}

/// <summary>Factors to SI, and to degrees for angles.</summary>
/// <remarks>
/// A table rather than a units library: tank reports write forces as "lb" and "kg" and speeds as "kn", which only
/// the dimension that is asked for tells from masses and kilonewtons.
/// </remarks>
internal static partial class Units
{
    public const double Foot = 0.3048;
    public const double Knot = 1852.0 / 3600;
    public const double Pound = 0.45359237 * Similarity.Gravity;
    public const double Horsepower = 550 * Foot * Pound;
    public const double SlugPerCubicFoot = Pound / Foot / (Foot * Foot * Foot);

    /// <summary>The dimensions that a column can have.</summary>
    private static readonly Dimension[] Dimensions = [.. Enum.GetValues<Dimension>().Except([Dimension.None, Dimension.Area])];

    /// <summary>The factor for a unit, which may lead with a power of ten (1e-5 ft2/s); null if it is not one of this dimension.</summary>
    public static double? Factor(string unit, Dimension dimension)
    {
        if (
            unit.StartsWith("1e", StringComparison.OrdinalIgnoreCase)
            && unit.IndexOfAny([' ', '_']) is > 0 and var end
            && double.TryParse(unit.AsSpan(0, end), NumberStyles.Float, CultureInfo.InvariantCulture, out var power)
        )
        {
            return power > 0 && double.IsFinite(power) ? power * Factor(unit[(end + 1)..], dimension) : null;
        }

        return (dimension, Spelling(unit)) switch
        {
            (Dimension.None, "" or "1" or "none" or "dimensionless" or "nondim" or "nd" or "ratio") => 1,
            (Dimension.Angle, "°" or "º" or "deg" or "degs" or "degree" or "degrees" or "grad") => 1,
            (Dimension.Angle, "rad" or "radian" or "radians") => 180 / Math.PI,
            (Dimension.Length, "m" or "meter" or "meters" or "metre" or "metres") => 1,
            (Dimension.Length, "cm") => 0.01,
            (Dimension.Length, "mm") => 0.001,
            (Dimension.Length, "ft" or "foot" or "feet") => Foot,
            (Dimension.Length, "in" or "inch" or "inches") => Foot / 12,
            (Dimension.Speed, "ms" or "ms1" or "msec" or "mps") => 1,
            (Dimension.Speed, "cms" or "cmsec") => 0.01,
            (Dimension.Speed, "mms" or "mmsec") => 0.001,
            (Dimension.Speed, "fts" or "fts1" or "ftsec" or "fps") => Foot,
            (Dimension.Speed, "kn" or "kt" or "kts" or "knot" or "knots") => Knot,
            (Dimension.Speed, "kmh" or "kph") => 1 / 3.6,
            (Dimension.Speed, "mph") => 5280 * Foot / 3600,
            (Dimension.Force, "n" or "newton" or "newtons") => 1,
            (Dimension.Force, "mn") => unit.Contains("MN", StringComparison.Ordinal) ? 1e6 : 0.001,
            (Dimension.Force, "dan") => 10,
            (Dimension.Force, "kn") => 1000,
            (Dimension.Force, "kip" or "kips") => 1000 * Pound,
            (Dimension.Force, "gf" or "g" or "gram" or "grams") => Similarity.Gravity / 1000,
            (Dimension.Force, "lb" or "lbs" or "lbf" or "pound" or "pounds") => Pound,
            (Dimension.Force, "kgf" or "kg" or "kp") => Similarity.Gravity,
            (Dimension.Force, "t" or "tf" or "tonne" or "tonnes") => 1000 * Similarity.Gravity,
            (Dimension.Force, "longton" or "longtons" or "lton" or "ltons") => 2240 * Pound,
            // In lower case it is as often litres.
            (Dimension.Force, "lt") when unit.Contains("LT", StringComparison.Ordinal) => 2240 * Pound,
            (Dimension.Moment, "nm") => 1,
            (Dimension.Moment, "ftlb" or "ftlbf" or "lbft" or "lbfft") => Foot * Pound,
            (Dimension.Moment, "kgfm" or "kgm") => Similarity.Gravity,
            (Dimension.Density, "kgm3") => 1,
            (Dimension.Density, "gcm3" or "tm3" or "kgl") => 1000,
            (Dimension.Density, "slugft3" or "slugsft3" or "slugscuft" or "slugcuft") => SlugPerCubicFoot,
            (Dimension.Density, "lbft3" or "lbcuft") => Pound / Similarity.Gravity / (Foot * Foot * Foot),
            (Dimension.Viscosity, "m2s" or "m2s1") => 1,
            (Dimension.Viscosity, "mm2s" or "cst") => 1e-6,
            (Dimension.Viscosity, "ft2s" or "ft2sec" or "sqftsec") => Foot * Foot,
            (Dimension.Volume, "m3") => 1,
            (Dimension.Volume, "dm3" or "l" or "ltr" or "litre" or "litres" or "liter" or "liters") => 0.001,
            (Dimension.Volume, "cm3" or "ml") => 1e-6,
            (Dimension.Volume, "ft3" or "cuft") => Foot * Foot * Foot,
            (Dimension.Area, "m2" or "sqm") => 1,
            (Dimension.Area, "ft2" or "sqft") => Foot * Foot,
            (Dimension.Power, "w") => 1,
            (Dimension.Power, "kw" or "bkw") => 1000,
            (Dimension.Power, "hp" or "bhp" or "shp" or "horsepower") => Horsepower,
            (Dimension.Power, "ps") => 75 * Similarity.Gravity,
            _ => null,
        };
    }

    public static bool IsUnit(string text) => Factor(text, Dimension.None) is not null || HasDimension(text);

    /// <summary>Whether it is a unit, and not just a way to say that there is none.</summary>
    public static bool HasDimension(string text) =>
        text.Length is > 0 and < 40 && !IsAlsoASymbol(text) && Array.Exists(Dimensions, dimension => Factor(text, dimension) is not null);

    /// <summary>g, L, LT, W and PS more often stand for something else, so they count as units only where their dimension is expected.</summary>
    public static bool IsAlsoASymbol(string text) => Spelling(text) is "g" or "l" or "lt" or "w" or "ps";

    public static string Examples(Dimension dimension) =>
        dimension switch
        {
            Dimension.Angle => "deg, rad",
            Dimension.Length => "m, cm, mm, ft, in",
            Dimension.Speed => "m/s, ft/s, kn, km/h, mph",
            Dimension.Force => "N, kN, lb, kgf, t, kg, LT",
            Dimension.Moment => "N*m, ft*lb, kgf*m",
            Dimension.Density => "kg/m3, slug/ft3, lb/ft3",
            Dimension.Viscosity => "m2/s, ft2/s, cSt",
            Dimension.Volume => "m3, dm3, L, ft3",
            Dimension.Area => "m2, ft2",
            Dimension.Power => "kW, hp, PS, W",
            _ => "no unit",
        };

    /// <summary>A number with its unit, such as 4in. Only angles (degrees) and pure numbers may come without one.</summary>
    public static double Parse(string text, Dimension dimension, Message what)
    {
        ArgumentNullException.ThrowIfNull(text);
        var trimmed = text.Trim();
        if (dimension == Dimension.Length && FeetAndInches().Match(trimmed) is { Success: true } imperial)
        {
            double Part(string name) => imperial.Groups[name].Success ? double.Parse(imperial.Groups[name].Value, CultureInfo.InvariantCulture) : 0;

            return (imperial.Groups["minus"].Success ? -1 : 1) * (Part("feet") * Foot + Part("inches") * (Foot / 12));
        }

        for (var end = Math.Min(trimmed.Length, 40); end > 0; end--)
        {
            // 1,500 may be either of two numbers; 1,5 is only one.
            if (!NumberText.TryParse(trimmed[..end], out var number) || number is { Mark: ',', MayBeThousands: true })
            {
                continue;
            }

            var unit = trimmed[end..].Trim();
            var factor = FactorAfterNumber(unit, dimension);
            if (number.Value * factor is { } value && double.IsFinite(value))
            {
                return value;
            }
        }

        var separators = text.Contains(',') ? " without thousands separators," : "";
        var remedy = dimension <= Dimension.Angle ? "Give a number, such as 2.5." : $"Give a number{separators} and one of the units {Examples(dimension)}.";
        throw new InputException($"{what} cannot be {Words.Quote(text)}. {remedy}");
    }

    private static double? FactorAfterNumber(string unit, Dimension dimension)
    {
        if (unit == "")
        {
            return dimension <= Dimension.Angle ? 1 : null;
        }

        return char.IsLetter(unit[0]) || unit[0] == '°' ? Factor(unit, dimension) : null;
    }

    /// <summary>Lower case, with plain digits and without punctuation.</summary>
    private static string Spelling(string unit)
    {
        var letters = new StringBuilder(unit.Length);
        foreach (var letter in unit.ToLowerInvariant().Replace("per ", "", StringComparison.Ordinal))
        {
            if (!" \u00A0/_^*·.-–—−⁻[]()".Contains(letter))
            {
                letters.Append(letter);
            }
        }

        return letters.Replace('²', '2').Replace('³', '3').Replace('¹', '1').ToString();
    }

    // 10ft 6in, 10'6" and 10'-6", or either part alone.
    [GeneratedRegex(
        """
        ^(?<minus>-)?(?=[0-9])
        ((?<feet>[0-9]{1,9}(\.[0-9]+)?)\s*(ft|feet|foot|['’′])(\s*-?\s*(?=[0-9]))?)?
        ((?<inches>[0-9]{1,9}(\.[0-9]+)?)\s*(in|inch|inches|["”″]|''))?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex FeetAndInches();
}
