using Base64Gen.Streaming.Inner;

namespace Base64Gen.Streaming;

/// <summary>
/// Converts what is written to it. After a failed write it is never finished, so that a part cannot pass for the whole.
/// </summary>
internal sealed class WritingStream<TOutput>(IIncrementalConverter<byte, TOutput> converter, ISink<TOutput> sink, bool leaveOpen)
    : OneWayStream<byte, TOutput>(converter, leaveOpen ? null : sink.Inner)
    where TOutput : unmanaged
{
    /// <summary>Set while output is on its way, and left set if it did not arrive or was the last.</summary>
    private bool _isEnded;

    public override bool CanRead => false;

    public override bool CanWrite => IsOpen;

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => Take(Window(buffer, offset, count).Span);

    public override void WriteByte(byte value) => Take([value]);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        TakeAsync(Window(buffer, offset, count), cancellationToken);

    public override IAsyncResult BeginWrite(byte[] buffer, int offset, int count, AsyncCallback? callback, object? state) =>
        TaskToAsyncResult.Begin(WriteAsync(buffer, offset, count, CancellationToken.None), callback, state);

    public override void EndWrite(IAsyncResult asyncResult) => TaskToAsyncResult.End(asyncResult);

    public override void Flush()
    {
        using Call call = BeginCall();
        ThrowIfEnded();
        Send(Convert(isFinal: false), isFinal: false);
        sink.Flush();
    }

    public override async Task FlushAsync(CancellationToken cancellationToken)
    {
        using Call call = BeginCall();
        ThrowIfEnded();
        cancellationToken.ThrowIfCancellationRequested();
        await SendAsync(Convert(isFinal: false), isFinal: false, cancellationToken).ConfigureAwait(false);
        await sink.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

#if NET
    public override void Write(ReadOnlySpan<byte> buffer) => Take(buffer);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        new(TakeAsync(buffer, cancellationToken));

    public override async ValueTask DisposeAsync()
    {
        try
        {
            if (IsIdle && !_isEnded)
            {
                using Call call = BeginCall();
                await SendAsync(Convert(isFinal: true), isFinal: true, default).ConfigureAwait(false);
                await sink.FlushAsync(default).ConfigureAwait(false);
            }
        }
        finally
        {
            await base.DisposeAsync().ConfigureAwait(false);
        }
    }
#endif

    protected override void Dispose(bool disposing)
    {
        try
        {
            if (disposing && IsIdle && !_isEnded)
            {
                using Call call = BeginCall();
                Send(Convert(isFinal: true), isFinal: true);
                sink.Flush();
            }
        }
        finally
        {
            base.Dispose(disposing);
        }
    }

    private void Take(ReadOnlySpan<byte> bytes)
    {
        using Call call = BeginCall();
        ThrowIfEnded();
        while (!bytes.IsEmpty)
        {
            bytes = bytes.Slice(Accept(bytes, out ArraySegment<TOutput>? due));
            if (due is { } output)
                Send(output, isFinal: false);
        }
    }

    private async Task TakeAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        using Call call = BeginCall();
        ThrowIfEnded();
        cancellation.ThrowIfCancellationRequested();
        while (!bytes.IsEmpty)
        {
            bytes = bytes.Slice(Accept(bytes.Span, out ArraySegment<TOutput>? due));
            if (due is { } output)
                await SendAsync(output, isFinal: false, cancellation).ConfigureAwait(false);
        }
    }

    /// <summary>Gives the converter as much as fits, and returns how much. If that makes output due, it must be sent.</summary>
    private int Accept(ReadOnlySpan<byte> bytes, out ArraySegment<TOutput>? due)
    {
        if (Converter is IncrementalEncoder<TOutput> encoder && encoder.CountToEncodeUncopied(bytes.Length) is > 0 and int count)
        {
            _isEnded = true;
            due = encoder.EncodeFrom(bytes.Slice(0, count), Output);
            return count;
        }

        Span<byte> room = Converter.GetRoom(bytes.Length);
        bytes.Slice(0, room.Length).CopyTo(room);
        Converter.Advance(room.Length);
        due = Converter.IsDue ? Convert(isFinal: false) : default(ArraySegment<TOutput>?);
        return room.Length;
    }

    private ArraySegment<TOutput> Convert(bool isFinal)
    {
        _isEnded = true;
        return ConvertToBuffer(isFinal);
    }

    private void Send(ArraySegment<TOutput> output, bool isFinal)
    {
        if (output.Count > 0)
            sink.Write(output);
        ThrowIfDisposed();
        Converter.ThrowIfFaulted();
        _isEnded = isFinal;
    }

    private async Task SendAsync(ArraySegment<TOutput> output, bool isFinal, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (output.Count > 0)
            await sink.WriteAsync(output, cancellation).ConfigureAwait(false);
        ThrowIfDisposed();
        Converter.ThrowIfFaulted();
        _isEnded = isFinal;
    }

    private void ThrowIfEnded()
    {
        if (!_isEnded)
            return;
        Converter.ThrowIfFaulted();
        throw new InvalidOperationException("An earlier write failed, so the output is incomplete.");
    }
}
