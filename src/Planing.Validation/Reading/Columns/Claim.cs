namespace Planing.Validation.Reading;

/// <summary>What one column says that it is, by its name, its units and what the user says of it.</summary>
internal sealed class Claim
{
    public const string Ignore = "ignore";

    private const string Time = "time";

    // What stands in a bracket and is no longer than this is more likely a unit than a remark.
    private const int LongestUnit = 4;

    private readonly Heading _heading;
    private readonly string? _ours;
    private readonly bool _isFlipped;
    private readonly LiftBasis? _basis;

    /// <param name="index">Its place, from 0.</param>
    /// <param name="heading">What the header says of it.</param>
    /// <param name="ours">What the user maps it to, with a minus if its sign is to be flipped.</param>
    /// <param name="isSideNote">Whether its name only labels the cell beside it.</param>
    /// <param name="options">How the file is read.</param>
    public Claim(int index, Heading heading, string? ours, bool isSideNote, ReadOptions options)
    {
        (Index, _heading, _basis) = (index, heading, options.LiftBasis);
        _isFlipped = ours is ['-' or '−', ..];
        _ours = _isFlipped ? ours![1..].Trim() : ours;
        Meaning = IsMappedTo(Ignore) || IsMappedTo(Time) || (isSideNote && ours is null) ? ColumnMeaning.Unknown : Resolve();
        if (ours is null && !options.ReadsBoatColumns && Meaning.Field?.IsForBoats() == true)
        {
            Meaning = ColumnMeaning.Unknown;
        }
    }

    public int Index { get; }

    public string Name => _heading.Name;

    public ColumnMeaning Meaning { get; }

    public Column Column =>
        new(Index, Name, Meaning.Field!.Value, Meaning.Unit, _isFlipped ? -Meaning.Scale : Meaning.Scale)
        {
            IsNamedLift = Meaning.IsNamedLift,
            IsMapped = _ours is not null,
            HasTwoMeanings = HasTwoMeanings,
            UnitIsInCells = _heading.CellUnit != "" && !HeaderUnits.Append(UnitInName.Of(_ours ?? "").Unit).Any(unit => Factor(unit) is not null),
        };

    /// <summary>Why it cannot be read, with the remedy.</summary>
    public Message? Problem
    {
        get
        {
            if (Meaning.Problem is { } problem)
            {
                return problem(MapTo);
            }

            if (_ours is not null && UnitInName.HasFactor(Name))
            {
                var example = $"1e-3 {(Meaning.Unit == "" ? "1" : Meaning.Unit)}";
                return UnitInName.Of(_ours).Unit != ""
                    ? null
                    : (Message)$"its header holds a factor, which may multiply or divide. Say what one printed unit is worth, by adding a unit such as [{example}] to the name that you map it to";
            }

            var rival = HeaderUnits.Append(_heading.CellUnit).FirstOrDefault(unit => Factor(unit) is { } factor && factor != Meaning.Scale);
            if (rival is null)
            {
                return null;
            }

            var remedy = _ours is null
                ? "Remove the wrong one"
                : (Message)$"Correct the file, or take its unit with {MapTo(Sign + Column.OurName)}";
            return $"its unit is given both as {Words.Quote(Meaning.Unit)} and as {Words.Quote(rival)}. {remedy}";
        }
    }

    public Message? Warning
    {
        get
        {
            if (_ours is null && Meaning.Doubt is { } doubt)
            {
                return $"column {Words.Quote(Name)} {doubt(MapTo)}";
            }

            // A unit that we do not know cannot be held against the one that the user gives.
            var unknown = new[] { UnitInName.Of(Name).Unit, _heading.Unit, Name.Contains(',') ? Name.Split(',')[^1].Trim() : "" }
                .FirstOrDefault(unit => unit.Length is > 0 and <= LongestUnit && unit != "%" && !Units.IsUnit(unit));
            return _ours is null || unknown is null || Meaning.Unit == "" || UnitWithinName(Meaning.Field) != ""
                ? null
                : (Message)$"column {Words.Quote(Name)} is read in {Meaning.Unit}, though its header says {Words.Quote(unknown)}";
        }
    }

    /// <summary>Above zero for a column that tells the time; the highest is the best clock.</summary>
    public int ClockRank =>
        _ours switch
        {
            null when Meaning.Field is null => Clock.Rank(Name),
            _ when IsMappedTo(Time) => int.MaxValue,
            _ => 0,
        };

    private string Sign => _isFlipped ? "-" : "";

    private bool HasTwoMeanings => _ours is null && ColumnNames.HasTwoMeanings(Name);

    /// <summary>A symbol with two meanings, or a name with a remark that is no unit, such as Cd(f).</summary>
    private bool IsWeak => HasTwoMeanings || (_ours is null && Meaning.Problem is not null && !Units.IsUnit(UnitInName.Of(Name).Unit));

    private string[] HeaderUnits => [_heading.Unit, UnitInName.Of(Name).Unit, UnitWithinName(Meaning.Field), .. _heading.OtherUnits];

    /// <summary>A weak claim gives way to a plain column of the same field.</summary>
    public bool YieldsTo(Claim other)
    {
        if (Meaning.Field is null || other.Meaning.Field != Meaning.Field || !IsWeak)
        {
            return false;
        }

        return !other.IsWeak || (Meaning.Problem is not null && other.Meaning.Problem is null);
    }

    private Message MapTo(string ours) => Renames.Option(Name, Index, ours);

    private bool IsMappedTo(string word) => word.Equals(_ours, StringComparison.OrdinalIgnoreCase);

    private double? Factor(string unit) => unit == "" ? null : Units.Factor(unit, Meaning.Field!.Value.Info().Dimension);

    /// <summary>A name that we know has been read whole. One that the user maps may hold its unit anywhere.</summary>
    private string UnitWithinName(Field? field) =>
        _ours is not null && field?.Info().Dimension is > Dimension.None and var dimension ? UnitInName.Within(Name, dimension) : "";

    private ColumnMeaning Resolve()
    {
        var name = _ours ?? Name;
        var meaning = ColumnNames.Resolve(name, NearestUnit(name), _basis);
        if (meaning is { Unit: "", Problem: null })
        {
            // A group's unit holds for those of its columns that it fits.
            var byGroup = _heading.OtherUnits.Select(unit => ColumnNames.Resolve(name, unit, _basis));
            meaning = byGroup.FirstOrDefault(other => other is { Unit: not "", Problem: null }, meaning);
        }

        if (_ours is not null && meaning is { Field: null, Problem: null })
        {
            return new(null, Problem: _ => $"{Words.Quote(_ours)} is not one of our columns. Choose from: {Fields.Names}, {Time}, {Ignore}");
        }

        return meaning;
    }

    /// <summary>The unit for a name that holds none: that of the file's own name, of the line of units, or of the cells.</summary>
    private string NearestUnit(string name)
    {
        if (_ours is not null && Name.Contains('%'))
        {
            return "%";
        }

        var own = UnitInName.Of(Name).Unit;

        if (!Units.HasDimension(own) && UnitWithinName(ColumnNames.Resolve(name, "", _basis).Field) is [_, ..] within)
        {
            return within;
        }

        // A bracket that is no unit may be a remark, except on a column that needs one.
        if (_ours is not null && own != "" && (Units.IsUnit(own) || ColumnNames.Resolve(name, "", _basis).Field?.Info().Dimension > Dimension.None))
        {
            return own;
        }

        // Any pure number may be shown as a percentage, but only an LCG is told by it.
        var cellsTell = _heading.CellUnit != "%" || LcgNames.Resolve(name, "") is not null;
        return NumberText.IsDash(_heading.Unit) && _heading.CellUnit != "" && cellsTell ? _heading.CellUnit : _heading.Unit;
    }
}
