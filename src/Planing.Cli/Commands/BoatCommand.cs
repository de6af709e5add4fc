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

    private static int Run(Invocation invocation)
    {
        var (boat, speeds) = (ReadBoat(invocation), ReadSpeeds(invocation));
        var options = new BoatOptions
        {
            Models = ModelsCommand.Named(invocation.Listed(Flags.Model)),
            Evidence = DataOptions.With(invocation, ReadEvidence(invocation)),
            Units = SizeCommand.UnitsOf(invocation, invocation.Required(Flags.Weight)),
            SpeedUnit = NumberRange.UnitOf(invocation.Required(Flags.Speed)),
        };
        var study = BoatStudy.Run(boat, speeds, options, invocation.Cancellation);
        if (invocation.Text(Out) is { } folder)
        {
            ReportOutput.Note(invocation, study.WriteReport(folder, invocation.ReportOptions, invocation.Cancellation), folder, "boat");
        }

        return invocation.Show(study);
    }

    private static Boat ReadBoat(Invocation invocation)
    {
        double Given(Flag flag, Reader read) => invocation.Number(flag, read) ?? throw Invocation.Missing(flag);

        var (weight, beam) = (invocation.Required(Flags.Weight, Si.Force), invocation.Required(Flags.Beam, Si.Length));
        var section = Section.Vee(Angle.FromDegrees(Given(Flags.Deadrise, ConditionOptions.Slope)));
        var (lcg, vcg, loa) = (Given(Flags.Lcg, ReadLcg), Given(Flags.Vcg, Si.Length), invocation.Positive(Flags.Loa, Si.Length));
        if (lcg <= 0 || lcg >= (loa ?? FarthestLcg * beam))
        {
            throw new UsageException(
                $"--lcg cannot be '{invocation.Text(Flags.Lcg)}': the center of gravity is off the hull. Give its distance ahead of the transom, less than --loa."
            );
        }

        var horizontal = string.Equals(invocation.Text(Flags.ThrustAngle), "horizontal", StringComparison.OrdinalIgnoreCase);
        try
        {
            var boat = new Boat(weight, beam, section, lcg, vcg);
            return boat with
            {
                Length = loa,
                TowHeight = invocation.Number(Flags.TowHeight, Si.Length) ?? 0,
                ThrustAngle = horizontal ? default : invocation.Angle(Flags.ThrustAngle) ?? default,
                HorizontalThrust = horizontal,
                Density = Within(invocation, Flags.Density, Si.Density, Densities, "Water has about 1000kg/m3") ?? boat.Density,
                Viscosity = Within(invocation, Flags.Viscosity, Si.Viscosity, Viscosities, "Water has about 1.1e-6m2/s") ?? boat.Viscosity,
                Allowance = Within(invocation, Flags.Allowance, Si.Number, Allowances, "Give 0 to 0.01, as in 0.0004") ?? boat.Allowance,
                Spray = invocation.Has(Spray),
            };
        }
        catch (ArgumentOutOfRangeException error)
        {
            var (flag, rule) =
                error.ParamName == nameof(Boat.Vcg)
                    ? (Flags.Vcg, "Give the height of the center of gravity above the keel")
                    : (Flags.ThrustAngle, "Give an angle within 45° of the keel, or horizontal");
            throw new UsageException($"{flag.Name} cannot be '{invocation.Text(flag)}'. {rule}.");
        }
    }

    /// <summary>A folder describes its own hull. A loose file may be of this boat, and so takes what it lacks from it, but for the allowance.</summary>
    private static List<Dataset> ReadEvidence(Invocation invocation)
    {
        List<Dataset> datasets = [];
        foreach (var names in invocation.All(Flags.Data).GroupBy(Directory.Exists))
        {
            var areFolders = names.Key;
            var options = areFolders ? DataOptions.ReadLayout(invocation) : DataOptions.Read(invocation, asksOfRanges: true) with { Allowance = null };
            datasets.AddRange(DataOptions.Load(invocation, [.. names], options));
        }

        return datasets;
    }

    private static double? Within(Invocation invocation, Flag flag, Reader read, Interval limits, string remedy)
    {
        var value = invocation.Number(flag, read);
        return value is null || (value >= limits.Low && value <= limits.High)
            ? value
            : throw new UsageException($"{flag.Name} cannot be '{invocation.Text(flag)}'. {remedy}.");
    }

    private static double ReadLcg(string text, string name) =>
        text.Contains('%')
            ? throw new UsageException(
                $"{name} cannot be '{text}': a percentage may count from the bow or the transom. Give the distance ahead of the transom, as in 2.8m."
            )
            : Si.Length(text, name);

    private static IEnumerable<double> ReadSpeeds(Invocation invocation)
    {
        var steps = invocation.Number(Steps, Si.Number) ?? DefaultSteps;
        if (steps is < 2 or > MostSteps || !double.IsInteger(steps))
        {
            throw new UsageException($"--steps cannot be '{invocation.Text(Steps)}'. Give a whole number from 2 to {MostSteps}, with a range of speeds.");
        }

        return NumberRange.Parse(invocation.Required(Flags.Speed), Flags.Speed.Name, Invocation.Positive(Si.Speed)).Steps((int)steps);
    }
}
