using System.Diagnostics.Tracing;

namespace Base64Gen.Api.Tests.Support;

/// <summary>Records what this thread rents from the shared pools and returns to them. A buffer's id is its hash code.</summary>
internal sealed class PoolListener : EventListener
{
    private readonly int _thread = Environment.CurrentManagedThreadId;
    private bool _isTakingBack;

    public List<int> Rented { get; } = [];

    public List<int> Returned { get; } = [];

    /// <summary>What the buffers held as they were returned.</summary>
    public List<string> Contents { get; } = [];

    protected override void OnEventSourceCreated(EventSource eventSource)
    {
        if (eventSource.Name == "System.Buffers.ArrayPoolEventSource")
            EnableEvents(eventSource, EventLevel.Verbose);
    }

    protected override void OnEventWritten(EventWrittenEventArgs eventData)
    {
        if (Environment.CurrentManagedThreadId != _thread || _isTakingBack)
            return;

        if (eventData.EventName == "BufferRented")
            Rented.Add((int)eventData.Payload[0]);
        if (eventData.EventName == "BufferReturned")
            NoteReturn(id: (int)eventData.Payload[0], size: (int)eventData.Payload[1], pool: (int)eventData.Payload[2]);
    }

    private void NoteReturn(int id, int size, int pool)
    {
        Returned.Add(id);
        if (pool == ArrayPool<byte>.Shared.GetHashCode())
            TakeBack<byte>(id, size, Encoding.Latin1.GetString);
        else
            TakeBack<char>(id, size, chars => new string(chars));
    }

    /// <summary>The buffer is still in this thread's own slot of the pool. Later, any thread could have rented it.</summary>
    private void TakeBack<T>(int id, int size, Func<T[], string> asText)
    {
        _isTakingBack = true;
        T[] array = ArrayPool<T>.Shared.Rent(size);
        _isTakingBack = false;
        if (array.GetHashCode() == id)
            Contents.Add(asText(array));
    }
}
