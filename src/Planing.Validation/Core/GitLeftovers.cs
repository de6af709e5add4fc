using System.Text;

namespace Planing.Validation.Core;

/// <summary>What Git leaves in place of a file's content, or within it.</summary>
internal static class GitLeftovers
{
    /// <param name="text">A file or its beginning, in UTF-8.</param>
    /// <exception cref="InputException">It is a Git LFS pointer, or holds a merge marker.</exception>
    public static void Refuse(Source text)
    {
        var bytes = text.Bytes.Span;
        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        if (bytes.StartsWith("version https://git-lfs."u8))
        {
            throw text.Error("this is a Git LFS pointer, not the file itself. Get the file with: git lfs pull");
        }

        if (bytes.IndexOf("<<<<<<<"u8) < 0 && bytes.IndexOf(">>>>>>>"u8) < 0)
        {
            return;
        }

        var line = 0;
        foreach (var range in bytes.Split((byte)'\n'))
        {
            RefuseMarker(text.Name, ++line, bytes[range]);
        }
    }

    /// <exception cref="InputException">The line is a merge marker. A title such as "&lt;&lt;&lt;&lt;&lt;&lt;&lt; Runs &gt;&gt;&gt;" is not.</exception>
    public static void RefuseMarker(string file, long line, ReadOnlySpan<byte> text)
    {
        var opens = text.StartsWith("<<<<<<< "u8) && !text.Contains((byte)'>');
        var closes = text.StartsWith(">>>>>>> "u8) && !text.Contains((byte)'<');
        if (opens || closes)
        {
            throw new InputException(
                $"{new Place(file, line)}: this is a Git merge marker, so the file holds a conflict that was never resolved. "
                    + $"Keep one side, and remove the markers."
            );
        }
    }
}
