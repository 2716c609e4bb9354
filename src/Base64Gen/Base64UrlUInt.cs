using System.Numerics;
using Base64Gen.Errors;

namespace Base64Gen;

/// <summary>Unsigned integers as JSON Web Keys write them (RFC 7518 section 2): the fewest big-endian octets, in Base64Url.</summary>
public static class Base64UrlUInt
{
    /// <summary>Encodes an integer; zero is <c>AA</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative.</exception>
    public static string Encode(BigInteger value)
    {
        if (value.Sign < 0)
            throw new ArgumentOutOfRangeException(nameof(value), "A Base64urlUInt cannot be negative.");
        byte[] octets = value.ToByteArray();
        Array.Reverse(octets);
        return Encode(octets);
    }

    /// <summary>Encodes the integer in these octets, without its leading zeros. No octets are zero.</summary>
    public static string Encode(ReadOnlySpan<byte> bigEndian) =>
        Codecs.Base64Url.EncodeToString(bigEndian.IsEmpty ? [0] : Fewest(bigEndian));

    /// <inheritdoc cref="Encode(ReadOnlySpan{byte})"/>
    /// <exception cref="ArgumentNullException">It is null, as the private parts of a public key are.</exception>
    public static string Encode(byte[] bigEndian) =>
        Encode(new ReadOnlySpan<byte>(bigEndian ?? throw new ArgumentNullException(nameof(bigEndian))));

    /// <summary>Decodes an integer.</summary>
    /// <exception cref="DecodeException">The text is empty or not Base64Url.</exception>
    public static BigInteger Decode(ReadOnlySpan<char> text)
    {
        // The constructor takes little-endian two's complement, so a zero goes on top.
        byte[] octets = [0, .. DecodeBytes(text)];
        Array.Reverse(octets);
        return new BigInteger(octets);
    }

    /// <inheritdoc cref="Decode(ReadOnlySpan{char})"/>
    public static BigInteger Decode(string text) => Decode((text ?? throw new ArgumentNullException(nameof(text))).AsSpan());

    /// <summary>Decodes to the fewest big-endian octets, dropping the leading zero that some providers add. Zero is one octet.</summary>
    /// <exception cref="DecodeException">The text is empty or not Base64Url.</exception>
    public static byte[] DecodeBytes(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            throw new DecodeException(new DecodeError(DecodeErrorKind.InvalidLength, 0, Cause.NoDigits));
        byte[] octets = Codecs.Base64Url.DecodeFromChars(text);
        return octets[0] != 0 ? octets : Fewest(octets).ToArray();
    }

    /// <inheritdoc cref="DecodeBytes(ReadOnlySpan{char})"/>
    public static byte[] DecodeBytes(string text) => DecodeBytes((text ?? throw new ArgumentNullException(nameof(text))).AsSpan());

    private static ReadOnlySpan<byte> Fewest(ReadOnlySpan<byte> octets)
    {
        while (octets.Length > 1 && octets[0] == 0)
            octets = octets.Slice(1);
        return octets;
    }
}
