using System.Globalization;
using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>A column that tells the time of each row.</summary>
/// <param name="Index">Its place in the row, from 0.</param>
/// <param name="Name">Its name in the file.</param>
/// <param name="Times">As printed, or in seconds from the first row for times of day; NaN where unreadable.</param>
internal sealed partial record Clock(int Index, string Name, List<double> Times)
{
    private DateTime? _start;

    public bool IsTimeOfDay => _start is not null;

    public bool TellsMinutes => _start?.TimeOfDay > TimeSpan.Zero;

    /// <summary>
    /// How surely a name means the time: 3 for a name such as "Time (s)", 2 for one that contains the word, 1 for a count of
    /// iterations, and 0 for any other. A bare capital T scores 0, because it is usually a temperature or a draft.
    /// </summary>
    public static int Rank(string name)
    {
        var key = ColumnNames.Key(ColumnNames.SplitBracket(name).Name);
        if (TimeName().IsMatch(key) || Symbol().IsMatch(name))
        {
            return 3;
        }

        if (key is "iter" or "iteration" or "iterations" or "timestep" or "inneriter" or "timeiter")
        {
            return 1;
        }

        return TimeWord().IsMatch(name) ? 2 : 0;
    }

    public void Add(string cell)
    {
        if (NumberText.TryParse(cell, out var number) || NumberText.TryParseWithUnit(cell, out number, out _))
        {
            Times.Add(number.Value);
        }
        else if (WithSeconds().Match(cell) is { Success: true } match && NumberText.TryParse(match.Groups[1].Value, out number))
        {
            Times.Add(number.Value);
        }
        else if (Moment(cell) is { } time)
        {
            _start ??= time;
            Times.Add((time - _start.Value).TotalSeconds);
        }
        else
        {
            Times.Add(double.NaN);
        }
    }

    /// <summary>If the date cannot be read, the time of day is enough, because only the short steps between samples matter.</summary>
    private static DateTime? Moment(string cell)
    {
        if (
            DateTime.TryParse(
                cell.Replace("date ", "", StringComparison.Ordinal),
                CultureInfo.InvariantCulture,
                DateTimeStyles.NoCurrentDateDefault,
                out var time
            )
        )
        {
            return time;
        }

        if (TimeOfDay().Match(cell) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        double Part(string name, string prefix = "0") => double.Parse($"{prefix}{parts[name]}", CultureInfo.InvariantCulture);
        var seconds = 3600 * Part("hours") + 60 * Part("minutes") + Part("seconds") + Part("fraction", "0.");
        return new((long)Math.Round(seconds * TimeSpan.TicksPerSecond));
    }

    // With seconds, or as a spreadsheet's mm:ss.0; else hours and minutes.
    [GeneratedRegex(
        @"(?<hours>[0-9]{1,2}):(?<minutes>[0-9]{2}):(?<seconds>[0-9]{2})([.,:](?<fraction>[0-9]+))?|(?<minutes>[0-9]{1,2}):(?<seconds>[0-9]{2})[.,](?<fraction>[0-9]+)|(?<hours>[0-9]{1,2}):(?<minutes>[0-9]{2})"
    )]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"^(\S+?)\s*(s|secs?|seconds|ms)$")]
    private static partial Regex WithSeconds();

    [GeneratedRegex(
        "^(xvalue|seconds|elapsed|clock|(elapsed|physical|flow|sim|simulation|solution|relative|date)?(time|zeit|temps|tiempo)(stamp)?(s|sec|ms|seconds)?)$"
    )]
    private static partial Regex TimeName();

    [GeneratedRegex(@"(?<!\p{L})(time|zeit|uhrzeit)(?!\p{L})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeWord();

    [GeneratedRegex(@"^(t|[tT][\W_]+(s|sec|ms)\W*)$")]
    private static partial Regex Symbol();
}
