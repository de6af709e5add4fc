namespace Planing.Validation.Boats;

/// <summary>
/// The one theory that a whole curve follows. This is a convention: the rows are nearly all from one tank, so a choice by
/// the least error, or by the rows nearby, would learn that tank and fail in others.
/// </summary>
internal static class LeadingTheory
{
    public const string Standard = "savitsky";

    public const string Rule =
        "By convention, Savitsky's theory leads, because it is the field's standard. "
        + "Another theory replaces it only if there are at least three experiments, and that theory is better in every one.";

    /// <summary>As at fixed trim, an error this many times another is never a tie.</summary>
    private const double MostRatio = 2;

    /// <param name="byError">On all rows, the least error first, and last those that may not be recommended.</param>
    public static BoatRecord? Among(List<BoatRecord> byError)
    {
        var eligible = byError.FindAll(record => record.Objection is null);
        if (byError.Find(record => record.Model.Id == Standard) is not { } standard)
        {
            return eligible.FirstOrDefault();
        }

        return eligible.Find(record => record.Beats(standard)) ?? standard;
    }

    public static bool TiesWith(BoatRecord rival, BoatRecord leader) => rival.Objection is null && !leader.Beats(rival) && rival.Rms < MostRatio * leader.Rms;
}
