using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Radix;

/// <summary>Writes a big-endian integer in the alphabet's radix, by multiplication alone.</summary>
internal static class RadixEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Converts one or more bytes to chunks, the least significant first, and returns how many there are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ToChunks(ReadOnlySpan<byte> source, Span<ulong> chunks)
    {
        var divider = new ChunkDivider<TAlphabet>();
        nuint read = (((uint)source.Length - 1) % ChunkDivider<TAlphabet>.StepBytes) + 1;
        nuint count = 1;
        Unchecked.At<ulong>(chunks, 0) = BigEndian.Read(Unchecked.Slice(source, 0, read));
        for (; read < (uint)source.Length; read += ChunkDivider<TAlphabet>.StepBytes)
        {
            ulong carry = BigEndian.Swap(Unchecked.Read<byte, ulong>(source, read - 1)) & ChunkDivider<TAlphabet>.StepMask;
            for (nuint i = 0; i < count; i++)
                carry = divider.TakeIn(ref Unchecked.At<ulong>(chunks, i), carry);

            Unchecked.At<ulong>(chunks, count) = carry;
            count += carry != 0 ? 1u : 0u;
        }

        ulong excess = 0;
        for (nuint i = 0; i < count; i++)
            excess = divider.Settle(ref Unchecked.At<ulong>(chunks, i), excess);

        Unchecked.At<ulong>(chunks, count) = excess;
        return (int)count + (excess != 0 ? 1 : 0);
    }

    /// <summary>Fills the digits of a block of 16 bytes, without leaving the registers.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void WriteSixteenBytes(ulong high, ulong low, Span<TChar> digits)
    {
        (ulong first, ulong middle, ulong last) = new ChunkDivider<TAlphabet>().Split(high, low);
        nuint chunkDigits = Chunk<TAlphabet>.Digits;
        nuint firstDigits = Alphabet<TAlphabet>.GroupSymbols - (2 * chunkDigits);
        WriteChunk(last, digits, firstDigits + chunkDigits, chunkDigits);
        WriteChunk(middle, digits, firstDigits, chunkDigits);
        WriteChunk(first, digits, 0, firstDigits);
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
    /// The value divided by its range is a fraction, held in 64 bits. Each multiplication by the radix pushes out a digit. Rounding
    /// makes the fraction less than 2 units too small, so 2 is added. That is safe, because the fractions of neighbouring values are
    /// more than 2 units apart.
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
