using Planing.Validation.Results;
using Planing.Validation.Verification;

namespace Planing.Validation.Reporting.Pages;

internal static class VerificationPage
{
    private static readonly string[] Headers = ["Source", "Value", "Printed", "Ours", "Tolerance"];

    public static Page Of(IReadOnlyList<PrintedValue> values)
    {
        var agreeing = values.Where(value => value.Agrees).ToList();
        var differing = values.Where(value => !value.Agrees).ToList();
        return new Page(ReportPaths.Verification)
            .Add($"# Verification")
            .Back()
            .Add(
                $"Did we code the equations that the sources print? Each figure or limit that they state stands beside ours, which is computed for this report. Of {values.Count}, {agreeing.Count} agree and {differing.Count} do not. A tolerance comes from the source: its last digit, its chart or its own words. Where Shuford says only \"approximately\", or that there is no change, we allow 2 percentage points, which is our own figure. Whether the equations match the tank is another question, which the rest of the report answers."
            )
            .Add($"## Shortfalls")
            .Table([.. Headers, "Why it stands"], differing.Select(ShortfallCells))
            .Add($"## Agreements")
            .Table(Headers, agreeing.Select(Cells));
    }

    private static object?[] Cells(PrintedValue value) =>
        [value.Source, value.What, value.Printed.Digits(6), value.Ours.Digits(6), value.Tolerance.Digits()];

    private static object?[] ShortfallCells(PrintedValue value) => [.. Cells(value), value.Shortfall ?? (object)Markup.Of($"**Not explained**")];
}
