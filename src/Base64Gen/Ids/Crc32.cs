using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>CRC-32 as in IEEE 802.3 and zlib. It shifts in place of using a table, which a first call would have to allocate.</summary>
internal static class Crc32
{
    /// <summary>Each character stands for one byte.</summary>
    public static uint Of<TChar>(ReadOnlySpan<TChar> ascii)
        where TChar : unmanaged
    {
        uint remainder = uint.MaxValue;
        for (nuint i = 0; i < (uint)ascii.Length; i++)
            remainder = Advance(remainder ^ Unchecked.ReadChar(ascii, i));
        return ~remainder;
    }

    /// <summary>
    /// Eight steps of the long division at once. Bits are reflected, so multiplying by x^n shifts right by n. The polynomial is
    /// x^32 + x^26 + x^23 + x^22 + x^16 + x^12 + x^11 + x^10 + x^8 + x^7 + x^5 + x^4 + x^2 + x + 1.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Advance(uint remainder)
    {
        // Only x^26 is within 8 places of x^32, so only it changes later bits of the quotient.
        uint leading = remainder << 24;
        uint quotient = leading ^ (leading << (32 - 26));

        uint high = (quotient >> 26) ^ (quotient >> 23) ^ (quotient >> 22) ^ (quotient >> 16);
        uint middle = (quotient >> 12) ^ (quotient >> 11) ^ (quotient >> 10) ^ (quotient >> 8) ^ (quotient >> 7);
        uint low = (quotient >> 5) ^ (quotient >> 4) ^ (quotient >> 2) ^ (quotient >> 1) ^ quotient;
        return (remainder >> 8) ^ high ^ middle ^ low;
    }
}
