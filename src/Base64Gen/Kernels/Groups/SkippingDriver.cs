using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Skipping;

namespace Base64Gen.Kernels.Groups;

/// <summary>The common case of decoding for an alphabet that skips some characters.</summary>
internal static class SkippingDriver<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(Jit.InlineIfRoom)]
    public static Attempt Decode(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        Attempt attempt = Attempt.Declined;
        if (!HasLines(text))
            attempt = GroupDriver<TAlphabet, TChar>.Decode(text, destination);
        else if (GroupDriver<TAlphabet, TChar>.DecodesLines)
            attempt = DecodeLines(text, destination);
        return attempt.IsDone ? attempt : FinishCompacted(text, destination, attempt);
    }

    /// <summary>The bytes in a text whose lines are as the codec writes them, judging by its first and last. Otherwise -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ExpectedBytes(ReadOnlySpan<TChar> text) =>
        GroupDriver<TAlphabet, TChar>.DecodesLines && HasLines(text) ? ExpectedBytesOfLines(text) : -1;

    [MethodImpl(AggressiveInlining)]
    private static bool HasLines(ReadOnlySpan<TChar> text)
    {
        int line = (int)Alphabet<TAlphabet>.LineLength;
        return line != 0 && line < text.Length && Scan<TAlphabet, TChar>.ValueAt(text, line) == Marker.Skipped;
    }

    /// <summary>Bets that all lines are as the codec writes them, which leaves the last one as a common case.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static Attempt DecodeLines(ReadOnlySpan<TChar> text, Span<byte> destination)
    {
        uint lines = CountFullLines(ref text);
        if ((ulong)lines * Lines<TAlphabet>.Bytes > (uint)destination.Length || Unchecked.MayOverlap(destination, text))
            return Attempt.Declined;

        uint done = (uint)GroupDriver<TAlphabet, TChar>.DecodeLines(text, destination, lines);
        uint read = done * Lines<TAlphabet>.Stride;
        uint written = done * Lines<TAlphabet>.Bytes;
        Attempt last = done == lines
            ? GroupDriver<TAlphabet, TChar>.Decode(Unchecked.From(text, read), Unchecked.From(destination, written))
            : Attempt.Declined;
        return last.After((int)read, (int)written);
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static int ExpectedBytesOfLines(ReadOnlySpan<TChar> text)
    {
        uint lines = CountFullLines(ref text);
        uint lastStart = lines * Lines<TAlphabet>.Stride;
        if (lines == 0
            || !Lines<TAlphabet>.IsSeparator(text, Alphabet<TAlphabet>.LineLength)
            || !Lines<TAlphabet>.IsSeparator(text, lastStart - Lines<TAlphabet>.SeparatorLength))
        {
            return -1;
        }

        int lastBytes = GroupDriver<TAlphabet, TChar>.ExpectedBytes(Unchecked.From(text, lastStart));
        return lastBytes < 0 ? -1 : (int)(lines * Lines<TAlphabet>.Bytes) + lastBytes;
    }

    /// <summary>Cuts off what is skipped at the end, such as a file's last line break, and counts the lines before the last.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint CountFullLines(ref ReadOnlySpan<TChar> text)
    {
        int length = text.Length;
        while (length > 1 && Scan<TAlphabet, TChar>.ValueAt(text, length - 1) == Marker.Skipped)
            length--;
        text = Unchecked.Slice(text, 0, (uint)length);
        return (uint)(length - 1) / Lines<TAlphabet>.Stride;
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
