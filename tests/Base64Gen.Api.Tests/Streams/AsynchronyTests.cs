namespace Base64Gen.Api.Tests.Streams;

/// <summary>No asynchronous call ends in a blocking one, whichever overloads the inner stream has.</summary>
public class AsynchronyTests
{
    private static readonly Codec Base64 = Codecs.Base64.Instance;

    private static readonly Dictionary<string, Func<MemoryStream, Stream>> Kinds = new()
    {
        ["arrays, on Stream"] = inner => new ArraysOnly(inner),
        ["Memory, on Stream"] = inner => new MemoryOnly(inner),
        ["arrays, on MemoryStream"] = inner => new AsyncOnlyStream(inner),
        ["Memory, on MemoryStream"] = inner => new MemoryOnlyMemoryStream(inner),
    };

    public static TheoryData<string> KindNames => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(KindNames))]
    public async Task Reading_never_blocks(string kind)
    {
        await using Stream decoding = Base64.CreateDecodingStream(Kinds[kind](new MemoryStream([.. "Zm9v"u8])));
        await using Stream encoding = Base64.CreateEncodingReadStream(Kinds[kind](new MemoryStream([.. "foo"u8])));
        byte[] buffer = new byte[7];
        Assert.Equal(3, await Task.Factory.FromAsync(decoding.BeginRead, decoding.EndRead, buffer, 0, 7, null));
        Assert.Equal(4, await encoding.ReadAsync(buffer.AsMemory(3)));
        Assert.Equal("fooZm9v", Encoding.UTF8.GetString(buffer));
    }

    [Theory]
    [MemberData(nameof(KindNames))]
    public async Task Writing_never_blocks(string kind)
    {
        byte[] bytes = Samples.Bytes(50_000);
        var output = new MemoryStream();
        await using (Stream encoding = Base64.CreateEncodingStream(Base64.CreateDecodingWriteStream(Kinds[kind](output))))
            await Task.Factory.FromAsync(encoding.BeginWrite, encoding.EndWrite, bytes, 0, bytes.Length, null);
        Assert.Equal(bytes, output.ToArray());
    }

    [Fact]
    public void Begin_carries_the_state_and_End_throws_the_fault()
    {
        using Stream decoding = Base64.CreateDecodingStream(new StringReader("*"));
        IAsyncResult pending = decoding.BeginRead(new byte[1], 0, 1, null, "state");
        Assert.Equal("state", pending.AsyncState);
        Assert.Throws<DecodeException>(() => decoding.EndRead(pending));
    }

    private abstract class NeverBlocking : Stream
    {
        public override bool CanRead => true;

        public override bool CanWrite => true;

        public override bool CanSeek => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override void Flush() => throw new NotSupportedException();

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }

    private sealed class ArraysOnly(Stream inner) : NeverBlocking
    {
        public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            inner.ReadAsync(buffer, offset, count, cancellationToken);

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            inner.WriteAsync(buffer, offset, count, cancellationToken);
    }

    private sealed class MemoryOnly(Stream inner) : NeverBlocking
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            inner.ReadAsync(buffer, cancellationToken);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            inner.WriteAsync(buffer, cancellationToken);
    }

    private sealed class MemoryOnlyMemoryStream(Stream inner) : MemoryStream
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            inner.ReadAsync(buffer, cancellationToken);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            inner.WriteAsync(buffer, cancellationToken);
    }
}
