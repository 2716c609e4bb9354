using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// Converts between a number of up to 64 bits and its digits, four at a time. Division by a constant is a
/// multiplication, or for a power of two a shift, and the four digits do not wait for each other.
/// </summary>
internal static class WordDigits<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint Radix { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).Radix; }

    private static uint Range2 { [MethodImpl(AggressiveInlining)] get => (uint)(default(TAlphabet).Radix * default(TAlphabet).Radix); }

    private static uint Range4 { [MethodImpl(AggressiveInlining)] get => Range2 * Range2; }

    /// <summary>Fills <paramref name="digits"/>, which are enough for the value.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Write(ulong value, Span<TChar> digits)
    {
        uint count = (uint)digits.Length;
        uint leading = ((count - 1) % 4) + 1;
        for (uint end = count; end > leading; end -= 4)
        {
            ulong rest = Alphabet<TAlphabet>.GroupBytes <= sizeof(uint) ? (uint)value / Range4 : value / Range4;
            uint four = (uint)value - ((uint)rest * Range4);
            uint upper = four / Range2;
            WriteTwo(upper, digits, end - 4);
            WriteTwo(four - (upper * Range2), digits, end - 2);
            value = rest;
        }

        uint first = (uint)value;
        if (leading > 2)
        {
            uint upper = first / Range2;
            WriteTwo(first - (upper * Range2), digits, leading - 2);
            first = upper;
        }

        if (leading % 2 == 0)
            WriteTwo(first, digits, 0);
        else
            WriteOne(first, digits, 0);
    }

    /// <summary>False if a digit is no symbol, or the value passes 64 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<TChar> digits, out ulong value)
    {
        uint count = (uint)digits.Length;
        uint leading = ((count - 1) % 4) + 1;
        uint seen = 0;
        value = leading % 2 == 0 ? ReadTwo(digits, 0, ref seen) : ReadOne(digits, 0, ref seen);
        if (leading > 2)
            value = (value * Range2) + ReadTwo(digits, leading - 2, ref seen);

        for (uint start = leading; start < count; start += 4)
        {
            uint four = (ReadTwo(digits, start, ref seen) * Range2) + ReadTwo(digits, start + 2, ref seen);
            ulong next = (value * Range4) + four;
            if (Alphabet<TAlphabet>.GroupBytes >= sizeof(ulong) && (value > ulong.MaxValue / Range4 || next < four))
                return false;
            value = next;
        }

        return seen < Marker.First;
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteTwo(uint value, Span<TChar> digits, nuint index)
    {
        uint upper = value / Radix;
        WriteOne(upper, digits, index);
        WriteOne(value - (upper * Radix), digits, index + 1);
    }

    [MethodImpl(AggressiveInlining)]
    private static uint ReadTwo(ReadOnlySpan<TChar> digits, nuint index, ref uint seen) =>
        (ReadOne(digits, index, ref seen) * Radix) + ReadOne(digits, index + 1, ref seen);

    [MethodImpl(AggressiveInlining)]
    private static void WriteOne(uint value, Span<TChar> digits, nuint index) =>
        Unchecked.WriteChar(digits, Place(index, digits.Length), Alphabet<TAlphabet>.Symbol(value));

    [MethodImpl(AggressiveInlining)]
    private static uint ReadOne(ReadOnlySpan<TChar> digits, nuint index, ref uint seen) =>
        Scan<TAlphabet, TChar>.Digit(digits, Place(index, digits.Length), ref seen);

    /// <summary>Where a digit stands, given its index from the most significant.</summary>
    [MethodImpl(AggressiveInlining)]
    private static nuint Place(nuint index, int count) =>
        (default(TAlphabet).Traits & AlphabetTraits.LowFirst) != 0 ? (uint)count - 1 - index : index;
}
