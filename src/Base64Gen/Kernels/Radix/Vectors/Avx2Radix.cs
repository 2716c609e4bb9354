using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.PlaceValues;

namespace Base64Gen.Kernels.Radix;

/// <summary>
/// Converts 16 to 64 bytes to a radix of 50 to 64 with AVX2. The plan has a table with a row for every three bytes, which holds their
/// place value in quads (a quad is four digits). Each row is multiplied by its three bytes, the row's weight. The sum of the rows is
/// the number, once its carries are propagated.
/// </summary>
/// <remarks>The idea of a table of place values is that of Firedancer's Base58 encoder.</remarks>
internal static class Avx2Radix<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The bytes in a vector, and the digits in a column of the table.</summary>
    private const uint Size = 32;

    private const uint MostDigits = Layout.Columns * Size;

    /// <summary>The rows whose weights a lane holds.</summary>
    private const uint LaneRows = 4;

    [MethodImpl(AggressiveInlining)]
    public static bool Takes(int bytes) => Vector<byte>.Count == Size
        && Alphabet<TAlphabet>.Has(AlphabetTraits.HasPlaceValues)
        && bytes is >= Layout.MinBytes and <= Layout.MaxBytes;

    /// <summary>Writes the number's symbols so that they end at index 96. Returns how many digits it has, without leading zeros.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int ToSymbols(ReadOnlySpan<byte> source, Span<byte> symbols)
    {
        Span<uint> weights = stackalloc uint[Layout.Rows];
        weights = Unchecked.Slice(weights, 0, ReadWeights(source, weights));

        // Each step goes through all columns, so that the processor can work on them at once.
        Vector256<int> passed = default;
        Vector256<int> low = SumColumn(weights, 0, ref passed);
        Vector256<int> middle = SumColumn(weights, 1, ref passed);
        Vector256<int> high = SumColumn(weights, 2, ref passed);

        // The sums now fit 29 bits. One more estimate nearly always settles them.
        passed = default;
        low = Avx2Quads<TAlphabet>.Carry(low, Avx2Quads<TAlphabet>.EstimateExcess(low), ref passed);
        middle = Avx2Quads<TAlphabet>.Carry(middle, Avx2Quads<TAlphabet>.EstimateExcess(middle), ref passed);
        high = Avx2Quads<TAlphabet>.Carry(high, Avx2Quads<TAlphabet>.EstimateExcess(high), ref passed);
        while (Avx2Quads<TAlphabet>.HasExcess(Vector256.Max(Vector256.Max(low, middle), high)) != Vector256<int>.Zero)
        {
            passed = default;
            low = Avx2Quads<TAlphabet>.Carry(low, Avx2Quads<TAlphabet>.HasExcess(low), ref passed);
            middle = Avx2Quads<TAlphabet>.Carry(middle, Avx2Quads<TAlphabet>.HasExcess(middle), ref passed);
            high = Avx2Quads<TAlphabet>.Carry(high, Avx2Quads<TAlphabet>.HasExcess(high), ref passed);
        }

        var map = new SymbolMap<TAlphabet>(Hold.AsConstants);
        ulong nonZero = WriteColumn(map, middle, symbols, Size) | (WriteColumn(map, low, symbols, 2 * Size) << (int)Size);
        if (Chunk<TAlphabet>.MaxDigits((uint)source.Length) > 2 * Size && WriteColumn(map, high, symbols, 0) is not 0 and var highNonZero)
            return (int)MostDigits - BitOperations.TrailingZeroCount(highNonZero);
        return (int)(2 * Size) - BitOperations.TrailingZeroCount(nonZero);
    }

    /// <summary>
    /// Fills the destination with the last symbols. A text is never shorter than its bytes, so it fills at least one lane.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void WriteSymbols<TChar>(ReadOnlySpan<byte> symbols, Span<TChar> destination)
        where TChar : unmanaged
    {
        nuint skipped = MostDigits - (uint)destination.Length;
        nuint lastStart = (uint)destination.Length - VectorOps.LaneSize;
        for (nuint start = 0; start < lastStart; start += VectorOps.LaneSize)
            VectorText<TAlphabet, TChar>.StoreLane(Unchecked.Read<byte, Vector128<byte>>(symbols, skipped + start), destination, start);
        VectorText<TAlphabet, TChar>.StoreLane(Unchecked.Read<byte, Vector128<byte>>(symbols, skipped + lastStart), destination, lastStart);
    }

    /// <summary>
    /// Cuts the source into three-byte numbers, the least significant first. Returns their count, rounded up to whole lanes.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static nuint ReadWeights(ReadOnlySpan<byte> source, Span<uint> weights)
    {
        // A negative index gives zero.
        Vector128<sbyte> lastTwelve = Vector128.Create(15, 14, 13, -1, 12, 11, 10, -1, 9, 8, 7, -1, 6, 5, 4, -1);
        nuint row = 0;
        for (nint end = source.Length; end > 0; end -= (nint)(LaneRows * Layout.BytesPerRow), row += LaneRows)
        {
            // Near the start, the load stays inside the source and the indices move instead.
            nint start = end - (nint)VectorOps.LaneSize;
            Vector128<sbyte> lane = Unchecked.Read<byte, Vector128<sbyte>>(source, start > 0 ? (nuint)start : 0);
            Vector128<sbyte> indices = start >= 0 ? lastTwelve : lastTwelve + Vector128.Create((sbyte)start);
            Unchecked.Write(weights, row, Ssse3.Shuffle(lane, indices));
        }

        return row;
    }

    /// <summary>Adds up a column's rows, and carries most of the excess.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> SumColumn(ReadOnlySpan<uint> weights, uint column, ref Vector256<int> passed)
    {
        nuint rowsBefore = (column * Layout.Rows) - (column * (column - 1) / 2 * Layout.ZeroRowsPerColumn);
        nuint table = Layout.Quads + (rowsBefore * Size);

        // A product has at most 48 bits, and a sum 53.
        Vector256<ulong> even = default;
        Vector256<ulong> odd = default;
        for (nuint row = column * Layout.ZeroRowsPerColumn; row < (uint)weights.Length; row += LaneRows, table += LaneRows * Size)
        {
            ref uint weight = ref Unchecked.At(weights, row);
            ref uint quads = ref Unsafe.As<byte, uint>(ref Unchecked.At(default(TAlphabet).Plan, table));
            AddRow(ref weight, ref quads, 0, ref even, ref odd);
            AddRow(ref weight, ref quads, 1, ref even, ref odd);
            AddRow(ref weight, ref quads, 2, ref even, ref odd);
            AddRow(ref weight, ref quads, 3, ref even, ref odd);
        }

        Vector256<int> sums = Avx2Quads<TAlphabet>.Narrow(even, odd, out Vector256<int> quotients);
        return Avx2Quads<TAlphabet>.Carry(sums, quotients, ref passed);
    }

    /// <summary>A multiplication uses only every other quad, so the odd ones come from a second load, one quad further on.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void AddRow(ref uint weights, ref uint quads, nuint row, ref Vector256<ulong> even, ref Vector256<ulong> odd)
    {
        Vector256<uint> weight = Vector256.Create(Unsafe.Add(ref weights, row));
        even += Avx2.Multiply(weight, Vector256.LoadUnsafe(ref quads, row * (uint)Vector256<uint>.Count));
        odd += Avx2.Multiply(weight, Vector256.LoadUnsafe(ref quads, (row * (uint)Vector256<uint>.Count) + 1));
    }

    /// <summary>Returns a bit for each digit that is not zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong WriteColumn(in SymbolMap<TAlphabet> map, Vector256<int> quads, Span<byte> symbols, nuint index)
    {
        Vector256<byte> digits = Avx2Quads<TAlphabet>.ToDigits(quads);
        Unchecked.Write(symbols, index, map.ToSymbols(digits.AsVector()));
        return ~Vector256.Equals(digits, default).ExtractMostSignificantBits();
    }
}
