using Planing.Models.Theories;
using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>Works out whether a model's constants came from the rows that it is scored on.</summary>
internal static class Bases
{
    public static Basis Of(IModel? model, Quantity quantity, IEnumerable<Dataset> datasets, IEnumerable<Series> series)
    {
        if (model is null)
        {
            return Basis.Independent;
        }

        // Only the calibrated center of pressure is fitted here. Its lift and drag are Shuford's.
        if (quantity == Quantity.CenterOfPressure && model.IsRefitted() && series.Any(RunData.HoldsOut))
        {
            return Basis.HeldOut;
        }

        return datasets.Any(dataset => IsSource(dataset, model)) ? Basis.InSample : Basis.Independent;
    }

    private static bool IsSource(Dataset dataset, IModel model)
    {
        var sources = model.IsRefitted() ? model.Info.FittedTo.Union(Sources.ShufordsData) : model.Info.FittedTo;
        return KnownRuns.IdsOf(dataset).Any(id => sources.Any(source => id.StartsWith(source, StringComparison.OrdinalIgnoreCase)))
            || (dataset.CrossflowWasFittedToIt && model.UsesCrossflow());
    }
}
