using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX2, SSSE3 and Arm64 decoder: 16 symbols a lane. Positions count groups.</summary>
internal static class LaneDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint LaneGroups { [MethodImpl(AggressiveInlining)] get => Lane.Size / Rules<TAlphabet>.GroupSymbols; }

    private static uint LaneBytes { [MethodImpl(AggressiveInlining)] get => 2 * (uint)Rules<TAlphabet>.Bits; }

    /// <summary>Decodes the groups from <paramref name="done"/> on, at least a lane in all, and returns the groups done.</summary>
    /// <remarks>Lanes that would pass the end are moved back to overlap the ones before them.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeEdge(ReadOnlySpan<TChar> symbols, Span<byte> destination, nuint done, nuint groups)
    {
        nuint lastLane = groups - LaneGroups;
        do
        {
            nuint first = Math.Min(done, lastLane), second = Math.Min(done + LaneGroups, lastLane);
            Vector<byte> text = LaneText<TAlphabet, TChar>.Load(symbols, first * Rules<TAlphabet>.GroupSymbols, second * Rules<TAlphabet>.GroupSymbols);
            Vector<byte> values = LaneMapping<TAlphabet>.ToValues(text, out Vector<byte> faults);
            if (faults != Vector<byte>.Zero)
                return done;

            Vector<byte> bytes = ToBytes(values);
            StoreExact(bytes.AsVector128(), destination, first * Rules<TAlphabet>.GroupBytes);
            if (Vector<byte>.Count == 32)
                StoreExact(Lane.Last(bytes), destination, second * Rules<TAlphabet>.GroupBytes);
            done += Lane.PerVector * LaneGroups;
        }
        while (done < groups);
        return groups;
    }

    /// <summary>Decodes two vectors at a time, and returns the groups done.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint DecodeBulk(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint vectorBytes = Lane.PerVector * LaneBytes, vectorSymbols = (uint)Vector<byte>.Count;
        nuint read = 0, written = 0;
        for (; read + (2 * vectorSymbols) <= (uint)symbols.Length; read += 2 * vectorSymbols, written += 2 * vectorBytes)
        {
            Vector<byte> first = LaneMapping<TAlphabet>.ToValues(LaneText<TAlphabet, TChar>.Load(symbols, read), out Vector<byte> firstFaults);
            Vector<byte> second = LaneMapping<TAlphabet>.ToValues(LaneText<TAlphabet, TChar>.Load(symbols, read + vectorSymbols), out Vector<byte> secondFaults);
            if ((firstFaults | secondFaults) != Vector<byte>.Zero)
                break;

            // Each store covers what the one before it writes past its lane's bytes, and the last is exact.
            first = ToBytes(first);
            second = ToBytes(second);
            Unchecked.Write(destination, written, first.AsVector128());
            if (Vector<byte>.Count == 32)
            {
                Unchecked.Write(destination, written + LaneBytes, Lane.Last(first));
                Unchecked.Write(destination, written + vectorBytes, second.AsVector128());
            }

            StoreExact(Lane.Last(second), destination, written + (2 * vectorBytes) - LaneBytes);
        }

        return read / Rules<TAlphabet>.GroupSymbols;
    }

    /// <summary>How many characters at the start are symbols, in whole vectors.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint read = 0;
        for (; read + (uint)Vector<byte>.Count <= (uint)text.Length; read += (uint)Vector<byte>.Count)
        {
            Vector<byte> characters = LaneText<TAlphabet, TChar>.Load(text, read);
            if (Lane.Outside(LaneMapping<TAlphabet>.Table(Layout.SymbolSet), characters, Lane.HighNibbles(characters)) != Vector<byte>.Zero)
                break;
        }

        return read;
    }

    /// <summary>Stores a lane's 8, 10 or 12 bytes and no more.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void StoreExact(Vector128<byte> bytes, Span<byte> destination, nuint index)
    {
        Unchecked.Write(destination, index, bytes.AsDouble().ToScalar());
        if (Rules<TAlphabet>.Radix == 64)
            Unchecked.Write(destination, index + 8, bytes.AsUInt32().GetElement(2));
        else if (Rules<TAlphabet>.Radix == 32)
            Unchecked.Write(destination, index + 8, bytes.AsUInt16().GetElement(4));
    }

    /// <summary>Packs as <see cref="PackWeights{TAlphabet}"/> shows, leaving each lane's bytes at its start.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<byte> ToBytes(Vector<byte> values)
    {
        Vector<byte> packed = Vector.AsVectorByte(Lane.SumPairs(values, PackWeights<TAlphabet>.Pair));
        if (Rules<TAlphabet>.Radix != 16)
            packed = Vector.AsVectorByte(Lane.SumPairs(Vector.AsVectorInt16(packed), PackWeights<TAlphabet>.Quad));
        if (Rules<TAlphabet>.Radix == 32)
        {
            Vector<ulong> first = Vector.AsVectorUInt64(packed), second = first >>> 32;
            packed = Vector.AsVectorByte(Rules<TAlphabet>.Has(AlphabetTraits.LowFirst) ? (first << 32 >>> 32) | (second << 20) : (first << 20) | second);
        }

        return Lane.Shuffle(packed, LaneMapping<TAlphabet>.Table(Layout.Gather));
    }
}
