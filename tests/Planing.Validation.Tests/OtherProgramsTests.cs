using System.IO.Compression;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>What Git, R and spreadsheet programs leave in a file.</summary>
public class OtherProgramsTests
{
    private const string Pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:0123\nsize 311\n";

    private static readonly string[] Lines = Clean.Trim().Split('\n');

    [Theory]
    [InlineData(Pointer, "Git LFS pointer")]
    [InlineData($"\uFEFF{Pointer}", "Git LFS pointer")]
    [InlineData("<<<<<<< HEAD\r\na\r\n=======\r\nb\r\n>>>>>>> theirs\r\n", "line 1: this is a Git merge marker")]
    [InlineData($"{Clean}>>>>>>> 5fb01d1 (Add runs)\n", "line 8: this is a Git merge marker")]
    public void WhatGitLeavesIsNamedInEveryKindOfFile(string text, string words)
    {
        AssertRefused(() => Data(text), words);
        AssertRefused(() => Data(Clean, errata: text), "errata.csv", words);
        AssertRefused(() => DatasetLoader.ReadDescriptor(Text(text, "dataset.json")), "dataset.json", words);
    }

    [Theory]
    [InlineData("points.csv")]
    [InlineData("scores.csv")]
    [InlineData("report.json")]
    public void AndInABaseline(string name)
    {
        using var folder = new TempFolder();
        var run = Pipeline.Run([Data(Clean)], [ModelCatalog.Get("shuford")]);
        run.WriteReport(folder.Root);
        var lines = File.ReadAllLines(folder[name]);
        File.WriteAllLines(folder[name], [.. lines[..1], "<<<<<<< HEAD", .. lines[1..]]);
        AssertRefused(() => DriftCheck.Run(run, folder.Root), $"{name}, line 2: this is a Git merge marker");
        folder.Write(name, Pointer);
        AssertRefused(() => DriftCheck.Run(run, folder.Root), $"{name}: this is a Git LFS pointer");
    }

    [Fact]
    public void ATitleBetweenArrowsIsNoMarker() => AssertClean(Data($">>>>>>> RESULTS <<<<<<<\n{Clean}"));

    [Theory]
    [InlineData(",", "{0},{1},", "note")]
    [InlineData(",", "{0},{1},", "cd_area")]
    [InlineData(",", "{0}7,{1},", "note")]
    [InlineData("\t", "\"{0}7\",{1},", "cd_area")]
    [InlineData(" ", "\"{0}\",{1},", "note")]
    public void RowNamesThatAnEmptyLastColumnHidesStopTheReading(string separator, string format, string last)
    {
        var rows = Lines[1..].Select((line, index) => string.Format(null, format, index + 1, line));
        var text = string.Join('\n', [$"{Lines[0]},{last}", .. rows]).Replace(",", separator);
        AssertRefused(() => Data(text), "may be a row name");
        if (separator != " ")
        {
            AssertClean(Data($"row{separator}{text}"));
        }
    }

    [Fact]
    public void ASeparatorAtTheEndOfEachRowIsNoRowName()
    {
        AssertClean(Data(string.Join('\n', [$"Run,{Lines[0]}", .. Lines[1..].Select((line, index) => $"{index + 1},{line},")])));

        const string text = "trim,cv,lm_b,cl_area,note\n8,18,1.29,0.1195,a,\n12,18,1.62,0.1781,b,";
        AssertRefused(() => Data(text), "--column \"#1=trim_deg\"");
        var confirmed = Data(text, options: new() { Columns = new Dictionary<string, string> { ["#1"] = "trim_deg" } }).Table;
        Assert.Equal([8, 12], confirmed.Find(Field.Trim)!.Values);
        Assert.Empty(confirmed.Warnings);
    }

    [Fact]
    public void LibreOfficeHidesRowsAndColumnsWithTrue()
    {
        var sheet = TestSheet.Of($"{Lines[0]},lcp_lm\n8,18,2,0.1,0.7\n8,18,3,0.08,0.7") with { HiddenRows = [3], HiddenColumns = [5] };
        var book = Edited(sheet, xml => xml.Replace("hidden=\"1\"", "hidden=\"true\"").Replace("hidden=\"0\"", "hidden=\"false\""));
        Assert.Contains("1 hidden row (line 3), the hidden column 'lcp_lm'", Data(book).Table.Warnings.Single().ForTool);
        Assert.Equal(1, Data(book, options: new() { SkipHidden = true }).RowCount);
    }

    [Fact]
    public void ATableFarToTheRightIsRead() => AssertClean(Data(Edited(TestSheet.Of(Clean), xml => xml.Replace("<c r=\"", "<c r=\"Z"))));

    [Theory]
    [InlineData("<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>")]
    [InlineData("<row r=\"1048576\"><c r=\"XFD1048576\" s=\"1\"/></row>")]
    [InlineData("<row><c/><c></c><c><v/></c></row><row r=\"1048576\" hidden=\"1\"/>")]
    public void BlankAndStrayCellsAreNoPartOfTheTable(string rows) => AssertClean(Data(WithRows(rows)));

    [Fact]
    public void NorAreBlankCellsThatEndItsRows() =>
        AssertClean(Data(Edited(TestSheet.Of(Clean), xml => xml.Replace("</row>", "<c s=\"0\"/><c t=\"n\"></c></row>"))));

    [Fact]
    public void ASheetThatIsUsedToItsFarEndIsRefusedAndAnyCanBeInterrupted()
    {
        var book = WithRows("<row r=\"9\"><c r=\"XFD9\"><v>1</v></c></row><row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>");
        AssertRefused(() => Data(book), "XFD1048576", "Delete what lies beyond");
        Assert.Throws<OperationCanceledException>(() => TableReader.Read(book, new(), new(canceled: true)));
    }

    private static Source WithRows(string rows) => Edited(TestSheet.Of(Clean), xml => xml.Replace("</sheetData>", $"{rows}</sheetData>"));

    private static Source Edited(TestSheet sheet, Func<string, string> edit)
    {
        using var bytes = new MemoryStream();
        bytes.Write(Workbook.Of(sheet).Bytes.Span);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var entry = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open();
            var xml = edit(new StreamReader(entry).ReadToEnd());
            entry.SetLength(0);
            entry.Write(System.Text.Encoding.UTF8.GetBytes(xml));
        }

        return new("runs.xlsx", bytes.ToArray());
    }
}
