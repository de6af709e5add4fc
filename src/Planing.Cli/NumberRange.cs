using System.Text.RegularExpressions;

namespace Planing.Cli;

/// <summary>A value such as 4, or a range such as 4..8. In 30..40kn the unit serves both ends.</summary>
internal sealed partial record NumberRange(double Low, double High)
{
    public double Middle => double.Lerp(Low, High, 0.5);

    public bool IsSpread => Low < High;

    /// <summary>Whether what follows a comma could be a second value, as in 20,25kn or 8,9m/s, but hardly in 20,5kn.</summary>
    public static bool MayBeList(string text) =>
        Pair().Match(text) is { Success: true } pair && (pair.Groups[2].Length > 1 || pair.Groups[1].Length == 1);

    public static bool IsRange(string? text) => text?.Contains("..", StringComparison.Ordinal) == true;

    public static string UnitOf(string text) => Number().Replace(text.Split("..")[^1].Trim(), "").Trim();

    public static NumberRange Parse(string text, string name, Reader read)
    {
        if (Dashed().Match(text) is { Success: true } dashed)
        {
            throw new UsageException($"{name} cannot be '{text}'. Write a range with two points, as in {dashed.Result("$1..$2")}.");
        }

        if (text.Count(letter => letter is ',' or ';') > 1 && !IsRange(text))
        {
            throw new UsageException($"{name} cannot be '{text}'. Give one value, or a range with two points, as in 20..30.");
        }

        if (text.Split("..", 2, StringSplitOptions.TrimEntries) is not [var first, var last])
        {
            var value = read(text, name);
            return new(value, value);
        }

        if (Number().Replace(first, "") == "")
        {
            // In 8..9ft 6in only the feet serve both ends.
            first += EndsInInches().IsMatch(last) ? "ft" : UnitOf(last);
        }

        var (low, high) = (read(first, name), read(last, name));
        return low <= high ? new(low, high) : throw new UsageException($"{name} cannot be '{text}'. Put the smaller end first, as in 4..8.");
    }

    /// <summary>Evenly spaced from end to end; one value if it is no range.</summary>
    public IEnumerable<double> Steps(int count) =>
        IsSpread ? Enumerable.Range(0, count).Select(step => double.Lerp(Low, High, step / (count - 1.0))) : [Low];

    [GeneratedRegex("^[-+]?[0-9.,]+([eE][-+]?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"^\s*([0-9]+),([0-9]+)[^0-9.]*$")]
    private static partial Regex Pair();

    [GeneratedRegex(@"(ft|feet|foot|['’′])[\s-]*[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex EndsInInches();

    // 20-30kn or 20kn to 30kn, but neither the exponent of 1e-3 nor that of m s-1, nor 10'-6".
    [GeneratedRegex(@"^\s*([0-9]+(?:[.,][0-9]+)?(?:\s*(?:kn|kts?|knots|mph|km/h|m/s|ft/s|m|ft))?)\s*(?:[-–—:]|to)\s*([0-9][0-9.,]*\s*(?!in)[a-z/]*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Dashed();
}
