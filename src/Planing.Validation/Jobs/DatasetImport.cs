using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation;

/// <summary>A file kept as a dataset folder: measurements.csv in our own columns, and dataset.json.</summary>
public sealed class DatasetImport : JobResult
{
    private DatasetImport(Dataset dataset, string folder, IEnumerable<Message> warnings)
        : base(new ImportSummary(dataset, folder), warnings) => Dataset = dataset;

    /// <summary>As it was read from the file.</summary>
    public Dataset Dataset { get; }

    /// <summary>Reads a table or a digitizer's export, and writes the folder.</summary>
    /// <param name="file">The path of the table, or "-" for standard input.</param>
    /// <param name="folder">Where it is kept. The folder's name is the dataset's id.</param>
    /// <param name="options">What the file does not say. The descriptor keeps it.</param>
    /// <param name="overwrite">Whether to replace rows that the folder has.</param>
    /// <param name="cancellation">Stops a long read.</param>
    /// <exception cref="InputException">The file cannot be read or scored, or the folder cannot be written.</exception>
    public static DatasetImport Run(string file, string folder, LoadOptions? options = null, bool overwrite = false, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(folder);
        using var culture = new InvariantCulture();
        var dataset = Importer.Import(file, folder, (options ?? new()).Loader(cancellation), overwrite);
        var warnings = InputWarnings.Of([dataset]);
        var errata = Path.Combine(folder, DatasetLoader.ErrataFile);
        if (File.Exists(errata))
        {
            warnings.Add($"{errata} was written for the rows that this import replaced, and has been kept; update or remove it");
        }

        return new(dataset, folder, warnings);
    }
}
