using System.Numerics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Encodes whole lines with AVX2, SSSE3, Arm64 or WebAssembly. A line's last step writes past its end, where the separator
/// and the next line cover it.
/// </summary>
internal static class VectorLineEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns how many lines it wrote, each with its separator. It leaves those whose steps would pass the spans' ends.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> text)
    {
        nuint stepSymbols = (uint)Vector<byte>.Count;
        nuint laneBytes = VectorEncoder<TAlphabet, TChar>.LaneBytes;
        nuint stepBytes = VectorOps.Lanes * laneBytes;
        nuint steps = (Alphabet<TAlphabet>.LineLength + stepSymbols - 1) / stepSymbols;
        nuint readReach = (steps * stepBytes) - laneBytes + VectorOps.LaneSize;
        nuint lines = Lines<TAlphabet>.CountWithin(source.Length, readReach, text.Length, steps * stepSymbols);

        Vector<byte> windows = VectorMapping<TAlphabet>.Table(PlanLayout.Bits.Windows);
        for (nuint line = 0; line < lines; line++)
        {
            nuint read = line * Lines<TAlphabet>.Bytes;
            nuint written = line * Lines<TAlphabet>.Stride;
            nuint lineEnd = written + Alphabet<TAlphabet>.LineLength;
            do
            {
                Vector<byte> bytes = VectorText<TAlphabet, byte>.Load(source, read, read + laneBytes);
                VectorText<TAlphabet, TChar>.Store(VectorFields<TAlphabet>.ToSymbols(bytes, windows), text, written);
                read += stepBytes;
                written += stepSymbols;
            }
            while (written < lineEnd);

            Lines<TAlphabet>.WriteSeparator(text, lineEnd);
        }

        return lines;
    }
}
