using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Planing.Validation.Results;

/// <summary>The names of a report's files. A user's text enters a path only through <see cref="Slug"/>.</summary>
internal static partial class ReportPaths
{
    public const string Manifest = "report.json",
        Points = "points.csv",
        Scores = "scores.csv",
        Sections = "sections.csv",
        Grid = "grid.csv",
        Fits = "fits.csv",
        Trials = "adviser.csv",
        Experiments = "experiments.csv",
        BoatTrials = "hulls.csv",
        AlignmentTrials = "aligned.csv",
        PrintedValues = "verification.csv";
    public const string Overview = "README.md",
        ScoreTables = "scores.md",
        Verification = "verification.md",
        Boats = "boats.md",
        Crossflow = "crossflow.md",
        Regimes = "regimes.md",
        Calibration = "calibration.md";

    public static string Model(ModelInfo model) => $"models/{Slug(model.Id)}.md";

    public static string Dataset(Dataset dataset) => $"datasets/{Slug(dataset.Id)}.md";

    /// <summary>Without an extension, which depends on the format.</summary>
    public static string Plot(string kind, string? subject = null) => $"plots/{kind}{(subject is null ? "" : $"-{Slug(subject)}")}";

    /// <summary>A name that is safe on every file system. One that had to be changed gets a hash, so that no two collide.</summary>
    public static string Slug(string name)
    {
        var plain = Unsafe().Replace(name.ToLowerInvariant(), "-").Trim('-');
        plain = plain[..Math.Min(plain.Length, 48)];
        return plain == name && name != "" && !WindowsDevice().IsMatch(name)
            ? name
            : $"{plain}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..6]}".TrimStart('-');
    }

    [GeneratedRegex("[^a-z0-9_]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$")]
    private static partial Regex WindowsDevice();
}
