using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Says what a table lacks for scoring, and how to supply it.</summary>
internal sealed class MissingInputs(Coverage coverage)
{
    /// <summary>Throws unless every row can be screened and scored, if its cells are filled.</summary>
    public void Require()
    {
        RefuseUnusable(coverage.Unusable);
        if (!coverage.IsFixedTrim && !coverage.IsFreeRunning)
        {
            var isOfBoat = coverage.NamesLcg || coverage.Constants(Variable.Weight).Any();
            throw Refusal(isOfBoat && coverage.Flow == Flow.Planing && Lacks(Variable.Length) ? LackingForBalance() : LackingForFixedTrim());
        }
    }

    /// <summary>Throws unless every row gives a condition at fixed trim. Nothing need be measured.</summary>
    public void RequireConditions()
    {
        RefuseUnusable(coverage.Unusable.Where(column => column.Variable.Info().Role != Role.Force));
        if (coverage.RequiredAtFixedTrim.Any(Lacks))
        {
            throw Refusal([.. coverage.RequiredAtFixedTrim.Where(Lacks)]);
        }
    }

    /// <summary>Why a table that names an LCG is not scored as a free-running test; null if it is.</summary>
    public Message? WhyNotFreeRunning()
    {
        if (FirstMissed(coverage.Unusable) is { } column)
        {
            return $"column {Words.Quote(column.Name)}: {WhyUnusable(column)}";
        }

        if (coverage.TrimWasSet)
        {
            return "one trim is given for all its runs";
        }

        return coverage.IsFreeRunning ? null : Remedies(LackingForBalance());
    }

    public Message WhyUnusable(Column column)
    {
        var ours = column.IsWeight && coverage.NamesLcg ? Field.Weight.Info() : column.Field.Info();
        if (double.IsNaN(column.Scale))
        {
            var (units, usual) = (Units.Examples(ours.Dimension), ours.UsualUnit);
            return $"it has no unit. Put one of {units} in the header, or if it is in {usual}, give {column.Option($"{ours.Name} [{usual}]")}";
        }

        var target = coverage.NamesLcg && column.Variable == Variable.Drag ? Field.DragWeight.Info().Name : ours.Variable.Name();
        return $"it cannot be turned into {target}, as {Remedies(coverage.Needs(column).Where(Lacks))}";
    }

    private void RefuseUnusable(IEnumerable<Column> unusable)
    {
        if (FirstMissed(unusable) is { } column)
        {
            var mapping = double.IsNaN(column.Scale) ? "" : MappingRemedy(coverage.Needs(column).First(Lacks));
            throw new InputException($"{column.PlaceIn(coverage.Table.Name)}: {WhyUnusable(column)}.{mapping}");
        }
    }

    private InputException Refusal(List<Variable> lacking)
    {
        var table = coverage.Table;
        return new($"{table.Place}: {Remedies(lacking)}.{MappingRemedy(lacking[0])}");
    }

    /// <summary>Where an ignored column is in a unit of what is lacking, that is the form to map it to.</summary>
    private Message MappingRemedy(Variable lacking)
    {
        var ignored = coverage.Table.Ignored;
        if (ignored.Count == 0)
        {
            return "";
        }

        foreach (var name in ignored.Where(ColumnNames.HasTwoMeanings))
        {
            if (ColumnNames.Resolve(name, "", null).Field?.Info() is { } usual && usual.Variable == lacking)
            {
                return $" {Words.Quote(name)} seems to mean something else here; if it does not, give {Setting.Columns.To(Words.OneLine(name), usual.Name)}.";
            }
        }

        foreach (var form in lacking.Forms().Select(field => field.Info()).Where(form => form.Dimension != Dimension.None))
        {
            var fitting = ignored.Where(name => Units.Factor(UnitInName.Of(name).Unit, form.Dimension) is not null && !ColumnNames.IsKnown(name)).ToList();
            if (fitting.Count > 0)
            {
                var theirs = fitting.Count == 1 ? Words.OneLine(fitting[0]) : "Their name";
                return $" If {(fitting.Count > 1 ? "one of " : "")}{Words.Some(fitting.Select(Words.Quote))} holds it, map it with {Setting.Columns.To(theirs, form.Name)}.";
            }
        }

        return $" If one of {Words.Some(ignored.Select(Words.Quote))} holds it, map it with {Setting.Columns.To("Their name", lacking.Name())}.";
    }

    /// <summary>A force may lack only the speed or length, so those come first.</summary>
    private Column? FirstMissed(IEnumerable<Column> unusable) =>
        unusable
            .Where(IsMissed)
            .OrderBy(column => !double.IsNaN(column.Scale) && column.Variable.Info().Role == Role.Force)
            .FirstOrDefault();

    /// <summary>Scoring would go on without this column's variable, and the user would not expect that.</summary>
    private bool IsMissed(Column column)
    {
        if (column.Variable.Info().IsDispensable)
        {
            return false;
        }

        if (column.Variable == Variable.Drag && coverage.GivesResistance && coverage.IsFreeRunning)
        {
            return false;
        }

        return Lacks(column.Variable) && !(column.IsWeight && coverage.IsFreeRunning);
    }

    private bool Lacks(Variable variable) => !coverage.Gives(variable);

    private List<Variable> LackingForFixedTrim()
    {
        var lacking = coverage.RequiredAtFixedTrim.Where(Lacks).ToList();
        if (Lacks(Variable.Lift) && Lacks(Variable.Drag) && Lacks(Variable.Center))
        {
            lacking.Add(Variable.Lift);
        }

        return lacking;
    }

    private List<Variable> LackingForBalance()
    {
        var lacking = Coverage.RequiredForBalance.Where(Lacks).ToList();
        if (lacking.Count == 0)
        {
            lacking.Add(Variable.Trim);
        }

        return lacking;
    }

    private Message Remedies(IEnumerable<Variable> lacking) => Message.Join("; ", lacking.SelectMany(Causes).Distinct().Select(Remedy));

    /// <summary>A value that is given, as a weight in newtons is, may lack only what converts it.</summary>
    private IEnumerable<Variable> Causes(Variable variable)
    {
        var needs = coverage.Constants(variable == Variable.Lift ? Variable.Weight : variable).SelectMany(field => field.Info().Needs);
        if (variable == Variable.Weight)
        {
            needs = needs.Concat(coverage.Columns.Where(column => column.IsWeight).SelectMany(coverage.Needs));
        }

        return needs.Where(Lacks).DefaultIfEmpty(variable);
    }

    private Message Remedy(Variable variable)
    {
        if (variable == Variable.Trim && coverage.SetsWeightAndCenter)
        {
            return "nothing is measured: add a column trim_deg, drag_weight or drag";
        }

        if (variable == Variable.Weight && coverage.Table.Find(Field.Lift)?.Column is { IsWeight: false } lift)
        {
            return $"there is no weight: if {Words.Quote(lift.Name)} is the weight that was set, give {lift.Option(lift.Unit == "" ? "weight" : $"weight [{lift.Unit}]")}";
        }

        return variable.Info().Missing ?? $"there is no {variable.Name()}";
    }
}
