using System.Text.Json;

namespace Base64Gen.Api.Tests.Streams;

/// <summary>These look into the shared pool, so nothing else may run meanwhile.</summary>
[CollectionDefinition(nameof(PoolTests), DisableParallelization = true)]
[Collection(nameof(PoolTests))]
public class PoolTests
{
    private const string Secret = "a secret that must not stay in the pool";
    private static readonly byte[] Bytes = Encoding.UTF8.GetBytes(Secret);
    private static readonly Codec Base64 = Codecs.Base64.Instance;
    private static readonly string Text = Convert.ToBase64String(Bytes);

    private static readonly Dictionary<string, Action> Uses = new()
    {
        ["EncodeText"] = () => Codecs.Base64.EncodeText(Secret),
        ["DecodeText"] = () => Codecs.Base64.DecodeText(Text),
        ["DecodeText of bad text"] = () => Assert.Throws<DecodeException>(() => Codecs.Base64.DecodeText(Text + "*")),
        ["encoding stream"] = () => Write(new ProbeStream()),
        ["encoding stream that fails"] = () => Assert.Throws<IOException>(() => Write(new ProbeStream { Fails = true })),
        ["decoding stream"] = () => Read(Base64.CreateDecodingStream(new ProbeStream(Text))),
        ["decoding reader"] = () => Read(Base64.CreateDecodingStream(new StringReader(Text + "*"))),
        ["encoding read stream"] = () => Read(Base64.CreateEncodingReadStream(new ProbeStream(Secret))),
        ["decoding write stream"] = () => WriteInParts(Base64.CreateDecodingWriteStream(Stream.Null), Text, times: 1),
        ["a stream whose buffers grow"] = () => WriteInParts(Base64.CreateEncodingStream(Stream.Null), Secret, times: 200),
        ["a read that fills the room and fails"] = () =>
            Assert.Throws<IOException>(() => Read(Base64.CreateDecodingStream(new SpillingStream(Text)))),
        ["writing raw JSON"] = () =>
            new CodecJsonConverter<Codecs.Base64Url>().Write(new Utf8JsonWriter(Stream.Null), [.. Bytes, .. new byte[9000]], null),
        ["encoding a sequence"] = () => Base64.EncodeToUtf8(Samples.Segmented(Bytes, 5), new StingyWriter()),
        ["decoding a sequence"] = () => Reading.OfWriter(writer => Base64.DecodeFromUtf8(Samples.Segmented(Encoding.UTF8.GetBytes(Text + "*"), 5), writer)),
        ["writing JSON"] = () => new CodecJsonConverter<Codecs.Base64>().Write(new Utf8JsonWriter(Stream.Null), Bytes, null),
        ["reading JSON"] = ReadJson,
    };

    public static TheoryData<string> UseNames => [.. Uses.Keys];

    [Theory]
    [MemberData(nameof(UseNames))]
    public void Every_pooled_buffer_goes_back_cleared(string name)
    {
        Uses[name]();
        using var pool = new PoolListener();
        Uses[name]();
        Assert.NotEmpty(pool.Contents);
        Assert.Equal(pool.Rented.Order(), pool.Returned.Order());
        Assert.DoesNotContain(pool.Contents, HoldsTheSecret);
    }

    [Fact]
    public async Task A_buffer_that_a_pending_read_holds_goes_back_only_when_the_read_is_over()
    {
        var gate = new TaskCompletionSource();
        var input = new ProbeStream(Text) { Gate = gate.Task };
        Stream decoding = Base64.CreateDecodingStream(input, leaveOpen: true);
        Task pending = decoding.ReadAsync(new byte[1]).AsTask();
        using (var pool = new PoolListener())
        {
            decoding.Dispose();
            Assert.Empty(pool.Returned);
        }

        gate.SetResult();
        await Assert.ThrowsAsync<ObjectDisposedException>(() => pending);
        Assert.False(HoldsTheSecret(Encoding.Latin1.GetString(input.LastBuffer)));
    }

    private static bool HoldsTheSecret(string content) =>
        content.Contains(Secret[8..20], StringComparison.Ordinal) || content.Contains(Text[8..20], StringComparison.Ordinal);

    private static void Write(Stream output)
    {
        using Stream encoding = Base64.CreateEncodingStream(output);
        encoding.Write(Bytes);
    }

    private static void WriteInParts(Stream stream, string part, int times)
    {
        using (stream)
        {
            for (int i = 0; i < times; i++)
                stream.Write(Encoding.UTF8.GetBytes(part));
        }
    }

    private static void Read(Stream decoding)
    {
        using (decoding)
            decoding.ReadExactly(new byte[Bytes.Length]);
    }

    private static void ReadJson()
    {
        var reader = new Utf8JsonReader(Samples.Segmented(Encoding.UTF8.GetBytes($"\"{Text}\""), 5));
        reader.Read();
        new CodecJsonConverter<Codecs.Base64>().Read(ref reader, typeof(byte[]), null);
    }

    /// <summary>Leaves text at the far end of the room, and never says so.</summary>
    private sealed class SpillingStream(string text) : MemoryStream
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            Encoding.UTF8.GetBytes(text, buffer.AsSpan(offset + count - text.Length));
            throw new IOException("The device failed.");
        }
    }
}
