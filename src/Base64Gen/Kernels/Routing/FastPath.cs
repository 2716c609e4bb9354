using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;
using Base64Gen.Kernels.Skipping;

namespace Base64Gen.Kernels.Routing;

/// <summary>
/// The common case, which every call tries first: a whole, valid input with room for its result. It picks the
/// first-call code or the packing's driver, and gives no verdict: what it cannot finish goes to the full rules.
/// </summary>
internal static class FastPath<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Returns the length, or -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        FirstCallBudget<TAlphabet>.IsSpent ? EncodeByKernels(source, destination) : EncodeFirstCall(source, destination);

    [MethodImpl(AggressiveInlining)]
    public static Attempt Decode(ReadOnlySpan<TChar> text, Span<byte> destination) =>
        FirstCallBudget<TAlphabet>.IsSpent ? DecodeByKernels(text, destination) : DecodeFirstCall(text, destination);

    /// <summary>Gives what <see cref="Decode"/> would, and writes nothing.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Attempt Measure(ReadOnlySpan<TChar> text) =>
        FirstCallBudget<TAlphabet>.IsSpent ? MeasureByKernels(text) : MeasureFirstCall(text);

    [MethodImpl(AggressiveInlining)]
    private static int EncodeByKernels(ReadOnlySpan<byte> source, Span<TChar> destination) => Alphabet<TAlphabet>.IsNumber
        ? NumberEncoder<TAlphabet, TChar>.Encode(source, destination)
        : GroupEncoder<TAlphabet, TChar>.EncodeWhole(source, destination);

    [MethodImpl(AggressiveInlining)]
    private static Attempt DecodeByKernels(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberDecoder<TAlphabet, TChar>.Decode(text, destination);
        return Alphabet<TAlphabet>.Has(AlphabetTraits.Skips) ? DecodeSkipping(text, destination) : DecodeUnbroken(text, destination);
    }

    [MethodImpl(AggressiveInlining)]
    private static Attempt MeasureByKernels(ReadOnlySpan<TChar> text) =>
        Alphabet<TAlphabet>.IsBits ? BitsDriver<TAlphabet, TChar>.Measure(text) : Attempt.Declined;

    [MethodImpl(AggressiveInlining)]
    private static Attempt DecodeUnbroken(ReadOnlySpan<TChar> text, Span<byte> destination) => Alphabet<TAlphabet>.IsBits
        ? BitsDriver<TAlphabet, TChar>.Decode(text, destination)
        : BlocksDriver<TAlphabet, TChar>.Decode(text, destination);

    [MethodImpl(AggressiveInlining)]
    private static Attempt DecodeSkipping(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        int line = (int)Alphabet<TAlphabet>.LineLength;
        bool hasLines = line != 0 && line < text.Length && Scan<TAlphabet, TChar>.ValueAt(text, line) == Marker.Skipped;
        Attempt unbroken = hasLines ? Attempt.Declined : DecodeUnbroken(text, destination);
        if (unbroken.IsDone || text.Length > Compactor<TAlphabet, TChar>.PieceLength)
            return unbroken;
        return DecodeCompacted(text, destination);
    }

    /// <summary>A short text is freed of its skipped characters in one piece, and is then a common case itself.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static Attempt DecodeCompacted(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        if (Unchecked.MayOverlap(destination, text))
            return Attempt.Declined;

        Span<byte> buffer = stackalloc byte[Compactor<TAlphabet, TChar>.PieceLength + Compactor<TAlphabet, TChar>.BufferMargin];
        int kept = Compactor<TAlphabet, TChar>.Compact(text, buffer);
        Attempt attempt = FastPath<TAlphabet, byte>.DecodeUnbroken(buffer.Slice(0, kept), destination);
        return attempt.IsDone ? attempt : Attempt.Declined;
    }

    // Each of these falls back by itself, so that a caller need not keep its arguments across the call.
    [MethodImpl(NoInlining)]
    private static int EncodeFirstCall(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        int length = FirstCall<TAlphabet, TChar>.Encode(source, destination);
        return length >= 0 ? length : EncodeByKernels(source, destination);
    }

    [MethodImpl(NoInlining)]
    private static Attempt DecodeFirstCall(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        int length = FirstCall<TAlphabet, TChar>.Decode(text, destination);
        return length >= 0 ? Attempt.Done(length) : DecodeByKernels(text, destination);
    }

    [MethodImpl(NoInlining)]
    private static Attempt MeasureFirstCall(ReadOnlySpan<TChar> text)
    {
        int length = FirstCall<TAlphabet, TChar>.Measure(text);
        return length >= 0 ? Attempt.Done(length) : MeasureByKernels(text);
    }
}
