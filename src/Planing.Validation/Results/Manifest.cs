using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Planing.Validation.Results;

/// <summary>The record of what a run wrote into a folder. Only files that it lists are ever replaced or removed.</summary>
/// <param name="FormatVersion">Of this file and of the CSV files that it lists.</param>
/// <param name="ToolVersion">The release that wrote them.</param>
/// <param name="Files">Each file's path and length in bytes.</param>
/// <param name="DataHash">Of the data behind them.</param>
/// <param name="LastKeys">The key of each CSV file's last line, by which a truncated copy is known.</param>
internal sealed record Manifest(
    int FormatVersion,
    string ToolVersion,
    IReadOnlyDictionary<string, long> Files,
    string? DataHash = null,
    IReadOnlyDictionary<string, string>? LastKeys = null
) : IVersioned
{
    public static string CurrentVersion =>
        typeof(Manifest).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static JsonSerializerContext CreateContext(JsonSerializerOptions options) => new ManifestContext(options);

    public static Manifest Read(Source source) => JsonFile.Read<Manifest>(source, "report manifest");
}

[JsonSerializable(typeof(Manifest))]
internal sealed partial class ManifestContext : JsonSerializerContext;
