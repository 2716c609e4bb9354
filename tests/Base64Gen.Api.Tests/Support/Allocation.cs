namespace Base64Gen.Api.Tests.Support;

internal static class Allocation
{
    /// <summary>The bytes that the action allocates once it has been compiled and the pools are filled.</summary>
    public static long Of(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
