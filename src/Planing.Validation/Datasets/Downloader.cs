using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace Planing.Validation.Datasets;

/// <summary>Gets a pinned file from its owner or from a mirror, and proves it by its hash. Nothing else in the library uses the network.</summary>
/// <param name="Mirror">A base address in place of the pinned scheme and host, or a folder; null for the pinned address.</param>
internal sealed record Downloader(string? Mirror)
{
    private const int Megabyte = 1 << 20;

    /// <summary>The pinned files are a few kilobytes, so anything beyond this is another file.</summary>
    public const int MostBytes = 4 * Megabyte;

    /// <summary>A server that is still busy after this many is down.</summary>
    private const int MostTries = 4;

    /// <summary>Deep enough to search a clone of the owner's repository, and limited so that a loop of links ends.</summary>
    private static readonly EnumerationOptions Search = new() { RecurseSubdirectories = true, MaxRecursionDepth = 6 };

    /// <summary>The limit for a whole reply, and also the longest wait for a busy server between two tries.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The wait before the second try, if a busy server names no time. It doubles with each try.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(1);

    /// <exception cref="InputException">The file cannot be had, or is not the pinned one.</exception>
    public Source Get(string id, DownloadInfo file, CancellationToken cancellation)
    {
        if (Directory.Exists(Mirror))
        {
            return FindByHash(id, Mirror, file, cancellation);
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

        if (IsPinned(bytes, file))
        {
            return new(address.AbsoluteUri, bytes);
        }

        throw DiffersInLineEnds(bytes, file)
            ? Failure(id, file, OtherLineEnds(address.AbsoluteUri))
            : Failure(id, file, $"{address.AbsoluteUri} sent a file whose SHA-256 hash is {Hash(bytes)}, not the pinned {file.Sha256}");
    }

    private static string OtherLineEnds(string name) =>
        $"{name} differs from the pinned file only in its line ends, which Git or an editor may have converted; an unconverted copy is needed";

    private static InputException Failure(string id, DownloadInfo file, string cause) =>
        new(
            $"{id}: {cause}. Nothing was written. Try again, or download the file of {file.Owner} by hand from {file.Url} "
                + $"and give its folder as {Setting.Mirror}."
        );

    private static string Describe(HttpRequestException error) =>
        error switch
        {
            { StatusCode: { } status } when IsBusy(status) => $"is busy: it answered with HTTP status {(int)status}",
            { StatusCode: { } status } => $"answered with HTTP status {(int)status}",
            { HttpRequestError: HttpRequestError.ResponseEnded } => "cut its reply off",
            { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } =>
                $"sent a reply that is too large: the limit is {MostBytes / Megabyte} MB",
            _ => $"could not be read: {error.GetBaseException().Message.TrimEnd('.')}",
        };

    private static bool IsBusy(HttpStatusCode status) => status is HttpStatusCode.TooManyRequests or HttpStatusCode.ServiceUnavailable;

    private static Source FindByHash(string id, string folder, DownloadInfo file, CancellationToken cancellation)
    {
        var cause = $"no file in {folder} has the pinned SHA-256, {file.Sha256}";
        foreach (var candidate in new DirectoryInfo(folder).EnumerateFiles("*", Search))
        {
            cancellation.ThrowIfCancellationRequested();
            if (ReadIfSmall(candidate) is not { } bytes)
            {
                continue;
            }

            var path = Path.Combine(folder, Path.GetRelativePath(folder, candidate.FullName));
            if (IsPinned(bytes, file))
            {
                return new(path, bytes);
            }

            if (DiffersInLineEnds(bytes, file))
            {
                cause = OtherLineEnds(path);
            }
        }

        throw Failure(id, file, cause);
    }

    /// <summary>Null for a file that is too large or cannot be read, since a folder may hold anything. A pipe has no length, so it is skipped.</summary>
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

    private static bool DiffersInLineEnds(byte[] bytes, DownloadInfo file)
    {
        // Latin-1 keeps every byte as it is.
        var unix = Encoding.Latin1.GetString(bytes).Replace("\r\n", "\n", StringComparison.Ordinal);
        var windows = unix.Replace("\n", "\r\n", StringComparison.Ordinal);
        return IsPinned(Encoding.Latin1.GetBytes(unix), file) || IsPinned(Encoding.Latin1.GetBytes(windows), file);
    }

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
                $"{Setting.Mirror} cannot be {Words.Quote(Mirror)}: there is no such folder. "
                    + $"Give a folder, or a base address that starts with http:// or https:// and has no ? or # in it."
            );
        }

        return new(mirror.AbsoluteUri.TrimEnd('/') + pinned.AbsolutePath);
    }

    private async Task<byte[]> DownloadAsync(Uri address, CancellationToken cancellation)
    {
        // A proxy cannot connect to a mirror on this machine.
        using var handler = new SocketsHttpHandler { UseProxy = !address.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = Timeout, MaxResponseContentBufferSize = MostBytes };
        client.DefaultRequestHeaders.UserAgent.Add(new("planing", typeof(Downloader).Assembly.GetName().Version!.ToString(3)));
        for (var tries = 1; ; tries++)
        {
            using var reply = await client.GetAsync(address, cancellation).ConfigureAwait(false);
            var asked = reply.Headers.RetryAfter;
            var wait = asked?.Delta ?? (asked?.Date - DateTimeOffset.UtcNow) ?? Pause * Math.Pow(2, tries - 1);
            if (!IsBusy(reply.StatusCode) || tries == MostTries || wait > Timeout)
            {
                return await reply.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
            }

            await Task.Delay(wait > TimeSpan.Zero ? wait : TimeSpan.Zero, cancellation).ConfigureAwait(false);
        }
    }
}
