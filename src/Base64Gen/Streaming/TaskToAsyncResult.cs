#if !NET
using Base64Gen.Errors;

namespace Base64Gen.Streaming;

/// <summary>Stands in for .NET 8's class of this name, which gives a task the Begin and End pattern.</summary>
internal static class TaskToAsyncResult
{
    public static IAsyncResult Begin(Task task, AsyncCallback? callback, object? state)
    {
        // A continuation can carry the caller's state. Its result is the finished task.
        Task<Task> result = task.ContinueWith((finished, _) => finished, state, TaskScheduler.Default);
        if (callback is not null)
            result.ContinueWith(_ => callback(result), TaskScheduler.Default);
        return result;
    }

    public static void End(IAsyncResult asyncResult) => Finished<Task>(asyncResult).GetAwaiter().GetResult();

    public static T End<T>(IAsyncResult asyncResult) => Finished<Task<T>>(asyncResult).GetAwaiter().GetResult();

    private static TTask Finished<TTask>(IAsyncResult asyncResult)
    {
        if (Require.NotNull(asyncResult, nameof(asyncResult)) is Task<Task> { Result: TTask finished })
            return finished;
        throw new ArgumentException("It was not returned by the matching Begin method.", nameof(asyncResult));
    }
}
#endif
