using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Skipping;

namespace Base64Gen.Kernels.Groups;

/// <summary>The common case of decoding for an alphabet that skips some characters.</summary>
internal static class SkippingDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static Attempt Decode(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        int line = (int)Alphabet<TAlphabet>.LineLength;
        bool hasLines = line != 0 && line < text.Length && Scan<TAlphabet, TChar>.ValueAt(text, line) == Marker.Skipped;
        Attempt attempt = hasLines ? Attempt.Declined : GroupDriver<TAlphabet, TChar>.Decode(text, destination);
        return attempt.IsDone ? attempt : FinishCompacted(text, destination, attempt);
    }

    /// <summary>A short rest is freed of its skipped characters in one piece, and is then a common case itself.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static Attempt FinishCompacted(ReadOnlySpan<TChar> text, Span<byte> destination, Attempt attempt)
    {
        if (text.Length - attempt.Read > Compactor<TAlphabet, TChar>.PieceLength || Unchecked.MayOverlap(destination, text))
            return attempt;

        Span<byte> buffer = stackalloc byte[Compactor<TAlphabet, TChar>.PieceLength + Compactor<TAlphabet, TChar>.BufferMargin];
        int kept = Compactor<TAlphabet, TChar>.Compact(text.Slice(attempt.Read), buffer);
        Attempt rest = GroupDriver<TAlphabet, byte>.Decode(buffer.Slice(0, kept), destination.Slice(attempt.Written));
        return rest.IsDone ? Attempt.Done(attempt.Written + rest.Written) : attempt;
    }
}
