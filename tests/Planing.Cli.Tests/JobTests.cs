using System.Text.Json;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>The jobs that people use the tool for, from end to end.</summary>
public sealed class JobTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void PredictTakesCoefficientsOrDimensions()
    {
        // OpenPlaning 0.4.8 gives these for τ 4°, λ 2, CV 3 and β 10°. With a 2 m beam, CV 3 is 25.826 kn.
        foreach (var condition in new[] { "--length-beam 2 --cv 3", "--length=4m --beam 200cm --speed 25.82606kn" })
        {
            var savitsky = Succeed($"predict --trim 4 --deadrise 10 {condition} --format json").Json.Model("predictions", "savitsky");
            Near.Equal(0.0781421, savitsky.Number("cl_beam"), 1e-5);
            Near.Equal(0.679141, savitsky.Number("lcp_lm"), 1e-5);
        }

        Assert.Contains("unavailable", Succeed("predict --trim 4 --deadrise 0 --length-beam 1 --cv 9 --model locke").Output);
        Assert.True(
            Succeed("predict --trim 4 --deadrise 0 --length-beam 1 --cv 9 --model perry-measured --format json")
                .Json.Model("predictions", "perry-measured")
                .Number("cl_area") > 0
        );
    }

    [Fact]
    public void GateOwnDataAndPredictions()
    {
        string[] inputs =
        [
            _temp.Write("runs.csv", Runs),
            "--deadrise",
            "0",
            "--predictions",
            _temp.Write("cfd.csv", "dataset,row,cfd\nruns,1,0.12\nruns,2,0.08"),
        ];
        var validate = Succeed("validate", [.. inputs, "--out", _temp["baseline"]]);
        Assert.Contains("'CLS' as cl_area", validate.Error);
        Assert.Contains("cfd", validate.Output);
        Assert.StartsWith("No drift", Succeed("drift", [.. inputs, "--baseline", _temp["baseline"]]).Output);
        Assert.Equal(
            1,
            Run(
                "drift",
                [
                    .. inputs,
                    "--baseline",
                    _temp["baseline"],
                    "--budgets",
                    _temp.Write("b.csv", "dataset,status,quantity,model,max_rms\nruns,pure,cl_area,cfd,0.01"),
                ]
            ).Exit
        );

        _temp.Write("cfd.csv", "dataset,row,cfd\nruns,1,0.13\nruns,2,0.08");
        var drift = Run("drift --format json", [.. inputs, "--baseline", _temp["baseline"], "--summary", _temp["summary.md"]]);
        Assert.Equal(
            (1, "cfd", "worse"),
            (drift.Exit, drift.Json.GetProperty("changes")[0].Text("subject"), drift.Json.GetProperty("accuracy")[0].Text("direction"))
        );
        Assert.Contains("runs row 1: 0.12 → 0.13 (+8.33\u00a0%)", File.ReadAllText(_temp["summary.md"]));

        // A run that fails destroys nothing.
        var before = TempFolder.Listing(_temp["baseline"]);
        _temp.Write("runs.csv", Runs.Replace("0.0837", "0.O837"));
        Assert.Equal(2, Run("validate", [.. inputs, "--out", _temp["baseline"]]).Exit);
        Assert.Equal(before, TempFolder.Listing(_temp["baseline"]));
    }

    [Fact]
    public void FromAScannedTableToAScoredDataset()
    {
        var (scan, set) = (Repository.Path("data/shuford-1a/measurements.csv"), _temp["tank"]);
        Assert.Contains("look wrong and have not been corrected", Succeed("import --deadrise 0 --beam 4in", scan, "--out", set).Error);
        Assert.Contains("--force", Run("import --deadrise 0", scan, "--out", set).Error);
        Assert.Contains("look wrong and have not been corrected", Succeed("fit", set).Error);

        Assert.Contains("the input itself", Run("import --force", _temp["tank/measurements.csv"], "--out", set).Error);
        Assert.Contains("its own input", Run("validate", set, "--out", set).Error);
        var before = File.ReadAllText(_temp["tank/measurements.csv"]);
        Assert.Equal(2, Run("check --force", set, "--write-errata", _temp["tank/measurements.csv"]).Exit);
        var check = Run("check --format json", set, "--write-errata", _temp["tank/errata.csv"]);
        Assert.Equal(1, check.Exit);
        Assert.Superset(
            new HashSet<double> { 5, 22, 45, 51, 60 },
            check.Json.GetProperty("findings").EnumerateArray().Select(finding => finding.Number("row")).ToHashSet()
        );
        Assert.Equal(before, File.ReadAllText(_temp["tank/measurements.csv"]));
        Assert.Contains("no findings", Succeed("check", set).Output);
        Assert.Equal(
            Succeed("fit shuford-1a --format json").Json.Number("crossflow"),
            Succeed("fit --format json", set).Json.Number("crossflow")
        );
    }

    [Fact]
    public void ImportFillsADescriptorThatAwaitsRows()
    {
        // Stand-in rows, for this test only.
        var figure = _temp.Write("figure.csv", "A = 1,,A = 2,\nX,Y,X,Y\n5,0.15,5,0.22\n10,0.33,,\n");
        Succeed("import --x trim_deg --y cl_area --series aspect_ratio --grade digitized", figure, "--out", _temp["winter"]);
        var winter = Succeed("datasets --format json", _temp["winter"]).Json.GetProperty("datasets")[0];
        Assert.Equal(("3 airfoil", "digitized"), (winter.Text("summary"), winter.Text("grade")));
        Assert.Contains("TM 798", winter.Text("citation"));
    }

    [Fact]
    public void ImportTurnsMeasurementsIntoOurColumns()
    {
        Succeed(
            "import --deadrise 0 --beam 1m --density 1000kg/m3",
            _temp.Write("log.txt", "Trim;V (m/s);lm (cm);Load (kN)\n8;10;200;9\n8;10;300;-\n"),
            "--out",
            _temp["set"]
        );
        Assert.Equal("trim_deg,cv,lm_b,cl_area\n8,3.1933,2,0.09\n8,3.1933,3,nan\n", File.ReadAllText(_temp["set/measurements.csv"]));
    }

    [Fact]
    public void FitSavePredictAndValidate()
    {
        var (runs, chine) = (_temp.Write("runs.csv", Runs), _temp["chine.json"]);
        var fit = Succeed("fit --deadrise 0 --chine-shape other --format json", runs, "--save", chine, "--out", _temp["fit"]).Json;
        Assert.Contains($"C = {fit.Number("crossflow"):F3}", File.ReadAllText(_temp["fit/fit.md"]));
        Assert.Equal(3, Directory.GetFiles(_temp["fit/plots"]).Length);
        Assert.Equal(2, Run("fit --deadrise 0", runs, "--save", runs).Exit);

        JsonElement Predict(double trim, params string[] section) =>
            Succeed($"predict --trim {trim} --length-beam 3 --cv 18 --deadrise 0 --format json", section)
                .Json.Model("predictions", "shuford");
        foreach (var (key, fitted) in new[] { ("cl_area", "crossflow"), ("low", "low"), ("high", "high") })
        {
            Near.Equal(
                Predict(10, "--crossflow", $"{fit.Number(fitted)}").Number("cl_area"),
                Predict(10, "--chine", chine).Number(key),
                1e-6
            );
        }

        Assert.Equal(
            (true, false),
            (
                Predict(10, "--chine", chine).GetProperty("in_range").GetBoolean(),
                Predict(20, "--chine", chine).GetProperty("in_range").GetBoolean()
            )
        );
        var score = Succeed("validate --format json", runs, "--chine", chine, "--out", _temp["report"])
            .Json.GetProperty("leaderboard")[0]
            .Model("models", "shuford");
        Assert.Equal("in-sample", score.Text("basis"));
        Near.Equal(fit.Number("rms"), score.Number("rms"), 1e-5);
    }

    [Fact]
    public void AdviseOverARangeAndFarFromTheData()
    {
        var range = Succeed("advise --trim 4..8 --length-beam 2..4 --deadrise 20 --speed 30..40kn --beam 4in --format json").Json;
        var best = range.GetProperty("models")[0];
        Assert.NotEqual("no-evidence", range.Text("verdict"));
        Assert.True(
            best.Number("least") < best.Number("cl_area")
                && best.Number("low") < best.Number("cl_area")
                && best.Number("cl_area") < best.Number("high")
        );

        const string slow = "advise --trim 4 --length-beam 3 --deadrise 5 --cv 2";
        Assert.Matches("not pure planing(.|\n)*no-evidence(.|\n)*differ by(.|\n)*savitsky", Succeed(slow).Output);

        // Stand-in rows, for this test only.
        var own = Succeed(slow, _temp.Write("slow.csv", "trim,cv,lm_b,cl_area\n4,2,2,0.05\n4,2,3,0.056\n5,2,4,0.085"));
        Assert.Matches("Use .*savitsky(.|\n)*slow \\(3 runs, ungraded\\)", own.Output);
        Assert.Contains("does not give deadrise_deg", own.Error);
    }

    [Fact]
    public void SizeReproducesClementsExampleInEitherSystem()
    {
        var imperial = Succeed(
            "size --weight 50000lb --speed 50kn --deadrise 12.5 --aspect-ratio 2 --cl 0.0575",
            "--out",
            _temp["size"]
        ).Output;
        Assert.Matches("3.66°(.|\n)*122.1 ft²(.|\n)*15.6 ft(.|\n)*no evidence for choosing", imperial);
        Assert.True(File.Exists(_temp["size/plots/size-sweep.png"]));
        Assert.Equal(
            122,
            Succeed("size --weight 222.411kN --speed 25.722m/s --deadrise 12.5 --aspect-ratio 2 --cl 0.0575 --format json")
                .Json.Number("area_ft2"),
            0.5
        );
    }

    [Fact]
    public void SizeTakesAnAllowance() =>
        Assert.Equal(
            9.15,
            Succeed("size --weight 50000lb --speed 50kn --deadrise 12.5 --aspect-ratio 2 --allowance 0.0004 --format json").Json.Number("lift_drag_ratio"),
            0.005
        );

    /// <summary>These files are as version 1 of each format wrote them. They are never to be edited.</summary>
    [Fact]
    public void FilesOfFormatVersionOneStillOpen()
    {
        Assert.Contains("no findings in 5 rows, after 3 errata", Succeed("check", Stored("tank")).Output);
        Assert.Equal(
            JsonValueKind.Number,
            Succeed("predict --trim 12 --length-beam 3 --cv 18 --format json --chine", Stored("chine.json"))
                .Json.Model("predictions", "shuford")
                .GetProperty("low")
                .ValueKind
        );

        // Models may come and change, which is drift; but the baseline must be read, and its rows found.
        var drift = Run("drift --format json", Stored("tank"), "--baseline", Stored("baseline"), "--budgets", Stored("budgets.csv")).Json;
        Assert.True(drift.Number("compared") > 1000);
        Assert.Matches("older than .*fits.csv", drift.GetProperty("warnings").ToString());
        Assert.All(drift.GetProperty("changes").EnumerateArray(), change => Assert.StartsWith("model-", change.Text("kind")));
    }

    /// <summary>Version 1.1.0 imported these made-up runs and wrote their baseline. What has come since is new, and no score has moved.</summary>
    [Fact]
    public void AFreeRunningBaselineOfAnEarlierReleaseStillGates()
    {
        JsonElement Drift(string hull) => Run("drift --format json", hull, "--baseline", Stored("free-running/baseline")).Json;
        static IEnumerable<string?> Kinds(JsonElement drift) => drift.GetProperty("changes").EnumerateArray().Select(change => change.Text("kind")).Distinct();

        var drift = Drift(Stored("free-running/hull"));
        Assert.Equal(["model-added", "verification-changed"], Kinds(drift));
        Assert.Empty(drift.GetProperty("accuracy").EnumerateArray());
        Assert.Matches("older than aligned.csv", drift.GetProperty("warnings").ToString());

        _temp.Write("hull/dataset.json", File.ReadAllText(Stored("free-running/hull/dataset.json")));
        _temp.Write("hull/measurements.csv", File.ReadAllText(Stored("free-running/hull/measurements.csv")).Replace(",57,", ",58,"));
        Assert.Contains("data-changed", Kinds(Drift(_temp["hull"])));
    }

    private static string Stored(string name) => Repository.Path($"tests/Planing.Cli.Tests/FormatVersion1/{name}");
}
