using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Keeps a user's file as a dataset folder: measurements.csv in our own columns, and dataset.json.</summary>
internal static class Importer
{
    /// <summary>The columns of the one vocabulary, which are kept digit for digit so that their redundancy can still be checked.</summary>
    private static readonly Field[] AlsoKept = [Field.AspectRatio, Field.ClBeam, Field.CdBeam];

    public static Dataset Import(string file, string folder, DatasetLoader loader, bool force)
    {
        var id =
            folder.Trim() == ""
                ? throw new InputException("--out needs a folder, such as data/my-tank.")
                : new DirectoryInfo(Path.TrimEndingDirectorySeparator(folder)).Name;
        var (measurements, descriptorPath) = (
            Path.Combine(folder, DatasetLoader.MeasurementsFile),
            Path.Combine(folder, DatasetLoader.DescriptorFile)
        );
        RequireRoom(file, folder, force);

        // A descriptor that awaits its rows is taken from the folder, or else from the bundle.
        var existing = Source.FromFileIfPresent(descriptorPath);
        var awaited =
            existing is null && Bundle.Ids.Contains(id) && Bundle.Load(id).RowCount == 0
                ? Bundle.Open($"data/{id}/{DatasetLoader.DescriptorFile}")
                : null;
        var own = (existing ?? awaited) is { } source ? DatasetLoader.ReadDescriptor(source) : Descriptor.None;
        var descriptor = force
            ? loader.Defaults.Or(own) with
            {
                Notes = own.Notes,
                Columns = own.Columns,
                ToTranscribe = own.ToTranscribe,
            }
            : own.Or(loader.Defaults);
        var dataset = (loader with { Defaults = force ? descriptor : loader.Defaults }).Assemble(
            id,
            force ? null : existing ?? awaited,
            Source.FromFile(file, loader.Options.Limits),
            null,
            Origin.Folder
        );

        // A descriptor that is there is rewritten only to add what the options say.
        var kept = descriptor with { LiftBasis = own.LiftBasis };
        OutputFile.Replace(measurements, stream => WriteMeasurements(stream, dataset));
        if (existing is null || kept != own)
        {
            OutputFile.Replace(descriptorPath, JsonFile.Write(kept with { ToTranscribe = null }));
        }

        return dataset;
    }

    private static void RequireRoom(string file, string folder, bool force)
    {
        // By size and time rather than by path, which a link can spell in two ways.
        static (long, DateTime) Identity(string path) =>
            File.Exists(path) ? (new FileInfo(path).Length, File.GetLastWriteTimeUtc(path)) : default;

        foreach (var rows in DatasetLoader.MeasurementFiles(folder))
        {
            var problem =
                Path.GetFileName(rows) != DatasetLoader.MeasurementsFile ? "already holds this folder's rows. Move it"
                : !force ? "already exists. Give --force to replace it"
                : Identity(rows) == Identity(file) ? "is the input itself. Import a copy"
                : null;
            if (problem is not null)
            {
                throw new InputException($"{rows} {problem}, or choose another folder with --out.");
            }
        }
    }

    private static void WriteMeasurements(Stream stream, Dataset dataset)
    {
        var (table, cells) = (dataset.Table, dataset.Rows());
        var coverage = new Coverage(table, dataset.Descriptor);
        List<(string Name, Func<int, object?> Cell)> columns = [];
        foreach (var variable in Enum.GetValues<Variable>().Where(coverage.ColumnsGive))
        {
            var first = variable.Forms()[0].Info();
            var unit = first.Dimension > Dimension.Angle ? $" [{Units.Examples(first.Dimension).Split(',')[0]}]" : "";
            var verbatim = variable
                .Forms()
                .Where(form => form == first.Field || AlsoKept.Contains(form))
                .Select(table.Find)
                .OfType<ColumnData>()
                .Where(data => data.Column.Scale == 1)
                .ToList();
            columns.AddRange(
                verbatim.Select<ColumnData, (string, Func<int, object?>)>(data =>
                    (data.Column.Field.Info().Name + unit, index => Cell(data.Values[index], data.Printed(index)))
                )
            );
            if (verbatim.Count == 0)
            {
                columns.Add((first.Name + unit, index => cells.At(index)[variable] is var value ? Cell(value, value.Digits(7)) : null));
            }
        }

        CsvOutput.Write(
            stream,
            columns.Select(column => column.Name),
            Enumerable.Range(0, table.Count).Select(index => columns.Select(column => column.Cell(index)).ToArray())
        );
    }

    /// <summary>A blank trim would be filled downward when it is read again.</summary>
    private static Verbatim Cell(double value, string text) => new(double.IsFinite(value) ? text : "nan");
}
