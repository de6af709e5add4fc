using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Writes a dataset's rows under our names: converted to the one vocabulary, or as printed where that would lose something.</summary>
internal static class ImportedTable
{
    /// <summary>Second forms that are among our output columns. They are kept digit for digit, beside the first form.</summary>
    private static readonly Field[] AlsoKept = [Field.AspectRatio, Field.ClBeam, Field.CdBeam];

    private sealed record Output(string Name, Func<int, Verbatim> Cell);

    public static void Write(Stream stream, Dataset dataset)
    {
        var coverage = new Coverage(dataset.Table, dataset.Descriptor);
        var isKeptAsPrinted = coverage.SetsWeightAndCenter || dataset.Table.Find(Field.TrimChange) is not null || ConvertingHidesFindings(dataset);
        var columns = isKeptAsPrinted ? AsPrinted(coverage) : Converted(coverage, dataset.Rows());
        CsvOutput.Write(
            stream,
            columns.Select(column => column.Name),
            Enumerable.Range(0, dataset.RowCount).Select(index => columns.Select(column => (object?)column.Cell(index)).ToArray())
        );
    }

    /// <summary>Converting would drop a second form of a quantity, and would disguise repeated forces or a 9999.</summary>
    private static bool ConvertingHidesFindings(Dataset dataset)
    {
        var table = dataset.Table;
        var forms = table.Columns.Select(data => data.Column).GroupBy(column => column.IsWeight ? Variable.Lift : column.Variable);
        if (forms.Any(group => group.Count() > 1 && !group.All(IsInVocabulary)))
        {
            return true;
        }

        var converted = table.Columns.Where(data => !IsInVocabulary(data.Column)).ToList();
        if (converted.Exists(data => Placeholders.Find(data).Count > 0))
        {
            return true;
        }

        return converted.Exists(data => data.Column.Variable is Variable.Lift or Variable.Drag) && Duplicates.Find(table, runsFree: false).Count > 0;
    }

    private static List<Output> AsPrinted(Coverage coverage) =>
        [.. coverage.Table.Columns.Where(data => !double.IsNaN(data.Column.Scale)).OrderBy(data => data.Column.Field.Rank()).Select(AsPrinted)];

    private static Output AsPrinted(ColumnData data)
    {
        var column = data.Column;
        var hasUnit = column.Field.Info().NeedsUnit;

        // Our names for angles and shares fix their unit, so radians and percentages must be converted.
        if (!hasUnit && Math.Abs(column.Scale) != 1)
        {
            return new(column.OurName, index => Computed(data.Values[index] * column.Scale));
        }

        // A whole factor keeps the printed digits.
        var scaled = data with { Values = Array.ConvertAll(data.Values, value => value * (hasUnit ? column.Factor : column.Scale)) };
        var name = hasUnit ? $"{column.OurName} [{column.Unit}]" : column.OurName;
        return new(name, index => double.IsInteger(column.Factor) ? Printed(scaled, index) : Computed(scaled.Values[index]));
    }

    private static List<Output> Converted(Coverage coverage, RowValues cells)
    {
        List<Output> columns = [];
        foreach (var variable in Variables.All.Select(info => info.Variable).Where(variable => IsWritten(coverage, variable)))
        {
            var first = variable.Info().Forms[0];
            var unit = first.NeedsUnit ? $" [{first.UsualUnit}]" : "";
            var verbatim = coverage.Table.Columns.Where(data => data.Column.Variable == variable && IsInVocabulary(data.Column)).ToList();
            foreach (var data in verbatim.OrderBy(data => data.Column.Field.Rank()))
            {
                columns.Add(new(data.Column.Field.Info().Name + unit, index => Printed(data, index)));
            }

            if (verbatim.Count == 0)
            {
                columns.Add(new(first.Name + unit, index => Computed(cells.At(index)[variable])));
            }
        }

        return columns;
    }

    /// <summary>At fixed trim a column of weights is written as the lift that it is.</summary>
    private static bool IsWritten(Coverage coverage, Variable variable) =>
        variable switch
        {
            Variable.Weight => false,
            Variable.Lift => coverage.ColumnsGive(Variable.Lift) || coverage.ColumnsGive(Variable.Weight),
            _ => coverage.ColumnsGive(variable),
        };

    private static bool IsInVocabulary(Column column) =>
        column is { Scale: 1, Factor: 1 } && (column.Field == column.Variable.Forms()[0] || AlsoKept.Contains(column.Field));

    private static Verbatim Printed(ColumnData data, int index) => Cell(data.Values[index], data.Printed(index));

    private static Verbatim Computed(double value) => Cell(value, value.Digits(7));

    /// <summary>A blank trim would be filled downward when it is read again.</summary>
    private static Verbatim Cell(double value, string text) => new(double.IsFinite(value) ? text : "nan");
}
