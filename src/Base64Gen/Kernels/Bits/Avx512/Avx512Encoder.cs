using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX-512 encoder: 64 symbols a step, and one masked step for the rest, a short last group included.</summary>
internal static class Avx512Encoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>From this many bytes on, aligning the stores repays the extra step.</summary>
    private const uint AlignedFrom = 384;

    private static uint StepBytes { [MethodImpl(AggressiveInlining)] get => 8 * (uint)Alphabet<TAlphabet>.Bits; }

    private static ulong Shifts { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.Planned<ulong>(Layout.WideShifts); }

    /// <summary>Encodes at most a step.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EncodeShort(ReadOnlySpan<byte> source, Span<TChar> symbols) =>
        Avx512Text<TAlphabet, TChar>.StoreFirst(ToSymbols(Avx512Memory.LoadFirst(source, 0, (uint)source.Length, default), Spread(0), Vector512.Create(Shifts), Table(0)), symbols, 0, (uint)symbols.Length);

    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint length = (uint)source.Length, stepBytes = StepBytes, read = 0, written = 0;
        Vector512<byte> spread = Spread(Jit.HiddenZero), table = Table(Jit.HiddenZero);
        Vector512<ulong> shifts = Vector512.Create(Shifts);
        if (length >= AlignedFrom)
        {
            // A store across two cache lines costs double, so after one step go on from the symbol that starts a line.
            // That symbol may start inside a byte, which only moves the bits that each symbol takes from its word.
            Avx512Text<TAlphabet, TChar>.Store(ToSymbols(Unchecked.Read<byte, Vector512<byte>>(source, 0), spread, shifts, table), symbols, 0);
            written = Unchecked.CountToAlignment<TChar>(symbols, Avx512Memory.Size);
            nuint bit = written * (uint)Alphabet<TAlphabet>.Bits;
            ulong offset = bit % 8 * 0x0101010101010101ul;
            shifts = Vector512.Create(Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst) ? Shifts + offset : Shifts - offset);
            read = bit / 8;

            // A load takes a whole vector, which is more than a step uses.
            nuint lastPair = length - stepBytes - Avx512Memory.Size;
            Vector512<byte> loopSpread = Avx512Text<TAlphabet, TChar>.Arrange(spread);
            do
            {
                Vector512<byte> first = ToSymbols(Unchecked.Read<byte, Vector512<byte>>(source, read), loopSpread, shifts, table);
                Vector512<byte> second = ToSymbols(Unchecked.Read<byte, Vector512<byte>>(source, read + stepBytes), loopSpread, shifts, table);
                Avx512Text<TAlphabet, TChar>.StoreArranged(first, symbols, written);
                Avx512Text<TAlphabet, TChar>.StoreArranged(second, symbols, written + Avx512Memory.Size);
                read += 2 * stepBytes;
                written += 2 * Avx512Memory.Size;
            }
            while (read <= lastPair);
        }

        for (; read + Avx512Memory.Size <= length; read += stepBytes, written += Avx512Memory.Size)
            Avx512Text<TAlphabet, TChar>.Store(ToSymbols(Unchecked.Read<byte, Vector512<byte>>(source, read), spread, shifts, table), symbols, written);
        for (; written + Avx512Memory.Size < (uint)symbols.Length; read += stepBytes, written += Avx512Memory.Size)
            Avx512Text<TAlphabet, TChar>.Store(ToSymbols(Avx512Memory.LoadFirst(source, read, length - read, default), spread, shifts, table), symbols, written);
        Avx512Text<TAlphabet, TChar>.StoreFirst(ToSymbols(Avx512Memory.LoadFirst(source, read, length - read, default), spread, shifts, table), symbols, written, (uint)symbols.Length - written);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Spread(nuint zero) => Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.WideSpread + zero);

    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Table(nuint zero) => Unchecked.Read<byte, Vector512<byte>>(default(TAlphabet).Symbols, zero);

    /// <summary>Needs no mask: the symbol table repeats, so the stray bits above a value do not matter.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> ToSymbols(Vector512<byte> bytes, Vector512<byte> spread, Vector512<ulong> shifts, Vector512<byte> table) =>
        Avx512Vbmi.PermuteVar64x8(table, Avx512Vbmi.MultiShift(shifts.AsByte(), Avx512Vbmi.PermuteVar64x8(bytes, spread).AsUInt64()));
}
