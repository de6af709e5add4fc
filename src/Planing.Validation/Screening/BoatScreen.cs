using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Screening;

/// <summary>Gives each row of a free-running test its regime, or the reason why it cannot be scored.</summary>
internal sealed class BoatScreen
{
    /// <summary>With a load coefficient the density cancels, so any will do.</summary>
    private const double AnyDensity = 1000;

    private static readonly Variable[] Optional = [Variable.Vcg, Variable.Loa, Variable.Tow, Variable.Thrust, Variable.Density];

    private readonly Dataset _dataset;
    private readonly RowValues _row;
    private readonly Variable[] _required;
    private readonly bool _knowsForceLines;
    private readonly (Quantity Quantity, bool IsExpected)[] _measurements;
    private Section? _section;

    private BoatScreen(Dataset dataset, Coverage coverage)
    {
        (_dataset, _row, _knowsForceLines) = (dataset, dataset.Rows(), coverage.KnowsForceLines);
        _required = [.. Coverage.RequiredForBalance, Variable.Viscosity];
        _measurements = [(Quantity.Trim, coverage.ColumnsGive(Variable.Trim)), (Quantity.Resistance, coverage.GivesResistance)];
    }

    /// <summary>Null unless the dataset is of a free-running test.</summary>
    public static BoatScreen? For(Dataset dataset) =>
        new Coverage(dataset.Table, dataset.Descriptor) is { IsFreeRunning: true } coverage ? new(dataset, coverage) : null;

    /// <summary>The rows that can be scored. A caller that has screened the dataset finds them in its points.</summary>
    public static IEnumerable<BoatRow> Run(Dataset dataset) => For(dataset) is null ? [] : Screen.FreeRunning(Screen.Run(dataset));

    /// <returns>The row too, if it can be scored.</returns>
    public (Status Status, string Reason, BoatRow? Row) Judge(int index)
    {
        _row.At(index);
        if (_row[Variable.Cv] is >= 0 and < BoatCase.HumpCv)
        {
            return (Status.Displacement, "free-running below CV 1, which is too slow for a balance to be scored", null);
        }

        var faults = _required
            .Select(variable => Fault(variable, isNeeded: true))
            .Concat(Optional.Select(variable => Fault(variable, isNeeded: false)))
            .OfType<string>()
            .ToList();
        if (faults.Count > 0)
        {
            return (Status.Quarantined, string.Join("; ", faults), null);
        }

        foreach (var (quantity, _) in _measurements.Where(entry => entry.IsExpected))
        {
            if (Screen.Fault(quantity.Column(), Given(quantity), Rule(quantity), isNeeded: true) is { } fault)
            {
                faults.Add(fault);
            }
        }

        if (Array.TrueForAll(_measurements, entry => double.IsNaN(Measured(entry.Quantity))))
        {
            return (Status.Quarantined, string.Join("; ", faults), null);
        }

        var regime = BoatCase.RegimeAt(_row[Variable.Cv]);
        var reason = regime == Status.Planing ? "free-running, from CV 2" : "free-running, from CV 1 to below 2";
        return (regime, string.Join("; ", [reason, .. faults]), Read(index));
    }

    private static double Or(double value, double otherwise) => double.IsNaN(value) ? otherwise : value;

    private string? Fault(Variable variable, bool isNeeded)
    {
        var value = _row[variable];
        var rule = variable == Variable.Lcg ? Physics.BrokenLcg(value, _row[Variable.Loa]) : Physics.Broken(variable, value);
        return Screen.Fault(variable.Name(), value, rule, isNeeded);
    }

    private double Given(Quantity quantity) =>
        quantity switch
        {
            Quantity.Trim => _row[Variable.Trim],
            Quantity.Resistance => _row.DragWeight,
            _ => _row[Variable.Length],
        };

    private string? Rule(Quantity quantity) =>
        quantity switch
        {
            Quantity.Trim => Physics.Broken(Variable.Trim, Given(quantity)),
            Quantity.Resistance => Physics.Broken(Variable.Drag, Given(quantity)),
            _ => Physics.Broken(Variable.Length, Given(quantity)),
        };

    private double Measured(Quantity quantity) => Rule(quantity) is null ? Given(quantity) : double.NaN;

    private BoatRow Read(int index)
    {
        var (deadrise, beam, loa, load) = (_row[Variable.Deadrise], _row[Variable.Beam], _row[Variable.Loa], _row.Load);
        var density = Or(_row[Variable.Density], AnyDensity);
        _section = _section?.Deadrise.Degrees == deadrise ? _section : _dataset.SectionAt(deadrise) with { Planform = Planform.Rectangular };
        var boat = new Boat(load * Similarity.CubeOfWater(density, beam), beam, _section, _row[Variable.Lcg] * beam, Or(_row[Variable.Vcg], 0) * beam)
        {
            Length = double.IsNaN(loa) ? null : loa * beam,
            TowHeight = Or(_row[Variable.Tow], 0) * beam,
            ThrustAngle = Angle.FromDegrees(Or(_row[Variable.Thrust], 0)),
            HorizontalThrust = _dataset.Descriptor.HorizontalTow == true,
            ForcesThroughCenter = !_knowsForceLines || double.IsNaN(_row[Variable.Vcg]),
            Density = density,
            Viscosity = _row[Variable.Viscosity],
            Allowance = _dataset.Descriptor.Value(Field.Allowance) ?? 0,
        };
        var series = new HullSeries(_dataset.Experiment(), Series.Bin(_section.Deadrise), Math.Round(2 * loa) / 2, Math.Round(load, 1));
        return new(_dataset, index + 1, boat, Similarity.Speed(_row[Variable.Cv], beam), new(_section, _row[Variable.Cv], load, _row[Variable.Lcg]), series)
        {
            TrimDeg = Measured(Quantity.Trim),
            DragWeight = Measured(Quantity.Resistance),
            LengthBeam = Measured(Quantity.WettedLength),
        };
    }
}
