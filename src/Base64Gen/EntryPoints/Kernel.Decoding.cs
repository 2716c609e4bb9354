using Base64Gen.Errors;
using Base64Gen.Kernels;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;
using Base64Gen.Kernels.Routing;

namespace Base64Gen.CompilerServices;

// Each method tries the fast path, and hands what that leaves to the full rules.
public static partial class Kernel<TAlphabet, TChar>
{
    /// <summary>Decodes as much as can be, and says why it stopped.</summary>
    [MethodImpl(AggressiveInlining)]
    public static OperationStatus Decode(
        ReadOnlySpan<TChar> source, Span<byte> destination, out int consumed, out int written, bool isFinalBlock)
    {
        Attempt attempt = isFinalBlock ? FastPath<TAlphabet, TChar>.Decode(source, destination) : Attempt.Declined;
        if (attempt.IsDone)
        {
            consumed = source.Length;
            written = attempt.Bytes;
            return OperationStatus.Done;
        }

        Outcome outcome = Finish(source, destination, attempt, isFinalBlock);
        consumed = outcome.Consumed;
        written = outcome.Written;
        return outcome.Status;
    }

    /// <summary>Decodes all of the source, or returns false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryDecode(ReadOnlySpan<TChar> source, Span<byte> destination, out int written)
    {
        Attempt attempt = FastPath<TAlphabet, TChar>.Decode(source, destination);
        if (!attempt.IsDone)
            attempt = TryFinish(source, destination, attempt);
        written = attempt.IsDone ? attempt.Bytes : 0;
        return attempt.IsDone;
    }

    /// <summary>Decodes all of the source, or throws.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Decode(ReadOnlySpan<TChar> source, Span<byte> destination)
    {
        Attempt attempt = FastPath<TAlphabet, TChar>.Decode(source, destination);
        return attempt.IsDone ? attempt.Bytes : FinishOrThrow(source, destination, attempt);
    }

    /// <summary>Decodes into a new array.</summary>
    public static byte[] Decode(ReadOnlySpan<TChar> source)
    {
        byte[]? bytes = FirstCallBudget<TAlphabet>.IsSpent ? null : FirstCall<TAlphabet, TChar>.DecodeToArray(source);
        return bytes ?? DecodeToArray(source);
    }

    /// <summary>Whether the text is valid, and its decoded length if so.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsValid(ReadOnlySpan<TChar> source, out int decodedLength)
    {
        Attempt attempt = FastPath<TAlphabet, TChar>.Measure(source);
        if (attempt.IsDone)
        {
            decodedLength = attempt.Bytes;
            return true;
        }

        Outcome outcome = FullRules<TAlphabet, TChar>.Measure(source, attempt);
        decodedLength = outcome.Fault.Exists ? 0 : outcome.Written;
        return !outcome.Fault.Exists;
    }

    /// <summary>The first fault in the text, if any.</summary>
    public static DecodeError Validate(ReadOnlySpan<TChar> source)
    {
        Attempt attempt = FastPath<TAlphabet, TChar>.Measure(source);
        if (attempt.IsDone)
            return default;

        Fault fault = FullRules<TAlphabet, TChar>.Measure(source, attempt).Fault;
        return fault.Exists ? Diagnosis<TAlphabet, TChar>.Of(source, fault) : default;
    }

    private static byte[] DecodeToArray(ReadOnlySpan<TChar> source)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberDecoder<TAlphabet, TChar>.DecodeToArray(source) ?? throw new DecodeException(Validate(source));

        // Where nothing is skipped, the ending alone gives the length.
        int length = Alphabet<TAlphabet>.Has(AlphabetTraits.Skips) ? -1 : GroupLengths<TAlphabet>.ExpectedBytes(source);
        if (length < 0 && !IsValid(source, out length))
            throw new DecodeException(Validate(source));

        byte[] bytes = length == 0 ? [] : new byte[length];
        Decode(source, bytes);
        return bytes;
    }

    [MethodImpl(NoInlining)]
    private static Outcome Finish(ReadOnlySpan<TChar> source, Span<byte> destination, Attempt attempt, bool isFinal)
    {
        if (!Alphabet<TAlphabet>.IsNumber && OvertakesSource(source, destination))
            throw Failure.Overlap();
        return FullRules<TAlphabet, TChar>.Decode(source, destination, attempt, isFinal);
    }

    /// <summary>The fast path finishes every valid number that fits, so for that packing nothing is left to try.</summary>
    [MethodImpl(NoInlining)]
    private static Attempt TryFinish(ReadOnlySpan<TChar> source, Span<byte> destination, Attempt attempt)
    {
        if (Alphabet<TAlphabet>.IsNumber || OvertakesSource(source, destination))
            return Attempt.Declined;

        Outcome outcome = FullRules<TAlphabet, TChar>.Decode(source, destination, attempt, isFinal: true);
        return outcome.Status == OperationStatus.Done ? Attempt.Done(outcome.Written) : Attempt.Declined;
    }

    [MethodImpl(NoInlining)]
    private static int FinishOrThrow(ReadOnlySpan<TChar> source, Span<byte> destination, Attempt attempt)
    {
        Outcome outcome = Finish(source, destination, attempt, isFinal: true);
        if (outcome.Status == OperationStatus.Done)
            return outcome.Written;

        // Bad text is reported before a short destination, so that the verdict does not depend on the room.
        if (!outcome.Fault.Exists)
            outcome = FullRules<TAlphabet, TChar>.Measure(source.Slice(outcome.Consumed), Attempt.Declined).After(outcome.Consumed, 0);
        if (outcome.Fault.Exists)
            throw new DecodeException(Diagnosis<TAlphabet, TChar>.Of(source, outcome.Fault));
        throw Failure.ShortDestination();
    }

    private static bool OvertakesSource(ReadOnlySpan<TChar> source, ReadOnlySpan<byte> destination) =>
        Unchecked.Overlap(destination, source) && Unchecked.Distance(destination, source) < 0;
}
