using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Decodes lines where they lie, for as long as they are as the codec writes them. A line is whole vectors, of which the
/// last may be moved back. If at most a lane is left over, that lane shares a vector with the next line's.
/// </summary>
internal static class VectorLineDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>The symbols of a line that go in vectors of their own.</summary>
    private static uint InVectors
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            uint lineLength = Alphabet<TAlphabet>.LineLength;
            uint leftOver = lineLength % (uint)Vector<byte>.Count;
            return Vector<byte>.Count == 32 && leftOver <= VectorOps.LaneSize ? lineLength - leftOver : lineLength;
        }
    }

    /// <summary>
    /// Takes up to so many lines of at least a vector, each with its separator, and returns how many were clean.
    /// Of the next line it may have written the bytes that its first symbols have.
    /// </summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> text, Span<byte> destination, nuint lines)
    {
        var map = new ValueMap<TAlphabet>(Hold.InRegisters);
        nuint lineLength = Alphabet<TAlphabet>.LineLength;
        nuint stride = Lines<TAlphabet>.Stride;
        nuint lineBytes = Lines<TAlphabet>.Bytes;
        nuint laneBytes = Lane<TAlphabet>.Bytes;
        nuint vectorBytes = VectorOps.Lanes * laneBytes;
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        nuint inVectors = InVectors;
        nuint inPairs = inVectors - (inVectors % (2 * vectorSymbols));
        Vector<byte> lastLanes = default;
        for (nuint line = 0, read = 0, written = 0; line < lines; line++, read += stride, written += lineBytes)
        {
            if (!Lines<TAlphabet>.IsSeparator(text, read + lineLength))
                return line;

            if (inVectors < lineLength && line % 2 == 0)
            {
                nuint lastLane = read + lineLength - VectorOps.LaneSize;
                nuint nextLastLane = lastLane + (stride * (line + 1 < lines ? 1u : 0u));
                Vector<byte> characters = VectorText<TAlphabet, TChar>.Load(text, lastLane, nextLastLane);
                lastLanes = LaneDecoder<TAlphabet, TChar>.Pack(map.ToValues(characters, out Vector<byte> faults));
                if (map.HasFault(faults))
                    return line;
            }

            nuint start = 0;
            for (nuint to = written; start < inPairs; start += 2 * vectorSymbols, to += 2 * vectorBytes)
            {
                if (!LaneDecoder<TAlphabet, TChar>.TryReadPair(map, text, read + start, out Vector<byte> first, out Vector<byte> second))
                    return line;
                LaneDecoder<TAlphabet, TChar>.StoreWithExcess(first, destination, to);
                LaneDecoder<TAlphabet, TChar>.StoreExactly(second, destination, to + vectorBytes);
            }

            ReadOnlySpan<TChar> symbols = Unchecked.Slice(text, read, inVectors);
            if (inPairs < inVectors && !TryDecodeSingles(symbols, start, Unchecked.From(destination, written)))
                return line;

            if (inVectors < lineLength)
            {
                VectorOps.StoreStart(lastLanes.AsVector128(), destination, written + lineBytes - laneBytes, laneBytes);
                lastLanes = VectorOps.LastLane(lastLanes).AsVector();
            }
        }

        return lines;
    }

    /// <summary>Decodes the one or two vectors that follow a line's pairs. The last is moved back to end with the symbols.</summary>
    [MethodImpl(Jit.InlineIfRoom)]
    private static bool TryDecodeSingles(ReadOnlySpan<TChar> symbols, nuint start, Span<byte> destination)
    {
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        for (; start < (uint)symbols.Length; start += vectorSymbols)
        {
            start = Math.Min(start, (uint)symbols.Length - vectorSymbols);
            if (!LaneDecoder<TAlphabet, TChar>.TryDecodeVector(map, symbols, start, destination, Lane<TAlphabet>.BytesIn(start)))
                return false;
        }

        return true;
    }
}
