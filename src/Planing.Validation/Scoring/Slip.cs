using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>A common mistake in a table, and what undoes it. It serves only to name a likely cause: no row is ever changed.</summary>
/// <param name="Cause">The mistake, in words that follow "An error of that size would follow if".</param>
internal sealed record Slip(string Cause)
{
    private const double PoundsPerKilogram = Similarity.Gravity / Units.Pound;

    private static readonly double[] UsualScales = [2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25];

    /// <summary>The true lift or weight over the one given.</summary>
    private double Lift { get; init; } = 1;

    private double Drag { get; init; } = 1;

    private double Speed { get; init; } = 1;

    /// <summary>The true LCG, from the given one and the hull's length.</summary>
    private Func<double, double, double>? Lcg { get; init; }

    /// <summary>Coefficients are multiplied by the wetted length to this power.</summary>
    private int Basis { get; init; }

    private bool IsCenterFromLeadingEdge { get; init; }

    /// <summary>The mistakes that are possible in a table with these columns.</summary>
    public static List<Slip> PossibleIn(Dataset dataset)
    {
        bool HasUnit(Dimension dimension) => dataset.Table.Columns.Any(data => data.Column.Field.Info().Dimension == dimension);

        List<Slip> slips =
        [
            new("the drag is that of half of a symmetric model") { Drag = 2 },
            new("the forces and any weight are those of half of a symmetric model") { Lift = 2, Drag = 2 },
            new("the lift or weight is that of half of a symmetric model") { Lift = 2 },
            new("the drag was doubled, though it was that of the whole model") { Drag = 0.5 },
            new("the forces were doubled, though they were those of the whole model") { Lift = 0.5, Drag = 0.5 },
            new("the LCG is measured aft from midship") { Lcg = (lcg, loa) => loa / 2 - lcg },
            new("the LCG is measured forward from midship") { Lcg = (lcg, loa) => loa / 2 + lcg },
            new("the LCG is measured from the bow") { Lcg = (lcg, loa) => loa - lcg },
            new("the center of pressure is measured from the leading edge") { IsCenterFromLeadingEdge = true },
        ];
        if (HasUnit(Dimension.Force))
        {
            foreach (var (words, factor) in BothWays(("kgf", "N", Similarity.Gravity), ("lb", "N", Units.Pound), ("kgf", "lb", PoundsPerKilogram)))
            {
                slips.Add(new($"the drag is {words}") { Drag = factor });
                slips.Add(new($"the lift or weight is {words}") { Lift = factor });
                slips.Add(new($"the forces are {words}") { Lift = factor, Drag = factor });
            }
        }
        else
        {
            slips.Add(new("the coefficients are on beam squared, not on wetted area") { Basis = -1 });
            slips.Add(new("the coefficients are on wetted area, not on beam squared") { Basis = 1 });
        }

        if (HasUnit(Dimension.Speed))
        {
            foreach (var scale in UsualScales)
            {
                slips.Add(new("the speed is that of the full-scale ship, not of the model") { Speed = 1 / Math.Sqrt(scale) });
            }

            foreach (var (words, factor) in BothWays(("knots", "m/s", Units.Knot), ("ft/s", "m/s", Units.Foot)))
            {
                slips.Add(new($"the speed is {words}") { Speed = factor });
            }
        }

        return slips;
    }

    /// <summary>Null if that would put the center of gravity off the hull, or the hull's length is needed and not known.</summary>
    public BoatRow? Undo(BoatRow row)
    {
        var lcg = Lcg?.Invoke(row.Boat.Lcg, row.Boat.Length ?? double.NaN) ?? row.Boat.Lcg;
        if (!(lcg > 0) || lcg >= row.Boat.Length)
        {
            return null;
        }

        return row with
        {
            Boat = row.Boat with { Weight = Lift * row.Boat.Weight, Lcg = lcg },
            Speed = Speed * row.Speed,
            DragWeight = row.DragWeight * Drag / Lift,
        };
    }

    public (Condition Condition, Triple Measured) Undo(Point row)
    {
        var (lift, center, drag) = row.Measured;
        var factor = Math.Pow(row.Condition.LengthBeam, Basis) / (Speed * Speed);
        return (
            row.Condition with { SpeedCoefficient = Speed * row.Condition.SpeedCoefficient },
            new(Lift * factor * lift, IsCenterFromLeadingEdge ? 1 - center : center, Drag * factor * drag)
        );
    }

    /// <param name="pairs">Two units, and how many of the second make one of the first.</param>
    private static IEnumerable<(string Words, double Factor)> BothWays(params (string First, string Second, double Factor)[] pairs)
    {
        foreach (var (first, second, factor) in pairs)
        {
            yield return ($"in {first} but marked {second}", factor);
            yield return ($"in {second} but marked {first}", 1 / factor);
        }
    }
}
