using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX-512 decoder: 64 symbols a step, and one masked step for the rest, a short last group included.</summary>
internal static class Avx512Decoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint StepBytes { [MethodImpl(AggressiveInlining)] get => 8 * (uint)Alphabet<TAlphabet>.Bits; }

    /// <summary>Decodes at most a step.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeShort(ReadOnlySpan<TChar> symbols, Span<byte> destination) =>
        TryStep(Avx512Text<TAlphabet, TChar>.LoadFirst(symbols, 0, (uint)symbols.Length), destination, 0, (uint)destination.Length) ? (uint)symbols.Length : 0;

    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint length = (uint)symbols.Length, stepBytes = StepBytes, read = 0, written = 0;
        if (length > 2 * Avx512Memory.Size)
        {
            nuint lastPair = length - (2 * Avx512Memory.Size), zero = Jit.HiddenZero;
            Vector512<byte> low = Avx512Text<TAlphabet, TChar>.ValueTable(zero), high = Avx512Text<TAlphabet, TChar>.ValueTable(Avx512Memory.Size + zero);
            Vector512<byte> gather = Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.WideGather + zero);
            Vector512<byte> gatherMore = Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.WideGather + Avx512Memory.Size + zero);
            do
            {
                Vector512<byte> firstText = Avx512Text<TAlphabet, TChar>.Load(symbols, read);
                Vector512<byte> secondText = Avx512Text<TAlphabet, TChar>.Load(symbols, read + Avx512Memory.Size);
                Vector512<byte> first = Avx512Vbmi.PermuteVar64x8x2(low, firstText, high), second = Avx512Vbmi.PermuteVar64x8x2(low, secondText, high);
                Vector512<byte> faults = firstText | first | secondText | second;

                // Two steps make a vector of bytes, and a half or a quarter more for 64 or 32 symbols.
                second = Pack(second);
                Vector512<byte> whole = Avx512Vbmi.PermuteVar64x8x2(Pack(first), gather, second);
                Vector512<byte> more = Avx512Vbmi.PermuteVar64x8(second, gatherMore);
                if (AnyHighBit(faults))
                    return read;

                Unchecked.Write(destination, written, whole);
                if (Alphabet<TAlphabet>.Radix == 64)
                    Unchecked.Write(destination, written + Avx512Memory.Size, more.GetLower());
                else if (Alphabet<TAlphabet>.Radix == 32)
                    Unchecked.Write(destination, written + Avx512Memory.Size, more.GetLower().GetLower());
                read += 2 * Avx512Memory.Size;
                written += 2 * stepBytes;
            }
            while (read < lastPair);
        }

        if (read + Avx512Memory.Size < length)
        {
            if (!TryStep(Avx512Text<TAlphabet, TChar>.Load(symbols, read), destination, written, stepBytes))
                return read;
            read += Avx512Memory.Size;
            written += stepBytes;
        }

        return TryStep(Avx512Text<TAlphabet, TChar>.LoadFirst(symbols, read, length - read), destination, written, (uint)destination.Length - written) ? length : read;
    }

    /// <summary>The length of the text if it is all symbols, or else of some whole vectors that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint length = (uint)text.Length, read = 0;
        for (; read + Avx512Memory.Size < length; read += Avx512Memory.Size)
        {
            if (!AreSymbols(Avx512Text<TAlphabet, TChar>.Load(text, read)))
                return read;
        }

        return AreSymbols(Avx512Text<TAlphabet, TChar>.LoadFirst(text, read, length - read)) ? length : read;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryStep(Vector512<byte> text, Span<byte> destination, nuint written, nuint count)
    {
        Vector512<byte> values = Avx512Text<TAlphabet, TChar>.Values(text);
        if (AnyHighBit(text | values))
            return false;
        Avx512Memory.StoreFirst(Avx512Vbmi.PermuteVar64x8(Pack(values), Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.WideGather)), destination, written, count);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool AreSymbols(Vector512<byte> text) => !AnyHighBit(text | Avx512Text<TAlphabet, TChar>.Values(text));

    [MethodImpl(AggressiveInlining)]
    private static bool AnyHighBit(Vector512<byte> vector) => vector.ExtractMostSignificantBits() != 0;

    /// <summary>Packs as <see cref="PackWeights{TAlphabet}"/> shows.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Pack(Vector512<byte> values)
    {
        Vector512<byte> packed = Avx512BW.MultiplyAddAdjacent(values, Vector512.Create(PackWeights<TAlphabet>.Pair).AsSByte()).AsByte();
        if (Alphabet<TAlphabet>.Radix != 16)
            packed = Avx512BW.MultiplyAddAdjacent(packed.AsInt16(), Vector512.Create(PackWeights<TAlphabet>.Quad).AsInt16()).AsByte();
        if (Alphabet<TAlphabet>.Radix == 32)
        {
            Vector512<ulong> first = packed.AsUInt64(), second = first >>> 32;
            packed = (Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst) ? (first << 32 >>> 32) | (second << 20) : (first << 20) | second).AsByte();
        }

        return packed;
    }
}
