using Base64Gen.Errors;
using Base64Gen.Formats;
using Base64Gen.Kernels.Number;

namespace Base64Gen;

/// <summary>Bitcoin's Base58 with a checksum: the payload, then the first 4 bytes of SHA-256 applied to it twice.</summary>
/// <remarks>A version byte is part of the payload. Time is quadratic, so a payload has at most 16,380 bytes.</remarks>
public static class Base58Check
{
    private const int MaxPayload = NumberLimit.MaxBytes - DoubleSha256.ChecksumBytes;

    /// <summary>The 32 bits of the checksum affect this many symbols at the end of the text.</summary>
    private const int CheckSymbols = 6;

    /// <summary>Encodes into a new string.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The payload has more than 16,380 bytes.</exception>
    public static string Encode(ReadOnlySpan<byte> payload)
    {
        if (payload.Length > MaxPayload)
            throw new ArgumentOutOfRangeException(nameof(payload), FormatWords.Base58CheckLimit + ".");
        return Codecs.Base58.EncodeToString(Seal(payload, stackalloc byte[payload.Length + DoubleSha256.ChecksumBytes]));
    }

    /// <summary>Encodes into a span, or returns false if it is too short or the payload is past the limit. Never throws.</summary>
    /// <param name="payload">The bytes, with any version in front.</param>
    /// <param name="destination">Room for the text: at most <c>Codecs.Base58.GetMaxEncodedLength(payload.Length + 4)</c>.</param>
    /// <param name="charsWritten">The length of the text, or 0.</param>
    public static bool TryEncode(ReadOnlySpan<byte> payload, Span<char> destination, out int charsWritten)
    {
        charsWritten = 0;
        if (payload.Length > MaxPayload)
            return false;

        ReadOnlySpan<byte> number = Seal(payload, stackalloc byte[payload.Length + DoubleSha256.ChecksumBytes]);
        return Codecs.Base58.TryEncodeToChars(number, destination, out charsWritten);
    }

    /// <summary>Checks the checksum, and gives the payload without it.</summary>
    /// <exception cref="DecodeException">The text is not valid.</exception>
    public static byte[] Decode(ReadOnlySpan<char> text)
    {
        Span<byte> number = stackalloc byte[Codecs.Base58.GetMaxDecodedLength(text.Length)];
        int length = Open(text, number);
        if (length < 0)
            throw new DecodeException(Validate(text));
        return number.Slice(0, length).ToArray();
    }

    /// <inheritdoc cref="Decode(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException">It is null.</exception>
    public static byte[] Decode(string text) => Decode(Require.Text(text, nameof(text)));

    /// <summary>Decodes into a span, or returns false and writes nothing if the text is not valid or does not fit. Never throws.</summary>
    /// <param name="text">The encoded text.</param>
    /// <param name="destination">Room for the payload alone, which has fewer bytes than the text has characters.</param>
    /// <param name="bytesWritten">The length of the payload, or 0.</param>
    public static bool TryDecode(ReadOnlySpan<char> text, Span<byte> destination, out int bytesWritten)
    {
        Span<byte> number = stackalloc byte[Codecs.Base58.GetMaxDecodedLength(text.Length)];
        int length = Open(text, number);
        bool isDone = length >= 0 && number.Slice(0, length).TryCopyTo(destination);
        bytesWritten = isDone ? length : 0;
        return isDone;
    }

    /// <inheritdoc cref="TryDecode(ReadOnlySpan{char}, Span{byte}, out int)"/>
    public static bool TryDecode(string? text, Span<byte> destination, out int bytesWritten) =>
        TryDecode(text.AsSpan(), destination, out bytesWritten);

    /// <summary>The first fault in the text, or one of kind <see cref="DecodeErrorKind.None"/>.</summary>
    public static DecodeError Validate(ReadOnlySpan<char> text) =>
        FormatFaults.Marked(FirstFault(text), text, Codecs.Base58.Values, Cause.Base58CheckShape);

    /// <inheritdoc cref="Validate(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException">It is null.</exception>
    public static DecodeError Validate(string text) => Validate(Require.Text(text, nameof(text)));

    private static DecodeError FirstFault(ReadOnlySpan<char> text)
    {
        Span<byte> number = stackalloc byte[Codecs.Base58.GetMaxDecodedLength(text.Length)];
        if (!Codecs.Base58.TryDecodeFromChars(text, number, out int length))
            return Reworded(Codecs.Base58.Validate(text));
        if (length < DoubleSha256.ChecksumBytes)
            return FormatFaults.BadLength(text, Cause.NoRoomForChecksum);
        if (!IsSealed(number.Slice(0, length)))
            return FormatFaults.At(text, Math.Max(text.Length - CheckSymbols, 0), DecodeErrorKind.BadChecksum, Cause.Base58Checksum);
        return default;
    }

    private static Span<byte> Seal(ReadOnlySpan<byte> payload, Span<byte> number)
    {
        payload.CopyTo(number);
        DoubleSha256.WriteChecksum(payload, number.Slice(payload.Length));
        return number;
    }

    /// <summary>Leaves the payload at the start of <paramref name="number"/> and returns its length, or a negative number.</summary>
    private static int Open(ReadOnlySpan<char> text, Span<byte> number)
    {
        bool isValid = Codecs.Base58.TryDecodeFromChars(text, number, out int length) && IsSealed(number.Slice(0, length));
        return isValid ? length - DoubleSha256.ChecksumBytes : -1;
    }

    private static bool IsSealed(ReadOnlySpan<byte> number)
    {
        int payloadLength = number.Length - DoubleSha256.ChecksumBytes;
        if (payloadLength < 0)
            return false;

        Span<byte> checksum = stackalloc byte[DoubleSha256.ChecksumBytes];
        DoubleSha256.WriteChecksum(number.Slice(0, payloadLength), checksum);
        return number.EndsWith(checksum);
    }

    private static DecodeError Reworded(DecodeError error)
    {
        if (error.Kind == DecodeErrorKind.TooLong)
            return FormatFaults.TooLong(Cause.PastBase58CheckLimit);
        return FormatFaults.Adopt(error, error.Character is '0' or 'O' or 'I' or 'l' ? Cause.LeftOutOfBase58 : error.Cause);
    }
}
