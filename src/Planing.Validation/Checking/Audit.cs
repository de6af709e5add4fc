using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Runs the consistency checks on a dataset, as its errata leave it.</summary>
internal static class Audit
{
    /// <summary>The checks that the dataset's columns allow. They are listed so that "no findings" is not mistaken for a full check.</summary>
    public static IEnumerable<FindingKind> Applicable(Dataset dataset) =>
        Check.For(new(dataset), dataset.Flow).Select(check => check.Kind).Append(FindingKind.Duplicate).Distinct().Order();

    /// <summary>In row order, and worked out only as they are asked for.</summary>
    public static IEnumerable<Finding> Findings(Dataset dataset)
    {
        var (table, row) = (dataset.Table, new CheckedRow(dataset));
        var checks = Check.For(row, dataset.Flow);
        var trims = TrimLabels.Misplaced(table, row, checks);

        bool Fails(int index)
        {
            row.At(index);
            row.Values[Field.Trim] = trims.TryGetValue(index, out var settled) ? settled.Trim : row.Values[Field.Trim];
            return Array.Exists(checks, check => check.Fails);
        }

        // Of two rows with the same forces, the copy is the one that fails another check. If that does not decide, it is the later row.
        Dictionary<int, int> copies = [];
        foreach (var (first, repeat) in Duplicates.Find(table, row.RunsFree))
        {
            var (copy, original) = Fails(first) && !Fails(repeat) ? (first, repeat) : (repeat, first);
            copies[copy] = original;
        }

        var absurd = AbsurdValues.Find(table, dataset.Descriptor).ToLookup(value => value.Index);
        for (var index = 0; index < table.Count; index++)
        {
            if (!Fails(index) && !trims.ContainsKey(index) && !copies.ContainsKey(index) && !absurd.Contains(index))
            {
                continue;
            }

            var diagnosis = new Diagnosis(row, checks, table.Lines[index]);
            foreach (var value in absurd[index].Where(value => !checks.Any(check => check.CanMend(value.Field))))
            {
                yield return diagnosis.Quarantine(FindingKind.Impossible, value.Reason, [value.Field]);
            }

            if (trims.TryGetValue(index, out var settled))
            {
                yield return diagnosis.Correct(FindingKind.Trim, settled.Evidence, Field.Trim, settled.Trim);
            }

            if (copies.TryGetValue(index, out var original))
            {
                var misfit = string.Concat(checks.OfType<TrimCheck>().Where(check => check.Fails).Select(check => $"; {check.Evidence}"));
                yield return diagnosis.Quarantine(
                    FindingKind.Duplicate,
                    row.RunsFree ? $"it repeats row {original + 1} in every cell" : $"its forces repeat those of row {original + 1}{misfit}",
                    row.RunsFree ? row.Columns(Variable.Trim, Variable.Drag) : row.Columns(Variable.Lift, Variable.Drag, Variable.Center)
                );
            }

            foreach (var finding in diagnosis.Run())
            {
                yield return finding;
            }
        }
    }
}
