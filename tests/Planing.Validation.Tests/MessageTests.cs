using System.Reflection;
using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Planing.Validation.Tests;

/// <summary>A message names its remedy in the terms of whoever reads it, and knows where it points.</summary>
public sealed partial class MessageTests : IDisposable
{
    private static readonly LoadOptions FlatPlate = new() { Deadrise = Angle.FromDegrees(0) };

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("trim,cv,lm_b,CL\n8,18,2,0.1", "with --lift-basis area or", "with LoadOptions.LiftBasis = LiftBasis.Area or")]
    [InlineData("trim,lm_b,cl_area\n8,2,0.1", "give --cv X or --speed and", "give LoadOptions.SpeedCoefficient or LoadOptions.Speed and")]
    [InlineData("trim,cv,lm_b,Lift\n8,18,2,50", "give --column \"Lift=lift [N]\"", "give LoadOptions.Columns[\"Lift\"] = \"lift [N]\"")]
    [InlineData("trim,cv,lm_b,Lift (N)\n8,18,2,50", "as in --beam 4in", "as in LoadOptions.Beam = \"4in\"")]
    [InlineData("t,trim,cv,lm_b,cl_area\n0,8,18,2,0.1\n0.1,8,18,2,0.1\n0.2,8,18,2,0.1", "--average 0.1..0.2", "LoadOptions.Average = new(0.1, 0.2)")]
    public void AnErrorNamesItsRemedyInTheCallersTerms(string table, string forTool, string forLibrary)
    {
        var error = Refusal("runs.csv", table);
        Assert.Contains(forTool, error.CommandLineMessage);
        Assert.Contains(forLibrary, error.Message);
    }

    [Fact]
    public void TheUsersOwnTextIsNeverReworded()
    {
        var path = _temp.Write("tank --old runs.csv", "trim,cv,lm_b,cl_area,Drag --beam\n8,18,2,0.1,2");
        var dataset = Dataset.Load(path, FlatPlate with { Columns = new Dictionary<string, string> { ["Drag --beam"] = "cd_area" } });
        Assert.Equal($"{path}: drag is not scored: skin friction needs LoadOptions.Beam and LoadOptions.Viscosity", dataset.Warnings.Single().Text);
        Assert.Contains("'Drag --beam' as cd_area", dataset.Notes[0].Text);
        Assert.StartsWith($"{path}: there is no dead rise", Assert.Throws<InputException>(() => Dataset.Load(path)).Message);
    }

    [Theory]
    [InlineData("", null, null)]
    [InlineData("trim,cv,lm_b,CL\n8,18,2,0.1", 1, 4)]
    [InlineData("trim,cv,lm_b,cl_area\n8,18,2,0.1\n8,1x,2,0.1\n8,18,2,0.y", 3, 2)]
    [InlineData("trim,cv,lm_b,cl_area\n8,18,2,0.1,5\n8,18,3,0.1", 2, null)]
    [InlineData("trim,cv,lm_b,Lift\n8,18,2,50", null, 4)]
    public void AnErrorKnowsThePlaceThatItNames(string table, int? line, int? column)
    {
        var error = Refusal("runs.csv", table);
        Assert.Equal((_temp["runs.csv"], line, column), (error.File, error.Line, error.Column));
    }

    [Fact]
    public void AnErrorInADescriptorKnowsItsLine()
    {
        var error = Refusal("dataset.json", "{\"format_version\": 1,\n\"beam\": 4}");
        Assert.Equal((_temp["dataset.json"], 2), (error.File, error.Line));
        Assert.Null(Assert.Throws<InputException>(() => Si.Length("4")).File);
    }

    [Fact]
    public void EverySettingOfLoadOptionsExists()
    {
        var settings = typeof(Setting).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => (Setting)field.GetValue(null)!);
        var properties = settings.Select(setting => setting.Property).Where(name => name.StartsWith("LoadOptions.", StringComparison.Ordinal)).ToList();
        Assert.NotEmpty(properties);
        Assert.Empty(properties.Except(typeof(LoadOptions).GetProperties().Select(property => $"LoadOptions.{property.Name}")));
    }

    /// <summary>Reports print what the tool prints, and so may spell out its options.</summary>
    [Fact]
    public void NoMessageSpellsOutAnOption()
    {
        string[] exempt = ["Reporting", "obj", "Setting.cs", "ExplorerRow.cs"];
        var sources = Directory
            .GetFiles(Repository.Path("src/Planing.Validation"), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Intersect(exempt).Any());
        Assert.DoesNotContain(sources.SelectMany(File.ReadLines), Option().IsMatch);
    }

    /// <summary>The compiler does it without a word; see the remarks on <see cref="Message"/>.</summary>
    [Fact]
    public void NoMessageIsFlattenedIntoAPlainString()
    {
        string[] parts = [nameof(Message), nameof(Setting), nameof(Place)];
        bool Flattens(object operand) =>
            operand is GenericInstanceMethod { DeclaringType.Name: "DefaultInterpolatedStringHandler" or "String" } call
            && parts.Contains(call.GenericArguments[0].Name);

        using var library = ModuleDefinition.ReadModule(typeof(Dataset).Assembly.Location);
        var methods = library.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody);
        Assert.Empty(methods.Where(method => method.Body.Instructions.Any(instruction => Flattens(instruction.Operand))).Select(method => method.FullName));
    }

    private InputException Refusal(string name, string text) => Assert.Throws<InputException>(() => Dataset.Load(_temp.Write(name, text), FlatPlate));

    [GeneratedRegex("\"(.* )?--[a-z]")]
    private static partial Regex Option();
}
