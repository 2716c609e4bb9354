using Base64Gen.Buffers;
using Base64Gen.Errors;

namespace Base64Gen.Streaming;

/// <summary>
/// What the reading and writing streams share: no seeking, and buffers and an inner stream to release once.
/// A stream is often disposed to abort a pending call, so the buffers go back to the pool only when that call is over.
/// </summary>
internal abstract class OneWayStream<TInput, TOutput>(IIncrementalConverter<TInput, TOutput> converter, IDisposable? inner)
    : Stream
{
    // The state is a sum: a stream that is disposed during a call is Busy + Disposed.
    private const int Idle = 0;
    private const int Busy = 1;
    private const int Disposed = 2;

    private GrowingBuffer<TOutput>? _output;
    private int _state;
    private int _disposals;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    protected IIncrementalConverter<TInput, TOutput> Converter => converter;

    protected GrowingBuffer<TOutput> Output => _output ??= new GrowingBuffer<TOutput>();

    protected bool IsOpen => Volatile.Read(ref _state) < Disposed;

    protected bool IsIdle => Volatile.Read(ref _state) == Idle;

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

#if NET
    public override async ValueTask DisposeAsync()
    {
        if (MarkDisposed() && inner is not null)
        {
            if (inner is IAsyncDisposable asyncInner)
                await asyncInner.DisposeAsync().ConfigureAwait(false);
            else
                inner.Dispose();
        }

        await base.DisposeAsync().ConfigureAwait(false);
    }
#endif

    protected override void Dispose(bool disposing)
    {
        if (disposing && MarkDisposed())
            inner?.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Checks the arguments as streams do; a span would take a null array as empty.</summary>
    protected static Memory<byte> Window(byte[] buffer, int offset, int count)
    {
        Require.NotNull(buffer, nameof(buffer));
        if (offset < 0)
            throw new ArgumentOutOfRangeException(nameof(offset), "An offset cannot be negative.");
        if (count < 0 || count > buffer.Length - offset)
            throw new ArgumentOutOfRangeException(nameof(count), "The offset and the count must lie within the buffer.");
        return new Memory<byte>(buffer, offset, count);
    }

    /// <summary>Converts into the stream's own buffer. The result is good until the next call.</summary>
    protected ArraySegment<TOutput> ConvertToBuffer(bool isFinal)
    {
        int written = converter.Convert(Output.GetSpan(converter.MostOutput), isFinal);
        return Output.GetSegment(0, written);
    }

    /// <summary>Takes the buffers for one call.</summary>
    protected Call BeginCall()
    {
        if (Interlocked.CompareExchange(ref _state, Busy, Idle) == Idle)
            return new Call(this);
        ThrowIfDisposed();
        throw new InvalidOperationException("An earlier call on this stream is still running. Await it first.");
    }

    protected void ThrowIfDisposed()
    {
        if (!IsOpen)
            throw new ObjectDisposedException(nameof(Stream));
    }

    private bool MarkDisposed()
    {
        if (Interlocked.Exchange(ref _disposals, 1) != 0)
            return false;
        ChangeState(Disposed);
        return true;
    }

    private void ChangeState(int change)
    {
        if (Interlocked.Add(ref _state, change) != Disposed)
            return;
        converter.Dispose();
        _output?.Dispose();
    }

    protected readonly struct Call(OneWayStream<TInput, TOutput> stream) : IDisposable
    {
        public void Dispose() => stream.ChangeState(-Busy);
    }
}
