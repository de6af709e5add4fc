using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

internal enum Origin
{
    Bundled,
    Folder,
    File,
}

/// <summary>Finds datasets by id or path, and puts each together from its table, descriptor and errata.</summary>
internal sealed record DatasetLoader
{
    public const string DescriptorFile = "dataset.json",
        MeasurementsFile = "measurements.csv",
        ErrataFile = "errata.csv",
        BudgetsFile = "budgets.csv";

    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".dat", ".md", ".xlsx", ".xls"];

    /// <summary>Fills what a user's file and descriptor lack. It never touches a bundled set.</summary>
    public Descriptor Defaults { get; init; } = Descriptor.None;

    public ReadOptions Options { get; init; } = new();

    /// <summary>Errata for a loose file.</summary>
    public string? ErrataPath { get; init; }

    /// <summary>Whether a table must give all that scoring needs. Checking takes whatever it gives.</summary>
    public bool RequireComplete { get; init; } = true;

    /// <summary>False where the options also state a question, and so are not meant for the files alone.</summary>
    public bool WarnOfUnusedDefaults { get; init; } = true;

    public CancellationToken Cancellation { get; init; }

    /// <summary>No names mean every bundled set.</summary>
    public List<Dataset> Load(IReadOnlyList<string> names)
    {
        _ = Defaults.Constants();
        var datasets = names.Count == 0 ? [.. Dataset.Bundled] : names.Distinct().SelectMany(Find).ToList();
        if (ErrataPath is not null && datasets.Count(dataset => dataset.Origin == Origin.File) != 1)
        {
            throw new InputException("--errata goes with exactly one loose file. A dataset folder keeps its own errata.csv.");
        }

        RequireDistinct(datasets);
        return datasets;
    }

    public static List<string> MeasurementFiles(string folder) =>
        Directory.Exists(folder)
            ? Tables(folder)
                .FindAll(path => Path.GetFileNameWithoutExtension(path).Equals("measurements", StringComparison.OrdinalIgnoreCase))
            : [];

    public static void RequireDistinct(IEnumerable<Dataset> datasets)
    {
        if (datasets.GroupBy(dataset => dataset.Id).FirstOrDefault(group => group.Count() > 1) is { } twins)
        {
            throw new InputException(
                $"Two datasets have the id {Words.Quote(twins.Key)}: {Words.List(twins.Select(dataset => dataset.Table.Name))}. Rename one."
            );
        }
    }

    public static Descriptor ReadDescriptor(Source source)
    {
        var descriptor = JsonFile.Read<Descriptor>(source, "dataset descriptor");
        try
        {
            if (new[] { descriptor.Columns, descriptor.Accuracy }.Any(map => map?.Values.Any(value => value is null) == true))
            {
                throw new InputException("an entry of \"columns\" or \"accuracy\" is null. Give it a value, or remove it.");
            }

            _ = (descriptor.Constants(), Accuracy.Parse(descriptor.Accuracy));
            return descriptor;
        }
        catch (InputException error)
        {
            throw source.Error(error.Message);
        }
    }

    public Dataset Assemble(string id, Source? descriptorFile, Source? measurements, Source? errataFile, Origin origin)
    {
        id = Words.OneLine(id).Trim() is { Length: > 0 } name ? name : "data";
        var own = descriptorFile is null ? Descriptor.None : ReadDescriptor(descriptorFile);
        var descriptor = own.Or(Defaults);
        if (measurements is null)
        {
            return new(id, descriptor, Table.Empty with { Name = descriptorFile?.Name ?? id }, null, origin);
        }

        // Off the water's surface there is no beam to base a coefficient on.
        var basis = descriptor.LiftBasis ?? (descriptor.Flow is Flow.Airfoil or Flow.Submerged ? LiftBasis.Area : null);
        var columns = Options.Columns.UnionBy((own.Columns ?? Defaults.Columns)?.AsEnumerable() ?? [], pair => pair.Key).ToDictionary();
        var table = TableReader.Read(measurements, Options with { Columns = columns, LiftBasis = basis }, Cancellation);
        var coverage = new Coverage(table, descriptor);
        if (RequireComplete)
        {
            coverage.Require();
        }

        return new(id, descriptor, table with { Warnings = [.. table.Warnings, .. Doubts(coverage, own, descriptor)] }, errataFile, origin);
    }

    private IEnumerable<string> Doubts(Coverage coverage, Descriptor own, Descriptor merged)
    {
        var overruled = Defaults
            .Constants()
            .Except(merged.Constants())
            .Select(constant => constant.Field.Info().Name)
            .Concat(own.Flow != (Defaults.Flow ?? own.Flow) && own.Flow is not null ? ["flow"] : [])
            .Concat(own.ChineShape != (Defaults.ChineShape ?? own.ChineShape) && own.ChineShape is not null ? ["chine_shape"] : []);
        var lacksScale =
            Accuracy.Parse(merged.Accuracy) is { IsDimensional: true }
            && !(coverage.Gives(Variable.Beam) && coverage.Gives(Variable.Density));
        return
        [
            .. overruled.Where(_ => WarnOfUnusedDefaults).Select(name => $"the descriptor gives {name}, so the option for it is not used"),
            .. coverage
                .OverruledConstants.Where(_ => WarnOfUnusedDefaults)
                .Select(field =>
                    $"the file's own columns give {field.Info().Variable.Name()}, so the single value of {field.Info().Name} is not used"
                ),
            .. coverage.Unusable().Select(entry => $"column {Words.Quote(entry.Column.Name)} is not used: {entry.Reason}"),
            .. RequireComplete && !coverage.Gives(Variable.Lift) ? ["no column gives the lift"] : Array.Empty<string>(),
            .. RequireComplete && coverage.Gives(Variable.Drag) && !(coverage.Gives(Variable.Beam) && coverage.Gives(Variable.Viscosity))
                ? ["drag is not scored: skin friction needs --beam and --viscosity"]
                : Array.Empty<string>(),
            .. lacksScale ? ["accuracies in units of force, length or speed need --beam and --density"] : Array.Empty<string>(),
        ];
    }

    private IEnumerable<Dataset> Find(string name)
    {
        if (Directory.Exists(name))
        {
            return FromFolder(Path.TrimEndingDirectorySeparator(name));
        }

        if (!Path.Exists(name))
        {
            return Bundle.Ids.Contains(name)
                ? [Bundle.Load(name)]
                : throw new InputException(
                    $"{Words.Quote(name)} is no file, folder or bundled dataset. The bundled ones are: {Words.List(Bundle.Ids)}."
                );
        }

        var folder = Path.GetDirectoryName(name) is { Length: > 0 } parent ? parent : ".";
        return Path.GetFileName(name) is MeasurementsFile or DescriptorFile && File.Exists(Path.Combine(folder, DescriptorFile))
            ? FromFolder(folder)
            : [FromFile(name)];
    }

    private Dataset FromFile(string path) =>
        Assemble(
            Path.GetFileNameWithoutExtension(path),
            null,
            Source.FromFile(path, Options.Limits),
            ErrataPath is null ? null : Source.FromFile(ErrataPath),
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
                    $"{folder}: it has no {MeasurementsFile}. If {Path.GetFileName(stray)} holds its rows, rename or import that."
                );
            }

            var table =
                measurements.Count > 1
                    ? throw new InputException(
                        $"{folder}: it holds both {string.Join(" and ", measurements.Select(Path.GetFileName))}. Keep one."
                    )
                    : measurements.Select(path => Source.FromFile(path, Options.Limits)).FirstOrDefault();
            Source? Part(string name) => Source.FromFileIfPresent(Path.Combine(folder, name));
            return [Assemble(new DirectoryInfo(folder).Name, Part(DescriptorFile), table, Part(ErrataFile), Origin.Folder)];
        }

        List<Dataset> datasets =
        [
            .. Directory.GetDirectories(folder).Where(IsDataset).Order(StringComparer.Ordinal).SelectMany(FromFolder),
            .. tables.Select(FromFile),
        ];
        return datasets.Count > 0
            ? datasets
            : throw new InputException(
                $"{folder}: it holds no {DescriptorFile}, no dataset folder and no table ({Words.List(TableExtensions)})."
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
