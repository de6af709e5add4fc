using Planing.Validation.Datasets;

namespace Planing.Validation.Tests;

/// <summary>A hull like Fridsma's, for runs that are typed or computed in tests. None of them is a measurement.</summary>
internal static class StandInHull
{
    public const string Header = "c_delta,lcg_b,cv,trim_deg,drag_weight\n";

    public static readonly IModel Savitsky = ModelCatalog.Get("savitsky");

    public static readonly Descriptor Hull = Descriptor.None with { DeadriseDeg = 20, Beam = "9 in", Viscosity = "1e-6 m2/s", LoaB = 5 };

    /// <summary>Fridsma's model A, which runs at CV 2.66.</summary>
    public static readonly Boat Model = Scaled(0.2286);

    /// <summary>The same hull with another beam, in the same water.</summary>
    public static Boat Scaled(double beam, double load = 0.608, double lcg = 2.05) =>
        new(load * 1000 * 9.80665 * Math.Pow(beam, 3), beam, Section.Vee(Angle.FromDegrees(20)), lcg * beam, 0.294 * beam)
        {
            Density = 1000,
            Viscosity = 1e-6,
            Allowance = 0,
            HorizontalThrust = true,
        };

    public static BoatAdvice Ask(Boat boat, double cv, BoatOptions? options = null) => BoatStudy.Run(boat, [Similarity.Speed(cv, boat.Beam)], options).Speeds[0];

    /// <summary>The model's runs as Savitsky's theory has them, plus an error in degrees and in weights.</summary>
    public static Dataset Runs(IEnumerable<(double Cv, double Lcg)> cases, Func<double, double, (double Trim, double Drag)> error)
    {
        string Line(double cv, double lcg)
        {
            var theory = Balance.Solve(Savitsky, Scaled(Model.Beam, lcg: lcg), Similarity.Speed(cv, Model.Beam));
            var (trim, drag) = error(cv, lcg);
            return $"0.608,{lcg:F4},{cv:F4},{theory.Trim.Degrees + trim:F6},{theory.Resistance / Model.Weight + drag:F6}\n";
        }

        return Given.Data(Header + string.Concat(cases.Select(each => Line(each.Cv, each.Lcg))), Hull);
    }

    /// <summary>At the model's own loading: a degree flatter than theory, with 0.04 of the weight more resistance.</summary>
    public static Dataset Runs(params double[] cvs) => Runs(cvs.Select(cv => (cv, 2.05)), (_, _) => (-1, 0.04));
}
