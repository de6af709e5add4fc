using Planing.Validation.Datasets;
using Planing.Validation.Drift;
using Planing.Validation.Reading;
using Planing.Validation.Reporting;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>Nothing escapes the gate: no model, no file and no column. These tests use whole baselines of real datasets.</summary>
public sealed class DriftCoverageTests : IDisposable
{
    /// <summary>The default that the manual states. It is written out here so that a change of the default fails a test.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>The only columns of a baseline in which a change is no drift. PointsDrift gives the reasons.</summary>
    private static readonly string[] NotCompared = ["points.csv reason", "points.csv no_balance"];

    /// <summary>In these files the tolerance is a share of one plus the value, because an error is a ratio minus one.</summary>
    private static readonly string[] FilesOfRatios = ["scores.csv", "sections.csv"];

    private static readonly IModel Shuford = ModelCatalog.Get("shuford");

    private readonly TempFolder _baseline = new();

    public static TheoryData<string> Available =>
        [.. ModelCatalog.All.Select(model => model.Info).Where(info => info.Provenance != Provenance.Unavailable).Select(info => info.Id)];

    public void Dispose() => _baseline.Dispose();

    /// <summary>The files and columns are those found in the folder, so a new one is tested as soon as a report has it.</summary>
    [Fact]
    public void EveryColumnOfEveryFileIsHeldToTheTolerance()
    {
        var results = StoreEveryKindOfResult();
        Assert.Empty(Compare(results).Changes);

        List<string> faults = [];
        List<string> columns = [];
        foreach (var path in Directory.GetFiles(_baseline.Root, "*.csv"))
        {
            var (file, table) = (Path.GetFileName(path), new CsvFile(path));
            Assert.True(table.Lines.Count > 1, $"{file} needs two lines or more. Add a dataset to this test that fills it.");
            var keyColumns = results.Tables.Append(results.Points.AsTable()).Single(today => today.Path == file).KeyColumns;
            for (var column = 0; column < table.Names.Length; column++)
            {
                var name = $"{file} {table.Names[column]}";
                columns.Add(name);

                // The last line is left alone, because a file without its last key is refused as truncated.
                var line = table.Lines.SkipLast(1).MaxBy(cells => Size(cells[column]))!;
                var original = line[column];
                foreach (var (moved, isOutside) in Moves(original, isKey: column < keyColumns, FilesOfRatios.Contains(file)))
                {
                    line[column] = moved;
                    table.Save();
                    var changes = Compare(results).Changes;
                    var mustDrift = isOutside && !NotCompared.Contains(name);
                    var namesTheCell = column < keyColumns || changes.All(change => change.Before == moved);
                    if (changes.Any() != mustDrift || !namesTheCell)
                    {
                        faults.Add($"{name}: '{original}' stored as '{moved}' gives {changes.Count} changes");
                    }
                }

                line[column] = original;
            }

            table.Save();
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Empty(NotCompared.Except(columns));
    }

    [Fact]
    public void NoFileMayBeMissingOrLoseItsLastLine()
    {
        var results = StoreEveryKindOfResult();
        foreach (var path in Directory.GetFiles(_baseline.Root))
        {
            var lines = File.ReadAllLines(path);
            File.WriteAllLines(path, lines[..^1]);
            AssertRefused(() => Compare(results), Path.GetFileName(path));
            File.Delete(path);
            AssertRefused(() => Compare(results), Path.GetFileName(path), "missing");
            File.WriteAllLines(path, lines);
        }
    }

    [Theory]
    [MemberData(nameof(Available))]
    public void ATenthOfAPercentInAnyModelIsCaughtAndNamed(string id)
    {
        Dataset[] datasets = [Data(Clean), Dataset.Load("lamar-aspect-1")];
        Store(ScoredRun.Of(datasets, ModelCatalog.All));
        var changed = ScoredRun.Of(datasets, [.. ModelCatalog.All.Select(model => model.Info.Id == id ? DriftTests.Scaled(model, 1.001) : model)]);
        var change = Assert.Single(Compare(RunResults.Of(changed)).Changes);
        Assert.Equal((ChangeKind.ModelChanged, id, "cl_area"), (change.Kind, change.Subject, change.Column));
        Assert.Equal(0.001, change.Relative!.Value, 1e-5);
    }

    [Fact]
    public void ABundledBudgetFailsTheGateAfterANewBaselineIsAccepted()
    {
        IModel[] models = [.. ModelCatalog.All.Select(model => model == Shuford ? DriftTests.Scaled(model, 1.03) : model)];
        var worse = Store(ScoredRun.Of([Dataset.Load("shuford-2")], models));
        var breach = Assert.Single(Compare(worse, [.. Budget.Bundled(worse.Run.Datasets)]).Changes, change => change.Where.Contains("pure"));
        Assert.Equal((ChangeKind.BudgetExceeded, "shuford"), (breach.Kind, breach.Subject));
    }

    [Fact]
    public void TheBundledBudgetsAreMetAndNoneIsLoose()
    {
        var budgets = Budget.Bundled(Dataset.Bundled).ToList();
        Assert.Empty(budgets.Select(budget => budget.Breach(BundledRun.Scores)).OfType<Change>());
        Assert.Empty(budgets.Select(budget => budget.LooseWarning(BundledRun.Scores)).OfType<Message>());
        Assert.Contains(budgets, budget => budget is { Dataset: "shuford-1a", Model: "shuford" });
    }

    /// <summary>Picks the cell to move. A number is preferred to text or an empty cell.</summary>
    private static double Size(string cell) => double.TryParse(cell, out var value) ? Math.Abs(value) : -1;

    /// <summary>What to store in place of a cell, and whether that is outside the tolerance.</summary>
    private static (string Moved, bool IsOutside)[] Moves(string cell, bool isKey, bool isRatio)
    {
        // Keys and text have no tolerance, and neither has zero unless it stands for a ratio.
        if (isKey || !double.TryParse(cell, out var value) || (value == 0 && !isRatio))
        {
            return [(cell + "1", true)];
        }

        var allowed = Tolerance * (Math.Abs(value) + (isRatio ? 1 : 0));
        return
        [
            ($"{value + 0.9 * allowed:R}", false),
            ($"{value - 0.9 * allowed:R}", false),
            ($"{value + 1.1 * allowed:R}", true),
            ($"{value - 1.1 * allowed:R}", true),
        ];
    }

    private RunResults StoreEveryKindOfResult()
    {
        string[] ids = ["shuford-2", "shuford-1e", "fridsma-1969", "begovic-monohedral"];

        // These made-up rows put a number into the columns that the real datasets leave empty.
        const string foilRows = "trim_deg,aspect_ratio,depth_c,dihedral_deg,cl_area\n4,1,0.5,10,0.11\n8,1,0.5,10,0.24";
        const string hullRows = "c_delta,lcg_b,cv,trim_deg,tow_b,thrust_deg\n0.6,2,3,4,0.1,4\n0.6,2,4,3,0.1,4";
        var hull = StandInHull.Hull.With(Field.Allowance, 0.0004);
        Dataset[] madeUp = [Data(foilRows, Descriptor.None with { Flow = Flow.Submerged }, id: "foil"), Data(hullRows, hull, id: "hull")];
        return Store(ScoredRun.Of([.. madeUp, .. ids.Select(id => Dataset.Load(id))], [Shuford, ModelCatalog.Get("savitsky")]));
    }

    private RunResults Store(ScoredRun run)
    {
        var results = RunResults.Of(run);
        ReportWriter.WriteTables(results, _baseline.Root, null, default);
        return results;
    }

    private DriftFindings Compare(RunResults results, Budget[]? budgets = null) =>
        new DriftGate(DriftGate.DefaultTolerance).Compare(results, new(_baseline.Root), budgets ?? []);
}
