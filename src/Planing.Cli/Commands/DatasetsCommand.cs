using Planing.Validation.Core;

namespace Planing.Cli.Commands;

internal static class DatasetsCommand
{
    public static Verb Verb =>
        new(
            "List the bundled datasets, or describe the given ones.",
            Flags.Data,
            [.. DataOptions.All, Flags.Format],
            ["datasets", "datasets shuford-1a sottorf"],
            Run
        );

    private static int Run(Call call)
    {
        var json = call.WantsJson;
        var run = Pipeline.Run(DataOptions.Load(call, DataOptions.Loader(call)), [], call.Cancellation);
        if (json)
        {
            call.Terminal.Json(
                new()
                {
                    {
                        "datasets",
                        run.Datasets.Select(dataset => new Json
                        {
                            { "dataset", dataset.Id },
                            { "title", dataset.Descriptor.Title },
                            { "rows", dataset.RowCount },
                            { "summary", run.Tally(dataset) },
                            { "errata", dataset.Errata.Count },
                            { "grade", dataset.Descriptor.Grade },
                            { "flow", dataset.Flow },
                            { "deadrise_deg", dataset.Descriptor.DeadriseDeg },
                            { "citation", dataset.Descriptor.Citation },
                            { "credit", dataset.Descriptor.Credit },
                        })
                    },
                }
            );
            return Exit.Done;
        }

        call.Terminal.Table(
            ["Dataset", "Rows", "By status", "Grade", "What"],
            run.Datasets.Select(dataset =>
                new object?[]
                {
                    dataset.Id,
                    dataset.RowCount,
                    run.Tally(dataset),
                    dataset.RowCount == 0 ? Words.None : dataset.Grade,
                    dataset.Descriptor.Title,
                }
            )
        );
        foreach (var dataset in run.Datasets.Where(_ => call.Has(Flags.Data)))
        {
            var about = dataset.Descriptor;
            call.Terminal.Lines(
                $"\n{string.Join('\n', new[] { dataset.Id, about.Citation, about.Credit, about.Notes, about.ToTranscribe }.OfType<string>().Select(Words.OneLine))}"
            );
        }

        return Exit.Done;
    }
}
