using System.Collections.Concurrent;
using System.Text;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting;

/// <summary>Replaces a set of files all together or not at all. They are written aside, and renamed into place at the end.</summary>
internal sealed class OutputFolder : IDisposable
{
    private readonly string _folder,
        _manifestName,
        _staging;
    private readonly bool _existed;
    private readonly FileStream _lock;
    private readonly Dictionary<string, long> _earlier;
    private readonly ConcurrentBag<string> _written = [],
        _stamped = [];
    private readonly List<string> _outdated = [];

    private OutputFolder(string folder, string manifestName)
    {
        (_folder, _manifestName) = (folder, manifestName);
        _staging = Path.Combine(folder, ".planing-staging");
        _existed = Directory.Exists(folder);
        _earlier = Source.FromFileIfPresent(Final(manifestName)) is { } manifest ? EarlierFiles(manifest) : [];
        if (IsLink(_staging))
        {
            throw new InputException($"{new Place(_staging)} is a link. Remove it, or choose another folder with {Setting.Folder}.");
        }

        // The lock keeps two runs apart, and shows that anything else in here was left by one that was killed.
        Directory.CreateDirectory(_staging);
        _lock = new(Path.Combine(_staging, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        ClearStaging();
    }

    /// <summary>Runs the body, which writes the files and returns what the manifest says besides their list.</summary>
    public static void Replace(
        string folder,
        string manifestName,
        Func<OutputFolder, (string? DataHash, Dictionary<string, string>? LastKeys)> body,
        CancellationToken cancellation
    )
    {
        if (folder == "")
        {
            throw new InputException($"The output folder has no name. Give {Setting.Folder} one, such as reports.");
        }

        try
        {
            using var output = new OutputFolder(folder, manifestName);
            var (hash, lastKeys) = body(output);
            cancellation.ThrowIfCancellationRequested();
            output.Commit(hash, lastKeys);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{new Place(folder)}: cannot be written, and is left as it was: {OutputFile.Explain(error)}, "
                    + $"or choose another folder with {Setting.Folder}."
            );
        }
    }

    public void Write(string path, Action<Stream> content)
    {
        RequireOurs(path);
        _written.Add(path);
        Stage(path, content);
    }

    /// <summary>Writes a file that has a <see cref="Stamp"/> instead of an entry in the manifest. False if a user's file is in the way.</summary>
    public bool TryWriteStamped(string path, Action<Stream> content)
    {
        if (IsBlocked(path) || (IsTaken(path) && Stamp.JobOf(_folder, path) is null))
        {
            return false;
        }

        _stamped.Add(path);
        Stage(path, content);
        return true;
    }

    /// <summary>The stamped files that earlier runs left in a subfolder, in order.</summary>
    public List<(string Path, string Job)> StampedFiles(string subfolder)
    {
        List<(string, string)> files = [];
        if (Directory.Exists(Final(subfolder)) && !IsLink(Final(subfolder)))
        {
            EnumerationOptions withoutLinks = new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
            foreach (var file in Directory.GetFiles(Final(subfolder), "*", withoutLinks).Order(StringComparer.Ordinal))
            {
                var path = Path.GetRelativePath(_folder, file).Replace('\\', '/');
                if (Stamp.JobOf(_folder, path) is { } job)
                {
                    files.Add((path, job));
                }
            }
        }

        return files;
    }

    /// <summary>Marks for removal the job's stamped files that this run has not written again.</summary>
    public void RemoveOtherStamped(string subfolder, string job) =>
        _outdated.AddRange(StampedFiles(subfolder).Where(file => file.Job == job).Select(file => file.Path).Except(_stamped));

    public string Final(string path) => Path.Combine(_folder, path);

    public void Dispose()
    {
        ClearStaging();
        _lock.Dispose();
        RemoveIfEmpty(_staging);
        if (!_existed)
        {
            RemoveIfEmpty(_folder);
        }
    }

    private static Dictionary<string, long> EarlierFiles(Source manifest)
    {
        try
        {
            return Manifest.Read(manifest).Files.Where(file => file.Key.Split('/').All(IsPlainName)).ToDictionary();
        }
        catch (InputException error)
        {
            throw new InputException(
                $"{error.Wording}\nWithout that file, Planing cannot tell its earlier output from your files. "
                    + $"Remove the folder, or choose another with {Setting.Folder}."
            );
        }
    }

    private static bool IsPlainName(string name) =>
        name is [not '.', ..] && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.');

    private static bool IsLink(string path) => new FileInfo(path).LinkTarget is not null;

    private static void RemoveIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !IsLink(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    private string Staged(string side, string path) => Path.Combine(_staging, side, path);

    private bool LeavesFolder(string path) =>
        Path.GetDirectoryName(path) is { Length: > 0 } parent && (IsLink(Final(parent)) || LeavesFolder(parent));

    private bool IsTaken(string path) => Path.Exists(Final(path)) || IsLink(Final(path));

    /// <summary>Whether a link or a file stands where one of the path's folders must be.</summary>
    private bool IsBlocked(string path) =>
        Path.GetDirectoryName(path) is { Length: > 0 } parent && (IsLink(Final(parent)) || File.Exists(Final(parent)) || IsBlocked(parent));

    private void RequireOurs(string path)
    {
        if (LeavesFolder(path) || Directory.Exists(Final(path)) || (IsTaken(path) && !_earlier.ContainsKey(path)))
        {
            throw new InputException(
                $"{new Place(Final(path))} is in the way, and was not written by planing. Move it, or choose another folder with {Setting.Folder}."
            );
        }
    }

    private void Stage(string path, Action<Stream> content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Staged("new", path))!);
        using var stream = File.Create(Staged("new", path));
        content(stream);
    }

    private void ClearStaging()
    {
        foreach (var side in Directory.GetDirectories(_staging).Where(side => Path.GetFileName(side) is "new" or "old"))
        {
            Directory.Delete(side, recursive: true);
        }
    }

    private void Commit(string? hash, Dictionary<string, string>? lastKeys)
    {
        var files = _written.Order(StringComparer.Ordinal).ToDictionary(path => path, path => new FileInfo(Staged("new", path)).Length);
        var manifest = JsonFile.Write(new Manifest(JsonFile.Version, Manifest.CurrentVersion, files, hash, lastKeys));
        Stage(_manifestName, stream => stream.Write(Encoding.UTF8.GetBytes(manifest)));

        // A file that is no longer made goes too, unless someone has changed it since.
        var stale = _earlier.Keys.Except(files.Keys).Where(IsUnchanged).Union(_outdated).ToList();
        var fresh = files.Keys.Concat(_stamped).Prepend(_manifestName).ToList();
        MoveAll([
            .. fresh.Where(path => File.Exists(Final(path))).Concat(stale).Select(path => (Final(path), Staged("old", path))),
            .. fresh.Select(path => (Staged("new", path), Final(path))),
        ]);
        foreach (var path in stale.Where(path => path.Contains('/')))
        {
            RemoveIfEmpty(Path.GetDirectoryName(Final(path))!);
        }
    }

    private bool IsUnchanged(string path) =>
        !LeavesFolder(path) && new FileInfo(Final(path)) is { Exists: true } found && found.Length == _earlier[path];

    private static void MoveAll(List<(string From, string To)> moves)
    {
        var done = 0;
        try
        {
            for (; done < moves.Count; done++)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(moves[done].To)!);
                File.Move(moves[done].From, moves[done].To);
            }
        }
        catch
        {
            while (--done >= 0)
            {
                File.Move(moves[done].To, moves[done].From);
            }

            throw;
        }
    }
}
