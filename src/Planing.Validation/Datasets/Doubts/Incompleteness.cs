using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Refuses a table that lacks what scoring needs.</summary>
internal sealed class Incompleteness : IDoubt
{
    public Table Settle(Table table, Intake intake)
    {
        if (intake.IsScored)
        {
            new MissingInputs(intake.Coverage(table)).Require();
        }

        return table;
    }
}
