using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Radix;

/// <summary>Reads digits in the alphabet's radix into <see cref="Limbs"/>.</summary>
internal static class RadixDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Appends digits to the number in the first <paramref name="count"/> limbs. False if one is no symbol.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryAppend(ReadOnlySpan<TChar> digits, Span<ulong> limbs, ref nuint count)
    {
        uint seen = 0;
        nuint read = (uint)digits.Length % Chunk<TAlphabet>.Digits;
        count = Limbs.MultiplyAdd(limbs, count, Chunk<TAlphabet>.Power(read), ReadChunk(digits, 0, read, ref seen));
        for (; read < (uint)digits.Length; read += Chunk<TAlphabet>.Digits)
            count = Limbs.MultiplyAdd(limbs, count, Chunk<TAlphabet>.Range, ReadChunk(digits, read, Chunk<TAlphabet>.Digits, ref seen));
        return seen < Marker.First;
    }

    /// <summary>
    /// The value of at most a chunk of digits. Unless all are symbols, <paramref name="seen"/> reaches <see cref="Marker.First"/>.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong ReadChunk(ReadOnlySpan<TChar> text, nuint start, nuint digits, ref uint seen)
    {
        uint radix = Alphabet<TAlphabet>.Radix;
        nuint end = start + digits;
        ulong value = (digits & 1) != 0 ? Scan<TAlphabet, TChar>.Digit(text, start++, ref seen) : 0;
        for (; start < end; start += 2)
        {
            uint pair = Scan<TAlphabet, TChar>.Digit(text, start, ref seen) * radix;
            pair += Scan<TAlphabet, TChar>.Digit(text, start + 1, ref seen);
            value = (value * (radix * radix)) + pair;
        }

        return value;
    }
}
