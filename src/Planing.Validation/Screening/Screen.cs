using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Screening;

/// <summary>Gives every row of a dataset a status and a reason.</summary>
internal sealed class Screen
{
    private static readonly Variable[] Conditions =
    [
        Variable.Beam,
        Variable.Density,
        Variable.Viscosity,
        Variable.Trim,
        Variable.Deadrise,
        Variable.Cv,
        Variable.Length,
        Variable.Chine,
        Variable.Keel,
        Variable.Depth,
        Variable.Dihedral,
    ];
    private static readonly Variable[] Measurements = [Variable.Lift, Variable.Center, Variable.Drag];

    private readonly Dataset _dataset;
    private readonly RowValues _row;
    private readonly Variable[] _required,
        _expected;
    private readonly Dictionary<(double Deadrise, double Trim), Series> _series = [];
    private readonly BoatScreen? _boats;
    private Section? _section;

    private Screen(Dataset dataset)
    {
        (_dataset, _row) = (dataset, dataset.Rows());
        _boats = BoatScreen.For(dataset);
        var coverage = new Coverage(dataset.Table, dataset.Descriptor);
        (_required, _expected) = (coverage.RequiredAtFixedTrim, [.. Measurements.Where(coverage.Gives)]);
    }

    public static Point[] Run(Dataset dataset, CancellationToken cancellation = default) => Run(dataset, needsMeasurement: true, cancellation);

    /// <summary>For a table of conditions to predict, whose rows need measure nothing.</summary>
    public static Point[] RunOnConditions(Dataset dataset, CancellationToken cancellation) => Run(dataset, needsMeasurement: false, cancellation);

    /// <summary>The rows that can be scored as free-running, in order.</summary>
    public static BoatRow[] FreeRunning(IEnumerable<Point> points) => [.. points.Select(point => point.FreeRunning).OfType<BoatRow>()];

    private static Point[] Run(Dataset dataset, bool needsMeasurement, CancellationToken cancellation)
    {
        var points = new Point[dataset.RowCount];
        Chunks.ForEach(
            points.Length,
            (start, end) =>
            {
                var screen = new Screen(dataset);
                for (var index = start; index < end; index++)
                {
                    points[index] = needsMeasurement ? screen.Judge(index) : screen.JudgeAsFixedTrim(index, needsMeasurement: false);
                }
            },
            cancellation
        );
        return points;
    }

    public static (Status Status, string Reason) Classify(in Condition condition) =>
        condition.Flow switch
        {
            Flow.Airfoil => (Status.Airfoil, "airfoil data"),
            Flow.Submerged => (Status.Submerged, "submerged surface"),
            _ when PurePlaning.ChinesAreDry(condition) => (Status.ChinesDry, "the wetted chine length is zero or less"),
            _ when condition.BuoyancyMatters() => (Status.Buoyant, "buoyancy is above Shuford's limit"),
            _ when condition.SpeedCoefficient == double.PositiveInfinity => (Status.Pure, "buoyancy was subtracted, so it tests the limit at infinite CV"),
            _ => (Status.Pure, "buoyancy is within Shuford's limit"),
        };

    /// <summary>What is wrong with a value, if anything is.</summary>
    /// <param name="name">Its column.</param>
    /// <param name="value">NaN if it is missing.</param>
    /// <param name="brokenRule">The rule that the value breaks, such as "above zero"; null if it breaks none.</param>
    /// <param name="isNeeded">Whether a missing value is a fault.</param>
    public static string? Fault(string name, double value, string? brokenRule, bool isNeeded)
    {
        if (double.IsNaN(value))
        {
            return isNeeded ? $"no {name}" : null;
        }

        return brokenRule is null ? null : $"{name} is {value.Digits()} but must be {brokenRule}";
    }

    /// <summary>A free-running row with a measured wetted length is a fixed-trim row too, and keeps that status.</summary>
    private Point Judge(int index)
    {
        var point = JudgeAsFixedTrim(index, needsMeasurement: true);
        if (_boats is null)
        {
            return point;
        }

        var (regime, reason, boat) = _boats.Judge(index);
        if (point.IsScored)
        {
            var link = regime == Status.Quarantined ? "not scored as free-running:" : "also";
            return point with { Reason = $"{point.Reason}; {link} {reason}", FreeRunning = boat };
        }

        return new(_dataset, index + 1, regime, Join(_dataset.Table.Remarks.GetValueOrDefault(index), reason)!) { FreeRunning = boat };
    }

    private Point JudgeAsFixedTrim(int index, bool needsMeasurement)
    {
        _row.At(index);
        var remark = _dataset.Table.Remarks.GetValueOrDefault(index);
        string? faults = null;
        foreach (var variable in Conditions)
        {
            faults = Join(faults, Fault(variable, _row[variable], _required));
        }

        if (faults is not null)
        {
            return new(_dataset, index + 1, Status.Quarantined, Join(remark, faults)!);
        }

        Span<double> values = stackalloc double[Measurements.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var fault = Fault(Measurements[i], values[i] = _row[Measurements[i]], _expected);
            (values[i], faults) = (fault is null ? values[i] : double.NaN, Join(faults, fault));
        }

        var measured = new Triple(values[0], values[1], values[2]);
        if (needsMeasurement && measured == Triple.None)
        {
            return new(_dataset, index + 1, Status.Quarantined, Join(remark, faults) ?? "nothing is measured");
        }

        var condition = ReadCondition();
        var (status, reason) = Classify(condition);
        return new(
            _dataset,
            index + 1,
            status,
            Join(Join(reason, remark), faults)!,
            condition,
            SeriesOf(condition),
            measured,
            Uncertainties(condition, measured)
        );
    }

    private static string? Join(string? first, string? second) => first is null || second is null ? first ?? second : $"{first}; {second}";

    private static string? Fault(Variable variable, double value, Variable[] wanted) =>
        Fault(variable.Name(), value, Physics.Broken(variable, value), isNeeded: wanted.Contains(variable));

    private Condition ReadCondition()
    {
        double? Given(Variable variable) => double.IsNaN(_row[variable]) ? null : _row[variable];

        var deadrise = Given(Variable.Deadrise) ?? 0;
        _section = _section?.Deadrise.Degrees == deadrise ? _section : _dataset.SectionAt(deadrise);
        return new(Angle.FromDegrees(_row[Variable.Trim]), _row[Variable.Length], _section)
        {
            Flow = _dataset.Flow,

            // Lift from which buoyancy was subtracted is a theory's limit at infinite speed.
            SpeedCoefficient = _dataset.Descriptor.BuoyancyRemoved == true ? double.PositiveInfinity : Given(Variable.Cv),
            ChineLength = Given(Variable.Chine),
            KeelLength = Given(Variable.Keel),
            SkinFriction = _row.Reynolds is > 0 and < double.PositiveInfinity and var reynolds ? Schoenherr.Friction(reynolds) : null,
            Depth = Given(Variable.Depth),
            Dihedral = Angle.FromDegrees(Given(Variable.Dihedral) ?? 0),
        };
    }

    private Series SeriesOf(in Condition condition)
    {
        var key = (Series.Bin(condition.Section.Deadrise), Series.Bin(condition.Trim));
        return _series.TryGetValue(key, out var series) ? series : _series[key] = Series.Of(condition);
    }

    private Triple Uncertainties(in Condition condition, Triple measured)
    {
        if (_dataset.Accuracy is not { } accuracy)
        {
            return Triple.None;
        }

        var (beam, density) = (_row[Variable.Beam], _row[Variable.Density]);
        return new(
            accuracy.Lift(condition, measured.Lift, beam, density).Total,
            accuracy.Center(condition, measured.CenterOfPressure, measured.Lift, beam, density),
            accuracy.Drag(condition, measured.Drag, beam, density)
        );
    }
}
