using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Radix;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.VectorOps;

namespace Base64Gen.Kernels.Blocks;

/// <summary>
/// The vector decoder for blocks of 8 bytes in 11 digits, as in Monero's Base58. A lane has one block. Vectors add up its
/// digits in fours, and scalar code adds up those three sums. Encoding is scalar.
/// </summary>
internal static class EightByteBlocks<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint BlockBytes = 8;
    private const uint BlockDigits = 11;

    /// <summary>A shuffle index that gives zero.</summary>
    private const byte O = 0x80;

    public static bool Suits
    {
        [MethodImpl(AggressiveInlining)]
        get => IsSupported && Alphabet<TAlphabet>.Has(AlphabetTraits.HasEightByteBlocks);
    }

    private static int Radix { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix; }

    /// <summary>Returns the blocks done. Both lanes take the last block if it is left over.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> digits, Span<byte> destination)
    {
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        nuint blocks = (uint)digits.Length / BlockDigits;
        for (nuint block = 0; block < blocks; block += Lanes)
        {
            nuint second = block + Lanes > blocks ? block : block + Lanes - 1;
            Vector<byte> text = VectorText<TAlphabet, TChar>.LoadHalves(digits, block * BlockDigits, second * BlockDigits, BlockDigits);
            Vector<byte> quads = ToQuads(map.ToValues(text, out Vector<byte> faults));
            if (map.HasFault(faults) || !TryStore(quads.AsVector128().AsUInt32(), destination, block))
                return block;
            if (Vector<byte>.Count == 32 && !TryStore(LastLane(quads).AsUInt32(), destination, second))
                return second;
        }

        return blocks;
    }

    /// <summary>Takes a block's first 8 digits and its last 8, and gives its three quads, the least significant first.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToQuads(Vector<byte> values)
    {
        Vector<byte> lowFirst = ShuffleLanes(values, Vector128.Create(15, 14, 13, 12, 6, 5, 4, 3, 2, 1, 0, O, O, O, O, O));
        return Vector.AsVectorByte(SumPairs(SumPairs(lowFirst, (short)(1 | (Radix << 8))), 1 | ((Radix * Radix) << 16)));
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryStore(Vector128<uint> quads, Span<byte> destination, nuint block)
    {
        ulong quadRange = (ulong)(Radix * Radix * Radix * Radix);
        ulong lowQuads = quads.AsUInt64().ToScalar();
        ulong upper = (quads.GetElement(2) * quadRange) + (lowQuads >> 32);
        ulong number = (upper * quadRange) + (uint)lowQuads;
        if (upper > ulong.MaxValue / quadRange || number < (uint)lowQuads)
            return false;

        Unchecked.Write(destination, block * BlockBytes, BigEndian.Swap(number));
        return true;
    }
}
