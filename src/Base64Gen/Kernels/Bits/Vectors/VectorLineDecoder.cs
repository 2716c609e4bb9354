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
        var decoder = new LaneDecoder<TAlphabet, TChar>(Hold.InRegisters);
        nuint stride = Lines<TAlphabet>.Stride;
        nuint lineBytes = Lines<TAlphabet>.Bytes;
        nuint laneBytes = Lane<TAlphabet>.Bytes;
        nuint lastLane = Alphabet<TAlphabet>.LineLength - VectorOps.LaneSize;
        bool sharesLanes = InVectors < Alphabet<TAlphabet>.LineLength;
        Vector<byte> lastLanes = default;
        for (nuint line = 0, read = 0, written = 0; line < lines; line++, read += stride, written += lineBytes)
        {
            if (sharesLanes && line % 2 == 0)
            {
                nuint next = line + 1 < lines ? read + stride : read;
                lastLanes = decoder.ToBytes(VectorText<TAlphabet, TChar>.Load(text, read + lastLane, next + lastLane), out Vector<byte> faults);
                if (decoder.Map.HasFault(faults))
                    return line;
            }

            if (!Lines<TAlphabet>.IsSeparator(text, read + Alphabet<TAlphabet>.LineLength) || !TryDecodeVectors(decoder, text, read, destination, written))
                return line;

            if (sharesLanes)
            {
                VectorOps.StoreStart(lastLanes.AsVector128(), destination, written + lineBytes - laneBytes, laneBytes);
                lastLanes = VectorOps.LastLane(lastLanes).AsVector();
            }
        }

        return lines;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryDecodeVectors(in LaneDecoder<TAlphabet, TChar> decoder, ReadOnlySpan<TChar> text, nuint read, Span<byte> destination, nuint written)
    {
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        nuint lastVector = InVectors - vectorSymbols;
        for (nuint start = 0; start < lastVector; start += vectorSymbols)
        {
            if (!decoder.TryDecodeVector(text, read + start, destination, written + Lane<TAlphabet>.BytesIn(start)))
                return false;
        }

        return decoder.TryDecodeVector(text, read + lastVector, destination, written + Lane<TAlphabet>.BytesIn(lastVector));
    }
}
