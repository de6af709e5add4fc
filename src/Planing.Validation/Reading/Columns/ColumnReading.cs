namespace Planing.Validation.Reading;

/// <summary>How one column is read, by its name, its units and what the user says of it.</summary>
internal sealed class ColumnReading
{
    // Bracketed text of at most this many letters is more likely a unit than a remark.
    private const int LongestUnit = 4;

    private readonly Heading _heading;
    private readonly Mapping? _mapping;
    private readonly LiftBasis? _basis;

    /// <param name="index">Its place, from 0.</param>
    /// <param name="heading">What the header says of it.</param>
    /// <param name="mapping">What the user says of it.</param>
    /// <param name="isSideNote">Whether its name only labels the cell beside it.</param>
    /// <param name="options">They say what a bare CL is based on, and whether the table is a sea trial.</param>
    public ColumnReading(int index, Heading heading, Mapping? mapping, bool isSideNote, ReadOptions options)
    {
        (Index, _heading, _mapping, _basis) = (index, heading, mapping, options.LiftBasis);
        var isLeftOut = mapping is null ? isSideNote : mapping.IsIgnored || mapping.IsClock;
        Meaning = isLeftOut ? ColumnMeaning.Unknown : Resolve();
        if (mapping is null && (options.IsSeaTrial ? IsPerEngine || IsEngineSetting : IsForTrials))
        {
            Meaning = ColumnMeaning.Unknown;
        }
    }

    public int Index { get; }

    public string Name => _heading.Name;

    public ColumnMeaning Meaning { get; }

    public Column Column =>
        new(Index, Name, Meaning.Field!.Value, Meaning.Unit, Meaning.Scale * Multiplier)
        {
            Factor = Multiplier,
            IsFallback = FallbackRank > 0,
            IsNamedLift = Meaning.IsNamedLift,
            IsMapped = _mapping is not null,
            HasTwoMeanings = HasTwoMeanings,
            UnitIsInCells = _heading.CellUnit != "" && !HeaderUnits.Append(_mapping?.Unit ?? "").Any(unit => Factor(unit) is not null),
        };

    /// <summary>Whether a fixed-trim test leaves it out: only a free-running one has a use for it, and the user has not asked for it.</summary>
    public bool IsOnlyForBoats => _mapping is null && Meaning.Field?.IsForBoats() == true;

    /// <summary>Above zero for a column that tells the time; the highest is the best clock.</summary>
    public int ClockRank
    {
        get
        {
            if (_mapping is not null)
            {
                return _mapping.IsClock ? int.MaxValue : 0;
            }

            return Meaning.Field is null ? Clock.Rank(Name) : 0;
        }
    }

    private double Multiplier => Meaning.Factor * (_mapping?.Factor ?? 1);

    /// <summary>A column that the user maps, or heads with our own name, is meant to be read, and so is never a fallback.</summary>
    private int FallbackRank => _mapping is not null || HasOurOwnName ? 0 : Meaning.FallbackRank;

    private bool HasOurOwnName => Array.Exists(Fields.All, form => form.Name.Contains('_') && form.Name == Name);

    /// <summary>The variable that the column competes for. A load is read as a form of lift, but it competes with other weights.</summary>
    private Variable? Gives => Meaning.Field is not null && Column.IsWeight ? Variable.Weight : Meaning.Field?.Info().Variable;

    private bool IsForTrials => Meaning.Field?.Info().IsForTrials == true;

    /// <summary>In a trial, a load or a trim in percent is that of the engine or the drive.</summary>
    private bool IsEngineSetting => Meaning.Field is Field.Lift or Field.Trim && $"{Name}{_heading.Unit}{_heading.CellUnit}".Contains('%');

    private bool IsPerEngine => Meaning.Field == Field.Power && PowerNames.SaysPerEngine($"{Name} {_heading.Unit}");

    private bool HasTwoMeanings => _mapping is null && ColumnNames.HasTwoMeanings(Name);

    /// <summary>Whether the name is a symbol with two meanings, or has a bracket that holds no unit, as Cd(f) does.</summary>
    private bool IsUncertain => HasTwoMeanings || (_mapping is null && Meaning.Problem is not null && !Units.IsUnit(UnitInName.Of(Name).Unit));

    private string[] HeaderUnits => [_heading.Unit, UnitInName.Of(Name).Unit, UnitWithinName(Meaning.Field), .. _heading.OtherUnits];

    /// <summary>Why it cannot be read, with the remedy.</summary>
    public Message? Problem()
    {
        if (Meaning.Problem is { } problem)
        {
            return problem(MapTo);
        }

        if (_mapping is null || !UnitInName.HasFactor(Name))
        {
            return RivalUnit();
        }

        if (_mapping.Unit != "" || _mapping.StatesFactor)
        {
            return null;
        }

        var example = $"1e-3 {(Meaning.Unit == "" ? "1" : Meaning.Unit)}";
        return $"its header holds a factor, which may multiply or divide. "
            + $"Say what one printed unit is worth, by adding a unit such as [{example}] to the name that you map it to";
    }

    public Message? Warning()
    {
        if (_mapping is null && Meaning.Assumption is { } assumption)
        {
            return $"column {Words.Quote(Name)} {assumption(MapTo)}";
        }

        var isNamedAsHalf = _mapping is not null && HalfModel.InName().IsMatch(Name);
        if (isNamedAsHalf && _mapping is { StatesFactor: false } && Meaning.Field!.Value.Info().Dimension is Dimension.Force or Dimension.Volume)
        {
            var doubled = _mapping with { Factor = 2 * _mapping.Factor };
            return $"column {Words.Quote(Name)} seems to be of half the model; double it with {MapTo(doubled.ToString())}. "
                + $"If it is for the whole model, write the factor 1* in place of 2*";
        }

        if (_mapping is { StatesFactor: false } && IsPerEngine)
        {
            return PowerNames.AskIfTotal(Column);
        }

        // The header may hold a unit that we do not know. We cannot check the user's unit against it, so we warn.
        var unitIsTheUsers = _mapping is not null && Meaning.Unit != "" && UnitWithinName(Meaning.Field) == "";
        if (unitIsTheUsers && UnknownUnit() is { } unknown)
        {
            return $"column {Words.Quote(Name)} is read in {Meaning.Unit}, though its header says {Words.Quote(unknown)}";
        }

        return null;
    }

    /// <param name="cells">Its first cells.</param>
    public IgnoredColumn AsIgnored(IEnumerable<string> cells)
    {
        List<double> sample = [];
        foreach (var cell in cells)
        {
            if (NumberText.TryParse(cell, out var number) || NumberText.TryParseWithUnit(cell, out number, out _))
            {
                sample.Add(number.Value);
            }
        }

        var own = UnitInName.Of(Name).Unit;
        string[] units = [own, .. own.Split([',', ';'], StringSplitOptions.TrimEntries), _heading.Unit.Trim('[', ']', '(', ')'), _heading.CellUnit, .. _heading.OtherUnits];
        var unit = Array.Find(units, Units.HasDimension) ?? Array.Find(units, text => !Units.IsUnit(text)) ?? "";
        return new(Index, Name, unit, [.. sample]) { IsUnwanted = _mapping is not null };
    }

    /// <summary>
    /// Whether this column is ignored in favor of the other. A fallback column yields to a better column of its variable,
    /// and a column with an uncertain name yields to a certain one of the same form.
    /// </summary>
    public bool YieldsTo(ColumnReading other)
    {
        if (FallbackRank > 0)
        {
            // Tabs do not compete, because a boat may have several.
            var competes = other != this && other.Gives == Gives && Gives != Variable.Tab;
            var otherIsClear = other.Meaning.Problem is null && !other.HasTwoMeanings;

            // Two fallbacks of the same rank and form yield to each other, so neither is read.
            var isEqual = other.FallbackRank == FallbackRank && other.Meaning.Field == Meaning.Field;
            return competes && otherIsClear && (other.FallbackRank < FallbackRank || isEqual);
        }

        if (Meaning.Field is null || other.Meaning.Field != Meaning.Field || !IsUncertain)
        {
            return false;
        }

        var otherIsCertain = !other.IsUncertain && other.FallbackRank == 0;
        var onlyOtherIsReadable = Meaning.Problem is not null && other.Meaning.Problem is null;
        return otherIsCertain || onlyOtherIsReadable;
    }

    /// <summary>Whether it repeats a trial's column in another unit, as "MPH" does beside "Knots".</summary>
    public bool Repeats(Column column) => IsForTrials && _mapping is null && column.Field == Meaning.Field && column.Scale != Column.Scale;

    private Message MapTo(string ours) => Renames.Option(Name, Index, ours);

    private double? Factor(string unit) => unit == "" ? null : Units.Factor(unit, Meaning.Field!.Value.Info().Dimension);

    private Message? RivalUnit()
    {
        var rival = HeaderUnits.Append(_heading.CellUnit).FirstOrDefault(unit => Factor(unit) is { } factor && factor != Meaning.Scale);
        if (rival is null)
        {
            return null;
        }

        var conflict = $"its unit is given both as {Words.Quote(Meaning.Unit)} and as {Words.Quote(rival)}";
        if (_mapping is null)
        {
            return $"{conflict}. Remove the wrong one";
        }

        var withoutUnit = new Mapping(Column.OurName, Multiplier);
        return $"{conflict}. Correct the file, or take its unit with {MapTo(withoutUnit.ToString())}";
    }

    /// <summary>Text that is no known unit but stands where a unit would: in a closing bracket, in the line of units, or after a comma.</summary>
    private string? UnknownUnit()
    {
        var afterComma = Name.Contains(',') ? Name.Split(',')[^1].Trim() : "";
        string[] candidates = [UnitInName.Of(Name).Unit, _heading.Unit, afterComma];
        return Array.Find(candidates, text => text.Length is > 0 and <= LongestUnit && text != "%" && !Units.IsUnit(text));
    }

    /// <summary>The unit inside the name of a mapped column, as in "Fz_kN_mean". A known name needs no such search.</summary>
    private string UnitWithinName(Field? field)
    {
        var dimension = field?.Info().Dimension ?? Dimension.None;
        return _mapping is null || dimension == Dimension.None ? "" : UnitInName.Within(Name, dimension);
    }

    private ColumnMeaning Resolve()
    {
        var name = _mapping?.Ours ?? Name;
        var meaning = ColumnNames.Resolve(name, NearestUnit(name), _basis);
        if (meaning is { Unit: "", Problem: null })
        {
            // A group's unit holds for those of its columns that it fits.
            var byGroup = _heading.OtherUnits.Select(unit => ColumnNames.Resolve(name, unit, _basis));
            meaning = byGroup.FirstOrDefault(other => other is { Unit: not "", Problem: null }, meaning);
        }

        if (_mapping is not null && meaning is { Field: null, Problem: null })
        {
            Message problem = $"{Words.Quote(name)} is not one of our columns. Choose from: {Fields.Names}, {Mapping.Time}, {Mapping.Ignore}";
            return new(null, Problem: _ => problem);
        }

        return meaning;
    }

    /// <summary>The unit to use if the name holds none. It comes from the file's own name, the line of units or the cells, in that order.</summary>
    private string NearestUnit(string name)
    {
        if (_mapping is not null && UnitInTheirName(ColumnNames.Resolve(name, "", _basis).Field) is { } own)
        {
            return own;
        }

        // A spreadsheet may format any pure number as a percentage. Only for an LCG does that change what the column means.
        var cellsTell = _heading.CellUnit != "%" || LcgNames.Resolve(name, "") is not null;
        return NumberText.IsDash(_heading.Unit) && _heading.CellUnit != "" && cellsTell ? _heading.CellUnit : _heading.Unit;
    }

    private string? UnitInTheirName(Field? mappedTo)
    {
        if (Name.Contains('%'))
        {
            return "%";
        }

        var (own, within) = (UnitInName.Of(Name).Unit, UnitWithinName(mappedTo));
        if (!Units.HasDimension(own) && within != "")
        {
            return within;
        }

        // A bracket that holds no unit is taken for a remark, unless the column needs a unit.
        var hasDimension = mappedTo?.Info().Dimension is not (null or Dimension.None);
        return own != "" && (Units.IsUnit(own) || hasDimension) ? own : null;
    }
}
