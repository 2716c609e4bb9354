namespace Base64Gen.Api.Tests.Streams;

/// <summary>A read that is repeated after a failure gives the whole result or throws. It never gives a result with a gap.</summary>
public class IncompleteInputTests
{
    private static readonly Codec Base64 = Codecs.Base64.Instance;
    private static readonly byte[] Bytes = Samples.Bytes(3000);
    private static readonly byte[] Text = Base64.EncodeToUtf8(Bytes);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Input_that_a_buffer_dropped_ends_the_stream(bool awaits)
    {
        Stream[] streams =
        [
            Base64.CreateDecodingStream(new StreamReader(new FailsOnce(Text, failingRead: 2), bufferSize: 1024)),
            Base64.CreateDecodingStream(new BufferedStream(new FailsOnce(Text, failingRead: 2), 1024)),
            Base64.CreateEncodingReadStream(new BufferedStream(new FailsOnce(Bytes, failingRead: 2), 1024)),
        ];
        foreach (Stream stream in streams)
        {
            await Assert.ThrowsAsync<IOException>(() => Copy(stream, Stream.Null, awaits));
            await Assert.ThrowsAsync<InvalidOperationException>(() => Copy(stream, Stream.Null, awaits));
            await Assert.ThrowsAsync<InvalidOperationException>(() => Copy(stream, Stream.Null, awaits));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_failure_that_took_no_input_can_be_repeated(bool awaits)
    {
        (Stream, byte[])[] streams =
        [
            (Base64.CreateDecodingStream(new StreamReader(new FailsOnce(Text, failingRead: 1))), Bytes),
            (Base64.CreateDecodingStream(new FailsOnce(Text, failingRead: 2)), Bytes),
            (Base64.CreateEncodingReadStream(new FailsOnce(Bytes, failingRead: 2)), Text),
        ];
        foreach ((Stream stream, byte[] whole) in streams)
        {
            var output = new MemoryStream();
            await Assert.ThrowsAsync<IOException>(() => Copy(stream, output, awaits));
            await Copy(stream, output, awaits);
            Assert.Equal(whole, output.ToArray());
        }
    }

    private static Task Copy(Stream from, Stream to, bool awaits) => awaits ? from.CopyToAsync(to) : Task.Run(() => from.CopyTo(to));

    private sealed class FailsOnce(byte[] bytes, int failingRead) : MemoryStream(bytes)
    {
        private int _reads;

        public override int Read(byte[] buffer, int offset, int count) =>
            ++_reads == failingRead ? throw new IOException("The device failed.") : base.Read(buffer, offset, count);
    }
}
