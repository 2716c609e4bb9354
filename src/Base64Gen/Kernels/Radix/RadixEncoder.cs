using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Radix;

/// <summary>Writes a big-endian integer in the alphabet's radix, by multiplication alone.</summary>
internal static class RadixEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>The bytes taken in at a time. A chunk's range is above 2^56, so each step adds at most one chunk.</summary>
    private const uint StepBytes = 7;

    private const int StepBits = 8 * (int)StepBytes;

    /// <summary>Converts one or more bytes to chunks, the least significant first, and returns how many there are.</summary>
    /// <remarks>
    /// Each step multiplies the number by 2^56 and adds the next bytes. What a chunk passes up is only estimated, from
    /// the chunk alone, so no chunk waits for its neighbour. The estimate is never too high, and what it leaves behind
    /// stays below 2^64 (<c>RadixPlanner</c> checks this). One exact pass at the end settles the rest.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static int ToChunks(ReadOnlySpan<byte> source, Span<ulong> chunks)
    {
        ulong range = Chunk<TAlphabet>.Range;
        ulong reciprocal = (Chunk<TAlphabet>.ReciprocalHigh << StepBits) | (Chunk<TAlphabet>.ReciprocalLow >> (64 - StepBits));
        nuint read = (((uint)source.Length - 1) % StepBytes) + 1;
        nuint count = 1;
        Unchecked.At<ulong>(chunks, 0) = BigEndian.Read(Unchecked.Slice(source, 0, read));
        for (; read < (uint)source.Length; read += StepBytes)
        {
            ulong carry = BigEndian.Swap(Unchecked.Read<byte, ulong>(source, read - 1)) & ((1ul << StepBits) - 1);
            for (nuint i = 0; i < count; i++)
            {
                ref ulong chunk = ref Unchecked.At<ulong>(chunks, i);
                ulong quotient = Limbs.MultiplyHigh(reciprocal, chunk);
                chunk = (chunk << StepBits) + carry - (quotient * range);
                carry = quotient;
            }

            Unchecked.At<ulong>(chunks, count) = carry;
            count += carry != 0 ? 1u : 0u;
        }

        ulong excess = 0;
        for (nuint i = 0; i < count; i++)
        {
            ref ulong chunk = ref Unchecked.At<ulong>(chunks, i);
            ulong sum = chunk + excess;
            excess = sum / Chunk<TAlphabet>.Range;
            chunk = sum - (excess * range);
        }

        Unchecked.At<ulong>(chunks, count) = excess;
        return (int)count + (excess != 0 ? 1 : 0);
    }

    /// <summary>The digits in the number, without leading zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int DigitCount(ReadOnlySpan<ulong> chunks)
    {
        ulong top = chunks[chunks.Length - 1];
        uint digits = 0;
        while (top >= Chunk<TAlphabet>.Power(digits))
            digits++;
        return ((chunks.Length - 1) * (int)Chunk<TAlphabet>.Digits) + (int)digits;
    }

    /// <summary>Fills the destination, which is long enough, with the number's digits after leading zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void WriteDigits(ReadOnlySpan<ulong> chunks, Span<TChar> destination)
    {
        nuint end = (uint)destination.Length;
        nuint next = 0;
        nuint digits = Chunk<TAlphabet>.Digits;
        for (; end >= digits; next++)
            WriteChunk(next < (uint)chunks.Length ? Unchecked.At(chunks, next) : 0, destination, end -= digits, digits);
        if (end > 0)
            WriteChunk(next < (uint)chunks.Length ? Unchecked.At(chunks, next) : 0, destination, 0, end);
    }

    /// <summary>Writes a value in <paramref name="digits"/> digits, at most a chunk's.</summary>
    /// <remarks>
    /// The value over its range is a fraction, held in 64 bits. Each multiplication by the radix pushes out a digit.
    /// The reciprocal and the product round down by less than 2 together, and the next value's fraction is more than 2 away.
    /// </remarks>
    [MethodImpl(AggressiveInlining)]
    public static void WriteChunk(ulong value, Span<TChar> destination, nuint start, nuint digits)
    {
        value *= Chunk<TAlphabet>.Power(Chunk<TAlphabet>.Digits - digits);
        ulong fraction = (value * Chunk<TAlphabet>.ReciprocalHigh) + Limbs.MultiplyHigh(value, Chunk<TAlphabet>.ReciprocalLow) + 2;
        ulong radix = Alphabet<TAlphabet>.Radix;
        nuint end = start + digits;
        if ((digits & 1) != 0)
        {
            WriteFirstDigit(fraction, destination, start++);
            fraction *= radix;
        }

        for (; start < end; start += 2, fraction *= radix * radix)
        {
            WriteFirstDigit(fraction, destination, start);
            WriteFirstDigit(fraction * radix, destination, start + 1);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteFirstDigit(ulong fraction, Span<TChar> destination, nuint index) =>
        Unchecked.WriteChar(destination, index, Alphabet<TAlphabet>.Symbol((nuint)Limbs.MultiplyHigh(fraction, Alphabet<TAlphabet>.Radix)));
}
