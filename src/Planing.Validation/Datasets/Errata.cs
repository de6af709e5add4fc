using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Reads, applies and writes errata.csv. The transcription itself is never changed.</summary>
internal static class Errata
{
    private static readonly string[] Names = ["row", "column", "printed", "corrected", "evidence"];

    public static (Table Corrected, List<Erratum> Errata) Apply(Table table, Source source)
    {
        var records = new Records(source, Names);
        var columns = table.Columns.Select(data => new ColumnData(data.Column, [.. data.Values], [.. data.Decimals])).ToList();
        var changes = new Dictionary<(int Index, Field Field), Erratum>();
        foreach (var line in records.Rows)
        {
            InputException Refuse(string name, string problem) => records.Error(line, records.IndexOf(name), problem);

            var erratum = new Erratum(
                records.RowNumber(line),
                records.Text(line, "column"),
                records.Text(line, "printed"),
                records.Text(line, "corrected"),
                records.Text(line, "evidence")
            );
            var index =
                erratum.Row <= table.Count
                    ? erratum.Row - 1
                    : throw Refuse("row", $"is past the last row of {table.Name}, which is {table.Count}. Correct or remove this erratum");
            var data = columns.Find(data => data.Column.Name.Equals(erratum.Column, StringComparison.OrdinalIgnoreCase))
                ?? columns.Find(data => data.Column.Field.Info().Name == erratum.Column)
                ?? throw Refuse(
                    "column",
                    $"is not read from {table.Name}. Choose from: {Words.List(columns.Select(data => data.Column.Name))}"
                );
            if (!changes.TryAdd((index, data.Column.Field), erratum))
            {
                throw Refuse("column", $"already has an erratum in row {erratum.Row}. Keep one");
            }

            if (!data.Values[index].Equals(records.Number(line, records.IndexOf("printed")) ?? double.NaN))
            {
                throw Refuse(
                    "printed",
                    $"no longer matches {table.Name}, line {table.Lines[index]}, which has {Words.Quote(data.Printed(index))}. Update or remove this erratum"
                );
            }

            if (!erratum.IsQuarantine)
            {
                (data.Values[index], data.Decimals[index]) = NumberText.TryParse(erratum.Corrected, out var number)
                    ? (number.Value, (sbyte)number.Decimals)
                    : throw Refuse("corrected", $"is neither a number nor '{Erratum.Quarantine}'. Give one of them");
            }
        }

        foreach (var (index, field) in changes.Where(change => change.Value.IsQuarantine).Select(change => change.Key))
        {
            foreach (var data in columns.Where(data => WithheldWith(field.Info().Variable).Contains(data.Column.Field.Info().Variable)))
            {
                data.Values[index] = double.NaN;
            }
        }

        var remarks = table.Remarks.ToDictionary();
        foreach (var row in changes.GroupBy(change => change.Key.Index))
        {
            var cells = row.Select(change => $"{change.Key.Field.Info().Name} {(change.Value.IsQuarantine ? "quarantined" : "corrected")}");
            Table.AddRemark(remarks, row.Key, $"errata: {Words.List(cells)}");
        }

        return (table with { Columns = columns, Remarks = remarks }, [.. changes.Values]);
    }

    /// <summary>A variable that is quarantined is withheld in every form, or it would come back through another column.</summary>
    public static Variable[] WithheldWith(Variable variable) =>
        variable switch
        {
            Variable.Length => [Variable.Length, Variable.Chine, Variable.Keel],
            Variable.Lift or Variable.Weight => [Variable.Lift, Variable.Weight],
            _ => [variable],
        };

    public static bool IsErrata(Source source) => InputException.Passes(() => _ = new Records(source, Names));

    /// <summary>One erratum for each cell, in row order: from what was first printed to what was last found.</summary>
    public static List<Erratum> Merge(IEnumerable<Erratum> errata) =>
        [
            .. errata
                .GroupBy(erratum => (erratum.Row, erratum.Column))
                .Select(cell => cell.Last() with { Printed = cell.First().Printed })
                .OrderBy(erratum => erratum.Row),
        ];

    public static void Write(Stream stream, IEnumerable<Erratum> errata) =>
        CsvOutput.Write(
            stream,
            Names,
            errata.Select(erratum =>
                new object?[]
                {
                    erratum.Row,
                    erratum.Column,
                    new Verbatim(erratum.Printed),
                    new Verbatim(erratum.Corrected),
                    erratum.Evidence,
                }
            )
        );
}
