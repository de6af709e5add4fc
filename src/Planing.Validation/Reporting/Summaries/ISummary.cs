namespace Planing.Validation.Reporting.Summaries;

/// <summary>What the tool prints for a job.</summary>
internal interface ISummary
{
    void Write(PlainText text);

    /// <summary>An anonymous object, so that the keys which scripts depend on stand in the code as they are printed.</summary>
    object Json();
}
