namespace Base64Gen.Streaming;

/// <summary>Where a stream's text goes.</summary>
internal interface ITextSink<TChar>
{
    /// <summary>The stream or writer itself, to dispose.</summary>
    IDisposable Inner { get; }

    void Write(ArraySegment<TChar> text);

    Task WriteAsync(ArraySegment<TChar> text, CancellationToken cancellation);

    void Flush();

    Task FlushAsync(CancellationToken cancellation);
}

/// <summary>Where a stream's text comes from.</summary>
internal interface ITextSource<TChar>
{
    /// <summary>The stream or reader itself, to dispose.</summary>
    IDisposable Inner { get; }

    int Read(ArraySegment<TChar> room);

    Task<int> ReadAsync(ArraySegment<TChar> room, CancellationToken cancellation);
}

internal sealed class StreamPort(Stream stream) : ITextSink<byte>, ITextSource<byte>
{
    public IDisposable Inner => stream;

    public void Write(ArraySegment<byte> text) => stream.Write(text.Array!, text.Offset, text.Count);

    public void Flush() => stream.Flush();

    public Task FlushAsync(CancellationToken cancellation) => stream.FlushAsync(cancellation);

    public int Read(ArraySegment<byte> room) => stream.Read(room.Array!, room.Offset, room.Count);

    public Task WriteAsync(ArraySegment<byte> text, CancellationToken cancellation) => stream.WriteAsync(text.Array!, text.Offset, text.Count, cancellation);

    public Task<int> ReadAsync(ArraySegment<byte> room, CancellationToken cancellation) => stream.ReadAsync(room.Array!, room.Offset, room.Count, cancellation);
}

internal sealed class WriterPort(TextWriter writer) : ITextSink<char>
{
    public IDisposable Inner => writer;

    public void Write(ArraySegment<char> text) => writer.Write(text.Array!, text.Offset, text.Count);

    public void Flush() => writer.Flush();

#if NET
    public Task WriteAsync(ArraySegment<char> text, CancellationToken cancellation) => writer.WriteAsync(text.AsMemory(), cancellation);

    public Task FlushAsync(CancellationToken cancellation) => writer.FlushAsync(cancellation);
#else
    public Task WriteAsync(ArraySegment<char> text, CancellationToken cancellation) => writer.WriteAsync(text.Array, text.Offset, text.Count);

    public Task FlushAsync(CancellationToken cancellation) => writer.FlushAsync();
#endif
}

internal sealed class ReaderPort(TextReader reader) : ITextSource<char>
{
    public IDisposable Inner => reader;

    public int Read(ArraySegment<char> room) => reader.Read(room.Array!, room.Offset, room.Count);

#if NET
    public Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellation) => reader.ReadAsync(room.AsMemory(), cancellation).AsTask();
#else
    public Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellation) => reader.ReadAsync(room.Array, room.Offset, room.Count);
#endif
}
