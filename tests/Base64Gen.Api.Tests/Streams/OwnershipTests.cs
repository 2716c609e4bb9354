namespace Base64Gen.Api.Tests.Streams;

public class OwnershipTests
{
    private static readonly Codec Base64 = Codecs.Base64.Instance;

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task What_is_wrapped_is_disposed_once_unless_left_open(bool leaveOpen, bool awaits)
    {
        Func<Stream, Stream>[] ways =
        [
            inner => Base64.CreateEncodingStream(inner, leaveOpen),
            inner => Base64.CreateDecodingStream(inner, leaveOpen),
            inner => Base64.CreateEncodingReadStream(inner, leaveOpen),
            inner => Base64.CreateDecodingWriteStream(inner, leaveOpen),
            inner => Base64.CreateEncodingStream(new StreamWriter(inner), leaveOpen),
            inner => Base64.CreateDecodingStream(new StreamReader(inner), leaveOpen),
        ];
        foreach (Func<Stream, Stream> wrap in ways)
        {
            var inner = new ProbeStream();
            Stream stream = wrap(inner);
            if (awaits)
                await stream.DisposeAsync();
            else
                stream.Dispose();
            Assert.Equal(leaveOpen, inner.CanRead);
            stream.Dispose();
            Assert.Equal(leaveOpen ? 0 : 1, inner.Disposals);
        }
    }

    [Fact]
    public void A_stream_goes_one_way_until_it_is_disposed()
    {
        Stream encoding = Base64.CreateEncodingStream(Stream.Null), decoding = Base64.CreateDecodingStream(Stream.Null);
        Assert.Equal((false, true, false), (encoding.CanRead, encoding.CanWrite, encoding.CanSeek));
        Assert.Equal((true, false, false), (decoding.CanRead, decoding.CanWrite, decoding.CanSeek));
        Assert.Throws<NotSupportedException>(() => encoding.ReadByte());
        Assert.Throws<NotSupportedException>(() => decoding.WriteByte(0));
        encoding.Dispose();
        decoding.Dispose();
        Assert.False(encoding.CanWrite || decoding.CanRead);
        Assert.Throws<ObjectDisposedException>(() => encoding.WriteByte(0));
        Assert.Throws<ObjectDisposedException>(() => decoding.ReadByte());
    }

    [Fact]
    public void Bad_arguments_are_refused_at_once()
    {
        var closed = new MemoryStream();
        closed.Dispose();
        Assert.Throws<ArgumentException>("output", () => Base64.CreateEncodingStream(closed));
        Assert.Throws<ArgumentException>("input", () => Base64.CreateDecodingStream(closed));
        Assert.Throws<ArgumentNullException>("output", () => Base64.CreateEncodingStream((Stream)null));
        Assert.Throws<ArgumentNullException>("output", () => Base64.CreateEncodingStream((TextWriter)null));
        Assert.Throws<ArgumentNullException>("input", () => Base64.CreateDecodingStream((Stream)null));
        Assert.Throws<ArgumentNullException>("input", () => Base64.CreateDecodingStream((TextReader)null));
        Assert.Throws<ArgumentNullException>("destination", () => Base64.EncodeToUtf8("f"u8, (IBufferWriter<byte>)null));
        using Stream encoding = Base64.CreateEncodingStream(Stream.Null);
        Assert.Throws<ArgumentNullException>("buffer", () => encoding.Write(null, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => encoding.Write(new byte[2], 1, 2));
        Assert.Throws<ArgumentException>("input", () => Base64.CreateEncodingReadStream(closed));
        Assert.Throws<ArgumentException>("output", () => Base64.CreateDecodingWriteStream(closed));
        Assert.Throws<ArgumentNullException>("input", () => Base64.CreateEncodingReadStream(null));
        Assert.Throws<ArgumentNullException>("output", () => Base64.CreateDecodingWriteStream(null));
    }

    [Theory]
    [InlineData(-1, 1, "offset")]
    [InlineData(0, -1, "count")]
    [InlineData(1, 2, "count")]
    [InlineData(3, 0, "count")]
    [InlineData(int.MaxValue, int.MaxValue, "count")]
    public void A_bad_range_names_its_parameter(int offset, int count, string parameter)
    {
        using Stream writing = Base64.CreateEncodingStream(Stream.Null);
        using Stream reading = Base64.CreateDecodingStream(Stream.Null);
        byte[] buffer = new byte[2];
        Action[] calls =
        [
            () => writing.Write(buffer, offset, count),
            () => writing.WriteAsync(buffer, offset, count),
            () => writing.BeginWrite(buffer, offset, count, null, null),
            () => _ = reading.Read(buffer, offset, count),
            () => reading.ReadAsync(buffer, offset, count),
            () => reading.BeginRead(buffer, offset, count, null, null),
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(parameter, call));
    }
}
