using System.Globalization;
using System.Text.RegularExpressions;
using Planing.Validation;

namespace Planing.Cli.Tests;

/// <summary>The seven runs of Tanks/clean.csv under other headers. Their static trims and tab settings are made up.</summary>
public sealed partial class TankColumnTests : IDisposable
{
    private const string Hull = "--beam 9in --deadrise 20 --loa 45in --vcg 2.646in --thrust-angle horizontal --density 1000kg/m3 --viscosity 1e-6m2/s";
    private const double Loa = 1.143;
    private const double Gravity = 9.80665;

    private static readonly double[] StaticTrims = [1, 1.5, 1.4, 2.4, 2.1, 1.2, 1.2];

    /// <summary>Speed in m/s, mass in kg, LCG in mm, trim in degrees and resistance in N.</summary>
    private static readonly double[][] Runs =
    [
        .. File.ReadLines(Stored("clean.csv").Path).Skip(1).Select(line => Array.ConvertAll(line.Split(',')[1..], cell => Si.Number(cell))),
    ];

    private static readonly string[] Usual = ["Speed (m/s):v", "Mass (kg):m", "LCG (mm from transom):x", "Trim (deg):t", "Resistance (N):r"];

    /// <summary>What a column holds, by a short name whose first letter is that of the usual column that it replaces.</summary>
    private static readonly Dictionary<string, Func<double[], int, double>> Contents = new()
    {
        ["v"] = (run, _) => run[0],
        ["v froude"] = (run, _) => run[0] / Math.Sqrt(Gravity * Loa),
        ["m"] = (run, _) => run[1],
        ["m half"] = (run, _) => run[1] / 2,
        ["m g"] = (run, _) => run[1] * 1000,
        ["m slender"] = (run, _) => Loa / Math.Cbrt(run[1] / 1000),
        ["x"] = (run, _) => run[2],
        ["x fwd"] = (run, _) => run[2] - 500 * Loa,
        ["x aft"] = (run, _) => 500 * Loa - run[2],
        ["x % aft"] = (run, _) => 50 - run[2] / 10 / Loa,
        ["x share fwd"] = (run, _) => run[2] / 1000 / Loa - 0.5,
        ["t"] = (run, _) => run[3],
        ["t down"] = (run, _) => -run[3],
        ["t down rad"] = (run, _) => -run[3] * Math.PI / 180,
        ["t change"] = (run, index) => run[3] - StaticTrims[index],
        ["t change down"] = (run, index) => StaticTrims[index] - run[3],
        ["t less 1.5"] = (run, _) => run[3] - 1.5,
        ["r"] = (run, _) => run[4],
        ["r half"] = (run, _) => run[4] / 2,
        ["r half forward"] = (run, _) => -run[4] / 2,
        ["r forward"] = (run, _) => -run[4],
        ["r g"] = (run, _) => run[4] / Gravity * 1000,
        ["+static"] = (_, index) => StaticTrims[index],
        ["+static down"] = (_, index) => -StaticTrims[index],
        ["+zero"] = (_, _) => 0,
        ["+tab"] = (_, index) => index % 2 * 3,
        ["+other"] = (_, index) => 1.1 + index * index,
    };

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("bow-down.csv")]
    [InlineData("bow-up.csv")]
    [InlineData("lcg-aft-of-midship.csv")]
    [InlineData("lcg-midship-signed.csv")]
    [InlineData("trim-change.csv")]
    [InlineData("static-beside-running.csv")]
    [InlineData("drag-parts.csv")]
    [InlineData("drag-grams.csv")]
    [InlineData("litres.csv")]
    [InlineData("froude-length.csv")]
    [InlineData("slenderness.csv")]
    [InlineData("Trim (deg, bow down positive):t down")]
    [InlineData("Trim [deg] (+ve bow down):t down")]
    [InlineData("Trim, bow-down + (°):t down")]
    [InlineData("trim_bow_down_deg:t down")]
    [InlineData("Trim (rad, nose down +):t down rad")]
    [InlineData("Trim (deg; negative = bow up):t down")]
    [InlineData("Trim (deg, + bow down / - bow up):t down")]
    [InlineData("Trim by the head (deg):t down")]
    [InlineData("Trim (deg, stern up positive):t down")]
    [InlineData("Trim (deg, bow down negative):t")]
    [InlineData("Running trim (deg, +ve by stern):t")]
    [InlineData("Trim (deg, relative to baseline):t|Static trim (deg):+static")]
    [InlineData("Total trim (deg):t|Trim at rest (deg):+static")]
    [InlineData("trim_deg:t|static_trim_deg:+static")]
    [InlineData("Static trim (deg):+zero")]
    [InlineData("ΔTrim (deg):t change|Trim at rest (deg):+static")]
    [InlineData("Δτ [°]:t change|τ0 [°]:+static")]
    [InlineData("Change in trim (deg):t change|Initial trim (deg):+static")]
    [InlineData("dTrim_deg:t change|StaticTrim_deg:+static")]
    [InlineData("Trim from static (deg):t change|Still-water trim (deg):+static")]
    [InlineData("Running trim (deg, rel. to rest):t change|Trim (deg, static):+static")]
    [InlineData("Trim change (deg, + bow down):t change down|Static trim (deg, + bow down):+static down")]
    [InlineData("Trim change (deg):t less 1.5", "--static-trim 1.5")]
    [InlineData("Trim (deg, zero at rest):t change|Trim at zero speed (deg):+static")]
    [InlineData("Trim w.r.t. static waterline (deg):t change|Floating trim (deg):+static")]
    [InlineData("LCG from midship (mm, positive towards bow):x fwd")]
    [InlineData("LCG (mm from L/2, +ve to stern):x aft")]
    [InlineData("LCG (mm from AP, fwd positive):x|LCB (m):+other")]
    [InlineData("Drag (N, full model):r")]
    [InlineData("LCG fwd of amidships (mm):x fwd")]
    [InlineData("LCG [mm] (from midships, aft positive):x aft")]
    [InlineData("LCG (mm from midship, negative aft):x fwd")]
    [InlineData("LCG (mm, +fwd/-aft of midship):x fwd")]
    [InlineData("xCG abaft mid-length (mm):x aft")]
    [InlineData("LCG (% L aft of midship):x % aft")]
    [InlineData("LCG/L forward of midships:x share fwd")]
    [InlineData("Fr_L [-]:v froude")]
    [InlineData("Fn (L):v froude")]
    [InlineData("Froude number (length):v froude")]
    [InlineData("V/√(gL):v froude")]
    [InlineData("Displacement (l):m")]
    [InlineData("∇ [L]:m")]
    [InlineData("Δ (litres):m")]
    [InlineData("Volume, L:m")]
    [InlineData("Mass (g):m g")]
    [InlineData("Slenderness ratio:m slender")]
    [InlineData("L/∇^⅓:m slender")]
    [InlineData("drag_g:r g")]
    [InlineData("Resistance (grams):r g")]
    [InlineData("Total Drag [N]:r|Friction drag [N]:+other")]
    [InlineData("Drag (N, total):r")]
    [InlineData("Drag (total) [N]:r")]
    [InlineData("R_total (N):r")]
    [InlineData("RTm (N):r|RTs (kN):+other")]
    [InlineData("Trim with tabs (deg):+other|Interceptor span (mm):+other")]
    [InlineData("Tow force (N):r")]
    [InlineData("Trim tab (deg):+zero|Tab chord (mm):+other")]
    [InlineData("Fx (N):r half forward", "--column \"Fx=-2*drag\"")]
    [InlineData("Drag (N):r half", "--column \"Drag=drag [N] * 2\"")]
    [InlineData("Drag:r half", "--column \"Drag=drag/0.5 [N]\"")]
    [InlineData("Drag (N):r half|Mass (kg):m half", "--column \"Drag=2*drag\" --column \"Mass=2x weight\"")]
    // A plainer column comes first, whatever the other holds.
    [InlineData("Total drag (N):+other|FnL:+other|Slenderness:+other|Trim change (deg):+other|LCG aft of midship (m):+other|Fr:+other")]
    public void ItIsReadAsTheCleanRuns(string columns, string options = "")
    {
        var export = Of(columns).With(options);
        var outcome = export.With("--strict").Run();
        Assert.True(outcome.Exit == 0, outcome.Error);
        AssertTheRuns(export);
    }

    /// <summary>The remedy is taken from the message, by how it ends.</summary>
    [Theory]
    [InlineData("half-drag-header.csv", 1, "half the model", "=2*drag")]
    [InlineData("lcg-midship-unsigned.csv", 2, "which way is positive", "=lcg_aft_of_midship")]
    [InlineData("static-beside-trim.csv", 1, "may or may not include the static trim", "=trim_change_deg")]
    [InlineData("static-beside-dynamic.csv", 1, "may or may not include the static trim", "=trim_change_deg")]
    [InlineData("pitch.csv", 1, "no trim is scored", "trim_deg")]
    [InlineData("froude-bare.csv", 2, "on length, volume or beam", "=fn_length")]
    [InlineData("tabs-down.csv", 1, "lines 3, 5, 7, so those runs are not of the bare hull", "=ignore")]
    [InlineData("Half-model drag (N):r half", 1, "half the model", "drag")]
    [InlineData("Drag_half [N]:r half", 1, "half the model", "drag")]
    [InlineData("Resistance (half hull) [N]:r half", 1, "half the model", "drag")]
    [InlineData("Total drag, one side (N):r half", 1, "half the model", "drag")]
    [InlineData("Mass (kg, 1/2 model):m half", 1, "half the model", "weight")]
    [InlineData("Drag (N, half model):r half forward", 1, "is negative", "drag [N]")]
    [InlineData("Trim at rest (deg):+static", 1, "may or may not", "=trim_deg")]
    [InlineData("Trim (deg, + bow down):t change down|Static trim (deg, + bow down):+static down", 1, "may or may not", "trim_change_deg")]
    [InlineData("Trim change (deg, + bow down):t change down|Static trim (deg):+static down", 1, "is read as bow up", "=-static_trim_deg")]
    [InlineData("Δτ:t change|τ₀:+static", 1, "may be the trim at rest", "=static_trim_deg")]
    [InlineData("Static pitch (deg):+static", 1, "may or may not", "=trim_deg")]
    [InlineData("Dynamic trim (deg):t", 1, "is read as the whole trim", "=trim_deg")]
    [InlineData("Trim (deg):t less 1.5", 1, "the static trim is added", "=trim_change_deg", "--static-trim 1.5")]
    [InlineData("Running trim (deg):t less 1.5", 1, "the static trim is not used", "=trim_change_deg", "--static-trim 1.5")]
    [InlineData("Trim (deg, + bow down):t", 1, "is negative", "trim_deg [deg]")]
    [InlineData("θ (deg):t", 1, "no trim is scored", "trim_deg")]
    [InlineData("Pitch angle:t down", 1, "no trim is scored", "trim_deg")]
    [InlineData("Pitch change (deg):t change|Static trim (deg):+static", 1, "no trim is scored", "trim_change_deg")]
    [InlineData("Pitch (deg):t change|Static trim (deg):+static", 1, "where it does not", "trim_change_deg")]
    [InlineData("Fx [N]:r forward|Fz [N]:+other", 1, "no resistance is scored", "drag")]
    [InlineData("Force X mean (N):r", 1, "no resistance is scored", "drag")]
    [InlineData("Total drag:r", 1, "it has no unit", "drag [N]")]
    [InlineData("Froude number:v froude", 2, "on length, volume or beam", "=fn_length")]
    [InlineData("Fn [-]:v froude", 2, "on length, volume or beam", "=fn_length")]
    [InlineData("Fn_Lwl:v froude", 1, "a length other than the overall length", "=fn_length")]
    [InlineData("Vm (m/s):v|Vs (kn):+other", 2, "there is no speed", "=speed")]
    [InlineData("LCG (% L from midships):x % aft", 2, "which way is positive", "aft_of_midship")]
    [InlineData("LCG (% Lpp aft of midship):x % aft", 1, "a length other than the overall length", "aft_of_midship")]
    [InlineData("LCG rel. to amidships (mm):x fwd", 2, "which way is positive", "forward_of_midship")]
    [InlineData("Interceptor height (mm):+tab", 1, "not of the bare hull", "=ignore")]
    [InlineData("Port flap [%]:+zero|Stbd flap [%]:+tab", 1, "not of the bare hull", "=ignore")]
    [InlineData("Port trim tab δ (°):+tab", 1, "not of the bare hull", "=ignore")]
    [InlineData("tab_angle:+tab", 1, "not of the bare hull", "=ignore")]
    public void ItIsQuestionedAndTheRemedyGivesTheCleanRuns(string columns, int exit, string cause, string remedy, string options = "")
    {
        var export = Of(columns).With(options);
        var outcome = export.With("--strict").Run();
        Assert.True(outcome.Exit == exit && outcome.Error.Contains(cause), outcome.Error);

        var told = outcome.Error.Split('\n').First(line => line.Contains(cause));
        var followed = export.With(Assert.Single(Mappings(told), mapping => mapping.EndsWith($"{remedy}\"", StringComparison.Ordinal)));
        outcome = followed.With("--strict").Run();
        Assert.True(outcome.Exit == 0, outcome.Error);
        AssertTheRuns(followed);
    }

    [Theory]
    [InlineData("lcg-centroid.csv", 2, "the centroid of the bottom, which is not known")]
    [InlineData("trim-from-static.csv", 2, "there is no static trim")]
    [InlineData("LCG from station 5 (mm):x", 2, "a place that is not known")]
    [InlineData("LCB (mm):x", 2, "there is no center of gravity")]
    [InlineData("Sinkage (mm):x", 2, "there is no center of gravity")]
    [InlineData("Re:v", 2, "there is no speed")]
    [InlineData("Ship speed (kn):v", 2, "there is no speed")]
    [InlineData("Ap/∇^(2/3):m", 2, "there is no weight")]
    [InlineData("Pressure drag (N):r half|Viscous drag (N):+other", 1, "'Pressure drag (N)', 'Viscous drag (N)' are not read")]
    [InlineData("Fx half (N):r half", 1, "'Fx half (N)' is not read")]
    [InlineData("CT:r", 1, "'CT' is not read")]
    [InlineData("Yaw (deg):t", 1, "'Yaw (deg)' is not read")]
    [InlineData("LCG (% Lp aft of centroid):x % aft", 1, "one value of lcg is taken for all runs", "--lcg 0.45m")]
    public void NoMappingIsOfferedThatDoesNotFit(string columns, int exit, string cause, string options = "")
    {
        var export = Of(columns).With($"{options} --strict");
        var outcome = export.Run();
        Assert.True(outcome.Exit == exit && outcome.Error.Contains(cause), outcome.Error);
        Assert.DoesNotContain("wetted length", outcome.Error);
        Assert.All(Mappings(outcome.Error), mapping => Assert.EndsWith("=ignore\"", mapping));
        if (exit == 1)
        {
            Assert.Equal(0, export.With(string.Join(' ', Mappings(outcome.Error))).Run().Exit);
        }
    }

    [Fact]
    public void UnitsMayStandInALineOfTheirOwnOrInTheCells()
    {
        var half = new Export(_temp.Write("half.csv", "V,Mass,LCG,Pitch,Drag\nm/s,g,m,deg,\n4,7263,0.47,-4,573.8 g"), $"{Hull} --column Drag=2*drag");
        Assert.Contains("--column \"Pitch=-trim_deg\"", half.Run().Error);
        Near.Equal(0.158, half.Rows().Single().DragWeight, 1e-3);
    }

    [Theory]
    [InlineData("V (m/s),Mass (kg),LCG (m),Trim (deg),Drag (N)\n,,,bow down,half model\n4,7.263,0.47,-4,5.627")]
    [InlineData(",,,Tabs,\nV (m/s),Mass (kg),LCG (m),Trim (deg),Drag (N)\n4,7.263,0.47,4,11.254")]
    public void AnotherLineOfTheHeaderIsReadWithIt(string table)
    {
        var row = new Export(_temp.Write("lines.csv", table), Hull).Rows().Single();
        Assert.Equal(4, row.Trim!.Value.Degrees);
        Near.Equal(0.158, row.DragWeight, 1e-3);
    }

    [Fact]
    public void ATabInWordsOrWithUnitsDoesNotStopTheReading()
    {
        string Told(string cells) => Tool.Succeed($"datasets {Hull}", _temp.Write("tab.csv", $"cv,c_delta,lcg_b,trim,Tab\n3,0.6,2,4\n4,0.6,2,3,{cells}")).Error;

        Assert.Contains("is not zero on line 3", Told("2 mm"));
        Assert.Contains("all runs are taken to be of the bare hull: line 3", Told("down"));
        Assert.DoesNotContain("warning", Told("0°"));
    }

    [Fact]
    public void ImportKeepsTheStaticTrimAndTheTabs()
    {
        var export = Of("Trim change (deg):t less 1.5|Tab (deg):+tab").With("--static-trim 1.5");
        Assert.Equal(0, export.With($"--out \"{_temp["kept"]}\"").Run("import").Exit);
        Assert.Contains("\"static_trim_deg\": 1.5", File.ReadAllText(_temp["kept/dataset.json"]));
        Assert.Contains("is not zero on lines 3, 5, 7", Dataset.Load(_temp["kept"]).Warnings.Single().Text);
    }

    [Fact]
    public void AFactorInADescriptorAppliesOnceAfterAnImport()
    {
        Directory.CreateDirectory(_temp["kept"]);
        _temp.Write("kept/dataset.json", """{ "format_version": 1, "columns": { "drag": "2*drag" } }""");
        Assert.Equal(0, Of("Drag (N):r half").With($"--out \"{_temp["kept"]}\"").Run("import").Exit);
        Near.Equal(0.158, Dataset.Load(_temp["kept"]).Measurements.First().DragWeight, 1e-3);
    }

    [Theory]
    [InlineData("0*drag")]
    [InlineData("drag/0")]
    [InlineData("2*2*drag")]
    public void AFactorThatCannotBeMeantIsRefused(string ours) =>
        Assert.Contains("is not one of our columns", Stored("clean.csv").With($"--column Resistance={ours}").Run().Error);

    private static Export Stored(string name) => new(Repository.Path($"tests/Planing.Cli.Tests/Tanks/{name}"), Hull);

    private static IEnumerable<string> Mappings(string text) => Mapping().Matches(text).Select(match => match.Value).Distinct();

    /// <summary>They are imported and loaded again, so this holds for what is kept too.</summary>
    private static void AssertTheRuns(Export export)
    {
        const double beam = 0.2286;
        var rows = export.Rows();
        Assert.Equal(Runs.Length, rows.Count);
        foreach (var (run, row) in Runs.Zip(rows))
        {
            Near.Equal(run[0] / Math.Sqrt(Gravity * beam), row.SpeedCoefficient, 1e-3);
            Near.Equal(run[1] / 1000 / Math.Pow(beam, 3), row.Load, 1e-3);
            Near.Equal(run[2] / 1000 / beam, row.Lcg, 1e-3);
            Near.Equal(run[3], row.Trim?.Degrees, 1e-3);
            Near.Equal(run[4] / run[1] / Gravity, row.DragWeight, 1e-3);
        }
    }

    /// <param name="columns">A stored file, or the columns that differ from the usual ones, as "header:contents" with bars between them.</param>
    private Export Of(string columns)
    {
        if (columns.EndsWith(".csv", StringComparison.Ordinal))
        {
            return Stored(columns);
        }

        var all = columns.Split('|').Concat(Usual).Select(column => column.Split(':')).DistinctBy(parts => parts[1][0] == '+' ? parts[0] : parts[1][..1]).ToList();
        var lines = Runs.Select((run, index) => string.Join(',', all.Select(parts => Contents[parts[1]](run, index).ToString("F6", CultureInfo.InvariantCulture))));
        return new(_temp.Write("runs.csv", string.Join('\n', [string.Join(',', all.Select(parts => $"\"{parts[0]}\"")), .. lines])), Hull);
    }

    [GeneratedRegex("--column \"[^\"]*\"")]
    private static partial Regex Mapping();
}
