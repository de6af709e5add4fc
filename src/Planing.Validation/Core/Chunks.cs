using System.Runtime.ExceptionServices;

namespace Planing.Validation.Core;

/// <summary>Spreads work over the cores. Each item has its own place in the result, so the order of work changes nothing.</summary>
internal static class Chunks
{
    private const int Size = 1 << 14;

    /// <summary>Calls the body with the start and end of each chunk of rows.</summary>
    public static void ForEach(int count, Action<int, int> body, CancellationToken cancellation) =>
        For((count + Size - 1) / Size, chunk => body(chunk * Size, Math.Min(count, (chunk + 1) * Size)), cancellation);

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map, CancellationToken cancellation)
    {
        var results = new TResult[items.Count];
        For(items.Count, index => results[index] = map(items[index]), cancellation);
        return results;
    }

    /// <summary>Items are taken one at a time and in order, and a failure comes out as itself.</summary>
    public static void For(int count, Action<int> body, CancellationToken cancellation)
    {
        var next = -1;
        try
        {
            Parallel.For(0, Math.Min(count, Environment.ProcessorCount), (_, loop) =>
            {
                while (!loop.IsExceptional && Interlocked.Increment(ref next) is var index && index < count)
                {
                    cancellation.ThrowIfCancellationRequested();
                    body(index);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
