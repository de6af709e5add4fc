namespace Planing.Models;

/// <summary>How far the coded equation can be trusted to be its author's.</summary>
public enum Provenance
{
    /// <summary>Supplied by a user of the library.</summary>
    UserSupplied,

    /// <summary>As the source prints it.</summary>
    AsPrinted,

    /// <summary>Rebuilt from the source's description.</summary>
    Reconstructed,

    /// <summary>It holds a constant that could not be checked against the source.</summary>
    UnverifiedConstant,

    /// <summary>Probably corrupt in the copy at hand. It is scored, but never recommended.</summary>
    Suspect,

    /// <summary>It cannot be evaluated from what is at hand.</summary>
    Unavailable,

    /// <summary>Fitted by this project to its bundled data.</summary>
    Fitted,
}

/// <summary>What a reader needs to know about a model.</summary>
/// <param name="Id">Names the model in commands, columns and file names: lower case, with hyphens.</param>
/// <param name="Name">A short title.</param>
public sealed record ModelInfo(string Id, string Name)
{
    /// <summary>Names the model in commands, columns and file names: lower case, with hyphens.</summary>
    public string Id { get; init => field = value ?? throw new ArgumentNullException(nameof(Id)); } = Id ?? throw new ArgumentNullException(nameof(Id));

    /// <summary>Author, report, year and equation.</summary>
    public string Source { get; init; } = "not stated";

    /// <summary>The equation, as plain text.</summary>
    public string Equation { get; init; } = "not stated";

    /// <summary>The sections for which it gives a number.</summary>
    public string Sections { get; init; } = "not stated";

    /// <summary>The stated range, outside which its number is flagged.</summary>
    public string Range { get; init; } = "none stated";

    /// <summary>How far the coded equation can be trusted.</summary>
    public Provenance Provenance { get; init; }

    /// <summary>Caveats, if any.</summary>
    public string? Note { get; init; }

    /// <summary>Ids, or the beginnings of ids, of the datasets that its constants came from. Scores on them are marked in-sample.</summary>
    public IReadOnlyList<string> FittedTo { get; init; } = [];

    /// <summary>Whether its drag alone is its own. Its lift is another model's, and is not ranked again.</summary>
    internal bool IsDragOnly { get; init; }

    /// <summary>Whether its center of pressure was rebuilt, though its lift is as printed.</summary>
    internal bool HasReconstructedCenter { get; init; }

    /// <summary>How complex the theory is, which orders theories that tie. It is 0 where that was not counted.</summary>
    /// <remarks>
    /// A theory counts 1, and 1 for each constant that was set from experiment. A variant starts from the count of the theory
    /// that it varies, and adds 1 for each term that it adds or changes, and for each new constant. Friction lines are not counted.
    /// </remarks>
    internal int Constants { get; init; }
}
