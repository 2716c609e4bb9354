using Base64Gen.Errors;
using Base64Gen.Formats;
using Base64Gen.Kernels;

namespace Base64Gen;

/// <summary>Bech32 (BIP 173) and Bech32m (BIP 350) for bytes: a prefix, the separator <c>1</c>, the data and six check symbols.</summary>
/// <remarks>
/// It writes lower case, and reads all lower or all upper. It is not for Bitcoin's segwit addresses or Lightning invoices,
/// whose data has fields that are not whole bytes.
/// </remarks>
public static class Bech32
{
    /// <summary>Encodes into a new string, in lower case.</summary>
    /// <param name="prefix">The human-readable part, without the separator: 1 to 83 characters, <c>!</c> to <c>~</c>, in one case.</param>
    /// <param name="data">The bytes.</param>
    /// <param name="variant">Which checksum to write.</param>
    /// <param name="maxLength">The most characters in the text. BIP 173 allows 90; Nostr and age need more.</param>
    /// <exception cref="ArgumentException">The prefix is null or not valid.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The text would be too long, or there is no such variant.</exception>
    public static unsafe string Encode(
        string prefix, ReadOnlySpan<byte> data, Bech32Variant variant = Bech32Variant.Bech32, int maxLength = 90)
    {
        if (!Bech32Writer.IsPrefix(Require.Text(prefix, nameof(prefix))))
            throw new ArgumentException(FormatWords.Bech32Prefix + ".", nameof(prefix));
        RequireVariant(variant);

        long length = Bech32Writer.TextLength(prefix.Length, data.Length);
        if (length > maxLength)
            throw new ArgumentOutOfRangeException(nameof(data), FormatWords.PastMaxLength(length, maxLength));

        string text = new('\0', (int)length);
        fixed (char* start = text)
            _ = Bech32Writer.TryWrite(prefix.AsSpan(), data, new Span<char>(start, text.Length), variant);
        return text;
    }

    /// <summary>Encodes into a span, or returns false if it is too short or <see cref="Encode"/> would throw. Never throws.</summary>
    /// <param name="prefix">The human-readable part, without the separator: 1 to 83 characters, <c>!</c> to <c>~</c>, in one case.</param>
    /// <param name="data">The bytes.</param>
    /// <param name="destination">Room for the text: the prefix, 8 characters for each 5 bytes, rounded up, and 7 more.</param>
    /// <param name="charsWritten">The length of the text, or 0.</param>
    /// <param name="variant">Which checksum to write.</param>
    /// <param name="maxLength">The most characters in the text. BIP 173 allows 90; Nostr and age need more.</param>
    public static bool TryEncode(
        ReadOnlySpan<char> prefix,
        ReadOnlySpan<byte> data,
        Span<char> destination,
        out int charsWritten,
        Bech32Variant variant = Bech32Variant.Bech32,
        int maxLength = 90)
    {
        long length = Bech32Writer.TextLength(prefix.Length, data.Length);
        bool isDone = length <= Math.Min(maxLength, destination.Length)
            && IsVariant(variant)
            && Bech32Writer.IsPrefix(prefix)
            && Bech32Writer.TryWrite(prefix, data, destination.Slice(0, (int)length), variant);
        charsWritten = isDone ? (int)length : 0;
        return isDone;
    }

    /// <inheritdoc cref="TryEncode(ReadOnlySpan{char}, ReadOnlySpan{byte}, Span{char}, out int, Bech32Variant, int)"/>
    public static bool TryEncode(
        string? prefix,
        ReadOnlySpan<byte> data,
        Span<char> destination,
        out int charsWritten,
        Bech32Variant variant = Bech32Variant.Bech32,
        int maxLength = 90) => TryEncode(prefix.AsSpan(), data, destination, out charsWritten, variant, maxLength);

    /// <summary>Checks the checksum, and gives the bytes. Check that the prefix is the one that you expect.</summary>
    /// <param name="text">The encoded text.</param>
    /// <param name="prefix">The human-readable part, in lower case and without the separator.</param>
    /// <param name="variant">Which checksum the text must have.</param>
    /// <param name="maxLength">The most characters in the text. BIP 173 allows 90; Nostr and age need more.</param>
    /// <exception cref="DecodeException">The text is not valid.</exception>
    /// <exception cref="ArgumentOutOfRangeException">There is no such variant.</exception>
    public static byte[] Decode(
        ReadOnlySpan<char> text, out string prefix, Bech32Variant variant = Bech32Variant.Bech32, int maxLength = 90)
    {
        RequireVariant(variant);
        if (Bech32Reader.Check(text, variant, maxLength, out int separator).Exists)
            throw new DecodeException(Validate(text, variant, maxLength));

        ReadOnlySpan<char> symbols = Bech32Reader.DataOf(text, separator);
        int length = Bech32Symbols.GetMaxDecodedLength(symbols.Length);
        byte[] bytes = length == 0 ? [] : new byte[length];
        if (!Bech32Symbols.TryDecodeFromChars(symbols, bytes, out _))
            throw new DecodeException(Validate(text, variant, maxLength));

        prefix = Bech32Case.ToLower(text.Slice(0, separator), stackalloc char[Bech32Symbols.MaxPrefix]).ToString();
        return bytes;
    }

    /// <inheritdoc cref="Decode(ReadOnlySpan{char}, out string, Bech32Variant, int)"/>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static byte[] Decode(string text, out string prefix, Bech32Variant variant = Bech32Variant.Bech32, int maxLength = 90) =>
        Decode(Require.Text(text, nameof(text)), out prefix, variant, maxLength);

    /// <summary>Decodes into spans, or returns false if the text is not valid or does not fit. Never throws.</summary>
    /// <param name="text">The encoded text.</param>
    /// <param name="prefix">Room for the human-readable part, in lower case: at most 83 characters.</param>
    /// <param name="prefixLength">Its length, or 0.</param>
    /// <param name="destination">Room for the bytes: at most 5 for each 8 characters.</param>
    /// <param name="bytesWritten">The number of bytes, or 0.</param>
    /// <param name="variant">Which checksum the text must have.</param>
    /// <param name="maxLength">The most characters in the text. BIP 173 allows 90; Nostr and age need more.</param>
    public static bool TryDecode(
        ReadOnlySpan<char> text,
        Span<char> prefix,
        out int prefixLength,
        Span<byte> destination,
        out int bytesWritten,
        Bech32Variant variant = Bech32Variant.Bech32,
        int maxLength = 90)
    {
        prefixLength = 0;
        bytesWritten = 0;
        if (!IsVariant(variant) || Bech32Reader.Check(text, variant, maxLength, out int separator).Exists)
            return false;
        if (separator > prefix.Length || Unchecked.Overlap<char>(destination, prefix))
            return false;

        // The prefix is copied to the stack first, since either destination may overlap the text.
        ReadOnlySpan<char> lowerPrefix = Bech32Case.ToLower(text.Slice(0, separator), stackalloc char[Bech32Symbols.MaxPrefix]);
        if (!Bech32Symbols.TryDecodeFromChars(Bech32Reader.DataOf(text, separator), destination, out bytesWritten))
            return false;

        lowerPrefix.CopyTo(prefix);
        prefixLength = separator;
        return true;
    }

    /// <inheritdoc cref="TryDecode(ReadOnlySpan{char}, Span{char}, out int, Span{byte}, out int, Bech32Variant, int)"/>
    public static bool TryDecode(
        string? text,
        Span<char> prefix,
        out int prefixLength,
        Span<byte> destination,
        out int bytesWritten,
        Bech32Variant variant = Bech32Variant.Bech32,
        int maxLength = 90) => TryDecode(text.AsSpan(), prefix, out prefixLength, destination, out bytesWritten, variant, maxLength);

    /// <summary>The first fault in the text, or one of kind <see cref="DecodeErrorKind.None"/>.</summary>
    /// <param name="text">The encoded text.</param>
    /// <param name="variant">Which checksum the text must have.</param>
    /// <param name="maxLength">The most characters in the text. BIP 173 allows 90; Nostr and age need more.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such variant.</exception>
    public static DecodeError Validate(ReadOnlySpan<char> text, Bech32Variant variant = Bech32Variant.Bech32, int maxLength = 90)
    {
        RequireVariant(variant);
        return Bech32Faults.Find(text, variant, maxLength);
    }

    /// <inheritdoc cref="Validate(ReadOnlySpan{char}, Bech32Variant, int)"/>
    /// <exception cref="ArgumentNullException">The text is null.</exception>
    public static DecodeError Validate(string text, Bech32Variant variant = Bech32Variant.Bech32, int maxLength = 90) =>
        Validate(Require.Text(text, nameof(text)), variant, maxLength);

    private static bool IsVariant(Bech32Variant variant) => variant is Bech32Variant.Bech32 or Bech32Variant.Bech32m;

    private static void RequireVariant(Bech32Variant variant)
    {
        if (!IsVariant(variant))
            throw new ArgumentOutOfRangeException(nameof(variant), variant, "There is no such variant.");
    }
}
