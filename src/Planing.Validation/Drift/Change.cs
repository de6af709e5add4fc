namespace Planing.Validation;

/// <summary>What sort of thing differs from the baseline.</summary>
public enum ChangeKind
{
    /// <summary>A value is NaN or infinite. It fails even if the baseline agrees.</summary>
    NotANumber,

    /// <summary>An RMS error is over its budget, or its score has vanished.</summary>
    BudgetExceeded,

    /// <summary>A row of the baseline is gone.</summary>
    RowRemoved,

    /// <summary>A row is new.</summary>
    RowAdded,

    /// <summary>A model of the baseline is gone.</summary>
    ModelRemoved,

    /// <summary>A model is new.</summary>
    ModelAdded,

    /// <summary>A condition or measurement moved.</summary>
    DataChanged,

    /// <summary>A row's status changed.</summary>
    ScreeningChanged,

    /// <summary>A prediction moved, though its inputs did not.</summary>
    ModelChanged,

    /// <summary>A score moved, and nothing else explains it.</summary>
    ScoreChanged,

    /// <summary>A dataset's crossflow coefficient moved, though its rows did not.</summary>
    FitChanged,

    /// <summary>A figure of the adviser's trial moved, and nothing else explains it.</summary>
    AdviceChanged,

    /// <summary>Our value for a figure that a source prints moved.</summary>
    VerificationChanged,
}

/// <summary>Differences of one kind in one column of one model or dataset, and the largest of them.</summary>
public sealed record Change
{
    internal Change(ChangeKind kind, string subject, string column, string where) => (Kind, Subject, Column, Where) = (kind, subject, column, where);

    /// <summary>What sort of thing changed.</summary>
    public ChangeKind Kind { get; }

    /// <summary>The model or dataset.</summary>
    public string Subject { get; }

    /// <summary>The quantity, or empty.</summary>
    public string Column { get; }

    /// <summary>The line of the largest difference.</summary>
    public string Where { get; }

    /// <summary>How many values differ.</summary>
    public int Count { get; internal init; } = 1;

    /// <summary>The baseline's value there, or empty.</summary>
    public string Before { get; internal init; } = "";

    /// <summary>Today's, or empty.</summary>
    public string After { get; internal init; } = "";

    /// <summary>Today's over the baseline's, less one; null unless both are numbers.</summary>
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

            var size = Relative is { } by ? $" ({(by > 0 ? "+" : "")}{(100 * by).Digits(3)} %)" : "";
            return $"{Where}: {OrNone(Before)} → {OrNone(After)}{size}";
        }
    }
}
