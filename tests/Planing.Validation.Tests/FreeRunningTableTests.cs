using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>The rows here are synthetic, but for those of the bundled sets.</summary>
public class FreeRunningTableTests
{
    /// <summary>A cube of water on this beam weighs 1,225.83 N, and √(g·b) is 2.21435 m/s.</summary>
    private static readonly Descriptor Hull = Descriptor.None with
    {
        DeadriseDeg = 20,
        Beam = "0.5m",
        Density = "1000kg/m3",
        Viscosity = "1e-6m2/s",
    };

    private static readonly Descriptor LongHull = Hull with { Loa = "2.5m" };

    /// <summary>64 kg, and so ∇^⅓ = 0.4 m; 1 m ahead of the transom; 8 m/s, or 15.5508 kn on 8.2021 ft; 94.144 N.</summary>
    [Theory]
    [InlineData("c_delta,lcg_b,cv,trim_deg,drag_weight", "0.512,2,3.6128,4,0.15")]
    [InlineData("Weight (kg),LCG (mm),Speed (m/s),Trim,Resistance (N)", "64,1000,8,4,94.1440")]
    [InlineData("Displacement [N],LCG (% L from bow),V/√L,τ,R/Δ", "627.63,60,5.4299,4,0.15")]
    [InlineData("Δ (lb),\"LCG, % LOA fwd of transom\",Fn∇,Trim,R/W", "141.096,40,4.0392,4,0.15")]
    [InlineData("∇ (m3),LCG from bow (m),speed_length_ratio,trim,c_r", "0.064,1.5,5.4299,4,0.0768")]
    [InlineData("Load (kgf),LCG/L from transom,Volume Froude number,trim,cd_beam", "64,0.4,4.0392,4,0.011768")]
    [InlineData("c_delta,lcg_b,cv,trim,R/Δ (%)", "0.512,2,3.6128,4,15")]
    [InlineData("c_delta,lcg_b,cv,trim,R/W\n-,-,-,deg,%", "0.512,2,3.6128,4,15")]
    [InlineData("c_delta,lcg_b,cv,trim,R/W %", "0.512,2,3.6128,4,15%")]
    [InlineData("Mass,LCG,V,Trim,RT\nkg,in,kn,deg,kgf", "64,39.37,15.5508,4,9.6")]
    [InlineData("Displacement (L),lcg_b,cv,trim,Drag (g)", "64,2,3.6128,4,9600")]
    public void EveryFormGivesTheSameRun(string header, string line)
    {
        var dataset = Data($"{header}\n{line}", LongHull);
        Assert.Equal((true, false), Kinds(dataset));
        Assert.Empty(dataset.Table.Warnings);
        AssertTheRun(dataset);

        using var folder = new TempFolder();
        Importer.Import(folder.Write("runs.csv", $"{header}\n{line}"), folder["kept"], new() { Defaults = LongHull }, force: false);
        AssertTheRun(Dataset.Load(folder["kept"]));
    }

    [Fact]
    public void ADescriptorGivesWhatHoldsForEveryRun()
    {
        const string json = """
            {
              "format_version": 1, "weight": "64 kg", "lcg": "1 m", "vcg_b": 0.3, "loa": "2.5 m", "tow": "-5 cm", "thrust_deg": 4,
              "allowance": 0.0004, "experiment": "tank", "zero_lift_deg": -1,
              "download": { "url": "file.csv", "sha256": "00", "licence": "none given", "owner": "a tank" }
            }
            """;
        var loader = new DatasetLoader { Defaults = Hull with { LcgB = 3 } };
        var dataset = loader.Assemble("tank", Text(json), Text("V (m/s),trim,R (N),rise (mm)\n8,4,94.144,-10"), null, Origin.Folder);
        AssertTheRun(dataset);
        var row = dataset.Rows().At(0);
        Assert.Equal([0.3, 5, -0.1, 4, -0.02], [row[Variable.Vcg], row[Variable.Loa], row[Variable.Tow], row[Variable.Thrust], row[Variable.Rise]]);
        Assert.Equal(("tank", "00"), (dataset.Descriptor.Experiment, dataset.Descriptor.Download!.Sha256));
        Assert.Contains("the descriptor gives lcg_b", dataset.Table.Warnings.Single().ForTool);
        Assert.DoesNotContain(dataset.Table.Notes, note => note.ForTool.Contains("all forces"));
    }

    [Fact]
    public void WhatIsAssumedIsTold()
    {
        var dataset = Data("c_delta,lcg_b,cv,trim\n0.5,2,3,4", Hull with { Viscosity = null, Density = null });
        Assert.Equal(1e-6, dataset.Rows().At(0)[Variable.Viscosity]);
        Assert.Contains("fresh water", dataset.Table.Warnings.Single().ForTool);
        Assert.Contains(dataset.Table.Notes, note => note.ForTool.Contains("all forces are taken through the center of gravity"));
    }

    [Theory]
    [InlineData("c_delta,LCG %,cv,trim", "--column \"LCG %=lcg_percent_from_bow\"")]
    [InlineData("c_delta,LCG/L,cv,trim", "--column \"LCG/L=lcg_fraction_from_transom\"")]
    [InlineData("c_delta,LCG,cv,trim", "--column \"LCG=lcg [m]\"")]
    [InlineData("Weight,lcg_b,cv,trim", "--column \"Weight=weight [N]\"")]
    [InlineData("Lift (N),lcg_b,cv,trim", "--column \"Lift (N)=weight [N]\"")]
    [InlineData("c_delta,lcg_percent_from_bow,cv,trim", "--loa")]
    [InlineData("c_delta,LCG aft of midships (m),cv,trim", "--loa")]
    [InlineData("c_delta,lcg_b,cv,Trim (%)", "not given in %")]
    [InlineData("run,lcg_b,cv,trim", "--weight")]
    [InlineData("c_delta,lcg_b,cv,rise_b", "nothing is measured")]
    [InlineData("c_delta,lcg_b,cv,VCG", "it has no unit")]
    public void WhatABalanceLacksIsNamed(string header, string message) => AssertRefused(() => Data($"{header}\n1,2,3,4", Hull), message);

    [Fact]
    public void SingleValuesThatCannotHoldAreRefused()
    {
        const string runs = "cv,trim\n3,4";
        var boat = LongHull with { Weight = "64kg", Lcg = "1m" };
        AssertRefused(() => Data(runs, boat with { Lcg = "3m" }), "aft of the bow");
        AssertRefused(() => Data(runs, boat with { Weight = "64" }), "weight cannot be '64'");
        AssertRefused(() => Data(runs, boat with { Density = null }), "--density");
        AssertRefused(() => Data(runs, boat with { Beam = null }), "--beam");
        AssertRefused(() => Data(runs, boat with { CDelta = 0.5 }), "both given");
        AssertRefused(() => Data(runs, boat with { Lcg = null }), "--lcg");
        AssertRefused(() => Data(runs, boat with { ThrustDeg = 50 }), "45°");
        AssertRefused(() => Data(runs, boat with { ZeroLiftDeg = 2 }), "−30° to 0°");
        AssertRefused(() => Data(runs, boat with { Allowance = 0.4 }), "0.0004");
    }

    [Theory]
    [InlineData("LCG %", "40", "from the bow or from the transom")]
    [InlineData("LCG (m)", "aft", "there is no beam")]
    [InlineData("lcg_b", "2", "there is no weight")]
    [InlineData("LOA (m)", "2.5", null)]
    [InlineData("Displacement (mm)", "3", null)]
    [InlineData("R/Δ", "0.2", null)]
    public void AFixedTrimTableKeepsItsMeaningBesideABoatsColumn(string name, string cell, string? warning)
    {
        var lines = Clean.Trim().Split('\n');
        var dataset = Data(string.Join('\n', lines.Select((line, index) => $"{line},{(index == 0 ? name : cell)}")));
        AssertClean(dataset);
        Assert.Equal((false, true), Kinds(dataset));
        Assert.Equal(Data(Clean).Hash, dataset.Hash);
        Assert.Equal(warning is null ? 0 : 1, dataset.Table.Warnings.Count);
        Assert.All(dataset.Table.Warnings, text => Assert.Contains(warning!, text.ForTool));
    }

    [Theory]
    [InlineData("aft", "line 3, column 5 ('lcg_b'): 'aft' is not a number")]
    [InlineData("\"1,200\"", "may separate decimals or thousands")]
    public void ATableOfBothKindsStandsAtFixedTrimIfItsLcgCannotBeRead(string lcg, string reason)
    {
        const string runs = "trim,cv,lm_b,c_delta,lcg_b\n4,3,2.5,0.6,2\n";
        var dataset = Data($"{runs}5,3,2.1,0.6,{lcg}", Hull);
        Assert.Equal((false, true), Kinds(dataset));
        Assert.Contains(reason, dataset.Table.Warnings.Single().ForTool);
        AssertRefused(() => Data($"{runs}5,3,2.1,0.6,{lcg}\n6,3,{lcg},0.6,2", Hull), "line 4, column 3");
    }

    [Fact]
    public void ALineMayEndBeforeAColumnThatAFixedTrimTestDoesNotRead() =>
        AssertClean(Data(Clean.Replace("cl_area", "cl_area,LOA (m)").Replace("0.1195", "0.1195,2.5")));

    [Theory]
    [InlineData("fridsma-1969", 16, false)]
    [InlineData("fridsma-1971", 27, false)]
    [InlineData("fridsma-figure-11", 7, true)]
    [InlineData("begovic-monohedral", 3, false)]
    [InlineData("shoemaker-29", 2, false)]
    public void TheBundledSetsRunFree(string id, int rows, bool isFixedTrimToo)
    {
        var dataset = Dataset.Load(id);
        Assert.Equal((true, isFixedTrimToo), Kinds(dataset));
        Assert.Equal(rows, dataset.Fingerprints().Distinct().Count());
        Assert.Empty(dataset.Table.Warnings);
        Assert.Empty(Audit.Findings(dataset));
    }

    /// <summary>Row A runs at 4·√3.75 = 7.746 kn on a 9 in beam. In figure 11, CL = 2·0.608/(2²·3.95).</summary>
    [Fact]
    public void FridsmasRowsAreConverted()
    {
        var row = Dataset.Load("fridsma-1969").Rows().At(0);
        Near.Equal(2.6614, row[Variable.Cv], 1e-4);
        Near.Equal(2.05, row[Variable.Lcg], 1e-12);
        Near.Equal(0.076962, Dataset.Load("fridsma-figure-11").Rows().At(0)[Variable.Lift], 1e-5);
        Near.Equal(0.19, Dataset.Load("shoemaker-29").Rows().At(0).DragWeight, 1e-12);
    }

    [Theory]
    [InlineData("c_delta,lcg_b,cv,trim\n0.5,5.2,3,4", "impossible", "aft of the bow")]
    [InlineData("c_delta,lcg_percent_from_bow,cv,trim\n0.5,160,3,4", "impossible", "ahead of the transom")]
    [InlineData("c_delta,lcg_b,cv,trim\n-0.5,2,3,4", "impossible", "the weight must be above zero")]
    [InlineData("c_delta,lcg_b,cv,drag_weight\n0.5,2,3,15", "impossible", "less than the weight")]
    [InlineData("c_delta,weight (kg),lcg_b,cv,trim\n0.612,64.00,2,3,4", "redundancy", "gives c_delta 0.512")]
    [InlineData("c_delta,mass (kg),lcg_b,cv,trim\n0.612,64.00,2,3,4", "redundancy", "gives c_delta 0.512")]
    [InlineData("c_delta,lcg_b,lcg_percent_from_bow,cv,trim\n0.5,2.00,40.0,3,4", "redundancy", "gives lcg_b 3.00")]
    [InlineData("c_delta,lcg_b,cv,fn_volume,trim\n0.512,2,3.61,4.64,4", "redundancy", "gives cv 4.15")]
    [InlineData("W (N),lcg_b,cv,R (N),R/W\n600.0,2,3,90.0,0.180", "redundancy", "gives R (N) 108.0")]
    [InlineData("c_delta,lcg_b,cv,trim,R/W\n0.5,2,3,4.1,0.15\n0.5,2,3,4.1,0.15", "duplicate", "repeats row 1")]
    public void FaultsAreFoundAndSettledByTheirErrata(string table, string kind, string evidence)
    {
        var checking = new DatasetLoader { Defaults = LongHull, RequireComplete = false };
        var finding = Assert.Single(Audit.Findings(checking.Assemble("runs", null, Text(table), null, Origin.File)));
        Assert.Equal(kind, finding.Kind.Id());
        Assert.Contains(evidence, finding.Evidence);

        using var errata = new MemoryStream();
        Errata.Write(errata, finding.Errata);
        Assert.Empty(Audit.Findings(Data(table, LongHull, errata: System.Text.Encoding.UTF8.GetString(errata.ToArray()))));
    }

    [Theory]
    [InlineData("0.5,40,3,4,1.5", "the resistance must be less than the weight")]
    [InlineData("0.5,0.4,3,4,0.15", "a fraction among percentages")]
    public void ACellThatCannotBeMeantIsWithheld(string line, string reason)
    {
        var dataset = Data($"c_delta,LCG % from transom,cv,trim,R/W\n0.5,40,4,4,0.15\n{line}", LongHull);
        Assert.Contains(reason, dataset.Table.Warnings.Single().ForTool);
        Assert.True(dataset.Measurements.Last() is { DragWeight: null } or { Lcg: null });
    }

    [Fact]
    public void TheNoteCallsAWeightAWeight() =>
        Assert.Contains(Data("Load (kg),lcg_b,cv,trim\n64,2,3,4", Hull).Table.Notes, note => note.ForTool.Contains("'Load (kg)' as weight [kg]"));

    [Fact]
    public void AShareOfTheLengthIsCheckedWithoutTheLength()
    {
        var dataset = new DatasetLoader { RequireComplete = false }.Assemble("runs", null, Text("c_delta,LCG % from bow,trim\n0.5,160,4"), null, Origin.File);
        Assert.Contains("between 0 and 100 %", Audit.Findings(dataset).Single().Evidence);
    }

    /// <summary>The hash is that which the first release gives this table, whose LCG it ignored.</summary>
    [Fact]
    public void ATableOfBothKindsKeepsItsHash()
    {
        var dataset = Data("trim,cv,lm_b,c_delta,lcg_b\n4,3,2.5,0.6,2", Hull);
        Assert.Equal(((true, true), "4178abe18cf08263"), (Kinds(dataset), dataset.Hash));
    }

    [Fact]
    public void RowsInMemoryRunFreeToo()
    {
        Measurement run = new() { Load = 0.512, Lcg = 2, SpeedCoefficient = 3.6128, Trim = Angle.FromDegrees(4), DragWeight = 0.15, Vcg = 0.3, Rise = -0.02 };
        var dataset = Dataset.FromMeasurements("boat", [run], new() { Deadrise = Angle.FromDegrees(20), Beam = "0.5 m", ThrustAngle = "horizontal" });
        Assert.Equal(run with { Deadrise = Angle.FromDegrees(20) }, dataset.Measurements.Single());
        Assert.True(new Coverage(dataset.Table, dataset.Descriptor) is { IsFreeRunning: true, KnowsForceLines: true });
    }

    [Fact]
    public void LiftWithoutBuoyancyNeedsNoSpeed()
    {
        var descriptor = Hull with { BuoyancyRemoved = true };
        Assert.Equal((false, true), Kinds(Data("trim,lm_b,cl_beam\n4,2,0.072", descriptor)));
        Assert.Contains("buoyancy was removed", Data("trim,cv,lm_b,cl_beam\n4,3,2,0.072", descriptor).Table.Warnings.Single().ForTool);
    }

    [Theory]
    [InlineData("c_delta,lcg_b,cv,trim,R/W\n0.5,2,0,0,0\n0.5,2,0.6,-0.3,0.02\n0.5,2,3,4,0.15\n0.5,1.8,3,4,0.15")]
    [InlineData("c_delta,lcg_b,cv,trim,lm_b,c_r\n0.9,1.2,2,9,2.5,0.24\n0.9,1.2,2.5,9,2.7,0.25")]
    [InlineData("W (N),c_delta,lcg_b,V (m/s),fn_volume,R (N),R/W\n628,0.51,2,8.0,4.04,94,0.150")]
    public void SoundRunsRaiseNoAlarm(string table) => Assert.Empty(Audit.Findings(Data(table, LongHull)));

    private static (bool FreeRunning, bool FixedTrim) Kinds(Dataset dataset)
    {
        var coverage = new Coverage(dataset.Table, dataset.Descriptor);
        return (coverage.IsFreeRunning, coverage.IsFixedTrim);
    }

    private static void AssertTheRun(Dataset dataset)
    {
        var row = dataset.Rows().At(0);
        double[] read = [row.Load, row[Variable.Lcg], row[Variable.Cv], row[Variable.Trim], row.DragWeight];
        Assert.All(read.Zip([0.512, 2, 3.6128, 4, 0.15]), pair => Near.Equal(pair.Second, pair.First, 1e-4));
    }
}
