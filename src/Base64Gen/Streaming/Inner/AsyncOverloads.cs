#if NET
namespace Base64Gen.Streaming.Inner;

/// <summary>
/// Picks between a stream's array and <see cref="Memory{T}"/> overloads: the one that the most derived class overrides. Neither is
/// right for every stream. <see cref="Stream"/>'s own array overloads end in blocking calls, and so do <see cref="MemoryStream"/>'s
/// <see cref="Memory{T}"/> overloads, even if a subclass overrides the other kind.
/// </summary>
internal static class AsyncOverloads
{
    private static readonly ConditionalWeakTable<Type, Choice> Choices = [];

    public static bool ReadsMemory(Stream stream) => ChoiceFor(stream).ReadsMemory;

    public static bool WritesMemory(Stream stream) => ChoiceFor(stream).WritesMemory;

    private static Choice ChoiceFor(Stream stream)
    {
        if (Choices.TryGetValue(stream.GetType(), out Choice? known))
            return known;

        // A delegate names the override without a search by name, which trimming would defeat.
        Func<byte[], int, int, CancellationToken, Task<int>> readArray = stream.ReadAsync;
        Func<Memory<byte>, CancellationToken, ValueTask<int>> readMemory = stream.ReadAsync;
        Func<byte[], int, int, CancellationToken, Task> writeArray = stream.WriteAsync;
        Func<ReadOnlyMemory<byte>, CancellationToken, ValueTask> writeMemory = stream.WriteAsync;
        var choice = new Choice(!IsOverriddenLater(readArray, readMemory), !IsOverriddenLater(writeArray, writeMemory));
        Choices.AddOrUpdate(stream.GetType(), choice);
        return choice;
    }

    private static bool IsOverriddenLater(Delegate method, Delegate other)
    {
        try
        {
            return method.Method.DeclaringType!.IsSubclassOf(other.Method.DeclaringType!);
        }
        catch (NotSupportedException)
        {
            // Native AOT may have kept no metadata for the method.
            return false;
        }
    }

    private sealed record Choice(bool ReadsMemory, bool WritesMemory);
}
#endif
