using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Radix;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The vector decoder for a block of 16 bytes in a radix above 32, as in a Guid's 22 Base62 symbols. Vectors add up its
/// digits in fours, and scalar code adds up those sums. Encoding is scalar.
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

    /// <summary>Reads the block at the start of <paramref name="digits"/>. False if a digit is no symbol, or the number passes 128 bits.</summary>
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
