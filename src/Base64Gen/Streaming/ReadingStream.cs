using Base64Gen.Streaming.Inner;

namespace Base64Gen.Streaming;

/// <summary>Reads from a source and converts it. The output before a fault is returned first, and every read after that throws.</summary>
internal sealed class ReadingStream<TInput>(
    IIncrementalConverter<TInput, byte> converter, ISource<TInput> source, bool leaveOpen)
    : OneWayStream<TInput, byte>(converter, leaveOpen ? null : source.Inner)
    where TInput : unmanaged
{
    private ReadOnlyMemory<byte> _ready;
    private int _readSize = BufferSizes.FirstRead;
    private bool _isAtEnd;

    /// <summary>Set while the source reads, and left set if that failed.</summary>
    private bool _isRoomOffered;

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

    public override IAsyncResult BeginRead(byte[] buffer, int offset, int count, AsyncCallback? callback, object? state) =>
        TaskToAsyncResult.Begin(ReadAsync(buffer, offset, count, CancellationToken.None), callback, state);

    public override int EndRead(IAsyncResult asyncResult) => TaskToAsyncResult.End<int>(asyncResult);

#if NET
    public override int Read(Span<byte> buffer) => Give(buffer);

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        new(GiveAsync(buffer, cancellationToken));
#endif

    private int Give(Span<byte> buffer)
    {
        using Call call = BeginCall();
        while (NeedsInput() && !buffer.IsEmpty)
        {
            int count = source.Read(OfferRoom());
            int given = Accept(count, buffer);
            if (given > 0)
                return given;
        }

        return CopyReady(buffer);
    }

    private async Task<int> GiveAsync(Memory<byte> buffer, CancellationToken cancellation)
    {
        using Call call = BeginCall();
        cancellation.ThrowIfCancellationRequested();
        while (NeedsInput() && !buffer.IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = await source.ReadAsync(OfferRoom(), cancellation).ConfigureAwait(false);
            int given = Accept(count, buffer.Span);
            if (given > 0)
                return given;
        }

        return CopyReady(buffer.Span);
    }

    private bool NeedsInput()
    {
        ThrowIfDisposed();
        if (!_ready.IsEmpty)
            return false;
        Converter.ThrowIfFaulted();
        return !_isAtEnd;
    }

    private ArraySegment<TInput> OfferRoom()
    {
        ArraySegment<TInput> room = Converter.GetRoom(_readSize);
        if (_isRoomOffered && !RoomMark.IsIntact(room.AsSpan()))
            throw new InvalidOperationException("An earlier read failed after it had taken some input, so the input is incomplete.");

        RoomMark.Put(room.AsSpan());
        _isRoomOffered = true;
        return room;
    }

    /// <summary>Converts what was read, into the caller's buffer if it is sure to fit. Returns how much went there.</summary>
    private int Accept(int count, Span<byte> buffer)
    {
        ThrowIfDisposed();
        _isRoomOffered = false;
        Converter.Advance(count);
        bool isFinal = count == 0;
        int given = 0;
        if (Converter.MostOutput <= buffer.Length)
            given = Converter.Convert(buffer, isFinal);
        else
            _ready = ConvertToBuffer(isFinal);

        _isAtEnd = isFinal;
        if (count == _readSize)
            _readSize = BufferSizes.ReadAfter(count);
        return given;
    }

    private int CopyReady(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, _ready.Length);
        _ready.Span.Slice(0, count).CopyTo(buffer);
        _ready = _ready.Slice(count);
        return count;
    }
}
