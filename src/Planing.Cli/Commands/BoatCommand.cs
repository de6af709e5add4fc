namespace Planing.Cli.Commands;

internal static class BoatCommand
{
    private const int DefaultSteps = 7,
        MostSteps = 1000;

    // Far outside any water or hull, so that only a slip in a unit is refused. In SI, and in beams.
    private static readonly Interval Densities = new(500, 2000),
        Viscosities = new(1e-7, 1e-4),
        Allowances = new(0, 0.01);

    private const double FarthestLcg = 10;

    private static readonly Flag Steps = new("--steps", "N", $"How many speeds to take over a range; {DefaultSteps} by default."),
        Spray = new("--spray", null, "Add the drag of whisker spray."),
        Out = new("--out", "DIR", "Write a page with plots of the curves and their bands.");

    public static Verb Verb =>
        new(
            "boat",
            "Give a boat's trim, resistance and power at a speed, or over a range such as 20..40kn. DATA adds free-running evidence. "
                + "By default the thrust is parallel to the keel and through the center of gravity, the water is sea water at 15 °C, and the allowance is 0.0004.",
            Flags.Data,
            [
                Flags.Beam, Flags.Deadrise, Flags.Speed, Steps, .. Flags.Hull, Flags.Density, Flags.Viscosity, Spray, Flags.Model, Flags.Units, Out, Flags.Plots,
                Flags.With, .. DataOptions.Layout, Flags.Format,
            ],
            [
                "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m --loa 7.5m --speed 20..40kn --out my-boat",
                "boat --weight 60000lb --beam 14ft --deadrise 10 --lcg 29ft --vcg 2ft --speed 40kn --thrust-angle 4 --tow-height -0.5ft --model savitsky",
            ],
            Run
        );

    private static int Run(Call call)
    {
        var (boat, speeds) = (ReadBoat(call), ReadSpeeds(call));
        var options = new BoatOptions
        {
            Models = ModelsCommand.Named(call.Listed(Flags.Model)),
            Evidence = DataOptions.With(call, ReadEvidence(call)),
            Units = SizeCommand.UnitsOf(call, call.Required(Flags.Weight)),
            SpeedUnit = NumberRange.UnitOf(call.Required(Flags.Speed)),
        };
        var study = BoatStudy.Run(boat, speeds, options, call.Cancellation);
        if (call.Text(Out) is { } folder)
        {
            ReportOutput.Note(call, study.WriteReport(folder, call.ReportOptions, call.Cancellation), folder, "boat");
        }

        return call.Show(study);
    }

    private static Boat ReadBoat(Call call)
    {
        double Given(Flag flag, Reader read) => call.Number(flag, read) ?? throw Call.Missing(flag);

        var (weight, beam) = (call.Required(Flags.Weight, Si.Force), call.Required(Flags.Beam, Si.Length));
        var section = Section.Vee(Angle.FromDegrees(Given(Flags.Deadrise, ConditionOptions.Slope)));
        var (lcg, vcg, loa) = (Given(Flags.Lcg, ReadLcg), Given(Flags.Vcg, Si.Length), call.Positive(Flags.Loa, Si.Length));
        if (lcg <= 0 || lcg >= (loa ?? FarthestLcg * beam))
        {
            throw new UsageException(
                $"--lcg cannot be '{call.Text(Flags.Lcg)}': the center of gravity is off the hull. Give its distance ahead of the transom, less than --loa."
            );
        }

        var horizontal = string.Equals(call.Text(Flags.ThrustAngle), "horizontal", StringComparison.OrdinalIgnoreCase);
        try
        {
            var boat = new Boat(weight, beam, section, lcg, vcg);
            return boat with
            {
                Length = loa,
                TowHeight = call.Number(Flags.TowHeight, Si.Length) ?? 0,
                ThrustAngle = horizontal ? default : call.Angle(Flags.ThrustAngle) ?? default,
                HorizontalThrust = horizontal,
                Density = Within(call, Flags.Density, Si.Density, Densities, "Water has about 1000kg/m3") ?? boat.Density,
                Viscosity = Within(call, Flags.Viscosity, Si.Viscosity, Viscosities, "Water has about 1.1e-6m2/s") ?? boat.Viscosity,
                Allowance = Within(call, Flags.Allowance, Si.Number, Allowances, "Give 0 to 0.01, as in 0.0004") ?? boat.Allowance,
                Spray = call.Has(Spray),
            };
        }
        catch (ArgumentOutOfRangeException error)
        {
            var (flag, rule) =
                error.ParamName == nameof(Boat.Vcg)
                    ? (Flags.Vcg, "Give the height of the center of gravity above the keel")
                    : (Flags.ThrustAngle, "Give an angle within 45° of the keel, or horizontal");
            throw new UsageException($"{flag.Name} cannot be '{call.Text(flag)}'. {rule}.");
        }
    }

    /// <summary>A folder describes its own hull. A loose file may be of this boat, and so takes what it lacks from it, but for the allowance.</summary>
    private static List<Dataset> ReadEvidence(Call call)
    {
        List<Dataset> datasets = [];
        foreach (var names in call.All(Flags.Data).GroupBy(Directory.Exists))
        {
            var areFolders = names.Key;
            var options = areFolders ? DataOptions.ReadLayout(call) : DataOptions.Read(call, asksOfRanges: true) with { Allowance = null };
            datasets.AddRange(DataOptions.Load(call, [.. names], options));
        }

        return datasets;
    }

    private static double? Within(Call call, Flag flag, Reader read, Interval limits, string remedy)
    {
        var value = call.Number(flag, read);
        return value is null || (value >= limits.Low && value <= limits.High)
            ? value
            : throw new UsageException($"{flag.Name} cannot be '{call.Text(flag)}'. {remedy}.");
    }

    private static double ReadLcg(string text, string name) =>
        text.Contains('%')
            ? throw new UsageException(
                $"{name} cannot be '{text}': a percentage may count from the bow or the transom. Give the distance ahead of the transom, as in 2.8m."
            )
            : Si.Length(text, name);

    private static IEnumerable<double> ReadSpeeds(Call call)
    {
        var steps = call.Number(Steps, Si.Number) ?? DefaultSteps;
        if (steps is < 2 or > MostSteps || !double.IsInteger(steps))
        {
            throw new UsageException($"--steps cannot be '{call.Text(Steps)}'. Give a whole number from 2 to {MostSteps}, with a range of speeds.");
        }

        return NumberRange.Parse(call.Required(Flags.Speed), Flags.Speed.Name, Call.Positive(Si.Speed)).Steps((int)steps);
    }
}
