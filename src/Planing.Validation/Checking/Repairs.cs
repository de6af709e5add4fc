using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <param name="Field">A cell that could be changed to pass a check without failing another.</param>
/// <param name="Mends">How many failing checks that would mend.</param>
/// <param name="IsOneDigit">Whether one misread digit would explain it.</param>
/// <param name="Value">Its likely value, unless several would do.</param>
internal sealed record Repair(Field Field, int Mends, bool IsOneDigit, double? Value);

/// <summary>Tries other values in the cells of a failing check. The row is left as it was.</summary>
internal sealed class Repairs(CheckedRow row, Check[] checks)
{
    /// <summary>The check's cells, except those that a redundant column confirms.</summary>
    public Field[] Suspects(Check check)
    {
        var agreeing = checks.OfType<RedundancyCheck>().Where(other => !other.Fails && !double.IsNaN(other.Ratio));
        return [.. check.Cells.Except(agreeing.SelectMany(other => other.Cells))];
    }

    public List<Repair> For(Check check)
    {
        var cells = check.Kind == FindingKind.Redundancy ? check.Cells : Suspects(check);
        List<Repair> repairs = [];
        foreach (var field in cells.Distinct())
        {
            if (double.IsFinite(row.Values[field]) && Try(check, field) is { } repair)
            {
                repairs.Add(repair);
            }
        }

        return repairs;
    }

    /// <summary>The one repair that is better than the rest, if there is one.</summary>
    public static Repair? SingleOut(Check check, List<Repair> repairs)
    {
        var best = repairs.FindAll(repair => repair.Mends == repairs.Max(other => other.Mends));

        // Only the redundancy check is precise enough to tell a misread digit from a coincidence.
        if (best.Count > 1 && check.Kind == FindingKind.Redundancy)
        {
            best = best.FindAll(repair => repair.IsOneDigit);
        }

        return best.Count == 1 ? best[0] : null;
    }

    private Repair? Try(Check check, Field field)
    {
        var failing = Array.FindAll(checks, other => other.Fails);
        var passing = Array.FindAll(checks, other => !other.Fails);
        int MendedNow() => check.Fails || Array.Exists(passing, other => other.Fails) ? 0 : failing.Count(other => !other.Fails);
        int Mends(double value) => row.With(field, value, MendedNow);

        var misreadings = row.Misreadings(field).ToLookup(Mends);
        var implied = ImpliedAsPrinted(check, field);
        var mendsByImplied = implied is null ? 0 : Mends(implied.Value);
        var most = Math.Max(mendsByImplied, misreadings.Max(group => group.Key));
        if (most == 0)
        {
            return null;
        }

        var byOneDigit = misreadings[most].ToList();
        var repair = new Repair(field, most, IsOneDigit: byOneDigit.Count > 0, Value: null);

        // The lengths check is too coarse to fix a value unless a redundant column does.
        if (check.Kind == FindingKind.Lengths)
        {
            return repair;
        }

        if (byOneDigit.Count == 1)
        {
            return repair with { Value = byOneDigit[0] };
        }

        return mendsByImplied == most ? repair with { Value = implied } : repair;
    }

    private double? ImpliedAsPrinted(Check check, Field field) =>
        check.Implied(field) is { } exact && double.IsFinite(exact) ? row.Round(field, exact) : null;
}
