namespace Base64Gen.Api.Tests.Streams;

public class DecodingWriteStreamTests
{
    private static readonly Codec Base64 = Codecs.Base64.Instance;

    [Fact]
    public async Task A_bad_ending_is_thrown_by_disposing_once_and_the_output_is_still_disposed()
    {
        var first = new ProbeStream();
        var second = new ProbeStream();
        Stream blocking = Base64.CreateDecodingWriteStream(first);
        Stream awaited = Base64.CreateDecodingWriteStream(second);
        blocking.Write("Zm9vYg"u8);
        blocking.Flush();
        await awaited.WriteAsync("Zm9vYg"u8.ToArray());
        Assert.Equal(6, Assert.Throws<DecodeException>(blocking.Dispose).Error.Position);
        await Assert.ThrowsAsync<DecodeException>(async () => await awaited.DisposeAsync());
        blocking.Dispose();
        Assert.Equal(("foo", 1, "foo", 1), (first.Text, first.Disposals, second.Text, second.Disposals));
    }

    [Fact]
    public void A_fault_is_thrown_by_its_write_and_every_later_one_but_not_again_by_disposing()
    {
        var output = new ProbeStream();
        using (Stream decoding = Base64.CreateDecodingWriteStream(output))
        {
            Assert.Equal(12, Assert.Throws<DecodeException>(() => decoding.Write("Zm9vZm9vZm9v*m9v"u8)).Error.Position);
            Assert.Equal(12, Assert.Throws<DecodeException>(() => decoding.Write("Zm9v"u8)).Error.Position);
            Assert.Throws<DecodeException>(decoding.Flush);
        }

        Assert.Equal("foofoofoo", output.Text);
    }
}
