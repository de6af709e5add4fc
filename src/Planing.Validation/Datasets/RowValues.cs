using System.Security.Cryptography;
using System.Text;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The cells of one row in SI, and the variables that follow from them. It is reused from row to row; NaN is missing.</summary>
internal sealed class RowValues
{
    private readonly double[] _constants = [.. Fields.All.Select(_ => double.NaN)];
    private readonly double[] _cells = new double[Fields.All.Length];
    private readonly ColumnData[] _columns;
    private readonly double _areaFactor;

    public RowValues(Table table, Descriptor descriptor)
    {
        _columns = [.. table.Columns];
        _areaFactor = descriptor.Planform == Planform.Triangular ? 0.5 : 1;
        foreach (var (field, value) in new Coverage(table, descriptor).UsedConstants)
        {
            _constants[(int)field] = value;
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
            foreach (var field in variable.Forms())
            {
                if (!double.IsNaN(this[field]) && Via(field) is var value && !double.IsNaN(value))
                {
                    return value;
                }
            }

            return variable == Variable.Length ? (this[Variable.Chine] + this[Variable.Keel]) / 2 : double.NaN;
        }
    }

    public double Reynolds => Similarity.Reynolds(Speed, this[Variable.Length] * this[Field.Beam], this[Field.Viscosity]);

    /// <summary>Tells a run wherever it turns up again: renamed, converted to our columns, or among other rows.</summary>
    public string Fingerprint =>
        Convert.ToHexStringLower(
            SHA256.HashData(
                Encoding.UTF8.GetBytes($"{this[Variable.Trim].Digits(5)} {this[Variable.Length].Digits(5)} {this[Variable.Lift].Digits(5)}")
            )
        )[..12];

    private double Speed => Similarity.Speed(this[Variable.Cv], this[Field.Beam]);

    private double Area => this[Variable.Length] * _areaFactor;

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
    public double Via(Field field) =>
        field switch
        {
            Field.Speed => Similarity.SpeedCoefficient(this[field], this[Field.Beam]),
            Field.AspectRatio => 1 / this[field],
            Field.MeanLength or Field.ChineLength or Field.KeelLength => this[field] / this[Field.Beam],
            Field.ClBeam or Field.CdBeam => this[field] / Area,
            Field.LoadCoefficient or Field.ResistanceCoefficient => 2 * this[field] / (Square(this[Variable.Cv]) * Area),
            Field.Lift or Field.Drag => 2 * this[field] / (this[Field.Density] * Square(Speed * this[Field.Beam]) * Area),
            Field.CenterBeam => this[field] / this[Variable.Length],
            Field.CenterLength => this[field] / (this[Field.Beam] * this[Variable.Length]),
            _ => this[field],
        };

    private static double Square(double value) => value * value;
}
