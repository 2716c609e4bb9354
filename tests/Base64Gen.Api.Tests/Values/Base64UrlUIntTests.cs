using System.Buffers.Text;
using System.Numerics;
using System.Security.Cryptography;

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

    [Theory]
    [InlineData("AQAB", 3, "010001")]
    [InlineData("AQAB", 5, "0000010001")]
    [InlineData("AAEAAQ", 3, "010001")]
    [InlineData("AAAA", 2, "0000")]
    public void A_length_is_met_by_adding_or_dropping_leading_zeros(string text, int length, string hex)
    {
        Assert.Equal(hex, Convert.ToHexString(Base64UrlUInt.DecodeBytes(text, length)));
        Assert.Equal(hex, Convert.ToHexString(Base64UrlUInt.DecodeBytes(text.AsSpan(), length)));
    }

    [Fact]
    public void A_number_is_never_cut_to_fit_a_length()
    {
        DecodeError error = Assert.Throws<DecodeException>(() => Base64UrlUInt.DecodeBytes("AQAB", 2)).Error;
        Assert.Equal((DecodeErrorKind.Overflow, 0), (error.Kind, error.Position));
        Assert.Contains("length asked for", error.ToString());
        Assert.Throws<DecodeException>(() => Base64UrlUInt.DecodeBytes("", 2));
        Assert.Throws<ArgumentNullException>("text", () => Base64UrlUInt.DecodeBytes((string)null, 2));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => Base64UrlUInt.DecodeBytes("AQAB", -1));
    }

    /// <summary>Each member of a P-521 key starts with a zero octet half of the time.</summary>
    [Fact]
    public void P521_keys_are_imported_with_or_without_their_leading_zeros() => Assert.All(Enumerable.Range(0, 12), round =>
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP521);
        ECParameters members = key.ExportParameters(includePrivateParameters: true);
        byte[] Read(byte[] member) =>
            Base64UrlUInt.DecodeBytes(round % 2 == 0 ? Base64Url.EncodeToString(member) : Base64UrlUInt.Encode(member), 66);

        var point = new ECPoint { X = Read(members.Q.X), Y = Read(members.Q.Y) };
        using var imported = ECDsa.Create(new ECParameters { Curve = members.Curve, Q = point, D = Read(members.D) });
        byte[] message = [1];
        Assert.True(key.VerifyData(message, imported.SignData(message, HashAlgorithmName.SHA512), HashAlgorithmName.SHA512));
    });

    /// <summary>With a modulus of an odd number of bytes, each half starts with spare bits.</summary>
    [Theory]
    [InlineData(1024)]
    [InlineData(1032)]
    public void An_RSA_key_gets_back_the_lengths_that_import_needs(int bits)
    {
        using var key = RSA.Create(bits);
        RSAParameters members = key.ExportParameters(includePrivateParameters: true);
        byte[] modulus = Base64UrlUInt.DecodeBytes(Base64UrlUInt.Encode(members.Modulus));
        int half = (modulus.Length + 1) / 2;
        Assert.Equal(members.D, Base64UrlUInt.DecodeBytes(Base64UrlUInt.Encode(members.D), modulus.Length));
        Assert.All(
            [members.P, members.Q, members.DP, members.DQ, members.InverseQ],
            member => Assert.Equal(member, Base64UrlUInt.DecodeBytes(Base64UrlUInt.Encode(member), half)));
    }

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
