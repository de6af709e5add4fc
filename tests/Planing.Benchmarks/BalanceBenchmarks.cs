using BenchmarkDotNet.Attributes;

namespace Planing.Benchmarks;

/// <summary>One balance of a made-up boat. `brown` gives no center of pressure, and shows the cost of finding that out.</summary>
[MemoryDiagnoser]
public class BalanceBenchmarks
{
    private const int Count = 1024;

    private readonly (Boat Boat, double Speed)[] _boats = new (Boat, double)[Count];
    private IModel _model = ModelCatalog.All[0];

    [Params("savitsky", "brown-1971", "shuford", "shuford-buoyant", "brown")]
    public string Id { get; set; } = "";

    [Params(false, true)]
    public bool Spray { get; set; }

    [GlobalSetup]
    public void Choose()
    {
        _model = ModelCatalog.Get(Id);
        var random = new Random(1);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        for (var i = 0; i < Count; i++)
        {
            var section = Section.Vee(Angle.FromDegrees(Between(5, 30)));
            var boat = new Boat(Between(25e3, 70e3), 2, section, Between(2.5, 5), 0.6) { Spray = Spray };
            _boats[i] = (boat, Similarity.Speed(Between(1.5, 6), boat.Beam));
        }

        var counted = new Counted(_model);
        var counts = _boats.Select(counted.EvaluationsToSolve).ToList();
        Console.WriteLine($"// Evaluations of {Id} in a balance: {counts.Average():0.0} on average, {counts.Max()} at most");
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Solve()
    {
        var sum = 0.0;
        foreach (ref readonly var run in _boats.AsSpan())
        {
            sum += Balance.Solve(_model, run.Boat, run.Speed).Resistance;
        }

        return sum;
    }

    private sealed class Counted(IModel model) : IModel
    {
        private int _evaluations;

        public ModelInfo Info => model.Info;

        public Prediction? Predict(in Condition condition)
        {
            _evaluations++;
            return model.Predict(condition);
        }

        public int EvaluationsToSolve((Boat Boat, double Speed) run)
        {
            _evaluations = 0;
            Balance.Solve(this, run.Boat, run.Speed);
            return _evaluations;
        }
    }
}
