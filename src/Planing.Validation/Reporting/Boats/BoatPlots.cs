using Planing.Validation.Boats;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The answer as a curve with its band, beside the runs that it is aligned to.</summary>
internal sealed class BoatPlots(BoatResults results, BoatCurve curve, DisplayUnits units)
{
    private const int AnswerStyle = 0,
        WarningStyle = 1;

    /// <summary>A quantity to plot. Its scale takes degrees or newtons, at a speed, to the unit of its axis.</summary>
    private sealed record Plotted(string Name, string Title, string Axis, Quantity Quantity, Func<double, double> Scale);

    private DisplayUnit Along => results.LcgChoice is null ? units.Speed : units.Length;

    public IEnumerable<Chart> All()
    {
        if (results.LcgChoice is null)
        {
            var (title, efficiency) = results.Adviser.Efficiency is { } given ? ("Shaft power", given) : ("Effective power", 1);
            var power = Draw(new("power", title, $"{title} ({units.Power.Name})", Quantity.Resistance, speed => speed / efficiency / units.Power.Size));
            yield return results.TopSpeed is { } top
                ? power with { Layers = [.. power.Layers, new Level("the power given", top.ShaftPower / units.Power.Size, Dash.Dotted)] }
                : power;
        }

        yield return Draw(new("resistance", "Resistance", $"Resistance R ({units.Force.Name})", Quantity.Resistance, _ => 1 / units.Force.Size));
        yield return Draw(new("trim", "Running trim", PointCharts.TrimAxis, Quantity.Trim, _ => 1));
    }

    private Chart Draw(Plotted plotted)
    {
        var isTrim = plotted.Quantity == Quantity.Trim;
        XY At(double x, double speed, double? value) => new(x / Along.Size, (value ?? double.NaN) * plotted.Scale(speed));
        double? Value(BalanceResult? balance) => isTrim ? balance?.Trim.Degrees : balance?.Resistance;
        Interval? Limits(BoatCandidate? answer) => isTrim ? answer?.TrimInterval : answer?.ResistanceInterval;
        List<XY> Line(Func<BoatCandidate?, double?> read) => [.. curve.Points.Select(point => At(point.X, point.Advice.Speed, read(point.Advice.Answer)))];
        List<XY> Runs(bool ofThisCase) =>
            [.. curve.Runs.Where(run => run.IsOfThisCase == ofThisCase).Select(run => At(run.X, run.Speed, isTrim ? run.TrimDeg : run.Resistance))];

        var (id, isAligned) = (results.Adviser.First.Info.Id, results.Alignment is not null);
        var band = Line(answer => Limits(answer)?.Low).Zip(Line(answer => Limits(answer)?.High), (low, high) => (low.X, Low: low.Y, High: high.Y)).ToList();
        var hasBand = band.Exists(point => !double.IsNaN(point.Low));
        List<Layer> layers =
        [
            new Band(hasBand ? $"95 % interval for {(isAligned ? "this" : "a new")} hull" : null, band, AnswerStyle),
            new Curve($"{id}, unaligned", Line(answer => Value(answer?.Unaligned)), Palette.Neutral, Dash.Dashed),
            new Curve(isAligned ? $"{id}, aligned" : id, Line(answer => Value(answer?.Balance)), AnswerStyle),
            new Curve("may porpoise", Line(answer => MayPorpoise(answer) ? Value(answer?.Balance) : null), WarningStyle),
            new Markers("your runs, scaled to this boat", Runs(ofThisCase: true), Palette.Neutral),
            new Markers(results.LcgChoice is null ? "your runs at other loadings" : "your runs at other speeds or weights", Runs(ofThisCase: false), Palette.Neutral, Hollow: true),
        ];
        if (results.LcgChoice?.Best is { } best)
        {
            layers.Add(new Markers("least resistance", [At(best.Lcg, best.Speed, Value(best.Answer?.Balance))], AnswerStyle));
        }

        var axis = results.LcgChoice is null ? $"Speed V ({Along.Name})" : $"LCG ahead of the transom ({Along.Name})";
        var title = hasBand ? plotted.Title : $"{plotted.Title} (no evidence for an interval)";
        return new(ReportPaths.Plot($"boat-{plotted.Name}"), title, axis, plotted.Axis, layers.FindAll(ShowsSomething));
    }

    private static bool MayPorpoise(BoatCandidate? answer) => answer is not null && answer.Balance.Flags.HasFlag(BoatFlags.MayPorpoise);

    private static bool ShowsSomething(Layer layer) =>
        layer switch
        {
            Curve line => line.Points.Any(point => !double.IsNaN(point.Y)),
            Markers markers => markers.Points.Any(point => !double.IsNaN(point.Y)),
            _ => layer.Name is not null,
        };
}
