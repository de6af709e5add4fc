using Planing.Validation.Reporting.Charts;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Pages;

/// <summary>One boat's curves against speed, with their bands.</summary>
internal static class BoatPage
{
    public const string Path = "boat.md";

    private sealed record Plotted(string Name, string Title, string Axis, Func<BoatAdvice, BoatCandidate, (double Value, Interval? Limits)> Read);

    public static Page Of(IReadOnlyList<BoatAdvice> speeds, BoatSummary text)
    {
        var page = new Page(Path).Add($"# Trim, resistance and power").Add($"{string.Join(' ', text.Particulars())}");
        page.Table(["Speed", "Verdict", .. text.Headers], speeds.Where(advice => advice.Models.Count > 0).Select(advice => FirstChoice(advice, text)));
        foreach (var plotted in Plots(text.Units))
        {
            page.Show(Draw(plotted, speeds, text.Units.Speed));
        }

        page.Bullets(text.Notes().Select(note => Markup.Of($"{note}")));
        foreach (var advice in speeds)
        {
            page.Add($"## {text.Heading(advice)}")
                .Add($"Verdict: {BoatSummary.Verdict(advice)}")
                .Table(text.Headers, advice.Models.Select(text.Line))
                .Bullets(BoatSummary.Failures(advice).Select(failure => Markup.Of($"{failure}")));
        }

        return page;
    }

    private static object?[] FirstChoice(BoatAdvice advice, BoatSummary text) =>
        [text.Units.Speed.Show(advice.Speed, 4), advice.Verdict.Id(), .. text.Line(advice.Models[0])];

    private static Plotted[] Plots(DisplayUnits units)
    {
        static (double, Interval?) Resistance(BoatCandidate answer, double factor) =>
            (answer.Balance.Resistance * factor, answer.ResistanceInterval is var (low, high) ? new(low * factor, high * factor) : null);

        return
        [
            new("power", "Effective power", $"Effective power ({units.Power.Name})", (at, answer) => Resistance(answer, at.Speed / units.Power.Size)),
            new("resistance", "Resistance", $"Resistance R ({units.Force.Name})", (_, answer) => Resistance(answer, 1 / units.Force.Size)),
            new("trim", "Running trim", PointCharts.TrimAxis, (_, answer) => (answer.Balance.Trim.Degrees, answer.TrimInterval)),
        ];
    }

    /// <summary>In a fixed order, so that a theory keeps its color. One that ignores buoyancy where it matters is far off the others, and is left to the tables.</summary>
    private static List<ModelInfo> Shown(IReadOnlyList<BoatAdvice> speeds)
    {
        var models = speeds
            .SelectMany(advice => advice.Models)
            .GroupBy(answer => answer.Model)
            .OrderByDescending(model => model.Key.Id, StringComparer.Ordinal)
            .ToList();
        var sound = models.FindAll(model => !model.Any(answer => answer.IgnoresBuoyancy));
        return (sound.Count > 0 ? sound : models).ConvertAll(model => model.Key);
    }

    private static Chart Draw(Plotted plotted, IReadOnlyList<BoatAdvice> speeds, DisplayUnit speedUnit)
    {
        List<Layer> bands = [],
            curves = [];

        // Several shaded bands would hide one another, so the others' limits are dashed.
        var shaded = speeds.SelectMany(advice => advice.Models.Take(1)).CountBy(first => first.Model).MaxBy(model => model.Value).Key;
        foreach (var (style, model) in Shown(speeds).Index())
        {
            var points = (
                from advice in speeds
                from answer in advice.Models
                where answer.Model == model
                let read = plotted.Read(advice, answer)
                select (X: advice.Speed / speedUnit.Size, read.Value, Low: read.Limits?.Low ?? double.NaN, High: read.Limits?.High ?? double.NaN)
            ).ToList();
            var bounded = points.FindAll(point => !double.IsNaN(point.Low));
            if (bounded is [var only])
            {
                bands.Add(new Curve($"{model.Id}, 95 %", [new(only.X, only.Low), new(only.X, only.High)], style, Dash.Dashed));
            }
            else if (bounded.Count > 1 && model == shaded)
            {
                bands.Insert(0, new Band($"{model.Id}, 95 %", points.ConvertAll(point => (point.X, point.Low, point.High)), style));
            }
            else if (bounded.Count > 1)
            {
                bands.Add(new Curve($"{model.Id}, 95 %", points.ConvertAll(point => new XY(point.X, point.Low)), style, Dash.Dashed));
                bands.Add(new Curve(null, points.ConvertAll(point => new XY(point.X, point.High)), style, Dash.Dashed));
            }

            var line = points.ConvertAll(point => new XY(point.X, point.Value));
            curves.AddRange([new Curve(null, line, style), new Markers(model.Id, line, style)]);
        }

        var title = bands.Count > 0 ? $"{plotted.Title}; bands are for a new hull, where there is evidence" : $"{plotted.Title}; no evidence, so no bands";
        return new(ReportPaths.Plot($"boat-{plotted.Name}"), title, $"Speed V ({speedUnit.Name})", plotted.Axis, [.. bands, .. curves]);
    }
}
