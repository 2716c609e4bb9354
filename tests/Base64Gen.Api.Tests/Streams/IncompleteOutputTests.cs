namespace Base64Gen.Api.Tests.Streams;

/// <summary>A part never passes for the whole. Each stream here holds back the end of its input, which only finishing would send.</summary>
public class IncompleteOutputTests
{
    private static readonly Codec Base64 = Codecs.Base64.Instance;
    private static readonly CancellationToken Cancelled = new(canceled: true);

    private static readonly Dictionary<string, Kind> Kinds = new()
    {
        ["encoding"] = new(device => Base64.CreateEncodingStream(device), "foob", "Zm9vYg=="),
        ["encoding, buffered"] = new(device => Base64.CreateEncodingStream(new BufferedStream(device)), "foob", "Zm9vYg=="),
        ["encoding to a writer"] = new(device => Base64.CreateEncodingStream(new StreamWriter(device)), "foob", "Zm9vYg=="),
        ["encoding a number"] = new(device => Codecs.Base58.Instance.CreateEncodingStream(device), "a", "2g"),
        ["decoding"] = new(device => Base64.CreateDecodingWriteStream(device), "Zm9vYg==", "foob"),
        ["decoding, buffered"] = new(device => Base64.CreateDecodingWriteStream(new BufferedStream(device)), "Zm9vYg==", "foob"),
        ["decoding into encoding"] = new(device => Base64.CreateDecodingWriteStream(Base64.CreateEncodingStream(device)), "Zm8=", "Zm8="),
        ["encoding twice"] = new(device => Codecs.Base16.Instance.CreateEncodingStream(Base64.CreateEncodingStream(device)), "f", "NjY="),
    };

    private static readonly Dictionary<string, Func<Stream, Task>> RefusedWrites = new()
    {
        ["cancelled Memory"] = stream => stream.WriteAsync(new byte[1], Cancelled).AsTask(),
        ["cancelled array"] = stream => stream.WriteAsync(new byte[1], 0, 1, Cancelled),
        ["bad range"] = stream => Task.Run(() => stream.Write(new byte[1], 1, 1)),
        ["null array"] = stream => stream.WriteAsync(null, 0, 1),
    };

    public static TheoryData<string, bool> Streams
    {
        get
        {
            TheoryData<string, bool> streams = [];
            foreach (string name in Kinds.Keys)
            {
                streams.Add(name, false);
                streams.Add(name, true);
            }

            return streams;
        }
    }

    [Theory]
    [MemberData(nameof(Streams))]
    public async Task After_a_failed_flush_every_call_throws_and_nothing_is_finished(string name, bool awaits)
    {
        foreach (bool writesFail in new[] { true, false })
        {
            var run = new Run(Kinds[name], awaits);
            await run.Write();
            (run.Device.Fails, run.Device.FlushFails) = (writesFail, true);
            await Assert.ThrowsAsync<IOException>(run.Flush);
            (run.Device.Fails, run.Device.FlushFails) = (false, false);

            await Assert.ThrowsAsync<InvalidOperationException>(run.Write);
            await Assert.ThrowsAsync<InvalidOperationException>(run.Flush);
            await run.AssertDisposingLeavesItUnfinished();
        }
    }

    [Theory]
    [MemberData(nameof(Streams))]
    public async Task After_a_refused_write_neither_a_flush_nor_an_empty_write_lets_it_finish(string name, bool awaits)
    {
        foreach (Func<Stream, Task> refused in RefusedWrites.Values)
        {
            var run = new Run(Kinds[name], awaits);
            await run.Write();
            await Assert.ThrowsAnyAsync<SystemException>(() => refused(run.Stream));
            await run.Flush();
            run.Stream.Write([]);
            await run.AssertDisposingLeavesItUnfinished();
        }
    }

    [Theory]
    [MemberData(nameof(Streams))]
    public async Task A_refused_write_can_be_tried_again(string name, bool awaits)
    {
        foreach (Func<Stream, Task> refused in RefusedWrites.Values)
        {
            var run = new Run(Kinds[name], awaits);
            await Assert.ThrowsAnyAsync<SystemException>(() => refused(run.Stream));
            await run.Write();
            await run.AssertDisposingFinishesIt();
        }
    }

    [Theory]
    [MemberData(nameof(Streams))]
    public async Task A_flush_cancelled_beforehand_keeps_it_unfinished_until_it_is_tried_again(string name, bool awaits)
    {
        Run givenUp = new(Kinds[name], awaits), retried = new(Kinds[name], awaits);
        foreach (Run run in new[] { givenUp, retried })
        {
            await run.Write();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run.Stream.FlushAsync(Cancelled));
        }

        await retried.Flush();
        await givenUp.AssertDisposingLeavesItUnfinished();
        await retried.AssertDisposingFinishesIt();
    }

    [Fact]
    public async Task A_write_refused_during_another_call_keeps_it_unfinished()
    {
        var gate = new TaskCompletionSource();
        var run = new Run(Kinds["encoding"], Awaits: true);
        await run.Write();
        run.Device.Gate = gate.Task;
        Task pending = run.Flush();
        await Assert.ThrowsAsync<InvalidOperationException>(run.Write);
        gate.SetResult();
        await pending;
        await run.AssertDisposingLeavesItUnfinished();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task After_a_large_write_fails_nothing_is_finished(bool awaits)
    {
        var run = new Run(new(device => Base64.CreateEncodingStream(new StreamWriter(device)), new string('f', 5000), "ZmY="), awaits);
        run.Device.Fails = true;
        await Assert.ThrowsAsync<IOException>(run.Write);
        run.Device.Fails = false;
        await run.AssertDisposingLeavesItUnfinished();
    }

    [Theory]
    [InlineData("66*6", false)]
    [InlineData("66*6", true)]
    [InlineData("666", false)]
    [InlineData("666", true)]
    public void Bad_text_leaves_our_stream_below_unfinished(string hex, bool leaveOpen)
    {
        var device = new ProbeStream();
        Assert.Throws<DecodeException>(() =>
        {
            using Stream below = Base64.CreateEncodingStream(device);
            using Stream transcoding = Codecs.Base16.Instance.CreateDecodingWriteStream(below, leaveOpen);
            transcoding.Write(Encoding.UTF8.GetBytes(hex));
        });
        Assert.Equal(("", 1), (device.Text, device.Disposals));
    }

    private sealed record Kind(Func<Stream, Stream> Wrap, string Input, string Whole);

    private sealed record Run(Kind Kind, bool Awaits)
    {
        public ProbeStream Device { get; } = new();

        public Stream Stream => field ??= Kind.Wrap(Device);

        public Task Write()
        {
            byte[] input = Encoding.UTF8.GetBytes(Kind.Input);
            return Call(() => Stream.Write(input), () => Stream.WriteAsync(input).AsTask());
        }

        public Task Flush() => Call(Stream.Flush, Stream.FlushAsync);

        public async Task AssertDisposingFinishesIt() => Assert.Equal(Kind.Whole, await TextOnceDisposed());

        public async Task AssertDisposingLeavesItUnfinished() => Assert.DoesNotContain(Kind.Whole[^1], await TextOnceDisposed());

        private async Task<string> TextOnceDisposed()
        {
            await Call(Stream.Dispose, () => Stream.DisposeAsync().AsTask());
            Assert.False(Device.CanWrite);
            return Device.Text;
        }

        private Task Call(Action blocking, Func<Task> awaited) => Awaits ? awaited() : Task.Run(blocking);
    }
}
