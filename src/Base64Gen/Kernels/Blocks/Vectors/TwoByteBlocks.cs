using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The vector kernels for blocks of 2 bytes in 3 digits, as in Base45. A lane has 4 blocks, each in 32 bits.
/// The last vector is moved back to overlap the one before it. Both kernels return the blocks done.
/// </summary>
internal static class TwoByteBlocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint BlockBytes = 2, BlockDigits = 3, LaneBlocks = 4, LaneDigits = LaneBlocks * BlockDigits;

    /// <summary>A shuffle index that gives zero.</summary>
    private const byte O = 0x80;

    private static bool LowFirst { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst); }

    [MethodImpl(AggressiveInlining)]
    public static bool Suits(int digits) =>
        VectorOps.IsSupported && Alphabet<TAlphabet>.GroupBytes == BlockBytes && Alphabet<TAlphabet>.GroupSymbols == BlockDigits && Alphabet<TAlphabet>.Radix <= 64 && digits >= LaneDigits;

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        nuint blocks = (uint)source.Length / BlockBytes, gap = VectorOps.LaneGap(blocks, LaneBlocks), last = blocks - LaneBlocks - gap;
        int radix = (int)Alphabet<TAlphabet>.Radix;
        for (nuint at = 0; ; at = VectorOps.NextStart(at, LaneBlocks, last))
        {
            // Each two bytes become a number:  0 1 2 3 ...  ->  1 0 . . 3 2 . . ...
            Vector<byte> bytes = VectorOps.Join(LoadBytes(source, at), LoadBytes(source, at + gap));
            Vector<int> numbers = Vector.AsVectorInt32(Shuffle(bytes, Vector128.Create(1, 0, O, O, 3, 2, O, O, 5, 4, O, O, 7, 6, O, O)));
            Vector<int> upper = Divide(numbers, radix), high = Divide(numbers, radix * radix);
            Vector<int> low = numbers - Times(upper, radix), middle = upper - Times(high, radix);
            Vector<int> values = LowFirst ? low | (middle << 8) | (high << 16) : high | (middle << 8) | (low << 16);

            // A lane's 12 digits are stored as their first 8 and their last 8.
            Vector<byte> halves = Shuffle(Vector.AsVectorByte(values), Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 5, 6, 8, 9, 10, 12, 13, 14));
            Vector<byte> text = VectorMapping<TAlphabet>.ToSymbols(halves);
            VectorText<TAlphabet, TChar>.StoreHalves(text.AsVector128(), digits, at * BlockDigits, LaneDigits);
            if (Vector<byte>.Count == 32)
                VectorText<TAlphabet, TChar>.StoreHalves(VectorOps.LastLane(text), digits, (at + gap) * BlockDigits, LaneDigits);
            if (at == last)
                return blocks;
        }
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        nuint blocks = (uint)digits.Length / BlockDigits, gap = VectorOps.LaneGap(blocks, LaneBlocks), last = blocks - LaneBlocks - gap;
        int radix = (int)Alphabet<TAlphabet>.Radix;
        for (nuint at = 0; ; at = VectorOps.NextStart(at, LaneBlocks, last))
        {
            // A lane's 12 digits are loaded as their first 8 and their last 8. Each block becomes: low, middle, high, zero.
            Vector<byte> text = VectorText<TAlphabet, TChar>.LoadHalves(digits, at * BlockDigits, (at + gap) * BlockDigits, LaneDigits);
            Vector<byte> values = Shuffle(
                VectorMapping<TAlphabet>.ToValues(text, out Vector<byte> faults),
                LowFirst ? Vector128.Create(0, 1, 2, O, 3, 4, 5, O, 10, 11, 12, O, 13, 14, 15, O) : Vector128.Create(2, 1, 0, O, 5, 4, 3, O, 12, 11, 10, O, 15, 14, 13, O));
            Vector<int> numbers = VectorOps.SumPairs(VectorOps.SumPairs(values, (short)(1 | (radix << 8))), 1 | ((radix * radix) << 16));
            if ((faults | Vector.AsVectorByte(numbers >>> 16)) != Vector<byte>.Zero)
                return at;

            Vector<byte> bytes = Shuffle(Vector.AsVectorByte(numbers), Vector128.Create(1, 0, 5, 4, 9, 8, 13, 12, O, O, O, O, O, O, O, O));
            Unchecked.Write(destination, at * BlockBytes, bytes.AsVector128().AsUInt64().ToScalar());
            if (Vector<byte>.Count == 32)
                Unchecked.Write(destination, (at + gap) * BlockBytes, VectorOps.LastLane(bytes).AsUInt64().ToScalar());
            if (at == last)
                return blocks;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> LoadBytes(ReadOnlySpan<byte> source, nuint block) =>
        Vector128.CreateScalarUnsafe(Unchecked.Read<byte, ulong>(source, block * BlockBytes)).AsByte();

    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> Shuffle(Vector<byte> lanes, Vector128<byte> indices) => VectorOps.Shuffle(lanes, VectorOps.Repeat(indices));

    /// <summary>Exact for 16-bit numbers: the added half keeps the quotient further from an integer than rounding can move it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Divide(Vector<int> numbers, int divisor)
    {
        Vector<float> quotients = (Vector.ConvertToSingle(numbers) + new Vector<float>(0.5f)) * (1f / divisor);
#if NET9_0_OR_GREATER
        return Vector.ConvertToInt32Native(quotients);
#else
        return Vector.ConvertToInt32(quotients);
#endif
    }

    /// <summary>The products fit 16 bits, and multiplying in those is quicker.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> Times(Vector<int> numbers, int factor) => Vector.AsVectorInt32(Vector.AsVectorUInt16(numbers) * (ushort)factor);
}
