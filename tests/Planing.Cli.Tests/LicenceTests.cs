using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Planing.Cli.Tests;

/// <summary>Holds NOTICE.md and the folder licenses to the packages that the tool is built from.</summary>
public partial class LicenceTests
{
    /// <summary>Each as "Name/version". The deps file lists what the tool loads, transitive packages included.</summary>
    public static TheoryData<string> Packages =>
        [
            .. ReadJson(Path.ChangeExtension(typeof(App).Assembly.Location, "deps.json"))
                .GetProperty("libraries")
                .EnumerateObject()
                .Where(library => library.Value.Text("type") == "package")
                .Select(library => library.Name),
        ];

    [Theory]
    [MemberData(nameof(Packages))]
    public void EveryLibraryShipsWithItsCopyrightAndLicence(string package)
    {
        var (name, folder) = (package.Split('/')[0], FolderOf(package));
        var nuspec = XDocument.Load(Directory.GetFiles(folder, "*.nuspec").Single());
        string? Stated(string element) => nuspec.Descendants().FirstOrDefault(node => node.Name.LocalName == element)?.Value;

        var line = File.ReadLines(Repository.Path("NOTICE.md")).SingleOrDefault(line => line.StartsWith('|') && line.Contains($"`{name}`"));
        Assert.True(line is not null, $"Add {name} to the table of libraries in NOTICE.md, and its licence to the folder licenses.");
        var cells = line.Split('|', StringSplitOptions.TrimEntries);
        var owner = Stated("copyright") ?? Stated("authors")!;
        Assert.Contains(owner, cells[2]);
        Assert.Equal(Stated("license"), cells[3]);

        var shipped = Squeeze(string.Concat(cells[4].Split(", ").Select(file => File.ReadAllText(Repository.Path($"licenses/{file.Trim('`')}")))));
        var ownTexts = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Where(path => LicenceFile().IsMatch(Path.GetFileName(path))).ToList();
        foreach (var path in ownTexts)
        {
            Assert.True(shipped.Contains(Squeeze(File.ReadAllText(path))), $"The folder licenses lacks the text of {path}.");
        }

        if (ownTexts.Count == 0)
        {
            Assert.Contains(Squeeze(owner), shipped);
            Assert.Matches("(?i)without warrant|warranties.*are disclaimed", shipped);
        }
    }

    private static string FolderOf(string package) =>
        ReadJson(Repository.Path("src/Planing.Cli/obj/project.assets.json"))
            .GetProperty("packageFolders")
            .EnumerateObject()
            .Select(root => Path.Combine(root.Name, package.ToLowerInvariant()))
            .First(Directory.Exists);

    private static JsonElement ReadJson(string path) => JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(path));

    /// <summary>Line endings and wrapping do not matter.</summary>
    private static string Squeeze(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex("licen[cs]e|notice", RegexOptions.IgnoreCase)]
    private static partial Regex LicenceFile();
}
