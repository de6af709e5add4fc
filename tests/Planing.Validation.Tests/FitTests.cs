using Planing.Validation.Datasets;
using Planing.Validation.Fitting;
using Planing.Validation.Reading;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>Apart from Shuford's tables, the rows here are synthetic, so that the true C is known.</summary>
public class FitTests
{
    private static readonly double[] Lengths = [2, 3.5, 5, 6.5];
    private static readonly Descriptor ShufordsTank = Dataset.Load("shuford-1a").Descriptor with { Cv = 18 };

    [Theory]
    [InlineData("shuford-1a", 1.32)]
    [InlineData("shuford-2", 1.34)]
    [InlineData("shuford-1e", 1.23)]
    [InlineData("shuford-1f", 1.12)]
    public void ShufordsTablesGiveTheirKnownValues(string id, double crossflow) =>
        Assert.Equal(crossflow, Fit(Dataset.Load(id)).Crossflow, 0.01);

    [Fact]
    public void ExactRunsGiveTheirCoefficientBack()
    {
        var fit = Fit(Runs([10, 16, 22], (_, _) => 1.6, ShufordsTank with { DeadriseDeg = 20 }));
        Assert.Equal(1.6, fit.Crossflow, 1e-12);
        Assert.Equal(0, fit.HeldOutRms!.Value, 1e-12);
        Assert.Equal([false, false, false, true], fit.Known.Select(known => known.WithinInterval));
        Assert.Empty(fit.Warnings);
    }

    /// <summary>The figures in the manual come from this snapshot.</summary>
    [Fact]
    [Trait("Kind", "Snapshot")]
    public Task IntervalCoversTheTrueValue()
    {
        const int trials = 1000;
        double[][] designs =
        [
            [12, 18],
            [8, 12, 18],
            [8, 12, 15, 18, 24, 30],
        ];
        List<string> lines = [];
        foreach (var (trims, stated) in designs.SelectMany(trims => new[] { (trims, true), (trims, false) }))
        {
            var random = new Random(trims.Length);
            var intervals = Enumerable
                .Range(0, trials)
                .Select(_ => new CrossflowFitter(Screen.Run(Simulate(trims, stated, random))).Interval().Interval!.Value)
                .ToList();
            var coverage = intervals.Average(interval => interval.Low <= 1.2 && interval.High >= 1.2 ? 1.0 : 0);
            Assert.InRange(coverage, 0.92, 0.98);
            lines.Add(
                $"{trims.Length} trims, accuracies {(stated ? "stated" : "withheld")}: covers {coverage.Percent()}, median half-width {intervals.Select(interval => (interval.High - interval.Low) / 2).Order().ElementAt(trials / 2).Fixed(3)}"
            );
        }

        return Verify(string.Join('\n', lines));
    }

    [Fact]
    public void OneRowIsEnough()
    {
        Dataset Row(Descriptor descriptor) =>
            Data(descriptor, (Field.Trim, [18], 0), (Field.LengthBeam, [4], 0), (Field.ClArea, [ShufordLift(At(18, 4), 1.2)], 9));

        var (bare, stated) = (
            Fit(Row(Flat with { Cv = 18 })),
            Fit(
                Row(
                    Flat with
                    {
                        Cv = 18,
                        Accuracy = new Dictionary<string, string> { ["lift"] = "3%" },
                    }
                )
            )
        );
        Assert.Equal(1.2, bare.Crossflow, 1e-12);
        Assert.Equal((null, null), (bare.Interval, bare.HeldOutRms));
        Assert.Contains(bare.Warnings, warning => warning.ForTool.Contains("no interval"));

        // dC = dCL/(∂CL/∂C)
        Near.Equal(
            1.96 * 0.03 / Math.Sqrt(3) * ShufordLift(At(18, 4), 1.2) / (ShufordLift(At(18, 4), 2) - ShufordLift(At(18, 4), 1)),
            stated.Interval!.Value.High - 1.2,
            1e-3
        );
    }

    [Fact]
    public void EachWayOfGoingWrongIsWarnedOf()
    {
        static string Warnings(double[] trims, Func<double, double, double> crossflow) =>
            string.Join('\n', Fit(Runs(trims, crossflow)).Warnings);

        Assert.Contains("not constant over trim", Warnings([10, 16, 22], (trim, _) => 0.8 + trim / 30));
        Assert.Contains("not constant over length", Warnings([10, 16, 22], (_, length) => 1 + length / 15));
        Assert.Contains("too small a share", Warnings([2, 3], (_, _) => 1.3));
        Assert.Contains("negative", Warnings([10, 16], (_, _) => -0.2));
        Assert.Contains("implausible", Warnings([10, 16], (_, _) => 3));
    }

    [Fact]
    public void TrimIsNotBlamedForDeadriseOrLength()
    {
        var twoSections = new CrossflowFitter([
            .. Screen.Run(Runs([12, 18], (_, _) => 1.2, ShufordsTank with { DeadriseDeg = 10 })),
            .. Screen.Run(Runs([12, 18], (_, _) => 1.6, ShufordsTank with { DeadriseDeg = 30 })),
        ]).Fit();
        Assert.Equal((true, false), (twoSections.ConstantOverTrim, twoSections.ConstantOverDeadrise));

        // Each run has its own trim, and C grows with length alone.
        var runs = Enumerable.Range(0, 9).Select(run => (Trim: 8.0 + run, Length: 1.0 + run * 4 % 7));
        var freeRunning = Fit(
            Table(
                Flat with
                {
                    Cv = 40,
                },
                [.. runs.Select(run => (run.Trim, run.Length, ShufordLift(At(run.Trim, run.Length), 1 + 0.2 * Math.Log(run.Length))))]
            )
        );
        Assert.Equal((true, false), (freeRunning.ConstantOverTrim, freeRunning.ConstantOverLength));
    }

    [Fact]
    public void OneTrimIsOneSeriesWhereverItFalls() => Assert.Null(Fit(Runs([12.23, 12.27], (_, _) => 1.3)).Interval);

    [Fact]
    public void AccuraciesThatAreStatedInPartDoNotHideScatter()
    {
        static Descriptor Stating(string key, string limit) =>
            Flat with
            {
                Cv = 40,
                Accuracy = new Dictionary<string, string> { [key] = limit },
            };

        Assert.False(Fit(Runs([18], (_, length) => length < 4 ? 1.0 : 1.4, Stating("trim", "0.05"))).DiffersFromSharp);
        Assert.Contains(Fit(Runs([18], (_, _) => 1.3, Stating("lift", "1%"))).Warnings, warning => warning.ForTool.Contains("No accuracy of trim"));
    }

    [Theory]
    [InlineData("length", "1%", true)]
    [InlineData("lift", "1%", false)]
    [InlineData("cl_area", "0.002", false)]
    public void LiftIsNotTakenForExactInSilence(string key, string limit, bool warns)
    {
        var stated = Flat with { Cv = 40, Accuracy = new Dictionary<string, string> { ["trim"] = "0.15", [key] = limit } };
        var warnings = ChineFit.Run([Runs([12, 18], (_, _) => 1.3, stated)]).Warnings;
        Assert.Equal(warns, warnings.Any(warning => warning.IsAboutInput && warning.Text.Contains("treats lift as exact")));
    }

    [Fact]
    public void FittedRunsAreKnownAgainInAnotherFile()
    {
        var family = new ChineFamily([ChineFile.Of(Fit(Data(Clean)), null)]);
        Assert.True(family.WasFittedTo(Data("λ;CLS;τ\n9;0,08;12\n4,06;0,1150;12", Flat with { Cv = 18, Beam = "4in" }, id: "renamed")));
        Assert.False(family.WasFittedTo(Dataset.Load("shuford-2")));
    }

    [Fact]
    public void TheSuggestedRunNarrowsTheIntervalAsPromised()
    {
        var before = Runs([6, 8], (_, _) => 1.3, ShufordsTank);
        var next = Fit(before).Next!;
        var added = Data(
            ShufordsTank,
            (Field.Trim, [next.TrimDeg], 0),
            (Field.LengthBeam, [next.LengthBeam], 0),
            (Field.ClArea, [ShufordLift(At(next.TrimDeg, next.LengthBeam), 1.3)], 9)
        );
        var after = new CrossflowFitter([.. Screen.Run(before), .. Screen.Run(added)]).Fit();
        Assert.True(next.TrimDeg > 8 && next.WidthRatio < 1);
        Near.Equal(next.WidthRatio!.Value, (after.Interval!.Value.High - 1.3) / (Fit(before).Interval!.Value.High - 1.3), 1e-6);
    }

    [Fact]
    public void AnOutlierIsNamedAndDroppedOnlyOnRequest()
    {
        var dataset = Runs([10, 16, 22], (trim, length) => (trim, length) == (16, 5) ? 1.7 : 1.3);
        Assert.Equal((12, 7), (Fit(dataset).Rows.Count, Fit(dataset).InfluentialRows.Single().Point.Row));
        Assert.Equal(1.3, Fit(dataset).InfluentialRows.Single().CrossflowWithout, 1e-12);
        Assert.Equal(1.3, Fit(dataset, "synthetic:7").Crossflow, 1e-12);
        AssertRefused(() => Fit(dataset, "13"), "names no row");
        AssertRefused(() => Fit(dataset, "1-12"), "No row can be used", "excluded on request");
    }

    [Fact]
    public void FitsOfAFamilyAreInterpolatedInDeadrise()
    {
        static ChineFile Saved(double deadrise, double crossflow, string family = "flare") =>
            ChineFile.Read(
                Text(
                    JsonFile.Write(
                        ChineFile.Of(Fit(Runs([12, 18], (_, _) => crossflow, ShufordsTank with { DeadriseDeg = deadrise })), family)
                    )
                )
            );

        var family = new ChineFamily([Saved(30, 1.8), Saved(10, 1.4)]);
        Assert.Equal(1.5, family.At(15).Crossflow, 1e-6);
        Assert.InRange(family.At(15).Interval!.Value.Low, 1.4, 1.5);
        Assert.Equal(1.8, family.At(40).Crossflow, 1e-6);
        Assert.Empty(family.Untested(At(15, 4, 15)));
        Assert.Equal(3, family.Untested(At(25, 1, 40)).Count());
        AssertRefused(() => new ChineFamily([Saved(30, 1.8), Saved(10, 1.4, "strips")]), "different families");
        AssertRefused(() => new ChineFamily([Saved(30, 1.8), Saved(30, 1.4)]), "30° dead rise");
    }

    private static CrossflowFit Fit(Dataset dataset, params string[] exclusions) => FitSelection.Of(Screen.Run(dataset), exclusions).Fit();

    private static Dataset Runs(double[] trims, Func<double, double, double> crossflow, Descriptor? descriptor = null) =>
        Table(
            descriptor ?? Flat with { Cv = 40 },
            [
                .. from trim in trims
                from length in Lengths
                select (trim, length, ShufordLift(At(trim, length, descriptor?.DeadriseDeg ?? 0), crossflow(trim, length))),
            ]
        );

    /// <summary>Errors are uniform within Shuford's limits: one of trim for each series, and of lift, length and speed for each run.</summary>
    private static Dataset Simulate(double[] trims, bool stated, Random random)
    {
        double Error(double limit) => limit * (2 * random.NextDouble() - 1);
        static double Pounds(double speed, double length) => 1.942 / 2 * speed * speed * length / 9;

        return Table(
            stated ? ShufordsTank : ShufordsTank with { Accuracy = null },
            [
                .. from trim in trims
                let actual = trim + Error(0.15)
                from length in Lengths
                let read = length + Error(0.03)
                select (trim, read, (ShufordLift(At(actual, length), 1.2) * Pounds(59, length) + Error(5)) / Pounds(59 + Error(0.2), read)),
            ]
        );
    }

    private static Dataset Table(Descriptor descriptor, List<(double Trim, double Length, double Lift)> rows) =>
        Data(
            descriptor,
            (Field.Trim, [.. rows.Select(row => row.Trim)], 0),
            (Field.LengthBeam, [.. rows.Select(row => row.Length)], 9),
            (Field.ClArea, [.. rows.Select(row => row.Lift)], 9)
        );
}
