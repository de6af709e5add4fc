using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>Further layouts of each kind that programs export, and sound tables that only look like them.</summary>
public class ExportKindTests
{
    private const string Names = "trim,cv,lm_b,cl_area";

    private static readonly string[] Lines = Clean.Trim().Split('\n')[1..];
    private static readonly Descriptor Tank = Flat with { Beam = "0.1m", Density = "1000kg/m3" };

    /// <summary>Each gives the six points. The text after the table is what the one warning must say, if there is to be one.</summary>
    private static readonly Dictionary<string, (string Table, string? Warning)> Forms = new()
    {
        ["subtotals by trim"] = (Insert(Clean, 4, "8 Average,18,2.78,0.0885") + "12 Average,18,3.81,0.131\nGrand Average,18,3.29,0.11", "as a summary of other rows"),
        ["label in the last column"] = (Table($"{Names},note", (line, _) => $"{line},") + "10,18,3.29,0.11,Mean", "as a summary of other rows"),
        ["label in German"] = (Table($"Lauf,{Names}", (line, i) => $"{i},{line}") + "Mittelwert,10,18,3.29,0.11\nStd. dev.,2.2,0,1.8,0.04", "as a summary of other rows"),
        ["label that the numbers bear out"] = (Table($"{Names},note", (line, _) => $"{line},ok") + "10,18,3.29,0.1098,mean of the day", "as a summary of other rows"),
        ["means of each trim, at the end"] = (
            Table($"Run,{Names}", (line, i) => $"R{i},{line}") + "Mean at 8°,8,18,2.78,0.088\nMean at 12°,12,18,3.81,0.131",
            "left out lines 8–9 as a summary"
        ),
        ["totals on top"] = (Insert(Table($"Run,{Names}", (line, i) => $"{i},{line}"), 1, "Grand Total,60,108,19.76,0.659"), "as a summary of other rows"),
        ["described by pandas"] = (
            Table($",{Names}", (line, i) => $"{i},{line}")
                + "count,6,6,6,6\nmean,10,18,3.29,0.11\nstd,2.2,0,1.8,0.04\nmin,8,18,1.29,0.06\n25%,8,18,1.8,0.09\n50%,10,18,3.3,0.11\nmax,12,18,5.75,0.18",
            "left out lines 8–14 as a summary"
        ),
        ["a block of statistics"] = (
            Table($"Run,{Names}", (line, i) => $"{i},{line}") + "Mean ± SD,10 ± 2,18 ± 0,3 ± 2,0.1 ± 0.04\nCoV,22,0,54,36\nN,6,6,6,6",
            "left out lines 8–10 as a summary"
        ),
        ["remarks that are no labels"] = (
            Table($"{Names},note", (line, i) => $"{line},{new[] { "", "mean of two photos", "max spray", "total immersion", "max", "min" }[i]}"),
            null
        ),
        ["a scale of remarks"] = (Table($"{Names},spray", (line, i) => $"{line},{new[] { "low", "average", "high" }[i % 3]}"), null),
        ["load cases named min and max"] = (Table($"Case,{Names}", (line, i) => $"{new[] { "min", "mid", "max" }[i % 3]},{line}"), null),
        ["any word below a summary"] = (
            Table($"Run,{Names}", (line, i) => $"R{i},{line}") + "Mean,10,18,3.29,0.11\nTolerance,0.2,0.3,0.04,0.002",
            "left out lines 8–9 as a summary"
        ),
        ["pandas' margin"] = (Clean + "All,18,3.29,0.11", "as a summary of other rows"),
        ["a condition in a comment between runs"] = (Insert(Clean, 4, "# beam = 0.2 m"), "is not read"),
        ["every run a mean"] = (Table($"{Names},statistic", (line, _) => $"{line},mean"), null),
        ["settings named min and max"] = (Table($"Run,Flap,Kind,{Names}", (line, i) => $"{i},{(i < 3 ? "min" : "max")},mean,{line}"), null),
        ["runs named as means"] = (Table($"Run,{Names}", (line, i) => $"Run {i} mean,{line}"), null),

        ["names over two lines"] = (Table("Trim,Speed,Length to,Lift coefficient\nangle,coefficient,beam ratio,CLS"), null),
        ["groups above"] = (Table("Condition,,,Result\ntrim,cv,lm_b,cl_area"), null),
        ["statistics below"] = (Table("trim,cv,lm_b,cl_area,\nset,mean,mean,mean,std", (line, _) => $"{line},0.002"), null),
        ["spread before the mean"] = (Table("trim,cv,lm_b,cl_area,cl_area\n,,,std,mean", (line, _) => line.Insert(line.LastIndexOf(','), ",0.002")), null),
        ["a header of three lines, repeated"] = (Insert(Table($"{Names}\ndeg,-,-,-\njack,wheel,photo,balance"), 6, $"{Names}\ndeg,-,-,-\njack,wheel,photo,balance"), null),
        ["mean, keel and chine"] = (
            Forces("Trim,Speed (m/s),Wetted length (mm),,,Lift (N)\n,,Keel,Chine,Mean,", run => $"{run.Trim},{run.Speed},{1000 * run.Length + 5},{1000 * run.Length - 5},{1000 * run.Length},{run.Lift}"),
            null
        ),
        ["at keel and chine"] = (Forces("Trim,cv,Wetted length,,Lift\n,,at chine,at keel,\ndeg,,m,m,N", run => $"{run.Trim},18,{run.Length},{run.Length},{run.Lift}"), null),
        ["one comment under the units"] = (Table($"{Names}\ndeg,,,\n,,,tare removed"), null),
        ["names over a rule"] = (Table("trim   cv Top Xtr lm_b    CLS\n---- ---- ------- ---- ------", (line, _) => line.Replace(",18.0,", " 18.0 0.5 ").Replace(',', ' ')), null),
        ["a group's unit"] = (Forces(",,,Forces [kN],\nTrim,V (m/s),lm (m),Lift,Side", run => $"{run.Trim},{run.Speed},{run.Length},{run.Lift / 1000},0"), null),

        ["units above, in brackets"] = (Forces("Run 4\n[deg],[m/s],[m],[kN]\nTrim,V,L,Lift", run => $"{run.Trim},{run.Speed},{run.Length},{run.Lift / 1000}"), null),
        ["units above, aligned"] = (Forces("  rad                        N\n  Trim    cv    lm_b        Lift", run => $"{run.Trim * Math.PI / 180:F5}  18.0   {run.Length * 10:F2}   {run.Lift,10:F2}"), null),
        ["units after commas"] = (Forces("τ, deg;V, m/s;L, m;W, daN", run => $"{run.Trim};{run.Speed};{run.Length};{run.Lift / 10}"), null),
        ["units after spaces"] = (Forces("Trim deg,Speed km/h,Wetted length cm,Lift kN", run => $"{run.Trim},{run.Speed * 3.6},{run.Length * 100},{run.Lift / 1000}"), null),
        ["units that change from cell to cell"] = (
            Forces("Trim,V,L,W", run => $"{run.Trim * Math.PI / 180} rad,{run.Speed}m/s,{(run.Trim == 8 ? $"{run.Length} m" : $"{run.Length * 1000} mm")},{run.Lift} N"),
            null
        ),
        ["units in cells with decimal commas"] = (Forces("Trim;V;lm;Lift", run => $"{run.Trim} °;{run.Speed:F2} m/s;{run.Length:F4} m;{run.Lift:F1} N".Replace('.', ',')), null),
        ["a unit in one cell"] = (Forces("Trim,cv,lm (m),Lift", run => $"{run.Trim},18,{run.Length},{run.Lift}{(run.Length < 0.13 ? " N" : "")}"), "some cells of 'Lift' have no unit"),
        ["MATLAB's names"] = (Forces("Trim_deg_,Speed_m_s_,lm_m_,Lift_kN_", run => $"{run.Trim},{run.Speed},{run.Length},{run.Lift / 1000}"), null),

        ["R with semicolons"] = (
            Table("\"trim\";\"cv\";\"lm_b\";\"cl_area\"", (line, i) => $"\"{3 * i + 2}\";{line.Replace(',', ';').Replace('.', ',')}"),
            null
        ),
        ["R with words for names"] = (Table("trim cv lm_b cl_area hull", (line, i) => $"run{i} {line.Replace(',', ' ')} plate"), null),
        ["R without quotes"] = (Table("trim\tcv\tlm_b\tcl_area", (line, i) => $"{i + 1}\t{line.Replace(',', '\t')}"), null),
        ["a subset, as R prints it"] = (Table("    trim   cv lm_b cl_area  hull", (line, i) => $"{3 * i + 2,-3} {line.Replace(",", "  ")} plate"), null),
        ["remarks of two words"] = (Table("trim cv lm_b cl_area note", (line, _) => $"{line.Replace(',', ' ')} calm water"), null),

        ["hull's L/B beside lm/b"] = (Table($"L/B,{Names}", (line, _) => $"7,{line}"), null),
        ["hull's length beside keel and chine"] = (
            Forces("L (m),Trim,cv,Lk (m),Lc (m),Lift (N)", run => $"0.9,{run.Trim},18,{run.Length},{run.Length},{run.Lift}"),
            "'L (m)' disagrees"
        ),
        ["λ that is the length"] = (Forces("λ,Trim,cv,lm (m),Lift (N)", run => $"{run.Length * 10},{run.Trim},18,{run.Length},{run.Lift}"), null),
        ["correlation allowance"] = (Forces("Trim,cv,lm (m),Lift (N),CA", run => $"{run.Trim},18,{run.Length},{run.Lift},0.0004"), "correlation allowance"),
        ["Beta beside the dead rise"] = (Table($"{Names},Beta,deadrise", (line, _) => $"{line},3,0"), "the file's own columns give deadrise_deg"),

        ["runs with the time of day"] = (Table($"Time,{Names}", (line, i) => $"10:{i}5:00,{line}"), null),
        ["runs with a counter for a clock"] = (Table($"Time (s),{Names}", (line, i) => $"{i},{line}"), null),

        ["Tecplot over several lines"] = (
            Table("VARIABLES = \"Trim (deg)\"\n\"cv\"\n\"lm/b\" \"CLS\"\nZONE T=\"a, 1\"\n I=6, J=1\n DATAPACKING=POINT\n DT=(SINGLE SINGLE)"),
            null
        ),
        ["Tecplot with two zones"] = (Insert(Table("variables=trim,cv,lm_b,cl_area\nzone i=3"), 5, "zone i=3"), "zones"),
        ["LabVIEW with units in its settings"] = (
            Forces(
                "LabVIEW Measurement,\nSeparator,Comma\n***End_of_Header***,\n,\nChannels,4,,,,\nSamples,6,6,6,6,\nY_Unit_Label,deg,m/s,mm,kN,\n***End_of_Header***,,,,,\nX_Value,Trim,Speed,lm,Lift,Comment",
                run => $",{run.Trim},{run.Speed},{run.Length * 1000},{run.Lift / 1000}"
            ),
            null
        ),
        ["Fortran in lower case"] = (Clean.Replace("18.0", "0.18d2"), null),
    };

    private readonly record struct Run(double Trim, double Speed, double Length, double Lift);

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void ItGivesTheSixPoints(string form)
    {
        var (table, warning) = Forms[form];
        var dataset = Data(table, Tank);
        AssertClean(dataset);
        Assert.True(dataset.Table.Warnings.Count == (warning is null ? 0 : 1), string.Join('\n', dataset.Table.Warnings));
        Assert.All(dataset.Table.Warnings, text => Assert.Contains(warning!, text.ForTool));
    }

    [Theory]
    [InlineData("trim cv lm_b cl_area hull state\n2 8 18 1.29 0.1195 plate good\n5 8 18 2.52 0.0837 plate good", "row names")]
    [InlineData("run trim cv lm_b cl_area hull state\n2 101 8 18 1.29 0.1195 plate good\n5 102 8 18 2.52 0.0837 plate good", "row names")]
    [InlineData("Run no cl_area Temp\n1 0.1195 18.2\n2 0.0837 18.3", "do not line up")]
    [InlineData("trim,cv,lm_b,cl_area\n4,18,1.29,0,1195\n6,18,2.52,0,0837", "it has 5 cells")]
    [InlineData("trim,cv,lm_b,Lift (N)\n8,18,2,0.4 kN", "both as 'N' and as 'kN'")]
    [InlineData("trim,cv,lm_b,Lift\n8,18,2,400 N\n8,18,3,4 m", "a unit that does not fit")]
    [InlineData("rad,,,\ntrim,cv,lm_b,cl_area\ndeg,,,\n8,18,2,0.1", "both as 'rad' and as 'deg'")]
    [InlineData("VARIABLES = trim, cv, lm_b, cl_area\nZONE I=4, F=BLOCK\n8 8 8 8\n18 18 18 18\n1 2 3 4\n.1 .1 .1 .1", "DATAPACKING=POINT")]
    [InlineData("trim,cv,lm_b,lm (m),cl_area\n8,18,2,2,0.1\n8,18,3,3,0.09\n8,18,4,4,0.08", "'lm_b' disagrees with 'lm (m)' on most rows")]
    [InlineData("trim,cv,V (m/s),lm_b,cl_area\n8,18,34.7,2,0.1\n8,18,34.7,3,0.09\n8,18,34.7,4,0.08", "'cv' disagrees with 'V (m/s)'")]
    [InlineData("trim,beta,cv,lm_b,cl_area\n8,0.349,18,2,0.1", "radians")]
    public void WhatCannotBeToldIsRefused(string table, string message) => AssertRefused(() => Data(table, Tank), message);

    [Theory]
    [InlineData(7, "10,18,3.293,0.1098")]
    [InlineData(4, "8,18,2.777,0.0885")]
    public void AnUnlabelledMeanIsKeptButDoubted(int after, string line) =>
        Assert.Contains($"line {after + 1} is read as a run, but may be a summary", Data(Insert(Clean, after, line)).Table.Warnings.Single().ForTool);

    [Fact]
    public void SubtotalsAboveTheirGroupsAreDoubted() =>
        Assert.Contains(
            "line 2 is read as a run",
            Data(Insert(Table($"Series,{Names}", (line, _) => $"A,{line}"), 1, "A Average,10,18,3.29,0.11")).Table.Warnings.Single().ForTool
        );

    [Theory]
    [InlineData("12,18,45678,0.1", "the serial number of a date")]
    [InlineData("12,18,3,-999.9", "a mark for a missing value")]
    [InlineData("12,999,3,0.1", "a mark for a missing value")]
    [InlineData("12,18,3,9.9E+37", "a mark for a missing value")]
    [InlineData("12,18,350,0.1", "lm_b 350 is far beyond any test")]
    [InlineData("12,18,3,12.5", "cl_area 12.5 is far beyond any test")]
    public void AValueThatCannotBeMeantIsWithheldAndFoundAndCanBeCorrected(string line, string reason)
    {
        var dataset = Data(Clean + line);
        Assert.Contains(reason, dataset.Table.Warnings.Single().ForTool);
        var point = Screening.Screen.Run(dataset)[^1];
        Assert.Equal(Status.Quarantined, point.Status);
        Assert.Contains(reason, point.Reason);

        var unscreened = new DatasetLoader { Defaults = Flat, RequireComplete = false }.Assemble("runs", null, Text(Clean + line), null, Origin.File);
        var erratum = Audit.Findings(unscreened).Single().Errata.Single();
        var corrected = Data(
            Clean + line,
            errata: $"row,column,printed,corrected,evidence\n7,{erratum.Column},{erratum.Printed},{(erratum.Column == "cl_area" ? 0.1 : 9)},the log"
        );
        Assert.Empty(corrected.Table.Warnings);
        Assert.NotEqual(Status.Quarantined, Screening.Screen.Run(corrected)[^1].Status);
    }

    [Theory]
    [InlineData("trim,cv,lm_b,Lift (N)\n12,18,4,760\n12,18,6,999\n18,18,4,1100", 0)]
    [InlineData("trim,cv,lm_b,Lift (N)\n12,18,4,760.4\n12,18,6,999\n18,18,4,1100.3", 1)]
    [InlineData("trim,cv,lm (mm),cl_area\n12,18,583,0.1\n12,18,999,0.08", 1)]
    [InlineData("trim,cv,lm_b,cl_area\n12,0.3,8,17\n2,45,19,0.004", 0)]
    public void AnExtremeValueThatCanBeMeantIsKept(string text, int warnings)
    {
        var table = Data(text, Tank).Table;
        Assert.Equal((0, warnings), (table.Remarks.Count, table.Warnings.Count));
    }

    [Fact]
    public void ANameInItsExactCaseMatchesOnlyItself()
    {
        var options = new ReadOptions { Columns = new Dictionary<string, string> { ["Cl"] = "ignore", ["CL"] = "cl_area" } };
        AssertClean(Data(Table("trim,cv,lm_b,CL,Cl", (line, _) => $"{line},0.5"), options: options));
    }

    [Fact]
    public void ARenamedColumnKeepsItsUnitWhereverItStands()
    {
        Dataset Read(string header, string ours, string unit = "") =>
            Data(
                Forces($"trim;cv;lm (m);{header}", run => $"{run.Trim};18;{run.Length};{run.Lift / -1000}{unit}"),
                Tank,
                new() { Columns = new Dictionary<string, string> { ["#4"] = ours } }
            );

        foreach (var (header, unit) in new[] { ("Fz_kN", ""), ("Fz / kN", ""), ("Fz in kN", ""), ("Fz..kN.", ""), ("Fz [kN] tared", ""), ("Fz\n;;;kN", ""), ("Fz", " kN"), ("Fz_kN_mean", ""), ("FzkN", ""), ("Fz..kN..1", "") })
        {
            AssertClean(Read(header, "-lift", unit));
            AssertRefused(() => Read(header, "-lift [N]", unit), "both as 'N' and as 'kN'");
        }

        Assert.Contains("its header says 'sn'", Read("Fz (sn)", "-lift [kN]").Table.Warnings.Single().ForTool);
    }

    [Fact]
    public void AFactorInAHeaderOrAForceInThousandsIsNotLost()
    {
        Dataset Read(string header, string ours) =>
            Data(
                Forces($"trim;cv;lm (m);{header}", run => $"{run.Trim};18;{run.Length};{run.Lift / 1000}"),
                Tank,
                new() { Columns = new Dictionary<string, string> { ["#4"] = ours } }
            );

        AssertRefused(() => Read("Lift (N) x 10^-3", "lift"), "holds a factor");
        AssertClean(Read("Lift (N) x 10^-3", "lift [1e3 N]"));
        Assert.Contains("far below any test", Read("Lift", "lift [N]").Table.Warnings.Single().ForTool);
    }

    [Fact]
    public void OnlyLateralForcesMarkAnAircraftsSymbols()
    {
        AssertClean(Data(Table($"Beta,CN,{Names}", (line, _) => $"0,0.1,{line}"), Descriptor.None));
        AssertRefused(() => Data("alpha,Cl,Cn,CY\n4,0.001,0,0", Flat with { Flow = Flow.Airfoil, AspectRatio = 1 }), "no lift");
    }

    [Theory]
    [InlineData("x \"trim = 8\" \"trim = 12\"\n1.29 0.1195\n1.62  0.1781\n2.52 0.0837\n4.06  0.115\n4.52 0.0622\n5.75  0.1004")]
    [InlineData("x trim=8 trim=12\n1,29 0,1195 \n1,62  0,1781\n2,52 0,0837 \n4,06  0,115\n4,52 0,0622 \n5,75  0,1004")]
    [InlineData("# x trim=8\n1.29 0.1195\n2.52 0.0837\n4.52 0.0622\n\n\n# x trim=12\n1.62 0.1781\n4.06 0.115\n5.75 0.1004")]
    [InlineData("# Figure 31\n# trim = 8\n1.29\t0.1195\n2.52\t0.0837\n4.52\t0.0622\n\n\n# trim = 12\n1.62\t0.1781\n4.06\t0.115\n5.75\t0.1004")]
    [InlineData("lm/b;8°;lm/b;12°\n1,29;0,1195;1,62;0,1781\n2,52;0,0837;4,06;0,115\n4,52;0,0622;;\n;;5,75;0,1004")]
    [InlineData("x,Curve1,Run 7 at 8 deg,Run 9 at 12 deg\n1.29,,0.1195,\n2.52,,0.0837,\n4.52,,0.0622,\n1.62,,,0.1781\n4.06,,,0.115\n5.75,,,0.1004")]
    public void ADigitizersCurvesKeepTheirPoints(string text)
    {
        var dataset = Digitized(text);
        AssertClean(dataset);
        Assert.Empty(dataset.Table.Warnings);
    }

    [Fact]
    public void CurvesThatCannotBeToldAreRefusedOrDoubted()
    {
        AssertRefused(() => Digitized("x      8       12\n1.29   0.1195\n1.62           0.1781"), "line 2", "commas or tabs");
        Assert.All(["Test 7", "Fig. 12", "case_3", "#4", "20 m/s"], name => AssertRefused(() => Digitized($"x,{name}\n1,0.1"), name));
        Assert.Contains("only counts the curves", Digitized("x,R7\n1,0.1").Table.Warnings.Single().ForTool);
        Assert.Contains("interpolated", Digitized("x,8\n1,0.13\n1.5,0.11\n2,0.1\n2.5,0.09\n3,0.08\n3.5,0.07").Table.Warnings.Single().ForTool);
    }

    /// <summary>The second holds a sentinel, and the third repeats its forces at another length.</summary>
    [Theory]
    [InlineData("trim,cv,lm (m),cl_area,c_delta\n12,18.00,0.406,0.1150,95.64")]
    [InlineData("trim,cv,lm (m),Lift (N)\n12,18,0.4,760.5\n18,18,0.79,9999")]
    [InlineData("trim,V (m/s),lm (m),Lift (N),Drag (N)\n4,18,0.4,260.5,40.1\n4,18,0.5,260.5,40.1")]
    [InlineData("trim,cv,V (m/s),lm_b,cl_area\n12,18.00,17.83,4,0.115\n12,18.00,12.83,5,0.105")]
    public void ImportHidesNoFinding(string table)
    {
        using var folder = new TempFolder();
        var checking = new DatasetLoader { Defaults = Tank, RequireComplete = false };
        IEnumerable<(int, FindingKind)> Findings(string path) => Audit.Findings(checking.Load([path])[0]).Select(finding => (finding.Row, finding.Kind));

        var file = folder.Write("runs.csv", table);
        Importer.Import(file, folder["kept"], new() { Defaults = Tank }, force: false);
        Assert.Equal(Findings(file).Single(), Findings(folder["kept"]).Single());
    }

    [Fact]
    public void ADescriptorsFlipIsNotAppliedAgainToWhatImportWrote()
    {
        using var folder = new TempFolder();
        folder.Write("kept/dataset.json", """{ "format_version": 1, "deadrise_deg": 0, "columns": { "trim_deg": "-trim_deg" } }""");
        Importer.Import(folder.Write("runs.csv", Table("trim_deg,cv,lm_b,cl_area", (line, _) => $"-{line}")), folder["kept"], new(), force: false);
        AssertClean(Dataset.Load(folder["kept"]));
    }

    [Theory]
    [InlineData("dataset,row,lift.cfd\nruns,1,400")]
    [InlineData("dataset,row,cfd_lcp_lm\nruns,1,0.7")]
    [InlineData(",dataset,row,cfd\n0.12,runs,1,0.1")]
    public void APredictedColumnThatIsNoModelsLiftIsRefused(string text) =>
        AssertRefused(() => Predicting.PredictionNames.Targets(Text(text), new(Text(text), "dataset", "row"), [], 1, 0), "Remove the column, or give it a name");

    [Fact]
    public void RowNamesWithoutAHeadingLeaveARecordsColumnsInPlace()
    {
        var records = new Records(Text("\"dataset\" \"row\" \"cfd\"\n\"4\" \"runs\" 1 0.12\n\"7\" \"runs\" 2 0.1"), "dataset", "row");
        Assert.Equal([("runs", 1), ("runs", 2)], records.Rows.Select(row => (records.Text(row, "dataset"), records.RowNumber(row))));
    }

    private static Dataset Digitized(string text) => Data(text, Flat with { Cv = 18 }, new() { X = "lm_b", Y = "cl_area", Series = "trim_deg" });

    private static string Table(string header, Func<string, int, string>? line = null) =>
        string.Join('\n', [header, .. line is null ? Lines : Lines.Select(line)]) + "\n";

    private static string Insert(string table, int index, string line)
    {
        var lines = table.Split('\n');
        return string.Join('\n', [.. lines[..index], line, .. lines[index..]]);
    }

    /// <summary>The six points in SI, on a beam of 0.1 m in fresh water.</summary>
    private static string Forces(string header, Func<Run, string> line)
    {
        var speed = 18 * Math.Sqrt(0.980665);
        return Table(header, (_, i) => line(new(Runs[i][0], speed, Runs[i][2] / 10, 500 * speed * speed * 0.01 * Runs[i][2] * Runs[i][3])));
    }
}
