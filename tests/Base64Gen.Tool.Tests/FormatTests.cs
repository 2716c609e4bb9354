namespace Base64Gen.Tool.Tests;

public class FormatTests
{
    private const string Npub = "npub10elfcs4fr0l0r8af98jlmgdh9c8tcxjvz9qkw038js35mp4dma8qzvjptg";
    private const string NpubKey = "7E7E9C42A91BFEF19FA929E5FDA1B72E0EBC1A4C1141673E2794234D86ADDF4E";
    private const string Address = "1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa";
    private const string Taproot = "bc1p0xlxvlhemja6c4dqv22uapctqupfhlxm9h8z3k2e72q4k9hcz7vqzk5jj0";

    [Theory]
    [InlineData("ascii85", null, "4D616E200000000021", "9jqo^z+T")]
    [InlineData("base58check", null, "0062E907B15CBF27D5425399EBF6F0FB50EBB88F18", Address)]
    [InlineData("base58check", null, "", "3QJmnh")]
    [InlineData("bech32", "npub", NpubKey, Npub)]
    [InlineData("bech32", "A", "", "a12uel5l")]
    [InlineData("Bech32m", "test", "666F6F", "test1vehk7qrrrlg")]
    public void A_format_is_written_and_read_with_white_space_around_it(string codec, string prefix, string hex, string text)
    {
        byte[] data = Convert.FromHexString(hex);
        string[] prefixOption = prefix is null ? [] : ["--prefix", prefix];
        Assert.Equal(text + "\n", Run.With(data, ["encode", "-c", codec, .. prefixOption]).Text);

        foreach (string saved in (string[])[text, $"\uFEFF\r\n \t{text}\u00A0\r\n\u001A", text.Insert(4, "\n  "), $"```text\n{text}\n```\n", $"“{text}”"])
        {
            Run run = Run.With(saved, "decode", "-c", codec);
            Assert.Equal((0, hex), (run.Code, Convert.ToHexString(run.Bytes)));
            Assert.StartsWith($"Valid {codec.ToLowerInvariant()} for {data.Length} bytes", Run.With(saved, "validate", "-c", codec).Text);
        }
    }

    [Theory]
    [InlineData("ascii85", "<~9jqo^~>", "4D616E20")]
    [InlineData("ascii85", "<\n~9j qo^~\n>", "4D616E20")]
    [InlineData("ascii85", "9jqo^~>", "4D616E20")]
    [InlineData("ascii85", "'<~9jqo^~>'", "4D616E20")]
    [InlineData("ascii85", "\"<~>", "04")]
    [InlineData("ascii85", "<~~>", "")]
    [InlineData("bech32", "\"" + Npub + "\"", NpubKey)]
    [InlineData("bech32", "?1ezyfcl", "")]
    public void Delimiters_and_quotes_are_left_out_where_they_cannot_be_data(string codec, string text, string hex)
    {
        Run run = Run.With(text, "decode", "-c", codec);

        Assert.Equal((0, hex), (run.Code, Convert.ToHexString(run.Bytes)));
        Assert.DoesNotContain("read as", run.Error);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(77)]
    [InlineData(1_000_000)]
    public void Ascii85_of_many_buffers_agrees_with_the_library(int width)
    {
        byte[] data = [.. Run.Noise(70_000), .. new byte[300_000], .. Run.Noise(60_003)];
        Assert.Equal(Ascii85.Encode(data), Run.With(data, "encode", "-c", "ascii85", "-w", $"{width}").Text.Replace("\n", ""));

        foreach (bool delimiters in (bool[])[false, true])
        {
            string text = string.Join('\n', Ascii85.Encode(data, delimiters).Chunk(width).Select(line => new string(line)));
            Assert.Equal(data, Run.With(text, "decode", "-c", "ascii85").Bytes);
        }

        Assert.Contains("end marker ~> is missing", Run.With("<~" + Ascii85.Encode(data), "decode", "-c", "ascii85").Error);
    }

    [Fact]
    public void Any_short_Ascii85_gets_the_librarys_verdict()
    {
        var random = new Random(2);
        string[] parts = ["<~", "~>", "~", "<", ">", "z", "9jqo^", "9j", "uuuuu", "!", "y", "\n"];
        for (int i = 0; i < 300; i++)
        {
            string text = string.Concat(random.GetItems(parts, random.Next(1, 6)));
            Run run = Run.With(text, "decode", "-c", "ascii85");
            bool isValid = Ascii85.Validate(text).Kind == DecodeErrorKind.None;

            Assert.True(run.Code == (isValid ? 0 : 1), text);
            Assert.Equal(isValid ? Ascii85.Decode(text) : [], run.Bytes);
        }
    }

    [Fact]
    public void Bech32_tells_its_prefix_and_may_pass_90_characters()
    {
        Run written = Run.With(new byte[100], "encode", "-c", "bech32", "--prefix", "nprofile");
        Run read = Run.With(written.Text.ToUpperInvariant(), "decode", "-c", "bech32");

        Assert.Contains("175 characters", written.Error);
        Assert.Equal(new byte[100], read.Bytes);
        Assert.Contains("The prefix is 'nprofile'.", read.Error);
    }

    [Theory]
    [InlineData("ascii85", "9jqo^\n 9jzo^", "line 2, column 4: Invalid symbol 'z'")]
    [InlineData("ascii85", "<~9jqo^\nuuuuu~>", "line 2, column 1: The symbols from here on are too large")]
    [InlineData("ascii85", "<~9jy", "column 5: Invalid symbol 'y'. Ascii85 has no 'y'")]
    [InlineData("ascii85", "<~9jqo^~> x", "column 11: Invalid symbol 'x'. Text follows the end marker")]
    [InlineData("base58check", " 1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNb", "column 30: The checksum does not match")]
    [InlineData("base58check", "1A10", "column 4: Invalid symbol '0'. Base58 leaves out")]
    [InlineData("base58check", Address + "\n" + Address, "decode them one by one")]
    [InlineData("base58check", "\n", "no encoded data")]
    [InlineData("bech32", "a12uel5L", "column 8: Invalid symbol 'L'. The text has mixed case")]
    [InlineData("bech32", "a12u\u0435l5l", "column 5: Invalid symbol U+0435. It is a look-alike of 'e'")]
    [InlineData("bech32", "qpzry9x8", "separator '1'")]
    [InlineData("bech32", "nostr:" + Npub, "URI scheme")]
    [InlineData("bech32", "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", "segwit")]
    public void A_fault_has_its_place_and_cause(string codec, string text, string words)
    {
        Run.With(text, "decode", "-c", codec).Failed(1, words);
        Assert.Contains(words, Run.With(text, "validate", "-c", codec).Text);
    }

    [Theory]
    [InlineData("base58check", "16,380 bytes")]
    [InlineData("bech32", "32,768 characters", "--prefix", "a")]
    public void The_limits_are_named(string codec, string limit, params string[] options)
    {
        Run.With(new byte[100_000], ["encode", "-c", codec, .. options]).Failed(1, limit);
        Run.With("a1" + new string('q', 100_000), "decode", "-c", codec).Failed(1, limit);
    }

    [Theory]
    [InlineData("Give it with --prefix", "-c", "bech32")]
    [InlineData("all in one case", "-c", "bech32", "--prefix", "Npub")]
    [InlineData("needs --codec bech32", "--prefix", "npub")]
    [InlineData("symbols are fixed", "-c", "ascii85", "--alphabet", "ab")]
    [InlineData("Leave out --codec", "-c", "ascii85", "--data-uri")]
    public void Options_that_do_not_fit_the_codec_are_refused(string words, params string[] options) =>
        Run.Of(["encode", .. options]).Failed(2, words);

    [Theory]
    [InlineData("base64", Npub, "Bech32")]
    [InlineData("base32", Npub, "Bech32")]
    [InlineData("bech32m", Npub, "Bech32")]
    [InlineData("base58check", Npub, "Bech32")]
    [InlineData("base32", "a1lqfn3a", "Bech32m")]
    [InlineData("base64", Address, "Base58Check")]
    [InlineData("base64", "3QJmnh", "Base58Check")]
    [InlineData("base85", "<~9jqo^~>", "Ascii85")]
    [InlineData("base64", "9jqo^~>", "Ascii85")]
    public void A_text_that_proves_its_format_is_sent_there_and_nowhere_else(string codec, string text, string format)
    {
        Run decoded = Run.With(text, "decode", "-c", codec);
        string name = format.ToLowerInvariant();

        decoded.Failed(1, $"base64gen: The text is {format}, since");
        Assert.EndsWith($"Use --codec {name}.\n", decoded.Error);
        Assert.EndsWith($"Use --codec {name}.\nAccepted by: {name}.\n", Run.With(text, "validate", "-c", codec).Text);
    }

    [Theory]
    [InlineData("base64", "npub10elfcs4fr0l0r8af98jlmgdh9c8tcxjvz9qkw038js35mp4dma8qzvjptq", "Bech32")]
    [InlineData("base64", "1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNb", "Base58Check")]
    [InlineData("base64", Taproot, "segwit")]
    [InlineData("base64", "d41d8cd98f00b204e9800998ecf8427e12", "hexadecimal")]
    [InlineData("base64", "550e8400-e29b-41d4-a716-446655440000", "Guid")]
    [InlineData("base32", "eyJhbGciOiJub25lIn0.e30.", "base64gen jwt")]
    [InlineData("base85", "<~9jqo^", "Ascii85")]
    public void A_text_with_another_formats_shape_is_sent_to_no_codec(string codec, string text, string format)
    {
        Run decoded = Run.With(text, "decode", "-c", codec);
        string report = Run.With(text, "validate", "-c", codec).Text;

        decoded.Failed(1, format);
        Assert.DoesNotContain("--codec", decoded.Error + report);
        Assert.DoesNotMatch("Accepted by:.*(base64|base85|z85|bech32)", report);
    }

    [Theory]
    [InlineData("base64lenient", Npub, "Bech32")]
    [InlineData("bech32m", Taproot, "segwit")]
    [InlineData("base85", "9jq~>", "Ascii85")]
    [InlineData("ascii85", "\"9jq\"", "between quotes")]
    public void Whoever_reads_such_a_text_anyway_is_warned(string codec, string text, string words) =>
        Assert.Contains(words, Run.With(text, "decode", "-c", codec).Error);
}
