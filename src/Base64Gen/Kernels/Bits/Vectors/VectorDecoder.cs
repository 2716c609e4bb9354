using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX2, SSSE3 and Arm64 decoder: 16 symbols a lane.</summary>
internal static class VectorDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>From this many symbols on, the long loop repays the call to it.</summary>
    private static uint LongFrom { [MethodImpl(AggressiveInlining)] get => 4 * (uint)Vector<byte>.Count; }

    /// <summary>Decodes at least a lane of groups, and a short group after them.</summary>
    /// <remarks>The last vector is moved back to overlap the one before it; if it is the only one, its lanes overlap.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeShort(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint groupBytes = Alphabet<TAlphabet>.GroupBytes, groupSymbols = Alphabet<TAlphabet>.GroupSymbols, laneGroups = VectorOps.LaneSize / groupSymbols;
        nuint length = (uint)symbols.Length, groups = length / groupSymbols, gap = VectorOps.LaneGap(groups, laneGroups), last = groups - laneGroups - gap;
        for (nuint at = 0; ; at = VectorOps.NextStart(at, laneGroups, last))
        {
            Vector<byte> text = VectorText<TAlphabet, TChar>.Load(symbols, at * groupSymbols, (at + gap) * groupSymbols);
            Vector<byte> bytes = ToBytes(VectorMapping<TAlphabet>.ToValues(text, out Vector<byte> faults));
            if (faults != Vector<byte>.Zero)
                return at * groupSymbols;

            StoreExact(bytes.AsVector128(), destination, at * groupBytes);
            if (Vector<byte>.Count == 32)
                StoreExact(VectorOps.LastLane(bytes), destination, (at + gap) * groupBytes);
            if (at == last)
                break;
        }

        nuint read = groups * groupSymbols;
        return read == length || ScalarBits<TAlphabet, TChar>.TryDecodeGroup(symbols, read, length, destination, groups * groupBytes) ? length : read;
    }

    /// <summary>Decodes at least a lane of groups.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination) =>
        symbols.Length < LongFrom ? DecodeEnd(symbols, destination) : DecodeLong(symbols, destination);

    /// <summary>The length of a text of at least a lane if it is all symbols, or else of some whole vectors that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint length = (uint)text.Length, size = (uint)Vector<byte>.Count, read = 0;
        for (; read + (2 * size) < length; read += 2 * size)
        {
            if ((VectorMapping<TAlphabet>.Faults(VectorText<TAlphabet, TChar>.Load(text, read)) | VectorMapping<TAlphabet>.Faults(VectorText<TAlphabet, TChar>.Load(text, read + size))) != Vector<byte>.Zero)
                return read;
        }

        nuint gap = VectorOps.LaneGap(length, VectorOps.LaneSize), last = length - VectorOps.LaneSize - gap, first = Math.Min(read, last);
        Vector<byte> faults = VectorMapping<TAlphabet>.Faults(VectorText<TAlphabet, TChar>.Load(text, first, first + gap))
            | VectorMapping<TAlphabet>.Faults(VectorText<TAlphabet, TChar>.Load(text, last, last + gap));
        return faults == Vector<byte>.Zero ? length : read;
    }

    /// <summary>Decodes at least <see cref="LongFrom"/> symbols.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static nuint DecodeLong(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint laneBytes = 2 * (uint)Alphabet<TAlphabet>.Bits, vectorBytes = VectorOps.Lanes * laneBytes, vectorSymbols = (uint)Vector<byte>.Count;

        // The loop leaves at least a lane, which the end needs.
        nuint read = 0, written = 0, lastPair = (uint)symbols.Length - (2 * vectorSymbols) - VectorOps.LaneSize;
        do
        {
            Vector<byte> first = ToBytes(VectorMapping<TAlphabet>.ToValues(VectorText<TAlphabet, TChar>.Load(symbols, read), out Vector<byte> firstFaults));
            Vector<byte> second = ToBytes(VectorMapping<TAlphabet>.ToValues(VectorText<TAlphabet, TChar>.Load(symbols, read + vectorSymbols), out Vector<byte> secondFaults));
            if ((firstFaults | secondFaults) != Vector<byte>.Zero)
                return read;

            // Each store covers what the one before it writes past its lane's bytes, and the last is exact.
            Unchecked.Write(destination, written, first.AsVector128());
            if (Vector<byte>.Count == 32)
            {
                Unchecked.Write(destination, written + laneBytes, VectorOps.LastLane(first));
                Unchecked.Write(destination, written + vectorBytes, second.AsVector128());
            }

            StoreExact(VectorOps.LastLane(second), destination, written + (2 * vectorBytes) - laneBytes);
            read += 2 * vectorSymbols;
            written += 2 * vectorBytes;
        }
        while (read <= lastPair);

        return read + DecodeEnd(Unchecked.Slice(symbols, read, (uint)symbols.Length - read), Unchecked.Slice(destination, written, (uint)destination.Length - written));
    }

    /// <summary>A method of its own, as the JIT inlines only so much into one.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static nuint DecodeEnd(ReadOnlySpan<TChar> symbols, Span<byte> destination) => DecodeShort(symbols, destination);

    /// <summary>Stores a lane's 8, 10 or 12 bytes and no more.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void StoreExact(Vector128<byte> bytes, Span<byte> destination, nuint index)
    {
        Unchecked.Write(destination, index, bytes.AsUInt64().ToScalar());
        if (Alphabet<TAlphabet>.Radix == 64)
            Unchecked.Write(destination, index + 8, bytes.AsUInt32().GetElement(2));
        else if (Alphabet<TAlphabet>.Radix == 32)
            Unchecked.Write(destination, index + 8, bytes.AsUInt16().GetElement(4));
    }

    /// <summary>Packs as <see cref="PackWeights{TAlphabet}"/> shows, leaving each lane's bytes at its start.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToBytes(Vector<byte> values)
    {
        Vector<byte> packed = Vector.AsVectorByte(VectorOps.SumPairs(values, PackWeights<TAlphabet>.Pair));
        if (Alphabet<TAlphabet>.Radix != 16)
            packed = Vector.AsVectorByte(VectorOps.SumPairs(Vector.AsVectorInt16(packed), PackWeights<TAlphabet>.Quad));
        if (Alphabet<TAlphabet>.Radix == 32)
        {
            Vector<ulong> first = Vector.AsVectorUInt64(packed), second = first >>> 32;
            packed = Vector.AsVectorByte(Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst) ? (first << 32 >>> 32) | (second << 20) : (first << 20) | second);
        }

        return VectorOps.Shuffle(packed, VectorMapping<TAlphabet>.Table(Layout.Gather));
    }
}
