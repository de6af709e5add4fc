namespace Planing.Cli.Commands;

internal static class BoatCommand
{
    private const int DefaultSteps = 7,
        MostSteps = 1000;

    private static readonly Flag Steps = new("--steps", "N", $"How many values to take over a range of speed or LCG; {DefaultSteps} by default."),
        Power = new("--power", "POWER", "Find the top speed with this total shaft power, as in 300hp or 220kW. Give it in place of --speed."),
        Efficiency = new("--efficiency", "E", "Effective power over shaft power, as in 0.55. It is never assumed."),
        Align = new("--align", "DATA", "Correct the answer with tank runs of this hull or a near sister, at any scale.", Repeats: true),
        Trial = new("--trial", "DATA", "Correct the answer with a sea trial of the whole boat: speeds, with shaft power or resistance.", Repeats: true),
        Verbose = new("--verbose", null, "Also print where the drag goes, and every theory at every speed."),
        Out = new("--out", "DIR", "Write a page with plots of the answer and its 95 % intervals to this folder.");

    public static Verb Verb =>
        new(
            "boat",
            "Give a boat's trim, resistance and power at one speed, over a range of speed or LCG such as 20..40kn, or at its top speed. "
                + "DATA adds tests of other hulls as evidence. By default the thrust is parallel to the keel "
                + "and through the center of gravity, the water is sea water at 15 °C, and the allowance is 0.0004.",
            Flags.Data,
            [
                Flags.Speed, Steps, Power, Efficiency, .. BoatParticulars.All, Align, Trial, Flags.Model, Verbose, Flags.Units, Out, Flags.Plots, Flags.With,
                .. DataOptions.Layout, Flags.Format with { Value = "text|json|csv" },
            ],
            [
                "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m --loa 7.5m --speed 20..40kn --out my-boat",
                "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m --windage 3m2 --power 250hp --efficiency 0.55",
                "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.4..3m --vcg 0.6m --speed 30kn --align model-runs.csv",
                "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m --power 300kW --efficiency 0.55 --trial sea-trial.csv",
                "boat --weight 60000lb --beam 14ft --deadrise 10 --lcg 29ft --vcg 2ft --speed 40kn --thrust-angle 4 --tow-height -0.5ft --model savitsky",
            ],
            Run
        );

    private static int Run(Invocation invocation)
    {
        if (invocation.Has(Align) && invocation.Has(Trial))
        {
            throw new UsageException("--align and --trial each correct the same answer. Give --align for tank runs of the bare hull, or --trial for a sea trial.");
        }

        var (boat, lcg) = BoatParticulars.Read(invocation);
        var study = invocation.Has(Power) ? AtPower(invocation, boat, lcg) : AtSpeed(invocation, boat, lcg);
        if (invocation.Text(Out) is { } folder)
        {
            ReportOutput.Note(invocation, study.WriteReport(folder, invocation.ReportOptions, invocation.Cancellation), folder, "boat");
        }

        if (invocation.Format == "json")
        {
            return invocation.Show(study);
        }

        invocation.Terminal.Warn(study.Warnings);
        var text = invocation.Has(Verbose) ? study.ToDetailedString() : study.ToString();
        invocation.Terminal.Lines(invocation.Format == "csv" ? study.ToCsv().TrimEnd('\n') : text);
        return Exit.Done;
    }

    private static BoatStudy AtPower(Invocation invocation, Boat boat, NumberRange lcg)
    {
        if (invocation.Has(Flags.Speed))
        {
            throw new UsageException("--power finds a speed, so it cannot go with --speed. Give one of them; --speed with --efficiency gives the shaft power.");
        }

        if (lcg.IsSpread || NumberRange.IsRange(invocation.Text(Power)))
        {
            throw new UsageException("A top speed is for one --power and one --lcg. Give one of each, or --speed with a range of LCG.");
        }

        return BoatStudy.AtPower(boat, invocation.Required(Power, Si.Power), ReadOptions(invocation, boat, "kn"), invocation.Cancellation);
    }

    private static BoatStudy AtSpeed(Invocation invocation, Boat boat, NumberRange lcg)
    {
        var text =
            invocation.Text(Flags.Speed)
            ?? throw new UsageException("--speed SPEED is needed, as in 30kn or 20..40kn; or --power with --efficiency, for the top speed.");
        var speed = NumberRange.Parse(text, Flags.Speed.Name, Invocation.Positive(Si.Speed));
        if (speed.IsSpread && lcg.IsSpread)
        {
            throw new UsageException("--speed and --lcg cannot both be ranges. Give one value for either, and run it again for another.");
        }

        var (steps, options) = (ReadSteps(invocation), ReadOptions(invocation, boat, NumberRange.UnitOf(text)));
        return lcg.IsSpread
            ? BoatStudy.AlongLcg(boat, speed.Low, lcg.Steps(steps), options, invocation.Cancellation)
            : BoatStudy.Run(boat, speed.Steps(steps), options, invocation.Cancellation);
    }

    private static BoatOptions ReadOptions(Invocation invocation, Boat boat, string speedUnit)
    {
        var runs = new BoatRuns(boat) { Layout = DataOptions.ReadLayout(invocation), LcgVaries = NumberRange.IsRange(invocation.Text(Flags.Lcg)) };
        List<Dataset> evidence = [.. invocation.All(Flags.Data).SelectMany(name => runs.AsEvidence(name, invocation.Cancellation))];
        List<Dataset> align = [.. invocation.All(Align).Distinct().SelectMany(name => runs.ToAlign(name, invocation.Cancellation))];
        List<Dataset> trial = [.. invocation.All(Trial).Distinct().SelectMany(name => runs.AsTrial(name, invocation.Cancellation))];
        foreach (var dataset in evidence.Concat(align).Concat(trial))
        {
            DataOptions.ReportReading(invocation, dataset);
        }

        return new()
        {
            Models = ModelsCommand.Named(invocation.Listed(Flags.Model)),
            Evidence = DataOptions.With(invocation, evidence),
            Align = align,
            Trial = trial,
            Efficiency = invocation.Number(Efficiency, ReadShare),
            Units = SizeCommand.UnitsOf(invocation, invocation.Required(Flags.Weight)),
            SpeedUnit = speedUnit,
            NamesCommandLineOptions = true,
        };
    }

    private static double ReadShare(string text, string name) => text.EndsWith('%') ? Si.Number(text[..^1], name) / 100 : Si.Number(text, name);

    private static int ReadSteps(Invocation invocation)
    {
        var steps = invocation.Number(Steps, Si.Number) ?? DefaultSteps;
        if (steps is < 2 or > MostSteps || !double.IsInteger(steps))
        {
            throw new UsageException($"--steps cannot be '{invocation.Text(Steps)}'. Give a whole number from 2 to {MostSteps}, with a range.");
        }

        return (int)steps;
    }
}
