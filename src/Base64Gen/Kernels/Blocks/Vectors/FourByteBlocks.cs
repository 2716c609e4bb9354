using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.VectorOps;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The vector kernels for blocks of 4 bytes in 5 digits, as in Base85. A lane has 3 blocks, each in 32 bits. Its loads and
/// stores reach into the next block, so the last is always left. Both kernels return the blocks done.
/// </summary>
internal static class FourByteBlocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint BlockBytes = 4;
    private const uint BlockDigits = 5;
    private const uint LaneBlocks = 3;

    /// <summary>A shuffle index that gives zero.</summary>
    private const byte O = 0x80;

    private static int Radix { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix; }

    private static int PairRange { [MethodImpl(AggressiveInlining)] get => Radix * Radix; }

    private static uint StepBlocks { [MethodImpl(AggressiveInlining)] get => Lanes * LaneBlocks; }

    [MethodImpl(AggressiveInlining)]
    public static bool Suits(int digits) =>
        IsSupported && Alphabet<TAlphabet>.Has(AlphabetTraits.HasFourByteBlocks) && digits >= (StepBlocks + 1) * BlockDigits;

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        var map = new SymbolMap<TAlphabet>(Hold.AsConstants);
        nuint blocks = (uint)source.Length / BlockBytes;
        nuint block = 0;
        for (; block + StepBlocks < blocks; block += StepBlocks)
        {
            Vector<byte> bytes = VectorText<TAlphabet, byte>.Load(source, block * BlockBytes, (block + LaneBlocks) * BlockBytes);
            Vector<byte> text = map.ToSymbols(ToDigits(SwapBytes(bytes)));
            VectorText<TAlphabet, TChar>.Store(text, digits, block * BlockDigits, (block + LaneBlocks) * BlockDigits);
        }

        return block;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        nuint blocks = (uint)digits.Length / BlockDigits;
        nuint block = 0;
        for (; block + StepBlocks < blocks; block += StepBlocks)
        {
            Vector<byte> text = VectorText<TAlphabet, TChar>.Load(digits, block * BlockDigits, (block + LaneBlocks) * BlockDigits);
            Vector<byte> values = map.ToValues(text, out Vector<byte> faults);
            Vector<byte> bytes = SwapBytes(ToNumbers(values, out Vector<uint> overflows));
            if (map.HasFault(faults) || overflows != Vector<uint>.Zero)
                break;

            if (Vector<byte>.Count == 32)
                Unchecked.Write(destination, block * BlockBytes, bytes.AsVector128());
            StoreStart(LastLane(bytes), destination, (block + StepBlocks - LaneBlocks) * BlockBytes, LaneBlocks * BlockBytes);
        }

        return block;
    }

    /// <summary>
    /// Splits each number into a first digit and two pairs, and then both pairs at once.
    /// <code>
    /// first   a . . .
    /// pairs   c b e d    ->    a b c d e
    /// </code>
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToDigits(Vector<byte> blocks)
    {
        // A float is too short for 32 bits, so this quotient is an estimate: right, or one less.
        const float JustUnderTwo = 2 - (1f / (1 << 20));
        Vector<int> numbers = Vector.AsVectorInt32(blocks);
        Vector<int> upper = Truncate(Vector.ConvertToSingle(numbers >>> 1) * (JustUnderTwo / PairRange));
        Vector<int> lastPair = numbers - (upper * PairRange);
        Vector<int> fellShort = Vector.GreaterThan(lastPair, new Vector<int>(PairRange - 1));
        upper -= fellShort;
        lastPair -= fellShort & new Vector<int>(PairRange);

        Vector<int> first = Divide(upper, PairRange);
        Vector<ushort> pairs = Vector.AsVectorUInt16((upper - (first * PairRange)) | (lastPair << 16));

        // A reciprocal of 22 bits is exact for every pair, and fits 16 bits as the radix is above 64.
        Vector<ushort> upperDigits = MultiplyHigh(pairs, new Vector<ushort>((ushort)(((1 << 22) + Radix - 1) / Radix))) >>> 6;
        pairs += upperDigits * (ushort)(256 - Radix);
        return ShuffleLanes(Vector.AsVectorByte(first), Vector128.Create(0, O, O, O, O, 4, O, O, O, O, 8, O, O, O, O, O))
            | ShuffleLanes(Vector.AsVectorByte(pairs), Vector128.Create(O, 1, 0, 3, 2, O, 5, 4, 7, 6, O, 9, 8, 11, 10, O));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToNumbers(Vector<byte> values, out Vector<uint> overflows)
    {
        uint quadRange = (uint)(PairRange * PairRange);
        Vector<byte> firstDigits = ShuffleLanes(values, Vector128.Create(0, O, O, O, 5, O, O, O, 10, O, O, O, O, O, O, O));
        Vector<byte> otherDigits = ShuffleLanes(values, Vector128.Create(4, 3, 2, 1, 9, 8, 7, 6, 14, 13, 12, 11, O, O, O, O));
        Vector<uint> first = Vector.AsVectorUInt32(firstDigits);
        Vector<uint> others = Vector.AsVectorUInt32(SumPairs(SumPairs(otherDigits, (short)(1 | (Radix << 8))), 1 | (PairRange << 16)));

        Vector<uint> numbers = (first * quadRange) + others;
        overflows = Vector.GreaterThan(first, new Vector<uint>(uint.MaxValue / quadRange)) | Vector.LessThan(numbers, others);
        return Vector.AsVectorByte(numbers);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> SwapBytes(Vector<byte> blocks) =>
        ShuffleLanes(blocks, Vector128.Create(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, O, O, O, O));
}
