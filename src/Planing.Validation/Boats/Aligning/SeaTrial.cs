using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>Turns the rows of a sea trial into runs of the whole boat. Whatever a row does not give is the boat's own.</summary>
internal sealed class SeaTrial
{
    private readonly Dataset _dataset;
    private readonly RowValues _row;
    private readonly Coverage _coverage;
    private readonly Boat _boat;
    private readonly double? _efficiency;

    private SeaTrial(Dataset dataset, Boat boat, double? efficiency)
    {
        (_dataset, _row, _boat, _efficiency) = (dataset, dataset.Rows(), boat, efficiency);
        _coverage = new(dataset.Table, dataset.Descriptor);
    }

    private string Name => _dataset.Table.Name;

    /// <exception cref="InputException">A dataset has no run that can be used, or gives power and there is no efficiency.</exception>
    public static OwnRuns Screen(IReadOnlyList<Dataset> datasets, Boat boat, double? efficiency)
    {
        var own = new OwnRuns(IsSeaTrial: true);
        own.Warnings.AddRange(InputWarnings.FromReading(datasets));
        List<BoatRow> earlier = [];
        foreach (var dataset in datasets)
        {
            earlier.AddRange(new SeaTrial(dataset, boat, efficiency).AddTo(own, earlier));
        }

        return own;
    }

    private static double Or(double given, double otherwise) => double.IsNaN(given) ? otherwise : given;

    /// <summary>A trial's power becomes a resistance only here, so its copies are found among the runs and not among the rows.</summary>
    private static bool IsSameRun(BoatRow first, BoatRow second) => first.Case == second.Case && first.DragWeight == second.DragWeight;

    /// <summary>Adds this dataset's runs, except copies of the earlier datasets' runs, and returns them as they were read.</summary>
    private List<BoatRow> AddTo(OwnRuns own, List<BoatRow> earlier)
    {
        TrialColumns.Require(_coverage);
        own.Warnings.AddRange(TrialColumns.Warnings(_coverage));
        List<BoatRow> runs = [];
        List<(int Line, string Reason)> unused = [];
        List<Variable> borrowed = [];
        for (var index = 0; index < _dataset.RowCount; index++)
        {
            _row.At(index);
            var line = _dataset.Table.Lines[index];
            if (_row[Variable.Cv] is >= 0 and < BoatCase.HumpCv)
            {
                unused.Add((line, "its speed is below CV 1, too slow to be on the hump, and no planing theory applies there"));
                continue;
            }

            var blank = FillBlankLoading();
            if (Fault() is { } fault)
            {
                unused.Add((line, fault));
                continue;
            }

            var run = Read(index);
            if (run.DragWeight >= 1)
            {
                unused.Add((line, "its resistance or power means a drag greater than the boat's weight"));
                continue;
            }

            if (earlier.Find(other => IsSameRun(other, run)) is { } original)
            {
                unused.Add((line, $"it is a copy of a run in {original.Dataset.Table.Name}, and each run counts only once"));
                continue;
            }

            if (double.IsNaN(run.TrimDeg) && !double.IsNaN(_row[Variable.Trim]))
            {
                own.Warnings.Add($"{new Place(Name, line)}: the trim is not used, because it must be above 0°. Give the angle of the keel to the water, bow up");
            }

            runs.Add(run);
            borrowed = [.. borrowed.Union(blank).Union(Borrowed(run))];
        }

        foreach (var lines in unused.GroupBy(row => row.Reason, row => row.Line))
        {
            var which = lines.Count() == 1 ? $"line {Words.Runs(lines)} is" : $"each of lines {Words.Runs(lines)} is";
            Message leftOut = $"{Name}: {which} left out, because {lines.Key}";
            if (runs.Count == 0 && own.Rows.Count == 0)
            {
                throw new InputException($"{leftOut}. That leaves no run to correct the answer. Check the values and their units.");
            }

            own.Warnings.Add(leftOut);
        }

        var averaged = _coverage.GivesResistance ? runs : RepeatedRuns.Average(runs);
        own.Assumptions.AddRange(Assumptions(runs, averaged.Count, borrowed));
        own.Add(_dataset, averaged, _boat);
        return runs;
    }

    private IEnumerable<Message> Assumptions(List<BoatRow> runs, int averaged, List<Variable> borrowed)
    {
        if (borrowed.Count > 0)
        {
            var lacking = string.Join(" or ", borrowed.Select(variable => variable == Variable.Lcg ? "LCG" : "weight"));
            yield return $"Where {Name} gives no {lacking}, its runs are taken to have this boat's own. "
                + $"To ask about another {lacking}, first add the value at the trial to the file as a column.";
        }

        if (runs.Exists(run => !BoatCase.AreSame(run.Boat.Beam, _boat.Beam)))
        {
            yield return $"The boat of {Name} has another beam, so its runs are scaled to this boat by Froude's law.";
        }

        if (averaged < runs.Count)
        {
            yield return $"Rows of {Name} with the same power and loading are averaged, to cancel the tide between runs in opposite directions. "
                + $"Its {runs.Count} rows make {Words.Count(averaged, "run")}.";
        }

        if (_coverage.ColumnsGive(Variable.Power) && _coverage.GivesResistance)
        {
            yield return $"Where a row of {Name} gives both a resistance and a power, the resistance is used.";
        }
    }

    /// <summary>Why the row cannot be used; null if it can.</summary>
    private string? Fault()
    {
        if (double.IsNaN(_row[Variable.Cv]))
        {
            return "it gives no speed";
        }

        if (double.IsNaN(_row.DragWeight) && double.IsNaN(_row[Variable.Power]))
        {
            return "it gives neither a shaft power nor a resistance";
        }

        var beam = Or(_row[Variable.Beam], _boat.Beam);
        (string Name, string? Rule)[] rules =
        [
            ("speed", Physics.Broken(Variable.Cv, _row[Variable.Cv])),
            ("beam", Physics.Broken(Variable.Beam, beam)),
            ("density", Physics.Broken(Variable.Density, _row[Variable.Density])),
            ("dead rise", Physics.Broken(Variable.Deadrise, _row[Variable.Deadrise])),
            ("weight", Physics.Broken(Variable.Weight, _row.Load)),
            ("LCG", Physics.BrokenLcg(_row[Variable.Lcg], _boat.Length / _boat.Beam ?? double.NaN)),
            ("resistance", Physics.Broken(Variable.Drag, _row.DragWeight)),
            ("power", Physics.Broken(Variable.Power, _row[Variable.Power])),
        ];
        return Array.Find(rules, entry => entry.Rule is not null) is (var name, { } rule) ? $"its {name} must be {rule}" : null;
    }

    private BoatRow Read(int index)
    {
        var boat = _boat.ScaledTo(Or(_row[Variable.Beam], _boat.Beam), _boat.Density) with { Density = Or(_row[Variable.Density], _boat.Density) };
        var hasOtherDeadrise = Math.Abs(_row[Variable.Deadrise] - boat.Section.Deadrise.Degrees) > 0;
        boat = boat with
        {
            Weight = _row.Load * Similarity.CubeOfWater(boat.Density, boat.Beam),
            Lcg = _row[Variable.Lcg] * boat.Beam,
            Section = hasOtherDeadrise ? _dataset.SectionAt(_row[Variable.Deadrise]) : boat.Section,
        };
        var speed = Similarity.Speed(_row[Variable.Cv], boat.Beam);
        var at = BoatCase.Of(boat, speed) with { Cv = _row[Variable.Cv] };
        return new(_dataset, index + 1, boat, speed, at, new(_dataset.Id, boat.Section.Deadrise.Degrees, double.NaN, at.Load))
        {
            TrimDeg = Physics.Broken(Variable.Trim, _row[Variable.Trim]) is null ? _row[Variable.Trim] : double.NaN,
            DragWeight = Resistance(speed, boat) / boat.Weight,
            LengthBeam = double.NaN,
        };
    }

    /// <summary>In newtons. Shaft power P gives the resistance η·P/V.</summary>
    private double Resistance(double speed, Boat boat)
    {
        if (!double.IsNaN(_row.DragWeight))
        {
            return _row.DragWeight * boat.Weight;
        }

        var efficiency =
            _efficiency
            ?? throw new InputException(
                $"{Name} gives shaft power, so it needs {Setting.Efficiency}: effective power over shaft power, as in 0.55. "
                    + $"A rough value will do for a speed or a shaft power, because it nearly cancels there."
            );
        return efficiency * _row[Variable.Power] / speed;
    }

    /// <summary>Gives the row the boat's loading where it has none, and returns the parts that it lacked.</summary>
    private List<Variable> FillBlankLoading()
    {
        List<Variable> blank = [];
        var boat = BoatCase.Of(_boat, speed: 1);
        if (double.IsNaN(_row.Load))
        {
            _row[Field.WeightCoefficient] = boat.Load;
            blank.Add(Variable.Weight);
        }

        if (double.IsNaN(_row[Variable.Lcg]))
        {
            _row[Field.LcgBeam] = boat.LcgBeam;
            blank.Add(Variable.Lcg);
        }

        return blank;
    }

    /// <summary>The parts of the loading that have no column, and were filled from the boat when the file was loaded.</summary>
    private IEnumerable<Variable> Borrowed(BoatRow run)
    {
        if (!_coverage.ColumnsGive(Variable.Weight) && BoatCase.AreSame(run.Boat.Weight, _boat.Weight))
        {
            yield return Variable.Weight;
        }

        if (!_coverage.ColumnsGive(Variable.Lcg) && BoatCase.AreSame(run.Boat.Lcg, _boat.Lcg))
        {
            yield return Variable.Lcg;
        }
    }
}
