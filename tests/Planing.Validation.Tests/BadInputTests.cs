using System.Text;
using CsCheck;
using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public class BadInputTests
{
    [Theory]
    [InlineData("0.0837", "0.O837", "runs.csv, line 3, column 4 ('cl_area'): '0.O837'")]
    [InlineData("0.0837", "inf", "'inf' is not a number")]
    [InlineData("8,18.0,2.52", "#####,18.0,2.52", "line 3, column 1")]
    [InlineData("2.52", "2,52", "line 3: it has 5 cells")]
    [InlineData("2.52", "\"2\"52", "line 3: the quote")]
    [InlineData("2.52", "\"2.52", "line 3: the quote")]
    [InlineData("\n12,18.0,1.62", "\nDead rise now 20\n12,18.0,1.62", "line 5: 'Dead rise now 20' stands between runs")]
    [InlineData("\n12,18.0,1.62", "\ncv,trim_deg,lm_b,cl_area\n12,18.0,1.62", "line 5: a second table")]
    [InlineData("trim_deg", "4,18,2,0.05\ntrim_deg", "line 1: it looks like a run")]
    [InlineData("cl_area", "CL", "--lift-basis")]
    [InlineData("cl_area", "lift", "it has no unit")]
    [InlineData("cl_area", "lift (oz)", "'oz' is not a unit")]
    [InlineData("cl_area", "lift (N)", "--beam")]
    [InlineData("lm_b", "lm_b (m)", "takes no unit")]
    [InlineData("trim_deg,cv,lm_b,cl_area", "trim_deg,cv,lm_b,cl_area\nrad,-,-,-", "both as 'rad' and as 'deg'")]
    [InlineData("lm_b", "tau", "both give trim_deg")]
    [InlineData("cv", "Fn", "there is no speed, which is never assumed")]
    public void AFaultIsNamedWithItsPlaceAndRemedy(string good, string bad, string message) =>
        AssertRefused(() => Data(Clean.Replace(good, bad)), message);

    [Fact]
    public void WaterThatIsNoWaterIsRefused()
    {
        AssertRefused(() => Data(Clean, Flat with { Viscosity = "1.19m2/s" }), "viscosity cannot be 1.19 m2/s", "1.19e-6");
        AssertRefused(() => Data(Clean, Flat with { Density = "1.025kg/m3" }), "density cannot be 1.025 kg/m3", "1025");
        AssertRefused(() => Data("trim,cv,lm_b,cl_area,rho (kg/m3)\n8,18,2,0.1,1.94"), "column 5 ('rho (kg/m3)')");
        Assert.Contains("cannot be meant", Data("trim,cv,lm_b,cl_area,nu (cSt)\n8,18,2,0.1,1\n8,18,3,0.1,1\n8,18,4,0.1,1100").Table.Warnings.Single().ForTool);
        Assert.Empty(Data(Clean, Flat with { Flow = Flow.Airfoil, Density = "1.2kg/m3", Viscosity = "1.5e-5m2/s" }).Table.Warnings);
    }

    [Fact]
    public void DeadriseIsNeverAssumed() => AssertRefused(() => Data(Clean, Descriptor.None), "--deadrise");

    [Fact]
    public void TheFirstSeveralFaultsAreListedTogether() =>
        AssertRefused(() => Data(Clean + string.Concat(Enumerable.Repeat("8,x,1,0.1\n", 20))), "line 8,", "line 15,", "there are more");

    [Fact]
    public void AnAlignedLineThatCannotBePlacedIsRefused() =>
        AssertRefused(() => Data("trim cv lm_b cl_area\n8 18 1.29 0.1195\n8 2.52 0.0837\n"), "line 3", "dash");

    [Fact]
    public void ATypoUnderABlankTrimIsNoProse() =>
        AssertRefused(
            () => Data("trim  lm_b  cl_area\n8     1.29  0.1195\n      2.52  0.O837\n", Flat with { Cv = 18 }),
            "line 3, column 3"
        );

    [Theory]
    [InlineData("trim,cv,lm_b,cl_area\n8,18,2,0.1\n8,18,0.1", "there are too few cells on line 3")]
    [InlineData("trim,cv,lm_b,c_delta,note\n8,58,2,950\n8,58,3,1,262", "there are digits on line 3")]
    public void RaggedLinesAreWarnedOf(string text, string warning) => Assert.StartsWith(warning, Data(text).Table.Warnings.Single().ForTool);

    [Theory]
    [InlineData("12,18,6.99,nan", "no cl_area")]
    [InlineData("12,18,6.99,—", "no cl_area")]
    [InlineData("#N/A,18,6.99,0.1", "no trim_deg")]
    [InlineData(",18,6.99,0.1", "no trim_deg")]
    [InlineData("0,18,2,0.1", "trim_deg is 0")]
    [InlineData("12,18,−2,0.1", "lm_b is -2")]
    [InlineData("12,18,2,-0.1", "cl_area is -0.1")]
    [InlineData("12,6.99,0.1", "3 cells for 4 columns")]
    public void AMissingOrImpossibleCellKeepsItsRowWithTheReason(string line, string reason)
    {
        var points = Screen.Run(Data(Clean + line));
        Assert.Equal((7, Status.Quarantined), (points[^1].Row, points[^1].Status));
        Assert.Contains(reason, points[^1].Reason);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData(" \n\n", "empty")]
    [InlineData("trim,cv,lm_b,cl_area\n", "no rows")]
    [InlineData("\u007fELF\u0002\u0001\u0001\0", "binary")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("{\"trim\": 8}", "JSON")]
    [InlineData("PK\u0003\u0004 damaged", "workbook")]
    [InlineData("Dear Sir,\nthank you.", "no column has a name that is known")]
    public void AWrongKindOfFileIsRefused(string text, string message) => AssertRefused(() => Data(text), "runs.csv", message);

    [Fact]
    public void LimitsAreKept()
    {
        using var folder = new TempFolder();
        AssertRefused(() => Data(Clean + new string('1', 70_000)), "line 8", "64 KB");
        AssertRefused(() => Data(Clean, options: new() { Limits = new(Rows: 5) }), "more than 5 rows");
        AssertRefused(() => Source.FromFile(folder.Write("big.csv", Clean), new(Bytes: 100)), "larger than");
    }

    [Theory]
    [InlineData("{\"format_version\": 2}", "Update planing")]
    [InlineData("{\"beam\": \"4 in\"}", "format_version")]
    [InlineData("{\"format_version\": 1,\n \"deadrise\": 20}", "line 2")]
    [InlineData("{\"format_version\": 1, \"beam\": 4}", "'beam'")]
    [InlineData("{\"format_version\": 1, \"beam\": \"4\"}", "m, cm, mm, ft, in")]
    [InlineData("{\"format_version\": 1, \"deadrise_deg\": 95}", "below 90°")]
    [InlineData("{\"format_version\": 1, \"accuracy\": {\"lift\": null}}", "null")]
    [InlineData("{\"format_version\": 1", "not valid JSON")]
    public void ABadDescriptorIsRefused(string json, string message) =>
        AssertRefused(() => DatasetLoader.ReadDescriptor(Text(json, "dataset.json")), "dataset.json", message);

    [Fact]
    public void MangledFilesGiveAResultOrAClearError()
    {
        byte[][] originals =
        [
            .. new[]
            {
                Clean,
                Clean.Replace(',', ';').Replace('.', ','),
                Clean.Replace(",", "   "),
                Clean.Replace(",", " | "),
                "a=8,,a=12,\nX,Y,X,Y\n1,0.1,2,0.2\n",
                "x,8,12\n1,0.1,\n2,,0.2\n",
            }.Select(Encoding.UTF8.GetBytes),
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Clean)],
            Bundle.Open("data/shuford-1c/measurements.csv")!.Bytes.ToArray(),
            .. Directory.GetFiles(Repository.Path("tests/Planing.Validation.Tests/Workbooks")).Order().Select(File.ReadAllBytes),
            .. Directory.GetFiles(Repository.Path("tests/Planing.Cli.Tests/Exports")).Order().Select(File.ReadAllBytes),
            Encoding.UTF8.GetBytes("L/b,Weight (kg),LCG % from bow,loa_b,Fn∇,trim,R/Δ\n5,0.6,60,5,3,4,0.15\n5.5,0.6,65,5,4,4.2,0.17\n"),
        ];
        string[] junk =
        [
            "",
            ",",
            ";",
            "\"",
            "\n",
            "\r",
            "\t",
            " ",
            "|",
            "#",
            "-",
            "0",
            "9",
            ".",
            "e308",
            "e-320",
            "nan",
            "(",
            "]",
            "°",
            "τ",
            "sep=",
            "\0",
            "\u001b",
            "X,Y",
            "999999999999999999999999999999",
        ];
        var edit = Gen.Select(Seeded.Between(0, 1), Gen.Int[0, 3], Gen.Int[0, junk.Length - 1].Select(index => junk[index]));
        var (results, errors) = (0, 0);
        Gen.Select(Gen.Int[0, originals.Length - 1], edit.Array[1, 4], Gen.Bool)
            .ForAll(
                mangling =>
                {
                    var bytes = originals[mangling.Item1].ToList();
                    foreach (var (place, cut, insert) in mangling.Item2)
                    {
                        var at = (int)(place * bytes.Count);
                        bytes.RemoveRange(at, Math.Min(cut, bytes.Count - at));
                        bytes.InsertRange(at, Encoding.UTF8.GetBytes(insert));
                    }

                    try
                    {
                        var dataset = Data(
                            new Source("runs.csv", bytes.ToArray()),
                            Flat with
                            {
                                Cv = 18,
                                Beam = "0.1m",
                                Density = "1000kg/m3",
                            },
                            mangling.Item3
                                ? new()
                                {
                                    X = "lm_b",
                                    Y = "cl_area",
                                    Series = "trim",
                                }
                                : new() { Average = bytes.Count % 3 == 0 ? new(0.5, 4) : null }
                        );
                        Assert.Equal(dataset.RowCount, Screen.Run(dataset).Count(point => point.Reason != ""));
                        Assert.All(Audit.Findings(dataset), finding => Assert.NotEmpty(finding.Evidence));
                        results++;
                    }
                    catch (InputException error)
                    {
                        Assert.StartsWith("runs.csv", error.Message);
                        errors++;
                    }
                },
                count: 3000
            );
        Assert.True(results > 300 && errors > 300, $"{results} results and {errors} errors");
    }
}
