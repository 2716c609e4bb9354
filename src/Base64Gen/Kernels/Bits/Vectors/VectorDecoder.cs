using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The AVX2, SSSE3, Arm64 and WebAssembly decoder. Whole vectors go from a run's start until they meet the two lanes
/// that end it, which <see cref="Lane{TAlphabet}"/> shows, so no group is left to scalar code.
/// </summary>
internal static class VectorDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Decodes 16 to 64 symbols. AVX2 needs no loop for that.</summary>
    [MethodImpl(Jit.InlineIfRoom)]
    public static nuint DecodeShort(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        nuint endStart = 0;
        nuint read = 0;
        if (symbols.Length > Lane<TAlphabet>.EndSymbols)
        {
            endStart = Lane<TAlphabet>.EndStart((uint)symbols.Length);
            do
            {
                if (!LaneDecoder<TAlphabet, TChar>.TryDecodeVector(map, symbols, read, destination, Lane<TAlphabet>.BytesIn(read)))
                    return read;
                read += (uint)Vector<byte>.Count;
            }
            while (Vector<byte>.Count == 16 && read < endStart);
        }

        return TryDecodeEnd(map, symbols, endStart, destination) ? (uint)symbols.Length : read;
    }

    /// <summary>Decodes more than two lanes.</summary>
    /// <remarks>
    /// The main loop stores whole lanes, and each covers the excess of the one before. What the last one covered is put back.
    /// </remarks>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint DecodeLong(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        var map = new ValueMap<TAlphabet>(Hold.InRegisters);
        nuint vectorBytes = VectorOps.Lanes * Lane<TAlphabet>.Bytes;
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        nuint endStart = Lane<TAlphabet>.EndStart((uint)symbols.Length);
        nuint read = 0;
        nuint written = 0;
        ulong covered = Unchecked.Read<byte, ulong>(destination, 0);

        // A pair that ends within half a lane of the end's start leaves 8 bytes for its excess.
        nint lastPair = (nint)(endStart + (VectorOps.LaneSize / 2) - (2 * vectorSymbols));
        for (; (nint)read <= lastPair; read += 2 * vectorSymbols, written += 2 * vectorBytes)
        {
            if (!LaneDecoder<TAlphabet, TChar>.TryReadPair(map, symbols, read, out Vector<byte> first, out Vector<byte> second))
                break;

            covered = Unchecked.Read<byte, ulong>(destination, written + (2 * vectorBytes));
            LaneDecoder<TAlphabet, TChar>.StoreWithExcess(first, destination, written);
            LaneDecoder<TAlphabet, TChar>.StoreWithExcess(second, destination, written + vectorBytes);
        }

        Unchecked.Write(destination, written, covered);
        for (; read < endStart; read += vectorSymbols, written += vectorBytes)
        {
            if (!LaneDecoder<TAlphabet, TChar>.TryDecodeVector(map, symbols, read, destination, written))
                return read;
        }

        return TryEndLongRun(symbols, endStart, destination) ? (uint)symbols.Length : read;
    }

    /// <summary>Decodes the symbols of exactly 16 bytes.</summary>
    [MethodImpl(Jit.InlineIfRoom)]
    public static bool TryDecodeSixteen(ReadOnlySpan<TChar> symbols, out Vector128<byte> bytes)
    {
        var map = new ValueMap<TAlphabet>(Hold.AsConstants);
        bool areSymbols = TryReadEnd(map, symbols, 0, out Vector128<byte> first, out Vector128<byte> last);
        nuint lastStart = Lane<TAlphabet>.Slack + Lane<TAlphabet>.MissingBytes(Lane<TAlphabet>.MissingSymbols((uint)symbols.Length));
        Vector128<byte> firstLaneMask = Slide.ToStart(Vector128<byte>.AllBitsSet, Lane<TAlphabet>.Slack);
        bytes = (first & firstLaneMask) | Slide.ToEnd(last, lastStart);
        return areSymbols;
    }

    /// <summary>The length of a text of at least a lane if it is all symbols, or else of some whole vectors that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint length = (uint)text.Length;
        nuint size = (uint)Vector<byte>.Count;
        nuint read = 0;
        for (; read + (2 * size) < length; read += 2 * size)
        {
            if (!AreSymbols(VectorText<TAlphabet, TChar>.Load(text, read), VectorText<TAlphabet, TChar>.Load(text, read + size)))
                return read;
        }

        nuint laneGap = VectorOps.LaneGap(length, VectorOps.LaneSize);
        nuint lastStart = length - VectorOps.LaneSize - laneGap;
        nuint start = Math.Min(read, lastStart);
        Vector<byte> next = VectorText<TAlphabet, TChar>.Load(text, start, start + laneGap);
        Vector<byte> last = VectorText<TAlphabet, TChar>.Load(text, lastStart, lastStart + laneGap);
        return AreSymbols(next, last) ? length : read;
    }

    [MethodImpl(Jit.InlineIfRoom)]
    private static bool TryEndLongRun(ReadOnlySpan<TChar> symbols, nuint endStart, Span<byte> destination) =>
        TryDecodeEnd(new ValueMap<TAlphabet>(Hold.AsConstants), symbols, endStart, destination);

    /// <summary>The last lane's length varies, so it is stored as the bytes that it always has and then its last 4.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool TryDecodeEnd(
        in ValueMap<TAlphabet> map, ReadOnlySpan<TChar> symbols, nuint endStart, Span<byte> destination)
    {
        if (!TryReadEnd(map, symbols, endStart, out Vector128<byte> first, out Vector128<byte> last))
            return false;

        nuint end = (uint)destination.Length;
        nuint lastBytes = Lane<TAlphabet>.Bytes - Lane<TAlphabet>.MissingBytes(Lane<TAlphabet>.MissingSymbols((uint)symbols.Length));
        VectorOps.StoreStart(first, destination, Lane<TAlphabet>.BytesIn(endStart), Lane<TAlphabet>.Bytes);
        VectorOps.StoreStart(last, destination, end - lastBytes, default(TAlphabet).Radix == 32 ? 6u : 8u);
        if (default(TAlphabet).Radix > 16)
            Unchecked.Write(destination, end - sizeof(uint), Slide.ToStart(last, lastBytes - sizeof(uint)).AsUInt32().ToScalar());
        return true;
    }

    /// <summary>The values of the last 16 symbols slide until a group starts their lane, and zeros fill up the short group.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool TryReadEnd(
        in ValueMap<TAlphabet> map,
        ReadOnlySpan<TChar> symbols,
        nuint endStart,
        out Vector128<byte> first,
        out Vector128<byte> last)
    {
        nuint count = (uint)symbols.Length;
        first = last = default;
        if (!map.TryReadLanes(symbols, endStart, count - VectorOps.LaneSize, out Vector<byte> firstValues, out Vector<byte> values))
            return false;

        if (default(TAlphabet).Radix > 16)
        {
            Vector128<byte> slide = Slide.IndicesToStart(Lane<TAlphabet>.MissingSymbols(count));
            Vector<byte> lastLaneOnly = Vector<byte>.Count == 32 ? VectorOps.Join(Slide.IndicesToStart(0), slide) : slide.AsVector();
            values = VectorOps.Pick(values, lastLaneOnly);
        }

        Vector<byte> bytes = LaneDecoder<TAlphabet, TChar>.Pack(values);
        first = (Vector<byte>.Count == 32 ? bytes : LaneDecoder<TAlphabet, TChar>.Pack(firstValues)).AsVector128();
        last = VectorOps.LastLane(bytes);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool AreSymbols(Vector<byte> first, Vector<byte> second) =>
        (Tables<TAlphabet>.NonSymbols(first) | Tables<TAlphabet>.NonSymbols(second)) == Vector<byte>.Zero;
}
