namespace Planing.Cli;

/// <summary>Loads DATA with the options that say what files lack, and tells on stderr how each was read.</summary>
internal static class DataOptions
{
    public static readonly Flag Errata = new("--errata", "FILE", "Errata to apply to a loose file."),
        Predictions = new("--predictions", "FILE", "Your own models' results to score: dataset, row, and a column for each model.");

    private static readonly Flag Column =
            new(
                "--column",
                "THEIRS=OURS",
                "Read a column as one of ours, as in \"Fz=lift [N]\"; flip its sign with \"Fz=-lift\"; scale it with \"Fx=2*drag\"; or leave it out with \"NAME=ignore\".",
                Repeats: true
            ),
        LiftBasis = new("--lift-basis", "area|beam", "What a bare CL or CD is based on."),
        StaticTrim = new("--static-trim", "DEG", "The trim at rest, bow up, where a file gives the change from it."),
        Sheet = new("--sheet", "NAME", "The sheet of a workbook."),
        SkipHidden = new("--skip-hidden", null, "Leave out the rows and columns that the sheet hides."),
        SkipNotes = new("--skip-notes", null, "Pass over titles and comments, whatever they say."),
        AllowFarOff = new("--allow-far-off", null, "The runs are right, even if every theory is far off."),
        Average = new("--average", "FROM..TO", "Average this stretch of a time history into one run."),
        Experiment = new("--experiment", "NAME", "A name that the datasets of one tank and campaign share."),
        X = new("--x", "COLUMN", "What a digitizer's x axis is."),
        Y = new("--y", "COLUMN", "What its y axis is."),
        Series = new("--series", "COLUMN", "What the number in its curves' names is."),
        Decimal = new("--decimal", "point|comma", "The decimal mark, where a number such as 1,262 is ambiguous."),
        Encoding = new("--encoding", "NAME", "The code page of a file that is not Unicode."),
        Accuracy = new("--accuracy", "LIMITS", "Instrument limits, as in lift=5lb,trim=0.15,speed=0.5%,length=3mm.", Repeats: true);

    public static Flag[] Layout => [Column, LiftBasis, StaticTrim, Sheet, SkipHidden, SkipNotes, AllowFarOff, Average, X, Y, Series, Decimal, Encoding, Accuracy, Flags.Strict];

    /// <summary>What fills the gaps of a free-running test.</summary>
    public static Flag[] FreeRunning => [.. Flags.Hull, Experiment];

    public static Flag[] All => [.. Flags.Common, .. FreeRunning, .. Layout, Errata];

    public static LoadOptions Read(Invocation invocation, ChineFamily? chines = null, bool asksOfRanges = false)
    {
        // A range belongs to the question that is asked, not to a file.
        string? Single(Flag flag) => asksOfRanges && NumberRange.IsRange(invocation.Text(flag)) ? null : invocation.Text(flag);
        double? Number(Flag flag) => Single(flag) is { } text ? Si.Number(text, flag.Name) : null;
        Angle? Angle(Flag flag) => Single(flag) is null ? null : invocation.Angle(flag);

        // It is read here too, so that an error names the option.
        string? WithUnit(Flag flag, Reader read) => Single(flag) is null || invocation.Number(flag, read) is null ? null : invocation.Text(flag);

        invocation.RefuseBoth(Flags.Cv, Flags.Speed);
        return ReadLayout(invocation) with
        {
            Flow = invocation.Choice<Flow>(Flags.Flow),
            Deadrise = Angle(Flags.Deadrise) ?? chines?.Deadrise,
            BasicDeadrise = Angle(Flags.BasicDeadrise),
            ChineShape = invocation.Choice<ChineShape>(Flags.ChineShape) ?? chines?.ChineShape,
            Planform = invocation.Choice<Planform>(Flags.Planform),
            Crossflow = invocation.Positive(Flags.Crossflow, Si.Number),
            Beam = WithUnit(Flags.Beam, Si.Length),
            Density = WithUnit(Flags.Density, Si.Density),
            Viscosity = WithUnit(Flags.Viscosity, Si.Viscosity),
            Speed = WithUnit(Flags.Speed, Si.Speed),
            Trim = Angle(Flags.Trim),
            SpeedCoefficient = Number(Flags.Cv),
            AspectRatio = Number(Flags.AspectRatio),
            Depth = Number(Flags.Depth),
            Dihedral = Angle(Flags.Dihedral),
            ZeroLift = Angle(Flags.ZeroLift),
            Weight = WithUnit(Flags.Weight, Si.Force),
            Lcg = WithUnit(Flags.Lcg, Si.Length),
            Vcg = WithUnit(Flags.Vcg, Si.Length),
            Loa = WithUnit(Flags.Loa, Si.Length),
            TowHeight = WithUnit(Flags.TowHeight, Si.Length),
            ThrustAngle = Single(Flags.ThrustAngle),
            Allowance = Number(Flags.Allowance),
            Experiment = invocation.Text(Experiment),
            ErrataFile = invocation.Text(Errata),
            WarnOfUnusedOptions = !asksOfRanges && (chines is null || Flags.Common.Any(invocation.Has)),
        };
    }

    /// <summary>Only how files are laid out, and nothing of what was tested.</summary>
    public static LoadOptions ReadLayout(Invocation invocation) =>
        new()
        {
            Accuracy = Pairs(invocation.Listed(Accuracy), Accuracy, "lift=5lb"),
            Columns = Pairs(invocation.All(Column), Column, "\"Their name=cl_area\""),
            LiftBasis = invocation.Choice<LiftBasis>(LiftBasis),
            StaticTrim = invocation.Angle(StaticTrim),
            DecimalMark = invocation.Choice<DecimalMark>(Decimal),
            Encoding = invocation.Text(Encoding),
            Sheet = invocation.Text(Sheet),
            SkipHidden = invocation.Has(SkipHidden),
            SkipNotes = invocation.Has(SkipNotes),
            AllowFarOff = invocation.Has(AllowFarOff),
            Average = invocation.Text(Average) is { } stretch ? Stretch(stretch) : null,
            X = invocation.Text(X),
            Y = invocation.Text(Y),
            Series = invocation.Text(Series),
        };

    /// <summary>No DATA means every bundled set.</summary>
    public static IReadOnlyList<Dataset> Load(Invocation invocation, LoadOptions options)
    {
        var datasets = Load(invocation, invocation.All(Flags.Data), options);
        var given = Flags.Common.Concat(FreeRunning).Where(invocation.Has).Select(flag => flag.Name).ToList();
        if (given.Count > 0 && datasets.All(dataset => dataset.IsBundled))
        {
            invocation.Terminal.Warn($"bundled datasets describe themselves, so these are not used: {string.Join(", ", given)}");
        }

        return datasets;
    }

    public static IReadOnlyList<Dataset> Load(Invocation invocation, string[] names, LoadOptions options)
    {
        invocation.Terminal.Progress("reading");
        var datasets = Dataset.LoadAll(names, options, invocation.Cancellation);
        foreach (var dataset in datasets)
        {
            ReportReading(invocation, dataset);
        }

        return datasets;
    }

    /// <summary>Adds the datasets of --with. Each takes the place of one with its id that has no rows.</summary>
    public static IReadOnlyList<Dataset> With(Invocation invocation, IReadOnlyList<Dataset> datasets)
    {
        var added = invocation.Has(Flags.With) ? Load(invocation, invocation.All(Flags.With), new()) : [];
        var replaced = datasets.Where(dataset => dataset.RowCount == 0 && added.Any(other => other.Id == dataset.Id));
        return [.. datasets.Except(replaced), .. added];
    }

    public static void ReportReading(Invocation invocation, Dataset dataset)
    {
        foreach (var note in dataset.Notes)
        {
            invocation.Terminal.Note(note.CommandLineText);
        }

        invocation.Terminal.Warn(dataset.Warnings);
    }

    public static ChineFamily? Chines(Invocation invocation)
    {
        invocation.RefuseBoth(Flags.Crossflow, Flags.Chine);
        return invocation.Has(Flags.Chine) ? ChineFamily.Load(invocation.All(Flags.Chine)) : null;
    }

    /// <summary>What validate and drift both do.</summary>
    public static ValidationRun RunPipeline(Invocation invocation)
    {
        var chines = Chines(invocation);
        var datasets = With(invocation, Load(invocation, Read(invocation, chines)));
        if (datasets.All(dataset => dataset.RowCount == 0))
        {
            var ids = string.Join(", ", datasets.Select(dataset => dataset.Id));
            throw new UsageException($"{ids}: no rows bundled. Add them with: planing import FILE --out data/{datasets[0].Id}");
        }

        var options = new RunOptions { Chines = chines, PredictionsFile = invocation.Text(Predictions), Progress = invocation.Terminal.Progress };
        var run = Pipeline.RunWith(datasets, options, invocation.Cancellation);
        invocation.Terminal.Warn(run.Warnings);
        return run;
    }

    private static Interval Stretch(string text)
    {
        var ends = Array.ConvertAll(text.Split(".."), end => Si.Number(end, Average.Name));
        if (ends is [var from, var to] && from < to)
        {
            return new(from, to);
        }

        throw new UsageException(
            $"{Average.Name} cannot be '{text}'. Give the earlier and the later time on the file's own clock, as in {Average.Name} 1..1.5."
        );
    }

    private static Dictionary<string, string> Pairs(IEnumerable<string> entries, Flag flag, string example)
    {
        Dictionary<string, string> pairs = [];
        foreach (var entry in entries)
        {
            var sign = entry.LastIndexOf('=');
            if (sign < 1 || !pairs.TryAdd(entry[..sign].Trim(), entry[(sign + 1)..].Trim()))
            {
                throw new UsageException($"{flag.Name} cannot be '{entry}'. Give each name once, as in {flag.Name} {example}.");
            }
        }

        return pairs;
    }
}
