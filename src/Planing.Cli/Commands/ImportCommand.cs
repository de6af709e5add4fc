namespace Planing.Cli.Commands;

internal static class ImportCommand
{
    private static readonly Flag Input = new("FILE", "FILE", "The table or digitizer export, or - for standard input."),
        Out = new("--out", "DIR", "The dataset's folder, as in data/my-tank; its name is the id."),
        Title = new("--title", "TEXT", "What was tested."),
        Citation = new("--citation", "TEXT", "Where the numbers were published."),
        Credit = new("--credit", "TEXT", "Who measured and transcribed them."),
        Grade = new("--grade", "TEXT", "How far they can be trusted, as in first-hand, ocr or digitized.");

    public static Verb Verb =>
        new(
            "import",
            "Keep a file as a dataset folder, with our columns and a descriptor.",
            Input,
            [Out, Flags.Force, Title, Citation, Credit, Grade, .. Flags.Common, .. DataOptions.FreeRunning, .. DataOptions.Layout, Flags.Format],
            [
                "import runs.xlsx --deadrise 20 --beam 0.3m --density 1000kg/m3 --out data/my-tank",
                "import figure.csv --x trim_deg --y cl_area --series aspect_ratio --grade digitized --out data/winter",
            ],
            Run
        );

    private static int Run(Invocation invocation)
    {
        var folder = invocation.Required(Out);
        if (invocation.All(Input) is not [var file])
        {
            throw new UsageException("Name one file to import, as in: planing import runs.csv --out data/my-tank");
        }

        var options = DataOptions.Read(invocation) with
        {
            Title = invocation.Text(Title),
            Citation = invocation.Text(Citation),
            Credit = invocation.Text(Credit),
            Grade = invocation.Text(Grade),
        };
        var import = DatasetImport.Run(file, folder, options, invocation.Has(Flags.Force), invocation.Cancellation);
        DataOptions.ReportReading(invocation, import.Dataset);
        return invocation.Show(import);
    }
}
