namespace Planing.Validation.Core;

/// <summary>Writes single files so that a failure leaves the earlier ones whole.</summary>
internal static class OutputFile
{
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
            throw new InputException($"{new Place(path)}: cannot be written: {error.Message.TrimEnd('.')}. Free some space, or choose another path.");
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
