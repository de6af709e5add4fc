using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Writes a dataset's rows under our names: converted to the one vocabulary, or as printed where that would lose something.</summary>
internal static class ImportedTable
{
    /// <summary>The further columns of the one vocabulary, which are kept digit for digit beside the first form.</summary>
    private static readonly Field[] AlsoKept = [Field.AspectRatio, Field.ClBeam, Field.CdBeam];

    private sealed record Output(string Name, Func<int, Verbatim> Cell);

    public static void Write(Stream stream, Dataset dataset)
    {
        var coverage = new Coverage(dataset.Table, dataset.Descriptor);
        var columns = coverage.SetsWeightAndCenter ? AsPrinted(coverage) : Converted(coverage, dataset.Rows());
        CsvOutput.Write(
            stream,
            columns.Select(column => column.Name),
            Enumerable.Range(0, dataset.RowCount).Select(index => columns.Select(column => (object?)column.Cell(index)).ToArray())
        );
    }

    private static List<Output> AsPrinted(Coverage coverage) =>
        [.. coverage.Table.Columns.Where(data => !double.IsNaN(data.Column.Scale)).OrderBy(data => data.Column.Field).Select(AsPrinted)];

    private static Output AsPrinted(ColumnData data)
    {
        var column = data.Column;
        var ours = column is { Field: Field.Lift, IsWeight: true } ? Field.Weight.Info() : column.Field.Info();
        if (ours.Dimension > Dimension.Angle)
        {
            return new($"{ours.Name} [{column.Unit}]", index => Printed(data, index));
        }

        // Our names for angles and shares say which measure they are in.
        return new(ours.Name, index => column.Scale == 1 ? Printed(data, index) : Computed(data.Values[index] * column.Scale));
    }

    private static List<Output> Converted(Coverage coverage, RowValues cells)
    {
        List<Output> columns = [];
        foreach (var variable in Enum.GetValues<Variable>().Where(variable => IsWritten(coverage, variable)))
        {
            var first = variable.Forms()[0].Info();
            var unit = first.Dimension > Dimension.Angle ? $" [{Units.Examples(first.Dimension).Split(',')[0]}]" : "";
            var verbatim = coverage.Table.Columns.Where(data => data.Column.Variable == variable && IsInVocabulary(data.Column)).ToList();
            foreach (var data in verbatim.OrderBy(data => data.Column.Field))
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
        column.Scale == 1 && (column.Field == column.Variable.Forms()[0] || AlsoKept.Contains(column.Field));

    private static Verbatim Printed(ColumnData data, int index) => Cell(data.Values[index], data.Printed(index));

    private static Verbatim Computed(double value) => Cell(value, value.Digits(7));

    /// <summary>A blank trim would be filled downward when it is read again.</summary>
    private static Verbatim Cell(double value, string text) => new(double.IsFinite(value) ? text : "nan");
}
