using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Reads a table of conditions that gives the load on the water in place of the wetted length.</summary>
internal sealed class LoadTable
{
    private static readonly Variable[] Required = [Variable.Trim, Variable.Deadrise, Variable.Cv];
    private static readonly Variable[] Checked = [Variable.Beam, Variable.Density, Variable.Viscosity, .. Required];

    private readonly Dataset _dataset;
    private readonly Coverage _coverage;
    private readonly PredictOptions _options;

    /// <summary>A column of lift, which stands for the load if nothing is called a weight.</summary>
    private readonly Field? _lift;

    /// <exception cref="InputException">The table lacks a part of the condition, or what converts its load.</exception>
    public LoadTable(Dataset dataset, PredictOptions options)
    {
        (_dataset, _options) = (dataset, options);
        _coverage = new(dataset.Table, dataset.Descriptor);
        new MissingInputs(_coverage).RequireLoads();
        _lift = _coverage.LoadColumns.FirstOrDefault(column => !column.IsWeight)?.Field;
    }

    /// <summary>Whether forces are worked out with a viscosity that the user did not give.</summary>
    public bool AssumesViscosity =>
        (_coverage.Gives(Variable.Beam) || _options.Beam is not null) && !_coverage.Gives(Variable.Viscosity) && _options.Viscosity is null;

    /// <summary>The rows are solved as they are enumerated, so that a long table needs little memory.</summary>
    public IEnumerable<LoadRow> Rows(Forecaster forecaster)
    {
        var cells = _dataset.Rows();
        for (var index = 0; index < _dataset.RowCount; index++)
        {
            cells.At(index);
            if (_coverage.AssumesViscosity)
            {
                // A column of LCG makes the table look like a tank test, whose fresh water is not assumed here.
                cells[Field.Viscosity] = double.NaN;
            }

            var load = _lift is { } lift ? cells.Force(lift) : cells.Load;
            var faults = Faults(cells, load);
            var answers = faults.Count == 0 ? forecaster.ForLoad(ConditionOf(cells, load)) : null;
            if (_dataset.Table.Remarks.TryGetValue(index, out var remark))
            {
                faults.Insert(0, remark);
            }

            yield return new(index + 1, answers, faults.Count > 0 ? string.Join("; ", faults) : null);
        }
    }

    private static List<string> Faults(RowValues cells, double load)
    {
        List<string> faults = [];
        foreach (var variable in Checked)
        {
            var value = cells[variable];
            if (Screen.Fault(variable.Name(), value, Physics.Broken(variable, value), Required.Contains(variable)) is { } fault)
            {
                faults.Add(fault);
            }
        }

        if (double.IsNaN(load))
        {
            faults.Add("no load");
        }
        else if (load < 0)
        {
            faults.Add("the load is below zero; give 0 once the craft has left the water");
        }

        return faults;
    }

    private LoadCondition ConditionOf(RowValues cells, double load) =>
        new(
            Angle.FromDegrees(cells[Variable.Trim]),
            _dataset.SectionAt(cells[Variable.Deadrise]),
            cells[Variable.Cv],
            load,
            _options.ScaleOf(cells)
        );
}
