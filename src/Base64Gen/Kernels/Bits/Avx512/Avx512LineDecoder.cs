using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.Avx512Vector;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Decodes lines where they lie with AVX-512, for as long as they are as the codec writes them.
/// <code>
/// line of 76    [ 64 symbols                  ][ 12 ] CR LF
/// steps         [ 64                          ]
///                     [ 64, moved back              ]
/// </code>
/// </summary>
internal static class Avx512LineDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const uint Half = Size / 2;

    /// <summary>
    /// Takes up to so many lines of at least a step, each with its separator, and returns how many were clean.
    /// Of the next line it may have written the bytes that its first symbols have.
    /// </summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Decode(ReadOnlySpan<TChar> text, Span<byte> destination, nuint lines)
    {
        nuint lineLength = Alphabet<TAlphabet>.LineLength;
        nuint lineBytes = Lines<TAlphabet>.Bytes;
        nuint stepBytes = Avx512Fields<TAlphabet>.StepBytes;
        nuint earlySteps = lineLength > 2 * Size ? ((lineLength - 1) / Size) - 1 : 0;
        nuint lateBytes = lineBytes - (earlySteps * stepBytes);
        Vector512<byte> low = Avx512Text<TAlphabet, TChar>.ValueTable(Jit.HiddenZero);
        Vector512<byte> high = Avx512Text<TAlphabet, TChar>.ValueTable(Size + Jit.HiddenZero);

        // A step's first 32 bytes and its last 32 overlap, so two stores write exactly its bytes.
        Vector512<byte> head = Avx512Decoder<TAlphabet, TChar>.Gather(Jit.HiddenZero);
        Vector512<byte> tail = Avx512Decoder<TAlphabet, TChar>.Gather(stepBytes - Half + Jit.HiddenZero);
        for (nuint line = 0, read = 0, written = 0; line < lines; line++, read += Lines<TAlphabet>.Stride, written += lineBytes)
        {
            for (nuint step = 0; step < earlySteps; step++)
            {
                Vector512<byte> early = Pack(text, read + (step * Size), low, high, out Vector512<byte> earlyFaults);
                if (Avx512Fields<TAlphabet>.HasFault(earlyFaults))
                    return line;
                Store(early, head, destination, written + (step * stepBytes));
                Store(early, tail, destination, written + (step * stepBytes) + stepBytes - Half);
            }

            // The last two steps share one test. A line of one step has only the first of them.
            Vector512<byte> late = Pack(text, read + (earlySteps * Size), low, high, out Vector512<byte> faults);
            Vector512<byte> last = late;
            if (lineLength > Size)
            {
                last = Pack(text, read + lineLength - Size, low, high, out Vector512<byte> lastFaults);
                faults |= lastFaults;
            }

            if (Avx512Fields<TAlphabet>.HasFault(faults) || !Lines<TAlphabet>.IsSeparator(text, read + lineLength))
                return line;

            nuint end = written + lineBytes;
            Store(late, head, destination, end - lateBytes);
            if (lateBytes > 2 * Half)
                Store(late, tail, destination, end - lateBytes + stepBytes - Half);
            if (lateBytes > stepBytes + Half)
                Store(last, head, destination, end - stepBytes);
            Store(last, tail, destination, end - Half);
        }

        return lines;
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Pack(
        ReadOnlySpan<TChar> text, nuint index, Vector512<byte> low, Vector512<byte> high, out Vector512<byte> faults)
    {
        Vector512<byte> characters = Avx512Text<TAlphabet, TChar>.Load(text, index);
        Vector512<byte> values = Avx512Vbmi.PermuteVar64x8x2(low, characters, high);
        faults = characters | values;
        return Avx512Fields<TAlphabet>.Pack(values);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Store(Vector512<byte> packed, Vector512<byte> gather, Span<byte> destination, nuint index) =>
        Unchecked.Write(destination, index, Avx512Vbmi.PermuteVar64x8(packed, gather).GetLower());
}
