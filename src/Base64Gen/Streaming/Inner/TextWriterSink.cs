namespace Base64Gen.Streaming.Inner;

internal sealed class TextWriterSink(TextWriter writer) : ISink<char>
{
    public IDisposable Inner => writer;

    public void Write(ArraySegment<char> output) => writer.Write(output.Array!, output.Offset, output.Count);

    public void Flush() => writer.Flush();

#if NET
    public Task WriteAsync(ArraySegment<char> output, CancellationToken cancellation) =>
        writer.WriteAsync(output.AsMemory(), cancellation);

    public Task FlushAsync(CancellationToken cancellation) => writer.FlushAsync(cancellation);
#else
    public Task WriteAsync(ArraySegment<char> output, CancellationToken cancellation) =>
        writer.WriteAsync(output.Array, output.Offset, output.Count);

    public Task FlushAsync(CancellationToken cancellation) => writer.FlushAsync();
#endif
}
