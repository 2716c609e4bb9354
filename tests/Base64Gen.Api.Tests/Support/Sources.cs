namespace Base64Gen.Api.Tests.Support;

/// <summary>Gives at most <paramref name="step"/> bytes a read.</summary>
internal sealed class TrickleStream(byte[] bytes, int step) : MemoryStream(bytes)
{
    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, step));
}

/// <summary>Gives at most <paramref name="step"/> characters a read.</summary>
internal sealed class TrickleReader(string text, int step) : StringReader(text)
{
    public override int Read(char[] buffer, int index, int count) => base.Read(buffer, index, Math.Min(count, step));
}

/// <summary>A long text that is never in memory: a head, one character many times, and a tail.</summary>
internal sealed class RunStream(string head, char filler, long count, string tail) : MemoryStream
{
    private readonly Queue<byte> _head = new(Encoding.UTF8.GetBytes(head)), _tail = new(Encoding.UTF8.GetBytes(tail));

    public long FillersLeft { get; private set; } = count;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_head.TryDequeue(out buffer[offset]))
            return 1;
        if (FillersLeft == 0)
            return _tail.TryDequeue(out buffer[offset]) ? 1 : 0;
        count = (int)Math.Min(count, FillersLeft);
        buffer.AsSpan(offset, count).Fill((byte)filler);
        FillersLeft -= count;
        return count;
    }
}

/// <summary>An inner stream that fails or stalls when told to, and remembers what was done to it.</summary>
internal sealed class ProbeStream : MemoryStream
{
    public ProbeStream(string text = "")
    {
        base.Write(Encoding.UTF8.GetBytes(text), 0, text.Length);
        Position = 0;
    }

    public bool Fails { get; set; }

    public bool FlushFails { get; set; }

    /// <summary>What asynchronous calls wait for.</summary>
    public Task Gate { get; set; } = Task.CompletedTask;

    public byte[] LastBuffer { get; private set; }

    public int Flushes { get; private set; }

    public int Disposals { get; private set; }

    public string Text => Encoding.UTF8.GetString(ToArray());

    public override int Read(byte[] buffer, int offset, int count) => base.Read(Use(buffer), offset, count);

    public override void Write(byte[] buffer, int offset, int count) => base.Write(Use(buffer), offset, count);

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Later(() => Read(buffer, offset, count), cancellationToken);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Later(() => { Write(buffer, offset, count); return 0; }, cancellationToken);

    public override void Flush() => Flushes += FlushFails ? throw new IOException("The device failed.") : 1;

    protected override void Dispose(bool disposing)
    {
        Disposals++;
        base.Dispose(disposing);
    }

    private async Task<int> Later(Func<int> call, CancellationToken cancellation)
    {
        await Gate.WaitAsync(cancellation);
        return call();
    }

    private byte[] Use(byte[] buffer) => Fails ? throw new IOException("The device failed.") : LastBuffer = buffer;
}

/// <summary>Refuses blocking calls, as an ASP.NET Core body does, and completes the others later.</summary>
internal sealed class AsyncOnlyStream(MemoryStream inner) : MemoryStream
{
    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Flush() => throw new NotSupportedException();

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Task.Run(() => inner.Read(buffer, offset, count), cancellationToken);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Task.Run(() => inner.Write(buffer, offset, count), cancellationToken);

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}

/// <summary>Gives exactly the room that is asked for, which is the least that the interface promises.</summary>
internal sealed class StingyWriter : IBufferWriter<byte>
{
    private byte[] _room = [];

    public List<byte> Written { get; } = [];

    public int LargestRequest { get; private set; }

    public void Advance(int count) => Written.AddRange(_room.AsSpan(0, count));

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        LargestRequest = Math.Max(LargestRequest, sizeHint);
        return _room = new byte[Math.Max(sizeHint, 1)];
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
}
