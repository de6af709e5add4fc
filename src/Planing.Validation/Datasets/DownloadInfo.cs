namespace Planing.Validation.Datasets;

/// <summary>Where users get the rows of a set that may not be bundled.</summary>
/// <param name="Url">The file's address.</param>
/// <param name="Sha256">Its hash, in hexadecimal.</param>
/// <param name="Licence">The terms that its owner gives.</param>
/// <param name="Owner">Who publishes it.</param>
/// <param name="X">For a digitizer's export, what its x axis is.</param>
/// <param name="Y">What its y axis is.</param>
/// <param name="Series">What the number in its curves' names is.</param>
/// <param name="Columns">Mappings for this file's columns. They are kept apart from the descriptor's, which would apply to any table.</param>
/// <param name="Grade">How far this copy can be trusted.</param>
internal sealed record DownloadInfo(
    string Url,
    string Sha256,
    string Licence,
    string Owner,
    string? X = null,
    string? Y = null,
    string? Series = null,
    IReadOnlyDictionary<string, string>? Columns = null,
    string? Grade = null
);
