namespace Base64Gen.Api.Tests.Streams;

/// <summary>However the input is cut, streams and buffer writers give what the span methods give.</summary>
public class AgreementTests
{
    /// <summary>The bytes that a stream converts at a time.</summary>
    private const int Piece = 48 * 1024;

    [Theory]
    [MemberData(nameof(Declared.Names), MemberType = typeof(Declared))]
    public void Any_cutting_of_a_text_gives_the_same_bytes_fault_and_message(string name)
    {
        Codec codec = Declared.Get(name);
        int step = 0;
        foreach (string text in Samples.NearlyValid(codec))
        {
            byte[] utf8 = Encoding.UTF8.GetBytes(text);
            Reading expected = Reading.OfSpan(codec, utf8);
            step = (step % 9) + 1;
            Assert.Equal((text, expected), (text, Reading.OfStream(codec, utf8, 1)));
            Assert.Equal((text, expected), (text, Reading.OfWriter(writer => codec.DecodeFromUtf8(utf8, writer))));
            Assert.Equal((text, expected), (text, Reading.OfWriteStream(codec, utf8, step)));
            ReadOnlySequence<byte> segments = Samples.Segmented(utf8, step);
            Assert.Equal((text, expected), (text, Reading.OfWriter(writer => codec.DecodeFromUtf8(segments, writer))));
            Assert.Equal((text, Reading.OfSpan(codec, text)), (text, Reading.OfStream(codec, text, step)));
        }
    }

    [Theory]
    [MemberData(nameof(Declared.Names), MemberType = typeof(Declared))]
    public void Flushing_after_every_byte_gives_the_same_text(string name)
    {
        Codec codec = Declared.Get(name);
        foreach (int length in Enumerable.Range(0, 14).Concat([56, 57, 58, 114]))
        {
            byte[] bytes = Samples.Bytes(length);
            var text = new StringWriter();
            using (Stream encoding = codec.CreateEncodingStream(text))
            {
                foreach (byte value in bytes)
                {
                    encoding.WriteByte(value);
                    encoding.Flush();
                }
            }

            Assert.Equal(codec.EncodeToString(bytes), text.ToString());
            using var reader = new StreamReader(codec.CreateEncodingReadStream(new TrickleStream(bytes, 1)));
            Assert.Equal(text.ToString(), reader.ReadToEnd());
        }
    }

    [Theory]
    [InlineData("Base64Mime")]
    [InlineData("UrlToken")]
    [InlineData("Base58")]
    public Task Every_way_in_and_out_agrees_across_pieces(string name) => CheckEveryWay(name, Piece + 100);

    [SlowFact]
    [Trait("Category", "Slow")]
    public async Task Every_way_in_and_out_agrees_at_the_edges_of_pieces_for_every_codec()
    {
        foreach (string name in Declared.Names)
        {
            foreach (int length in new[] { 0, (Piece * 3 / 4) - 1, Piece * 3 / 4, Piece - 1, Piece, Piece + 1, 2 * Piece, (5 * Piece) + 7 })
                await CheckEveryWay(name, length);
        }
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(1)]
    public void A_fault_at_the_edge_of_a_piece_is_placed_in_the_whole_text(int offset)
    {
        Codec codec = Codecs.Base64.Instance;
        byte[] text = Encoding.UTF8.GetBytes(new string('A', Piece + offset) + "😀AAAA");
        Reading expected = Reading.OfSpan(codec, text);
        Assert.StartsWith($"Invalid symbol U+1F600 at position {Piece + offset}.", expected.Message);
        Assert.Equal(expected, Reading.OfStream(codec, text, int.MaxValue));
        Assert.Equal(expected, Reading.OfWriteStream(codec, text, text.Length));
        Assert.Equal(expected, Reading.OfWriter(writer => codec.DecodeFromUtf8(Samples.Segmented(text, 1000), writer)));
    }

    [Fact]
    public void A_fault_where_a_stream_grows_its_buffer_is_placed_in_the_whole_text()
    {
        const int FirstRead = 1000;
        const int SecondRead = 8000;
        Codec codec = Codecs.Base64Mime.Instance;
        foreach (int position in Enumerable.Range(FirstRead - 4, 8).Concat(Enumerable.Range(FirstRead + SecondRead - 4, 8)))
        {
            byte[] text = Encoding.UTF8.GetBytes("\n" + new string('Q', position) + "😀AAAA");
            Assert.Equal(Reading.OfSpan(codec, text), Reading.OfStream(codec, text, int.MaxValue));
        }
    }

    private static async Task CheckEveryWay(string name, int length)
    {
        Codec codec = Declared.Get(name);
        byte[] bytes = Samples.Bytes(Declared.IsNumber(name) ? length % 1000 : length), utf8 = codec.EncodeToUtf8(bytes);
        string text = Encoding.UTF8.GetString(utf8), hex = Convert.ToHexString(bytes);

        MemoryStream blocking = new(), awaited = new();
        using (Stream encoding = codec.CreateEncodingStream(blocking))
            encoding.Write(bytes);
        await using (Stream encoding = codec.CreateEncodingStream(new AsyncOnlyStream(awaited)))
            await new MemoryStream(bytes).CopyToAsync(encoding);
        var chars = new StringWriter();
        await using (Stream encoding = codec.CreateEncodingStream(chars))
        {
            foreach (byte[] chunk in bytes.Chunk(7001))
                await encoding.WriteAsync(chunk);
        }

        StingyWriter ofSpan = new(), ofSequence = new();
        Assert.Equal(utf8.Length, codec.EncodeToUtf8(bytes, ofSpan));
        Assert.Equal(utf8.Length, codec.EncodeToUtf8(Samples.Segmented(bytes, 701), ofSequence));
        Assert.Equal(text, chars.ToString());
        Assert.All([blocking.ToArray(), awaited.ToArray(), [.. ofSpan.Written], [.. ofSequence.Written]], written => Assert.Equal(text, Encoding.UTF8.GetString(written)));

        using (var reader = new StreamReader(codec.CreateEncodingReadStream(new AsyncOnlyStream(new MemoryStream(bytes)))))
            Assert.Equal(text, await reader.ReadToEndAsync());

        var expected = new Reading(hex, DecodeErrorKind.None, 0, "The text is valid.");
        Assert.Equal(expected, Reading.OfStream(codec, utf8, int.MaxValue));
        Assert.Equal(expected, Reading.OfWriteStream(codec, utf8, 70_001));
        Assert.Equal(expected, Reading.OfWriter(writer => codec.DecodeFromUtf8(utf8, writer)));
        Assert.Equal(expected, Reading.OfWriter(writer => codec.DecodeFromUtf8(Samples.Segmented(utf8, 701), writer)));
        foreach (Stream decoding in new[] { codec.CreateDecodingStream(new AsyncOnlyStream(new MemoryStream(utf8))), codec.CreateDecodingStream(new StringReader(text)) })
        {
            var decoded = new MemoryStream();
            await using (decoding)
                await decoding.CopyToAsync(decoded);
            Assert.Equal(hex, Convert.ToHexString(decoded.ToArray()));
        }
    }
}
