namespace Base64Gen.Streaming.Inner;

internal sealed class StreamSink(Stream stream) : ISink<byte>
{
    public IDisposable Inner => stream;

    public void Write(ArraySegment<byte> output) => stream.Write(output.Array!, output.Offset, output.Count);

    public Task WriteAsync(ArraySegment<byte> output, CancellationToken cancellation) =>
        stream.WriteAsync(output.Array!, output.Offset, output.Count, cancellation);

    public void Flush() => stream.Flush();

    public Task FlushAsync(CancellationToken cancellation) => stream.FlushAsync(cancellation);
}
