using System.Runtime.InteropServices;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Bits;
using Base64Gen.Kernels.Blocks;

namespace Base64Gen.Kernels.Groups;

/// <summary>What <c>Bits</c> and <c>Blocks</c> share in encoding: lengths, lines, and what a call that cannot finish holds back.</summary>
internal static class GroupEncoder<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static bool Wraps { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.LineLength != 0; }

    /// <summary>A unit is the least that can be encoded without knowing what came before: a line, or else a group.</summary>
    private static uint UnitSymbols { [MethodImpl(AggressiveInlining)] get => Wraps ? Alphabet<TAlphabet>.LineLength : Alphabet<TAlphabet>.GroupSymbols; }

    private static uint UnitBytes { [MethodImpl(AggressiveInlining)] get => UnitSymbols / Alphabet<TAlphabet>.GroupSymbols * Alphabet<TAlphabet>.GroupBytes; }

    private static uint UnitLength { [MethodImpl(AggressiveInlining)] get => UnitSymbols + (Wraps ? (uint)Alphabet<TAlphabet>.Separator.Length : 0); }

    public static ulong Length(int bytes)
    {
        ulong length = bytes == 0 ? 0 : BitsEnding<TAlphabet, TChar>.EndedLength(SymbolCount((uint)bytes));
        return Wraps && length > 0 ? length + ((length - 1) / UnitSymbols * (uint)Alphabet<TAlphabet>.Separator.Length) : length;
    }

    /// <summary>Encodes all of the source and returns the length, or -1 if there is no room or the spans may overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int EncodeWhole(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        Wraps && (uint)source.Length >= UnitBytes ? EncodeLines(source, destination) : EncodeLine(source, destination);

    /// <summary>Encodes as many units as fit and are sure not to be the last.</summary>
    [MethodImpl(NoInlining)]
    public static Outcome EncodePart(ReadOnlySpan<byte> source, Span<TChar> destination, bool isFinal)
    {
        // A last line has no separator and a last group carries the count digit, so a byte must be known to follow.
        uint heldBack = !source.IsEmpty && (Wraps || Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit)) ? 1u : 0u;
        uint available = ((uint)source.Length - heldBack) / UnitBytes, units = Math.Min(available, (uint)destination.Length / UnitLength);
        int consumed = (int)(units * UnitBytes), written = (int)(units * UnitLength);
        EncodeUnits(source.Slice(0, consumed), destination.Slice(0, written));
        OperationStatus status = consumed == source.Length ? OperationStatus.Done
            : isFinal || units < available ? OperationStatus.DestinationTooSmall
            : OperationStatus.NeedMoreData;
        return new Outcome(status, consumed, written);
    }

    /// <summary>Encodes the data at the start of a text of <see cref="Length"/>, from the back, so that nothing unread is covered.</summary>
    public static void EncodeInPlace(Span<TChar> text, int dataLength)
    {
        const int ScratchBytes = 2048;
        Span<byte> scratch = stackalloc byte[ScratchBytes];
        int pieceBytes = ScratchBytes - (ScratchBytes % (int)Alphabet<TAlphabet>.GroupBytes), unwrapped = 0;
        for (int end = dataLength, start; end > 0; end = start)
        {
            start = (end - 1) / pieceBytes * pieceBytes;
            Span<byte> piece = scratch.Slice(0, end - start);
            MemoryMarshal.AsBytes(text).Slice(start, piece.Length).CopyTo(piece);
            int offset = (int)SymbolCount((uint)start);
            if (end == dataLength)
                unwrapped = offset + EncodeLine(piece, text.Slice(offset));
            else
                EncodeRun(piece, text.Slice(offset, (int)SymbolCount((uint)piece.Length)));
        }

        if (Wraps)
            SpreadLines(text, unwrapped);
    }

    [MethodImpl(AggressiveInlining)]
    private static int EncodeLine(ReadOnlySpan<byte> source, Span<TChar> destination) =>
        Alphabet<TAlphabet>.IsBits ? BitsDriver<TAlphabet, TChar>.Encode(source, destination) : BlocksDriver<TAlphabet, TChar>.Encode(source, destination);

    [MethodImpl(NoInlining)]
    private static int EncodeLines(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        ulong length = Length(source.Length);
        if (length > (uint)destination.Length || Unchecked.MayOverlap<TChar>(source, destination))
            return -1;

        Outcome full = EncodePart(source, destination, isFinal: false);
        Span<TChar> last = destination.Slice(full.Written, (int)length - full.Written);

        // A count digit after a full line goes on a line of its own.
        SpreadLines(last, EncodeLine(source.Slice(full.Consumed), last));
        return (int)length;
    }

    [MethodImpl(NoInlining | Jit.Optimize)]
    private static void EncodeUnits(ReadOnlySpan<byte> source, Span<TChar> destination)
    {
        nuint bytes = Wraps ? UnitBytes : (uint)source.Length, symbols = Wraps ? UnitSymbols : (uint)destination.Length;
        for (nuint read = 0, written = 0; read < (uint)source.Length; read += bytes, written += UnitLength)
        {
            EncodeRun(Unchecked.Slice(source, read, bytes), Unchecked.Slice(destination, written, symbols));
            if (Wraps)
                WriteSeparator(destination, written + symbols);
        }
    }

    /// <summary>Moves the lines of an unwrapped text apart, the last first, and puts separators between them.</summary>
    private static void SpreadLines(Span<TChar> text, int unwrapped)
    {
        for (int line = (unwrapped - 1) / (int)UnitSymbols; line > 0; line--)
        {
            int from = line * (int)UnitSymbols, to = line * (int)UnitLength;
            text.Slice(from, Math.Min((int)UnitSymbols, unwrapped - from)).CopyTo(text.Slice(to));
            WriteSeparator(text, (uint)(to - Alphabet<TAlphabet>.Separator.Length));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void WriteSeparator(Span<TChar> text, nuint index)
    {
        ReadOnlySpan<byte> separator = Alphabet<TAlphabet>.Separator;
        for (int i = 0; i < separator.Length; i++)
            Unchecked.WriteChar(text, index + (uint)i, separator[i]);
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong SymbolCount(uint bytes) =>
        Alphabet<TAlphabet>.IsBits ? BitsEnding<TAlphabet, TChar>.SymbolCount(bytes) : BlocksEnding<TAlphabet, TChar>.SymbolCount(bytes);

    [MethodImpl(AggressiveInlining)]
    private static void EncodeRun(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        if (Alphabet<TAlphabet>.IsBits)
            BitsKernel<TAlphabet, TChar>.Encode<AnyRun>(source, symbols);
        else
            BlocksKernel<TAlphabet, TChar>.Encode(source, symbols);
    }
}
