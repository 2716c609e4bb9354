namespace Base64Gen.Streaming.Inner;

internal sealed class StreamSource(Stream stream) : ISource<byte>
{
    public IDisposable Inner => stream;

    public int Read(ArraySegment<byte> room) => stream.Read(room.Array!, room.Offset, room.Count);

    public Task<int> ReadAsync(ArraySegment<byte> room, CancellationToken cancellation)
    {
#if NET
        if (AsyncOverloads.ReadsMemory(stream))
            return stream.ReadAsync(room.AsMemory(), cancellation).AsTask();
#endif
        return stream.ReadAsync(room.Array!, room.Offset, room.Count, cancellation);
    }
}
