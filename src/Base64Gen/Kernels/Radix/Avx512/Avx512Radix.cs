using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.Avx512Vector;
using Layout = Base64Gen.CompilerServices.PlanLayout.PlaceValues;

namespace Base64Gen.Kernels.Radix;

/// <summary>
/// Converts up to 64 bytes to a radix of 33 to 64 with AVX-512. The plan holds the place value of every third byte in
/// quads, which are four digits each. The number is a weighted sum of those rows, and only its carries remain to settle.
/// </summary>
/// <remarks>The idea of a table of place values is that of Firedancer's Base58 encoder.</remarks>
internal static class Avx512Radix<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>Fewer bytes are quicker in scalar code.</summary>
    private const int MinBytes = 12;

    private const uint WordsInVector = Size / sizeof(ulong);

    private static int PairRange { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix * default(TAlphabet).Radix; }

    private static int QuadRange { [MethodImpl(AggressiveInlining)] get => PairRange * PairRange; }

    [MethodImpl(AggressiveInlining)]
    public static bool Takes(int bytes) => Alphabet<TAlphabet>.Has(AlphabetTraits.HasPlaceValues) && bytes is >= MinBytes and <= (int)Size;

    /// <summary>Writes 128 digits, a byte each, with the least significant first.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void ToDigits(ReadOnlySpan<byte> source, Span<ulong> digits)
    {
        // Past the last byte the indices wrap around to the filler.
        Vector512<byte> bytes = Avx512Memory<byte>.Load(source, filler: default);
        bytes = Avx512Vbmi.PermuteVar64x8(bytes, Vector512.Create((byte)(source.Length - 1)) - Vector512<byte>.Indices);

        uint rows = ((uint)source.Length + Layout.BytesPerRow - 1) / Layout.BytesPerRow;
        Vector512<int> carries = default;
        Unchecked.Write(digits, 0, Split(SumRows(bytes, Layout.LowQuads, 0, rows, ref carries)));

        Vector512<byte> high = default;
        if (rows > Layout.LowOnlyRows)
            high = Split(SumRows(bytes, Layout.HighQuads, Layout.LowOnlyRows, rows, ref carries));
        Unchecked.Write(digits, WordsInVector, high);
    }

    /// <summary>The digits without leading zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int DigitCount(ReadOnlySpan<ulong> digits)
    {
        ulong low = ~Vector512.IsZero(Unchecked.Read<ulong, Vector512<byte>>(digits, 0)).ExtractMostSignificantBits();
        ulong high = ~Vector512.IsZero(Unchecked.Read<ulong, Vector512<byte>>(digits, WordsInVector)).ExtractMostSignificantBits();
        return high == 0 ? 64 - BitOperations.LeadingZeroCount(low) : 128 - BitOperations.LeadingZeroCount(high);
    }

    /// <summary>Fills a destination of at most 128 characters with the digits after leading zeros.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void WriteDigits<TChar>(ReadOnlySpan<ulong> digits, Span<TChar> destination)
        where TChar : unmanaged
    {
        Vector512<byte> table = Avx512Text<TAlphabet, TChar>.SymbolTable(0);
        Vector512<byte> low = Unchecked.Read<ulong, Vector512<byte>>(digits, 0);
        Vector512<byte> high = Unchecked.Read<ulong, Vector512<byte>>(digits, WordsInVector);
        Vector512<byte> places = Vector512.Create((byte)(destination.Length - 1)) - Vector512<byte>.Indices;
        Vector512<byte> first = Avx512Vbmi.PermuteVar64x8(table, Avx512Vbmi.PermuteVar64x8x2(low, places, high));
        if (destination.Length <= Size)
        {
            Avx512Memory<TChar>.Store(first, destination);
            return;
        }

        Vector512<byte> last = Avx512Vbmi.PermuteVar64x8(table, Avx512Vbmi.PermuteVar64x8(low, ~Vector512<byte>.Indices));
        Avx512Text<TAlphabet, TChar>.Store(first, destination, 0);
        Avx512Text<TAlphabet, TChar>.Store(last, destination, (uint)destination.Length - Size);
    }

    /// <summary>Sixteen quads of the number. The last of <paramref name="carries"/> comes in from below, and goes out above.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<int> SumRows(Vector512<byte> bytes, nuint table, uint firstRow, uint rows, ref Vector512<int> carries)
    {
        // Three bytes go to the bottom of each word. An index of 64 or more gives zero.
        const ulong FirstThree = 0x40_02_01_00;
        const ulong NextThree = 0x00_03_03_03;
        Vector512<ulong> indices = Vector512.Create(FirstThree + (firstRow * NextThree));

        // A product has at most 48 bits and a sum 53, which a double holds exactly.
        Vector512<ulong> even = default;
        Vector512<ulong> odd = default;
        for (uint row = firstRow; row < rows; row++, table += Size, indices += Vector512.Create(NextThree))
        {
            Vector512<uint> weight = Avx512Vbmi.PermuteVar64x8x2(bytes, indices.AsByte(), default).AsUInt32();
            Vector512<ulong> quads = Alphabet<TAlphabet>.Planned<Vector512<ulong>>(table);
            even += Avx512F.Multiply(weight, quads.AsUInt32());
            odd += Avx512F.Multiply(weight, (quads >>> 32).AsUInt32());
        }

        Vector512<int> quotients = Interleave(EstimateCarry(even), EstimateCarry(odd));
        Vector512<int> sums = Interleave(even, odd) - (quotients * QuadRange) + Avx512F.AlignRight32(quotients, carries, 15);
        carries = quotients;

        // The carries now fit 32 bits. One more pass nearly always settles them.
        do
        {
            quotients = Divide(ref sums, QuadRange);
            sums += Avx512F.AlignRight32(quotients, default, 15);
            carries += quotients;
        }
        while (Vector512.GreaterThanOrEqualAny(sums, Vector512.Create(QuadRange)));
        return sums;
    }

    /// <summary>Each quad becomes its four digits, where it stands.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Split(Vector512<int> quads)
    {
        Vector512<int> upperPairs = Divide(ref quads, PairRange);
        Vector512<ushort> pairs = (quads | (upperPairs << 16)).AsUInt16();

        // A reciprocal of 21 bits is exact for every pair, and fits 16 bits as the radix is above 32.
        uint radix = Alphabet<TAlphabet>.Radix;
        Vector512<ushort> upper = Avx512BW.MultiplyHigh(pairs, Vector512.Create((ushort)(((1 << 21) + radix - 1) / radix))) >>> 5;
        return (pairs + (upper * (ushort)(256 - radix))).AsByte();
    }

    /// <summary>The quotient by a quad's range, or one less.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<ulong> EstimateCarry(Vector512<ulong> sums)
    {
        const double JustUnderOne = 1 - (1.0 / (1L << 40));
        Vector512<double> quotients = Avx512DQ.ConvertToVector512Double(sums) * (JustUnderOne / QuadRange);
        return Avx512DQ.ConvertToVector512UInt64WithTruncation(quotients);
    }

    /// <summary>Returns the quotients, which are at most 2^12, and leaves the remainders.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<int> Divide(ref Vector512<int> numbers, int divisor)
    {
        const float JustUnderOne = 1 - (1f / (1 << 20));
        Vector512<float> estimate = Avx512F.ConvertToVector512Single(numbers) * (JustUnderOne / divisor);
        Vector512<int> quotients = Avx512F.ConvertToVector512Int32WithTruncation(estimate);
        Vector512<int> remainders = numbers - (quotients * divisor);

        // Where the estimate was right, taking the divisor once more goes below zero.
        Vector512<int> oneMore = remainders - Vector512.Create(divisor);
        numbers = Vector512.Min(remainders.AsUInt32(), oneMore.AsUInt32()).AsInt32();
        return quotients + (~oneMore >>> 31);
    }

    /// <summary>The low halves of the words, alternately.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<int> Interleave(Vector512<ulong> even, Vector512<ulong> odd) =>
        ((even & Vector512.Create((ulong)uint.MaxValue)) | (odd << 32)).AsInt32();
}
