using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;

namespace Base64Gen.Kernels.Groups;

/// <summary>Runs the full rules through a buffer on the stack, for the jobs that have no separate destination.</summary>
internal static class ScratchDecoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private const int ScratchBytes = 3072;

    /// <summary>
    /// The outcome that decoding would have, given room. The first <paramref name="read"/> characters are whole, valid groups.
    /// </summary>
    [MethodImpl(NoInlining)]
    public static Outcome Measure(ReadOnlySpan<TChar> text, int read)
    {
        Span<byte> scratch = stackalloc byte[ScratchBytes];
        int written = GroupLengths<TAlphabet>.ByteCount(read);

        // Not every tier and packing can check a text without decoding it, so the common case may come here too.
        Attempt rest = Alphabet<TAlphabet>.IsBits
            ? BitsDriver<TAlphabet, TChar>.Decode(text.Slice(read), scratch)
            : BlocksDriver<TAlphabet, TChar>.Decode(text.Slice(read), scratch);
        if (rest.IsDone)
            return new Outcome(OperationStatus.Done, text.Length, written + rest.Bytes);

        while (true)
        {
            Outcome outcome = GroupDecoder<TAlphabet, TChar>.Decode(text.Slice(read), scratch, 0, isFinal: true).After(read, written);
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
            Outcome piece = GroupDecoder<TAlphabet, TChar>.Decode(text.Slice(read), scratch.Slice(0, room), 0, isFinal);
            scratch.Slice(0, piece.Written).CopyTo(destination.Slice(written));
            Outcome outcome = piece.After(read, written);
            if (piece.Status != OperationStatus.DestinationTooSmall || room < ScratchBytes)
                return outcome;
            (read, written) = (outcome.Consumed, outcome.Written);
        }
    }
}
