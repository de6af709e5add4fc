using BenchmarkDotNet.Attributes;

namespace Planing.Benchmarks;

/// <summary>Shuford's model through the interface, against his formula written out in the loop. Both have the sine of the dead rise ready.</summary>
[MemoryDiagnoser]
public class ShufordBenchmarks
{
    private readonly IModel _shuford = ModelCatalog.Get("shuford");
    private readonly Condition[] _conditions = Conditions.Varied(flat: false);
    private readonly (double Trim, double Length, (double Sin, double Cos) Deadrise)[] _numbers = Array.ConvertAll(
        Conditions.Varied(flat: false),
        condition => (condition.Trim.Radians, condition.LengthBeam, Math.SinCos(condition.Section.Deadrise.Radians))
    );

    [Benchmark(Baseline = true, OperationsPerInvoke = Conditions.Count)]
    public double BareFormula()
    {
        var sum = 0.0;
        foreach (var (τ, λ, (sinβ, cosβ)) in _numbers)
        {
            var (sin, cos) = Math.SinCos(τ);
            sum += Math.PI / 2 * τ / (1 + λ) * cos * cos * (1 - sinβ) + 4.0 / 3 * sin * sin * cos * cos * cos * cosβ;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Conditions.Count)]
    public double Model() => Conditions.SumOfLifts(_shuford, _conditions);
}

[MemoryDiagnoser]
public class CatalogBenchmarks
{
    private Condition[] _conditions = [];
    private IModel _model = ModelCatalog.All[0];

    public static IEnumerable<string> Ids =>
        ModelCatalog.All.Where(model => Conditions.For(model) is not null).Select(model => model.Info.Id);

    [ParamsSource(nameof(Ids))]
    public string Id { get; set; } = "";

    [GlobalSetup]
    public void Choose() => _conditions = Conditions.For(_model = ModelCatalog.Get(Id))!;

    [Benchmark(OperationsPerInvoke = Conditions.Count)]
    public double Predict() => Conditions.SumOfLifts(_model, _conditions);
}

internal static class Conditions
{
    public const int Count = 1024;

    public static Condition[] Varied(bool flat)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, Count)
                .Select(_ => new Condition(
                    Angle.FromDegrees(2 + 28 * random.NextDouble()),
                    0.5 + 7.5 * random.NextDouble(),
                    Section.Vee(Angle.FromDegrees(flat ? 0 : 40 * random.NextDouble()))
                )
                {
                    SpeedCoefficient = 15,
                    SkinFriction = 0.003,
                    Depth = 0.5,
                }),
        ];
    }

    /// <summary>Flat-plate conditions in the first flow that the model answers in.</summary>
    public static Condition[]? For(IModel model) =>
        new[] { Flow.Planing, Flow.Submerged, Flow.Airfoil }
            .Select(flow => Array.ConvertAll(Varied(flat: true), condition => condition with { Flow = flow }))
            .FirstOrDefault(conditions => model.Predict(conditions[0]) is not null);

    public static double SumOfLifts(IModel model, Condition[] conditions)
    {
        var sum = 0.0;
        foreach (ref readonly var condition in conditions.AsSpan())
        {
            sum += model.Predict(condition).GetValueOrDefault().Lift;
        }

        return sum;
    }
}
