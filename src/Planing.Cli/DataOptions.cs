using Planing.Validation.Checking;
using Planing.Validation.Core;
using Planing.Validation.Datasets;
using Planing.Validation.Fitting;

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
                "Read a column as one of ours, as in \"Fz=lift [N]\", or leave it out with \"NAME=ignore\".",
                Repeats: true
            ),
        LiftBasis = new("--lift-basis", "area|beam", "What a bare CL or CD is based on."),
        Sheet = new("--sheet", "NAME", "The sheet of a workbook."),
        X = new("--x", "COLUMN", "What a digitizer's x axis is."),
        Y = new("--y", "COLUMN", "What its y axis is."),
        Series = new("--series", "COLUMN", "What the number in its curves' names is."),
        Decimal = new("--decimal", "point|comma", "The decimal mark, where a number such as 1,262 is ambiguous."),
        Encoding = new("--encoding", "NAME", "The code page of a file that is not Unicode."),
        Accuracy = new("--accuracy", "LIMITS", "Instrument limits, as in lift=5lb,trim=0.15,speed=0.5%,length=3mm.", Repeats: true);

    public static Flag[] Layout => [Column, LiftBasis, Sheet, X, Y, Series, Decimal, Encoding, Accuracy];

    public static Flag[] All => [.. Flags.Common, .. Layout, Errata];

    public static DatasetLoader Loader(Call call, ChineFamily? chines = null, bool forAdvice = false)
    {
        // A range belongs to the question that advise is asked, not to a file.
        string? Single(Flag flag) => forAdvice && ConditionOptions.IsRange(call.Text(flag)) ? null : call.Text(flag);
        double? Number(Flag flag, Dimension dimension) => Single(flag) is { } text ? Units.Parse(text, dimension, flag.Name) : null;
        string? WithUnit(Flag flag, Dimension dimension) => Number(flag, dimension) is null ? null : Single(flag);

        call.RefuseBoth(Flags.Cv, Flags.Speed);
        var accuracy = Pairs(call.All(Accuracy).SelectMany(limits => limits.Split(',')), Accuracy, "lift=5lb");
        return new()
        {
            Defaults = Descriptor.None with
            {
                Flow = call.Choice<Flow>(Flags.Flow),
                DeadriseDeg = Number(Flags.Deadrise, Dimension.Angle) ?? chines?.Deadrise,
                BasicDeadriseDeg = Number(Flags.BasicDeadrise, Dimension.Angle),
                ChineShape = call.Choice<ChineShape>(Flags.ChineShape) ?? chines?.Section.ChineShape,
                Planform = call.Choice<Planform>(Flags.Planform),
                Crossflow = call.Positive(Flags.Crossflow),
                Beam = WithUnit(Flags.Beam, Dimension.Length),
                Density = WithUnit(Flags.Density, Dimension.Density),
                Viscosity = WithUnit(Flags.Viscosity, Dimension.Viscosity),
                Speed = WithUnit(Flags.Speed, Dimension.Speed),
                TrimDeg = Number(Flags.Trim, Dimension.Angle),
                Cv = Number(Flags.Cv, Dimension.None),
                AspectRatio = Number(Flags.AspectRatio, Dimension.None),
                DepthC = Number(Flags.Depth, Dimension.None),
                DihedralDeg = Number(Flags.Dihedral, Dimension.Angle),
                Accuracy = accuracy.Count > 0 ? accuracy : null,
                LiftBasis = call.Choice<LiftBasis>(LiftBasis),
            },
            Options = new()
            {
                Columns = Pairs(call.All(Column), Column, "\"Their name=cl_area\""),
                Decimal = call.Choice<DecimalMark>(Decimal),
                Encoding = call.Text(Encoding),
                Sheet = call.Text(Sheet),
                X = call.Text(X),
                Y = call.Text(Y),
                Series = call.Text(Series),
            },
            WarnOfUnusedDefaults = !forAdvice && (chines is null || Flags.Common.Any(call.Has)),
            ErrataPath = call.Text(Errata),
            Cancellation = call.Cancellation,
        };
    }

    public static List<Dataset> Load(Call call, DatasetLoader loader)
    {
        call.Terminal.Progress("reading");
        var datasets = loader.Load(call.All(Flags.Data));
        datasets.ForEach(dataset => Tell(call, dataset));
        if (
            datasets.TrueForAll(dataset => dataset.Origin == Origin.Bundled)
            && Flags.Common.Where(call.Has).ToList() is { Count: > 0 } unused
        )
        {
            call.Terminal.Warn(
                $"bundled datasets describe themselves, so these are not used: {Words.List(unused.Select(flag => flag.Name))}"
            );
        }

        return datasets;
    }

    /// <summary>What validate and drift both do: load, apply saved fits, and run the pipeline.</summary>
    public static ValidationRun RunPipeline(Call call)
    {
        var chines = ConditionOptions.ReadChines(call);
        var predictions = call.Text(Predictions) is { } path ? Source.FromFile(path) : null;
        var datasets = Load(call, Loader(call, chines)).ConvertAll(dataset => chines?.ApplyTo(dataset) ?? dataset);
        RequireRows(datasets);
        var findings = Task.Run(() => datasets.SelectMany(Findings).ToList());
        var run = Pipeline.Run(datasets, ModelCatalog.All, predictions, call.Terminal.Progress, call.Cancellation);
        findings.GetAwaiter().GetResult().Concat(run.Warnings).ToList().ForEach(call.Terminal.Warn);
        foreach (var dataset in datasets.Where(dataset => dataset.Crossflow is not null))
        {
            if (run.PointsOf(dataset).Count(point => point.IsScored && chines!.Untested(point.Condition).Any()) is > 0 and var outside)
            {
                call.Terminal.Warn($"{dataset.Id}: {Words.Count(outside, "row")} outside the range that the chine file was tested in");
            }
        }

        return run;
    }

    public static void RequireRows(List<Dataset> datasets)
    {
        if (datasets.TrueForAll(dataset => dataset.RowCount == 0))
        {
            throw new InputException(
                $"{Words.List(datasets.Select(dataset => dataset.Id))}: no rows bundled. Add them with: planing import FILE --out data/{datasets[0].Id}"
            );
        }
    }

    public static void Tell(Call call, Dataset dataset)
    {
        if (dataset.Origin != Origin.Bundled)
        {
            dataset.Table.Notes.ToList().ForEach(note => call.Terminal.Note($"{dataset.Table.Name}: {note}"));
            dataset.Table.Warnings.ToList().ForEach(warning => call.Terminal.Warn($"{dataset.Table.Name}: {warning}"));
        }
    }

    public static void WarnOfFindings(Call call, Dataset dataset) => Findings(dataset).ForEach(call.Terminal.Warn);

    /// <summary>A warning, if the dataset has findings that its errata do not settle.</summary>
    private static List<string> Findings(Dataset dataset)
    {
        const int enough = 100;
        var findings = Audit.Findings(dataset).Take(enough + 1).ToList();
        var count = findings.Count > enough ? $"more than {enough} unsettled findings" : Words.Count(findings.Count, "unsettled finding");
        return findings.Count == 0
            ? []
            :
            [
                $"{dataset.Table.Name}: {count} (line {Words.Runs(findings.Select(finding => finding.Line))}); run planing check on it before you trust the result",
            ];
    }

    private static Dictionary<string, string> Pairs(IEnumerable<string> entries, Flag flag, string example)
    {
        Dictionary<string, string> pairs = [];
        foreach (var entry in entries)
        {
            var sign = entry.LastIndexOf('=');
            if (sign < 1 || !pairs.TryAdd(entry[..sign].Trim(), entry[(sign + 1)..].Trim()))
            {
                throw new InputException($"{flag.Name} cannot be {Words.Quote(entry)}. Give each name once, as in {flag.Name} {example}.");
            }
        }

        return pairs;
    }
}
