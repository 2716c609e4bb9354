namespace Base64Gen.Streaming.Inner;

internal sealed class StreamSink(Stream stream) : ISink<byte>
{
    public IDisposable Inner => stream;

    public void Write(ArraySegment<byte> output) => stream.Write(output.Array!, output.Offset, output.Count);

    public Task WriteAsync(ArraySegment<byte> output, CancellationToken cancellation)
    {
#if NET
        if (AsyncOverloads.WritesMemory(stream))
            return stream.WriteAsync(output.AsMemory(), cancellation).AsTask();
#endif
        return stream.WriteAsync(output.Array!, output.Offset, output.Count, cancellation);
    }

    public void Flush() => stream.Flush();

    public Task FlushAsync(CancellationToken cancellation) => stream.FlushAsync(cancellation);
}
