namespace Base64Gen.Streaming.Inner;

internal sealed class TextReaderSource(TextReader reader) : ISource<char>
{
    public IDisposable Inner => reader;

    public int Read(ArraySegment<char> room) => reader.Read(room.Array!, room.Offset, room.Count);

    public Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellation) =>
#if NET
        reader.ReadAsync(room.AsMemory(), cancellation).AsTask();
#else
        reader.ReadAsync(room.Array, room.Offset, room.Count);
#endif
}
