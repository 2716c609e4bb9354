using Base64Gen.Streaming.Inner;

namespace Base64Gen.Streaming;

/// <summary>Gives the bytes of a text. Those before a fault come first, and every read after them throws.</summary>
internal sealed class DecodingStream<TChar>(IncrementalDecoder<TChar> decoder, ISource<TChar> source, bool leaveOpen)
    : OneWayStream(decoder, leaveOpen ? null : source.Inner)
    where TChar : unmanaged
{
    private ReadOnlyMemory<byte> _ready;
    private bool _isAtEnd;

    public override bool CanRead => IsOpen;

    public override bool CanWrite => false;

    public override void Flush()
    {
    }

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override int Read(byte[] buffer, int offset, int count) => Give(Window(buffer, offset, count).Span);

    public override int ReadByte()
    {
        Span<byte> one = stackalloc byte[1];
        return Give(one) == 0 ? -1 : one[0];
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        GiveAsync(Window(buffer, offset, count), cancellationToken);

#if NET
    public override int Read(Span<byte> buffer) => Give(buffer);

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        new(GiveAsync(buffer, cancellationToken));
#endif

    private int Give(Span<byte> buffer)
    {
        using Call call = BeginCall();
        while (NeedsText() && !buffer.IsEmpty)
            Accept(source.Read(decoder.Room));
        return CopyReady(buffer);
    }

    private async Task<int> GiveAsync(Memory<byte> buffer, CancellationToken cancellation)
    {
        using Call call = BeginCall();
        cancellation.ThrowIfCancellationRequested();
        while (NeedsText() && !buffer.IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            Accept(await source.ReadAsync(decoder.Room, cancellation).ConfigureAwait(false));
        }

        return CopyReady(buffer.Span);
    }

    private bool NeedsText()
    {
        ThrowIfDisposed();
        if (!_ready.IsEmpty)
            return false;
        return decoder.Error.Kind == DecodeErrorKind.None ? !_isAtEnd : throw new DecodeException(decoder.Error);
    }

    private void Accept(int pieceLength)
    {
        _isAtEnd = pieceLength == 0;
        _ready = decoder.Decode(pieceLength);
    }

    private int CopyReady(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, _ready.Length);
        _ready.Span.Slice(0, count).CopyTo(buffer);
        _ready = _ready.Slice(count);
        return count;
    }
}
