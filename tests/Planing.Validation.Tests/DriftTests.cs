using System.Text;
using Planing.Validation.Drift;
using Planing.Validation.Reading;
using Planing.Validation.Reporting;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public sealed class DriftTests : IDisposable
{
    private static readonly IModel Shuford = ModelCatalog.Get("shuford"),
        Savitsky = ModelCatalog.Get("savitsky");

    private readonly TempFolder _baseline = new();

    public DriftTests() => Store(Run());

    public static TheoryData<string> Available =>
        [.. ModelCatalog.All.Select(model => model.Info).Where(info => info.Provenance != Provenance.Unavailable).Select(info => info.Id)];

    public void Dispose() => _baseline.Dispose();

    [Theory]
    [MemberData(nameof(Available))]
    public void ATenthOfAPercentInAnyModelIsCaughtAndNamed(string id)
    {
        Dataset[] datasets = [Data(Clean), Dataset.Load("lamar-aspect-1")];
        Store(ScoredRun.Of(datasets, ModelCatalog.All));
        var result = Compare(
            ScoredRun.Of(datasets, [.. ModelCatalog.All.Select(model => model.Info.Id == id ? Scaled(model, 1.001) : model)])
        );
        var change = Assert.Single(result.Changes);
        Assert.Equal((ChangeKind.ModelChanged, id, "cl_area"), (change.Kind, change.Subject, change.Column));
        Assert.Equal(0.001, change.Relative!.Value, 1e-5);
    }

    /// <summary>As Excel holds it. Only Windows keeps other readers out.</summary>
    [Fact]
    public void ABaselineThatAnotherProgramHoldsOpenIsRead()
    {
        using var held = new FileStream(_baseline["points.csv"], FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.False(Compare(Run()).Drifted);
    }

    [Fact]
    public void LastDigitsAndLineEndingsRaiseNoAlarm()
    {
        Array.ForEach(Directory.GetFiles(_baseline.Root), path =>
            File.WriteAllText(path, File.ReadAllText(path).ReplaceLineEndings("\r\n"))
        );
        var result = Compare(Run(models: [Scaled(Shuford, 1 + 3e-6), Savitsky]));
        Assert.False(result.Drifted, result.Headline);
        Assert.True(result.Compared > 300);
    }

    [Theory]
    [InlineData(1252)]
    [InlineData(1200)]
    [InlineData(65001)]
    public void ABaselineThatASpreadsheetSortedAndSavedRaisesNoAlarm(int codePage)
    {
        var run = ScoredRun.Of([Dataset.Load("chambliss-boyd-20"), Dataset.Load("fridsma-figure-11")], [Shuford, Savitsky]);
        Store(run);
        var compared = Compare(run).Compared;
        var lines = TableReader
            .Rows(Source.FromFile(_baseline["points.csv"]), new(), [], "dataset")
            .Select(row => $"\"{string.Join("\";\"", row.Cells)}\"")
            .ToList();
        File.WriteAllLines(_baseline["points.csv"], [lines[0], .. lines.Skip(1).Reverse(), ";;;"], Encoding.GetEncoding(codePage));
        var result = Compare(run);
        Assert.Empty(result.Changes);
        Assert.Equal(compared, result.Compared);
    }

    [Fact]
    public void ExcelsSeparatorLineIsSkipped()
    {
        Edit("points.csv", text => $"sep=,\n{text}");
        Assert.Empty(Compare(Run()).Changes);
    }

    /// <summary>The longest makes lines that no input may have.</summary>
    [Theory]
    [InlineData("x", 200_000)]
    [InlineData(";|", 100)]
    [InlineData("#\" 1,°", 2)]
    public void ABaselineIsReadWhateverItsDatasetIsCalled(string part, int times)
    {
        var run = ScoredRun.Of([Data(Clean, id: string.Concat(Enumerable.Repeat(part, times)))], [Shuford]);
        Store(run);
        Assert.Empty(Compare(run).Changes);
    }

    [Fact]
    public void WithNoToleranceOnlyThePrintedDigitsCount() =>
        Assert.Empty(new DriftGate(0).Compare(RunResults.Of(Run()), new(_baseline.Root), []).Changes);

    [Fact]
    public void ARepeatedLineIsNotTakenForTheSameRow()
    {
        Edit("points.csv", text => text + text.Split('\n')[1] + "\n");
        Assert.Equal("row-removed", Kinds(Compare(Run())));
    }

    [Theory]
    [InlineData("runs,2,", "runs,2,8,")]
    [InlineData("runs,6,", "\"runs,6,")]
    [InlineData("lk_b", "LM_B,lk_b")]
    public void ADamagedLineIsRefusedByItsNumber(string whole, string damaged)
    {
        Edit("points.csv", text => text.Replace(whole, damaged).Replace(",\n", ",1\n"));
        AssertRefused(() => Compare(Run()), "points.csv, line ", "Restore the baseline");
    }

    [Theory]
    [InlineData("0.0837", "0.0838", "data-changed")]
    [InlineData("2.52", "2.53", "data-changed")]
    [InlineData("8,18.0,4.52", "8,4.0,4.52", "data-changed screening-changed")]
    [InlineData("12,18.0,5.75,0.1004\n", "", "row-removed")]
    [InlineData("0.1004\n", "0.1004\n12,18,7,0.09\n", "row-added")]
    public void ChangedDataAreNotBlamedOnAModel(string before, string after, string kinds) =>
        Assert.Equal(kinds, Kinds(Compare(Run(Clean.Replace(before, after)))));

    [Fact]
    public void AColumnIsComparedWhateverTheCaseOfItsName()
    {
        Edit("scores.csv", text => text.Replace(",n,", ",N,"));
        Assert.Equal("", Kinds(Compare(Run())));
        Edit("scores.csv", text => text.Replace("shuford,6,", "shuford,7,"));
        Assert.Equal("score-changed", Kinds(Compare(Run())));
    }

    [Fact]
    public void AChangedVerdictOrScoreIsFoundOnItsOwn()
    {
        Edit("points.csv", text => text.Replace(",pure,", ",buoyant,"));
        Assert.Equal("screening-changed", Kinds(Compare(Run())));
        Store(Run());
        Edit("scores.csv", text => text.Replace("shuford,6,", "shuford,7,"));
        Assert.Equal("score-changed", Kinds(Compare(Run())));
    }

    [Theory]
    [InlineData("fits.csv", "shuford-2,1.3", "shuford-2,1.2", "fit-changed")]
    [InlineData("adviser.csv", "cl_area,series,", "cl_area,series,1", "advice-changed")]
    [InlineData("verification.csv", ",0.841,0.84", ",0.841,0.83", "verification-changed")]
    public void EveryOtherResultIsGatedToo(string file, string today, string stored, string kind)
    {
        var run = ScoredRun.Of([Dataset.Load("shuford-2")], [Shuford]);
        Store(run);
        Edit(file, text => text.Replace(today, stored));
        Assert.Equal(kind, Kinds(Compare(run)));
    }

    [Fact]
    public void ANewModelDoesNotHideAChangedFit()
    {
        Edit("fits.csv", text => text.Replace("runs,1.", "runs,2."));
        Assert.Equal("model-added fit-changed", Kinds(Compare(Run(models: [Shuford, Savitsky, ModelCatalog.Get("brown")]))));
    }

    [Fact]
    public void AddedAndRemovedModelsAreToldApart() =>
        Assert.Equal(
            [("model-removed", "savitsky"), ("model-added", "brown")],
            Compare(Run(models: [Shuford, ModelCatalog.Get("brown")]))
                .Changes.Select(change => (change.Kind.Id(), change.Subject))
                .Distinct()
        );

    [Fact]
    public void ItSaysWhetherAccuracyGotBetterOrWorse()
    {
        // Savitsky is low on these rows.
        Assert.Equal("better", Compare(Run(models: [Shuford, Scaled(Savitsky, 1.01)])).Accuracy.Single().Direction);
        Assert.Equal("worse", Compare(Run(models: [Shuford, Scaled(Savitsky, 0.99)])).Accuracy.Single().Direction);
    }

    [Fact]
    public void ANaNFailsEvenWhenTheBaselineHasItToo()
    {
        var broken = Run(models: [Scaled(Shuford, double.NaN)]);
        Store(broken);
        Assert.Equal("not-a-number", Kinds(Compare(broken)));
    }

    [Fact]
    public void ANaNInAPredictionsFileFailsToo()
    {
        var run = ScoredRun.Of([Data(Clean)], [], Text("dataset,row,cfd\nruns,1,0.12\nruns,2,nan"));
        Store(run);
        Assert.Equal("not-a-number", Kinds(Compare(run)));
    }

    [Fact]
    public void ABaselineThatLacksAColumnIsRefused()
    {
        Edit("points.csv", text => text.Replace("trim_deg", "trim"));
        AssertRefused(() => Compare(Run()), "no column 'trim_deg'");
    }

    [Fact]
    public void BudgetsAreFoundInAndAboveADatasetsFolder()
    {
        using var data = new TempFolder();
        data.Write("tank/measurements.csv", Clean);
        data.Write("tank/dataset.json", JsonFile.Write(Flat));
        data.Write("tank/budgets.csv", "dataset,status,quantity,model,max_rms\ntank,pure,cl_area,shuford,0.1");
        data.Write("budgets.csv", "dataset,status,quantity,model,max_rms\ntank,pure,cl_area,brown,0.1\nother,pure,cl_area,crewe,0.1");
        Assert.Equal(["shuford", "brown"], Budget.Beside([Dataset.Load(data.Root)]).Select(budget => budget.Model));
    }

    [Fact]
    public void ABudgetFailsTheGateAfterANewBaselineIsAccepted()
    {
        var worse = ScoredRun.Of(
            [Dataset.Load("shuford-2")],
            [.. ModelCatalog.All.Select(model => model == Shuford ? Scaled(model, 1.03) : model)]
        );
        Store(worse);
        var breach = Assert.Single(Compare(worse, [.. Budget.Bundled(worse.Datasets)]).Changes, change => change.Where.Contains("pure"));
        Assert.Equal((ChangeKind.BudgetExceeded, "shuford"), (breach.Kind, breach.Subject));
    }

    [Fact]
    public void TheBundledBudgetsAreMetAndOneWithoutAScoreIsNot()
    {
        var budgets = Budget.Bundled(Dataset.Bundled).ToList();
        Assert.Empty(budgets.Select(budget => budget.Breach(BundledRun.Scores)).OfType<Change>());
        Assert.Contains(budgets, budget => budget is { Dataset: "shuford-1a", Model: "shuford" });
        Assert.NotNull(new Budget("shuford-2", "pure", "cl_area", "locke", 1).Breach(BundledRun.Scores));
    }

    [Theory]
    [InlineData("points.csv")]
    [InlineData("scores.csv")]
    [InlineData("sections.csv")]
    [InlineData("grid.csv")]
    [InlineData("fits.csv")]
    [InlineData("verification.csv")]
    [InlineData("report.json")]
    public void AMissingEmptyOrTruncatedBaselineIsNeverAPass(string file)
    {
        var whole = File.ReadAllText(_baseline[file]);
        foreach (
            var length in new[]
            {
                0,
                20,
                whole.IndexOf('\n') + 1,
                whole.Length / 2,
                whole.Length - 3,
                whole.LastIndexOf('\n', whole.Length - 2) + 1,
            }
        )
        {
            Edit(file, _ => whole[..length]);
            AssertRefused(() => Compare(Run()), file);
        }

        File.Delete(_baseline[file]);
        AssertRefused(() => Compare(Run()), file, "missing");
    }

    private static ScoredRun Run(string text = Clean, IModel[]? models = null) =>
        ScoredRun.Of([Data(text)], models ?? [Shuford, Savitsky]);

    private static Formula Scaled(IModel model, double factor) =>
        new(model.Info, condition => model.Predict(condition) is { } answer ? answer with { Lift = answer.Lift * factor } : null);

    private static string Kinds(DriftFindings result) => string.Join(' ', result.Changes.Select(change => change.Kind.Id()).Distinct());

    private DriftFindings Compare(ScoredRun run, Budget[]? budgets = null) =>
        new DriftGate(DriftGate.DefaultTolerance).Compare(RunResults.Of(run), new(_baseline.Root), budgets ?? []);

    private void Edit(string file, Func<string, string> change) =>
        File.WriteAllText(_baseline[file], change(File.ReadAllText(_baseline[file])));

    private void Store(ScoredRun run) => ReportWriter.WriteTables(RunResults.Of(run), _baseline.Root, null, default);
}
