using System.Text;
using CsCheck;
using Planing.Validation.Reading;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>One test, as people save it: each form must give the same six points.</summary>
public class ReaderFormatTests
{
    private static readonly string German = Clean.Replace(',', ';').Replace('.', ','),
        Body = Clean[Clean.IndexOf('\n')..];

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["tabs"] = Clean.Replace(',', '\t'),
        ["CRLF"] = Clean.ReplaceLineEndings("\r\n"),
        ["CR"] = Clean.ReplaceLineEndings("\r"),
        ["decimal commas"] = German,
        ["decimal commas, commas in the header"] = "Trim, deg;CV;lm/b;CL,S" + German[German.IndexOf('\n')..],
        ["quoted decimal commas"] = string.Join('\n', German.Trim().Split('\n').Select(line => $"\"{line.Replace(";", "\", \"")}\"")),
        ["sep line"] = "sep=;\n" + German,
        ["sep line with a comma"] = "sep=,\r\n" + Clean,
        ["title, units and blank rows"] =
            "Tank test, March 2026;;;\nBeam;0,1;Density;1000\n;;;\nTrim;CV;lm/b;CLS\n[°];[-];[-];[-]"
            + German[German.IndexOf('\n')..]
            + ";;;\n",
        ["comments"] = "# a 4\" plate, 2 trims\n" + Clean.Replace("\n12,18.0,1.62", "\n// next day\n# 9,9,9,9\n12,18.0,1.62"),
        ["commented header"] = "# " + Clean.Replace(',', ' '),
        ["repeated header and a footer"] = Clean.Replace("\n12,18.0,1.62", "\ntrim_deg,cv,lm_b,cl_area\n12,18.0,1.62") + "End of table\n",
        ["titles that hold numbers"] = string.Concat(Enumerable.Repeat("Runs 1 to 6 of 3 May 2019\n", 4)) + Clean.Replace(',', '\t'),
        ["constants above and beside"] = "Beam (m),Density (kg/m3)\n0.3,1000\n" + Clean.Replace("cl_area", "cl_area,,Beam (m),0.3"),
        ["a summary row and a signature"] = Clean + "Average,18,3.29,0.11\nChecked by,the operator\n",
        ["names with their symbols"] = "Trim angle τ,Speed coefficient CV,Mean wetted length lm/b,Lift coefficient CLS" + Body,
        ["a printed data frame"] =
            "   trim    cv  lm_b  cl_area\n"
            + string.Concat(Body.Trim().Split('\n').Select((line, index) => $"{index}  {line.Replace(",", "  ")}\n")),
        ["no leading zeros"] = Clean.Replace(",0.", ",."),
        ["exponents"] = Clean.Replace("18.0", "1.8E+01"),
        ["degree signs"] = Clean.Replace("\n8,", "\n8°,"),
        ["full-width digits"] = Clean.Replace("18.0", "１８．０"),
        ["blank trims"] = Clean
            .Replace("8,18.0,2", ",18.0,2")
            .Replace("8,18.0,4.52", ",18.0,4.52")
            .Replace("12,18.0,4", ",18.0,4")
            .Replace("12,18.0,5", ",18.0,5"),
        ["dittos"] = Clean
            .Replace("8,18.0,2", "\",\",2")
            .Replace("8,18.0,4.52", "do.,18.0,4.52")
            .Replace("12,18.0,4", "\",18.0,4")
            .Replace("12,18.0,5", "〃,18.0,5"),
        ["remarks with numbers and line breaks"] =
            "trim_deg,cv,lm_b,cl_area,note"
            + Body.Replace("0.1195", "0.1195,runs 1 2 3 4 5 6").Replace("0.0837", "0.0837,\"spray,\nsee log\""),
        ["Markdown"] =
            "## Table I\n\n```\n| **Trim, τ, deg** | $C_V$ | l<sub>m</sub>/b | CLS |\n|:--|--:|---|---|"
            + string.Concat(Body.Trim().Split('\n').Select(line => $"\n| {line.Replace(",", " | ")} |"))
            + "\n```\n",
        ["spaces and decimal commas"] = German.Replace(";", "   "),
        ["aligned, with labels and long names"] = """
            Trim angle (deg)   Speed coefficient   lm/b    CLS      Remarks
            ----------------   -----------------   ----   ------    -------
                   8                  18.0         1.29   0.1195    calm water, 2 runs
                                      18.0         2.52   0.0837
                                      18.0         4.52   0.0622    calm
                  12                  18.0         1.62   0.1781
                                      18.0         4.06   0.115
                                      18.0         5.75   0.1004
            Water at 18 C, beam 4 in.
            """,
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void EveryLayoutGivesTheSamePoints(string form) => AssertClean(Data(Forms[form]));

    [Theory]
    [InlineData("utf-8", true, "τ (°),C_V,λ,C_L S")]
    [InlineData("utf-16", true, "τ (°),C_V,λ,C_L S")]
    [InlineData("utf-16", false, "τ (°),C_V,λ,C_L S")]
    [InlineData("utf-16BE", true, "α,Fnb,lm_over_b,cls")]
    [InlineData("utf-16BE", false, "α,Fnb,lm_over_b,cls")]
    [InlineData("utf-32", true, "TAU,CV,LAMBDA,CL (area)")]
    [InlineData("windows-1252", false, "Gleitfläche\nTrim [°],Cv,l/b,CLS")]
    [InlineData("windows-1253", false, "τ,Cv,λ,CLS")]
    public void EveryEncodingGivesTheSamePoints(string name, bool mark, string header)
    {
        TextDecoder.RegisterCodePages();
        var encoding = Encoding.GetEncoding(name);
        AssertClean(Data(new Source("runs.txt", (byte[])[.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(header + Body)])));
    }

    /// <summary>The factors are the defining values of the units, in SI.</summary>
    [Theory]
    [InlineData("Trim (deg),Speed (ft/s),Mean wetted length (in),Lift (lb)", 0.3048, 0.0254, 4.4482216152605)]
    [InlineData("alpha[deg],V[m/s],lm[mm],load[kgf]", 1, 0.001, 9.80665)]
    [InlineData("trim,speed_kn,lm_ft,lift_kN", 0.514444, 0.3048, 1000)]
    [InlineData("trim,V / km/h,Wetted length in m,Δ [kg]", 0.277778, 1, 9.80665)]
    [InlineData("τ,V,L,W\ndeg,mph,cm,N", 0.44704, 0.01, 1)]
    public void MeasurementsInAnyUnitsGiveTheSamePoints(string header, double speedUnit, double lengthUnit, double forceUnit)
    {
        var speed = 18 * Math.Sqrt(9.80665 * 0.3);
        var lines = Runs.Select(run =>
            $"{run[0]},{speed / speedUnit},{run[2] * 0.3 / lengthUnit},{run[3] * 500 * speed * speed * 0.09 * run[2] / forceUnit}"
        );
        AssertClean(Data(string.Join('\n', [header, .. lines]), Flat with { Beam = "30 cm", Density = "1.9403slug/ft3" }));
    }

    [Fact]
    public void OtherCoefficientsGiveTheSamePoints()
    {
        string Table(string header, Func<double[], string> line) => string.Join('\n', [header, .. Runs.Select(line)]);

        AssertClean(Data(Table("CΔ,AR,trim,C_V", run => $"{run[3] * run[2] * 162},{1 / run[2]},{run[0]},18")));
        AssertClean(
            Data(
                Table("trim [rad],lc/b,lk/b,CLb", run => $"{run[0] * Math.PI / 180},{run[2] - 0.1},{run[2] + 0.1},{run[3] * run[2]}"),
                Flat with
                {
                    Cv = 18,
                }
            )
        );
        AssertClean(
            Data(Table("trim,cv,lm/b,CL", run => $"{run[0]},18,{run[2]},{run[3] * run[2]}"), Flat with { LiftBasis = LiftBasis.Beam })
        );
        AssertClean(
            Data(
                Table("Winkel,F,Laenge (mm),y", run => $"{run[0]},18,{run[2] * 100},{run[3]}"),
                Flat with
                {
                    Beam = "0.1m",
                },
                new()
                {
                    Columns = new Dictionary<string, string>
                    {
                        ["winkel"] = "trim_deg",
                        ["F"] = "cv",
                        ["Laenge"] = "lm",
                        ["y"] = "cl_area",
                    },
                }
            )
        );
    }

    [Fact]
    public void DragAndCenterComeFromAnyOfTheirForms()
    {
        var point = Screen.Run(Data("trim,CV,lm/b,CΔ,CR,lp/b\n8,10,2,10,2,1.5")).Single();
        Assert.Equal(new Triple(0.1, 0.75, 0.02), point.Measured);
    }

    [Theory]
    [InlineData("1,5", 1.5)]
    [InlineData(".285", 0.285)]
    [InlineData("−0.5", -0.5)]
    [InlineData("1,262.5", 1262.5)]
    [InlineData("1.262,5", 1262.5)]
    [InlineData("1 262,5", 1262.5)]
    [InlineData("1,5e-3", 0.0015)]
    public void NumbersAreReadAsWritten(string text, double expected) =>
        Assert.Equal(expected, NumberText.TryParse(text, out var number) ? number.Value : double.NaN);

    /// <summary>Short decimals take a path of their own, and hashes rest on its giving the very same bits.</summary>
    [Fact]
    public void ShortDecimalsRoundAsTheGeneralParserDoes() =>
        Gen.Select(Gen.Long[-99_999_999_999_999, 99_999_999_999_999], Gen.Int[0, 13], Gen.Int[0, 13])
            .Select((digits, dropped, decimals) => $"{digits / (long)Math.Pow(10, dropped) / (decimal)Math.Pow(10, decimals)}")
            .ForAll(text => Assert.Equal(double.Parse(text, null), NumberText.TryParse(text, out var number) ? number.Value : double.NaN), count: 3000);

    [Fact]
    public void ADeclaredDecimalMarkSettlesThousands()
    {
        const string text = "trim,cv,lm_b,c_delta\n8,58.5,2.5,\"1,262\"";
        AssertRefused(() => Data(text), "line 2", "'1,262'", "--decimal");
        Assert.Equal(1262, Data(text, options: new() { Decimal = DecimalMark.Point }).Table.Columns[3].Values[0]);
        AssertRefused(() => Data("trim;cv;lm_b;c_delta\n8;18;2;950\n8;18;3;1.100"), "line 3", "--decimal");
        Assert.Equal(1.262, Data("trim;cv;lm_b;c_delta\n8;18,5;2,5;1,262").Table.Columns[3].Values[0]);
    }

    [Fact]
    public void WorkbooksAreReadBySheet()
    {
        static Dataset Book(string name, string? sheet = null, Limits? limits = null) =>
            Data(
                Source.FromFile(Repository.Path($"tests/Planing.Validation.Tests/Workbooks/{name}")),
                options: new() { Sheet = sheet, Limits = limits ?? Limits.Default }
            );

        AssertClean(Book("one-table.xls"));
        AssertClean(Book("two-tables.xlsx", "runs"));
        Assert.Equal([4, 5], Book("two-tables.xlsx", "3").Table.Lines);
        AssertRefused(() => Book("two-tables.xlsx"), "--sheet", "'Runs'", "'Repeats'");
        AssertRefused(() => Book("two-tables.xlsx", "Other"), "no sheet 'Other'");
        AssertRefused(() => Book("two-tables.xlsx", "Runs", new(UnpackedBytes: 1000)), "unpacks to more than");
    }

    [Theory]
    [InlineData("trim = 8,,trim = 12,\nX,Y,X,Y\n1.29,0.1195,1.62,0.1781\n2.52,0.0837,4.06,0.115\n4.52,0.0622,5.75,0.1004\n")]
    [InlineData("trim = 8\t\ttrim = 12\t\nX\tY\tX\tY\n1.29\t0.1195\t1.62\t0.1781\n2.52\t0.0837\t4.06\t0.115\n4.52\t0.0622\t5.75\t0.1004\n")]
    [InlineData("run 3, trim = 8,,12 deg,\nX,Y,X,Y\n1.29,0.1195,1.62,0.1781\n2.52,0.0837,4.06,0.115\n4.52,0.0622,,\n,,5.75,0.1004")]
    [InlineData("x\t8 deg\t12 deg\n1.29\t0.1195\t\n1.62\t\t0.1781\n2.52\t0.0837\t\n4.06\t\t0.115\n4.52\t0.0622\t\n5.75\t\t0.1004\n")]
    [InlineData("Figure 31,\nx,tau=8\n1.29,0.1195\n2.52,0.0837\n4.52,0.0622\n\nx,tau=12\n1.62,0.1781\n4.06,0.115\n5.75,0.1004\n")]
    public void DigitizerExportsGiveTheSamePoints(string text) => AssertClean(Digitized(text));

    [Fact]
    public void OneBareCurveKeepsItsFirstLineAndItsRepeats() =>
        Assert.Equal(
            [0.1781, 0.179, 0.115],
            Screen
                .Run(
                    Data(
                        "1,62; 0,1781\n1,62; 0,179\n4,06; 0,115\n",
                        Flat with
                        {
                            Cv = 18,
                            TrimDeg = 12,
                        },
                        new() { X = "lm_b", Y = "cl_area" }
                    )
                )
                .Select(point => point.Measured.Lift)
        );

    [Fact]
    public void DigitizerTrapsAreNamed()
    {
        Assert.Contains("interpolated", Digitized("x,8,12\n1,0.1,0.2\n2,0.09,0.15\n").Table.Warnings.Single().ForTool);
        AssertRefused(() => Digitized("x,Curve1,Curve2\n1,0.1,\n2,,0.15\n"), "'Curve1'", "trim_deg = 8");
        Assert.All(["trim = 8 1/2", "tau_7_5", "beta=10", "1:3"], name =>
            AssertRefused(() => Digitized($"x,{name},12\n1,0.1,\n2,,0.15\n"), name)
        );
        Assert.Equal(
            [0.5, 8.021],
            Digitized("x,τ=1/2,trim 0.14 rad\n1,0.1,\n2,,0.15\n").Table.Columns[2].Values.Select(trim => Math.Round(trim, 3))
        );
        AssertRefused(() => Data("a,,b,\nX,Y,X,Y\n1,2,3,4"), "--x");
    }

    [Fact]
    public void TheReaderSaysHowItReadEachColumn()
    {
        var table = Data(Forms["aligned, with labels and long names"]).Table;
        Assert.Contains(table.Notes, note => note.ForTool.Contains("'Speed coefficient' as cv"));
        Assert.Contains("ignored 'Remarks'", table.Notes);
        Assert.Contains("filled downward", table.Warnings.Single().ForTool);
    }

    private static Dataset Digitized(string text) =>
        Data(
            text,
            Flat with
            {
                Cv = 18,
            },
            new()
            {
                X = "lm_b",
                Y = "cl_area",
                Series = "trim_deg",
            }
        );
}
