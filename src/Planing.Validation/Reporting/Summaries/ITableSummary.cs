namespace Planing.Validation.Reporting.Summaries;

/// <summary>The result for a table of conditions, which can be written a row at a time.</summary>
internal interface ITableSummary : ISummary
{
    IEnumerable<object> JsonRows { get; }

    void WriteCsv(Stream stream);
}
