using SimpleBase;

namespace Base64Gen.Api.Tests.Migrating;

public partial class SimpleBaseTests
{
    // snippet: like-simplebase
    [Alphabet(Preset.Base32, Padding = PaddingRule.Omitted, IgnoreCase = true, AllowTrailingBits = true)]
    internal static partial class LikeRfc4648;

    [Alphabet(Preset.Base32Hex, Padding = PaddingRule.Omitted, IgnoreCase = true, AllowTrailingBits = true)]
    internal static partial class LikeExtendedHex;

    [Alphabet(Preset.Base32Crockford, Padding = PaddingRule.Omitted, AllowTrailingBits = true)]
    internal static partial class LikeCrockford;

    [Alphabet(Preset.ZBase32, Padding = PaddingRule.Omitted, IgnoreCase = true, AllowTrailingBits = true)]
    internal static partial class LikeZBase32;
    // end snippet

    [Alphabet(Preset.Base32Crockford, Padding = PaddingRule.Required, AllowTrailingBits = true)]
    internal static partial class PaddedCrockford;

    [Alphabet(Preset.ZBase32, Padding = PaddingRule.Required, IgnoreCase = true, AllowTrailingBits = true)]
    internal static partial class PaddedZBase32;

    [Fact]
    public void The_same_text_is_written()
    {
        IEnumerable<byte[]> withLeadingZeros = Peer.Inputs.Select(bytes => (byte[])[0, 0, .. bytes]);
        Assert.All(Peer.Inputs.Concat(withLeadingZeros), bytes =>
        {
            Assert.Equal(Base16.UpperCase.Encode(bytes), Codecs.Base16.EncodeToString(bytes));
            Assert.Equal(Base32.Rfc4648.Encode(bytes), LikeRfc4648.EncodeToString(bytes));
            Assert.Equal(Base32.Rfc4648.Encode(bytes, padding: true), Codecs.Base32.EncodeToString(bytes));
            Assert.Equal(Base32.ExtendedHex.Encode(bytes), LikeExtendedHex.EncodeToString(bytes));
            Assert.Equal(Base32.ExtendedHex.Encode(bytes, padding: true), Codecs.Base32Hex.EncodeToString(bytes));
            Assert.Equal(Base32.Crockford.Encode(bytes), Codecs.Base32Crockford.EncodeToString(bytes));
            Assert.Equal(Base32.ZBase32.Encode(bytes), Codecs.ZBase32.EncodeToString(bytes));
            Assert.Equal(Base32.Crockford.Encode(bytes), LikeCrockford.EncodeToString(bytes));
            Assert.Equal(Base32.ZBase32.Encode(bytes), LikeZBase32.EncodeToString(bytes));
            Assert.Equal(Base32.Crockford.Encode(bytes, padding: true), PaddedCrockford.EncodeToString(bytes));
            Assert.Equal(Base32.ZBase32.Encode(bytes, padding: true), PaddedZBase32.EncodeToString(bytes));
            Assert.Equal(Base36.LowerCase.Encode(bytes), Codecs.Base36.EncodeToString(bytes));
            Assert.Equal(Base45.Default.Encode(bytes), Codecs.Base45.EncodeToString(bytes));
            Assert.Equal(Base58.Bitcoin.Encode(bytes), Codecs.Base58.EncodeToString(bytes));
            Assert.Equal(Base62.Default.Encode(bytes), Codecs.Base62.EncodeToString(bytes));
        });
    }

    [Fact]
    public void Its_default_Base32_is_unpadded_so_the_preset_refuses_it()
    {
        Assert.Equal("MY", Base32.Rfc4648.Encode("f"u8));
        Assert.False(Codecs.Base32.IsValid("MY"));
    }

    [Theory]
    [InlineData("MO")]
    [InlineData("mo")]
    [InlineData("MO======")]
    [InlineData("MP")]
    public void The_declarations_read_either_case_padding_and_trailing_bits_as_it_does(string text)
    {
        Assert.Equal(Base32.Rfc4648.Decode(text), LikeRfc4648.DecodeFromChars(text));
        Assert.Equal(Base32.ExtendedHex.Decode(text), LikeExtendedHex.DecodeFromChars(text));
        Assert.Equal(Base32.Crockford.Decode(text), LikeCrockford.DecodeFromChars(text));
        Assert.Equal(Base32.ZBase32.Decode(text), LikeZBase32.DecodeFromChars(text));
    }

    [Fact]
    public void The_presets_refuse_its_padded_Crockford_and_upper_case_ZBase32()
    {
        Assert.False(Codecs.Base32Crockford.IsValid(Base32.Crockford.Encode("f"u8, padding: true)));
        Assert.False(Codecs.ZBase32.IsValid(Base32.ZBase32.Encode("f"u8, padding: true)));
        Assert.Equal("f"u8, Base32.ZBase32.Decode("CA"));
        Assert.False(Codecs.ZBase32.IsValid("CA"));
    }

    [Theory]
    [InlineData("MY=")]
    [InlineData("MYA")]
    public void It_reads_wrong_padding_and_impossible_lengths_and_we_do_not(string text)
    {
        Assert.Equal("f"u8, Base32.Rfc4648.Decode(text));
        Assert.False(LikeRfc4648.IsValid(text));
    }

    [Fact]
    public void It_throws_ArgumentException_where_we_throw_a_FormatException()
    {
        Assert.Throws<ArgumentException>(() => Base58.Bitcoin.Decode("0"));
        Assert.ThrowsAny<FormatException>(() => Codecs.Base58.DecodeFromChars("0"));
    }

    [Fact]
    public void It_writes_a_number_as_its_low_bytes_first_and_we_as_digits()
    {
        Assert.Equal("X01G", Base32.Crockford.Encode(1000UL));
        Assert.Equal("X01G", Codecs.Base32Crockford.EncodeToString([0xE8, 0x03]));
        Assert.Equal("Z8", Codecs.Base32Crockford.EncodeUInt64(1000));
    }
}
