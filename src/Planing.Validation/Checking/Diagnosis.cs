using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Works out which cells of a failing row are to blame, by trying other values in each.</summary>
internal sealed class Diagnosis(CheckedRow row, Check[] checks, int line)
{
    /// <param name="Field">A cell that could be changed to pass the check without failing another.</param>
    /// <param name="Mends">How many failing checks that would mend.</param>
    /// <param name="IsOneDigit">Whether one misread digit would explain it.</param>
    /// <param name="Value">Its likely value, unless several would do.</param>
    private sealed record Repair(Field Field, int Mends, bool IsOneDigit, double? Value);

    /// <summary>The cells that a redundant column bears out.</summary>
    private IEnumerable<Field> Vouched =>
        checks.OfType<RedundancyCheck>().Where(check => !check.Fails && !double.IsNaN(check.Ratio)).SelectMany(check => check.Cells);

    public List<Finding> Run()
    {
        var forces = checks
            .OfType<RedundancyCheck>()
            .Where(check => check.Variable is Variable.Lift or Variable.Drag && check.Fails)
            .DistinctBy(check => check.Variable)
            .ToList();
        List<Finding> findings =
            forces is [var lift, var drag] && LengthIsInDoubt(lift, drag)
                ?
                [
                    Quarantine(
                        FindingKind.Redundancy,
                        $"neither force fits the length: {lift.Evidence}; {drag.Evidence}",
                        [.. row.Columns(Variable.Length), .. row.Columns(Variable.Lift, Variable.Drag)]
                    ),
                ]
                : [];

        // Each repair is kept, so that later checks see the row as it would be.
        findings.AddRange(checks.Where(check => check.Fails).Select(Explain));
        return findings;
    }

    public Finding Quarantine(FindingKind kind, string evidence, Field[] doubted)
    {
        var errata = doubted.Where(field => !double.IsNaN(row.Values[field])).Select(field => row.Erratum(field, null, evidence)).ToList();
        foreach (
            var form in doubted.SelectMany(field => Errata.WithheldWith(field.Info().Variable)).SelectMany(variable => variable.Forms())
        )
        {
            row.Values[form] = double.NaN;
        }

        return new(row.Index + 1, line, kind, evidence, errata);
    }

    public Finding Correct(FindingKind kind, string evidence, Field field, double value)
    {
        row.Values[field] = value;
        return new(row.Index + 1, line, kind, evidence, [row.Erratum(field, value, evidence)]);
    }

    /// <summary>Both forces disagree with the length. Two misread digits are believed only if each is singled out and they point to different lengths.</summary>
    private bool LengthIsInDoubt(RedundancyCheck lift, RedundancyCheck drag)
    {
        var (forLift, forDrag) = (SingleOut(lift, Repairs(lift)), SingleOut(drag, Repairs(drag)));
        var (a, b) = (Math.Log(lift.Ratio), Math.Log(drag.Ratio));
        var pointToOneLength = Math.Abs(a - b) < 0.25 * Math.Max(Math.Abs(a), Math.Abs(b));
        return (forLift is null || forLift.Field != forDrag?.Field) && (forLift is null || forDrag is null || pointToOneLength);
    }

    private Finding Explain(Check check)
    {
        var evidence = check.Evidence;
        var repairs = check.Kind == FindingKind.Impossible ? [] : Repairs(check);
        if (SingleOut(check, repairs) is { } only)
        {
            evidence +=
                repairs.Count == 1 ? "; no other cell can mend the row"
                : only.Mends > 1 ? "; this cell mends the most checks"
                : "; only this cell mends the row by one digit";
            return only.Value is { } value
                ? Correct(check.Kind, evidence, only.Field, value)
                : Quarantine(check.Kind, evidence, [only.Field]);
        }

        Field[] doubted =
            repairs.Count > 0 ? [.. repairs.Select(repair => repair.Field)]
            : check.Kind != FindingKind.Impossible && check.Cells.Except(Vouched).ToArray() is { Length: > 0 } rest ? rest
            : check.Cells;
        return Quarantine(check.Kind, evidence, doubted);
    }

    /// <summary>Only a check as sharp as the printed digits can tell a misread digit from a coincidence.</summary>
    private static Repair? SingleOut(Check check, List<Repair> repairs)
    {
        var best = repairs.FindAll(repair => repair.Mends == repairs.Max(other => other.Mends));
        return (best.Count > 1 && check.Kind == FindingKind.Redundancy ? best.FindAll(repair => repair.IsOneDigit) : best) is [var only]
            ? only
            : null;
    }

    private List<Repair> Repairs(Check check)
    {
        var failing = checks.Where(other => other.Fails).ToList();
        var passing = checks.Except(failing).ToList();
        List<Repair> repairs = [];
        foreach (
            var field in check
                .Cells.Except(check.Kind == FindingKind.Redundancy ? [] : Vouched)
                .Where(field => double.IsFinite(row.Values[field]))
                .ToList()
        )
        {
            int Mends(double value) =>
                row.With(field, value, () =>
                    check.Fails || passing.Exists(other => other.Fails) ? 0 : failing.Count(other => !other.Fails)
                );

            var misreadings = row.Misreadings(field).Select(value => (Value: value, Mends: Mends(value))).ToList();
            var implied = check.Implied(field) is { } exact && double.IsFinite(exact) ? row.Round(field, exact) : (double?)null;
            var byImplied = implied is { } candidate ? Mends(candidate) : 0;
            var most = Math.Max(byImplied, misreadings.Max(misreading => misreading.Mends));
            var oneDigit = misreadings.FindAll(misreading => misreading.Mends == most);

            // The lengths check is too coarse to fix a value unless a redundant column does.
            var likely =
                check.Kind == FindingKind.Lengths ? null
                : oneDigit is [var only] ? only.Value
                : byImplied == most ? implied
                : null;
            repairs.AddRange(most > 0 ? [new(field, most, oneDigit.Count > 0, likely)] : []);
        }

        return repairs;
    }
}
