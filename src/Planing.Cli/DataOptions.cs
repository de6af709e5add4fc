namespace Planing.Cli;

/// <summary>Loads DATA, with the options that supply what the files lack, and says on stderr how each file was read.</summary>
internal static class DataOptions
{
    public static readonly Flag Errata = new("--errata", "FILE", "A file of corrections to apply to a data file that is not in a dataset folder."),
        Predictions = new("--predictions", "FILE", "Your own results to score, with the columns dataset, row, and one for each model.");

    private static readonly Flag Column =
            new(
                "--column",
                "THEIRS=OURS",
                "Say what a column of your file holds, as in \"Fz=lift [N]\". Flip its sign with \"Fz=-lift\", "
                    + "scale it with \"Fx=2*drag\", or leave it out with \"NAME=ignore\".",
                Repeats: true
            ),
        LiftBasis = new("--lift-basis", "area|beam", "Whether a column named only CL or CD is based on wetted area or on beam squared."),
        StaticTrim = new("--static-trim", "DEG", "The trim at rest, bow up, for a file that gives only the change in trim."),
        Sheet = new("--sheet", "NAME", "The sheet to read from a workbook."),
        SkipHidden = new("--skip-hidden", null, "Leave out the rows and columns that the sheet hides."),
        SkipNotes = new("--skip-notes", null, "Ignore the file's titles and comments, even if they state values."),
        AllowFarOff = new("--allow-far-off", null, "Do not warn when the runs are far from every theory."),
        Average = new("--average", "FROM..TO", "Average a time history between these two times into one run."),
        Experiment = new("--experiment", "NAME", "A name to share among the datasets of one tank and test campaign."),
        X = new("--x", "COLUMN", "The quantity on the x axis of a plot digitizer's export, as in trim_deg."),
        Y = new("--y", "COLUMN", "The quantity on the y axis of a plot digitizer's export, as in cl_area."),
        Series = new("--series", "COLUMN", "The quantity that the number in each digitized curve's name gives."),
        Decimal = new("--decimal", "point|comma", "The decimal mark, for a file in which a number such as 1,262 is ambiguous."),
        Encoding = new("--encoding", "NAME", "The code page of a file that is not Unicode."),
        Accuracy = new("--accuracy", "LIMITS", "The accuracy of each instrument, as in lift=5lb,trim=0.15,speed=0.5%,length=3mm.", Repeats: true);

    /// <summary>The options that say how to read a file.</summary>
    public static Flag[] Layout =>
        [
            Column, LiftBasis, StaticTrim, Sheet, SkipHidden, SkipNotes, AllowFarOff, Average, X, Y, Series, Decimal, Encoding, Accuracy,
            Flags.Strict,
        ];

    /// <summary>The options that supply what the file of a free-running test lacks.</summary>
    public static Flag[] FreeRunning => [.. Flags.Hull, Experiment];

    public static Flag[] All => [.. Flags.Common, .. FreeRunning, .. Layout, Errata];

    public static LoadOptions Read(Invocation invocation, ChineFamily? chines = null, bool asksOfRanges = false)
    {
        // A range belongs to the question that is asked, not to a file.
        string? Single(Flag flag) => asksOfRanges && NumberRange.IsRange(invocation.Text(flag)) ? null : invocation.Text(flag);
        double? Number(Flag flag) => Single(flag) is { } text ? Si.Number(text, flag.Name) : null;
        Angle? Angle(Flag flag) => Single(flag) is null ? null : invocation.Angle(flag);

        // The library takes the text, but it is parsed here first so that an error names the option.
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

    /// <summary>Reads only the options that say how files are laid out, and none that say what was tested.</summary>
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
            var unused = string.Join(", ", given);
            invocation.Terminal.Warn($"bundled datasets state their own conditions, so these options are not used: {unused}");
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

    /// <summary>Adds the datasets of --with. An added dataset replaces one that has the same id and no rows.</summary>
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

    /// <summary>Loads the data and scores the models, as both validate and drift do.</summary>
    public static ValidationRun RunPipeline(Invocation invocation)
    {
        var chines = Chines(invocation);
        var datasets = With(invocation, Load(invocation, Read(invocation, chines)));
        if (datasets.All(dataset => dataset.RowCount == 0))
        {
            var ids = string.Join(", ", datasets.Select(dataset => dataset.Id));
            throw new UsageException($"{ids}: no rows bundled. Add them with: planing import FILE --out data/{datasets[0].Id}");
        }

        var options = new RunOptions
        {
            Chines = chines,
            PredictionsFile = invocation.Text(Predictions),
            Progress = invocation.Terminal.Progress,
        };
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
            $"{Average.Name} cannot be '{text}'. Give the start and then the end, as times in the file's time column, "
                + $"as in {Average.Name} 1..1.5."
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
