using System.Security.Cryptography;
using System.Text;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The cells of one row in SI, and the variables that follow from them. It is reused from row to row; NaN is missing.</summary>
internal sealed class RowValues : IRow
{
    private readonly double[] _constants = [.. Enumerable.Repeat(double.NaN, Fields.Count)];
    private readonly double[] _cells = new double[Fields.Count];
    private readonly ColumnData[] _columns;
    private readonly Field[] _weights;
    private readonly double _areaFactor;
    private readonly bool _liftIsTheWeight;

    public RowValues(Table table, Descriptor descriptor)
    {
        var coverage = new Coverage(table, descriptor);
        _columns = [.. table.Columns];
        _weights = [.. coverage.Columns.Where(column => column.IsWeight).Select(column => column.Field).Union(Variable.Weight.Forms()).OrderBy(Fields.Rank)];
        _areaFactor = descriptor.Planform == Planform.Triangular ? 0.5 : 1;
        _liftIsTheWeight = !coverage.ColumnsGive(Variable.Lift);
        foreach (var (field, value) in coverage.UsedConstants)
        {
            _constants[(int)field] = value;
        }

        if (coverage.AssumesViscosity)
        {
            _constants[(int)Field.Viscosity] = Coverage.FreshWaterViscosity;
        }
    }

    public double this[Field field]
    {
        get => _cells[(int)field];
        set => _cells[(int)field] = value;
    }

    public double this[Variable variable]
    {
        get
        {
            if (variable == Variable.Weight)
            {
                return Load;
            }

            foreach (var field in variable.Forms())
            {
                var value = double.IsNaN(this[field]) ? double.NaN : Via(field);
                if (!double.IsNaN(value))
                {
                    return value;
                }
            }

            return variable switch
            {
                Variable.Length => (this[Variable.Chine] + this[Variable.Keel]) / 2,
                Variable.Lift when _liftIsTheWeight => Variables.ForceOnArea(Load, this),
                _ => double.NaN,
            };
        }
    }

    /// <summary>CΔ = W/(ρ·g·b³).</summary>
    public double Load => FirstForce(_weights);

    /// <summary>Resistance over weight.</summary>
    public double DragWeight => double.IsNaN(this[Field.DragWeight]) ? FirstForce(Variable.Drag.Forms()) / Load : this[Field.DragWeight];

    public double Reynolds => Similarity.Reynolds(Speed, this[Variable.Length] * this[Field.Beam], this[Field.Viscosity]);

    /// <summary>Identifies a run wherever it turns up again: renamed, converted to our columns, or among other rows.</summary>
    public string Fingerprint
    {
        get
        {
            // Saved fits hold the fingerprints of these three.
            List<double> marks = [this[Variable.Trim], this[Variable.Length], this[Variable.Lift]];
            if (marks.Exists(double.IsNaN) && !double.IsNaN(this[Variable.Lcg]))
            {
                marks.AddRange([Load, this[Variable.Lcg], this[Variable.Cv], this[Variable.Deadrise], DragWeight]);
            }

            var text = string.Join(' ', marks.Select(mark => mark.Digits(5)));
            return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12];
        }
    }

    public double Area => this[Variable.Length] * _areaFactor;

    private double Speed => Similarity.Speed(this[Variable.Cv], this[Field.Beam]);

    public RowValues At(int index)
    {
        _constants.CopyTo(_cells, 0);
        foreach (var data in _columns)
        {
            this[data.Column.Field] = data.Values[index] * data.Column.Scale;
        }

        return this;
    }

    /// <summary>The field's variable, as that field alone gives it.</summary>
    public double Via(Field field) => field.Info().ToVariable(this[field], this);

    /// <summary>A form of lift, weight or drag over ρ·g·b³, as that field alone gives it.</summary>
    public double Force(Field field) => field.Info().ToForce(this[field], this);

    private double FirstForce(Field[] forms)
    {
        foreach (var field in forms)
        {
            var force = double.IsNaN(this[field]) ? double.NaN : Force(field);
            if (!double.IsNaN(force))
            {
                return force;
            }
        }

        return double.NaN;
    }
}
