using System.Globalization;
using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reading;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>points.csv: one line for each input row, with its verdict and every model's answer.</summary>
internal sealed class PointsTable
{
    /// <summary>The columns that predictions depend on.</summary>
    public static readonly string[] Inputs =
    [
        "trim_deg",
        "deadrise_deg",
        "cv",
        "lm_b",
        "lc_b",
        "lk_b",
        "aspect_ratio",
        "depth_c",
        "dihedral_deg",
        "crossflow",
        "cf",
        "section",
    ];

    private static readonly Variable[] FirstVariables = [Variable.Trim, Variable.Deadrise, Variable.Cv, Variable.Length, Variable.Chine, Variable.Keel];

    private readonly Point[] _points;
    private readonly (PredictionColumn Column, Quantity Quantity)[] _predictions;
    private readonly BoatCells? _boats;
    private readonly Dictionary<string, (int First, int Count)> _datasetLines = [];

    public PointsTable(ScoredRun run)
    {
        (_points, _boats) = (run.Points, BoatCells.Of(run));
        _predictions =
        [
            .. from quantity in Quantities.All from column in run.Columns where HasColumn(column, quantity) select (column, quantity),
        ];
        Names =
        [
            "dataset",
            "row",
            .. Inputs,
            "status",
            "reason",
            .. Quantities.All.Select(Quantities.Column),
            .. _predictions.Select(entry => $"{entry.Quantity.Column()}.{entry.Column.Info.Id}"),
            .. _boats?.Names ?? [],
        ];

        var first = 0;
        foreach (var dataset in run.Datasets)
        {
            _datasetLines[CsvOutput.Text(dataset.Id)] = (first, dataset.RowCount);
            first += dataset.RowCount;
        }
    }

    public string[] Names { get; }

    public ResultTable AsTable()
    {
        List<object?> cells = [];
        var cursor = new Cursor(this, text => cells.Add(new Verbatim(text)), number => cells.Add(number));
        object?[] Line(int index)
        {
            cells.Clear();
            cursor.Visit(index);
            return [.. cells];
        }

        return new(ReportPaths.Points, Names, 2, _points.Length, Line) { Optional = [.. BoatCells.Fixed], LineOf = LineOf };
    }

    /// <summary>Formats blocks of lines on all cores, and writes them in order.</summary>
    public void Write(Stream stream, CancellationToken cancellation)
    {
        const int lines = 2048;
        CsvOutput.Write(stream, Names, []);
        var blocks = Enumerable.Range(0, 8 * Environment.ProcessorCount).Select(_ => new MemoryStream()).ToArray();
        for (var start = 0; start < _points.Length; start += lines * blocks.Length)
        {
            Chunks.For(
                blocks.Length,
                block => Format(blocks[block], start + block * lines, Math.Min(_points.Length, start + (block + 1) * lines)),
                cancellation
            );
            Array.ForEach(blocks, block => block.WriteTo(stream));
        }
    }

    /// <summary>A model has its columns whether or not these rows draw a number from it, so that scripts can count on them.</summary>
    private static bool HasColumn(PredictionColumn column, Quantity quantity)
    {
        if (column.Gives(quantity))
        {
            return true;
        }

        if (column.Model is not { } model || model.Info.Provenance == Provenance.Unavailable)
        {
            return false;
        }

        if (model.Info.IsDragOnly && quantity != Quantity.Drag)
        {
            return false;
        }

        return quantity == Quantity.Lift || ModelGrid.Evaluate(model).Any(entry => entry.Prediction.Of(quantity) is not null);
    }

    /// <summary>A key is a dataset and a row, and a dataset's rows are in order.</summary>
    private int? LineOf(string key)
    {
        var space = key.LastIndexOf(' ');
        var (first, count) = _datasetLines.GetValueOrDefault(key[..space]);
        return int.TryParse(key.AsSpan(space + 1), out var row) && row >= 1 && row <= count ? first + row - 1 : null;
    }

    private void Format(MemoryStream block, int start, int end)
    {
        block.SetLength(0);
        using var csv = CsvOutput.Create(block);

        // As CsvOutput.Cell prints it, but without a string for each of tens of millions of numbers.
        void WriteNumber(double? number)
        {
            Span<byte> digits = stackalloc byte["-1.234567E-308".Length];
            var length = 0;
            (number + 0.0)?.TryFormat(digits, out length, "G7", CultureInfo.InvariantCulture);
            csv.WriteField(digits[..length]);
        }

        var cursor = new Cursor(this, csv.WriteField, WriteNumber);
        for (var index = start; index < end; index++)
        {
            cursor.Visit(index);
            csv.EndRecord();
        }
    }

    /// <summary>Hands each cell of a line to one of two actions. It keeps what lines share, so each thread has its own.</summary>
    internal sealed class Cursor(PointsTable table, Action<string> text, Action<double?> number)
    {
        private readonly Dictionary<Dataset, (string Id, RowValues Cells)> _datasets = [];
        private readonly Dictionary<SectionKey, string> _sections = [];
        private readonly string[] _statuses = [.. Enum.GetValues<Status>().Select(status => status.Id())];

        public void Visit(int index)
        {
            void Known(double value) => number(double.IsNaN(value) ? null : value);

            var point = table._points[index];
            var (id, cells) = Open(point.Dataset);
            text(id);
            number(point.Row);

            // From the table, since a quarantined row has no condition but keeps what it has.
            cells.At(point.Row - 1);
            foreach (var variable in FirstVariables)
            {
                Known(cells[variable]);
            }

            number(cells[Variable.Length] > 0 ? 1 / cells[Variable.Length] : null);
            Known(cells[Variable.Depth]);
            Known(cells[Variable.Dihedral]);
            number(point is { IsScored: true, Condition.Flow: Flow.Planing } ? point.Condition.Section.KnownCrossflow : null);
            number(point.Condition.SkinFriction);
            text(point.IsScored ? Label(point.Series.Section) : "");
            text(_statuses[(int)point.Status]);
            text(point.Reason);
            foreach (var quantity in Quantities.All)
            {
                Known(point.Measured[quantity]);
            }

            foreach (var (column, quantity) in table._predictions)
            {
                number(column[quantity, index]);
            }

            table._boats?.Visit(index, cells, text, number);
        }

        private (string Id, RowValues Cells) Open(Dataset dataset)
        {
            if (!_datasets.TryGetValue(dataset, out var opened))
            {
                _datasets[dataset] = opened = (CsvOutput.Text(dataset.Id), dataset.Rows());
            }

            return opened;
        }

        private string Label(SectionKey section) => _sections.TryGetValue(section, out var label) ? label : _sections[section] = section.Label;
    }
}
