namespace Base64Gen.Api.Tests.Streams;

public class DecodingStreamTests
{
    private static readonly Codec Base64 = Codecs.Base64.Instance;

    [Fact]
    public void The_bytes_before_a_fault_come_first_and_every_later_read_throws()
    {
        using Stream decoding = Base64.CreateDecodingStream(new StringReader("Zm9v*m9v"));
        Assert.Equal(3, decoding.Read(new byte[10]));
        Assert.Equal(4, Assert.Throws<DecodeException>(() => decoding.ReadByte()).Error.Position);
        Assert.Equal(4, Assert.Throws<DecodeException>(() => decoding.ReadByte()).Error.Position);
    }

    [Fact]
    public void Bytes_and_plain_faults_come_without_waiting_for_more_text()
    {
        var input = new ProbeStream("Zm9vZm9vZm9v*");
        using Stream decoding = Base64.CreateDecodingStream(input);
        Assert.Equal('f', decoding.ReadByte());
        input.Fails = true;
        Assert.Equal(8, decoding.Read(new byte[100]));
        Assert.Throws<DecodeException>(() => decoding.ReadByte());
    }

    [Fact]
    public void Neither_an_empty_read_nor_a_read_past_the_end_touches_the_input()
    {
        var input = new ProbeStream("Zg==") { Fails = true };
        using Stream decoding = Base64.CreateDecodingStream(input);
        Assert.Equal(0, decoding.Read([]));
        input.Fails = false;
        Assert.Equal('f', decoding.ReadByte());
        input.Fails = true;
        Assert.Equal(-1, decoding.ReadByte());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(749)]
    [InlineData(750)]
    [InlineData(6001)]
    [InlineData(100_000)]
    public void Reads_of_any_size_give_the_same_bytes(int size)
    {
        byte[] bytes = Samples.Bytes(20_000);
        using Stream text = Codecs.Base64Mime.Instance.CreateEncodingReadStream(new MemoryStream(bytes));
        using Stream decoding = Codecs.Base64Mime.Instance.CreateDecodingStream(text);
        var decoded = new MemoryStream();
        byte[] buffer = new byte[size];
        for (int count; (count = decoding.Read(buffer)) > 0;)
            decoded.Write(buffer, 0, count);
        Assert.Equal(bytes, decoded.ToArray());
    }

    [Fact]
    public void A_failed_read_loses_nothing()
    {
        var input = new ProbeStream("Zm9vYg==");
        using Stream decoding = Base64.CreateDecodingStream(input);
        Assert.Equal(3, decoding.Read(new byte[10]));
        input.Fails = true;
        Assert.Throws<IOException>(() => decoding.ReadByte());
        input.Fails = false;
        Assert.Equal('b', decoding.ReadByte());
    }

    [Fact]
    public async Task A_cancelled_read_loses_nothing()
    {
        using var cancellation = new CancellationTokenSource();
        await using Stream decoding = Base64.CreateDecodingStream(new ProbeStream("Zm9v") { Gate = new TaskCompletionSource().Task });
        Task pending = decoding.ReadAsync(new byte[1], cancellation.Token).AsTask();
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => pending);
        Assert.Equal('f', decoding.ReadByte());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => decoding.ReadAsync(new byte[1], cancellation.Token).AsTask());
        Assert.Equal('o', decoding.ReadByte());
    }

    [Fact]
    public async Task A_second_call_during_a_read_is_refused()
    {
        var gate = new TaskCompletionSource();
        await using Stream decoding = Base64.CreateDecodingStream(new ProbeStream("Zm9v") { Gate = gate.Task });
        Task<int> pending = decoding.ReadAsync(new byte[3]).AsTask();
        Assert.Throws<InvalidOperationException>(() => decoding.ReadByte());
        gate.SetResult();
        Assert.Equal(3, await pending);
    }
}
