using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>A cell that cannot be meant.</summary>
/// <param name="Index">Its row, from 0.</param>
/// <param name="Field">Its column.</param>
/// <param name="Reason">Why not.</param>
internal sealed record AbsurdValue(int Index, Field Field, string Reason);

/// <summary>Finds and withholds the values that are possible in physics, but far outside any test.</summary>
internal static class AbsurdValues
{
    // Tanks reach 10 to 20 beams and CV 30. A center of pressure lies on the bottom, or on a wing a few chords off it.
    private const double MostBeams = 80;
    private const double GreatestCv = 150;
    private const double FarthestCenter = 50;

    // In SI: no hull is wider, and no liquid denser or, in a tank, thicker.
    private const double GreatestBeam = 100;
    private const double GreatestDensity = 20_000;
    private const double GreatestViscosity = 0.01;

    // As multiples of stagnation pressure and static head, which bound a planing force. A wing can have several times that.
    private const double GreatestPlaningForce = 2;
    private const double GreatestWingForce = 9;

    public static List<AbsurdValue> Find(Table table, Descriptor descriptor)
    {
        var coverage = new Coverage(table, descriptor);
        var (flow, runsFree) = (coverage.Flow, coverage.SetsWeightAndCenter);
        var columns = table.Columns.Where(data => !double.IsNaN(data.Column.Scale)).OrderBy(data => Order(data.Column.Variable)).ToArray();
        var placeholders = columns.SelectMany(PlaceholdersIn).ToLookup(value => value.Index);
        var limited = Array.FindAll(columns, data => !runsFree || data.Column.Variable is not (Variable.Lift or Variable.Drag));
        var row = new RowValues(table, descriptor);
        List<AbsurdValue> found = [];
        for (var index = 0; index < table.Count; index++)
        {
            // A cell that is found is taken out, so that those computed with it are not blamed too.
            row.At(index);
            if (placeholders.Contains(index))
            {
                found.AddRange(placeholders[index]);
                placeholders[index].ToList().ForEach(value => row[value.Field] = double.NaN);
            }

            foreach (var data in limited)
            {
                var (field, variable) = (data.Column.Field, data.Column.Variable);
                var value = row.Via(field);
                if (IsBeyondTests(variable, Math.Abs(value), row, flow))
                {
                    var gives = field == variable.Forms()[0] && data.Column.Scale == 1 ? "is" : $"gives {variable.Name()} {value.Digits()}, which is";
                    found.Add(new(index, field, $"{Cell(data, index)} {gives} far beyond any test"));
                    row[field] = double.NaN;
                }
            }
        }

        return found;
    }

    public static Table Withhold(Table table, List<AbsurdValue> found)
    {
        if (found.Count == 0)
        {
            return table;
        }

        var columns = table.Columns.ToDictionary(data => data.Column.Field, data => data with { Values = [.. data.Values] });
        var remarks = table.Remarks.ToDictionary();
        foreach (var value in found)
        {
            columns[value.Field].Values[value.Index] = double.NaN;
            Table.AddRemark(remarks, value.Index, value.Reason);
        }

        var lines = Words.Runs(found.Select(value => table.Lines[value.Index]));
        var warning = $"line {lines} has a value that cannot be meant, and is not used ({Words.Some(found.Select(value => value.Reason).Distinct(), 2, "; ")})";
        return table.WithWarning(warning) with { Columns = [.. columns.Values], Remarks = remarks };
    }

    private static IEnumerable<AbsurdValue> PlaceholdersIn(ColumnData data) =>
        Placeholders.Find(data).Select(found => new AbsurdValue(found.Index, data.Column.Field, $"{Cell(data, found.Index)} looks like {found.Meaning}"));

    private static string Cell(ColumnData data, int index) => $"{Words.OneLine(data.Column.Name)} {data.Printed(index)}";

    /// <summary>What others are computed with comes first.</summary>
    private static int Order(Variable variable) =>
        variable switch
        {
            Variable.Beam or Variable.Density => 0,
            Variable.Loa => 1,
            Variable.Lift or Variable.Drag or Variable.Center => 3,
            _ => 2,
        };

    private static bool IsBeyondTests(Variable variable, double size, RowValues row, Flow flow) =>
        variable switch
        {
            Variable.Length or Variable.Chine or Variable.Keel or Variable.Loa or Variable.Vcg or Variable.Tow or Variable.Rise => size > MostBeams,
            Variable.Cv => size > GreatestCv,
            Variable.Center => size > FarthestCenter,
            Variable.Beam => size > GreatestBeam,
            Variable.Density => size > GreatestDensity,
            Variable.Viscosity => size > GreatestViscosity,
            Variable.Lift or Variable.Drag when flow != Flow.Planing => size > GreatestWingForce,
            Variable.Lift or Variable.Drag => size is > GreatestPlaningForce and < double.PositiveInfinity && size > GreatestPlaningForce * Physics.GreatestLift(row),
            _ => false,
        };
}
