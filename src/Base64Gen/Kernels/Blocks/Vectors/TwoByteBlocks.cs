using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.VectorOps;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The vector kernels for blocks of 2 bytes in 3 digits, as in Base45. A lane has 4 blocks, each in 32 bits.
/// The last vector is moved back to overlap the one before it. Both kernels return the blocks done.
/// </summary>
internal static class TwoByteBlocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint BlockBytes = 2;
    private const uint BlockDigits = 3;
    private const uint LaneBlocks = 4;
    private const uint LaneDigits = LaneBlocks * BlockDigits;

    /// <summary>A shuffle index that gives zero.</summary>
    private const byte O = 0x80;

    private static bool LowFirst { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst); }

    private static int Radix { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix; }

    [MethodImpl(AggressiveInlining)]
    public static bool Suits(int digits) => IsSupported
        && default(TAlphabet).GroupBytes == BlockBytes
        && default(TAlphabet).GroupSymbols == BlockDigits
        && Radix <= 64
        && digits >= LaneDigits;

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> digits)
    {
        var map = new SymbolMap<TAlphabet>(Hold.AsConstants);
        nuint blocks = (uint)source.Length / BlockBytes;
        nuint laneGap = LaneGap(blocks, LaneBlocks);
        nuint lastStart = blocks - LaneBlocks - laneGap;
        for (nuint start = 0; ; start = NextStart(start, LaneBlocks, lastStart))
        {
            Vector<byte> bytes = Join(LoadBytes(source, start), LoadBytes(source, start + laneGap));
            Vector<byte> text = map.ToSymbols(ToDigits(bytes));
            VectorText<TAlphabet, TChar>.StoreHalves(text.AsVector128(), digits, start * BlockDigits, LaneDigits);
            if (Vector<byte>.Count == 32)
                VectorText<TAlphabet, TChar>.StoreHalves(LastLane(text), digits, (start + laneGap) * BlockDigits, LaneDigits);
            if (start == lastStart)
                return blocks;
        }
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        nuint blocks = (uint)digits.Length / BlockDigits;
        nuint laneGap = LaneGap(blocks, LaneBlocks);
        nuint lastStart = blocks - LaneBlocks - laneGap;
        for (nuint start = 0; ; start = NextStart(start, LaneBlocks, lastStart))
        {
            nuint secondStart = start + laneGap;
            Vector<byte> text = VectorText<TAlphabet, TChar>.LoadHalves(digits, start * BlockDigits, secondStart * BlockDigits, LaneDigits);
            Vector<int> numbers = ToNumbers(map.ToValues(text, out Vector<byte> faults));
            if (map.HasFault(faults) || numbers >>> 16 != Vector<int>.Zero)
                return start;

            Vector128<byte> bigEndian = Vector128.Create(1, 0, 5, 4, 9, 8, 13, 12, O, O, O, O, O, O, O, O);
            Vector<byte> bytes = ShuffleLanes(Vector.AsVectorByte(numbers), bigEndian);
            Unchecked.Write(destination, start * BlockBytes, bytes.AsVector128().AsUInt64().ToScalar());
            if (Vector<byte>.Count == 32)
                Unchecked.Write(destination, secondStart * BlockBytes, LastLane(bytes).AsUInt64().ToScalar());
            if (start == lastStart)
                return blocks;
        }
    }

    /// <summary>Gives a lane's 12 digits as their first 8 and their last 8.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToDigits(Vector<byte> bytes)
    {
        // Each two bytes become a number:  0 1 2 3 ...  ->  1 0 . . 3 2 . . ...
        Vector<int> numbers = Vector.AsVectorInt32(ShuffleLanes(bytes, Vector128.Create(1, 0, O, O, 3, 2, O, O, 5, 4, O, O, 7, 6, O, O)));
        Vector<int> upperPair = Divide(numbers, Radix);
        Vector<int> high = Divide(numbers, Radix * Radix);
        Vector<int> middle = upperPair - TimesRadix(high);
        Vector<int> low = numbers - TimesRadix(upperPair);
        Vector<int> values = LowFirst ? low | (middle << 8) | (high << 16) : high | (middle << 8) | (low << 16);
        return ShuffleLanes(Vector.AsVectorByte(values), Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 5, 6, 8, 9, 10, 12, 13, 14));
    }

    /// <summary>Takes a lane's 12 digits as their first 8 and their last 8.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> ToNumbers(Vector<byte> values)
    {
        // Each block becomes: low, middle, high, zero.
        Vector128<byte> order = LowFirst
            ? Vector128.Create(0, 1, 2, O, 3, 4, 5, O, 10, 11, 12, O, 13, 14, 15, O)
            : Vector128.Create(2, 1, 0, O, 5, 4, 3, O, 12, 11, 10, O, 15, 14, 13, O);
        Vector<short> pairs = SumPairs(ShuffleLanes(values, order), (short)(1 | (Radix << 8)));
        return SumPairs(pairs, 1 | ((Radix * Radix) << 16));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> LoadBytes(ReadOnlySpan<byte> source, nuint block) =>
        Vector128.CreateScalarUnsafe(Unchecked.Read<byte, ulong>(source, block * BlockBytes)).AsByte();

    /// <summary>The products fit 16 bits, and multiplying in those is quicker.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<int> TimesRadix(Vector<int> numbers) => Vector.AsVectorInt32(Vector.AsVectorUInt16(numbers) * (ushort)Radix);
}
