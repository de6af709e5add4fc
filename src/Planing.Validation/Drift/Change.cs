namespace Planing.Validation;

/// <summary>What sort of thing differs from the baseline.</summary>
public enum ChangeKind
{
    /// <summary>A value is NaN or infinite. It fails even if the baseline agrees.</summary>
    NotANumber,

    /// <summary>An RMS error is over its budget, or the score that the budget limits no longer exists.</summary>
    BudgetExceeded,

    /// <summary>A row of the baseline is gone.</summary>
    RowRemoved,

    /// <summary>A row is new.</summary>
    RowAdded,

    /// <summary>A model of the baseline is gone.</summary>
    ModelRemoved,

    /// <summary>A model is new.</summary>
    ModelAdded,

    /// <summary>A row's test condition or measurement changed.</summary>
    DataChanged,

    /// <summary>A row's status changed, for example from pure planing to buoyant.</summary>
    ScreeningChanged,

    /// <summary>A prediction changed, though its inputs did not.</summary>
    ModelChanged,

    /// <summary>A score changed, though no row or prediction did.</summary>
    ScoreChanged,

    /// <summary>A dataset's fitted crossflow coefficient changed, though its rows did not.</summary>
    FitChanged,

    /// <summary>A result of testing the advice on held-out rows changed, though no row or prediction did.</summary>
    AdviceChanged,

    /// <summary>The comparison of our equations with the values that their sources print changed.</summary>
    VerificationChanged,
}

/// <summary>All the differences of one kind in one column of one model or dataset. It gives their count, and describes the largest.</summary>
public sealed record Change
{
    internal Change(ChangeKind kind, string subject, string column, string where) =>
        (Kind, Subject, Column, Where) = (kind, subject, column, where);

    /// <summary>What sort of thing changed.</summary>
    public ChangeKind Kind { get; }

    /// <summary>The model or dataset.</summary>
    public string Subject { get; }

    /// <summary>The name of the column that changed. It is empty if a whole row is new or gone.</summary>
    public string Column { get; }

    /// <summary>The row or line that has the largest difference.</summary>
    public string Where { get; }

    /// <summary>How many values differ.</summary>
    public int Count { get; internal init; } = 1;

    /// <summary>The baseline's value on that line. It is empty if the baseline has none.</summary>
    public string Before { get; internal init; } = "";

    /// <summary>Today's value on that line. It is empty if there is none today.</summary>
    public string After { get; internal init; } = "";

    /// <summary>Today's value divided by the baseline's, minus one. It is null if that is not a finite number.</summary>
    public double? Relative { get; internal init; }

    internal string Detail
    {
        get
        {
            static string OrNone(string value) => value == "" ? "none" : value;

            if (Before == "" && After == "")
            {
                return Where;
            }

            var values = $"{Where}: {OrNone(Before)} → {OrNone(After)}";
            if (Relative is not { } relative)
            {
                return values;
            }

            var sign = relative > 0 ? "+" : "";
            return $"{values} ({sign}{(100 * relative).Digits(3)} %)";
        }
    }
}
