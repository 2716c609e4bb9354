using Base64Gen.Streaming.Inner;

namespace Base64Gen.Streaming;

/// <summary>
/// Converts what is written to it. Disposing finishes the output only if no input was lost, so that partial output never looks
/// complete.
/// </summary>
internal sealed class WritingStream<TOutput>(IIncrementalConverter<byte, TOutput> converter, ISink<TOutput> sink, bool leaveOpen)
    : OneWayStream<byte, TOutput>(converter, leaveOpen ? null : sink.Inner), IAbandonable
    where TOutput : unmanaged
{
    /// <summary>Set during each call, and left set if the call failed. The sink may then have lost anything that it was given.</summary>
    private bool _isBroken;

    // A call that was refused before it began has lost nothing, as long as the caller tries again.
    private volatile bool _awaitsAnyCall;
    private volatile bool _awaitsBytes;

    private bool _isFinished;

    private bool MayFinish => IsIdle && !_isBroken && !_awaitsAnyCall && !_awaitsBytes;

    public override bool CanRead => false;

    public override bool CanWrite => IsOpen;

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => Take(BytesToWrite(buffer, offset, count).Span);

    public override void WriteByte(byte value) => Take([value]);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        TakeAsync(BytesToWrite(buffer, offset, count), cancellationToken);

    public override IAsyncResult BeginWrite(byte[] buffer, int offset, int count, AsyncCallback? callback, object? state) =>
        TaskToAsyncResult.Begin(WriteAsync(buffer, offset, count, CancellationToken.None), callback, state);

    public override void EndWrite(IAsyncResult asyncResult) => TaskToAsyncResult.End(asyncResult);

    public override void Flush()
    {
        using Call call = Admit(hasBytes: false, CancellationToken.None);
        Send(ConvertToBuffer(isFinal: false));
        sink.Flush();
        _isBroken = false;
    }

    public override async Task FlushAsync(CancellationToken cancellationToken)
    {
        using Call call = Admit(hasBytes: false, cancellationToken);
        await SendAsync(ConvertToBuffer(isFinal: false), cancellationToken).ConfigureAwait(false);
        await sink.FlushAsync(cancellationToken).ConfigureAwait(false);
        _isBroken = false;
    }

    public void Abandon() => _awaitsBytes = true;

#if NET
    public override void Write(ReadOnlySpan<byte> buffer) => Take(buffer);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        new(TakeAsync(buffer, cancellationToken));

    public override async ValueTask DisposeAsync()
    {
        try
        {
            if (MayFinish)
            {
                using Call call = Admit(hasBytes: false, CancellationToken.None);
                await SendAsync(ConvertToBuffer(isFinal: true), CancellationToken.None).ConfigureAwait(false);
                await sink.FlushAsync(CancellationToken.None).ConfigureAwait(false);
                _isFinished = true;
            }
        }
        finally
        {
            AbandonInnerUnlessFinished();
            await base.DisposeAsync().ConfigureAwait(false);
        }
    }
#endif

    protected override void Dispose(bool disposing)
    {
        try
        {
            if (disposing && MayFinish)
            {
                using Call call = Admit(hasBytes: false, CancellationToken.None);
                Send(ConvertToBuffer(isFinal: true));
                sink.Flush();
                _isFinished = true;
            }
        }
        finally
        {
            AbandonInnerUnlessFinished();
            base.Dispose(disposing);
        }
    }

    private void AbandonInnerUnlessFinished()
    {
        if (IsOpen && !_isFinished && sink.Inner is IAbandonable inner)
            inner.Abandon();
    }

    private Memory<byte> BytesToWrite(byte[] buffer, int offset, int count)
    {
        try
        {
            return Window(buffer, offset, count);
        }
        catch (ArgumentException)
        {
            _awaitsBytes = true;
            throw;
        }
    }

    /// <summary>Begins a call, or refuses it. The stream then counts as broken until the call succeeds and clears the flag.</summary>
    private Call Admit(bool hasBytes, CancellationToken cancellation)
    {
        Call? call = null;
        try
        {
            call = BeginCall();
            ThrowIfBroken();
            cancellation.ThrowIfCancellationRequested();
        }
        catch
        {
            _awaitsAnyCall = true;
            if (hasBytes)
                _awaitsBytes = true;
            call?.Dispose();
            throw;
        }

        _awaitsAnyCall = false;
        if (hasBytes)
            _awaitsBytes = false;
        _isBroken = true;
        return call.Value;
    }

    private void Take(ReadOnlySpan<byte> bytes)
    {
        using Call call = Admit(!bytes.IsEmpty, CancellationToken.None);
        while (!bytes.IsEmpty)
        {
            bytes = bytes.Slice(Accept(bytes, out ArraySegment<TOutput>? due));
            if (due is { } output)
                Send(output);
        }

        _isBroken = false;
    }

    private async Task TakeAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        using Call call = Admit(!bytes.IsEmpty, cancellation);
        while (!bytes.IsEmpty)
        {
            bytes = bytes.Slice(Accept(bytes.Span, out ArraySegment<TOutput>? due));
            if (due is { } output)
                await SendAsync(output, cancellation).ConfigureAwait(false);
        }

        _isBroken = false;
    }

    /// <summary>Gives the converter as much as fits, and returns how much. If that makes output due, it must be sent.</summary>
    private int Accept(ReadOnlySpan<byte> bytes, out ArraySegment<TOutput>? due)
    {
        if (Converter is IncrementalEncoder<TOutput> encoder && encoder.CountToEncodeUncopied(bytes.Length) is > 0 and int count)
        {
            due = encoder.EncodeFrom(bytes.Slice(0, count), Output);
            return count;
        }

        Span<byte> room = Converter.GetRoom(bytes.Length);
        bytes.Slice(0, room.Length).CopyTo(room);
        Converter.Advance(room.Length);
        due = Converter.IsDue ? ConvertToBuffer(isFinal: false) : default(ArraySegment<TOutput>?);
        return room.Length;
    }

    private void Send(ArraySegment<TOutput> output)
    {
        if (output.Count > 0)
            sink.Write(output);
        ThrowIfDisposed();
        Converter.ThrowIfFaulted();
    }

    private async Task SendAsync(ArraySegment<TOutput> output, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (output.Count > 0)
            await sink.WriteAsync(output, cancellation).ConfigureAwait(false);
        ThrowIfDisposed();
        Converter.ThrowIfFaulted();
    }

    private void ThrowIfBroken()
    {
        if (!_isBroken)
            return;
        Converter.ThrowIfFaulted();
        throw new InvalidOperationException("An earlier write or flush failed, so the output is incomplete.");
    }
}
