using Base64Gen.CompilerServices;
#if NET
using Base64Gen.Kernels.Simd;
#endif

namespace Base64Gen.Kernels.Bits;

/// <summary>
/// Converts a run of bytes to symbols or back on the widest tier. It knows nothing of padding or skipped characters.
/// The run is not empty, its last group may be short, and the destination has exactly the right size.
/// </summary>
internal static class BitsKernel<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
#if NET
    private static bool HasVectorPlan { [MethodImpl(AggressiveInlining)] get => Rules<TAlphabet>.Radix >= 16; }
#endif

    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
#if NET
        if (Wide.IsSupported && HasVectorPlan)
        {
            if (symbols.Length <= Wide.Size)
                WideEncoder<TAlphabet, TChar>.EncodeShort(source, symbols);
            else
                WideEncoder<TAlphabet, TChar>.EncodeLong(source, symbols);
            return;
        }

        if (Lane.IsSupported && HasVectorPlan && source.Length >= LaneEncoder<TAlphabet, TChar>.LaneBytes)
        {
            if (source.Length < LaneEncoder<TAlphabet, TChar>.LongFrom)
                LaneEncoder<TAlphabet, TChar>.EncodeShort(source, symbols);
            else
                LaneEncoder<TAlphabet, TChar>.EncodeLong(source, symbols);
            return;
        }
#endif
        ScalarBits<TAlphabet, TChar>.Encode(source, symbols);
    }

    /// <summary>
    /// Returns the length of <paramref name="symbols"/> if all are symbols. Otherwise it stops at a whole group
    /// somewhere before the first that is not, and writes the bytes up to there and no others.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
#if NET
        if (Wide.IsSupported && HasVectorPlan)
        {
            return symbols.Length <= Wide.Size
                ? WideDecoder<TAlphabet, TChar>.DecodeShort(symbols, destination)
                : WideDecoder<TAlphabet, TChar>.DecodeLong(symbols, destination);
        }

        if (Lane.IsSupported && HasVectorPlan && symbols.Length >= Lane.Size)
        {
            return symbols.Length < LaneDecoder<TAlphabet, TChar>.LongFrom
                ? LaneDecoder<TAlphabet, TChar>.DecodeShort(symbols, destination)
                : LaneDecoder<TAlphabet, TChar>.DecodeLong(symbols, destination);
        }
#endif
        return ScalarBits<TAlphabet, TChar>.Decode(symbols, destination);
    }

    /// <summary>The length of the text if vectors find it all symbols, or else of some whole groups, possibly none, that are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
#if NET
        if (Wide.IsSupported && HasVectorPlan)
            return WideDecoder<TAlphabet, TChar>.CountSymbols(text);
        if (Lane.IsSupported && HasVectorPlan && text.Length >= Lane.Size)
            return LaneDecoder<TAlphabet, TChar>.CountSymbols(text);
#endif
        return 0;
    }
}
