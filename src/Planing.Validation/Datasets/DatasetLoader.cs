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

    /// <summary>True where the rows are only copied, so that what cannot be meant is still there to be found.</summary>
    public bool KeepsAbsurdValues { get; init; }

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
            throw source.Error(error.CommandLineMessage);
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
        var options = Options with { Columns = columns, LiftBasis = basis };
        var table = new TestKind(descriptor, RequireComplete).Choose(boats =>
            TableReader.Read(measurements, options with { ReadsBoatColumns = boats }, Cancellation)
        );
        table = DoubleMeanings.Settle(table, descriptor);
        table = table with { Notes = [.. table.Notes, .. table.Summary(new Coverage(table, descriptor).SetsWeightAndCenter)] };
        return Complete(id, own, TimeHistory.Settle(table, descriptor, Options.Average), errataFile, origin);
    }

    /// <summary>Makes a dataset of a table that has been read or built, and says what it lacks and what is in doubt.</summary>
    public Dataset Complete(string id, Descriptor own, Table table, Source? errataFile, Origin origin)
    {
        var descriptor = own.Or(Defaults);
        var coverage = new Coverage(table, descriptor);
        if (RequireComplete)
        {
            new Gaps(coverage).Require();
        }

        RequireCenterOnHull(table, descriptor);
        Fluids.Require(coverage);
        List<string> warnings = [.. table.Warnings];
        if (WarnOfUnusedDefaults)
        {
            warnings.AddRange(UnusedValues(coverage, own, descriptor));
        }

        warnings.AddRange(Doubts(coverage, descriptor));
        table = table with { Warnings = warnings };
        if (coverage.IsFreeRunning && !coverage.KnowsForceLines)
        {
            table = table.WithNote("the vcg or the tow is not known, so all forces are taken through the center of gravity; give --vcg, --tow-height and --thrust-angle");
        }

        if (coverage.ColumnsGive(Variable.Thrust))
        {
            descriptor = descriptor with { HorizontalTow = null };
        }

        return new(id, descriptor, DoubtValues(table, descriptor, errataFile), errataFile, origin);
    }

    /// <summary>Values are judged as the errata leave them. Checking leaves them in place, so that its findings can name them.</summary>
    private Table DoubtValues(Table table, Descriptor descriptor, Source? errataFile)
    {
        var corrected = errataFile is null ? table : Errata.Apply(table, errataFile).Corrected;
        table = table with { Warnings = [.. table.Warnings, .. Conventions.Doubts(corrected, descriptor)] };
        if (!RequireComplete)
        {
            return table;
        }

        Disagreement.Refuse(corrected, descriptor);
        return KeepsAbsurdValues ? table : AbsurdValues.Withhold(table, AbsurdValues.Find(corrected, descriptor));
    }

    /// <summary>Where both are single values there is no cell for a finding to name.</summary>
    private static void RequireCenterOnHull(Table table, Descriptor descriptor)
    {
        var constants = new RowValues(Table.Empty, descriptor).At(0);
        if (Physics.BrokenLcg(constants[Variable.Lcg], constants[Variable.Loa]) is { } rule)
        {
            throw new InputException($"{table.Name}: the center of gravity must be {rule}. Check --lcg, which is measured from the transom, and --loa.");
        }
    }

    private IEnumerable<string> UnusedValues(Coverage coverage, Descriptor own, Descriptor merged)
    {
        var overruled = Defaults.Constants().Except(merged.Constants()).Select(constant => constant.Field.Info().Name).ToList();
        (string Name, object? Own, object? Option)[] choices =
        [
            ("flow", own.Flow, Defaults.Flow),
            ("chine_shape", own.ChineShape, Defaults.ChineShape),
            ("the angle of the tow", own.ThrustDeg ?? (object?)own.HorizontalTow, Defaults.HorizontalTow),
            ("allowance", own.Allowance, Defaults.Allowance),
            ("zero_lift_deg", own.ZeroLiftDeg, Defaults.ZeroLiftDeg),
            ("experiment", own.Experiment, Defaults.Experiment),
        ];
        overruled.AddRange(choices.Where(choice => choice is { Own: not null, Option: not null } && !choice.Own.Equals(choice.Option)).Select(choice => choice.Name));
        foreach (var name in overruled)
        {
            yield return $"the descriptor gives {name}, so the option for it is not used";
        }

        foreach (var constant in coverage.OverruledConstants.Select(field => field.Info()))
        {
            var cause = coverage.ColumnsGive(constant.Variable) ? $"the file's own columns give {constant.Variable.Name()}" : "the hull runs free";
            yield return $"{cause}, so the single value of {constant.Name} is not used";
        }

        if (merged.HorizontalTow == true && coverage.ColumnsGive(Variable.Thrust))
        {
            yield return "the file's own columns give thrust_deg, so the tow is not taken as horizontal";
        }
    }

    private IEnumerable<string> Doubts(Coverage coverage, Descriptor descriptor)
    {
        foreach (var column in coverage.Unusable)
        {
            yield return $"column {Words.Quote(column.Name)} is not used: {new Gaps(coverage).WhyUnusable(column)}";
        }

        if (descriptor.BuoyancyRemoved == true && coverage.Gives(Variable.Cv))
        {
            yield return "the descriptor says that buoyancy was removed, so the speed only converts forces, and the rows are scored as at infinite speed";
        }

        if (coverage.AssumesViscosity && RequireComplete)
        {
            yield return "there is no viscosity, so that of fresh water is taken, 1.0e-6 m2/s; give --viscosity, as in --viscosity 1.0e-6m2/s";
        }

        if (RequireComplete && !coverage.IsFreeRunning)
        {
            if (!coverage.Gives(Variable.Lift))
            {
                yield return "no column gives the lift";
            }

            if (coverage.Flow == Flow.Planing && coverage.Gives(Variable.Drag) && !(coverage.Gives(Variable.Beam) && coverage.Gives(Variable.Viscosity)))
            {
                yield return "drag is not scored: skin friction needs --beam and --viscosity";
            }
        }

        if (Accuracy.Parse(descriptor.Accuracy) is { IsDimensional: true } && !(coverage.Gives(Variable.Beam) && coverage.Gives(Variable.Density)))
        {
            yield return "accuracies in units of force, length or speed need --beam and --density";
        }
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
