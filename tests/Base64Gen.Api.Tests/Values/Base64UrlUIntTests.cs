using System.Buffers.Text;
using System.Numerics;

namespace Base64Gen.Api.Tests.Values;

public class Base64UrlUIntTests
{
    [Theory]
    [InlineData(0, "AA")]
    [InlineData(127, "fw")]
    [InlineData(128, "gA")]
    [InlineData(256, "AQA")]
    [InlineData(65535, "__8")]
    [InlineData(65537, "AQAB")]
    public void An_integer_has_the_fewest_octets_and_no_sign(int value, string text)
    {
        Assert.Equal(text, Base64UrlUInt.Encode(value));
        Assert.Equal(value, Base64UrlUInt.Decode(text));
    }

    [Fact]
    public void Integers_and_octets_agree_with_the_framework() => Assert.All(Enumerable.Range(1, 70).Append(512), length =>
    {
        var value = new BigInteger(Samples.Bytes(length), isUnsigned: true);
        byte[] octets = value.ToByteArray(isUnsigned: true, isBigEndian: true), withZeros = [0, 0, .. octets];
        string text = Base64Url.EncodeToString(octets);
        Assert.Equal(text, Base64UrlUInt.Encode(value));
        Assert.Equal(text, Base64UrlUInt.Encode(withZeros));
        Assert.Equal(value, Base64UrlUInt.Decode(text));
        Assert.Equal(octets, Base64UrlUInt.DecodeBytes(Base64Url.EncodeToString(withZeros)));
    });

    [Fact]
    public void Zero_is_one_octet()
    {
        Assert.Equal("AA", Base64UrlUInt.Encode(ReadOnlySpan<byte>.Empty));
        Assert.Equal("AA", Base64UrlUInt.Encode([0, 0, 0]));
        Assert.Equal([0], Base64UrlUInt.DecodeBytes("AAAA"));
    }

    [Theory]
    [InlineData("", DecodeErrorKind.InvalidLength)]
    [InlineData("AQ==", DecodeErrorKind.InvalidPadding)]
    [InlineData("//8", DecodeErrorKind.InvalidSymbol)]
    public void Text_that_is_no_integer_is_refused(string text, DecodeErrorKind kind) =>
        Assert.Equal(kind, Assert.Throws<DecodeException>(() => Base64UrlUInt.Decode(text)).Error.Kind);

    [Fact]
    public void A_missing_or_negative_value_is_never_taken_for_another()
    {
        Assert.Throws<ArgumentNullException>(() => Base64UrlUInt.Encode((byte[])null));
        Assert.Throws<ArgumentNullException>(() => Base64UrlUInt.Decode((string)null));
        Assert.Throws<ArgumentNullException>(() => Base64UrlUInt.DecodeBytes((string)null));
        Assert.Throws<ArgumentOutOfRangeException>(() => Base64UrlUInt.Encode(BigInteger.MinusOne));
    }
}
