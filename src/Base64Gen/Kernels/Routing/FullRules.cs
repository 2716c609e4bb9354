using Base64Gen.CompilerServices;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;

namespace Base64Gen.Kernels.Routing;

/// <summary>Goes on from where the fast path stopped, and gives the verdict: a fault, too little room, or a wait for more input.</summary>
internal static class FullRules<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Whether the source is too long to be encoded as one number.</summary>
    public static bool IsPastNumberLimit(ReadOnlySpan<byte> source) => Alphabet<TAlphabet>.IsNumber && source.Length > NumberLimit.MaxBytes;

    /// <summary>Whether encoding could overwrite what it has yet to read. A number is read whole before anything is written.</summary>
    public static bool EncodingOverlaps(ReadOnlySpan<byte> source, ReadOnlySpan<TChar> destination) =>
        !Alphabet<TAlphabet>.IsNumber && Unchecked.Overlap(source, destination);

    /// <summary>The same for decoding, which is safe if the destination starts no later than the text.</summary>
    public static bool DecodingOverlaps(ReadOnlySpan<TChar> text, ReadOnlySpan<byte> destination) =>
        EncodingOverlaps(destination, text) && Unchecked.Distance(destination, text) < 0;

    /// <summary>The caller has ruled out <see cref="IsPastNumberLimit"/> and <see cref="EncodingOverlaps"/>.</summary>
    public static Outcome Encode(ReadOnlySpan<byte> source, Span<TChar> destination, bool isFinal)
    {
        FirstCallBudget<TAlphabet>.Charge(source.Length);
        return Alphabet<TAlphabet>.IsNumber
            ? Outcome.Untouched(source.IsEmpty, isFinal)
            : GroupEncoder<TAlphabet, TChar>.EncodePart(source, destination, isFinal);
    }

    /// <summary>The caller has ruled out <see cref="DecodingOverlaps"/>.</summary>
    public static Outcome Decode(ReadOnlySpan<TChar> text, Span<byte> destination, Attempt attempt, bool isFinal)
    {
        FirstCallBudget<TAlphabet>.Charge(text.Length);
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberDecoder<TAlphabet, TChar>.Explain(text, attempt, isFinal);
        if (Unchecked.Overlap(destination, text))
            return ScratchDecoder<TAlphabet, TChar>.DecodeOverlapping(text, destination, isFinal);

        Outcome rest = GroupDecoder<TAlphabet, TChar>.Decode(text.Slice(attempt.Read), destination.Slice(attempt.Written), isFinal);
        return rest.After(attempt.Read, attempt.Written);
    }

    /// <summary>The outcome that decoding would have, given room.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Outcome Measure(ReadOnlySpan<TChar> text, Attempt attempt) => Alphabet<TAlphabet>.IsNumber
        ? NumberDecoder<TAlphabet, TChar>.Measure(text)
        : ScratchDecoder<TAlphabet, TChar>.Measure(text.Slice(attempt.Read)).After(attempt.Read, attempt.Written);

    /// <summary>The fault of a final call that did not finish. If it ran out of room, the rest of the text is still unread.</summary>
    public static Fault FaultOf(ReadOnlySpan<TChar> text, Outcome outcome) => outcome.Fault.Exists || Alphabet<TAlphabet>.IsNumber
        ? outcome.Fault
        : Measure(text, Attempt.StoppedAt(outcome.Consumed, outcome.Written)).Fault;
}
