namespace Planing.Validation.Reading;

/// <summary>What the user says that a column holds.</summary>
/// <param name="Ours">One of our names, perhaps with a unit.</param>
/// <param name="Factor">What its numbers are multiplied by: −1 if their sign is flipped.</param>
internal sealed record Mapping(string Ours, double Factor)
{
    public const string Ignore = "ignore";
    public const string Time = "time";

    public bool IsIgnored => Ours.Equals(Ignore, StringComparison.OrdinalIgnoreCase);

    public bool IsClock => Ours.Equals(Time, StringComparison.OrdinalIgnoreCase);

    public string Unit => UnitInName.Of(Ours).Unit;

    public static Mapping Parse(string text) => text is ['-' or '−', ..] ? new(text[1..].Trim(), -1) : new(text, 1);

    /// <summary>As it is typed.</summary>
    public override string ToString() => Factor < 0 ? $"-{Ours}" : Ours;
}
