using System.Text.RegularExpressions;

namespace Planing.Cli;

/// <summary>A value such as 4, or a range such as 4..8. In 30..40kn the unit serves both ends.</summary>
internal sealed partial record NumberRange(double Low, double High)
{
    public double Middle => double.Lerp(Low, High, 0.5);

    public static bool IsRange(string? text) => text?.Contains("..", StringComparison.Ordinal) == true;

    public static string UnitOf(string text) => Number().Replace(text.Split("..")[^1].Trim(), "").Trim();

    public static NumberRange Parse(string text, string name, Reader read)
    {
        if (text.Split("..", 2, StringSplitOptions.TrimEntries) is not [var first, var last])
        {
            var value = read(text, name);
            return new(value, value);
        }

        if (Number().Replace(first, "") == "")
        {
            first += UnitOf(last);
        }

        var (low, high) = (read(first, name), read(last, name));
        return low <= high ? new(low, high) : throw new UsageException($"{name} cannot be '{text}'. Put the smaller end first, as in 4..8.");
    }

    /// <summary>Evenly spaced from end to end; one value if it is no range.</summary>
    public IEnumerable<double> Steps(int count) =>
        Low == High ? [Low] : Enumerable.Range(0, count).Select(step => double.Lerp(Low, High, step / (count - 1.0)));

    [GeneratedRegex("^[-+]?[0-9.,]+([eE][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
