namespace Planing.Validation.Reading;

/// <summary>LabVIEW's measurement files. Each segment has a block of settings, of which only the units matter here.</summary>
internal static class LabView
{
    public static bool Recognizes(IReadOnlyList<string> head) =>
        head.Count > 0 && head[0].StartsWith("LabVIEW Measurement", StringComparison.Ordinal);

    public static char Separator(IReadOnlyList<string> head) =>
        head.Any(line => line.StartsWith("Separator,", StringComparison.Ordinal)) ? ',' : '\t';

    public static IEnumerable<RawRow> WithoutSettings(IEnumerable<RawRow> rows)
    {
        var inSettings = true;
        RawRow? units = null;
        foreach (var row in rows)
        {
            if (row[0] is "Channels" or "***Start_Special***")
            {
                inSettings = true;
            }
            else if (row[0] == "Y_Unit_Label")
            {
                units = row;
            }
            else if (row[0] == "X_Value")
            {
                inSettings = false;
                yield return row;
                if (units is not null)
                {
                    yield return row with { Cells = ["", .. units.Cells.Skip(1).Select(unit => unit == "" ? "" : $"[{unit}]")] };
                }
            }
            else if (row[0] == "***End_Special***")
            {
                inSettings = false;
            }
            else if (!inSettings)
            {
                yield return row;
            }
        }
    }
}
