using System.Globalization;
using System.Runtime.CompilerServices;
using CsCheck;

namespace Planing.Tests;

internal static class Setup
{
    [ModuleInitializer]
    public static void Initialize()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        DiffEngine.DiffRunner.Disabled = true;
        UseProjectRelativeDirectory("Snapshots");
    }
}

internal static class Repository
{
    public static string Path(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(System.IO.Path.Combine(folder.FullName, "Planing.sln")))
        {
            folder = folder.Parent!;
        }

        return System.IO.Path.Combine(folder.FullName, relative);
    }
}

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("planing-test-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    /// <summary>Every file below a folder with a hash of its bytes, to show that nothing changed.</summary>
    public static List<string> Listing(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(path =>
                    $"{Path.GetRelativePath(folder, path)} {Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path)))}"
                ),
        ];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

internal static class Seeded
{
    /// <summary>The same cases on every run: CsCheck's own Sample seeds only its first.</summary>
    public static void ForAll<T>(this Gen<T> generator, Action<T> property, int count = 300)
    {
        var random = new PCG(1, 1355);
        for (var i = 0; i < count; i++)
        {
            var value = generator.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Case {i} fails: {value}", error);
            }
        }
    }

    public static Gen<double> Between(double low, double high) => Gen.Int[0, 1_000_000].Select(step => double.Lerp(low, high, step / 1e6));
}

internal static class Near
{
    public static void Equal(double expected, double? actual, double relative) =>
        Assert.True(
            Math.Abs(actual!.Value - expected) <= relative * Math.Abs(expected),
            $"Expected {expected} within {relative}, but found {actual}."
        );
}
