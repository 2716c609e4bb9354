using static Base64Gen.DecodeErrorKind;

namespace Base64Gen.Tests.Formats;

public class Bech32Tests
{
    private const string Npub = "npub10elfcs4fr0l0r8af98jlmgdh9c8tcxjvz9qkw038js35mp4dma8qzvjptg";

    /// <summary>Users have stored such texts. These are from BIP 173, BIP 350 and Nostr's NIP-19.</summary>
    [Theory]
    [InlineData(Bech32Variant.Bech32, "a", "", "a12uel5l")]
    [InlineData(Bech32Variant.Bech32m, "?", "", "?1v759aa")]
    [InlineData(Bech32Variant.Bech32m, "abcdef", "FFBBCDEB38BDAB49CA307B9AC5A928398A418820",
        "abcdef1l7aum6echk45nj3s0wdvt2fg8x9yrzpqzd3ryx")]
    [InlineData(Bech32Variant.Bech32, "npub", "7E7E9C42A91BFEF19FA929E5FDA1B72E0EBC1A4C1141673E2794234D86ADDF4E", Npub)]
    public void It_writes_its_pinned_text_in_lower_case_and_reads_either(Bech32Variant variant, string prefix, string hex, string text)
    {
        byte[] data = Convert.FromHexString(hex);
        Assert.Equal(text, Bech32.Encode(prefix, data, variant));
        Assert.Equal(text, Bech32.Encode(prefix.ToUpperInvariant(), data, variant));

        foreach (string form in new[] { text, text.ToUpperInvariant() })
        {
            Assert.Equal(data, Bech32.Decode(form, out string read, variant));
            Assert.Equal(prefix, read);

            char[] room = new char[prefix.Length];
            Assert.True(Bech32.TryDecode(form, room, out int prefixLength, new byte[data.Length], out _, variant));
            Assert.Equal(prefix, new string(room, 0, prefixLength));
            Assert.False(Bech32.TryDecode(form, room.AsSpan(1), out _, new byte[data.Length], out _, variant));
        }
    }

    [Theory]
    [InlineData("", InvalidPrefix, 0, "separator '1'")]
    [InlineData("qpzry9x8", InvalidPrefix, 8, "separator '1'")]
    [InlineData("1qpzry9x8", InvalidPrefix, 0, "1 to 83")]
    [InlineData(" a12uel5l", InvalidSymbol, 0, "whitespace; remove it.")]
    [InlineData("A12UEL5l", InvalidSymbol, 7, "mixed case")]
    [InlineData("a12uelbl", InvalidSymbol, 6, "not in this codec's alphabet")]
    [InlineData("A1\u212AUEL5L", InvalidSymbol, 2, "U+212A")]
    [InlineData("a12uel5", InvalidLength, 7, "too short to hold a checksum")]
    [InlineData("a12uel5q", BadChecksum, 2, "mistyped")]
    [InlineData("a1lqfn3a", BadChecksum, 2, "pass Bech32Variant.Bech32m.")]
    [InlineData("nostr:" + Npub, BadChecksum, 63, "URI scheme")]
    [InlineData("bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", InvalidLength, 42, "segwit")]
    public void A_fault_has_its_place_and_cause(string text, DecodeErrorKind kind, long position, string words)
    {
        DecodeException thrown = Assert.Throws<DecodeException>(() => Bech32.Decode(text, out _));

        Assert.Equal((kind, position), (thrown.Error.Kind, thrown.Error.Position));
        Assert.Contains(words, thrown.Message);
    }

    [Fact]
    public void The_older_variant_is_named_too() =>
        Assert.EndsWith("pass Bech32Variant.Bech32.", Bech32.Validate(Npub, Bech32Variant.Bech32m).ToString());

    [Fact]
    public void Symbols_under_a_good_checksum_must_be_whole_bytes()
    {
        var reference = new ReferenceBech32(Bech32Variant.Bech32, 90);
        for (int length = 0; length < 17; length++)
        {
            foreach (char last in ReferenceBech32.Symbols)
                FormatSpecimen.Get("Bech32").CheckDecoding(reference.Seal("x", new string('l', length) + last));
        }
    }

    [Fact]
    public void Every_wrong_symbol_is_found()
    {
        for (int place = "npub1".Length; place < Npub.Length; place++)
        {
            IEnumerable<string> wrong = ReferenceBech32.Symbols.Where(symbol => symbol != Npub[place])
                .Select(symbol => Npub[..place] + symbol + Npub[(place + 1)..]);
            Assert.All(wrong, text => Assert.Equal(BadChecksum, Bech32.Validate(text).Kind));
        }
    }

    [Fact]
    public void The_limit_is_90_characters_both_ways_unless_it_is_raised()
    {
        byte[] data = new byte[51];
        string longer = Bech32.Encode("ab", data, maxLength: 91);
        Assert.Equal(90, Bech32.Encode("a", data).Length);
        Assert.Equal(data, Bech32.Decode(Bech32.Encode("a", data), out _));
        Assert.Equal(data, Bech32.Decode(longer, out _, maxLength: 91));

        Assert.Contains("91 characters", Assert.Throws<ArgumentOutOfRangeException>("data", () => Bech32.Encode("ab", data)).Message);
        Assert.False(Bech32.TryEncode("ab", data, new char[100], out _));
        Assert.False(Bech32.TryDecode(longer, new char[83], out _, new byte[100], out _));
        Assert.Equal(TooLong, Bech32.Validate(longer).Kind);
        Assert.Contains("larger maxLength", Bech32.Validate(longer).ToString());
    }

    [Fact]
    public void A_prefix_has_at_most_83_characters_whatever_the_limit()
    {
        string prefix = new('a', 84);
        DecodeError error = Bech32.Validate(new ReferenceBech32(Bech32Variant.Bech32, 200).Seal(prefix, ""), maxLength: 200);

        Assert.Equal((InvalidPrefix, 83), (error.Kind, error.Position));
        Assert.Throws<ArgumentException>("prefix", () => Bech32.Encode(prefix, [], maxLength: 200));
        Assert.Empty(Bech32.Decode(Bech32.Encode(prefix[1..], []), out _));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("a b")]
    [InlineData("Npub")]
    [InlineData("\u007F")]
    [InlineData("\u0161")]
    public void A_prefix_that_no_text_can_have_is_refused(string prefix)
    {
        Assert.Equal("prefix", Assert.ThrowsAny<ArgumentException>(() => Bech32.Encode(prefix, [1])).ParamName);
        Assert.False(Bech32.TryEncode(prefix, [1], new char[90], out _));
    }

    [Fact]
    public void An_undefined_variant_is_refused()
    {
        const Bech32Variant Undefined = (Bech32Variant)2;

        Assert.Throws<ArgumentOutOfRangeException>("variant", () => Bech32.Encode("a", [], Undefined));
        Assert.Throws<ArgumentOutOfRangeException>("variant", () => Bech32.Decode(Npub, out _, Undefined));
        Assert.Throws<ArgumentOutOfRangeException>("variant", () => Bech32.Validate(Npub, Undefined));
        Assert.False(Bech32.TryEncode("a", [], new char[90], out _, Undefined));
        Assert.False(Bech32.TryDecode(Npub, new char[83], out _, new byte[90], out _, Undefined));
    }

    [Fact]
    public void The_prefix_may_lie_in_the_text()
    {
        byte[] key = new byte[32];
        char[] buffer = Npub.ToUpperInvariant().ToCharArray();

        Assert.True(Bech32.TryDecode(buffer, buffer.AsSpan(6), out int prefixLength, key, out _));
        Assert.True(Bech32.TryEncode(buffer.AsSpan(6, prefixLength), key, buffer, out _));
        Assert.Equal(Npub, new string(buffer));
    }
}
