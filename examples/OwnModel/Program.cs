using Planing.Models;
using Planing.Validation;

var run = Pipeline.Run(Dataset.Bundled, [.. ModelCatalog.All, new SlenderBody()]);
foreach (var score in run.Scores.Where(score => score is { Model: "slender-body", Status: Status.Pure }))
{
    Console.WriteLine($"{score.Dataset}: {score.Count} rows, {score.Rms:P1} RMS");
}

run.WriteReport("my-report");

internal sealed class SlenderBody : IModel
{
    public ModelInfo Info { get; } = new("slender-body", "Slender body with crossflow") { Sections = "flat", Range = "λ ≥ 2" };

    public Prediction? Predict(in Condition condition)
    {
        if (condition.Flow != Flow.Planing || condition.Section != Section.Flat)
        {
            return null;
        }

        var (sin, cos) = Math.SinCos(condition.Trim.Radians);
        var lift = Math.PI / 4 * condition.AspectRatio * sin * cos * cos + 4.0 / 3 * sin * sin * cos;
        return new Prediction(lift, InRange: condition.LengthBeam >= 2);
    }
}
