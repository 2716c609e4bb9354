using System.Runtime.Intrinsics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.Avx512Vector;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX-512 encoder: 64 symbols a step. The last step is moved back to overlap the one before it.</summary>
internal static class Avx512Encoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>From this many bytes on, aligning the stores repays the extra step.</summary>
    private const uint AlignedFrom = 384;

    /// <summary>Encodes at most a step.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeShort(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        Vector512<byte> bytes = Avx512Memory<byte>.Load(source, filler: default);
        Vector512<byte> table = Avx512Text<TAlphabet, TChar>.SymbolTable(0);
        Vector512<byte> text = Avx512Fields<TAlphabet>.ToSymbols(bytes, Spread(0), ShiftsFrom(0), table);
        Avx512Memory<TChar>.Store(text, symbols);
    }

    /// <summary>Encodes more than a step.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeLong(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint length = (uint)source.Length;
        nuint stepBytes = Avx512Fields<TAlphabet>.StepBytes;
        nuint read = 0;
        nuint written = 0;
        Vector512<byte> spread = Spread(Jit.HiddenZero);
        Vector512<byte> table = Avx512Text<TAlphabet, TChar>.SymbolTable(Jit.HiddenZero);
        Vector512<ulong> shifts = ShiftsFrom(0);
        if (length >= AlignedFrom)
        {
            // A store across two cache lines costs double, so after one step we continue from the symbol that starts a cache line.
            Avx512Text<TAlphabet, TChar>.Store(Avx512Fields<TAlphabet>.ToSymbols(Load(source, 0), spread, shifts, table), symbols, 0);
            written = Unchecked.CountToAlignment<TChar>(symbols, Size);
            read = written * (uint)Alphabet<TAlphabet>.Bits / 8;
            shifts = ShiftsFrom(written);

            // A load takes a whole vector, which is more than a step uses.
            nuint lastPair = length - stepBytes - Size;
            Vector512<byte> arranged = Avx512Text<TAlphabet, TChar>.Arrange(spread);
            do
            {
                Vector512<byte> first = Avx512Fields<TAlphabet>.ToSymbols(Load(source, read), arranged, shifts, table);
                Vector512<byte> second = Avx512Fields<TAlphabet>.ToSymbols(Load(source, read + stepBytes), arranged, shifts, table);
                Avx512Text<TAlphabet, TChar>.StoreArranged(first, symbols, written);
                Avx512Text<TAlphabet, TChar>.StoreArranged(second, symbols, written + Size);
                read += 2 * stepBytes;
                written += 2 * Size;
            }
            while (read <= lastPair);
        }

        for (; read + Size <= length; read += stepBytes, written += Size)
        {
            Vector512<byte> text = Avx512Fields<TAlphabet>.ToSymbols(Load(source, read), spread, shifts, table);
            Avx512Text<TAlphabet, TChar>.Store(text, symbols, written);
        }

        // Less than a vector of bytes is left, which makes at most two steps.
        nuint lastStep = (uint)symbols.Length - Size;
        if (written < lastStep)
        {
            Vector512<byte> text = Avx512Fields<TAlphabet>.ToSymbols(LoadRest(source, read), spread, shifts, table);
            Avx512Text<TAlphabet, TChar>.Store(text, symbols, written);
        }

        Vector512<byte> lastBytes = LoadRest(source, lastStep * (uint)Alphabet<TAlphabet>.Bits / 8);
        Vector512<byte> lastText = Avx512Fields<TAlphabet>.ToSymbols(lastBytes, spread, ShiftsFrom(lastStep), table);
        Avx512Text<TAlphabet, TChar>.Store(lastText, symbols, lastStep);
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Spread(nuint zero) => Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.Avx512Spread + zero);

    /// <summary>A step's first symbol may start inside a byte. That changes only the shifts that take each symbol from its word.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<ulong> ShiftsFrom(nuint firstSymbol)
    {
        ulong shifts = Alphabet<TAlphabet>.Planned<ulong>(Layout.Avx512Shifts);
        ulong offset = firstSymbol * (uint)Alphabet<TAlphabet>.Bits % 8 * 0x0101010101010101ul;
        return Vector512.Create(Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst) ? shifts + offset : shifts - offset);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Load(ReadOnlySpan<byte> source, nuint read) => Unchecked.Read<byte, Vector512<byte>>(source, read);

    /// <summary>Loads the last bytes: at least a step's, and less than a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> LoadRest(ReadOnlySpan<byte> source, nuint read) =>
        Avx512Memory<byte>.LoadOverHalf(Unchecked.From(source, read), filler: default);
}
