using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Groups;

/// <summary>Runs the full rules through a buffer on the stack, for the jobs that have no separate destination.</summary>
internal static class ScratchDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const int ScratchBytes = 3072;

    /// <summary>The outcome that decoding would have, given room.</summary>
    [MethodImpl(NoInlining)]
    public static Outcome Measure(ReadOnlySpan<TChar> text)
    {
        Span<byte> scratch = stackalloc byte[ScratchBytes];

        // Not every tier and packing can check a text without decoding it, so the common case may come here too.
        Attempt attempt = GroupDriver<TAlphabet, TChar>.Decode(text, scratch);
        if (attempt.IsDone)
            return new Outcome(OperationStatus.Done, text.Length, attempt.Written);

        int read = attempt.Read;
        int written = attempt.Written;
        while (true)
        {
            Outcome outcome = GroupDecoder<TAlphabet, TChar>.Decode(text.Slice(read), scratch, isFinal: true).After(read, written);
            if (outcome.Status != OperationStatus.DestinationTooSmall)
                return outcome;
            (read, written) = (outcome.Consumed, outcome.Written);
        }
    }

    /// <summary>
    /// Decodes into a destination that starts no later than the text. Bytes are fewer than symbols, so nothing unread is covered.
    /// </summary>
    public static Outcome DecodeOverlapping(ReadOnlySpan<TChar> text, Span<byte> destination, bool isFinal)
    {
        Span<byte> scratch = stackalloc byte[ScratchBytes];
        for (int read = 0, written = 0; ;)
        {
            int room = Math.Min(ScratchBytes, destination.Length - written);
            Outcome piece = GroupDecoder<TAlphabet, TChar>.Decode(text.Slice(read), scratch.Slice(0, room), isFinal);
            scratch.Slice(0, piece.Written).CopyTo(destination.Slice(written));
            Outcome outcome = piece.After(read, written);
            if (piece.Status != OperationStatus.DestinationTooSmall || room < ScratchBytes)
                return outcome;
            (read, written) = (outcome.Consumed, outcome.Written);
        }
    }
}
