namespace Base64Gen.Api.Tests.Streams;

public class LimitTests
{
    private const int NumberLimit = 16_384;

    /// <summary>Above the streams' buffers, should the pool have none.</summary>
    private const long ConstantMemory = 600_000;

#if DEBUG
    private const long Spaces = 200_000;
#else
    private const long Spaces = 20_000_000;
#endif

    private const long Past2GiB = (1L << 31) + 4;

    [Theory]
    [InlineData("Base64Mime", "Z", "g==", "66")]
    [InlineData("Base64Mime", "Zg=", "=", "66")]
    [InlineData("CountedSkipping", "Zm9v0", "", "666F6F")]
    [InlineData("SpacedNumber", "2", "g", "61")]
    public void Ignored_characters_are_not_held(string name, string head, string tail, string hex) =>
        AssertConstantMemory(() => Assert.Equal(hex, Decode(name, new RunStream(head, ' ', Spaces, tail)).Hex));

    [Fact]
    public void A_fault_keeps_its_position_behind_many_ignored_characters()
    {
        Reading reading = Decode(nameof(Declared.CountedSkipping), new RunStream("Zm9v Zh", ' ', 100_000, "2"));
        Assert.Equal((DecodeErrorKind.TrailingBits, 6), (reading.Kind, reading.Position));
    }

    [SlowFact]
    [Trait("Category", "Slow")]
    public void Memory_is_constant_in_both_directions()
    {
        Codec codec = Codecs.Base64Mime.Instance;
        AssertConstantMemory(() =>
        {
            using Stream decoding = codec.CreateDecodingStream(new RunStream("", 'A', 100_000_000, "")), encoding = codec.CreateEncodingStream(Stream.Null);
            decoding.CopyTo(encoding);
        });
    }

    [SlowFact]
    [Trait("Category", "Slow")]
    public void A_fault_past_2_GiB_has_its_position_in_the_whole_stream()
    {
        foreach ((string tail, DecodeErrorKind kind, long offset) in new[] { ("A*", DecodeErrorKind.InvalidSymbol, 1L), ("Zg", DecodeErrorKind.InvalidPadding, 2L) })
        {
            using Stream decoding = Codecs.Base64.Instance.CreateDecodingStream(new RunStream("", 'A', Past2GiB, tail));
            var error = Assert.Throws<DecodeException>(() => decoding.CopyTo(Stream.Null));
            Assert.Equal((kind, Past2GiB + offset), (error.Error.Kind, error.Error.Position));
            Assert.Contains($"position {Past2GiB + offset}.", error.Message);
        }
    }

    [Fact]
    public void A_buffer_writer_is_asked_for_a_piece_at_a_time()
    {
        StingyWriter text = new(), bytes = new();
        Codecs.Base64.Instance.EncodeToUtf8(new byte[200_000], text);
        Codecs.Base64.Instance.DecodeFromUtf8(text.Written.ToArray(), bytes);
        Assert.InRange(Math.Max(text.LargestRequest, bytes.LargestRequest), 1, 64 * 1024);
    }

    [Fact]
    public void A_number_is_held_up_to_the_limit()
    {
        var text = new MemoryStream();
        using (Stream encoding = Codecs.Base58.Instance.CreateEncodingStream(text))
            encoding.Write(new byte[NumberLimit]);
        Assert.Equal(new string('1', NumberLimit), Encoding.UTF8.GetString(text.ToArray()));
        Assert.Equal(new string('0', 2 * NumberLimit), Reading.OfStream(Codecs.Base58.Instance, text.ToArray(), 1).Hex);
    }

    [Fact]
    public void Writing_past_the_number_limit_is_refused_and_no_text_is_written()
    {
        Codec codec = Codecs.Base58.Instance;
        var output = new ProbeStream();
        using (Stream encoding = codec.CreateEncodingStream(output))
        {
            encoding.Write(new byte[NumberLimit]);
            Assert.Contains("Packing.Blocks", Assert.Throws<ArgumentOutOfRangeException>(() => encoding.WriteByte(0)).Message);
        }

        using Stream reading = codec.CreateEncodingReadStream(new MemoryStream(new byte[NumberLimit + 1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => reading.ReadByte());
        Assert.Throws<ArgumentOutOfRangeException>(() => reading.ReadByte());

        var writer = new StingyWriter();
        Assert.Throws<ArgumentOutOfRangeException>(() => codec.EncodeToUtf8(new byte[NumberLimit + 1], writer));
        Assert.Throws<ArgumentOutOfRangeException>(() => codec.EncodeToUtf8(Samples.Segmented(new byte[NumberLimit + 1], 1000), writer));
        Assert.Equal(("", 0), (output.Text, writer.Written.Count));
    }

    [Theory]
    [InlineData(NumberLimit + 1)]
    [InlineData(long.MaxValue)]
    public void Reading_past_the_number_limit_is_refused_without_reading_on(long length)
    {
        var input = new RunStream(" ", '1', length, "");
        Reading reading = Decode(nameof(Declared.SpacedNumber), input);
        Assert.Equal(("", DecodeErrorKind.TooLong, 0), (reading.Hex, reading.Kind, reading.Position));
        Assert.Contains("16,384", reading.Message);
        Assert.InRange(length - input.FillersLeft, NumberLimit, 100_000);
    }

    private static void AssertConstantMemory(Action calls) => Assert.InRange(Allocation.Of(calls, ConstantMemory), 0, ConstantMemory);

    private static Reading Decode(string name, Stream input) => Reading.OfStream(Declared.Get(name).CreateDecodingStream(input));
}
