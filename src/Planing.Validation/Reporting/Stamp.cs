using System.Text;
using System.Text.RegularExpressions;

namespace Planing.Validation.Reporting;

/// <summary>
/// The comment at the top of each HTML file, by which it is known as ours. A manifest cannot tell that: it is kept in
/// version control with the Markdown and the HTML is not, and every job in a folder writes the same index.html.
/// </summary>
internal static partial class Stamp
{
    /// <summary>In bytes from the start of the file.</summary>
    private const int Reach = 128;

    /// <param name="job">The command, such as validate.</param>
    public static string Of(string job) => $"Written by planing {job}, and replaced by its next run. Remove this line to keep your changes.";

    /// <summary>The job that wrote a file. Null if none did, or there is no such file.</summary>
    public static string? JobOf(string path)
    {
        // A pipe or a device has no length, and reading one might never end.
        if (new FileInfo(path) is not { Exists: true, LinkTarget: null, Length: > 0 } file)
        {
            return null;
        }

        using var stream = file.OpenRead();
        var start = new byte[Reach];
        var match = Pattern().Match(Encoding.ASCII.GetString(start, 0, stream.ReadAtLeast(start, Reach, throwOnEndOfStream: false)));
        return match.Success ? match.Groups[1].Value : null;
    }

    [GeneratedRegex("Written by planing ([a-z]+), and replaced")]
    private static partial Regex Pattern();
}
