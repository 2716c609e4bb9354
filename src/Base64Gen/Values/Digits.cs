using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Values;

/// <summary>A number in a given count of positional digits, the most significant first, whatever the packing.</summary>
internal static class Digits<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The fewest digits that hold the value. Zero has one.</summary>
    public static int Count(ulong value)
    {
        int count = 1;
        for (; value >= Alphabet<TAlphabet>.Radix; value /= Alphabet<TAlphabet>.Radix)
            count++;
        return count;
    }

    /// <summary>Fills the span: with leading zeros if the value is small, and with only its last digits if it is large.</summary>
    public static void Write<TChar>(ulong value, Span<TChar> digits)
        where TChar : unmanaged
    {
        for (int i = digits.Length - 1; i >= 0; i--)
        {
            ulong rest = value / Alphabet<TAlphabet>.Radix;
            ulong digit = value - (rest * Alphabet<TAlphabet>.Radix);
            Unchecked.WriteChar(digits, (uint)i, Alphabet<TAlphabet>.Symbol((nuint)digit));
            value = rest;
        }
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
        uint seen = 0;
        value = 0;
        for (nuint i = 0; i < (uint)digits.Length; i++)
        {
            if (!TryAppend(ref value, Scan<TAlphabet, TChar>.Digit(digits, i, ref seen)))
                return false;
        }

        return seen < Marker.First;
    }
}
