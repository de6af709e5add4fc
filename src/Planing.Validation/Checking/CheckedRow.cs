using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>The row being checked: its values, which a check may change to try a repair, and the digits that were printed.</summary>
internal sealed class CheckedRow(Dataset dataset)
{
    private readonly ColumnData?[] _columns = Array.ConvertAll(Enum.GetValues<Field>(), dataset.Table.Find);

    public RowValues Values { get; } = dataset.Rows();

    /// <summary>Whether weight and center of gravity were set, and the hull left to find its trim.</summary>
    public bool RunsFree { get; } = new Coverage(dataset.Table, dataset.Descriptor).SetsWeightAndCenter;

    /// <summary>The columns that give the weight.</summary>
    public Field[] Weights { get; } =
    [.. dataset.Table.Columns.Where(data => data.Column is { IsWeight: true, Scale: not double.NaN }).Select(data => data.Column.Field)];

    public int Index { get; private set; }

    public CheckedRow At(int index)
    {
        Values.At(Index = index);
        return this;
    }

    public bool HasColumn(Field field) => _columns[(int)field] is { Column.Scale: not double.NaN };

    public bool HasColumn(Variable variable) => Array.Exists(variable.Forms(), HasColumn);

    public Field[] Columns(params Variable[] variables) =>
        [.. variables.Distinct().SelectMany(variable => variable.Forms()).Where(HasColumn)];

    public string Name(Field field) => _columns[(int)field]!.Column.Name;

    /// <summary>The cell as it now stands, in the file's unit and digits.</summary>
    public string Text(Field field) => Print(field, Values[field]);

    public string Print(Field field, double value) => ColumnData.Print(value / Scale(field), Decimals(field));

    public string Show(Field field) => $"{Words.OneLine(Name(field))} {Text(field)}";

    public double Round(Field field, double value) => Math.Round(value / Unit(field)) * Unit(field);

    public Erratum Erratum(Field field, double? corrected, string evidence) =>
        new(
            Index + 1,
            Name(field),
            _columns[(int)field]!.Printed(Index),
            corrected is { } value ? Print(field, value) : Validation.Erratum.Quarantine,
            evidence
        );

    /// <summary>The values that differ from the cell in one digit.</summary>
    public IEnumerable<double> Misreadings(Field field)
    {
        var text = Text(field);
        for (var place = 0; place < text.Length; place++)
        {
            if (!char.IsAsciiDigit(text[place]))
            {
                continue;
            }

            foreach (var digit in "0123456789")
            {
                if (digit != text[place] && NumberText.TryParse($"{text[..place]}{digit}{text[(place + 1)..]}", out var number))
                {
                    yield return number.Value * Scale(field);
                }
            }
        }
    }

    /// <summary>How far the rounding of these cells can move a figure that is computed from them.</summary>
    public double Rounding(Field[] cells, Func<RowValues, double> figure)
    {
        var (center, sum) = (figure(Values), 0.0);
        foreach (var field in cells)
        {
            var shift = Math.Abs(With(field, Values[field] + Unit(field) / 2, () => figure(Values)) - center);
            sum += double.IsFinite(shift) ? shift : 0;
        }

        return sum;
    }

    public T With<T>(Field field, double value, Func<T> look)
    {
        var kept = Values[field];
        Values[field] = value;
        var seen = look();
        Values[field] = kept;
        return seen;
    }

    private double Scale(Field field) => _columns[(int)field]!.Column.Scale;

    private int Decimals(Field field) => _columns[(int)field]!.Decimals[Index];

    private double Unit(Field field) => Math.Pow(10, -Decimals(field)) * Math.Abs(Scale(field));
}
