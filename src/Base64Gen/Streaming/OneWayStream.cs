namespace Base64Gen.Streaming;

/// <summary>What the encoding and decoding streams share: no seeking, and buffers and an inner stream to release once.</summary>
internal abstract class OneWayStream(IDisposable buffers, IDisposable? inner) : Stream
{
    private int _released;
    private volatile bool _isBusy;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    protected bool IsOpen => _released == 0;

    /// <summary>Set while an inner call has our buffers. If the stream is disposed meanwhile, they must not go back to the pool.</summary>
    protected bool IsBusy { get => _isBusy; set => _isBusy = value; }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

#if NET
    public override async ValueTask DisposeAsync()
    {
        if (ReleaseBuffers() && inner is not null)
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
        if (disposing && ReleaseBuffers())
            inner?.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Checks the arguments as streams do; a span would take a null array as empty.</summary>
    protected static Memory<byte> Window(byte[] buffer, int offset, int count) =>
        new(buffer ?? throw new ArgumentNullException(nameof(buffer)), offset, count);

    protected void ThrowIfDisposed()
    {
        if (!IsOpen)
            throw new ObjectDisposedException(nameof(Stream));
    }

    private bool ReleaseBuffers()
    {
        if (Interlocked.Exchange(ref _released, 1) != 0)
            return false;
        if (!IsBusy)
            buffers.Dispose();
        return true;
    }
}
