using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reading;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>The columns that points.csv gains in a run with free-running rows. Measured trim and wetted length are in its first columns.</summary>
internal sealed class BoatCells
{
    /// <summary>Those that a balance depends on.</summary>
    public static readonly string[] Inputs = ["c_delta", "lcg_b", "vcg_b", "loa_b", "tow_b", "thrust_deg", "reynolds_beam", "allowance", "force_lines"];

    public static readonly string[] Measured = ["drag_weight", "rise_b"];

    private static readonly Variable[] InputVariables = [Variable.Weight, Variable.Lcg, Variable.Vcg, Variable.Loa, Variable.Tow, Variable.Thrust];

    private readonly ScoredBoats _boats;
    private readonly HashSet<Dataset> _freeRunning;
    private readonly Point[] _points;

    /// <summary>For each point, how many before it ran free, which is its place in the columns of balances.</summary>
    private readonly int[] _places;
    private readonly (PredictionColumn Column, Quantity Quantity)[] _predictions;

    private BoatCells(ScoredRun run, HashSet<Dataset> freeRunning)
    {
        (_boats, _points, _freeRunning) = (run.Boats, run.Points, freeRunning);
        _places = new int[_points.Length];
        for (var line = 1; line < _points.Length; line++)
        {
            _places[line] = _places[line - 1] + (_points[line - 1].FreeRunning is null ? 0 : 1);
        }

        _predictions =
        [
            .. from quantity in Quantities.FreeRunning
            from column in _boats.Columns
            where column.Model is not null || column.Gives(quantity)
            select (column, quantity),
        ];
    }

    public static IEnumerable<string> Fixed => [.. Inputs, "regime", "no_balance", .. Measured];

    public IEnumerable<string> Names => [.. Fixed, .. _predictions.Select(entry => $"{entry.Quantity.Column()}.{entry.Column.Info.Id}")];

    /// <summary>Null if no dataset of the run is free-running.</summary>
    public static BoatCells? Of(ScoredRun run)
    {
        var freeRunning = run.Datasets.Where(dataset => BoatScreen.For(dataset) is not null).ToHashSet();
        return freeRunning.Count > 0 ? new(run, freeRunning) : null;
    }

    /// <summary>Gives the cells of one line, in the order of <see cref="Names"/>.</summary>
    public void Visit(int line, RowValues cells, Action<string> text, Action<double?> number)
    {
        var ranFree = _freeRunning.Contains(_points[line].Dataset);
        void Given(double value) => number(ranFree && !double.IsNaN(value) ? value : null);

        foreach (var variable in InputVariables)
        {
            Given(cells[variable]);
        }

        var (row, index) = (_points[line].FreeRunning, _places[line]);
        number(row is null ? null : Similarity.Reynolds(row.Speed, row.Boat.Beam, row.Boat.Viscosity));
        number(row?.Boat.Allowance);
        text(row is null ? "" : ForceLines(row.Boat));
        text(row?.Status.Id() ?? "");
        text(row is null ? "" : Failures(index));
        number(row is null || double.IsNaN(row.DragWeight) ? null : row.DragWeight);
        Given(cells[Variable.Rise]);
        foreach (var (column, quantity) in _predictions)
        {
            number(row is null ? null : column[quantity, index]);
        }
    }

    private static string ForceLines(in Boat boat) =>
        boat switch
        {
            { ForcesThroughCenter: true } => "through-center",
            { HorizontalThrust: true } => "horizontal-tow",
            _ => "as-given",
        };

    private string Failures(int index) =>
        CsvOutput.Text(string.Join(' ', _boats.Columns.Where(column => column.Failed(index)).Select(column => column.Info.Id)));
}
