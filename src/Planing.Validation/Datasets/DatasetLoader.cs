using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

internal enum Origin
{
    Bundled,
    Folder,
    File,
}

/// <summary>Puts datasets together, each from its table, descriptor and errata.</summary>
internal sealed record DatasetLoader
{
    public const string DescriptorFile = "dataset.json",
        MeasurementsFile = "measurements.csv",
        ErrataFile = "errata.csv",
        BudgetsFile = "budgets.csv";

    /// <summary>Fills what a user's file and descriptor lack. It never touches a bundled set.</summary>
    public Descriptor Defaults { get; init; } = Descriptor.None;

    public ReadOptions Options { get; init; } = new();

    /// <summary>Errata for a loose file.</summary>
    public string? ErrataPath { get; init; }

    /// <summary>Whether a table must give all that scoring needs. Checking takes whatever it gives.</summary>
    public bool RequireComplete { get; init; } = true;

    /// <summary>True where the rows are conditions to predict, and not runs that were measured.</summary>
    public bool AsConditions { get; init; }

    /// <summary>False if the options also describe a question, as in advise, and so are not meant for the files alone.</summary>
    public bool WarnOfUnusedDefaults { get; init; } = true;

    /// <summary>True for an import, which keeps values such as 9999 so that a later check can report them.</summary>
    public bool KeepsAbsurdValues { get; init; }

    /// <summary>If set, each table is read only once, and is kept here by name for loaders that review it with other defaults.</summary>
    public Dictionary<string, Table>? TablesRead { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>No names mean every bundled set.</summary>
    public List<Dataset> Load(IReadOnlyList<string> names)
    {
        _ = Defaults.Constants();
        var datasets = names.Count == 0 ? [.. Dataset.Bundled] : names.Distinct().SelectMany(new DatasetFinder(this).Find).ToList();
        if (ErrataPath is not null && datasets.Count(dataset => dataset.Origin == Origin.File) != 1)
        {
            throw new InputException(
                $"{Setting.ErrataFile} goes with exactly one loose file, that is, a table outside a dataset folder. A folder keeps its own errata.csv."
            );
        }

        RequireDistinct(datasets);
        return datasets;
    }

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
            throw source.Error(error.Wording);
        }
    }

    public Dataset Assemble(string id, Source? descriptorFile, Source? measurements, Source? errataFile, Origin origin)
    {
        id = Words.OneLine(id).Trim() is { Length: > 0 } name ? name : "data";
        var own = descriptorFile is null ? Descriptor.None : ReadDescriptor(descriptorFile);
        var context = new LoadContext(own, this, errataFile);
        var descriptor = context.Descriptor;
        if (measurements is null)
        {
            return new(id, descriptor, Table.Empty with { Name = descriptorFile?.Name ?? id }, null, origin);
        }

        // A wing's coefficients are always on area, so a bare CL is not ambiguous there.
        var basis = descriptor.LiftBasis ?? (descriptor.Flow is Flow.Airfoil or Flow.Submerged ? LiftBasis.Area : null);
        var columns = Options.Columns.UnionBy((own.Columns ?? Defaults.Columns)?.AsEnumerable() ?? [], pair => pair.Key).ToDictionary();
        var options = Options with { Columns = columns, LiftBasis = basis, Choose = (whole, plain) => TestKind.Choose(whole, plain, context) };
        var read = TablesRead?.GetValueOrDefault(measurements.Name) ?? TableReader.Read(measurements, options, Cancellation);
        TablesRead?.TryAdd(measurements.Name, read);
        var table = TableReview.Run(read with { Notes = [] }, context);

        var coverage = context.Coverage(table);
        if (coverage.ColumnsGive(Variable.Thrust))
        {
            descriptor = descriptor with { HorizontalTow = null };
        }

        List<Message> notes = [.. read.Notes, .. table.Summary(read.Count, coverage.SetsWeightAndCenter || context.AsksForLengths(table)), .. table.Notes];
        return new(id, descriptor, table with { Notes = notes }, errataFile, origin);
    }
}
