using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Radix;

/// <summary>Arithmetic on columns of eight quads, the most significant first. A quad is four digits in 32 bits.</summary>
internal static class Avx2Quads<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>Selects the last quad in a blend.</summary>
    private const byte LastQuad = 1 << 7;

    private static int PairRange { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix * default(TAlphabet).Radix; }

    private static int Range { [MethodImpl(AggressiveInlining)] get => PairRange * PairRange; }

    /// <summary>
    /// Returns the low 32 bits of sums of up to 53 bits, and estimates each sum divided by the range. An estimate may be up to four
    /// too low.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<int> Narrow(Vector256<ulong> even, Vector256<ulong> odd, out Vector256<int> quotients)
    {
        // Both factors fit 32 bits, as the range is above 2^20.
        Vector256<uint> reciprocal = Vector256.Create((uint)((1L << 52) / Range));
        Vector256<ulong> evenQuotients = Avx2.Multiply((even >>> 21).AsUInt32(), reciprocal) >>> 31;
        Vector256<ulong> oddQuotients = Avx2.Multiply((odd >>> 21).AsUInt32(), reciprocal) << 1;
        quotients = Avx2.Blend(evenQuotients.AsInt32(), oddQuotients.AsInt32(), 0b10101010);
        return Avx2.Blend(even.AsInt32(), (odd << 32).AsInt32(), 0b10101010);
    }

    /// <summary>
    /// Subtracts quotient * range from each quad, and adds the quotient to the next more significant quad. On entry,
    /// <paramref name="passed"/> holds the carry from the column below. On return, it holds the carry for the column above.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<int> Carry(Vector256<int> quads, Vector256<int> quotients, ref Vector256<int> passed)
    {
        Vector256<int> rotated = Avx2.PermuteVar8x32(quotients, Vector256.Create(1, 2, 3, 4, 5, 6, 7, 0));
        quads = quads - (quotients * Range) + Avx2.Blend(rotated, passed, LastQuad);
        passed = rotated;
        return quads;
    }

    /// <summary>Divides each quad of up to 29 bits by the range. A result may be one too low.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<int> EstimateExcess(Vector256<int> quads) => EstimateQuotients(quads, Range);

    /// <summary>Gives 1 for each quad that is out of range, and 0 for the others.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<int> HasExcess(Vector256<int> quads) => Vector256.GreaterThan(quads, Vector256.Create(Range - 1)) >>> 31;

    /// <summary>Each quad becomes its four digits, where it stands.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector256<byte> ToDigits(Vector256<int> quads)
    {
        Vector256<int> upperPairs = EstimateQuotients(quads, PairRange);
        Vector256<int> lowerPairs = quads - Avx2.MultiplyAddAdjacent(upperPairs.AsInt16(), Vector256.Create(PairRange).AsInt16());
        Vector256<int> fellShort = Vector256.GreaterThan(lowerPairs, Vector256.Create(PairRange - 1));
        upperPairs -= fellShort;
        lowerPairs -= fellShort & Vector256.Create(PairRange);
        Vector256<ushort> pairs = (upperPairs | (lowerPairs << 16)).AsUInt16();

        // A reciprocal of 21 bits is exact for every pair, and fits 16 bits as the radix is above 32.
        uint radix = (uint)default(TAlphabet).Radix;
        Vector256<ushort> upper = Avx2.MultiplyHigh(pairs, Vector256.Create((ushort)(((1 << 21) + radix - 1) / radix))) >>> 5;
        Vector256<ushort> lower = pairs - (upper * (ushort)radix);
        return (upper | (lower << 8)).AsByte();
    }

    /// <summary>Estimates quotients of at most 2^12. Each is exact or one too low.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> EstimateQuotients(Vector256<int> numbers, int divisor)
    {
        const float JustUnderOne = 1 - (1f / (1 << 20));
        return Avx.ConvertToVector256Int32WithTruncation(Avx.ConvertToVector256Single(numbers) * (JustUnderOne / divisor));
    }
}
