using Planing.Validation.Core;
using Planing.Validation.Datasets;

namespace Planing.Cli.Commands;

internal static class ImportCommand
{
    private static readonly Flag Input = new("FILE", "FILE", "The table or digitizer export."),
        Out = new("--out", "DIR", "The dataset's folder, as in data/my-tank; its name is the id."),
        Title = new("--title", "TEXT", "What was tested."),
        Citation = new("--citation", "TEXT", "Where the numbers were published."),
        Credit = new("--credit", "TEXT", "Who measured and transcribed them."),
        Grade = new("--grade", "TEXT", "How far they can be trusted, as in first-hand, ocr or digitized.");

    public static Verb Verb =>
        new(
            "Keep a file as a dataset folder, with our columns and a descriptor.",
            Input,
            [Out, Flags.Force, Title, Citation, Credit, Grade, .. Flags.Common, .. DataOptions.Layout, Flags.Format],
            [
                "import runs.xlsx --deadrise 20 --beam 0.3m --density 1000kg/m3 --out data/my-tank",
                "import figure.csv --x trim_deg --y cl_area --series aspect_ratio --grade digitized --out data/winter",
            ],
            Run
        );

    private static int Run(Call call)
    {
        var (json, folder) = (call.WantsJson, call.Required(Out));
        var file = call.All(Input) is [var only]
            ? only
            : throw new InputException("Name one file to import, as in: planing import runs.csv --out data/my-tank");
        var loader = DataOptions.Loader(call);
        var about = loader.Defaults with
        {
            Title = call.Text(Title),
            Citation = call.Text(Citation),
            Credit = call.Text(Credit),
            Grade = call.Text(Grade),
        };
        var dataset = Importer.Import(file, folder, loader with { Defaults = about }, call.Has(Flags.Force));
        DataOptions.Tell(call, dataset);
        DataOptions.WarnOfFindings(call, dataset);
        if (File.Exists(Path.Combine(folder, DatasetLoader.ErrataFile)))
        {
            call.Terminal.Warn(
                $"{Path.Combine(folder, DatasetLoader.ErrataFile)} was written for earlier rows, and is kept; update or remove it"
            );
        }

        if (json)
        {
            call.Terminal.Json(
                new()
                {
                    { "dataset", dataset.Id },
                    { "folder", folder },
                    { "rows", dataset.RowCount },
                    { "warnings", call.Terminal.Warnings },
                }
            );
        }
        else
        {
            call.Terminal.Lines($"Wrote {Words.Count(dataset.RowCount, "row")} to {folder}. Next: planing check {folder}");
        }

        return Exit.Done;
    }
}
