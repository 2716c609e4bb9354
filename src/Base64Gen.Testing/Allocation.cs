namespace Base64Gen.Testing;

/// <summary>Counts the bytes that some calls allocate on this thread. The project's own tests compile this file too.</summary>
/// <remarks>
/// The runtime's count can be too high, but never too low. A first run compiles methods and fills pools, a collection can empty
/// the pools, and a background collection adds the unused rest of the thread's 8 KiB of fresh memory to the count.
/// </remarks>
internal static class Allocation
{
    /// <summary>A second run is nearly always undisturbed, so only calls that really allocate too much use all of these runs.</summary>
    private const int MostRuns = 32;

    /// <summary>The fewest bytes that the calls allocate in several runs. It stops at the first run within the allowance.</summary>
    public static long Of(Action calls, long allowance = 0)
    {
        long least = long.MaxValue;
        for (int run = 0; run < MostRuns && least > allowance; run++)
            least = Math.Min(least, OfOneRun(calls));
        return least;
    }

    /// <summary>For calls that cannot be repeated. The count is zero exactly if they allocate nothing.</summary>
    public static long OfFirstRun(Action calls)
    {
        // This takes back the thread's fresh memory, so a background collection has nothing to add.
        GC.Collect();
        return OfOneRun(calls);
    }

    private static long OfOneRun(Action calls)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        calls();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
