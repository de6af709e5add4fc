using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Refuses an LCG beyond the bow if the LCG and the length are both constants. In a column, the checks would report it instead.</summary>
internal sealed class CenterOffHull : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var constants = new RowValues(Table.Empty, context.Descriptor).At(0);
        if (Physics.BrokenLcg(constants[Variable.Lcg], constants[Variable.Loa]) is { } rule)
        {
            throw new InputException(
                $"{table.Place}: the center of gravity must be {rule}. Check {Setting.Lcg}, which is measured from the transom, and {Setting.Loa}."
            );
        }

        return table;
    }
}
