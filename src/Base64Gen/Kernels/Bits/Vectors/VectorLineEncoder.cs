using System.Numerics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Encodes whole lines with AVX2, SSSE3, Arm64 or WebAssembly. AVX2 takes two lines at a time, so that the lanes which
/// end them can share a vector: two lines of 76 take five vectors, not six.
/// <code>
/// line 1   [    vector    ][    vector    ]  [ lane ]
/// line 2   [    vector    ][    vector    ]  [ lane ]
/// </code>
/// A last lane is moved back to end with its line. If the line is shorter, what follows covers the excess.
/// </summary>
internal static class VectorLineEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns how many lines it wrote, each with its separator. It leaves those whose steps would pass the spans' ends.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> text)
    {
        nuint lineLength = Alphabet<TAlphabet>.LineLength;
        nuint lineBytes = Lines<TAlphabet>.Bytes;
        nuint stride = Lines<TAlphabet>.Stride;
        nuint laneBytes = Lane<TAlphabet>.Bytes;
        nuint vectorSymbols = (uint)Vector<byte>.Count;
        nuint lastLane = lineLength > VectorOps.LaneSize ? lineLength - VectorOps.LaneSize : 0;
        nuint lastLaneByte = Lane<TAlphabet>.BytesIn(lastLane);
        nuint leftOver = lineLength % vectorSymbols;
        nuint lines = Lines<TAlphabet>.CountWithin(source.Length, lastLaneByte + VectorOps.LaneSize, text.Length, VectorOps.LaneSize);
        lines -= lines % VectorOps.Lanes;

        var encoder = new LaneEncoder<TAlphabet>(Hold.InRegisters);
        Vector<byte> windows = Hold.InRegisters.Keep(encoder.Windows);
        nuint end = lines * stride;
        for (nuint read = 0, written = 0; written < end; read += VectorOps.Lanes * lineBytes, written += VectorOps.Lanes * stride)
        {
            nuint from = read;
            nuint to = written;
            for (nuint vectors = lineLength / vectorSymbols; vectors != 0; vectors--)
            {
                Vector<byte> bytes = VectorText<TAlphabet, byte>.Load(source, from, from + laneBytes);
                VectorText<TAlphabet, TChar>.Store(encoder.ToSymbols(bytes, windows), text, to);
                if (Vector<byte>.Count == 32)
                {
                    bytes = VectorText<TAlphabet, byte>.Load(source, from + lineBytes, from + lineBytes + laneBytes);
                    VectorText<TAlphabet, TChar>.Store(encoder.ToSymbols(bytes, windows), text, to + stride);
                }

                from += VectorOps.Lanes * laneBytes;
                to += vectorSymbols;
            }

            if (leftOver > VectorOps.LaneSize)
                EncodeLanes(encoder, windows, source, from, text, to);
            if (leftOver > 0)
                EncodeLanes(encoder, windows, source, read + lastLaneByte, text, written + lastLane);

            Lines<TAlphabet>.WriteSeparator(text, written + lineLength);
            if (Vector<byte>.Count == 32)
                Lines<TAlphabet>.WriteSeparator(text, written + stride + lineLength);
        }

        return lines;
    }

    /// <summary>Encodes a lane, and on AVX2 the same lane of the next line.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void EncodeLanes(
        in LaneEncoder<TAlphabet> encoder, Vector<byte> windows, ReadOnlySpan<byte> source, nuint read, Span<TChar> text, nuint written)
    {
        Vector<byte> bytes = VectorText<TAlphabet, byte>.Load(source, read, read + Lines<TAlphabet>.Bytes);
        VectorText<TAlphabet, TChar>.Store(encoder.ToSymbols(bytes, windows), text, written, written + Lines<TAlphabet>.Stride);
    }
}
