using System.Numerics;
using Base64Gen.Errors;

namespace Base64Gen;

/// <summary>
/// Unsigned integers as JSON Web Keys write them (RFC 7518 section 2): the fewest big-endian octets, in Base64Url.
/// </summary>
/// <remarks>
/// Write only an RSA key's members with this class. An EC or OKP key's <c>x</c>, <c>y</c> and <c>d</c>, and a symmetric key's
/// <c>k</c>, keep their leading zeros: write them with <see cref="Codecs.Base64Url"/>.
/// </remarks>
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

    /// <summary>Encodes the integer in these octets, without its leading zeros. Empty input counts as zero.</summary>
    public static string Encode(ReadOnlySpan<byte> bigEndian) =>
        Codecs.Base64Url.EncodeToString(bigEndian.IsEmpty ? [0] : Fewest(bigEndian));

    /// <inheritdoc cref="Encode(ReadOnlySpan{byte})"/>
    /// <exception cref="ArgumentNullException">It is null, as the private parts of a public key are.</exception>
    public static string Encode(byte[] bigEndian) =>
        Encode(new ReadOnlySpan<byte>(Require.NotNull(bigEndian, nameof(bigEndian))));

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
    public static BigInteger Decode(string text) => Decode(Require.Text(text, nameof(text)));

    /// <summary>
    /// Decodes to the fewest big-endian octets, without the zero that some providers put first. Zero is one octet.
    /// </summary>
    /// <remarks>For an RSA key's <c>n</c> and <c>e</c>. Other members need the overload that takes a length.</remarks>
    /// <exception cref="DecodeException">The text is empty or not Base64Url.</exception>
    public static byte[] DecodeBytes(ReadOnlySpan<char> text)
    {
        byte[] octets = DecodeAsWritten(text);
        return octets[0] != 0 ? octets : Fewest(octets).ToArray();
    }

    /// <inheritdoc cref="DecodeBytes(ReadOnlySpan{char})"/>
    public static byte[] DecodeBytes(string text) => DecodeBytes(Require.Text(text, nameof(text)));

    /// <summary>Decodes to exactly this many big-endian octets, adding the leading zeros that importing a key needs.</summary>
    /// <param name="text">The member's value.</param>
    /// <param name="length">
    /// For an EC key's <c>x</c>, <c>y</c> and <c>d</c>, the curve's size: 32, 48 or 66. For an RSA key's <c>d</c>, the length of
    /// <c>n</c>; for <c>p</c>, <c>q</c>, <c>dp</c>, <c>dq</c> and <c>qi</c>, half of that, rounded up.
    /// </param>
    /// <exception cref="DecodeException">The text is empty or not Base64Url, or the number does not fit.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="length"/> is negative.</exception>
    public static byte[] DecodeBytes(ReadOnlySpan<char> text, int length)
    {
        if (length < 0)
            throw Failure.NegativeLength(nameof(length));
        ReadOnlySpan<byte> number = Fewest(DecodeAsWritten(text));
        if (number.Length > length)
            throw new DecodeException(new DecodeError(DecodeErrorKind.Overflow, 0, Cause.LongerThanLength));

        byte[] octets = new byte[length];
        number.CopyTo(octets.AsSpan(length - number.Length));
        return octets;
    }

    /// <inheritdoc cref="DecodeBytes(ReadOnlySpan{char}, int)"/>
    public static byte[] DecodeBytes(string text, int length) => DecodeBytes(Require.Text(text, nameof(text)), length);

    private static byte[] DecodeAsWritten(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            throw new DecodeException(new DecodeError(DecodeErrorKind.InvalidLength, 0, Cause.NoDigits));
        return Codecs.Base64Url.DecodeFromChars(text);
    }

    private static ReadOnlySpan<byte> Fewest(ReadOnlySpan<byte> octets)
    {
        while (octets.Length > 1 && octets[0] == 0)
            octets = octets.Slice(1);
        return octets;
    }
}
