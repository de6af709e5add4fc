using MathNet.Numerics.Statistics;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The densities and viscosities that a test can have. Others have lost a power of ten, or are in another unit.</summary>
internal static class Fluids
{
    // In SI. Water from freezing to boiling, fresh or brine, lies well inside these.
    private static readonly Interval WaterDensity = new(500, 2000);
    private static readonly Interval WaterViscosity = new(2e-7, 1e-5);

    // A wing is tested in water too, and in air that may be thin, or cold and compressed.
    private static readonly Interval AnyDensity = new(0.01, 2000);
    private static readonly Interval AnyViscosity = new(1e-8, 1e-3);

    /// <summary>What it should be near, if the value in SI is not. Its sign is another rule's matter.</summary>
    public static string? Broken(Field field, double value, Flow flow)
    {
        var (water, any, usual) =
            field == Field.Density ? (WaterDensity, AnyDensity, "1000 to 1025 kg/m3") : (WaterViscosity, AnyViscosity, "1.0e-6 to 1.19e-6 m2/s");
        var limits = flow == Flow.Airfoil ? any : water;
        return value > 0 && (value < limits.Low || value > limits.High) ? $"water has about {usual}" : null;
    }

    /// <exception cref="InputException">A single value, or most of a column, is no fluid's.</exception>
    public static void Require(Coverage coverage)
    {
        var table = coverage.Table;
        foreach (var field in new[] { Field.Density, Field.Viscosity })
        {
            void Judge(double value, Place place)
            {
                if (Broken(field, value, coverage.Flow) is { } usual)
                {
                    var unit = Units.Examples(field.Info().Dimension).Split(',')[0];
                    throw new InputException(
                        $"{place}: {field.Info().Name} cannot be {value.Digits()} {unit}: {usual}. Check its unit and its power of ten."
                    );
                }
            }

            foreach (var constant in coverage.UsedConstants.Where(constant => constant.Field == field))
            {
                Judge(constant.Value, table.Place);
            }

            if (table.Find(field) is { Column: var column } data)
            {
                Judge(
                    Thinning.Thin(data.Values).Kept.Where(double.IsFinite).Median() * column.Scale,
                    column.PlaceIn(table.Name)
                );
            }
        }
    }
}
