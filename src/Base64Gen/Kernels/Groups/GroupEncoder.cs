using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;

namespace Base64Gen.Kernels.Groups;

/// <summary>What <c>Bits</c> and <c>Blocks</c> share in encoding: lines, and what a call that cannot finish holds back.</summary>
internal static class GroupEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    /// <summary>Encodes all of the source and returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int EncodeWhole(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        Lines<TAlphabet>.Exist && (uint)source.Length >= Lines<TAlphabet>.Bytes
            ? EncodeWrapped(source, destination)
            : EncodeUnwrapped(source, destination);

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
            EncodeRun(source.Slice(0, consumed), destination.Slice(0, written));

        if (consumed == source.Length)
            return new Outcome(OperationStatus.Done, consumed, written);
        bool lacksRoom = isFinal || units < available;
        return new Outcome(lacksRoom ? OperationStatus.DestinationTooSmall : OperationStatus.NeedMoreData, consumed, written);
    }

    /// <summary>As <see cref="EncodeWhole"/>, but all on one line.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int EncodeUnwrapped(ReadOnlySpan<byte> source, Span<TChar> destination) => Alphabet<TAlphabet>.IsBits
        ? BitsDriver<TAlphabet, TChar>.Encode(source, destination)
        : BlocksDriver<TAlphabet, TChar>.Encode(source, destination);

    /// <summary>Encodes one or more whole groups into exactly their symbols, which lie apart from them.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static void EncodeRun(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        if (Alphabet<TAlphabet>.IsBits)
            BitsKernel<TAlphabet, TChar>.Encode<AnyRun>(source, symbols);
        else
            _ = BlocksDriver<TAlphabet, TChar>.Encode(source, symbols);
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

    [MethodImpl(NoInlining)]
    private static int EncodeWrapped(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        ulong length = GroupLengths<TAlphabet>.TextLength(source.Length);
        if (length > (uint)destination.Length || Unchecked.MayOverlap<TChar>(source, destination))
            return -1;

        uint fullLines = ((uint)source.Length - 1) / Lines<TAlphabet>.Bytes;
        Span<TChar> text = destination.Slice(0, (int)length);
        EncodeLines(source, text, fullLines);

        // A count digit after a full line goes on a line of its own.
        Span<TChar> last = text.Slice((int)(fullLines * Lines<TAlphabet>.Stride));
        SpreadLines(last, EncodeUnwrapped(source.Slice((int)(fullLines * Lines<TAlphabet>.Bytes)), last));
        return (int)length;
    }

    /// <summary>Writes the first lines, each with its separator. The rest of the text may be overwritten.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeLines(ReadOnlySpan<byte> source, Span<TChar> text, nuint lines)
    {
        nuint line = Alphabet<TAlphabet>.IsBits ? BitsKernel<TAlphabet, TChar>.EncodeFirstLines(source, text) : 0;
        for (; line < lines; line++)
        {
            nuint written = line * Lines<TAlphabet>.Stride;
            ReadOnlySpan<byte> bytes = Unchecked.Slice(source, line * Lines<TAlphabet>.Bytes, Lines<TAlphabet>.Bytes);
            EncodeRun(bytes, Unchecked.Slice(text, written, Alphabet<TAlphabet>.LineLength));
            Lines<TAlphabet>.WriteSeparator(text, written + Alphabet<TAlphabet>.LineLength);
        }
    }
}
