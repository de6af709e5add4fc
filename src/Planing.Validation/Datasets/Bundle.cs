using System.Collections.Concurrent;

namespace Planing.Validation.Datasets;

/// <summary>The data folder, as it is embedded in the package.</summary>
internal static class Bundle
{
    // A build on Windows puts backslashes in the names.
    private static readonly Dictionary<string, string> Resources = typeof(Bundle)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));
    private static readonly ConcurrentDictionary<string, Dataset> Loaded = new();

    public static IReadOnlyList<string> Ids { get; } =
    [
        .. Resources
            .Keys.Select(name => name.Split('/'))
            .Where(parts => parts is ["data", _, DatasetLoader.DescriptorFile])
            .Select(parts => parts[1])
            .Order(StringComparer.Ordinal),
    ];

    public static Dataset Load(string id) => Loaded.GetOrAdd(id, _ =>
        {
            using var culture = new InvariantCulture();
            Source? Part(string name) => Open($"data/{id}/{name}");
            return new DatasetLoader().Assemble(
                id,
                Part(DatasetLoader.DescriptorFile),
                Part(DatasetLoader.MeasurementsFile),
                Part(DatasetLoader.ErrataFile),
                Origin.Bundled
            );
        });

    public static Source? Open(string name)
    {
        if (!Resources.TryGetValue(name, out var resource))
        {
            return null;
        }

        using var stream = typeof(Bundle).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new(name, bytes);
    }
}
