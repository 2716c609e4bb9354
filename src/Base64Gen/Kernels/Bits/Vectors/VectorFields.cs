using System.Numerics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>Moves bits between a lane's bytes and 16 fields of 4, 5 or 6 bits, each in a byte of its own.</summary>
internal static class VectorFields<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>
    /// Gives each two symbols a 16-bit window of the input, and moves their fields to a byte each by multiplying.
    /// <code>
    /// window        ....uuuuuullllll
    /// high product  ..........uuuuuu
    /// low product   ..llllll........
    /// </code>
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Split(Vector<byte> bytes, Vector<byte> windowIndices, Vector<byte> upperFactors, Vector<byte> lowerFactors)
    {
        Vector<ushort> windows = Vector.AsVectorUInt16(VectorOps.Shuffle(bytes, windowIndices));
        Vector<ushort> upper = VectorOps.MultiplyHigh(windows, Vector.AsVectorUInt16(upperFactors));
        Vector<ushort> lower = windows * Vector.AsVectorUInt16(lowerFactors);
        uint field = Alphabet<TAlphabet>.Radix - 1;
        Vector<ushort> pairs = (upper & new Vector<ushort>((ushort)field)) | (lower & new Vector<ushort>((ushort)(field << 8)));
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst))
            pairs = (pairs << 8) | (pairs >>> 8);
        return Vector.AsVectorByte(pairs);
    }

    /// <summary>Packs as <see cref="PackWeights{TAlphabet}"/> shows, and collects the bytes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> Pack(Vector<byte> values, Vector<byte> gather)
    {
        Vector<byte> packed = Vector.AsVectorByte(VectorOps.SumPairs(values, PackWeights<TAlphabet>.Pair));
        if (Alphabet<TAlphabet>.Radix != 16)
            packed = Vector.AsVectorByte(VectorOps.SumPairs(Vector.AsVectorInt16(packed), PackWeights<TAlphabet>.Quad));
        if (Alphabet<TAlphabet>.Radix == 32)
        {
            Vector<ulong> first = Vector.AsVectorUInt64(packed);
            Vector<ulong> second = first >>> 32;
            packed = Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst)
                ? Vector.AsVectorByte((first << 32 >>> 32) | (second << 20))
                : Vector.AsVectorByte((first << 20) | second);
        }

        return VectorOps.Pick(packed, gather);
    }
}
