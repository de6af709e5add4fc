using System.Text;
using System.Text.RegularExpressions;

namespace Planing.Validation.Reporting;

/// <summary>
/// The comment at the top of each HTML file, which shows that Planing wrote the file. The manifest cannot record that, for two
/// reasons. It is kept in version control while the HTML is not, and every job in a folder writes the same index.html.
/// </summary>
internal static partial class Stamp
{
    /// <summary>The comment lies within this many bytes of the start of the file.</summary>
    private const int BytesSearched = 256;

    /// <param name="job">The command, such as validate.</param>
    /// <param name="path">The file, within the output folder. A user's copy of it has another name, and so is not ours.</param>
    public static string Of(string job, string path) =>
        $"Written by planing {job} as {path}, and replaced by its next run. Remove this line to keep your changes.";

    /// <summary>The job that wrote a file of an output folder. Null if none did, or there is no such file.</summary>
    public static string? JobOf(string folder, string path)
    {
        // A pipe or a device has no length, and reading one might never end.
        if (new FileInfo(Path.Combine(folder, path)) is not { Exists: true, LinkTarget: null, Length: > 0 } file)
        {
            return null;
        }

        try
        {
            using var stream = file.OpenRead();
            var start = new byte[BytesSearched];
            var length = stream.ReadAtLeast(start, BytesSearched, throwOnEndOfStream: false);
            var match = Pattern().Match(Encoding.ASCII.GetString(start, 0, length));
            return match.Groups[2].Value == path ? match.Groups[1].Value : null;
        }
        catch (UnauthorizedAccessException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"Written by planing ([a-z]+) as (\S+), and replaced")]
    private static partial Regex Pattern();
}
