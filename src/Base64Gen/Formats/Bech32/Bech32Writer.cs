using static Base64Gen.Formats.Bech32Symbols;

namespace Base64Gen.Formats;

/// <summary>Writes a Bech32 text, once its arguments are known to be good.</summary>
internal static class Bech32Writer
{
    public static bool IsPrefix(ReadOnlySpan<char> prefix) =>
        prefix.Length is >= 1 and <= MaxPrefix && Bech32Reader.IndexOfUnprintable(prefix) < 0 && Bech32Case.IndexOfMixed(prefix) < 0;

    public static long TextLength(int prefixLength, int dataLength) =>
        prefixLength + 1L + (((dataLength * 8L) + Bits - 1) / Bits) + CheckSymbols;

    /// <summary>Fills a span of exactly the text's length. Returns false if the data overlaps the place of its symbols.</summary>
    public static bool TryWrite(ReadOnlySpan<char> prefix, ReadOnlySpan<byte> data, Span<char> text, Bech32Variant variant)
    {
        // The prefix is copied to the stack first, since either input may overlap the text.
        ReadOnlySpan<char> lowerPrefix = Bech32Case.ToLower(prefix, stackalloc char[MaxPrefix]);
        if (!TryEncodeToChars(data, text.Slice(prefix.Length + 1), out _))
            return false;

        lowerPrefix.CopyTo(text);
        text[prefix.Length] = Separator;
        Bech32Checksum.Write(text, prefix.Length, variant);
        return true;
    }
}
