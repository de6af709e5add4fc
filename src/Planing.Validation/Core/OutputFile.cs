namespace Planing.Validation.Core;

/// <summary>Writes single files so that a failure leaves the earlier ones whole.</summary>
internal static class OutputFile
{
    /// <summary>ENOSPC, EDQUOT on Linux and on macOS, and the two codes of Windows.</summary>
    private static readonly int[] DiskFull = [28, 122, 69, unchecked((int)0x80070027), unchecked((int)0x80070070)];

    /// <summary>Why a write failed, and what to do.</summary>
    public static string Explain(Exception error)
    {
        var remedy = DiskFull.Contains(error.HResult) ? "Free some space" : "Close any program that holds it open, check that you may write there";
        return $"{error.Message.TrimEnd('.')}. {remedy}";
    }

    public static void Replace(string path, string text) => Replace(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    public static void Replace(string path, Action<Stream> content)
    {
        var temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            using (var stream = File.Create(temporary))
            {
                content(stream);
            }

            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{new Place(path)}: cannot be written: {Explain(error)}, or choose another path.");
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }
}
