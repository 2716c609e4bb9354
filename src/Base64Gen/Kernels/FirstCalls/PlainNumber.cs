using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.FirstCalls;

/// <summary>Schoolbook conversion of a number, held in 32-bit words with the least significant first.</summary>
internal static class PlainNumber<TChar>
    where TChar : unmanaged
{
    private const ulong WordRange = 1ul << 32;

    /// <summary>
    /// Stores the number in <paramref name="words"/>, several digits to a word, and trims the span to fit. Returns the length of the
    /// text.
    /// </summary>
    public static int FromBytes(ReadOnlySpan<byte> source, uint radix, scoped ref Span<uint> words)
    {
        int length = 0;
        while (length < source.Length && source[length] == 0)
            length++;

        ulong range = DigitRange(radix, out int digitsPerWord);
        int count = 0;
        uint next = 0;
        for (int read = length; read < source.Length; read++)
        {
            next = (next << 8) | source[read];
            if ((source.Length - read) % sizeof(uint) == 1)
                count = MultiplyAdd(words, count, WordRange, next, range);
        }

        words = words.Slice(0, count);
        if (count == 0)
            return length;

        for (uint top = words[count - 1]; top != 0; top /= radix)
            length++;
        return length + ((count - 1) * digitsPerWord);
    }

    /// <summary>
    /// Stores the number in <paramref name="words"/>, and trims the span to fit. Returns the count of bytes, including leading zeros,
    /// or -1 if a character is not valid.
    /// </summary>
    public static int FromDigits(ReadOnlySpan<TChar> text, scoped in PlainAlphabet alphabet, scoped ref Span<uint> words)
    {
        ulong range = DigitRange(alphabet.Radix, out _);
        int length = 0;
        int count = 0;
        uint next = 0;
        ulong factor = 1;
        for (uint read = 0; read < text.Length; read++)
        {
            uint character = Unchecked.ReadChar(text, read);
            uint digit = character > byte.MaxValue ? Marker.Invalid : alphabet.Values[(int)character];
            if (digit == Marker.Skipped)
                continue;
            if (digit >= Marker.First)
                return -1;

            next = (next * alphabet.Radix) + digit;
            factor *= alphabet.Radix;
            if (next == 0 && count == 0)
                length++;
            if (factor == range)
            {
                count = MultiplyAdd(words, count, factor, next, WordRange);
                next = 0;
                factor = 1;
            }
        }

        count = MultiplyAdd(words, count, factor, next, WordRange);
        words = words.Slice(0, count);
        if (count == 0)
            return length;

        for (uint top = words[count - 1]; top != 0; top >>= 8)
            length++;
        return length + ((count - 1) * sizeof(uint));
    }

    /// <summary>Fills the text with the digits, after leading zeros.</summary>
    public static void WriteDigits(ReadOnlySpan<uint> words, in PlainAlphabet alphabet, Span<TChar> text)
    {
        DigitRange(alphabet.Radix, out int digitsPerWord);
        uint word = 0;
        for (int place = 0; place < text.Length; place++)
        {
            if (place % digitsPerWord == 0 && place / digitsPerWord < words.Length)
                word = words[place / digitsPerWord];
            Unchecked.WriteChar(text, (uint)(text.Length - 1 - place), alphabet.Symbols[(int)(word % alphabet.Radix)]);
            word /= alphabet.Radix;
        }
    }

    /// <summary>Fills the destination with the bytes, after leading zeros.</summary>
    public static void WriteBytes(ReadOnlySpan<uint> words, Span<byte> bytes)
    {
        for (int place = 0; place < bytes.Length; place++)
        {
            uint word = place / sizeof(uint) < words.Length ? words[place / sizeof(uint)] : 0;
            bytes[bytes.Length - 1 - place] = (byte)(word >> (8 * (place % sizeof(uint))));
        }
    }

    /// <summary>The highest power of the radix that a word holds.</summary>
    private static ulong DigitRange(uint radix, out int digits)
    {
        ulong range = radix;
        for (digits = 1; range * radix < WordRange; digits++)
            range *= radix;
        return range;
    }

    /// <summary>
    /// Multiplies a number in base <paramref name="range"/> by the factor and adds the carry. Returns the new count of words.
    /// </summary>
    private static int MultiplyAdd(Span<uint> words, int count, ulong factor, ulong carry, ulong range)
    {
        int index = 0;
        for (; index < count || carry != 0; index++)
        {
            ulong sum = index < count ? (words[index] * factor) + carry : carry;
            carry = range == WordRange ? sum >> 32 : sum / range;
            words[index] = (uint)(sum - (carry * range));
        }

        return index;
    }
}
