using static Base64Gen.DecodeErrorKind;

namespace Base64Gen.Tests.Formats;

public class Base58CheckTests
{
    private const int Limit = 16_380;

    /// <summary>Users have stored such texts. The last is the address in Bitcoin's first block.</summary>
    [Theory]
    [InlineData("", "3QJmnh")]
    [InlineData("000000000000000000000000000000000000000000", "1111111111111111111114oLvT2")]
    [InlineData("0062E907B15CBF27D5425399EBF6F0FB50EBB88F18", "1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa")]
    public void It_writes_and_reads_its_pinned_text(string hex, string text)
    {
        Assert.Equal(text, Base58Check.Encode(Convert.FromHexString(hex)));
        Assert.Equal(hex, Convert.ToHexString(Base58Check.Decode(text)));
    }

    [Theory]
    [InlineData("", InvalidLength, 0, "too short to hold a checksum")]
    [InlineData("111", InvalidLength, 3, "too short to hold a checksum")]
    [InlineData("1111", BadChecksum, 0, "without a checksum")]
    [InlineData("13QJmnh", BadChecksum, 1, "mistyped")]
    [InlineData("1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNb", BadChecksum, 28, "mistyped")]
    [InlineData("1Al", InvalidSymbol, 2, "look like other symbols")]
    [InlineData("3QJmnh\n", InvalidSymbol, 6, "line breaks; remove them.")]
    public void A_fault_has_its_place_and_cause(string text, DecodeErrorKind kind, long position, string words)
    {
        DecodeException thrown = Assert.Throws<DecodeException>(() => Base58Check.Decode(text));

        Assert.Equal((kind, position), (thrown.Error.Kind, thrown.Error.Position));
        Assert.Contains(words, thrown.Message);
    }

    [Fact]
    public void The_payload_and_its_checksum_share_the_limit_of_a_number()
    {
        byte[] payload = Specimen.RandomBytes(Limit);
        string text = Base58Check.Encode(payload);
        Assert.Equal(payload, Base58Check.Decode(text));

        Assert.Throws<ArgumentOutOfRangeException>("payload", () => Base58Check.Encode(new byte[Limit + 1]));
        Assert.False(Base58Check.TryEncode(new byte[Limit + 1], new char[2 * Limit], out _));
        Assert.All(new[] { "1" + text, new string('z', 5_000_000) }, tooLong =>
        {
            Assert.False(Base58Check.TryDecode(tooLong, new byte[2 * Limit], out _));
            Assert.Equal(TooLong, Base58Check.Validate(tooLong).Kind);
            Assert.EndsWith("16,380 bytes.", Base58Check.Validate(tooLong).ToString());
        });
    }

    [Fact]
    public void A_payload_with_a_bad_checksum_is_not_handed_out()
    {
        byte[] room = new byte[30];

        Assert.False(Base58Check.TryDecode("1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNb", room, out _));
        Assert.Equal(new byte[30], room);
    }
}
