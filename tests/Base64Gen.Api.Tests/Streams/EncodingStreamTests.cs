using System.Security.Cryptography;

namespace Base64Gen.Api.Tests.Streams;

public class EncodingStreamTests
{
    private static readonly Codec Base64 = Codecs.Base64.Instance;

    /// <summary>A large write is encoded where it lies if nothing is held, and copied like a small one otherwise.</summary>
    [Theory]
    [InlineData("Base64")]
    [InlineData("UrlToken")]
    [InlineData("CountedLines")]
    [InlineData("Base58")]
    public async Task Large_and_small_writes_in_any_order_give_one_text(string name)
    {
        Codec codec = Declared.Get(name);
        int[] sizes = [1, 2047, 2048, 2052];
        foreach (int[] writes in sizes.SelectMany(first => sizes.Select(second => new[] { first, second })))
        {
            byte[] data = new byte[writes.Sum()];
            new Random(data.Length).NextBytes(data);
            var text = new StringWriter();
            await using (Stream encoding = codec.CreateEncodingStream(text))
            {
                encoding.Write(data, 0, writes[0]);
                await encoding.WriteAsync(data.AsMemory(writes[0]));
            }

            Assert.Equal(codec.EncodeToString(data), text.ToString());
        }
    }

    [Theory]
    [InlineData("Base64", "foob", "Zm9v", "Zm9vYg==")]
    [InlineData("Base64", "foo", "Zm9v", "Zm9v")]
    [InlineData("UrlToken", "foobar", "Zm9v", "Zm9vYmFy0")]
    [InlineData("CountedLines", "foobarf", "Zm9vYmFy\r\n", "Zm9vYmFy\r\nZg2")]
    [InlineData("Base58", "a", "", "2g")]
    public async Task Flush_sends_what_is_certain_and_only_Dispose_ends_the_text(string name, string input, string flushed, string ended)
    {
        ProbeStream blocking = new(), awaited = new();
        using (Stream encoding = Declared.Get(name).CreateEncodingStream(blocking))
        {
            encoding.Write(Encoding.UTF8.GetBytes(input));
            encoding.Flush();
            Assert.Equal((flushed, 1), (blocking.Text, blocking.Flushes));
        }

        await using (Stream encoding = Declared.Get(name).CreateEncodingStream(awaited))
        {
            await encoding.WriteAsync(Encoding.UTF8.GetBytes(input));
            await encoding.FlushAsync();
            Assert.Equal((flushed, 1), (awaited.Text, awaited.Flushes));
        }

        Assert.Equal((ended, ended), (blocking.Text, awaited.Text));
    }

    [Fact]
    public void A_CryptoStream_finishes_the_text_only_when_it_is_disposed()
    {
        var output = new ProbeStream();
        using (var crypto = new CryptoStream(Base64.CreateEncodingStream(output), SHA256.Create(), CryptoStreamMode.Write))
        {
            crypto.Write("foob"u8);
            crypto.FlushFinalBlock();
            Assert.Equal("Zm9v", output.Text);
        }

        Assert.Equal("Zm9vYg==", output.Text);
    }

    [Fact]
    public async Task Disposing_again_writes_nothing_more()
    {
        var output = new ProbeStream();
        Stream encoding = Base64.CreateEncodingStream(output, leaveOpen: true);
        encoding.Write("f"u8);
        await encoding.DisposeAsync();
        encoding.Dispose();
        await encoding.DisposeAsync();
        Assert.Equal(("Zg==", 1), (output.Text, output.Flushes));
    }

    [Fact]
    public async Task A_failure_to_finish_is_thrown_and_the_output_is_still_disposed()
    {
        ProbeStream first = new() { Fails = true }, second = new() { Fails = true };
        Stream blocking = Base64.CreateEncodingStream(first), awaited = Base64.CreateEncodingStream(second);
        blocking.WriteByte(1);
        awaited.WriteByte(1);
        Assert.Throws<IOException>(blocking.Dispose);
        await Assert.ThrowsAsync<IOException>(async () => await awaited.DisposeAsync());
        Assert.Equal((1, 1), (first.Disposals, second.Disposals));
    }

    [Fact]
    public async Task A_write_cancelled_beforehand_takes_nothing()
    {
        var output = new ProbeStream();
        await using (Stream encoding = Base64.CreateEncodingStream(output))
        {
            await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await encoding.WriteAsync(new byte[3], new CancellationToken(canceled: true)));
            await encoding.WriteAsync("f"u8.ToArray());
        }

        Assert.Equal("Zg==", output.Text);
    }

    [Fact]
    public async Task After_a_write_cancelled_midway_the_text_is_never_finished()
    {
        var output = new ProbeStream { Gate = new TaskCompletionSource().Task };
        using var cancellation = new CancellationTokenSource();
        await using (Stream encoding = Base64.CreateEncodingStream(output))
        {
            Task pending = encoding.WriteAsync(new byte[50_000], cancellation.Token).AsTask();
            await cancellation.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => pending);
            output.Gate = Task.CompletedTask;
            await Assert.ThrowsAsync<InvalidOperationException>(encoding.FlushAsync);
        }

        Assert.Equal("", output.Text);
    }

    [Fact]
    public async Task Disposing_during_a_write_leaves_its_text_intact_and_fails_the_call()
    {
        var gate = new TaskCompletionSource();
        var output = new ProbeStream { Gate = gate.Task };
        Stream encoding = Base64.CreateEncodingStream(output, leaveOpen: true);
        encoding.Write("foob"u8);
        Task pending = encoding.FlushAsync();
        encoding.Dispose();
        gate.SetResult();
        await Assert.ThrowsAsync<ObjectDisposedException>(() => pending);
        Assert.Equal("Zm9v", output.Text);
    }
}
