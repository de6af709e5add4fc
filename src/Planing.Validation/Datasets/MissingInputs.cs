using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Says what a table lacks for scoring, and how to supply it.</summary>
internal sealed class MissingInputs(Coverage coverage)
{
    /// <summary>Throws unless every row can be screened and scored, if its cells are filled.</summary>
    public void Require()
    {
        // A free-running test that lacks its LCG must be told so. Otherwise the error would ask for a wetted length.
        if (!coverage.NamesLcg && SeemsToRunFree())
        {
            throw Refusal([.. LackingForBalance().Where(variable => variable == Variable.Weight || !coverage.HasColumn(variable))]);
        }

        RefuseUnusable(coverage.Unusable);
        if (!coverage.CanBeScored)
        {
            throw Refusal(coverage.NamesLcg && Lacks(Variable.Length) ? LackingForBalance() : LackingForFixedTrim());
        }
    }

    /// <summary>Throws unless every row gives a condition at fixed trim. Nothing need be measured.</summary>
    public void RequireConditions()
    {
        RefuseUnusable(coverage.Unusable.Where(column => column.Variable.Info().Role != Role.Force));
        if (coverage.RequiredAtFixedTrim.Any(Lacks))
        {
            var refusal = Refusal([.. coverage.RequiredAtFixedTrim.Where(Lacks)]);
            throw Lacks(Variable.Length) && coverage.Flow == Flow.Planing
                ? new InputException($"{refusal.Wording} To find the length from the load instead, add a column load or c_delta, or give {Setting.Weight}.")
                : refusal;
        }
    }

    /// <summary>Throws unless every row gives a trim, dead rise, speed and load, from which the wetted length can be found.</summary>
    public void RequireLoads()
    {
        RefuseUnusable(coverage.Unusable.Where(column => column.Variable.Info().Role != Role.Force));
        if (coverage.LoadColumns.FirstOrDefault(column => double.IsNaN(column.Scale)) is { } bare)
        {
            throw new InputException($"{bare.PlaceIn(coverage.Table.Name)}: {WhyUnusable(bare)}.");
        }

        var toConvert = coverage.LoadColumns.SelectMany(column => column.Field.Info().NeedsInBalance);
        List<Variable> needed = [Variable.Trim, Variable.Deadrise, Variable.Cv, .. coverage.LoadColumns.Any() ? toConvert : [Variable.Weight]];
        if (needed.Exists(Lacks))
        {
            throw Refusal(needed.FindAll(Lacks));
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

    public Message NotUsed(Column column) => $"column {Words.Quote(column.Name)} is not used: {WhyUnusable(column)}";

    private Message WhyUnusable(Column column)
    {
        var ours = column.IsWeight && coverage.NamesLcg ? Field.Weight.Info() : column.Field.Info();
        if (double.IsNaN(column.Scale))
        {
            var (units, usual) = (Units.Examples(ours.Dimension), ours.UsualUnit);
            return $"it has no unit. Put one of {units} in the header, or if it is in {usual}, give {column.OptionAs($"{ours.Name} [{usual}]")}";
        }

        var target = coverage.NamesLcg && column.Variable == Variable.Drag ? Field.DragWeight.Info().Name : ours.Variable.Name();
        return $"it cannot be turned into {target}, as {Remedies(coverage.Needs(column).Where(Lacks))}";
    }

    private void RefuseUnusable(IEnumerable<Column> unusable)
    {
        if (FirstMissed(unusable) is { } column)
        {
            var mapping = double.IsNaN(column.Scale) ? "" : Offers([.. coverage.Needs(column).Where(Lacks)]);
            throw new InputException($"{column.PlaceIn(coverage.Table.Name)}: {WhyUnusable(column)}.{mapping}");
        }
    }

    private InputException Refusal(List<Variable> lacking)
    {
        var table = coverage.Table;
        return new($"{table.Place}: {Remedies(lacking)}.{Offers(lacking)}");
    }

    /// <summary>It has a weight, an LCG or only a resistance, and no sign of a wetted length or of a trim that was set.</summary>
    private bool SeemsToRunFree()
    {
        var lookalikes = new Lookalikes(coverage);
        var hasLength = coverage.Gives(Variable.Length) || coverage.HasColumn(Variable.Length) || lookalikes.Offer(Variable.Length) is not null;
        var hasWeight = coverage.Columns.Any(column => column.IsWeight) || coverage.Constants(Variable.Weight).Any();
        var hasLift = coverage.Columns.Any(column => column.Variable == Variable.Lift && !column.IsWeight);
        var hasOnlyResistance = coverage.HasColumn(Variable.Drag) && !hasLift && !coverage.TrimWasSet && lookalikes.Offer(Variable.Lift) is null;
        var hasEdges = coverage.HasColumn(Variable.Chine) && coverage.HasColumn(Variable.Keel);
        return coverage.Flow == Flow.Planing && !hasLength && !hasEdges && (hasWeight || hasOnlyResistance || lookalikes.ByName(Variable.Lcg).Count > 0);
    }

    /// <summary>Suggestions for ignored columns that may hold what is missing. Each starts with a space.</summary>
    private Message Offers(List<Variable> lacking)
    {
        // A free hull's resistance serves as well as its trim.
        var wanted = lacking.Contains(Variable.Trim) && coverage.SetsWeightAndCenter ? [.. lacking, Variable.Drag] : lacking;
        var lookalikes = new Lookalikes(coverage);
        var offers = wanted.Select(lookalikes.Offer).OfType<Message>().ToList();
        if (offers.Count == 0 && lookalikes.Question(lacking[0]) is null && lookalikes.LastOffer(lacking[0]) is { } last)
        {
            offers.Add(last);
        }

        return Message.Join(" ", ["", .. offers]);
    }

    /// <summary>The column to complain of first. Forces come last, because a force may be unusable only for lack of the speed or length.</summary>
    private Column? FirstMissed(IEnumerable<Column> unusable) =>
        unusable
            .Where(IsMissed)
            .OrderBy(column => !double.IsNaN(column.Scale) && column.Variable.Info().Role == Role.Force)
            .FirstOrDefault();

    /// <summary>Whether leaving this column out would lose something that the user expects to be used.</summary>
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

        // A drag under a fallback name draws only a warning, if the table can be scored without it.
        if (column is { Variable: Variable.Drag, IsFallback: true })
        {
            return !coverage.CanBeScored;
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

    /// <summary>What is really missing. A weight in newtons may be given, and lack only the beam or density that converts it.</summary>
    private IEnumerable<Variable> Causes(Variable variable)
    {
        var needs = coverage.Constants(variable == Variable.Lift ? Variable.Weight : variable).SelectMany(field => field.Info().Needs);
        if (variable == Variable.Weight)
        {
            needs = needs.Concat(coverage.Columns.Where(column => column.IsWeight).SelectMany(column => column.Field.Info().NeedsInBalance));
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
            var asWeight = lift.OptionAs(lift.Unit == "" ? "weight" : $"weight [{lift.Unit}]");
            return $"there is no weight: if {Words.Quote(lift.Name)} is the weight that was set, give {asWeight}";
        }

        if (variable.Info().Missing is not { } lack)
        {
            return $"there is no {variable.Name()}";
        }

        // If a column holds the variable and only needs explaining, ask for that, and do not suggest a constant.
        return $"{lack.Statement}: {new Lookalikes(coverage).Question(variable) ?? lack.Remedy}";
    }
}
