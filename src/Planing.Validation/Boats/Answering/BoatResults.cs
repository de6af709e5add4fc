namespace Planing.Validation.Boats;

/// <summary>All that is said of one boat.</summary>
/// <param name="Adviser">What gave the answers.</param>
/// <param name="Entries">One for each speed, or for each center of gravity at one speed.</param>
/// <param name="OwnEvidence">The ids of the user's datasets that count as other hulls.</param>
internal sealed record BoatResults(BoatAdviser Adviser, IReadOnlyList<BoatAdvice> Entries, IReadOnlyList<string> OwnEvidence)
{
    public Boat Boat => Entries[0].Boat;

    public Alignment? Alignment => Adviser.Alignment;

    /// <summary>Whether the user named the theories.</summary>
    public bool IsSelection { get; init; }

    public bool NamesCommandLineOptions { get; init; }

    /// <summary>Null unless a power was given.</summary>
    public TopSpeed? TopSpeed { get; init; }

    /// <summary>Null unless the center of gravity varies.</summary>
    public LcgChoice? LcgChoice { get; init; }
}
