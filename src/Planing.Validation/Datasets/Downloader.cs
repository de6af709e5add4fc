using System.Security.Cryptography;

namespace Planing.Validation.Datasets;

/// <summary>Gets a pinned file from its owner or from a mirror, and proves it by its hash. Nothing else in the library uses the network.</summary>
/// <param name="Mirror">A base address in place of the pinned scheme and host, or a folder; null for the pinned address.</param>
internal sealed record Downloader(string? Mirror)
{
    private const int Megabyte = 1 << 20;

    /// <summary>The pinned files are a few kilobytes, so anything beyond this is another file.</summary>
    public const int MostBytes = 4 * Megabyte;

    /// <summary>Deep enough for a clone of the owner's repository, and an end to a loop of links.</summary>
    private static readonly EnumerationOptions Search = new() { RecurseSubdirectories = true, MaxRecursionDepth = 6 };

    /// <summary>For the whole reply.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <exception cref="InputException">The file cannot be had, or is not the pinned one.</exception>
    public Source Get(string id, DownloadInfo file, CancellationToken cancellation)
    {
        if (Directory.Exists(Mirror))
        {
            return FindByHash(Mirror, file, cancellation) ?? throw Failure(id, file, $"no file in {Mirror} has the pinned SHA-256, {file.Sha256}");
        }

        var address = Address(file);
        byte[] bytes;
        try
        {
            bytes = DownloadAsync(address, cancellation).GetAwaiter().GetResult();
        }
        catch (HttpRequestException error)
        {
            throw Failure(id, file, $"{address.AbsoluteUri} {Describe(error)}");
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Failure(id, file, $"{address.AbsoluteUri} timed out after {Timeout.TotalSeconds.Digits()} s");
        }

        return IsPinned(bytes, file)
            ? new(address.AbsoluteUri, bytes)
            : throw Failure(id, file, $"{address.AbsoluteUri} sent a file whose SHA-256 hash is {Hash(bytes)}, not the pinned {file.Sha256}");
    }

    private static InputException Failure(string id, DownloadInfo file, string cause) =>
        new(
            $"{id}: {cause}. Nothing was written. Try again, or download the file of {file.Owner} by hand from {file.Url} "
                + $"and give its folder as {Setting.Mirror}."
        );

    private static string Describe(HttpRequestException error) =>
        error switch
        {
            { StatusCode: { } status } => $"answered with HTTP status {(int)status}",
            { HttpRequestError: HttpRequestError.ResponseEnded } => "cut its reply off",
            { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } =>
                $"sent a reply that is too large: the limit is {MostBytes / Megabyte} MB",
            _ => $"could not be read: {error.GetBaseException().Message.TrimEnd('.')}",
        };

    private static Source? FindByHash(string folder, DownloadInfo file, CancellationToken cancellation)
    {
        foreach (var candidate in new DirectoryInfo(folder).EnumerateFiles("*", Search))
        {
            cancellation.ThrowIfCancellationRequested();
            if (ReadIfSmall(candidate) is { } bytes && IsPinned(bytes, file))
            {
                return new(Path.Combine(folder, Path.GetRelativePath(folder, candidate.FullName)), bytes);
            }
        }

        return null;
    }

    /// <summary>A folder of downloads holds all sorts: a file that cannot be read is not the one. A pipe has no length.</summary>
    private static byte[]? ReadIfSmall(FileInfo file)
    {
        try
        {
            var target = (FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
            return target.Length is > 0 and <= MostBytes ? File.ReadAllBytes(target.FullName) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static bool IsPinned(byte[] bytes, DownloadInfo file) => Hash(bytes).Equals(file.Sha256, StringComparison.OrdinalIgnoreCase);

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private Uri Address(DownloadInfo file)
    {
        var pinned = new Uri(file.Url);
        if (Mirror is null)
        {
            return pinned;
        }

        if (!Uri.TryCreate(Mirror, UriKind.Absolute, out var mirror) || mirror is not { Scheme: "http" or "https", Query: "", Fragment: "" })
        {
            throw new InputException(
                $"{Setting.Mirror} cannot be {Words.Quote(Mirror)}: there is no such folder. Give a folder, or a base address that starts with http:// or https:// and ends in its path."
            );
        }

        return new(mirror.AbsoluteUri.TrimEnd('/') + pinned.AbsolutePath);
    }

    private async Task<byte[]> DownloadAsync(Uri address, CancellationToken cancellation)
    {
        // A proxy cannot reach a mirror on this machine.
        using var handler = new SocketsHttpHandler { UseProxy = !address.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = Timeout, MaxResponseContentBufferSize = MostBytes };
        using var reply = await client.GetAsync(address, cancellation).ConfigureAwait(false);
        return await reply.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
    }
}
