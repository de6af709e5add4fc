using Planing.Validation.Results;
using Planing.Validation.Verification;

namespace Planing.Validation.Reporting.Pages;

internal static class VerificationPage
{
    public static Page Of(IReadOnlyList<PrintedValue> values)
    {
        return new Page(ReportPaths.Verification)
            .Add($"# Verification")
            .Back()
            .Add(
                $"Did we code the equations that the sources print? Each figure or limit that they state stands beside ours, which is computed as this page is made. {values.Count(value => value.Agrees)} of {values.Count} agree. Whether the equations match the tank is another question, which the rest of the report answers."
            )
            .Table(
                ["Source", "Value", "Printed", "Ours", "Tolerance", "Agrees"],
                values.Select(value =>
                    new object?[]
                    {
                        value.Source,
                        value.What,
                        value.Printed.Digits(6),
                        value.Ours.Digits(6),
                        value.Tolerance.Digits(),
                        value.Agrees ? "yes" : Markup.Of($"**no**"),
                    }
                )
            );
    }
}
