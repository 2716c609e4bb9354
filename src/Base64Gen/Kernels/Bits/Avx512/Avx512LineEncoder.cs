using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.Avx512Vector;

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Encodes whole lines with AVX-512. A line's last step writes past its end, where the separator and the next line cover it.
/// <code>
/// line of 76    [ 64 symbols                  ][ 12 ] CR LF [ next line ...
/// steps         [ 64                          ][ 16          ]
/// </code>
/// </summary>
internal static class Avx512LineEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint WholeSteps { [MethodImpl(AggressiveInlining)] get => (Alphabet<TAlphabet>.LineLength - 1) / Size; }

    /// <summary>The smallest vector size that holds the symbols of a line that remain after its whole steps.</summary>
    private static uint LastStep
    {
        [MethodImpl(AggressiveInlining)]
        get => ((Alphabet<TAlphabet>.LineLength - 1) % Size) switch { < 16 => 16, < 32 => 32, _ => Size };
    }

    /// <summary>Returns how many lines it wrote, each with its separator. It stops before a line that would overrun either span.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint Encode(ReadOnlySpan<byte> source, Span<TChar> text)
    {
        nuint stepBytes = Avx512Fields<TAlphabet>.StepBytes;
        nuint lineBytes = Lines<TAlphabet>.Bytes;
        nuint lineStride = Lines<TAlphabet>.Stride;
        nuint readReach = (WholeSteps * stepBytes) + Math.Max(LastStep, Size - stepBytes);
        nuint lines = Lines<TAlphabet>.CountWithin(source.Length, readReach, text.Length, (WholeSteps * Size) + LastStep);

        Vector512<byte> spread = Avx512Encoder<TAlphabet, TChar>.Spread(Jit.HiddenZero);
        Vector512<byte> table = Avx512Text<TAlphabet, TChar>.SymbolTable(Jit.HiddenZero);
        Vector512<ulong> shifts = Avx512Encoder<TAlphabet, TChar>.ShiftsFrom(Jit.HiddenZero);
        for (nuint read = 0, written = 0; read < lines * lineBytes; read += lineBytes, written += lineStride)
        {
            for (nuint step = 0; step < WholeSteps; step++)
            {
                Vector512<byte> bytes = Unchecked.Read<byte, Vector512<byte>>(source, read + (step * stepBytes));
                Vector512<byte> symbols = Avx512Fields<TAlphabet>.ToSymbols(bytes, spread, shifts, table);
                Avx512Text<TAlphabet, TChar>.Store(symbols, text, written + (step * Size));
            }

            nuint lastRead = read + (WholeSteps * stepBytes);
            Vector512<byte> lastBytes = LastStep == Size
                ? Unchecked.Read<byte, Vector512<byte>>(source, lastRead)
                : Avx512Memory<byte>.LoadPiece(source, lastRead, LastStep);
            Vector512<byte> last = Avx512Fields<TAlphabet>.ToSymbols(lastBytes, spread, shifts, table);
            if (LastStep == Size)
                Avx512Text<TAlphabet, TChar>.Store(last, text, written + (WholeSteps * Size));
            else
                Avx512Memory<TChar>.StorePiece(last, text, written + (WholeSteps * Size), LastStep);
            Lines<TAlphabet>.WriteSeparator(text, written + Alphabet<TAlphabet>.LineLength);
        }

        return lines;
    }
}
