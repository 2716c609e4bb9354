using System.Numerics;
using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// The AVX2, SSSE3, Arm64 and WebAssembly encoder. Whole vectors go from a run's start until they meet the two lanes
/// that end it, which <see cref="Lane{TAlphabet}"/> shows, so no group is left to scalar code.
/// </summary>
internal static class VectorEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Encodes from 16 bytes to 64 symbols. AVX2 needs no loop for that.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeShort(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        var encoder = new LaneEncoder<TAlphabet>(Hold.AsConstants);
        nuint endStart = 0;
        if (symbols.Length > Lane<TAlphabet>.EndSymbols)
        {
            endStart = Lane<TAlphabet>.EndStart((uint)symbols.Length);
            EncodeVector(encoder, source, 0, symbols, 0);
            if (Vector<byte>.Count == 16 && endStart > VectorOps.LaneSize)
                EncodeVector(encoder, source, Lane<TAlphabet>.Bytes, symbols, VectorOps.LaneSize);
        }

        EncodeEnd(encoder, source, symbols, endStart);
    }

    /// <summary>Encodes more than two lanes.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void EncodeLong(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        var encoder = new LaneEncoder<TAlphabet>(Hold.InRegisters);
        nuint vectorBytes = VectorOps.Lanes * Lane<TAlphabet>.Bytes;
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        nuint endStart = Lane<TAlphabet>.EndStart((uint)symbols.Length);
        EncodeVector(encoder, source, 0, symbols, 0);

        // One load fills two lanes if it starts early:  [ slack | first lane's bytes ][ second lane's bytes | slack ]
        nuint lead = Vector<byte>.Count == 32 ? Lane<TAlphabet>.Slack : 0;
        Vector<byte> windows = Hold.InRegisters.Keep(encoder.WindowsFrom((uint)lead, 0));
        nuint read = vectorBytes - lead;
        nuint written = vectorSymbols;

        // A pair that ends within a lane of the end's start has the rest of the end after it, so its loads stay inside.
        nint lastPair = (nint)(endStart + VectorOps.LaneSize - (2 * vectorSymbols));
        for (; (nint)written <= lastPair; read += 2 * vectorBytes, written += 2 * vectorSymbols)
        {
            Vector<byte> first = encoder.ToSymbols(Unchecked.Read<byte, Vector<byte>>(source, read), windows);
            Vector<byte> second = encoder.ToSymbols(Unchecked.Read<byte, Vector<byte>>(source, read + vectorBytes), windows);
            VectorText<TAlphabet, TChar>.Store(first, symbols, written);
            VectorText<TAlphabet, TChar>.Store(second, symbols, written + vectorSymbols);
        }

        for (read += lead; written < endStart; read += vectorBytes, written += vectorSymbols)
            EncodeVector(encoder, source, read, symbols, written);
        EndLongRun(source, symbols, endStart);
    }

    /// <summary>Encodes at least a lane's bytes but fewer than 16, which are loaded as their first 8 and their last 8.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void EncodeUnder16(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint length = (uint)source.Length;
        Vector128<byte> firstEight = Vector128.CreateScalar(Unchecked.Read<byte, ulong>(source, 0)).AsByte();
        Vector128<byte> lastEight = Vector128.CreateScalar(Unchecked.Read<byte, ulong>(source, length - 8)).AsByte();
        Vector128<byte> bytes = firstEight | Slide.ToEnd(lastEight, length - 8);
        EncodeEnd(new LaneEncoder<TAlphabet>(Hold.AsConstants), bytes, Slide.ToEnd(bytes, VectorOps.LaneSize - length), symbols, 0);
    }

    /// <summary>Encodes exactly 16 bytes.</summary>
    [MethodImpl(Jit.InlineIfRoom)]
    public static void EncodeSixteen(Vector128<byte> bytes, Span<TChar> symbols) =>
        EncodeEnd(new LaneEncoder<TAlphabet>(Hold.AsConstants), bytes, bytes, symbols, 0);

    /// <summary>On AVX2 the second lane is loaded early, so that nothing past the vector's own bytes is read.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void EncodeVector(
        in LaneEncoder<TAlphabet> encoder, ReadOnlySpan<byte> source, nuint read, Span<TChar> symbols, nuint written)
    {
        uint slack = Lane<TAlphabet>.Slack;
        Vector<byte> bytes = VectorText<TAlphabet, byte>.Load(source, read, read + VectorOps.LaneSize - (2 * slack));
        VectorText<TAlphabet, TChar>.Store(encoder.ToSymbols(bytes, encoder.WindowsFrom(0, slack)), symbols, written);
    }

    [MethodImpl(Jit.InlineIfRoom)]
    private static void EndLongRun(ReadOnlySpan<byte> source, Span<TChar> symbols, nuint endStart) =>
        EncodeEnd(new LaneEncoder<TAlphabet>(Hold.AsConstants), source, symbols, endStart);

    [MethodImpl(AggressiveInlining)]
    private static void EncodeEnd(in LaneEncoder<TAlphabet> encoder, ReadOnlySpan<byte> source, Span<TChar> symbols, nuint endStart)
    {
        Vector128<byte> first = Unchecked.Read<byte, Vector128<byte>>(source, Lane<TAlphabet>.BytesIn(endStart));
        Vector128<byte> lastSixteen = Unchecked.Read<byte, Vector128<byte>>(source, (nuint)(uint)source.Length - VectorOps.LaneSize);
        EncodeEnd(encoder, first, lastSixteen, symbols, endStart);
    }

    /// <summary>
    /// The last bytes slide to their lane's start, where zeros fill up the short group. Their symbols slide the other way,
    /// to end with the last one. The zeros that come in before them are covered by the first lane.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static void EncodeEnd(
        in LaneEncoder<TAlphabet> encoder, Vector128<byte> first, Vector128<byte> lastSixteen, Span<TChar> symbols, nuint endStart)
    {
        nuint count = (uint)symbols.Length;
        nuint missing = Lane<TAlphabet>.MissingSymbols(count);
        Vector128<byte> last = Slide.ToStart(lastSixteen, Lane<TAlphabet>.Slack + Lane<TAlphabet>.MissingBytes(missing));
        Vector<byte> text = encoder.ToSymbols(VectorOps.Join(first, last), encoder.Windows);
        Vector<byte> lastText = Vector<byte>.Count == 16 ? encoder.ToSymbols(last.AsVector(), encoder.Windows) : text;
        VectorText<TAlphabet, TChar>.StoreLane(Slide.ToEnd(VectorOps.LastLane(lastText), missing), symbols, count - VectorOps.LaneSize);
        VectorText<TAlphabet, TChar>.StoreLane(text.AsVector128(), symbols, endStart);
    }
}
