using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.PlaceValues;

namespace Base64Gen.Kernels.Radix;

/// <summary>
/// Converts 16 to 64 bytes to a radix of 33 to 64 with AVX2. The plan holds the place value of every third byte in
/// quads, which are four digits each. The number is a weighted sum of those rows, and only its carries remain to settle.
/// </summary>
/// <remarks>The idea of a table of place values is that of Firedancer's Base58 encoder.</remarks>
internal static class Avx2Radix<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The bytes in a vector, and the digits in a column of the table.</summary>
    private const uint Size = 32;

    private const uint MostDigits = Layout.Columns * Size;

    private static int PairRange { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix * default(TAlphabet).Radix; }

    private static int QuadRange { [MethodImpl(AggressiveInlining)] get => PairRange * PairRange; }

    [MethodImpl(AggressiveInlining)]
    public static bool Takes(int bytes) =>
        Vector<byte>.Count == Size && Alphabet<TAlphabet>.Has(AlphabetTraits.HasPlaceValues) && bytes is >= Layout.MinBytes and <= Layout.MaxBytes;

    /// <summary>Writes the number's symbols so that they end at index 128, and returns its digits without leading zeros.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int ToSymbols(ReadOnlySpan<byte> source, Span<byte> symbols)
    {
        Span<uint> weights = stackalloc uint[Layout.Rows];
        weights = Unchecked.Slice(weights, 0, ReadWeights(source, weights));

        uint mostDigits = (uint)Chunk<TAlphabet>.MaxDigits((uint)source.Length);
        Vector256<int> carries = default;
        nuint table = Layout.Quads;
        nuint firstRow = 0;
        int digitCount = 0;
        for (uint end = Size; end - Size < mostDigits; end += Size)
        {
            Vector256<byte> digits = ToDigits(SumRows(weights, firstRow, table, ref carries));
            Unchecked.Write(symbols, MostDigits - end, VectorMapping<TAlphabet>.ToSymbolsByRows(PlanLayout.SymbolRows, digits.AsVector()));

            uint nonZero = ~Vector256.Equals(digits, default).ExtractMostSignificantBits();
            if (nonZero != 0)
                digitCount = (int)end - BitOperations.TrailingZeroCount(nonZero);
            table += (Layout.Rows - firstRow) * Size;
            firstRow += Layout.ZeroRowsPerColumn;
        }

        return digitCount;
    }

    /// <summary>Fills the destination with the last symbols. No text is shorter than its bytes, so it takes at least a lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void WriteSymbols<TChar>(ReadOnlySpan<byte> symbols, Span<TChar> destination)
        where TChar : unmanaged
    {
        nuint skipped = MostDigits - (uint)destination.Length;
        nuint lastStart = (uint)destination.Length - VectorOps.LaneSize;
        for (nuint start = 0; start < lastStart; start += VectorOps.LaneSize)
            WriteLane(Unchecked.Read<byte, Vector128<byte>>(symbols, skipped + start), destination, start);
        WriteLane(Unchecked.Read<byte, Vector128<byte>>(symbols, skipped + lastStart), destination, lastStart);
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteLane<TChar>(Vector128<byte> symbols, Span<TChar> destination, nuint index)
        where TChar : unmanaged
    {
        if (typeof(TChar) == typeof(byte))
            Unchecked.Write(destination, index, symbols);
        else
            Unchecked.Write(destination, index, Avx2.ConvertToVector256Int16(symbols));
    }

    /// <summary>Cuts the source into numbers of three bytes, the least significant first, and returns how many.</summary>
    [MethodImpl(AggressiveInlining)]
    private static nuint ReadWeights(ReadOnlySpan<byte> source, Span<uint> weights)
    {
        nuint row = 0;
        nuint end = (uint)source.Length;
        for (; end >= sizeof(uint); end -= Layout.BytesPerRow)
            Unchecked.Write(weights, row++, BigEndian.Swap(Unchecked.Read<byte, uint>(source, end - sizeof(uint))) & 0xFFFFFF);
        Unchecked.Write(weights, row, BigEndian.Swap(Unchecked.Read<byte, uint>(source, 0)) >> (int)(8 * (sizeof(uint) - end)));
        return row + 1;
    }

    /// <summary>Eight quads of the number. The first of <paramref name="carries"/> comes in from below, and goes out above.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> SumRows(ReadOnlySpan<uint> weights, nuint firstRow, nuint table, ref Vector256<int> carries)
    {
        // A product has at most 48 bits, and a sum 53.
        Vector256<ulong> even = default;
        Vector256<ulong> odd = default;
        for (nuint row = firstRow; row < (uint)weights.Length; row++, table += Size)
        {
            Vector256<uint> weight = Vector256.Create(Unchecked.At(weights, row));
            Vector256<ulong> quads = Alphabet<TAlphabet>.Planned<Vector256<ulong>>(table);
            even += Avx2.Multiply(weight, quads.AsUInt32());
            odd += Avx2.Multiply(weight, (quads >>> 32).AsUInt32());
        }

        Vector256<int> quotients = Interleave(EstimateCarry(even), EstimateCarry(odd));
        Vector256<int> sums = Interleave(even, odd) - (quotients * QuadRange) + Avx2.Blend(RotateUp(quotients), carries, 1);
        carries = RotateUp(quotients);

        // The sums now fit 29 bits. One more pass nearly always settles them.
        do
        {
            Vector256<int> more = RotateUp(Divide(ref sums, QuadRange));
            sums += Avx2.Blend(more, default, 1);
            carries += more;
        }
        while (Vector256.GreaterThanAny(sums, Vector256.Create(QuadRange - 1)));
        return sums;
    }

    /// <summary>Each quad becomes its four digits, and the most significant comes first.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<byte> ToDigits(Vector256<int> quads)
    {
        quads = Avx2.PermuteVar8x32(quads, Vector256.Create(7, 6, 5, 4, 3, 2, 1, 0));
        Vector256<int> upperPairs = Divide(ref quads, PairRange);
        Vector256<ushort> pairs = (upperPairs | (quads << 16)).AsUInt16();

        // A reciprocal of 21 bits is exact for every pair, and fits 16 bits as the radix is above 32.
        uint radix = Alphabet<TAlphabet>.Radix;
        Vector256<ushort> upper = Avx2.MultiplyHigh(pairs, Vector256.Create((ushort)(((1 << 21) + radix - 1) / radix))) >>> 5;
        Vector256<ushort> lower = pairs - (upper * (ushort)radix);
        return (upper | (lower << 8)).AsByte();
    }

    /// <summary>The quotient by a quad's range, or up to four less. Both factors fit 32 bits, as that range is above 2^20.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<ulong> EstimateCarry(Vector256<ulong> sums) =>
        Avx2.Multiply((sums >>> 21).AsUInt32(), Vector256.Create((uint)((1L << 52) / QuadRange))) >>> 31;

    /// <summary>Returns the quotients, which are at most 2^12, and leaves the remainders.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> Divide(ref Vector256<int> numbers, int divisor)
    {
        const float JustUnderOne = 1 - (1f / (1 << 20));
        Vector256<float> estimate = Avx.ConvertToVector256Single(numbers) * (JustUnderOne / divisor);
        Vector256<int> quotients = Avx.ConvertToVector256Int32WithTruncation(estimate);
        Vector256<int> remainders = numbers - (quotients * divisor);

        Vector256<int> fellShort = Avx2.CompareGreaterThan(remainders, Vector256.Create(divisor - 1));
        numbers = remainders - (fellShort & Vector256.Create(divisor));
        return quotients - fellShort;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> RotateUp(Vector256<int> quads) => Avx2.PermuteVar8x32(quads, Vector256.Create(7, 0, 1, 2, 3, 4, 5, 6));

    /// <summary>The low halves of the words, alternately.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> Interleave(Vector256<ulong> even, Vector256<ulong> odd) =>
        Avx2.Blend(even.AsInt32(), (odd << 32).AsInt32(), 0b10101010);
}
