using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>
/// Each stage of a large run drops arrays as long as the run. The collector leaves those until they have grown to a good
/// share of the heap, which near a million rows is what sets the peak of memory.
/// </summary>
internal static class Garbage
{
    /// <summary>Below this the heap is too small to matter, and a host program is spared the pause.</summary>
    private const int LeastRows = 500_000;

    public static void ClearAfterStageOf(ScoredRun run)
    {
        if (run.Points.Length >= LeastRows)
        {
            // Only this mode gives the freed memory back to the system.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
