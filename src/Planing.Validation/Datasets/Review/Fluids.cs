using MathNet.Numerics.Statistics;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Refuses a density or viscosity that no fluid has, as a single value or in most of a column.</summary>
internal sealed class Fluids : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var coverage = context.Coverage(table);
        foreach (var (field, value) in coverage.UsedConstants)
        {
            Require(field.Info(), value, table.Place, coverage.Flow);
        }

        foreach (var data in table.Columns.Where(data => data.Column.Variable.Info().Fluid is not null))
        {
            var median = Thinning.Thin(data.Values).Kept.Where(double.IsFinite).Median();
            Require(data.Column.Field.Info(), median * data.Column.Scale, data.Column.PlaceIn(table.Name), coverage.Flow);
        }

        return table;
    }

    private static void Require(FieldInfo form, double value, Place place, Flow flow)
    {
        if (Physics.UnlikeFluid(form.Variable, value, flow) is { } usual)
        {
            throw new InputException($"{place}: {form.Name} cannot be {value.Digits()} {form.UsualUnit}: {usual}. Check its unit and its power of ten.");
        }
    }
}
