using System.Text.RegularExpressions;
using Planing.Validation;

namespace Planing.Cli.Tests;

/// <summary>A file, and the options that it is read with, as they would be typed.</summary>
internal sealed partial record Export(string Path, string Options)
{
    public const string Vee = "--deadrise 20";
    public const string Tank = $"{Vee} --beam 0.1m --density 1000kg/m3";
    public const string Figure = $"{Vee} --cv 18.25 --x lm_b --y cl_area --series trim_deg";
    public const string Cfd = $"{Vee} --trim 12 --cv 18.19 --aspect-ratio 0.27174 --lift-basis area";
    public const string Wing = "--flow airfoil --aspect-ratio 1";

    /// <summary>Trim, CV, lm/b and CL of six runs after Shuford's table II.</summary>
    public static readonly double[][] Runs =
    [
        [12, 18.31, 1.9, 0.124],
        [12, 18.19, 3.68, 0.096],
        [12, 18.19, 5.7, 0.082],
        [18, 18.47, 1.93, 0.205],
        [18, 18.28, 3.93, 0.16],
        [18, 18.13, 5.83, 0.144],
    ];

    private string[] Arguments => [Path, .. Word().Matches(Options).Select(word => word.Value.Trim('"'))];

    public static Export Stored(string name, string options) => new(Repository.Path($"tests/Planing.Cli.Tests/Exports/{name}"), options);

    public Export With(string options) => this with { Options = $"{Options} {options}" };

    public Outcome Run(string command = "datasets") => Tool.Run(command, Arguments);

    /// <summary>The rows as the tool understands them: imported, and loaded again.</summary>
    public List<Measurement> Rows()
    {
        using var folder = new TempFolder();
        Tool.Succeed("import", [.. Arguments, "--out", folder["kept"]]);
        return [.. Dataset.Load(folder["kept"]).Measurements];
    }

    /// <summary>The rows that can be scored are the six runs. A figure has one speed for all, which is 1.2 % off at most.</summary>
    public void AssertSixRuns()
    {
        var rows = Rows().FindAll(row => row is { LengthBeam: not null, Lift: not null });
        Assert.Equal(Runs.Length, rows.Count);
        foreach (var (run, row) in Runs.Zip(rows))
        {
            Near.Equal(run[0], row.Trim!.Value.Degrees, 1e-4);
            Near.Equal(run[1], row.SpeedCoefficient, Options.Contains("--cv") ? 0.013 : 1e-3);
            Near.Equal(run[2], row.LengthBeam, 1e-3);
            Near.Equal(run[3], row.Lift, 1e-3);
        }
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
