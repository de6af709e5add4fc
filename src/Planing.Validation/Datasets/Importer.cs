using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Keeps a user's file as a dataset folder: measurements.csv in our own columns, and dataset.json.</summary>
internal static class Importer
{
    public static Dataset Import(string file, string folder, DatasetLoader loader, bool force)
    {
        var id =
            folder.Trim() == ""
                ? throw new InputException($"{Setting.Folder} needs a folder, such as data/my-tank.")
                : new DirectoryInfo(Path.TrimEndingDirectorySeparator(folder)).Name;
        var (measurements, descriptorPath) = (
            Path.Combine(folder, DatasetLoader.MeasurementsFile),
            Path.Combine(folder, DatasetLoader.DescriptorFile)
        );
        RequireRoom(file, folder, force);

        // The descriptor is the folder's own. Failing that, a bundled dataset of this id that has no rows supplies it.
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
        var dataset = (loader with { Defaults = force ? descriptor : loader.Defaults, KeepsAbsurdValues = true }).Assemble(
            id,
            force ? null : existing ?? awaited,
            Source.FromInput(file, loader.Options.Limits),
            null,
            Origin.Folder
        );

        // A descriptor that is there is rewritten only to add what the options say.
        var kept = descriptor with { LiftBasis = own.LiftBasis, Columns = WithoutSecondFactors(own.Columns) };
        OutputFile.Replace(measurements, stream => ImportedTable.Write(stream, dataset));
        if (existing is null || JsonFile.Write(kept) != JsonFile.Write(own))
        {
            OutputFile.Replace(descriptorPath, JsonFile.Write(kept with { ToTranscribe = null }));
        }

        return dataset;
    }

    /// <summary>Imported rows already have their signs and factors applied. A mapping that would apply them again is dropped.</summary>
    private static IReadOnlyDictionary<string, string>? WithoutSecondFactors(IReadOnlyDictionary<string, string>? columns)
    {
        static bool ScalesOurs(KeyValuePair<string, string> column) =>
            Mapping.Parse(column.Value).Factor != 1
            && Array.Exists(
                Fields.All,
                ours => ours.Name.Equals(UnitInName.Of(column.Key).Stem, StringComparison.OrdinalIgnoreCase) || ours.Name == column.Key
            );

        return columns?.Any(ScalesOurs) == true ? columns.Where(column => !ScalesOurs(column)).ToDictionary() : columns;
    }

    private static void RequireRoom(string file, string folder, bool force)
    {
        foreach (var rows in DatasetFinder.MeasurementFiles(folder))
        {
            InputException Refusal(Message problem) => new($"{new Place(rows)} {problem}, or choose another folder with {Setting.Folder}.");

            if (Path.GetFileName(rows) != DatasetLoader.MeasurementsFile)
            {
                throw Refusal("already holds this folder's rows. Move it");
            }

            if (!force)
            {
                throw Refusal($"already exists. Give {Setting.Overwrite} to replace it");
            }

            if (IsSameFile(file, rows))
            {
                throw Refusal("is the input itself. Import a copy");
            }
        }
    }

    private static bool IsSameFile(string input, string existing)
    {
        // Standard input may have been redirected from that very file, and only its bytes can tell.
        if (input == StandardInput.Path)
        {
            return Source.FromInput(input).Bytes.Span.SequenceEqual(Source.FromFile(existing).Bytes.Span);
        }

        // Size and time are compared, and not the paths, because a link can give one file two paths.
        return File.Exists(input)
            && new FileInfo(input).Length == new FileInfo(existing).Length
            && File.GetLastWriteTimeUtc(input) == File.GetLastWriteTimeUtc(existing);
    }
}
