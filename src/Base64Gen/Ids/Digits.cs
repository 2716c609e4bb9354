using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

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

    /// <summary>The digits are all symbols. False if the number passes 64 bits.</summary>
    public static bool TryRead(ReadOnlySpan<byte> digits, out ulong value)
    {
        value = 0;
        foreach (byte symbol in digits)
        {
            uint digit = Alphabet<TAlphabet>.Value(symbol);
            if (value > (ulong.MaxValue - digit) / Alphabet<TAlphabet>.Radix)
                return false;
            value = (value * Alphabet<TAlphabet>.Radix) + digit;
        }

        return true;
    }
}
