namespace Planing.Validation.Tests;

/// <summary>The six points of <see cref="Given.Clean"/> on a beam of 0.1 m, in a layout chosen at random.</summary>
internal sealed class RandomExport
{
    private static readonly double Speed = 18 * Math.Sqrt(0.980665);

    private readonly Random _random;
    private readonly List<string[]> _rows = [];
    private readonly Container _container;
    private readonly bool _hasDecimalCommas;
    private readonly bool _hasFortranExponents;
    private readonly List<Column> _columns;
    private readonly List<string> _merged = [];

    public RandomExport(Random random)
    {
        _random = random;
        _container = Pick(Enum.GetValues<Container>());
        _hasDecimalCommas = _container is Container.Semicolons or Container.Tabs && Chance(2);
        _hasFortranExponents = !_hasDecimalCommas && _container != Container.Workbook && Chance(10);
        _columns = Columns();
        if (Chance(3))
        {
            _rows.Add([Pick("Towing tank 2", "Model 3 in calm water", "# exported 4 March")]);
        }

        var hasRowNames = _container is not (Container.Workbook or Container.Markdown) && Chance(5);
        var place = Pick(Enum.GetValues<UnitPlace>());
        AddHeader(place);
        AddRuns(place, hasRowNames);
        File = _container == Container.Workbook ? AsWorkbook() : Given.Text(ToString());
    }

    private enum Container
    {
        Commas,
        Semicolons,
        Tabs,
        Aligned,
        Markdown,
        Workbook,
    }

    private enum UnitPlace
    {
        Bracket,
        AfterComma,
        AfterSpace,
        Dotted,
        Above,
        Below,
        BelowWithComments,
        Cells,
    }

    /// <summary>A column of numbers, or with no values a column of text.</summary>
    private sealed record Column(string Name, string Unit, double[] Values, string[]? Text = null);

    public Source File { get; }

    public Dictionary<string, string> Mapping { get; } = [];

    public override string ToString()
    {
        var lines = _rows.Select(cells =>
            _container switch
            {
                Container.Semicolons => string.Join(';', cells),
                Container.Tabs => string.Join('\t', cells),
                Container.Aligned => string.Concat(cells.Select(cell => cell.PadRight(22))).TrimEnd(),
                Container.Markdown => cells.Length == 1 ? cells[0] : $"| {string.Join(" | ", cells)} |",
                _ => string.Join(',', cells.Select(cell => cell.Contains(',') ? $"\"{cell}\"" : cell)),
            }
        );
        return string.Join('\n', lines);
    }

    private List<Column> Columns()
    {
        static Column Of(string name, (string Name, double Factor) unit, Func<double[], double> si) =>
            new(name, unit.Name, Array.ConvertAll(Given.Runs, run => si(run) / unit.Factor));

        var sign = Chance(4) ? -1 : 1;
        var lift = sign < 0 ? "Fz" : Pick("Lift", "Load");
        var length = Pick(("m", 1), ("mm", 0.001), ("in", 0.0254));
        List<Column> columns =
        [
            Of(Pick("Trim", "alpha", "τ"), Pick(("deg", 1), ("rad", 180 / Math.PI)), run => run[0]),
            Of(Pick("Speed", "V"), Pick(("m/s", 1), ("kn", 1852.0 / 3600), ("ft/s", 0.3048)), _ => Speed),
            Of(lift, Pick(("N", 1), ("kN", 1000), ("lbf", 4.448222)), run => sign * 5 * Speed * Speed * run[2] * run[3]),
        ];
        if (Chance(3))
        {
            columns.Add(Of("Lk", length, run => run[2] / 10 + 0.01));
            columns.Add(Of("Lc", length, run => run[2] / 10 - 0.01));
        }
        else
        {
            columns.Add(Of(Pick("lm", "Wetted length"), length, run => run[2] / 10));
        }

        if (sign < 0)
        {
            Mapping["Fz"] = "-lift";
        }

        Column[] bystanders =
        [
            new(Pick("L/B", "λ"), "", [7, 7, 7, 7, 7, 7]),
            new("CA", "", [4e-4, 4e-4, 4e-4, 4e-4, 4e-4, 4e-4]),
            new("Time", "", [0, 410, 950, 1300, 1840, 2200]),
            new("Remark", "", [], ["calm", "max spray", "ok", "mean of two", "ok", "calm"]),
            new("Series", "", [], ["A", "A", "A", "B", "B", "B"]),
        ];
        Column[] all = [.. columns, .. bystanders.Where(_ => Chance(3))];
        _random.Shuffle(all);
        return [.. all];
    }

    private void AddHeader(UnitPlace place)
    {
        string Name(Column column) =>
            place switch
            {
                _ when column.Unit == "" => column.Name,
                UnitPlace.Bracket => $"{column.Name} [{column.Unit}]",
                UnitPlace.AfterComma => $"{column.Name}, {column.Unit}",
                UnitPlace.AfterSpace => $"{column.Name} {column.Unit}",
                UnitPlace.Dotted => $"{column.Name}..{column.Unit}.".Replace('/', '.').Replace(' ', '.'),
                _ => column.Name,
            };

        var none = Pick("", "-");
        string[] units = [.. _columns.Select(column => column.Unit == "" ? none : column.Unit)];
        if (place == UnitPlace.Above)
        {
            _rows.Add(units);
        }
        else if (Chance(5))
        {
            _rows.Add([.. _columns.Select((_, i) => i switch { 0 => "Set", 2 => "Measured", _ => "" })]);
        }

        _rows.Add([.. _columns.Select(Name)]);
        if (place is UnitPlace.Below or UnitPlace.BelowWithComments)
        {
            _rows.Add(units);
        }

        if (place == UnitPlace.BelowWithComments)
        {
            _rows.Add([.. _columns.Select(_ => Pick("tared", "photo", "logged"))]);
        }
    }

    private void AddRuns(UnitPlace place, bool hasRowNames)
    {
        var (quoted, hasSubtotals) = (Chance(2), !hasRowNames && Chance(4));
        var label = _columns.FindIndex(column => column.Text is not null);
        string Cell(Column column, double value) => Number(value) + (place == UnitPlace.Cells && column.Unit != "" ? $" {column.Unit}" : "");
        void AddSummary(Range runs, string name) =>
            _rows.Add([
                .. _columns.Select(
                    (column, i) =>
                        i == Math.Max(label, 0) ? name
                        : column.Text is null ? Cell(column, column.Values[runs].Average())
                        : ""
                ),
            ]);

        for (var run = 0; run < Given.Runs.Length; run++)
        {
            string[] cells = [.. _columns.Select(column => column.Text?[run] ?? Cell(column, column.Values[run]))];
            _rows.Add(hasRowNames ? [quoted ? $"\"{2 * run + 3}\"" : $"{run + 1}", .. cells] : cells);
            if (run % 3 == 2 && _container == Container.Workbook && Chance(3))
            {
                MergeTrims();
            }

            if (run % 3 == 2 && hasSubtotals)
            {
                AddSummary((run - 2)..(run + 1), $"{(run == 2 ? "A" : "B")} Average");
            }
        }

        if (!hasRowNames && Chance(3))
        {
            AddSummary(.., Pick("Grand Average", "Mean", "AVG", "Mittelwert", "mean of all six"));
        }
    }

    /// <summary>Over the last three runs, with stale values beneath.</summary>
    private void MergeTrims()
    {
        var trim = _columns.FindIndex(column => column.Unit is "deg" or "rad");
        _rows[^1][trim] = _rows[^2][trim] = Pick("", "4");
        _merged.Add($"{(char)('A' + trim)}{_rows.Count - 2}:{(char)('A' + trim)}{_rows.Count}");
    }

    private Source AsWorkbook()
    {
        var sheet = new TestSheet(_rows) { Merged = [.. _merged] };
        return Chance(3) ? Workbook.Of(TestSheet.Of(Given.Clean.Replace("0.1", "0.3")) with { State = "hidden" }, sheet) : Workbook.Of(sheet);
    }

    private string Number(double value)
    {
        var text = _hasFortranExponents ? value.ToString("0.00000E+00", null).Replace('E', 'D') : value.ToString("G6", null);
        return _hasDecimalCommas ? text.Replace('.', ',') : text;
    }

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
