using Base64Gen.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.Kernels.Simd;
#endif

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Converts a run of bytes to symbols or back on the widest tier. It knows nothing of padding or skipped characters.
/// The run is not empty, its last group may be short, and the destination has exactly the right size.
/// </summary>
/// <remarks>
/// A caller that knows its run to be short says so with <see cref="ShortRun"/>, and is compiled without the long loops.
/// Tiers are told apart by the intrinsic itself, which the JIT likewise settles before it inlines.
/// </remarks>
internal static class BitsKernel<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
#if NET
    private static bool HasVectorPlan { [MethodImpl(AggressiveInlining)] get => default(TAlphabet).Radix >= 16; }

    private static bool HasVectors { [MethodImpl(AggressiveInlining)] get => VectorOps.IsSupported && HasVectorPlan; }
#endif

    /// <summary>The least bytes or symbols in a <see cref="ShortRun"/>: a lane's, where the kernel loads whole lanes.</summary>
    public static uint LeastShortRun
    {
        [MethodImpl(AggressiveInlining)]
        get =>
#if NET
            !Avx512Vbmi2.IsSupported && Vector.IsHardwareAccelerated && HasVectors ? VectorOps.LaneSize :
#endif
            0;
    }

    /// <summary>Whether the tier has a kernel that decodes this alphabet's lines where they lie.</summary>
    public static bool DecodesLines
    {
        [MethodImpl(AggressiveInlining)]
        get =>
#if NET
            Avx512Vbmi2.IsSupported
                ? HasVectorPlan && Alphabet<TAlphabet>.LineLength >= Vector512<byte>.Count
                : Vector.IsHardwareAccelerated && HasVectors && Alphabet<TAlphabet>.LineLength >= Vector<byte>.Count;
#else
            false;
#endif
    }

    /// <summary>
    /// Encodes all of a source in line, if it is plain hex that has room. False says only that it must take the usual way.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryEncodeHex(ReadOnlySpan<byte> source, Span<TChar> destination, int radix) =>
#if NET
        radix == 16
        && !Avx512Vbmi2.IsSupported
        && Vector.IsHardwareAccelerated
        && VectorOps.IsSupported
        && (default(TAlphabet).Traits & (AlphabetTraits.LowFirst | AlphabetTraits.CountDigit)) == 0
        && HexEncoder<TAlphabet, TChar>.TryEncode(source, destination);
#else
        false;
#endif

    [MethodImpl(AggressiveInlining)]
    public static void Encode<TSize>(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported && HasVectorPlan)
        {
            if (typeof(TSize) == typeof(ShortRun))
                Avx512Encoder<TAlphabet, TChar>.EncodeShort(source, symbols);
            else if (typeof(TSize) == typeof(OtherRun) || symbols.Length > ShortRun.Symbols)
                Avx512Encoder<TAlphabet, TChar>.EncodeLong(source, symbols);
            else
                EncodeShortRun(source, symbols);
            return;
        }
#endif
#if NET
        if (!Avx512Vbmi2.IsSupported && Vector.IsHardwareAccelerated && HasVectors)
        {
            if (typeof(TSize) == typeof(ShortRun))
                VectorEncoder<TAlphabet, TChar>.EncodeShort(source, symbols);
            else if (symbols.Length > ShortRun.Symbols)
                VectorEncoder<TAlphabet, TChar>.EncodeLong(source, symbols);
            else if (source.Length < Lane<TAlphabet>.Bytes)
                ScalarBits<TAlphabet, TChar>.Encode(source, symbols);
            else if (source.Length < VectorOps.LaneSize)
                VectorEncoder<TAlphabet, TChar>.EncodeUnder16(source, symbols);
            else
                EncodeShortRun(source, symbols);
            return;
        }
#endif
        ScalarBits<TAlphabet, TChar>.Encode(source, symbols);
    }

    /// <summary>Encodes some full lines with their separators, if the tier has a kernel for that, and returns how many.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint EncodeFirstLines(ReadOnlySpan<byte> source, Span<TChar> text)
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported && HasVectorPlan)
            return Avx512LineEncoder<TAlphabet, TChar>.Encode(source, text);
#endif
#if NET
        if (Vector.IsHardwareAccelerated && HasVectors)
            return VectorLineEncoder<TAlphabet, TChar>.Encode(source, text);
#endif
        return 0;
    }

    /// <summary>
    /// Returns the length of <paramref name="symbols"/> if all are symbols. Otherwise it stops at a whole group
    /// somewhere before the first that is not, and writes the bytes up to there and no others.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Decode<TSize>(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported && HasVectorPlan)
        {
            if (typeof(TSize) == typeof(ShortRun))
                return Avx512Decoder<TAlphabet, TChar>.DecodeShort(symbols, destination);
            return symbols.Length > ShortRun.Symbols
                ? Avx512Decoder<TAlphabet, TChar>.DecodeLong(symbols, destination)
                : DecodeShortRun(symbols, destination);
        }
#endif
#if NET
        if (!Avx512Vbmi2.IsSupported && Vector.IsHardwareAccelerated && HasVectors)
        {
            if (typeof(TSize) == typeof(ShortRun))
                return VectorDecoder<TAlphabet, TChar>.DecodeShort(symbols, destination);
            if (symbols.Length > ShortRun.Symbols)
                return VectorDecoder<TAlphabet, TChar>.DecodeLong(symbols, destination);
            if (symbols.Length >= VectorOps.LaneSize)
                return DecodeShortRun(symbols, destination);
        }
#endif
        return ScalarBits<TAlphabet, TChar>.Decode(symbols, destination);
    }

    /// <summary>
    /// Under <see cref="DecodesLines"/>, takes up to so many lines with their separators, and returns how many were clean.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint DecodeLines(ReadOnlySpan<TChar> text, Span<byte> destination, nuint lines)
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported)
            return Avx512LineDecoder<TAlphabet, TChar>.Decode(text, destination, lines);
#endif
#if NET
        return VectorLineDecoder<TAlphabet, TChar>.Decode(text, destination, lines);
#else
        return 0;
#endif
    }

    /// <summary>The length of the text if vectors find it all symbols, or else of some whole groups, possibly none, that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported && HasVectorPlan)
            return Avx512Decoder<TAlphabet, TChar>.CountSymbols(text);
#endif
#if NET
        if (!Avx512Vbmi2.IsSupported && Vector.IsHardwareAccelerated && HasVectors && text.Length >= VectorOps.LaneSize)
            return VectorDecoder<TAlphabet, TChar>.CountSymbols(text);
#endif
        return 0;
    }

#if NET
    // Methods of their own, as the JIT inlines only so much into one.
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeShortRun(ReadOnlySpan<byte> source, Span<TChar> symbols) => Encode<ShortRun>(source, symbols);

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static nuint DecodeShortRun(ReadOnlySpan<TChar> symbols, Span<byte> destination) => Decode<ShortRun>(symbols, destination);
#endif
}
