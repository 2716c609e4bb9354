using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;

namespace Base64Gen.Kernels.Groups;

/// <summary>What <c>Bits</c> and <c>Blocks</c> share in encoding: lines, and what a call that cannot finish holds back.</summary>
internal static class GroupEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>The length of the whole text for this many bytes, with its ending and separators.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong TextLength(int bytes)
    {
        if (bytes == 0)
            return 0;

        ulong length = BitsEnding<TAlphabet, TChar>.EndedLength(GroupDriver<TAlphabet, TChar>.SymbolCount((uint)bytes));
        if (Lines<TAlphabet>.Exist)
            length += (length - 1) / Alphabet<TAlphabet>.LineLength * Lines<TAlphabet>.SeparatorLength;
        return length;
    }

    /// <summary>Encodes all of the source and returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int EncodeWhole(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        Lines<TAlphabet>.Exist && (uint)source.Length >= Lines<TAlphabet>.Bytes
            ? EncodeWrapped(source, destination)
            : GroupDriver<TAlphabet, TChar>.Encode(source, destination);

    /// <summary>Encodes as many lines, or without lines groups, as fit and are sure not to be the last.</summary>
    [MethodImpl(NoInlining)]
    public static Outcome EncodePart(ReadOnlySpan<byte> source, Span<TChar> destination, bool isFinal)
    {
        bool hasLines = Lines<TAlphabet>.Exist;
        uint unitBytes = hasLines ? Lines<TAlphabet>.Bytes : Alphabet<TAlphabet>.GroupBytes;
        uint unitLength = hasLines ? Lines<TAlphabet>.Stride : Alphabet<TAlphabet>.GroupSymbols;

        // A last line has no separator and a last group carries the count digit, so a byte must be known to follow.
        uint heldBack = !source.IsEmpty && (hasLines || Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit)) ? 1u : 0u;
        uint available = ((uint)source.Length - heldBack) / unitBytes;
        uint units = Math.Min(available, (uint)destination.Length / unitLength);
        int consumed = (int)(units * unitBytes);
        int written = (int)(units * unitLength);
        if (hasLines)
            EncodeLines(source, destination.Slice(0, written), units);
        else if (units > 0)
            GroupDriver<TAlphabet, TChar>.EncodeRun(source.Slice(0, consumed), destination.Slice(0, written));

        if (consumed == source.Length)
            return new Outcome(OperationStatus.Done, consumed, written);
        bool lacksRoom = isFinal || units < available;
        return new Outcome(lacksRoom ? OperationStatus.DestinationTooSmall : OperationStatus.NeedMoreData, consumed, written);
    }

    /// <summary>Moves the lines of an unwrapped text apart, the last first, and puts separators between them.</summary>
    public static void SpreadLines(Span<TChar> text, int unwrapped)
    {
        int lineLength = (int)Alphabet<TAlphabet>.LineLength;
        for (int line = (unwrapped - 1) / lineLength; line > 0; line--)
        {
            int from = line * lineLength;
            int to = line * (int)Lines<TAlphabet>.Stride;
            text.Slice(from, Math.Min(lineLength, unwrapped - from)).CopyTo(text.Slice(to));
            Lines<TAlphabet>.WriteSeparator(text, (uint)to - Lines<TAlphabet>.SeparatorLength);
        }
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static int EncodeWrapped(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        ulong length = TextLength(source.Length);
        if (length > (uint)destination.Length || Unchecked.MayOverlap<TChar>(source, destination))
            return -1;

        uint fullLines = ((uint)source.Length - 1) / Lines<TAlphabet>.Bytes;
        Span<TChar> text = Unchecked.Slice(destination, 0, (nuint)length);
        EncodeLines(source, text, fullLines);

        Span<TChar> last = Unchecked.From(text, fullLines * Lines<TAlphabet>.Stride);
        int lastLength = GroupDriver<TAlphabet, TChar>.Encode(Unchecked.From(source, fullLines * Lines<TAlphabet>.Bytes), last);

        // A count digit after a full line goes on a line of its own.
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit))
            SpreadLines(last, lastLength);
        return (int)length;
    }

    /// <summary>Writes the first lines, each with its separator. The rest of the text may be overwritten.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void EncodeLines(ReadOnlySpan<byte> source, Span<TChar> text, nuint lines)
    {
        nuint done = GroupDriver<TAlphabet, TChar>.EncodeFirstLines(source, text);
        if (done < lines)
            EncodeEachLine(source, text, done, lines);
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeEachLine(ReadOnlySpan<byte> source, Span<TChar> text, nuint line, nuint lines)
    {
        for (; line < lines; line++)
        {
            nuint written = line * Lines<TAlphabet>.Stride;
            ReadOnlySpan<byte> bytes = Unchecked.Slice(source, line * Lines<TAlphabet>.Bytes, Lines<TAlphabet>.Bytes);
            GroupDriver<TAlphabet, TChar>.EncodeRun(bytes, Unchecked.Slice(text, written, Alphabet<TAlphabet>.LineLength));
            Lines<TAlphabet>.WriteSeparator(text, written + Alphabet<TAlphabet>.LineLength);
        }
    }
}
