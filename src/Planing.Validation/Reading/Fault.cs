namespace Planing.Validation.Reading;

/// <summary>Why a column cannot be read. It is an error, unless the table can do without that column.</summary>
/// <param name="Place">Its heading, or the cell.</param>
/// <param name="Problem">With the remedy, and without a full stop.</param>
internal sealed record Fault(Place Place, Message Problem)
{
    public Message Error => $"{Place}: {Problem}.";

    /// <summary>For a warning that has already named the file.</summary>
    public Message WithinFile => $"line {Place.Line}, column {Place.Column} ({Words.Quote(Place.Name ?? "")}): {Problem}";
}
