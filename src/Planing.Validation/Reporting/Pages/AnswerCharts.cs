using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The plots that show the front page's answer: the leading theory's error on each run.</summary>
internal static class AnswerCharts
{
    // In pixels. They are smaller than other plots, so that one fits on the first screen below the opening sentences.
    private const int Width = 800,
        Height = 380;

    public static void FixedTrim(Page page, MainResult main)
    {
        // Tanks test a few trims at many lengths, and wind tunnels test a few wings at many angles.
        var isPlaning = main.Group.Status is not (Status.Airfoil or Status.Submerged);
        XY Position(Residual row) => new(isPlaning ? row.Point.Condition.LengthBeam : row.Point.TrimDeg, 100 * row.Error);

        List<Layer> layers = [new Level(null, 0, Dash.Solid), new Level(null, -5, Dash.Dashed)];

        // The leader is drawn last, so that its rival cannot hide it.
        foreach (var (style, theory) in main.Errors.Index().Reverse())
        {
            var name = theory.Score.Basis == Basis.Independent ? theory.Score.Model.Id : $"{theory.Score.Model.Id} ({theory.Score.Basis.Id()})";
            layers.Add(new Markers(name, [.. theory.Rows.Select(Position)], style, Hollow: style > 0));
        }

        layers.Add(new Level("±5 %", 5, Dash.Dashed));
        var quantity = main.Group.Quantity.Noun();
        var title = $"The error in {quantity} on each run: {main.Group.Title()}{main.Note}";
        var axis = isPlaning ? "Mean wetted length, in beams" : "Angle of attack (degrees)";
        page.Show(new(ReportPaths.Plot("answer"), title, axis, $"Error in {quantity} (%)", layers) { Width = Width, Height = Height })
            .Add($"Each point is one run. A point above zero means that the theory predicts more than was measured.");
    }

    /// <summary>Shows resistance if it was measured, and otherwise trim. There is no plot without a leading theory.</summary>
    public static void FreeRunning(Page page, Headlines headlines, IReadOnlyList<BoatResiduals> all)
    {
        var leader = headlines.Boats is [var regime, ..] ? regime.Ranking.Records[0].Model : null;
        BoatResiduals? Find(Quantity quantity) => all.FirstOrDefault(residuals => residuals.Model == leader && residuals.Quantity == quantity);

        if ((Find(Quantity.Resistance) ?? Find(Quantity.Trim)) is not { } shown)
        {
            return;
        }

        var isTrim = shown.Quantity == Quantity.Trim;
        XY Position(BoatResidual row) => new(row.Row.Case.Cv, isTrim ? row.Predicted - row.Measured : 100 * (row.Predicted / row.Measured - 1));

        List<Layer> layers = [new Level(null, 0, Dash.Solid)];
        foreach (var (style, rows) in shown.Rows.GroupBy(row => row.Row.Status).OrderBy(rows => rows.Key).Index())
        {
            layers.Add(new Markers(rows.Key.Phrase(), [.. rows.Select(Position)], style));
        }

        var quantity = shown.Quantity.Noun();
        var title = $"The error of {shown.Model.Id} in {quantity} on each free-running run{shown.Note}";
        var error = $"Error in {quantity} ({(isTrim ? "degrees" : "%")})";
        page.Show(new(ReportPaths.Plot("answer-boats"), title, "Speed over √(g·beam)", error, layers) { Width = Width, Height = Height })
            .Add($"Each point is one run. A point below zero means that the hull had more {quantity} than the theory predicts.");
    }
}
