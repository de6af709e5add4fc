using Planing.Models;
using Planing.Validation;

// Read a dataset's rows, and build another from rows in memory.
var plate = Dataset.Load("shuford-1e");
var rounded = new LoadOptions { ChineShape = ChineShape.Rounded };
var steep = Dataset.FromMeasurements("steep", plate.Measurements.Where(row => row.Trim?.Degrees > 15), rounded);

// Load a file, with options for what it does not say. Its last row contradicts itself.
File.WriteAllText("runs.csv", "trim,cv,lm/b,CLS,CLb\n12,18,1.62,0.1781,0.289\n12,18,4.06,0.115,0.967\n");
var runs = Dataset.Load("runs.csv", new LoadOptions { Deadrise = Angle.FromDegrees(0) });

// Check it.
foreach (var finding in DataCheck.Run([runs]).Findings["runs"])
{
    Console.WriteLine($"Row {finding.Row}: {finding.Evidence}");
}

// Fit a crossflow coefficient, save it, and load it again.
var fit = ChineFit.Run([plate]);
Console.WriteLine($"C = {fit.Crossflow:F3}, from {fit.Interval?.Low:F3} to {fit.Interval?.High:F3}");
fit.Save("rounded.json");
var chines = ChineFamily.Load("rounded.json");

// Predict with it.
var condition = new Condition(Angle.FromDegrees(15), 4, Section.Flat) { SpeedCoefficient = 18 };
var forecast = Forecast.Run(condition, new PredictOptions { Chines = chines, Beam = Si.Length("4 in"), Density = 1000 });
Console.WriteLine($"{forecast.Models[0].Model.Id}: {forecast.Models[0].LiftForce:F0} N");

// Ask which theory to trust.
var advice = Recommendation.Run([condition]).Lift;
Console.WriteLine($"{advice.Verdict}: {advice.Models[0].Model.Id}, on {advice.RowCount} rows nearby");

// Balance a boat.
var boat = new Boat(Si.Force("3 t"), beam: 2.2, Section.Vee(Angle.FromDegrees(18)), lcg: 2.8, vcg: 0.6);
var best = BoatStudy.Run(boat, [Si.Speed("30 kn")]).Speeds[0].Models[0];
Console.WriteLine($"{best.Model.Id}: {best.Balance.Resistance:F0} N, from {best.ResistanceInterval?.Low:F0} to {best.ResistanceInterval?.High:F0}");

// Size a surface.
var duty = new Duty(Si.Force("50000 lb"), Si.Speed("50 kn"), Angle.FromDegrees(12.5));
Console.WriteLine($"Span {SurfaceSizing.Run(duty, aspectRatio: 2).Design.Span:F2} m");

// Score the models, keep the report as a baseline, and compare a later run with it.
var run = Pipeline.Run([steep, runs], ModelCatalog.All);
Console.WriteLine($"{run.Rankings[0].Entries[0].Model} leads. {string.Join(' ', run.Warnings)}");
run.WriteReport("baseline");
Console.WriteLine(DriftCheck.Run(Pipeline.Run([steep, runs], ModelCatalog.All), "baseline"));
