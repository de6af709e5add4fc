using CsCheck;

namespace Planing.Models.Tests;

internal static class Cases
{
    public static readonly Gen<double> Trim = Seeded.Between(0.5, 34),
        Length = Seeded.Between(0.2, 9),
        Deadrise = Seeded.Between(1, 50),
        Speed = Seeded.Between(2, 25);

    public static Condition At(double trim, double length, double deadrise = 0, double cv = 10) =>
        new(Angle.FromDegrees(trim), length, Section.Vee(Angle.FromDegrees(deadrise))) { SpeedCoefficient = cv };

    public static Prediction Predict(string model, Condition condition) => ModelCatalog.Get(model).Predict(condition)!.Value;

    public static double Lift(string model, Condition condition) => Predict(model, condition).Lift;
}
