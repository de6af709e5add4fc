using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>A workbook is what it shows.</summary>
public class WorkbookTests
{
    private static readonly TestSheet Runs = TestSheet.Of(Clean);
    private static readonly TestSheet Old = TestSheet.Of(Clean.Replace("0.1", "0.3"));

    [Theory]
    [InlineData("hidden")]
    [InlineData("veryHidden")]
    public void AHiddenSheetIsReadOnlyIfItIsAskedFor(string state)
    {
        AssertClean(Data(Workbook.Of(Old with { State = state }, Runs)));
        AssertClean(Data(Workbook.Of(Old, Runs with { State = state }), options: new() { Sheet = "Sheet2" }));
        AssertRefused(() => Data(Workbook.Of(TestSheet.Of("Cover"), Runs with { State = state })), "only hidden sheets", "'Sheet2'");
    }

    [Fact]
    public void AHiddenColumnIsNamedAndCanBeLeftOut()
    {
        var book = Workbook.Of(TestSheet.Of("trim,cv,lm_b,cl_area,lcp_lm\n8,18,2,0.1,0.7") with { HiddenColumns = [5] });
        Assert.Contains("the hidden column 'lcp_lm'", Data(book).Table.Warnings.Single().ForTool);
        var shown = Data(book, options: new() { SkipHidden = true }).Table;
        Assert.Equal((4, 0), (shown.Columns.Count, shown.Warnings.Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void HidingTheUnusedRowsHidesNoRun(bool skipHidden)
    {
        var dataset = Data(Workbook.Of(Runs with { HidesUnusedRows = true }), options: new() { SkipHidden = skipHidden });
        AssertClean(dataset);
        Assert.Empty(dataset.Table.Warnings);
    }

    [Fact]
    public void AHiddenRunIsStillFoundWhenTheUnusedRowsAreHiddenToo()
    {
        var book = Workbook.Of(Runs with { HidesUnusedRows = true, HiddenRows = [3] });
        Assert.Contains("1 hidden row (line 3)", Data(book).Table.Warnings.Single().ForTool);
        Assert.Equal([2, 4, 5, 6, 7], Data(book, options: new() { SkipHidden = true }).Table.Lines);
    }

    [Fact]
    public void MergedTitlesAndLabelsHoldOnce()
    {
        var text = $"Tank test,stale\n{Clean.Replace("8,18.0,2", ",,2").Replace("8,18.0,4", "99,1,4")}Water at 18 degrees,7,8,9";
        var dataset = Data(Workbook.Of(TestSheet.Of(text) with { Merged = ["A1:D1", "A3:A5", "B3:B8", "A9:D9"] }));
        AssertClean(dataset);
        Assert.Empty(dataset.Table.Warnings);
    }

    [Theory]
    [InlineData("=1/10", double.NaN)]
    [InlineData("=1/10=", double.NaN)]
    [InlineData("=1/10=0", double.NaN)]
    [InlineData("=1/10=0.1", 0.1)]
    public void AFormulaCountsOnlyWithItsResult(string cell, double lift)
    {
        var table = Data(Workbook.Of(TestSheet.Of("Cover"), TestSheet.Of($"trim,cv,lm_b,cl_area\n8,18,2,{cell}"))).Table;
        Assert.Equal(lift, table.Find(Field.ClArea)!.Values[0]);
        Assert.Equal(double.IsNaN(lift), table.Warnings.Any(warning => warning.ForTool.Contains("no stored result")));
    }

    [Fact]
    public void AnAverageThatWasNeverCalculatedIsStillNoRun() =>
        AssertClean(Data(Workbook.Of(TestSheet.Of($"{Clean}Average,=AVERAGE(B2:B7),=AVERAGE(C2:C7),=AVERAGE(D2:D7)"))));

    [Fact]
    public void ANumberFormatGivesItsUnit()
    {
        var hull = Flat with { Beam = "0.5m", Density = "1000kg/m3", Loa = "2.5m" };
        RowValues Row(string format, string table, int column) =>
            Data(Workbook.Of(format, TestSheet.Of(table) with { FormattedColumn = column }), hull).Rows().At(0);

        Assert.Equal(600, Row("0.0 \"kN\"", "Weight,lcg_b,cv,trim\n0.6,2,3,4", 1)[Field.Lift]);
        Near.Equal(600, Row("0.0,\"kN\"", "Weight,lcg_b,cv,trim\n600,2,3,4", 1)[Field.Lift], 1e-12);
        Near.Equal(2, Row("0%", "c_delta,LCG % from bow,cv,trim\n0.5,0.6,3,4", 2)[Variable.Lcg], 1e-12);
        Assert.Equal(0.735, Row("0.0%", "trim,cv,lm_b,lcp_lm\n8,18,2,0.735", 4)[Variable.Center]);
        AssertRefused(() => Row("0.0\\ \"kN\"", "Weight (N),lcg_b,cv,trim\n0.6,2,3,4", 1), "both as 'N' and as 'kN'");
    }
}
