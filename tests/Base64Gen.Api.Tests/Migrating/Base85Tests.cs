using SimpleBase;

namespace Base64Gen.Api.Tests.Migrating;

/// <summary>Python's values were recorded from version 3.11.7.</summary>
public partial class Base85Tests
{
    [Alphabet(Preset.Base85, AllowTrailingBits = true)]
    internal static partial class AnyTail;

    [Alphabet(Preset.Z85, AllowTrailingBits = true)]
    internal static partial class AnyZ85Tail;

    [Alphabet(Preset.Base85, BlockBytes = 16)]
    internal static partial class Rfc1924;

    [Alphabet("qpzry9x8gf2tvdw0s3jn54khce6mua7l")]
    internal static partial class Bech32Symbols;

    [Fact]
    public void SimpleBase_writes_the_same_text() => Assert.All(Peer.Inputs, bytes =>
    {
        byte[] afterZeros = [0, 0, 0, 0, 0, .. bytes];
        Assert.Equal(Base85.Z85.Encode(afterZeros), Codecs.Z85.EncodeToString(afterZeros));
        Assert.Equal(Base85.Ascii85.Encode(afterZeros), Ascii85.Encode(afterZeros));
        Assert.Equal(Base58.Bitcoin.EncodeCheck(bytes, 5), Base58Check.Encode([5, .. bytes]));
        Assert.Equal(Base32.Bech32.Encode(bytes), Bech32Symbols.EncodeToString(bytes));
    });

    [Fact]
    public void SimpleBase_writes_y_for_spaces_which_is_read_once_replaced()
    {
        string stored = Base85.Ascii85.Encode("Man       "u8);

        Assert.Equal(DecodeErrorKind.InvalidSymbol, Ascii85.Validate(stored).Kind);
        Assert.Equal("Man       "u8, Ascii85.Decode(stored.Replace("y", "+<VdL")));
    }

    [Theory]
    [InlineData("s8W-\"", "00000000")]
    [InlineData("9jqo^!", "4D616E20")]
    public void SimpleBase_wraps_an_overflow_and_drops_a_lone_digit_and_we_refuse_them(string text, string hex)
    {
        Assert.Equal(hex, Convert.ToHexString(Base85.Ascii85.Decode(text)));
        Assert.Throws<DecodeException>(() => Ascii85.Decode(text));
    }

    [Fact]
    public void SimpleBase_skips_whitespace_in_Z85_and_the_preset_does_not()
    {
        Assert.Equal(Base85.Z85.Decode("Hello World"), Codecs.Z85.DecodeFromChars("HelloWorld"));
        Assert.False(Codecs.Z85.IsValid("Hello World"));
    }

    [Theory]
    [InlineData("01", "0R")]
    [InlineData("FFFFFF", "|Ns9")]
    [InlineData("0000000000", "0000000")]
    public void Python_writes_the_same_text(string hex, string text)
    {
        Assert.Equal(text, Codecs.Base85.EncodeToString(Convert.FromHexString(hex)));
        Assert.Equal(hex, Peer.Read(Codecs.Base85.Instance, text));
    }

    [Fact]
    public void Python_reads_any_tail_as_the_option_does()
    {
        Assert.Equal(DecodeErrorKind.TrailingBits, Codecs.Base85.Validate("01").Kind);
        Assert.Equal([0], AnyTail.DecodeFromChars("01"));
    }

    /// <summary>Python's <c>z85decode</c> translates the symbols and calls <c>b85decode</c>, which gave this byte.</summary>
    [Fact]
    public void Python_and_SimpleBase_read_any_tail_of_Z85_as_the_option_does()
    {
        Assert.Equal("H5", Codecs.Z85.EncodeToString([0x86]));
        Assert.Equal(DecodeErrorKind.TrailingBits, Codecs.Z85.Validate("H6").Kind);
        Assert.Equal([0x86], AnyZ85Tail.DecodeFromChars("H6"));
        Assert.Equal([0x86], Base85.Z85.Decode("H6"));
    }

    [Fact]
    public void One_block_of_16_is_RFC_1924() =>
        Assert.Equal("4)+k&C#VzJ4br>0wv%Yp", Rfc1924.EncodeToString(System.Net.IPAddress.Parse("1080::8:800:200C:417A").GetAddressBytes()));
}
