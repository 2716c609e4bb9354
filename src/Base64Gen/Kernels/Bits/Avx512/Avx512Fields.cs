using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Bits;

/// <summary>Moves bits between bytes and 64 fields of 4, 5 or 6 bits, each in a byte of its own.</summary>
internal static class Avx512Fields<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    /// <summary>The bytes that 64 fields hold.</summary>
    public static uint StepBytes { [MethodImpl(AggressiveInlining)] get => 8 * (uint)Alphabet<TAlphabet>.Bits; }

    /// <summary>Needs no mask: the symbol table repeats, so the stray bits above a value do not matter.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> ToSymbols(Vector512<byte> bytes, Vector512<byte> spread, Vector512<ulong> shifts, Vector512<byte> table)
    {
        Vector512<ulong> words = Avx512Vbmi.PermuteVar64x8(bytes, spread).AsUInt64();
        return Avx512Vbmi.PermuteVar64x8(table, Avx512Vbmi.MultiShift(shifts.AsByte(), words));
    }

    /// <summary>Packs as <see cref="PackWeights{TAlphabet}"/> shows.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Pack(Vector512<byte> values)
    {
        Vector512<byte> packed = Avx512BW.MultiplyAddAdjacent(values, Vector512.Create(PackWeights<TAlphabet>.Pair).AsSByte()).AsByte();
        if (Alphabet<TAlphabet>.Radix != 16)
            packed = Avx512BW.MultiplyAddAdjacent(packed.AsInt16(), Vector512.Create(PackWeights<TAlphabet>.Quad).AsInt16()).AsByte();
        if (Alphabet<TAlphabet>.Radix == 32)
        {
            Vector512<ulong> first = packed.AsUInt64();
            Vector512<ulong> second = first >>> 32;
            packed = Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst)
                ? ((first << 32 >>> 32) | (second << 20)).AsByte()
                : ((first << 20) | second).AsByte();
        }

        return packed;
    }

    /// <summary>Markers and characters outside ASCII have the high bit set, and no value or symbol does.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool HasFault(Vector512<byte> textAndValues) => textAndValues.ExtractMostSignificantBits() != 0;
}
