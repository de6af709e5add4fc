using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Works out which cells of a failing row are to blame. Each correction is applied at once, so that later checks see it.</summary>
internal sealed class Diagnosis(CheckedRow row, Check[] checks, int line)
{
    // Lift and drag imply the same wetted length if the logarithms of their misfits differ by less than this share.
    private const double SameMisfit = 0.25;

    private readonly Repairs _repairs = new(row, checks);

    public List<Finding> Run()
    {
        List<Finding> findings = [];
        if (!row.RunsFree && FailingRedundancy(Variable.Lift) is { } lift && FailingRedundancy(Variable.Drag) is { } drag && LengthIsSuspect(lift, drag))
        {
            var evidence = $"neither force fits the length: {lift.Evidence}; {drag.Evidence}";
            findings.Add(Quarantine(FindingKind.Redundancy, evidence, row.Columns(Variable.Length, Variable.Lift, Variable.Drag)));
        }

        foreach (var check in checks)
        {
            if (check.Fails)
            {
                findings.Add(Settle(check));
            }
        }

        return findings;
    }

    public Finding Quarantine(FindingKind kind, string evidence, Field[] suspects)
    {
        var errata = suspects.Where(field => !double.IsNaN(row.Values[field])).Select(field => row.Erratum(field, null, evidence)).ToList();
        foreach (var variable in suspects.SelectMany(field => Errata.WithheldWith(field.Info().Variable)))
        {
            foreach (var form in variable.Forms())
            {
                row.Values[form] = double.NaN;
            }
        }

        return new(row.Index + 1, line, kind, evidence, errata);
    }

    public Finding Correct(FindingKind kind, string evidence, Field field, double value)
    {
        row.Values[field] = value;
        return new(row.Index + 1, line, kind, evidence, [row.Erratum(field, value, evidence)]);
    }

    private RedundancyCheck? FailingRedundancy(Variable variable) =>
        checks.OfType<RedundancyCheck>().FirstOrDefault(check => check.Variable == variable && check.Fails);

    /// <summary>
    /// Both forces disagree with the length, so the length is the likely fault. It is cleared only if each force has one clear
    /// repair, and either that is the same cell or the two forces imply different lengths.
    /// </summary>
    private bool LengthIsSuspect(RedundancyCheck lift, RedundancyCheck drag)
    {
        var forLift = Repairs.SingleOut(lift, _repairs.For(lift));
        var forDrag = Repairs.SingleOut(drag, _repairs.For(drag));
        if (forLift is null || forDrag is null)
        {
            return true;
        }

        // One cell that mends both is simply corrected.
        if (forLift.Field == forDrag.Field)
        {
            return false;
        }

        var (a, b) = (Math.Log(lift.Ratio), Math.Log(drag.Ratio));
        return Math.Abs(a - b) < SameMisfit * Math.Max(Math.Abs(a), Math.Abs(b));
    }

    private Finding Settle(Check check)
    {
        if (check.Kind == FindingKind.Impossible)
        {
            return Quarantine(check.Kind, check.Evidence, check.Cells);
        }

        var repairs = _repairs.For(check);
        if (repairs.Count == 0)
        {
            var suspects = _repairs.Suspects(check);
            return Quarantine(check.Kind, check.Evidence, suspects.Length > 0 ? suspects : check.Cells);
        }

        if (Repairs.SingleOut(check, repairs) is not { } best)
        {
            return Quarantine(check.Kind, check.Evidence, [.. repairs.Select(repair => repair.Field)]);
        }

        var evidence = $"{check.Evidence}; {WhySingledOut(best, repairs.Count)}";
        return best.Value is { } value ? Correct(check.Kind, evidence, best.Field, value) : Quarantine(check.Kind, evidence, [best.Field]);
    }

    private static string WhySingledOut(Repair best, int repairs)
    {
        if (repairs == 1)
        {
            return "no change to another cell would fix the row";
        }

        return best.Mends > 1 ? "changing this cell fixes the most checks" : "only in this cell does a change of one digit fix the row";
    }
}
