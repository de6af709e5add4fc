using Planing.Validation.Boats;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation.Reporting.Boats;

/// <summary>Headers, and the cells of each line.</summary>
internal sealed record TextTable(string[] Headers, IEnumerable<object?[]> Lines)
{
    /// <summary>Without the columns that have nothing in them.</summary>
    public static TextTable Of<T>(IEnumerable<T> items, params (string Header, Func<T, string?> Cell)[] columns)
    {
        var all = items.ToList();
        var filled = Array.FindAll(columns, column => all.Exists(item => !string.IsNullOrEmpty(column.Cell(item))));
        return new(Array.ConvertAll(filled, column => column.Header), all.ConvertAll(item => Array.ConvertAll(filled, column => (object?)(column.Cell(item) ?? Words.None))));
    }
}

/// <summary>One boat's tables, which the terminal and the page share.</summary>
internal sealed class AnswerTables(BoatResults results, DisplayUnits units)
{
    /// <summary>A line for each speed or center of gravity.</summary>
    public TextTable Answers() =>
        TextTable.Of(
            results.Entries,
            Position,
            ("CV", entry => results.LcgChoice is null ? entry.SpeedCoefficient.Fixed(2) : null),
            ("Trim, °", entry => entry.Answer?.Balance.Trim.Degrees.Fixed(2)),
            ("95 % trim, °", entry => Trims(entry.Answer?.TrimInterval)),
            ($"Resistance, {units.Force.Name}", entry => Force(entry.Answer?.Balance.Resistance)),
            ($"95 % resistance, {units.Force.Name}", entry => Forces(entry.Answer?.ResistanceInterval)),
            ($"Effective power, {units.Power.Name}", entry => Power(entry.Answer?.Balance.Power)),
            ($"Shaft power, {units.Power.Name}", entry => Power(entry.Answer?.ShaftPower)),
            ("Correction to theory", entry => Correction(entry.Answer)),
            ($"{Others} trim, °", entry => Trims(entry.Others?.TrimDeg)),
            ($"{Others} resistance, {units.Force.Name}", entry => Forces(entry.Others?.Resistance)),
            ("Flags", Flags)
        );

    /// <summary>A line for each theory.</summary>
    public TextTable Theories(BoatAdvice entry) =>
        TextTable.Of(
            entry.Models,
            ("Theory", answer => answer.Model.Id),
            ("Trim, °", answer => answer.Balance.Trim.Degrees.Fixed(2)),
            // A theory that ignores buoyancy has intervals too wide to be of use.
            ("95 % trim, °", answer => answer.IgnoresBuoyancy ? null : Trims(answer.TrimInterval)),
            ($"Wetted keel and chine, {units.Length.Name}", WettedLengths),
            ($"Resistance, {units.Force.Name}", answer => Force(answer.Balance.Resistance)),
            ($"95 % resistance, {units.Force.Name}", answer => answer.IgnoresBuoyancy ? null : Forces(answer.ResistanceInterval)),
            ($"Effective power, {units.Power.Name}", answer => Power(answer.Balance.Power)),
            ($"Shaft power, {units.Power.Name}", answer => Power(answer.ShaftPower)),
            ("Flags", answer => Words.List(BoatFlagNames.Of(answer)))
        );

    /// <summary>Where the drag goes, in the unit of force.</summary>
    public TextTable Drag() =>
        TextTable.Of(
            results.Entries.Where(entry => entry.Answer is not null),
            Position,
            ($"Pressure, {units.Force.Name}", entry => Force(entry.Answer!.Balance.Drag.Pressure)),
            ($"Friction, {units.Force.Name}", entry => Force(entry.Answer!.Balance.Drag.Friction)),
            ($"Spray, {units.Force.Name}", entry => Force(entry.Answer!.Balance.Drag.Spray)),
            ($"Air, {units.Force.Name}", entry => Force(entry.Answer!.Balance.Drag.Air)),
            ($"Tabs, {units.Force.Name}", entry => Force(entry.Answer!.Balance.Drag.Tabs)),
            ($"Correction, {units.Force.Name}", entry => Force(entry.Answer!.ResistanceCorrection)),
            ($"Resistance, {units.Force.Name}", entry => Force(entry.Answer!.Balance.Resistance)),
            ($"Spray would add, {units.Force.Name}", entry => Force(entry.Answer!.SprayWouldAdd))
        );

    private string Others => results.Alignment is null ? "Other theories'" : "Unaligned theories'";

    private (string, Func<BoatAdvice, string?>) Position =>
        results.LcgChoice is null
            ? ($"Speed, {units.Speed.Name}", entry => units.Speed.Number(entry.Speed, 4))
            : ($"LCG, {units.Length.Name}", entry => units.Length.Number(entry.Lcg, 4));

    private static string Flags(BoatAdvice entry)
    {
        if (entry.Answer is null)
        {
            return "no balance";
        }

        var flags = BoatFlagNames.Of(entry.Answer);
        return Words.List(entry.Verdict == Verdict.NoEvidence ? flags.Prepend(entry.Verdict.Id()) : flags);
    }

    private static string? Correction(BoatCandidate? answer) =>
        answer?.Unaligned is { } theory ? $"{answer.TrimCorrection!.Value.SignedDegrees()}, {(answer.ResistanceCorrection!.Value / theory.Resistance).SignedPercent()}" : null;

    private static string? Trims(Interval? degrees) => degrees is var (low, high) ? Span(low.Fixed(1), high.Fixed(1)) : null;

    private static string Span(string low, string high) => low == high ? low : $"{low} to {high}";

    private string? Forces(Interval? newtons) => newtons is var (low, high) ? Span(units.Force.Number(low), units.Force.Number(high)) : null;

    private string? Force(double? newtons) => newtons is null ? null : units.Force.Number(newtons.Value, 4);

    private string? Power(double? watts) => watts is null ? null : units.Power.Number(watts.Value, 4);

    private string WettedLengths(BoatCandidate answer) =>
        $"{units.Length.Number(answer.Balance.KeelLength * results.Boat.Beam)}, {units.Length.Number(answer.Balance.ChineLength * results.Boat.Beam)}";
}
