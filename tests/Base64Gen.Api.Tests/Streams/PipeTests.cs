using System.IO.Pipelines;

namespace Base64Gen.Api.Tests.Streams;

/// <summary>A loop over the overloads with <c>consumed</c> gives what one call on the whole input gives.</summary>
public class PipeTests
{
    private delegate long Step(
        in ReadOnlySequence<byte> source, IBufferWriter<byte> output, out SequencePosition end, bool isFinal);

    [Theory]
    [MemberData(nameof(Declared.Names), MemberType = typeof(Declared))]
    public void Any_cutting_of_the_bytes_gives_the_same_text(string name)
    {
        Codec codec = Declared.Get(name);
        foreach (int length in Enumerable.Range(0, 14).Concat([56, 57, 58, 114]))
        {
            byte[] bytes = Samples.Bytes(length);
            foreach (int arrival in new[] { 1, 4, 57 })
            {
                Assert.Equal(codec.EncodeToUtf8(bytes), Loop(codec.EncodeToUtf8, bytes, arrival, segment: 0).Output);
                Assert.Equal(codec.EncodeToUtf8(bytes), Loop(codec.EncodeToUtf8, bytes, arrival, segment: 3).Output);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Declared.Names), MemberType = typeof(Declared))]
    public void Any_cutting_of_a_text_gives_the_same_bytes_and_fault(string name)
    {
        Codec codec = Declared.Get(name);
        int round = 0;
        foreach (string text in Samples.NearlyValid(codec))
        {
            byte[] utf8 = Encoding.UTF8.GetBytes(text);
            Reading expected = Reading.OfSpan(codec, utf8);
            round++;
            Result result = Loop(codec.DecodeFromUtf8, utf8, arrival: (round % 7) + 1, segment: round % 3);
            Assert.Equal(
                (text, expected.Hex, expected.Kind, expected.Position),
                (text, Convert.ToHexString(result.Output), result.Kind, result.Position));
        }
    }

    [Fact]
    public void A_bad_symbol_is_thrown_by_the_call_that_is_given_it() => Assert.Throws<DecodeException>(() =>
        Codecs.Base64.Instance.DecodeFromUtf8(Samples.Segmented([.. "Zm*"u8], 1), new StingyWriter(), out _, isFinalBlock: false));

    /// <summary>A line, a number and a group among spaces are all longer than the pipe lets a writer run ahead.</summary>
    [Theory]
    [InlineData("Base64Mime")]
    [InlineData("CountedSkipping")]
    [InlineData("SpacedNumber")]
    public async Task A_loop_gets_on_when_more_is_held_back_than_the_pipe_buffers(string name)
    {
        Codec codec = Declared.Get(name);
        byte[] bytes = Samples.Bytes(300);
        string text = codec.EncodeToString(bytes);
        byte[] spaced = Encoding.UTF8.GetBytes(text.Insert(1, new string(' ', 100)) + new string(' ', 100));
        Assert.Equal(text, Encoding.UTF8.GetString(await ThroughPipe(codec.EncodeToUtf8, bytes)));
        Assert.Equal(bytes, await ThroughPipe(codec.DecodeFromUtf8, spaced));
    }

    private static async Task<byte[]> ThroughPipe(Step step, byte[] input)
    {
        var pipe = new Pipe(new PipeOptions(pauseWriterThreshold: 8, resumeWriterThreshold: 4, minimumSegmentSize: 16));
        Task writing = Task.Run(async () =>
        {
            foreach (byte[] part in input.Chunk(5))
                await pipe.Writer.WriteAsync(part);
            await pipe.Writer.CompleteAsync();
        });

        using var stall = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var output = new ArrayBufferWriter<byte>();
        ReadResult read;
        do
        {
            read = await pipe.Reader.ReadAsync(stall.Token);
            step(read.Buffer, output, out SequencePosition consumed, read.IsCompleted);
            pipe.Reader.AdvanceTo(consumed, read.Buffer.End);
        }
        while (!read.IsCompleted);
        await writing;
        return output.WrittenSpan.ToArray();
    }

    /// <summary>Passes what was left and what has arrived, in one segment if <paramref name="segment"/> is 0.</summary>
    private static Result Loop(Step step, byte[] input, int arrival, int segment)
    {
        var output = new StingyWriter();
        int start = 0;
        for (int arrived = arrival; ; arrived += arrival)
        {
            bool isFinal = arrived > input.Length;
            byte[] pending = input[start..Math.Min(arrived, input.Length)];
            ReadOnlySequence<byte> source = segment == 0 ? new(pending) : Samples.Segmented(pending, segment);
            try
            {
                int before = output.Written.Count;
                long written = step(source, output, out SequencePosition consumed, isFinal);
                Assert.Equal(output.Written.Count - before, written);
                start += (int)source.Slice(0, consumed).Length;
            }
            catch (DecodeException failure)
            {
                return new Result([.. output.Written], failure.Error.Kind, start + failure.Error.Position);
            }

            if (isFinal)
            {
                Assert.Equal(input.Length, start);
                return new Result([.. output.Written], DecodeErrorKind.None, 0);
            }
        }
    }

    private sealed record Result(byte[] Output, DecodeErrorKind Kind, long Position);
}
