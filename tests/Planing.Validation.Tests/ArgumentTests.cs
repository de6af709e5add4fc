using System.Reflection;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>A C# caller is told what the tool's user is told, and gets the usual exceptions.</summary>
public sealed class ArgumentTests : IDisposable
{
    private static readonly IModel Shuford = ModelCatalog.Get("shuford");
    private static readonly Condition Foil = new(Angle.FromDegrees(6), 1, Section.Flat) { Flow = Flow.Submerged, Depth = 1 };
    private static readonly Duty Duty = new(1e4, 20, Angle.FromDegrees(10));

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void AnImplausibleValueIsAnsweredWithAWarning()
    {
        (JobResult Result, string Warning)[] cases =
        [
            (Forecast.Run(At(8, 3), new() { Beam = 2, Viscosity = 1.19e-3 }), "viscosity is 0.00119 m2/s, but water has about 1.0e-6"),
            (Forecast.Run(At(8, 3), new() { Beam = 2, Density = 1.025 }), "density is 1.025 kg/m3, but water has about 1000"),
            (Forecast.Run(Foil with { Depth = -1 }), "depth_c is -1, but it must be zero or more"),
            (Forecast.Run(Foil with { Depth = null }), "needs a depth"),
            (Forecast.Run(Foil with { Dihedral = Angle.FromDegrees(95) }), "dihedral_deg is 95"),
            (Forecast.Run(At(8, 3) with { Depth = 1 }), "are for submerged surfaces"),
            (ForecastTable.Run(Data(Clean), new() { Viscosity = 1.19e-3 }), "viscosity is 0.00119"),
            (Recommendation.Run([Foil with { Depth = -1 }]), "depth_c is -1"),
            (SurfaceSizing.Run(Duty with { Viscosity = 1.19e-3 }, 2), "viscosity is 0.00119"),
            (DataCheck.Run([Data(Clean, Flat with { Crossflow = -1 })]), "crossflow is -1"),
            (DataCheck.Run([Data("trim,lm_b,cl_area\n8,2,0.1", Flat with { Cv = 18, Speed = "9m/s" })]), "LoadOptions.Speed both give the speed"),
        ];
        Assert.All(cases, entry => Assert.Contains(entry.Warning, entry.Result.Warnings.Single(warning => warning.IsAboutInput).Text));
    }

    [Fact]
    public void APlausibleValueDrawsNone()
    {
        Assert.Empty(Forecast.Run(Foil, new() { Beam = 2, Density = 1025, Viscosity = 1.19e-6 }).Warnings);
        Assert.Empty(Forecast.Run(At(8, 3) with { Flow = Flow.Airfoil }, new() { Density = 1.2, Viscosity = 1.5e-5 }).Warnings);
        Assert.Empty(SurfaceSizing.Run(Duty, 2).Warnings);
    }

    [Theory]
    [InlineData("viscosity", "1e-7 m2/s", "9e-8 m2/s")]
    [InlineData("viscosity", "1e-4 m2/s", "1.1e-4 m2/s")]
    [InlineData("density", "500 kg/m3", "0 kg/m3")]
    [InlineData("allowance", "0.01", "0.04")]
    [InlineData("depth_c", "0", "-1")]
    public void WhatIsTypedAndWhatIsStoredKeepTheSameLimits(string key, string inside, string outside)
    {
        Dataset Stored(string text)
        {
            var value = text.Contains(' ') ? $"\"{text}\"" : text;
            _temp.Write("measurements.csv", Clean);
            return Dataset.Load(_temp.Write("dataset.json", $$"""{ "format_version": 1, "deadrise_deg": 0, "{{key}}": {{value}} }"""));
        }

        Assert.Equal(Si.Number(inside.Split(' ')[0]), Plausible.Read(key, inside));
        Assert.Equal(Runs.Length, Stored(inside).RowCount);
        AssertRefused(() => Plausible.Read(key, outside, "It"), $"It cannot be '{outside}'");
        AssertRefused(() => Stored(outside), $"{key} cannot be");
    }

    [Fact]
    public void TwoModelsWithOneIdAreRefused()
    {
        IModel[] twins = [Shuford, Shuford];
        Assert.Throws<ArgumentException>(() => Forecast.Run(At(8, 3), new() { Models = twins }));
        Assert.Throws<ArgumentException>(() => ForecastTable.Run(Data(Clean), new() { Models = twins }));
        Assert.Throws<ArgumentException>(() => Recommendation.Run([At(8, 3)], models: twins));

        // As the first release documents.
        Assert.Throws<InputException>(() => Pipeline.Run([Data(Clean)], twins));
    }

    [Fact]
    public void ANullInAListIsRefused() => Assert.Equal("datasets", Assert.Throws<ArgumentException>(() => DataCheck.Run([null!])).ParamName);

    /// <summary>Calls each public method once for each argument that may not be null.</summary>
    [Fact]
    public void ANullArgumentIsNamed()
    {
        var dataset = Data(Clean);
        var run = Pipeline.Run([dataset], [Shuford]);
        object[] values =
        [
            dataset, run, Duty, Shuford, Section.Flat, "1", Stream.Null, new LoadOptions(), new RunOptions(), new ReportOptions(),
            new[] { dataset }, new[] { Shuford }, new[] { "shuford-2" }, new[] { At(8, 3) }, new[] { 9.0 }, dataset.Measurements,
            ChineFit.Run([dataset]), DataCheck.Run([dataset]), ForecastTable.Run(dataset), SurfaceSizing.Run(Duty, 2),
            BoatStudy.Run(StandInHull.Model, [4]), new BoatRuns(StandInHull.Model),
        ];
        object? Some(Type type) => type.IsValueType ? null : Array.Find(values, type.IsInstanceOfType);

        // Null options have always meant none here.
        string[] lenient = ["Dataset.Load(options)"];
        List<string> tried = [];
        List<string> unguarded = [];
        foreach (var method in PublicMethods())
        {
            foreach (var parameter in method.GetParameters().Where(MayNotBeNull))
            {
                var call = $"{method.DeclaringType!.Name}.{method.Name}({parameter.Name})";
                if (lenient.Any(call.StartsWith))
                {
                    continue;
                }

                var arguments = Array.ConvertAll(method.GetParameters(), other => other == parameter ? null : Some(other.ParameterType));
                var error = Record.Exception(() => method.Invoke(method.IsStatic ? null : Some(method.DeclaringType), arguments));
                tried.Add(call);
                if ((error?.InnerException as ArgumentNullException)?.ParamName != parameter.Name)
                {
                    unguarded.Add(call);
                }
            }
        }

        Assert.Contains("Pipeline.Run(models)", tried);
        Assert.Empty(unguarded);
        Assert.Throws<ArgumentNullException>(() => new Condition(Angle.FromDegrees(8), 3, null!));
        Assert.Throws<ArgumentNullException>(() => new ModelInfo(null!, "A name"));
    }

    private static IEnumerable<MethodInfo> PublicMethods() =>
        new[] { typeof(Dataset), typeof(IModel) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly))
            .Where(method => !method.IsSpecialName && method.Name != nameof(Equals));

    private static bool MayNotBeNull(ParameterInfo parameter) =>
        parameter is { IsOptional: false, ParameterType: { IsValueType: false, IsByRef: false } }
        && new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.NotNull;
}
