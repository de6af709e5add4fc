namespace Planing.Validation.Core;

/// <summary>What the reader refuses, so that a wrong file fails at once.</summary>
internal sealed record Limits(int Rows = 5_000_000, long Bytes = 1L << 30, int LineBytes = 64 * 1024, long UnpackedBytes = 256L << 20)
{
    public static Limits Default { get; } = new();

    public InputException TooManyRows(string name) => new($"{new Place(name)}: more than {Rows:N0} rows, which is the limit. Split the file.");
}

/// <summary>The bytes of an input, and the name that messages call it by.</summary>
internal sealed record Source(string Name, ReadOnlyMemory<byte> Bytes)
{
    /// <summary>Reads a table that the user names. The path "-" stands for standard input.</summary>
    public static Source FromInput(string path, Limits? limits = null) => path == StandardInput.Path ? StandardInput.Read() : FromFile(path, limits);

    public static Source FromFile(string path, Limits? limits = null)
    {
        try
        {
            using var file = OpenShared(path);
            return FromStream(path, file, limits ?? Limits.Default);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = File.Exists(path) ? error.Message.TrimEnd('.') : "there is no such file. Check the path";
            if (Directory.Exists(path))
            {
                cause = "it is a folder. Name a file";
            }

            throw new InputException($"{new Place(path)}: cannot be read: {cause}.");
        }
    }

    public static Source FromStream(string name, Stream stream, Limits limits)
    {
        var limit = limits.Bytes;
        var size = stream.CanSeek ? stream.Length : 0;
        using var copy = new MemoryStream(size <= limit ? (int)size : 0);

        // A pipe has no length, so the limit is also checked while copying.
        var buffer = new byte[1 << 16];
        while (size <= limit && stream.Read(buffer) is > 0 and var count)
        {
            size = Math.Max(size, copy.Length + count);
            copy.Write(buffer, 0, size <= limit ? count : 0);
        }

        return size <= limit
            ? new(name, copy.GetBuffer().AsMemory(0, (int)copy.Length))
            : throw new InputException($"{new Place(name)}: larger than {limit >> 20:N0} MB, which is the limit. Split the file.");
    }

    /// <summary>A spreadsheet program keeps a file open for writing for as long as it shows it.</summary>
    public static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static Source? FromFileIfPresent(string path) => File.Exists(path) ? FromFile(path) : null;

    public InputException Error(Message message) => new($"{new Place(Name)}: {message}");

    public InputException Error(long line, Message message) => new($"{new Place(Name, line)}: {message}");
}
