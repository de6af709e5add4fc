using static Planing.Validation.Datasets.DatasetLoader;

namespace Planing.Validation.Datasets;

/// <summary>Finds the datasets that a bundled id, a file or a folder stands for, and the files that each is made of.</summary>
internal sealed class DatasetFinder(DatasetLoader loader)
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".dat", ".md", ".xlsx", ".xls"];

    public static List<string> MeasurementFiles(string folder) =>
        Directory.Exists(folder)
            ? Tables(folder)
                .FindAll(path => Path.GetFileNameWithoutExtension(path).Equals("measurements", StringComparison.OrdinalIgnoreCase))
            : [];

    public IEnumerable<Dataset> Find(string name)
    {
        if (name == StandardInput.Path)
        {
            return [FromFile(name)];
        }

        if (Directory.Exists(name))
        {
            return FromFolder(Path.TrimEndingDirectorySeparator(name));
        }

        if (!Path.Exists(name))
        {
            return Bundle.Ids.Contains(name)
                ? [Bundle.Load(name)]
                : throw new InputException(
                    $"{Words.Quote(name)} is no file, folder or bundled dataset. The bundled datasets are: {Words.List(Bundle.Ids)}."
                );
        }

        var folder = Path.GetDirectoryName(name) is { Length: > 0 } parent ? parent : ".";
        return Path.GetFileName(name) is MeasurementsFile or DescriptorFile && File.Exists(Path.Combine(folder, DescriptorFile))
            ? FromFolder(folder)
            : [FromFile(name)];
    }

    private Dataset FromFile(string path) =>
        loader.Assemble(
            path == StandardInput.Path ? StandardInput.Id : Path.GetFileNameWithoutExtension(path),
            null,
            Source.FromInput(path, loader.Options.Limits),
            loader.ErrataPath is null ? null : Source.FromInput(loader.ErrataPath),
            Origin.File
        );

    private List<Dataset> FromFolder(string folder)
    {
        var tables = Tables(folder);
        var measurements = MeasurementFiles(folder);
        tables.RemoveAll(path =>
            Path.GetFileName(path).ToLowerInvariant() is BudgetsFile or ErrataFile or "readme.md" or "readme.txt" or ['.' or '~', ..]
        );
        if (IsDataset(folder))
        {
            if (measurements.Count == 0 && tables.Find(path => Path.GetExtension(path) is not (".md" or ".txt")) is { } stray)
            {
                throw new InputException(
                    $"{new Place(folder)}: it has no {MeasurementsFile}. If {Path.GetFileName(stray)} holds its rows, rename or import that."
                );
            }

            var table =
                measurements.Count > 1
                    ? throw new InputException(
                        $"{new Place(folder)}: it holds both {string.Join(" and ", measurements.Select(Path.GetFileName))}. Keep one."
                    )
                    : measurements.Select(path => Source.FromFile(path, loader.Options.Limits)).FirstOrDefault();
            Source? Part(string name) => Source.FromFileIfPresent(Path.Combine(folder, name));
            var stored = loader with { Options = loader.Options with { IsStored = true } };
            return [stored.Assemble(new DirectoryInfo(folder).Name, Part(DescriptorFile), table, Part(ErrataFile), Origin.Folder)];
        }

        List<Dataset> datasets =
        [
            .. Directory.GetDirectories(folder).Where(IsDataset).Order(StringComparer.Ordinal).SelectMany(FromFolder),
            .. tables.Select(FromFile),
        ];
        return datasets.Count > 0
            ? datasets
            : throw new InputException(
                $"{new Place(folder)}: it holds no {DescriptorFile}, no dataset folder and no table ({Words.List(TableExtensions)})."
            );
    }

    private static bool IsDataset(string folder) => File.Exists(Path.Combine(folder, DescriptorFile)) || MeasurementFiles(folder).Count > 0;

    private static List<string> Tables(string folder) =>
        [
            .. Directory
                .GetFiles(folder)
                .Where(path => TableExtensions.Contains(Path.GetExtension(path).ToLowerInvariant()))
                .Order(StringComparer.Ordinal),
        ];
}
