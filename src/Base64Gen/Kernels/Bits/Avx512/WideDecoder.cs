using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX-512 decoder: 64 symbols a step, and one masked step for the rest, a short last group included.</summary>
internal static class WideDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint StepBytes { [MethodImpl(AggressiveInlining)] get => 8 * (uint)Rules<TAlphabet>.Bits; }

    /// <summary>Decodes at most a step.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeShort(ReadOnlySpan<TChar> symbols, Span<byte> destination) =>
        TryStep(WideText<TAlphabet, TChar>.LoadFirst(symbols, 0, (uint)symbols.Length), destination, 0, (uint)destination.Length) ? (uint)symbols.Length : 0;

    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint length = (uint)symbols.Length, stepBytes = StepBytes, read = 0, written = 0;
        if (length > 2 * Wide.Size)
        {
            nuint lastPair = length - (2 * Wide.Size), zero = Jit.HiddenZero;
            Vector512<byte> low = WideText<TAlphabet, TChar>.ValueTable(zero), high = WideText<TAlphabet, TChar>.ValueTable(Wide.Size + zero);
            Vector512<byte> gather = Rules<TAlphabet>.Planned<Vector512<byte>>(Layout.WideGather + zero);
            Vector512<byte> gatherMore = Rules<TAlphabet>.Planned<Vector512<byte>>(Layout.WideGather + Wide.Size + zero);
            do
            {
                Vector512<byte> firstText = WideText<TAlphabet, TChar>.Load(symbols, read);
                Vector512<byte> secondText = WideText<TAlphabet, TChar>.Load(symbols, read + Wide.Size);
                Vector512<byte> first = Avx512Vbmi.PermuteVar64x8x2(low, firstText, high), second = Avx512Vbmi.PermuteVar64x8x2(low, secondText, high);
                Vector512<byte> faults = firstText | first | secondText | second;

                // Two steps make a vector of bytes, and a half or a quarter more for 64 or 32 symbols.
                second = Pack(second);
                Vector512<byte> whole = Avx512Vbmi.PermuteVar64x8x2(Pack(first), gather, second);
                Vector512<byte> more = Avx512Vbmi.PermuteVar64x8(second, gatherMore);
                if (AnyHighBit(faults))
                    return read;

                Unchecked.Write(destination, written, whole);
                if (Rules<TAlphabet>.Radix == 64)
                    Unchecked.Write(destination, written + Wide.Size, more.GetLower());
                else if (Rules<TAlphabet>.Radix == 32)
                    Unchecked.Write(destination, written + Wide.Size, more.GetLower().GetLower());
                read += 2 * Wide.Size;
                written += 2 * stepBytes;
            }
            while (read < lastPair);
        }

        if (read + Wide.Size < length)
        {
            if (!TryStep(WideText<TAlphabet, TChar>.Load(symbols, read), destination, written, stepBytes))
                return read;
            read += Wide.Size;
            written += stepBytes;
        }

        return TryStep(WideText<TAlphabet, TChar>.LoadFirst(symbols, read, length - read), destination, written, (uint)destination.Length - written) ? length : read;
    }

    /// <summary>The length of the text if it is all symbols, or else of some whole vectors that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint length = (uint)text.Length, read = 0;
        for (; read + Wide.Size < length; read += Wide.Size)
        {
            if (!AreSymbols(WideText<TAlphabet, TChar>.Load(text, read)))
                return read;
        }

        return AreSymbols(WideText<TAlphabet, TChar>.LoadFirst(text, read, length - read)) ? length : read;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryStep(Vector512<byte> text, Span<byte> destination, nuint written, nuint count)
    {
        Vector512<byte> values = WideText<TAlphabet, TChar>.Values(text);
        if (AnyHighBit(text | values))
            return false;
        Wide.StoreFirst(Avx512Vbmi.PermuteVar64x8(Pack(values), Rules<TAlphabet>.Planned<Vector512<byte>>(Layout.WideGather)), destination, written, count);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool AreSymbols(Vector512<byte> text) => !AnyHighBit(text | WideText<TAlphabet, TChar>.Values(text));

    [MethodImpl(AggressiveInlining)]
    private static bool AnyHighBit(Vector512<byte> vector) => vector.ExtractMostSignificantBits() != 0;

    /// <summary>Packs as <see cref="PackWeights{TAlphabet}"/> shows.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> Pack(Vector512<byte> values)
    {
        Vector512<byte> packed = Avx512BW.MultiplyAddAdjacent(values, Vector512.Create(PackWeights<TAlphabet>.Pair).AsSByte()).AsByte();
        if (Rules<TAlphabet>.Radix != 16)
            packed = Avx512BW.MultiplyAddAdjacent(packed.AsInt16(), Vector512.Create(PackWeights<TAlphabet>.Quad).AsInt16()).AsByte();
        if (Rules<TAlphabet>.Radix == 32)
        {
            Vector512<ulong> first = packed.AsUInt64(), second = first >>> 32;
            packed = (Rules<TAlphabet>.Has(AlphabetTraits.LowFirst) ? (first << 32 >>> 32) | (second << 20) : (first << 20) | second).AsByte();
        }

        return packed;
    }
}
