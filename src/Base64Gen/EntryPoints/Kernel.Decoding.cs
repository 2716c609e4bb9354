using Base64Gen.Errors;
using Base64Gen.Kernels;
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
            written = attempt.Written;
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
        written = attempt.IsDone ? attempt.Written : 0;
        return attempt.IsDone;
    }

    /// <summary>Decodes all of the source, or throws.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Decode(ReadOnlySpan<TChar> source, Span<byte> destination)
    {
        Attempt attempt = FastPath<TAlphabet, TChar>.Decode(source, destination);
        return attempt.IsDone ? attempt.Written : FinishOrThrow(source, destination, attempt);
    }

    /// <summary>Decodes into a new array.</summary>
    public static byte[] Decode(ReadOnlySpan<TChar> source) =>
        NewResult<TAlphabet, TChar>.DecodeToArray(source, out Fault fault) ?? throw BadText(source, fault);

    /// <summary>Whether the text is valid, and its decoded length if so.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsValid(ReadOnlySpan<TChar> source, out int decodedLength)
    {
        Attempt attempt = FastPath<TAlphabet, TChar>.Measure(source);
        if (attempt.IsDone)
        {
            decodedLength = attempt.Written;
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

    [MethodImpl(NoInlining)]
    private static Outcome Finish(ReadOnlySpan<TChar> source, Span<byte> destination, Attempt attempt, bool isFinal)
    {
        if (FullRules<TAlphabet, TChar>.DecodingOverlaps(source, destination))
            throw Failure.Overlap();
        return FullRules<TAlphabet, TChar>.Decode(source, destination, attempt, isFinal);
    }

    [MethodImpl(NoInlining)]
    private static Attempt TryFinish(ReadOnlySpan<TChar> source, Span<byte> destination, Attempt attempt)
    {
        if (FullRules<TAlphabet, TChar>.DecodingOverlaps(source, destination))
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
        Fault fault = FullRules<TAlphabet, TChar>.FaultOf(source, outcome);
        throw fault.Exists ? BadText(source, fault) : Failure.ShortDestination();
    }

    [MethodImpl(NoInlining)]
    private static DecodeException BadText(ReadOnlySpan<TChar> source, Fault fault) => new(Diagnosis<TAlphabet, TChar>.Of(source, fault));
}
