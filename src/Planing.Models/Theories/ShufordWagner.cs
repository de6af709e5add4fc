namespace Planing.Models.Theories;

/// <summary>The dead-rise function that Shuford tried and rejected, kept so that his choice can be scored.</summary>
internal sealed class ShufordWagner : IModel
{
    public ModelInfo Info { get; } =
        new("shuford-wagner", "Shuford's theory with Wagner's dead-rise function")
        {
            Source = $"{Sources.Shuford}, equation 20 and the function printed after equation 15",
            Equation = """
                CL = (π/2)·A·τ/(1 + A)·cos²τ·K + X, with X as in shuford
                K = (1 − 2β/π)²·(tan β/β)², in place of 1 − sin β
                """,
            Sections = "as shuford",
            Range = "as shuford, and β ≤ 25°",
            Provenance = Provenance.AsPrinted,
            Note =
                "Shuford rejected this function because it is too far from experiment above about 25° of dead rise. On a flat plate the "
                + "lift is the same as that of shuford.",
            FittedTo = Sources.ShufordsData,
            Constants = 3,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (Shuford.Evaluate(condition) is not { } his)
        {
            return null;
        }

        var section = condition.Section;
        var β = section.Deadrise.Radians;
        var root = β == 0 ? 1 : (1 - 2 * β / PI) * section.TanDeadrise / β;
        var change = new ShufordTerms(condition).Linear * (root * root / (1 - section.SinDeadrise) - 1);
        return new(his.Lift + change, his.InRange && section.Deadrise.Degrees <= 25);
    }
}
