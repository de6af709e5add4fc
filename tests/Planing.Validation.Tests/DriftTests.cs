using System.Text;
using Planing.Validation.Drift;
using Planing.Validation.Reporting;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>The gate's rules, on six rows and two models. The mutation run repeats these tests hundreds of times, so they must stay quick.</summary>
[Trait("Part", "Gate")]
public sealed class DriftTests : IDisposable
{
    private static readonly IModel Shuford = ModelCatalog.Get("shuford"),
        Savitsky = ModelCatalog.Get("savitsky");

    private readonly TempFolder _baseline = new();

    public DriftTests() => Store(Run());

    public void Dispose() => _baseline.Dispose();

    [Fact]
    public void AChangedModelIsNamedWithItsLargestCase()
    {
        var result = Compare(Run(models: [Scaled(Shuford, 1.001), Savitsky]));
        var change = Assert.Single(result.Changes);
        var gridLines = File.ReadLines(_baseline["grid.csv"]).Count(line => line.StartsWith("shuford,", StringComparison.Ordinal));
        Assert.Equal((ChangeKind.ModelChanged, "shuford", "cl_area", 6 + gridLines), (change.Kind, change.Subject, change.Column, change.Count));
        Assert.Equal(0.001, change.Relative!.Value, 1e-5);
    }

    [Fact]
    public void AModelThatChangesOnlyWhereThereAreNoDataIsFoundOnTheGrid()
    {
        var steep = Scaled(Savitsky, 1.5);
        var model = new Formula(Savitsky.Info, condition => (condition.Trim.Degrees > 20 ? steep : Savitsky).Predict(condition));
        var change = Assert.Single(Compare(Run(models: [Shuford, model])).Changes);
        Assert.Equal((ChangeKind.ModelChanged, "savitsky"), (change.Kind, change.Subject));
        Assert.Matches("^grid: .*trim 25°", change.Where);
    }

    [Fact]
    public void EveryFilledCellIsCountedOnce()
    {
        // The cells before these are the key. Of points.csv, the reason is not compared either.
        (string File, int Keys)[] files = [("points.csv", 2), ("scores.csv", 4), ("sections.csv", 4), ("grid.csv", 2), ("fits.csv", 1)];
        var filled = 0;
        foreach (var (file, keys) in files)
        {
            var table = new CsvFile(_baseline[file]);
            filled += table.Lines.Sum(line => line.Where((cell, column) => column >= keys && cell != "" && table.Names[column] != "reason").Count());
        }

        Assert.Equal(filled, Compare(Run()).Compared);
    }

    [Fact]
    public void AComparisonCanBeStopped() =>
        Assert.Throws<OperationCanceledException>(() => new DriftGate(0, new(canceled: true)).Compare(Results(Run()), new(_baseline.Root), []));

    [Fact]
    public void ALockedFileIsRefusedAndEveryFileIsClosedAgain()
    {
        FileStream Lock() => new(_baseline["scores.csv"], FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Assert.False(Compare(Run()).Drifted);
        using (Lock())
        {
            AssertRefused(() => Compare(Run()), "scores.csv: cannot be read");
        }

        Edit("scores.csv", text => text.Replace("bias,", "mean,"));
        AssertRefused(() => Compare(Run()), "scores.csv, line 1: there is no column 'bias'");
        Lock().Dispose();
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
    [InlineData("iso-8859-1", ";")]
    [InlineData("utf-16", "\t")]
    [InlineData("utf-16BE", ",")]
    [InlineData("utf-8", "|")]
    public void ABaselineThatASpreadsheetSortedAndSavedRaisesNoAlarm(string encoding, string separator)
    {
        var compared = Compare(Run()).Compared;
        foreach (var path in Directory.GetFiles(_baseline.Root, "*.csv"))
        {
            string Line(string[] cells) => string.Join(separator, [.. cells.Select(cell => $"\"{cell.Replace("true", "TRUE")}\""), "", ""]);

            var table = new CsvFile(path);
            string[] lines = [Line(table.Names), .. table.Lines.Select(Line).Reverse(), separator + separator];
            File.WriteAllLines(path, lines, Encoding.GetEncoding(encoding));
        }

        var result = Compare(Run());
        Assert.Empty(result.Changes);
        Assert.Equal(compared, result.Compared);
    }

    [Fact]
    public void PaddingCommentsAndALostLastLineBreakRaiseNoAlarm()
    {
        var compared = Compare(Run()).Compared;
        Edit("points.csv", text => text.Replace(",,", ", ,").Replace("runs,3,", "# checked by hand\n , \nruns,3,"));
        Edit("scores.csv", text => text[..^1]);
        Edit("hulls.csv", text => text[..^1]);
        var result = Compare(Run());
        Assert.Empty(result.Changes);
        Assert.Equal(compared, result.Compared);
    }

    [Theory]
    [InlineData("points.csv", "cl_area", "data-changed")]
    [InlineData("scores.csv", "rms", "score-changed")]
    public void AColumnIsComparedWhereverItStands(string file, string column, string kind)
    {
        var table = new CsvFile(_baseline[file]);
        var place = Array.IndexOf(table.Names, column);
        foreach (var line in table.Lines.Append(table.Names))
        {
            (line[0], line[place]) = (line[place], line[0]);
        }

        table.Save();
        Assert.Empty(Compare(Run()).Changes);
        Set(file, column, "0.5");
        var change = Assert.Single(Compare(Run()).Changes);
        Assert.Equal((kind, column, "0.5"), (change.Kind.Id(), change.Column, change.Before));
    }

    [Fact]
    public void AColumnThatTheFirstReleaseLackedIsNotMissed()
    {
        Edit("scores.csv", text => text.Replace(",failed\n", "\n").Replace(",0\n", "\n"));
        Assert.Empty(Compare(Run()).Changes);
    }

    [Fact]
    public void AFileThatAnOlderReleaseDidNotWriteIsSkippedAndNamed()
    {
        Assert.Empty(Compare(Run()).Skipped);
        Edit("report.json", text => text.Replace("fits.csv", "other.csv"));
        File.Delete(_baseline["fits.csv"]);
        var result = Compare(Run());
        Assert.Empty(result.Changes);
        Assert.Equal(["fits.csv"], result.Skipped);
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
        Assert.Empty(new DriftGate(0).Compare(Results(Run()), new(_baseline.Root), []).Changes);

    [Fact]
    public void ARepeatedLineIsNotTakenForTheSameRow()
    {
        Edit("points.csv", text => text + text.Split('\n')[1] + "\n");
        Assert.Equal("row-removed", Kinds(Compare(Run())));
    }

    [Theory]
    [InlineData("runs,2,", "runs,2,8,", "line 3: this line has")]
    [InlineData("runs,2,8,", "runs,2,", "line 3: this line has")]
    [InlineData("runs,6,", "\"runs,6,", "line ")]
    [InlineData("lk_b", "LM_B,lk_b", "line 1: two columns are named 'LM_B'")]
    public void ADamagedLineIsRefusedByItsNumber(string whole, string damaged, string problem)
    {
        Edit("points.csv", text => text.Replace(whole, damaged).Replace(",\n", ",1\n"));
        AssertRefused(() => Compare(Run()), $"points.csv, {problem}", "Restore the baseline");
    }

    [Fact]
    public void AFileOfBlankLinesIsRefused()
    {
        Edit("fits.csv", _ => "\n");
        AssertRefused(() => Compare(Run()), "fits.csv, line 1: there is no column 'dataset'");
    }

    [Fact]
    public void WhatGitLeavesInAFileIsNamed()
    {
        // The marker lies beyond the first megabyte, which is all that is looked at in advance.
        Edit("fits.csv", text => $"{text}#{new string('x', 1 << 20)}\n<<<<<<< HEAD\n");
        AssertRefused(() => Compare(Run()), "fits.csv, line 4: this is a Git merge marker");
        Edit("fits.csv", _ => "version https://git-lfs.github.com/spec/v1\n");
        AssertRefused(() => Compare(Run()), "fits.csv: this is a Git LFS pointer");
    }

    /// <summary>A made-up prediction is put on the first row of the baseline, beside one other change.</summary>
    [Theory]
    [InlineData("trim_deg", "9", "data-changed")]
    [InlineData("status", "quarantined", "screening-changed")]
    [InlineData("status", "displacement", "screening-changed")]
    [InlineData("status", "buoyant", "screening-changed model-changed")]
    [InlineData("cl_area", "0.2", "data-changed model-changed")]
    [InlineData("reason", "other words", "model-changed")]
    public void AModelIsBlamedUnlessItsRowExplainsTheChange(string column, string stored, string kinds)
    {
        Set("points.csv", column, stored);
        Set("points.csv", "cl_area.shuford", "0.5");
        Assert.Equal(kinds, Kinds(Compare(Run())));
    }

    [Fact]
    public void ANaNIsReportedEvenOnARowThatChanged()
    {
        Set("points.csv", "trim_deg", "9");
        Set("points.csv", "cl_area.shuford", "NaN");
        Assert.Equal("not-a-number data-changed", Kinds(Compare(Run())));
    }

    [Theory]
    [InlineData("deadrise_deg", "", "runs row 1: none → 0")]
    [InlineData("depth_c", "0", "runs row 1: 0 → none")]
    [InlineData("section", "", "runs row 1: none → flat, sharp chines")]
    public void AnEmptyCellAgreesWithNoValueNotEvenZero(string column, string stored, string detail)
    {
        Set("points.csv", column, stored);
        Assert.Equal(detail, Assert.Single(Compare(Run()).Changes).Detail);
    }

    [Fact]
    public void AModelThatGainsAQuantityHasChangedAndIsNotNew()
    {
        Edit("points.csv", text => text.Replace("lcp_lm.shuford", "unused"));
        var change = Assert.Single(Compare(Run()).Changes);
        Assert.Equal((ChangeKind.ModelChanged, "shuford", "lcp_lm"), (change.Kind, change.Subject, change.Column));
        Assert.Equal("the column lcp_lm.shuford is new", change.Where);
    }

    [Fact]
    public void ARowThatIsNewOrGoneIsNamed()
    {
        var change = Assert.Single(Compare(Run(Clean + "12,18,7,0.09\n")).Changes);
        Assert.Equal(("runs", "runs row 7"), (change.Subject, change.Detail));
    }

    [Theory]
    [InlineData("scores.csv", "score-changed")]
    [InlineData("sections.csv", "score-changed")]
    [InlineData("experiments.csv", "score-changed")]
    [InlineData("fits.csv", "fit-changed")]
    [InlineData("adviser.csv", "advice-changed")]
    [InlineData("hulls.csv", "advice-changed")]
    [InlineData("aligned.csv", "advice-changed")]
    [InlineData("verification.csv", "verification-changed")]
    public void ALineThatIsGoneIsOneChangeOfItsFilesKind(string file, string kind)
    {
        var table = new CsvFile(_baseline[file]);
        table.Lines.Add(Array.ConvertAll(table.Names, _ => "x"));
        table.Save();
        var change = Assert.Single(Compare(Run()).Changes);
        Assert.Equal((kind, 1), (change.Kind.Id(), change.Count));
        Assert.EndsWith("x is gone", change.Detail);

        // Changed data explain the scores and the advice, but not another dataset's fit, and not the equations.
        var unexplained = kind is "fit-changed" or "verification-changed" ? $" {kind}" : "";
        Assert.Equal($"data-changed{unexplained}", Kinds(Compare(Run(Clean.Replace("0.0837", "0.0838")))));
    }

    [Fact]
    public void ALineThatIsNewIsAChangeToo()
    {
        var table = new CsvFile(_baseline["scores.csv"]);
        table.Lines.RemoveAt(0);
        table.Save();
        Assert.Equal("runs pure cl_area shuford is new", Assert.Single(Compare(Run()).Changes).Detail);
    }

    [Fact]
    public void AModelOfTheDatasetsNameDoesNotHideAChangedFit()
    {
        var named = new Formula("runs", _ => 0.1);
        Store(Run(models: [named]));
        Set("fits.csv", "crossflow", "2");
        Assert.Equal("model-changed fit-changed", Kinds(Compare(Run(models: [Scaled(named, 2)]))));
    }

    [Fact]
    public void ChangedDataExplainTheFitOfADatasetWhoseNameLooksLikeAFormula()
    {
        Store(ScoredRun.Of([Data(Clean, id: "=runs")], [Shuford]));
        Assert.Equal("data-changed", Kinds(Compare(ScoredRun.Of([Data(Clean.Replace("0.0837", "0.0838"), id: "=runs")], [Shuford]))));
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
    public void TheLargestChangeInAccuracyComesFirst()
    {
        // The second model has the smaller error and the larger change.
        Store(Run(models: [Scaled(Shuford, 3), Savitsky]));
        var accuracy = Compare(Run(models: [Scaled(Shuford, 3.001), Scaled(Savitsky, 0.9)])).Accuracy;
        Assert.Equal(["savitsky", "shuford"], accuracy.Select(change => change.Model));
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
    public void ANaNInThePredictionsForAFreeRunningTestFailsToo()
    {
        var hull = Data($"{StandInHull.Header}0.6,2,3,4,0.15\n0.6,2,4,3.5,0.19", StandInHull.Hull);
        var run = ScoredRun.Of([hull], [], Text("dataset,row,trim_deg.cfd\nruns,1,4.1\nruns,2,nan"));
        Store(run);
        Assert.Equal("not-a-number", Kinds(Compare(run)));
    }

    [Fact]
    public void AChangeInAccuracyNamesTheDatasetAndNotTheSection() =>
        Assert.Equal("runs", Compare(Run(models: [Shuford, Scaled(Savitsky, 1.01)])).Accuracy.Single().Dataset);

    [Fact]
    public void ARepeatedLastLineIsDriftAndNotTruncation()
    {
        Edit("scores.csv", text => $"{text}{text.TrimEnd().Split('\n')[^1]}\n");
        Assert.True(Compare(Run()).Drifted);
    }

    [Fact]
    public void TheErrorSaysWhetherAFileIsEmptyOrWhichLineItHasLost()
    {
        Edit("scores.csv", text => string.Concat(text.TrimEnd().Split('\n')[..^1].Select(line => line + '\n')));
        AssertRefused(() => Compare(Run()), "its last line, the one for 'runs");
        Edit("scores.csv", _ => "");
        AssertRefused(() => Compare(Run()), "is missing or empty");
    }

    [Fact]
    public void AQuoteThatIsNeverClosedIsRefused()
    {
        Edit("scores.csv", text => text.Replace("\nruns,", "\n\"runs,", StringComparison.Ordinal)[..^1] + "\n\"x\n");
        AssertRefused(() => Compare(Run()), "scores.csv", "Restore the baseline");
    }

    [Fact]
    public void ABaselineThatLacksAColumnIsRefused()
    {
        Edit("points.csv", text => text.Replace("trim_deg", "trim"));
        AssertRefused(() => Compare(Run()), "no column 'trim_deg'");
    }

    [Fact]
    public void ABudgetFailsTheGateThoughTheBaselineAgrees()
    {
        var budgets = Budget.Read(Text("dataset,status,quantity,model,max_rms\nruns,pure,cl_area,shuford,90%\nruns,pure,cl_area,savitsky,0.1%"));
        var result = Compare(Run(), [.. budgets]);
        var breach = Assert.Single(result.Changes);
        Assert.Equal((ChangeKind.BudgetExceeded, "savitsky", 2), (breach.Kind, breach.Subject, result.Budgets));
    }

    [Fact]
    public void AReportWithoutItsManifestMustBeMovedAwayFirst()
    {
        AssertRefused(() => new Baseline(_baseline["none"]), "or write a new one with: planing validate --out");
        File.Delete(_baseline["report.json"]);
        AssertRefused(() => new Baseline(_baseline.Root), "or move the old report out of the folder and write a new one");
    }

    [Theory]
    [InlineData("points.csv")]
    [InlineData("scores.csv")]
    [InlineData("sections.csv")]
    [InlineData("grid.csv")]
    [InlineData("fits.csv")]
    [InlineData("report.json")]
    public void AMissingEmptyOrTruncatedBaselineIsNeverAPass(string file)
    {
        var whole = File.ReadAllText(_baseline[file]);
        int[] lengths = [0, 20, whole.IndexOf('\n') + 1, whole.Length / 2, whole.Length - 2, whole.LastIndexOf('\n', whole.Length - 2) + 1];
        foreach (var length in lengths)
        {
            Edit(file, _ => whole[..length]);
            AssertRefused(() => Compare(Run()), file);
        }

        File.Delete(_baseline[file]);
        AssertRefused(() => Compare(Run()), file, "missing");
    }

    internal static Formula Scaled(IModel model, double factor) =>
        new(model.Info, condition => model.Predict(condition) is { } answer ? answer with { Lift = answer.Lift * factor } : null);

    private static ScoredRun Run(string text = Clean, IModel[]? models = null) =>
        ScoredRun.Of([Data(text)], models ?? [Shuford, Savitsky]);

    /// <summary>The trials of the advice and the checks of the equations take long, so their files have only a header here.</summary>
    private static RunResults Results(ScoredRun run) => new(run, DatasetFit.All(run), AdviserSample.Of(run), [], [], [], []);

    private static string Kinds(DriftFindings result) => string.Join(' ', result.Changes.Select(change => change.Kind.Id()).Distinct());

    private DriftFindings Compare(ScoredRun run, Budget[]? budgets = null) =>
        new DriftGate(DriftGate.DefaultTolerance).Compare(Results(run), new(_baseline.Root), budgets ?? []);

    private void Edit(string file, Func<string, string> change) =>
        File.WriteAllText(_baseline[file], change(File.ReadAllText(_baseline[file])));

    /// <summary>Changes one cell on the first line of a stored file.</summary>
    private void Set(string file, string column, string value)
    {
        var table = new CsvFile(_baseline[file]);
        table.Lines[0][Array.IndexOf(table.Names, column)] = value;
        table.Save();
    }

    private void Store(ScoredRun run) => ReportWriter.WriteTables(Results(run), _baseline.Root, null, default);
}
