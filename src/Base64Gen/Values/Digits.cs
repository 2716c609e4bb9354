using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Values;

/// <summary>A number in a given count of positional digits, the most significant first, whatever the packing.</summary>
internal static class Digits<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>
    /// The bits in a digit if the radix is a power of two, and otherwise 0. The plan may lack the table of powers only if this is not
    /// 0.
    /// </summary>
    private static uint BitsInDigit
    {
        [MethodImpl(AggressiveInlining)]
        get => default(TAlphabet).Radix switch { 2 => 1, 4 => 2, 8 => 3, 16 => 4, 32 => 5, 64 => 6, _ => 0 };
    }

    /// <summary>A number with this many digits always fits 64 bits.</summary>
    private static uint SafeCount { [MethodImpl(AggressiveInlining)] get => BitsInDigit != 0 ? 64 / BitsInDigit : Chunk<TAlphabet>.Digits; }

    /// <summary>The fewest digits that hold the value. Zero has one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Count(ulong value)
    {
        if (BitsInDigit != 0)
            return (int)(Limbs.Log2(value) / BitsInDigit) + 1;

        // All numbers with this many bits have either `fewer` digits or one more. The plan's table of powers ends at a chunk's
        // digits.
        uint fewer = Chunk<TAlphabet>.DigitsOfBit(Limbs.Log2(value));
        if (fewer <= Chunk<TAlphabet>.Digits)
            return (int)fewer + (value >= Chunk<TAlphabet>.Power(fewer) ? 1 : 0);
        return (int)Chunk<TAlphabet>.Digits + (value / Chunk<TAlphabet>.Range < Alphabet<TAlphabet>.Radix ? 1 : 2);
    }

    /// <summary>Fills the span: with leading zeros if the value is small, and with only its last digits if it is large.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Write<TChar>(ulong value, Span<TChar> digits)
        where TChar : unmanaged
    {
        // Each division must wait for the one before it, so we halve their number by taking two digits at a time.
        uint radix = Alphabet<TAlphabet>.Radix;
        nuint end = (uint)digits.Length;
        for (; end >= 2; end -= 2)
        {
            ulong rest = value / (radix * radix);
            uint pair = (uint)(value - (rest * (radix * radix)));
            uint upper = UpperDigit(pair);
            Unchecked.WriteChar(digits, end - 2, Alphabet<TAlphabet>.Symbol(upper));
            Unchecked.WriteChar(digits, end - 1, Alphabet<TAlphabet>.Symbol(pair - (upper * radix)));
            value = rest;
        }

        if (end != 0)
            Unchecked.WriteChar(digits, 0, Alphabet<TAlphabet>.Symbol((nuint)(value < radix ? value : value % radix)));
    }

    /// <summary>Adds a last digit to a number. False if that passes 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryAppend(ref ulong value, uint digit)
    {
        bool productFits = value <= ulong.MaxValue / Alphabet<TAlphabet>.Radix;
        value = (value * Alphabet<TAlphabet>.Radix) + digit;
        return productFits && value >= digit;
    }

    /// <summary>Reads one or more digits. False if one is no symbol, or the number passes 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryRead<TChar>(ReadOnlySpan<TChar> digits, out ulong value)
        where TChar : unmanaged
    {
        uint radix = Alphabet<TAlphabet>.Radix;
        nuint count = (uint)digits.Length;
        nuint safeCount = count < SafeCount ? count : SafeCount;
        uint seen = 0;
        nuint read = safeCount % 2;
        value = read != 0 ? Scan<TAlphabet, TChar>.Digit(digits, 0, ref seen) : 0;
        for (; read < safeCount; read += 2)
        {
            uint upper = Scan<TAlphabet, TChar>.Digit(digits, read, ref seen);
            value = (value * (radix * radix)) + ((upper * radix) + Scan<TAlphabet, TChar>.Digit(digits, read + 1, ref seen));
        }

        for (; read < count; read++)
        {
            if (!TryAppend(ref value, Scan<TAlphabet, TChar>.Digit(digits, read, ref seen)))
                return false;
        }

        return seen < Marker.First;
    }

    /// <summary>A reciprocal of 22 bits is exact for every pair, since the radix is below 128.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint UpperDigit(uint pair) => (pair * (((1u << 22) + Alphabet<TAlphabet>.Radix - 1) / Alphabet<TAlphabet>.Radix)) >> 22;
}
