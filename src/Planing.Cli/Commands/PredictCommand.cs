namespace Planing.Cli.Commands;

internal static class PredictCommand
{
    private static readonly Flag Airfoils = new("--airfoils", "DATA", "Airfoil datasets for perry-measured; by default the bundled ones.", Repeats: true),
        Conditions = new("--conditions", "FILE", "A table with a condition in each row, which gives either a wetted length or a load. The result is CSV."),
        Weight = Flags.Weight with { Description = "The load on the water, as in 8kN or 1800lb. Each model then finds the wetted length that carries it." };

    private static readonly Flag[] Lengths = [Flags.LengthBeam, Flags.Length, Flags.AspectRatio];

    public static Verb Verb =>
        new(
            "predict",
            "Give each model's lift, center of pressure and drag at a set trim, or the wetted length that carries a load.",
            null,
            [
                .. ConditionOptions.All, Weight, Flags.Model, Flags.Chine, Airfoils, Conditions, .. DataOptions.Layout,
                Flags.Format with { Value = "text|json|csv" },
            ],
            [
                "predict --trim 8 --length-beam 3 --deadrise 20 --cv 12",
                "predict --trim 4 --length 5m --beam 2m --speed 40kn --deadrise 15 --model savitsky",
                "predict --trim 8 --weight 6kN --beam 0.6m --speed 20m/s --deadrise 20 --density 1025kg/m3",
                "predict --trim 12 --length-beam 4 --cv 18 --chine flared-20.json",
                "predict --conditions sweep.csv --deadrise 20 --model shuford,savitsky",
            ],
            Run
        );

    private static int Run(Invocation invocation)
    {
        if (invocation.Has(Weight) && Array.Find(Lengths, invocation.Has) is { } length)
        {
            throw new UsageException($"Give only one of --weight and {length.Name}. A weight gives the wetted length, and a length gives the lift.");
        }

        if (invocation.Has(Weight) && invocation.Choice<Flow>(Flags.Flow) is not (null or Flow.Planing))
        {
            throw new UsageException("--weight is for planing surfaces, since a foil is always wetted all over. Give --aspect-ratio instead.");
        }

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
            throw new UsageException("--format csv and the options for reading a file need --conditions FILE. Give a file, or leave them out.");
        }

        var scaled = options with
        {
            Beam = invocation.Positive(Flags.Beam, Si.Length),
            Density = invocation.Positive(Flags.Density, Si.Density),
            Viscosity = invocation.Positive(Flags.Viscosity, Si.Viscosity),
        };
        var condition = new ConditionOptions(invocation, options.Chines) { OtherThanLength = "; or give --weight to find the length from the load" };
        return invocation.Show(invocation.Has(Weight) ? ForLoad(invocation, condition, scaled) : Forecast.Run(condition.One(), scaled));
    }

    private static LoadForecast ForLoad(Invocation invocation, ConditionOptions given, PredictOptions options)
    {
        var weight = invocation.Required(Weight, Si.Force);
        if (options.Beam is not { } beam || options.Density is null)
        {
            throw new UsageException("--weight needs --beam and --density, which are never assumed. Give both, as in --beam 0.6m --density 1025kg/m3.");
        }

        var condition = given.WithoutLength();
        var speed = Similarity.Speed(condition.SpeedCoefficient!.Value, beam);
        return LoadForecast.Run(weight, speed, condition.Trim, condition.Section, options, SizeCommand.UnitsOf(invocation, invocation.Required(Weight)));
    }

    private static int PredictTable(Invocation invocation, string path, PredictOptions options)
    {
        if (invocation.Has(Flags.LengthBeam) || invocation.Has(Flags.Length))
        {
            throw new UsageException("With --conditions, put the wetted length in a column, or give one for all rows with --aspect-ratio A.");
        }

        if (DataOptions.Load(invocation, [path], DataOptions.Read(invocation, options.Chines) with { AsConditions = true }) is not [var conditions])
        {
            throw new UsageException($"{path} holds several tables. Give --conditions one of them.");
        }

        bool HasLengths() => conditions.Measurements.Any(row => row.LengthBeam is not null);

        if (invocation.Has(Weight) && HasLengths())
        {
            throw new UsageException($"{path} gives the wetted length, so --weight cannot be used. Leave out either --weight or that column.");
        }

        var table = ForecastTable.Run(conditions, options, invocation.Cancellation);
        invocation.Terminal.Warn(table.Warnings);
        if (invocation.Format == "json")
        {
            table.WriteJson(invocation.Terminal.Output);
        }
        else if (invocation.Has(Flags.Format) && invocation.Format == "text" && !HasLengths())
        {
            invocation.Terminal.Lines(table.ToString());
        }
        else
        {
            table.WriteCsv(invocation.Terminal.Output);
        }

        return Exit.Done;
    }
}
