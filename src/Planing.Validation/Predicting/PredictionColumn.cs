using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>One model's answers for every point of a run, packed so that a million rows fit in memory.</summary>
/// <param name="info">The model's description.</param>
/// <param name="model">The model, unless its answers came from a file.</param>
/// <param name="count">How many points there are.</param>
internal sealed class PredictionColumn(ModelInfo info, IModel? model, int count)
{
    private const int InRangeBit = 1 << 6,
        FailedBit = 1 << 7;

    // A bit for each quantity that is answered, since NaN is an answer too.
    private readonly byte[] _flags = new byte[count];
    private readonly double[]?[] _values = new double[]?[Enum.GetValues<Quantity>().Length];
    private readonly Lock _allocating = new();

    public ModelInfo Info => info;

    public IModel? Model => model;

    /// <summary>Whether it is another column's balance with whisker spray added. It is scored, but not ranked.</summary>
    public bool HasSpray { get; init; }

    public bool HasFailures { get; private set; }

    /// <summary>The rows for which a file gives NaN. They are scored as missing, but fail the drift gate.</summary>
    public List<string> GivenAsNaN { get; } = [];

    public double? this[Quantity quantity, int point] => Answers(quantity, point) ? _values[(int)quantity]![point] : null;

    public static List<PredictionColumn> Run(IReadOnlyList<IModel> models, Point[] points, CancellationToken cancellation)
    {
        var columns = models.Select(model => new PredictionColumn(model.Info, model, points.Length)).ToList();
        Chunks.ForEach(points.Length, (start, end) => columns.ForEach(column => column.Fill(points, start, end)), cancellation);
        return columns;
    }

    public bool Gives(Quantity quantity) => _values[(int)quantity] is not null;

    public bool Answers(Quantity quantity, int point) => (_flags[point] & (1 << (int)quantity)) != 0;

    public bool InRange(int point) => (_flags[point] & InRangeBit) != 0;

    /// <summary>Whether the model covers this free-running row, but finds no balance on it.</summary>
    public bool Failed(int point) => (_flags[point] & FailedBit) != 0;

    public void SetFailed(int point)
    {
        _flags[point] |= FailedBit;
        HasFailures = true;
    }

    public void Set(Quantity quantity, int point, double value, bool inRange)
    {
        (_values[(int)quantity] ?? Allocate(quantity))[point] = value;
        _flags[point] |= (byte)((1 << (int)quantity) | (inRange ? InRangeBit : 0));
    }

    private double[] Allocate(Quantity quantity)
    {
        lock (_allocating)
        {
            return _values[(int)quantity] ??= new double[count];
        }
    }

    private void Fill(Point[] points, int start, int end)
    {
        var quantities = info.IsDragOnly ? [Quantity.Drag] : Quantities.All;
        for (var index = start; index < end; index++)
        {
            if (points[index].IsScored && model!.Predict(points[index].Condition) is { } prediction)
            {
                foreach (var quantity in quantities)
                {
                    if (prediction.Of(quantity) is { } value)
                    {
                        Set(quantity, index, value, prediction.InRange);
                    }
                }
            }
        }
    }
}
