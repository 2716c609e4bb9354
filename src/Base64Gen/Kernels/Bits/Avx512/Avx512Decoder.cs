using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using static Base64Gen.Kernels.Simd.Avx512Vector;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX-512 decoder: 64 symbols a step. The last step is moved back to overlap the one before it.</summary>
internal static class Avx512Decoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Decodes at most a step.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeShort(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        Vector512<byte> text = Avx512Memory<TChar>.Load(symbols, Avx512Text<TAlphabet, TChar>.Filler);
        Vector512<byte> values = Avx512Text<TAlphabet, TChar>.Values(text);
        if (Avx512Fields<TAlphabet>.HasFault(text | values))
            return 0;

        Avx512Memory<byte>.Store(Avx512Vbmi.PermuteVar64x8(Avx512Fields<TAlphabet>.Pack(values), Gather(0)), destination);
        return (uint)symbols.Length;
    }

    /// <summary>Decodes more than a step.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeLong(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint length = (uint)symbols.Length;
        nuint read = 0;
        nuint written = 0;
        Vector512<byte> low = Avx512Text<TAlphabet, TChar>.ValueTable(Jit.HiddenZero);
        Vector512<byte> high = Avx512Text<TAlphabet, TChar>.ValueTable(Size + Jit.HiddenZero);
        Vector512<byte> gather = Gather(Jit.HiddenZero);
        if (length > 2 * Size)
        {
            nuint lastPair = length - (2 * Size);
            Vector512<byte> gatherMore = Gather(Size + Jit.HiddenZero);
            do
            {
                Vector512<byte> firstText = Avx512Text<TAlphabet, TChar>.Load(symbols, read);
                Vector512<byte> secondText = Avx512Text<TAlphabet, TChar>.Load(symbols, read + Size);
                Vector512<byte> first = Avx512Vbmi.PermuteVar64x8x2(low, firstText, high);
                Vector512<byte> second = Avx512Vbmi.PermuteVar64x8x2(low, secondText, high);
                Vector512<byte> faults = firstText | first | secondText | second;

                // Two steps give one vector of bytes. A radix of 64 gives another half of a vector, and a radix of 32 another
                // quarter.
                second = Avx512Fields<TAlphabet>.Pack(second);
                Vector512<byte> whole = Avx512Vbmi.PermuteVar64x8x2(Avx512Fields<TAlphabet>.Pack(first), gather, second);
                Vector512<byte> more = Avx512Vbmi.PermuteVar64x8(second, gatherMore);
                if (Avx512Fields<TAlphabet>.HasFault(faults))
                    return read;

                Unchecked.Write(destination, written, whole);
                if (Alphabet<TAlphabet>.Radix == 64)
                    Unchecked.Write(destination, written + Size, more.GetLower());
                else if (Alphabet<TAlphabet>.Radix == 32)
                    Unchecked.Write(destination, written + Size, more.GetLower().GetLower());
                read += 2 * Size;
                written += 2 * Avx512Fields<TAlphabet>.StepBytes;
            }
            while (read < lastPair);
        }

        if (read + Size < length)
        {
            Vector512<byte> text = Avx512Text<TAlphabet, TChar>.Load(symbols, read);
            if (!TryStep(text, low, high, gather, Unchecked.Slice(destination, written, Avx512Fields<TAlphabet>.StepBytes)))
                return read;
            read += Size;
        }

        // The last step starts at the earliest group from which the rest of the text fits one vector.
        nuint lastGroup = (length - Size + Alphabet<TAlphabet>.GroupSymbols - 1) / Alphabet<TAlphabet>.GroupSymbols;
        ReadOnlySpan<TChar> lastSymbols = Unchecked.From(symbols, lastGroup * Alphabet<TAlphabet>.GroupSymbols);
        Span<byte> lastBytes = Unchecked.From(destination, lastGroup * Alphabet<TAlphabet>.GroupBytes);
        Vector512<byte> lastText = Avx512Memory<TChar>.LoadOverHalf(lastSymbols, Avx512Text<TAlphabet, TChar>.Filler);
        return TryStep(lastText, low, high, gather, lastBytes) ? length : read;
    }

    /// <summary>Returns the text's length if it is all symbols. Otherwise returns the length of some leading vectors that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint length = (uint)text.Length;
        if (length <= Size)
            return AreSymbols(Avx512Memory<TChar>.Load(text, Avx512Text<TAlphabet, TChar>.Filler)) ? length : 0;

        nuint read = 0;
        for (; read + Size < length; read += Size)
        {
            if (!AreSymbols(Avx512Text<TAlphabet, TChar>.Load(text, read)))
                return read;
        }

        return AreSymbols(Avx512Text<TAlphabet, TChar>.Load(text, length - Size)) ? length : read;
    }

    /// <summary>Fills a destination of at least half a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool TryStep(
        Vector512<byte> text, Vector512<byte> low, Vector512<byte> high, Vector512<byte> gather, Span<byte> destination)
    {
        Vector512<byte> values = Avx512Vbmi.PermuteVar64x8x2(low, text, high);
        if (Avx512Fields<TAlphabet>.HasFault(text | values))
            return false;

        Avx512Memory<byte>.StoreOverHalf(Avx512Vbmi.PermuteVar64x8(Avx512Fields<TAlphabet>.Pack(values), gather), destination);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector512<byte> Gather(nuint start) => Alphabet<TAlphabet>.Planned<Vector512<byte>>(Layout.Avx512Gather + start);

    [MethodImpl(AggressiveInlining)]
    private static bool AreSymbols(Vector512<byte> text) =>
        !Avx512Fields<TAlphabet>.HasFault(text | Avx512Text<TAlphabet, TChar>.Values(text));
}
