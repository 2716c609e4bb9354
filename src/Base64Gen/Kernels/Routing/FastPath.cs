using Base64Gen.CompilerServices;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;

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
    public static Attempt DecodeByKernels(ReadOnlySpan<TChar> text, Span<byte> destination) =>
        DecodeByKernels(text, destination, default(TAlphabet).Traits);

    [MethodImpl(AggressiveInlining)]
    public static Attempt MeasureByKernels(ReadOnlySpan<TChar> text) =>
        Alphabet<TAlphabet>.IsNumber ? Attempt.Declined : GroupDriver<TAlphabet, TChar>.Measure(text);

    [MethodImpl(AggressiveInlining)]
    private static Attempt DecodeByKernels(ReadOnlySpan<TChar> text, Span<byte> destination, AlphabetTraits traits)
    {
        if ((traits & AlphabetTraits.Number) != 0)
            return NumberDecoder<TAlphabet, TChar>.Decode(text, destination);
        return (traits & AlphabetTraits.Skips) != 0
            ? SkippingDriver<TAlphabet, TChar>.Decode(text, destination)
            : GroupDriver<TAlphabet, TChar>.Decode(text, destination);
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
