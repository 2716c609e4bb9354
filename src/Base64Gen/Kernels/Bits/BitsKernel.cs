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

    private static uint LaneGroups { [MethodImpl(AggressiveInlining)] get => Lane.Size / Rules<TAlphabet>.GroupSymbols; }

    /// <summary>From this many groups on, the bulk loops repay the call to them.</summary>
    private static uint BulkGroups { [MethodImpl(AggressiveInlining)] get => 4 * Lane.PerVector * LaneGroups; }
#endif

    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
#if NET
        if (Wide.IsSupported && HasVectorPlan)
        {
            WideBits<TAlphabet, TChar>.Encode(source, symbols);
            return;
        }

        nuint groups = (uint)source.Length / Rules<TAlphabet>.GroupBytes;
        if (Lane.IsSupported && HasVectorPlan && groups >= LaneGroups)
        {
            nuint done = groups >= BulkGroups ? LaneEncoder<TAlphabet, TChar>.EncodeBulk(source, symbols) : 0;
            LaneEncoder<TAlphabet, TChar>.EncodeEdge(source, symbols, done, groups);
            nuint read = groups * Rules<TAlphabet>.GroupBytes;
            if (read < (uint)source.Length)
                ScalarBits<TAlphabet, TChar>.EncodeRest(source, read, symbols, groups * Rules<TAlphabet>.GroupSymbols);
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
            return WideBits<TAlphabet, TChar>.Decode(symbols, destination);

        nuint length = (uint)symbols.Length, groups = length / Rules<TAlphabet>.GroupSymbols;
        if (Lane.IsSupported && HasVectorPlan && groups >= LaneGroups)
        {
            nuint done = groups >= BulkGroups ? LaneDecoder<TAlphabet, TChar>.DecodeBulk(symbols, destination) : 0;
            done = LaneDecoder<TAlphabet, TChar>.DecodeEdge(symbols, destination, done, groups);
            nuint read = done * Rules<TAlphabet>.GroupSymbols;
            if (done < groups || read == length)
                return read;
            return ScalarBits<TAlphabet, TChar>.TryDecodeGroup(symbols, read, length, destination, done * Rules<TAlphabet>.GroupBytes) ? length : read;
        }
#endif
        return ScalarBits<TAlphabet, TChar>.Decode(symbols, destination);
    }

    /// <summary>A number of whole groups' symbols, possibly none, that the text is sure to start with.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
#if NET
        if (Wide.IsSupported && HasVectorPlan)
            return WideBits<TAlphabet, TChar>.CountSymbols(text);
        if (Lane.IsSupported && HasVectorPlan)
            return LaneDecoder<TAlphabet, TChar>.CountSymbols(text);
#endif
        return 0;
    }
}
