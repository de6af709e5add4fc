using System.Text.RegularExpressions;
using static Planing.Cli.Tests.Export;

namespace Planing.Cli.Tests;

/// <summary>Takes the option that a message suggests from the message itself, types it, and holds the result to the right one.</summary>
public sealed partial class RemedyTests : IDisposable
{
    private const string Coefficients = "trim_deg,cv,lm_b,cl_area";
    private const string Water = "--density 1000kg/m3";
    private const string Hull = $"{Vee} --beam 9in {Water} --viscosity 1e-6m2/s";

    // The examples in messages are a beam of 4 in, a hull of 45 in, an LCG of 0.7 m and a weight of 320 N. These files fit them.
    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["bare CL"] = new(Table("trim,cv,lm_b,CL", run => run), Vee, "--lift-basis area"),
        ["bare CL on beam"] = new(Table("trim,cv,lm_b,CL", run => [run[0], run[1], run[2], run[3] * run[2]]), Vee, "--lift-basis beam"),
        ["no dead rise"] = new(Table(Coefficients, run => run), "", "--deadrise DEG", "20"),
        ["no speed"] = new(Table("trim,lm_b,cl_area", run => [run[0], run[2], run[3]]), Vee, "--cv X", "18.25"),
        ["a note that does not apply"] = new($"# half model\n{Table(Coefficients, run => run)}", Vee, "--skip-notes"),
        ["no beam"] = new(Forces("Lift (N)"), $"{Vee} {Water}", "--beam 4in"),
        ["no density"] = new(Forces("Lift (N)"), $"{Vee} --beam 4in", "--density 1000kg/m3"),
        ["no unit"] = new(Forces("Lift"), $"{Vee} --beam 4in {Water}", "--column \"Lift="),
        ["unknown name"] = new(Table("trim,cv,lm_b,y", run => run), Vee, "--column \"Their name=", "y"),
        ["unknown name with a unit"] = new(Forces("\"Fz, kN\"", 0.001), $"{Vee} --beam 4in {Water}", "--column \"Fz, kN="),
        ["overruled unit"] = new(Forces("Fz kN", 0.001), $"{Vee} --beam 4in {Water} --column \"Fz kN=lift [N]\"", "--column \"Fz kN="),
        ["coefficient's name on a force"] = new(Forces("cl_area (kN)", 0.001), $"{Vee} --beam 4in {Water}", "--column \"cl_area (kN)=lift"),
        ["unit that fits nothing"] = new(Table($"{Coefficients},Density (°C)", run => [.. run, 18]), Vee, "--column \"Density (°C)=ignore"),
        ["downward force"] = new(Forces("Lift (kN)", -0.001), $"{Vee} --beam 4in {Water}", "--column \"Lift (kN)=-"),
        ["flipped in vain"] = new(Forces("Fz (N)"), $"{Vee} --beam 4in {Water} --column \"Fz (N)=-lift\"", "--column \"Fz (N)=lift"),
        ["bow-down trim"] = new("bow-up-negative.csv", Tank, "--column \"Trim (deg)=-"),
        ["radians"] = new("alpha-radians.csv", Vee, "--column \"alpha=trim_deg [rad]"),
        ["hidden rows"] = new("filtered-rows.xlsx", Vee, "--skip-hidden"),
        ["hull's L/B"] = new("hull-l-over-b.csv", Tank, "--column \"L/B=ignore"),
        ["scale ratio"] = new("ittc-scale-lambda.csv", Tank, "--column \"λ=ignore"),
        ["twins"] = new(Table($"{Coefficients},cl_area", run => [.. run, 0.002]), Vee, "--column \"#5=ignore"),
        ["twins by case"] = new(Table("trim,cv,lm_b,CLS,cls", run => [.. run, 0.002]), Vee, "--column \"cls=ignore"),
        ["forms that disagree"] = new(Table($"{Coefficients},cl_beam", run => [.. run, run[3]]), Vee, "--column \"cl_beam=ignore"),
        ["load coefficient beside CT"] = new(
            Table("trim,cv,lm_b,CA,CT", run => [run[0], run[1], run[2], run[3] * run[2] * run[1] * run[1] / 2, 0.02]),
            Vee,
            "--column \"CA="
        ),
        ["dead rise beside a yaw moment"] = new(Table($"{Coefficients},Beta,Cn", run => [.. run, 20, 0]), "", "--column \"Beta="),
        ["sideslip of zero"] = new(Table($"{Coefficients},Beta", run => [.. run, 0]), Vee, "--column \"Beta=ignore")
        {
            Check = export => Assert.Equal(20, export.Rows()[0].Deadrise!.Value.Degrees),
        },
        ["thousands"] = new(Table(Coefficients, run => run).Replace("3.68", "\"3,680\""), Vee, "--decimal comma"),
        ["code page"] = new(Table("é\ntrim,cv,lm_b,cl_area", run => run), Vee, "--encoding", "iso-8859-1"),
        ["unnamed axes"] = new("wpd-empty-set.csv", $"{Vee} --cv 18.25", "--x lm_b --y cl_area --series trim_deg"),
        ["unnamed series"] = new("engauge-relations.csv", $"{Vee} --cv 18.25 --x lm_b --y cl_area", "--series trim_deg"),

        ["LCG with no origin"] = Boat("c_delta,LCG %,cv,trim\n0.6,60,3,4", "--loa 45in", "--column \"LCG %=lcg_percent_from_bow", lcg: 2),
        ["LCG from the transom"] = Boat("c_delta,LCG (%L),cv,trim\n0.6,40,3,4", "--loa 45in", "--column \"LCG (%L)=lcg_percent_from_transom", lcg: 2),
        ["LCG as a fraction"] = Boat("c_delta,LCG/L,cv,trim\n0.6,0.6,3,4", "--loa 45in", "--column \"LCG/L=lcg_fraction_from_bow", lcg: 2),
        ["fractions under percent"] = Boat("c_delta,LCG (% L from bow),cv,trim\n0.6,0.6,3,4", "--loa 45in", "--column \"LCG (% L from bow)=", lcg: 2),
        ["LCG on the waterline length"] = Boat("c_delta,LCG (% Lwl from transom),cv,trim\n0.6,40,3,4", "--loa 45in", "--column \"LCG (% Lwl", lcg: 2),
        ["resistance in percent"] = new("c_delta,lcg_b,cv,R/W\n0.6,2,3,15", Hull, "--column \"R/W=")
        {
            Check = export => Assert.Equal(0.15, export.Rows()[0].DragWeight),
        },
        ["LCG with no unit"] = Boat("c_delta,LCG,cv,trim\n0.6,0.4572,3,4", "", "--column \"LCG=", lcg: 2),
        ["no hull length"] = Boat("c_delta,LCG % from bow,cv,trim\n0.6,60,3,4", "", "--loa 45in", lcg: 2),
        ["hull's length as L/b"] = Boat("L/b,c_delta,LCG % from bow,cv,trim\n5,0.6,60,3,4", "", "--column \"L/b=loa_b", lcg: 2),
        ["no LCG"] = Boat("c_delta,cv,trim\n0.6,3,4", "", "--lcg", lcg: 2) with { Value = "18in" },
        ["no weight"] = Boat("lcg_b,cv,trim\n2,3,4", "", "--weight 320N", lcg: 2, load: 2.7315),
        ["weight with no unit"] = Boat("Weight,lcg_b,cv,trim\n320,2,3,4", "", "--column \"Weight=", lcg: 2, load: 2.7315),
        ["weight named lift"] = Boat("Lift (N),lcg_b,cv,trim\n320,2,3,4", "", "--column \"Lift (N)=", lcg: 2, load: 2.7315),
        ["no static trim"] = new("c_delta,lcg_b,cv,Trim change\n0.6,2,3,4", Hull, "--static-trim DEG", "-1.5")
        {
            Check = export => Assert.Equal(2.5, export.Rows()[0].Trim!.Value.Degrees),
        },
        ["no viscosity"] = Boat("c_delta,lcg_b,cv,trim\n0.6,2,3,4", "", "--viscosity 1.0e-6m2/s", lcg: 2) with { Options = $"{Vee} --beam 9in" },

        ["time history"] = new("openfoam-forceCoeffs.dat", Cfd, "--average 1..") { Check = export => Near.Equal(0.096, export.Rows().Single().Lift, 0.002) },
        ["repeats with a clock"] = new("openfoam-forceCoeffs.dat", Cfd, "--column \"Time=ignore") { Check = export => Assert.Equal(30, export.Rows().Count) },
        ["unknown clock"] = new("Uhr,cl_area\n1,0.3\n2,0.1\n3,0.1", $"{Cfd} --average 2..3", "--column \"Their name=time", "Uhr") { Check = export => Assert.Equal(0.1, export.Rows().Single().Lift) },
        ["no speed, in units"] = new("trim,lm_b,cl_area\n12,2,0.1", Tank, "--speed", "9.90285m/s") { Check = export => Near.Equal(10, export.Rows()[0].SpeedCoefficient, 1e-5) },
        ["resistance coefficient beside CT"] = new("trim,cv,lm_b,cl_area,CR,CT\n12,10,2,0.1,2.5,0.025", Vee, "--column \"CR=") { Check = export => Assert.Equal(0.025, export.Rows()[0].Drag) },
        ["no trim"] = new("cv,lm_b,cl_area\n18,2,0.1", Vee, "--trim DEG", "12") { Check = export => Assert.Equal(12, export.Rows()[0].Trim!.Value.Degrees) },
        ["no length"] = new("trim,cv,cl_area\n12,18,0.1", Vee, "--aspect-ratio A", "0.5") { Check = export => Assert.Equal(2, export.Rows()[0].LengthBeam) },
        ["wind tunnel"] = new("alpha,AR,cl_area\n12,1,0.4", "", "--flow airfoil") { Check = export => Assert.Contains("1 airfoil", export.Run().Output) },
        ["no depth"] = new("alpha,AR,cl_area\n12,1,0.4", "--flow submerged", "--depth CHORDS", "2") { Check = export => Assert.Equal(2, export.Rows()[0].Depth) },
        ["wetted L/B that is constant"] = new("lambda-over-lm-only.csv", Tank, "--column \"L/B=lm_b") { Check = export => Assert.All(export.Rows(), row => Assert.Equal(7, row.LengthBeam)) },
        ["small degrees"] = new("alpha,cv,lm_b,cl_area\n0.5,18,2,0.004", Vee, "--column \"alpha=trim_deg [deg]") { Check = export => Assert.Equal(0.5, export.Rows()[0].Trim!.Value.Degrees) },
        ["several sheets"] = new("../../Planing.Validation.Tests/Workbooks/two-tables.xlsx", Vee, "--sheet", "Repeats") { Check = export => Assert.Equal(2, export.Rows().Count) },
    };

    private readonly TempFolder _temp = new();

    /// <param name="File">A stored export, or the text of one.</param>
    /// <param name="Options">What is typed at first.</param>
    /// <param name="Suggestion">How the option that is followed begins.</param>
    /// <param name="Value">What a user would put for its placeholder.</param>
    private sealed record Case(string File, string Options, string Suggestion, string? Value = null)
    {
        public Action<Export> Check { get; init; } = export => export.AssertSixRuns();
    }

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void FollowingItGivesTheRightResult(string name)
    {
        var (file, options, suggestion, value) = Cases[name];
        var export = file.Contains('\n') ? new(_temp["runs.csv"], options) : Stored(file, options);
        if (file.Contains('\n'))
        {
            File.WriteAllText(export.Path, file, name == "code page" ? System.Text.Encoding.Latin1 : new System.Text.UTF8Encoding());
        }

        var told = export.Run().Error.Split('\n').FirstOrDefault(line => line.Contains(suggestion));
        Assert.True(told is not null, export.Run().Error);
        var isMapping = suggestion.Contains("--column");
        var remedy = isMapping || suggestion is [.., '.'] ? Option().Match(told, told.IndexOf(suggestion, StringComparison.Ordinal)).Value : suggestion;

        // A column is mapped only once, so a new mapping takes the place of the old one.
        var kept = isMapping ? options.Split("--column")[0] : options;
        var followed = export with { Options = $"{kept} {Filled(remedy, value)}" };
        var outcome = followed.Run();
        Assert.True(outcome.Exit == 0, outcome.Error);
        Assert.DoesNotContain(told, outcome.Error);
        Cases[name].Check(followed);
    }

    [Fact]
    public void TheLinesOfTheForcesAreGivenAsTheNoteSays()
    {
        var export = new Export(_temp.Write("boat.csv", "c_delta,lcg_b,cv,trim\n0.6,2,3,4"), Hull);
        Assert.Contains("give --vcg, --tow-height and --thrust-angle", export.Run().Error);
        var followed = export.With("--vcg 4.5in --tow-height -0.9in --thrust-angle 4");
        Assert.DoesNotContain("all forces", followed.Run().Error);
        var row = followed.Rows().Single();
        Assert.Equal((0.5, -0.1, 4), (Math.Round(row.Vcg!.Value, 9), Math.Round(row.TowHeight!.Value, 9), row.ThrustAngle!.Value.Degrees));
    }

    /// <summary>So that a new message cannot suggest an option that is never tried. Those listed are followed above, or concern where files are.</summary>
    [Fact]
    public void EveryOptionThatTheReaderNamesIsFollowed()
    {
        string[] elsewhere = ["--vcg", "--tow-height", "--thrust-angle", "--out", "--force", "--errata", "--mirror"];
        var followed = Cases.Values.SelectMany(entry => entry.Suggestion.Split(' ')).Concat(elsewhere);
        string[] folders = ["Reading", "Datasets"];
        var sources = folders.SelectMany(folder =>
            Directory.GetFiles(Repository.Path($"src/Planing.Validation/{folder}"), "*.cs", SearchOption.AllDirectories)
        );
        var options = SettingDeclaration()
            .Matches(File.ReadAllText(Repository.Path("src/Planing.Validation/Core/Setting.cs")))
            .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
        var named = sources.SelectMany(path => SettingUse().Matches(File.ReadAllText(path))).Select(use => options[use.Groups[1].Value]).ToList();
        Assert.NotEmpty(named);
        Assert.Empty(named.Except(followed));
    }

    public void Dispose() => _temp.Dispose();

    private static string Filled(string remedy, string? value)
    {
        if (value is null)
        {
            return remedy;
        }

        return remedy.Contains("Their name") ? remedy.Replace("Their name", value) : $"{remedy.Split(' ')[0]} {value}";
    }

    private static string Table(string header, Func<double[], double[]> cells) =>
        string.Join('\n', [header, .. Runs.Select(run => string.Join(',', cells(run)))]);

    /// <summary>On a beam of 4 in, in fresh water: L = ½ρV²·b²·λ·CL, with V² = CV²·g·b.</summary>
    private static string Forces(string name, double factor = 1) =>
        Table($"trim,cv,lm_b,{name}", run => [run[0], run[1], run[2], factor * 500 * run[1] * run[1] * 9.80665 * Math.Pow(0.1016, 3) * run[2] * run[3]]);

    private static Case Boat(string table, string options, string suggestion, double lcg, double load = 0.6) =>
        new(table, $"{Hull} {options}", suggestion)
        {
            Check = export =>
            {
                var row = export.Rows().Single();
                Near.Equal(lcg, row.Lcg, 1e-6);
                Near.Equal(load, row.Load, 1e-4);
                Assert.Null(row.LengthBeam);
            },
        };

    [GeneratedRegex("""--[a-z]+ ("[^"]*"|\S+[0-9])""")]
    private static partial Regex Option();

    [GeneratedRegex("""(\w+) = new\("(--[a-z-]+)""")]
    private static partial Regex SettingDeclaration();

    [GeneratedRegex(@"\bSetting\.(\w+)")]
    private static partial Regex SettingUse();
}
