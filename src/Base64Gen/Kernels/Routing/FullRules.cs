using Base64Gen.CompilerServices;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;

namespace Base64Gen.Kernels.Routing;

/// <summary>Takes what the fast path left, and gives the verdict: a fault, too little room, or a wait for more input.</summary>
internal static class FullRules<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>The spans do not overlap, unless the packing is <c>Number</c>.</summary>
    public static Outcome Encode(ReadOnlySpan<byte> source, Span<TChar> destination, bool isFinal)
    {
        FirstCallBudget<TAlphabet>.Charge(source.Length);
        return Alphabet<TAlphabet>.IsNumber
            ? Outcome.Untouched(source.IsEmpty, isFinal)
            : GroupEncoder<TAlphabet, TChar>.EncodePart(source, destination, isFinal);
    }

    /// <summary>If the spans overlap, the destination starts no later than the text, unless the packing is <c>Number</c>.</summary>
    public static Outcome Decode(ReadOnlySpan<TChar> text, Span<byte> destination, Attempt attempt, bool isFinal)
    {
        FirstCallBudget<TAlphabet>.Charge(text.Length);
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberDecoder<TAlphabet, TChar>.Explain(text, isFinal);
        if (Unchecked.Overlap(destination, text))
            return ScratchDecoder<TAlphabet, TChar>.DecodeOverlapping(text, destination, isFinal);
        return GroupDecoder<TAlphabet, TChar>.Decode(text, destination, attempt.SymbolsRead, isFinal);
    }

    /// <summary>The outcome that decoding would have, given room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Outcome Measure(ReadOnlySpan<TChar> text, Attempt attempt) => Alphabet<TAlphabet>.IsNumber
        ? NumberDecoder<TAlphabet, TChar>.Measure(text)
        : ScratchDecoder<TAlphabet, TChar>.Measure(text, attempt.SymbolsRead);
}
