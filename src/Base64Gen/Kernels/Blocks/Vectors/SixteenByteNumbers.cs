using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Radix;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The vector kernels for a block of 16 bytes in a radix above 32, as in a Guid's 22 Base62 symbols. Scalar code converts
/// between the number and its quads, which are four digits each, and vectors between the quads and the symbols.
/// </summary>
internal static class SixteenByteNumbers<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint BlockBytes = 16;

    public static bool Suits
    {
        [MethodImpl(AggressiveInlining)]
        get => VectorOps.IsSupported && Alphabet<TAlphabet>.Has(AlphabetTraits.HasSixteenByteNumbers);
    }

    private static int Radix { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix; }

    private static ulong QuadRange { [MethodImpl(AggressiveInlining)] get => (ulong)(Radix * Radix * Radix * Radix); }

    /// <summary>Returns the blocks done.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        nuint blocks = (uint)source.Length / BlockBytes;
        for (nuint block = 0; block < blocks; block++)
        {
            ulong high = BigEndian.Swap(Unchecked.Read<byte, ulong>(source, block * BlockBytes));
            ulong low = BigEndian.Swap(Unchecked.Read<byte, ulong>(source, (block * BlockBytes) + sizeof(ulong)));
            EncodeBlock(high, low, Unchecked.From(digits, block * Alphabet<TAlphabet>.GroupSymbols));
        }

        return blocks;
    }

    /// <summary>Writes one block at the start of <paramref name="digits"/>. Only AVX2 has a kernel, for 57 to 63 symbols.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeBlock(ulong high, ulong low, Span<TChar> digits)
    {
        if (Vector<byte>.Count == 32 && Alphabet<TAlphabet>.GroupSymbols == 22 && Alphabet<TAlphabet>.Has(AlphabetTraits.HasPlaceValues))
            EncodeTwentyTwo(high, low, digits);
        else
            RadixEncoder<TAlphabet, TChar>.WriteSixteenBytes(high, low, digits);
    }

    /// <summary>Returns the blocks done.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        nuint blocks = (uint)digits.Length / Alphabet<TAlphabet>.GroupSymbols;
        for (nuint block = 0; block < blocks; block++)
        {
            if (!TryDecodeBlock(Unchecked.From(digits, block * Alphabet<TAlphabet>.GroupSymbols), out ulong high, out ulong low))
                return block;
            Unchecked.Write(destination, block * BlockBytes, BigEndian.Swap(high));
            Unchecked.Write(destination, (block * BlockBytes) + sizeof(ulong), BigEndian.Swap(low));
        }

        return blocks;
    }

    /// <summary>
    /// Reads the block at the start of <paramref name="digits"/>. False if a digit is no symbol, or the number passes 128
    /// bits.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecodeBlock(ReadOnlySpan<TChar> digits, out ulong high, out ulong low)
    {
        // The last lane has the last 16 digits. The first keeps only those before them, after zeros.
        nuint firstDigits = Alphabet<TAlphabet>.GroupSymbols - VectorOps.LaneSize;
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        bool areSymbols = map.TryReadLanes(digits, 0, firstDigits, out Vector<byte> first, out Vector<byte> last);
        first = ToQuads(VectorOps.Join(Slide.ToEnd(first.AsVector128(), VectorOps.LaneSize - firstDigits), VectorOps.LastLane(last)));
        last = Vector<byte>.Count == 16 ? ToQuads(last) : first;
        Vector128<ulong> firstQuads = first.AsVector128().AsUInt64();
        Vector128<ulong> lastQuads = VectorOps.LastLane(last).AsUInt64();

        ulong quadRange = QuadRange;
        ulong range = quadRange * quadRange;
        high = 0;
        low = SumOf(firstQuads.GetElement(1), quadRange);
        if (firstDigits > 8)
            low += SumOf(firstQuads.ToScalar(), quadRange) * range;

        // Only the last eight digits can overflow.
        _ = TryAppend(ref high, ref low, SumOf(lastQuads.ToScalar(), quadRange), range);
        return areSymbols && TryAppend(ref high, ref low, SumOf(lastQuads.GetElement(1), quadRange), range);
    }

    /// <summary>
    /// In these radices a chunk has 10 digits. The first lane gets quads a to d, and the second c to f.
    /// <code>
    /// chunks   11 2222222222 3333333333
    /// quads    aa bbbbccccdd ddeeeeffff
    /// </code>
    /// </summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeTwentyTwo(ulong high, ulong low, Span<TChar> digits)
    {
        ulong pairRange = (ulong)(Radix * Radix);
        ulong quadRange = pairRange * pairRange;
        (ulong a, ulong middle, ulong last) = new ChunkDivider<TAlphabet>().Split(high, low);
        ulong b = middle / (quadRange * pairRange);
        ulong startOfD = last / (quadRange * quadRange);
        ulong cd = ((middle - (b * quadRange * pairRange)) * pairRange) + startOfD;
        ulong ef = last - (startOfD * quadRange * quadRange);

        ulong quadsCd = QuadsOf(cd, quadRange);
        Vector256<int> quads = Vector256.Create(a | (b << 32), quadsCd, quadsCd, QuadsOf(ef, quadRange)).AsInt32();
        Vector<byte> symbols = new SymbolMap<TAlphabet>(Hold.AsConstants).ToSymbols(Avx2Quads<TAlphabet>.ToDigits(quads).AsVector());
        VectorText<TAlphabet, TChar>.StoreLane(Slide.ToStart(symbols.AsVector128(), 2), digits, 0);
        VectorText<TAlphabet, TChar>.StoreLane(VectorOps.LastLane(symbols), digits, 22 - VectorOps.LaneSize);
    }

    /// <summary>The opposite of <see cref="SumOf"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong QuadsOf(ulong eightDigits, ulong quadRange)
    {
        ulong upper = eightDigits / quadRange;
        return upper | ((eightDigits - (upper * quadRange)) << 32);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToQuads(Vector<byte> values) =>
        Vector.AsVectorByte(VectorOps.SumPairs(VectorOps.SumPairs(values, PackWeights<TAlphabet>.Pair), PackWeights<TAlphabet>.Quad));

    /// <summary>The value of eight digits, from their two quads.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong SumOf(ulong twoQuads, ulong quadRange) => ((uint)twoQuads * quadRange) + (twoQuads >> 32);

    [MethodImpl(AggressiveInlining)]
    private static bool TryAppend(ref ulong high, ref ulong low, ulong digits, ulong range)
    {
        bool productFits = high <= ulong.MaxValue / range;
        ulong carry = Limbs.MultiplyHigh(low, range);
        low = (low * range) + digits;
        carry += low < digits ? 1u : 0u;
        high = (high * range) + carry;
        return productFits && high >= carry;
    }
}
