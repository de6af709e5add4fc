using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Refuses a table that lacks what scoring needs.</summary>
internal sealed class Incompleteness : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        if (context.IsScored)
        {
            new MissingInputs(context.Coverage(table)).Require();
        }

        return table;
    }
}
