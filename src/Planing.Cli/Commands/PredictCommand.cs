namespace Planing.Cli.Commands;

internal static class PredictCommand
{
    private static readonly Flag Airfoils = new("--airfoils", "DATA", "Airfoil datasets for perry-measured; by default the bundled ones.", Repeats: true),
        Conditions = new("--conditions", "FILE", "A table of conditions to predict, instead of one. The result is CSV, or JSON.");

    public static Verb Verb =>
        new(
            "predict",
            "Give every model's lift, center of pressure and drag at one condition, or for each row of a table.",
            null,
            [.. ConditionOptions.All, Flags.Model, Flags.Chine, Airfoils, Conditions, .. DataOptions.Layout, Flags.Format with { Value = "text|json|csv" }],
            [
                "predict --trim 8 --length-beam 3 --deadrise 20 --cv 12",
                "predict --trim 4 --length 5m --beam 2m --speed 40kn --deadrise 15 --model savitsky",
                "predict --trim 12 --length-beam 4 --cv 18 --chine flared-20.json",
                "predict --conditions sweep.csv --deadrise 20 --model shuford,savitsky",
            ],
            Run
        );

    private static int Run(Invocation invocation)
    {
        var options = new PredictOptions
        {
            Models = ModelsCommand.Named(invocation.Listed(Flags.Model)),
            Chines = DataOptions.Chines(invocation),
            Airfoils = invocation.Has(Airfoils) ? DataOptions.Load(invocation, invocation.All(Airfoils), new() { Flow = Flow.Airfoil }) : null,
        };
        return invocation.Text(Conditions) is { } path ? PredictTable(invocation, path, options) : PredictOne(invocation, options);
    }

    private static int PredictOne(Invocation invocation, PredictOptions options)
    {
        if (invocation.Format == "csv" || DataOptions.Layout.Except([Flags.Strict]).Any(invocation.Has))
        {
            throw new UsageException("CSV, and the options for reading a file, go with --conditions FILE. Give it, or leave them out.");
        }

        var scaled = options with
        {
            Beam = invocation.Positive(Flags.Beam, Si.Length),
            Density = invocation.Positive(Flags.Density, Si.Density),
            Viscosity = invocation.Positive(Flags.Viscosity, Si.Viscosity),
        };
        return invocation.Show(Forecast.Run(new ConditionOptions(invocation, options.Chines).One(), scaled));
    }

    private static int PredictTable(Invocation invocation, string path, PredictOptions options)
    {
        if (invocation.Has(Flags.LengthBeam) || invocation.Has(Flags.Length))
        {
            throw new UsageException("With --conditions, the wetted length comes from a column, or for all rows from --aspect-ratio A.");
        }

        if (DataOptions.Load(invocation, [path], DataOptions.Read(invocation, options.Chines) with { AllowIncomplete = true }) is not [var conditions])
        {
            throw new UsageException($"{path} holds several tables. Give --conditions one of them.");
        }

        var table = ForecastTable.Run(conditions, options, invocation.Cancellation);
        invocation.Terminal.Warn(table.Warnings);
        if (invocation.Format == "json")
        {
            table.WriteJson(invocation.Terminal.Output);
        }
        else
        {
            table.WriteCsv(invocation.Terminal.Output);
        }

        return Exit.Done;
    }
}
