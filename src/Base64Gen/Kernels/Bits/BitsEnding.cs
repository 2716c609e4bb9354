using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.Bits;

/// <summary>How <see cref="Packing.Bits"/> text ends: the short last group, its unused bits, and padding or a count digit.</summary>
internal static class BitsEnding<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint GroupSymbols { [MethodImpl(AggressiveInlining)] get => Alphabet<TAlphabet>.GroupSymbols; }

    private static uint Bits { [MethodImpl(AggressiveInlining)] get => (uint)Alphabet<TAlphabet>.Bits; }

    /// <summary>The symbols that hold this many bytes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong SymbolCount(uint bytes) => (((ulong)bytes * 8) + Bits - 1) / Bits;

    /// <summary>The same for up to 64 bytes, for which a reciprocal of 16 bits is exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint ShortSymbolCount(uint bytes) => (((bytes * 8) + Bits - 1) * ((ushort.MaxValue / Bits) + 1)) >> 16;

    /// <summary>The whole bytes that this many symbols hold.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint ByteCount(uint symbols) => (uint)((ulong)symbols * Bits / 8);

    /// <summary>The length of one or more symbols with their padding or count digit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong EndedLength(ulong symbols) =>
        Alphabet<TAlphabet>.Has(AlphabetTraits.WritesPadding) ? (symbols + GroupSymbols - 1) & ~(ulong)(GroupSymbols - 1)
        : Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit) ? symbols + 1
        : symbols;

    /// <summary>
    /// Writes the padding or count digit of a text of <see cref="EndedLength"/>. It may write too much padding, so call it before
    /// writing the symbols, which overwrite the excess.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void WriteEnding(Span<TChar> text, uint symbols)
    {
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit))
        {
            Unchecked.WriteChar(text, symbols, (byte)CountDigit(symbols));
        }
        else if (Alphabet<TAlphabet>.Has(AlphabetTraits.WritesPadding) && Alphabet<TAlphabet>.GroupBytes > 1)
        {
            // A last group has at least two symbols; all the rest of it may be padding.
            nuint end = (uint)text.Length;
            WritePaddingPair(text, end - 2);
            if (GroupSymbols == 8)
            {
                WritePaddingPair(text, end - 4);
                WritePaddingPair(text, end - 6);
            }
        }
    }

    /// <summary>
    /// Counts the characters before the padding or count digit. The text must not be empty. Returns false if the ending is wrong or
    /// has skipped characters in it, and <see cref="ReadEnding"/> must then decide.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static bool TryStripEnding(ReadOnlySpan<TChar> text, out uint symbols)
    {
        symbols = (uint)text.Length;
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit))
        {
            if (--symbols == 0 || Unchecked.ReadChar(text, symbols) != CountDigit(symbols))
                return false;
        }
        else if (Alphabet<TAlphabet>.Has(AlphabetTraits.ReadsPadding))
        {
            if (Missing(symbols) == 0)
            {
                symbols -= CountPadding(text);
            }
            else if (Alphabet<TAlphabet>.Has(AlphabetTraits.NeedsPadding))
            {
                return false;
            }
        }

        return IsPossibleCount(symbols) && !HasTrailingBits(text, symbols - 1, symbols);
    }

    /// <summary>
    /// Checks the end of a text: a group of <paramref name="symbols"/> symbols, then everything from <paramref name="stop"/> on. If
    /// more text may follow, it returns only a fault that no further text could correct.
    /// </summary>
    public static Fault ReadEnding(ReadOnlySpan<TChar> text, int stop, ref uint symbols, bool isFinal)
    {
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit))
            return ReadCountDigit(text, stop, ref symbols, isFinal);

        bool padded = stop < text.Length;
        bool mayBePadded = Alphabet<TAlphabet>.Has(AlphabetTraits.ReadsPadding) && symbols > 0 && IsPossibleCount(symbols);
        if (padded && !(mayBePadded && IsPadding(text, stop)))
            return Scan<TAlphabet, TChar>.Misplaced(text, stop);
        if (!padded && !isFinal)
            return default;
        if (CheckLastGroup(text, stop, symbols) is { Exists: true } fault)
            return fault;

        uint missing = Missing(symbols);
        for (; stop < text.Length; stop = Scan<TAlphabet, TChar>.Next(text, stop + 1), missing--)
        {
            if (missing == 0 || !IsPadding(text, stop))
                return Scan<TAlphabet, TChar>.Misplaced(text, stop);
        }

        bool isShort = missing > 0 && (padded || Alphabet<TAlphabet>.Has(AlphabetTraits.NeedsPadding));
        return isShort && isFinal ? new Fault(DecodeErrorKind.InvalidPadding, text.Length) : default;
    }

    /// <summary>With <c>CountDigit</c>, whether the text so far may end in this character, which is so for a digit or a symbol.</summary>
    public static bool CanBeLast(ReadOnlySpan<TChar> text, int index) =>
        IsDigit(Unchecked.ReadChar(text, (uint)index)) || Scan<TAlphabet, TChar>.ValueAt(text, index) < Marker.First;

    /// <summary>The digit is the last character that is not skipped, and may also be a symbol.</summary>
    private static Fault ReadCountDigit(ReadOnlySpan<TChar> text, int stop, ref uint symbols, bool isFinal)
    {
        if (stop == text.Length)
        {
            stop = Scan<TAlphabet, TChar>.Previous(text, stop);
            symbols--;
        }

        uint last = Unchecked.ReadChar(text, (uint)stop);
        if (!CanBeLast(text, stop) || Scan<TAlphabet, TChar>.Next(text, stop + 1) < text.Length)
            return Scan<TAlphabet, TChar>.Misplaced(text, stop);
        if (!isFinal)
            return default;
        if (!IsDigit(last))
            return new Fault(DecodeErrorKind.InvalidPadding, text.Length);
        if (CheckLastGroup(text, stop, symbols) is { Exists: true } fault)
            return fault;
        return symbols > 0 && last == CountDigit(symbols) ? default : new Fault(DecodeErrorKind.InvalidPadding, stop);
    }

    private static Fault CheckLastGroup(ReadOnlySpan<TChar> text, int stop, uint symbols)
    {
        if (!IsPossibleCount(symbols))
            return new Fault(DecodeErrorKind.InvalidLength, text.Length);
        if (symbols == 0)
            return default;
        int last = Scan<TAlphabet, TChar>.Previous(text, stop);
        return HasTrailingBits(text, (uint)last, symbols) ? new Fault(DecodeErrorKind.TrailingBits, last) : default;
    }

    /// <summary>Counts the padding characters at the end of a text of whole groups, up to the most that a valid text has.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint CountPadding(ReadOnlySpan<TChar> text)
    {
        // A comparison is quicker than the table. The padding's only other spelling is a letter's other case.
        const uint CaseBit = 0x20;
        uint padding = Alphabet<TAlphabet>.PaddingChar;
        uint fold = Alphabet<TAlphabet>.Value((byte)(padding ^ CaseBit)) == Marker.Padding ? CaseBit : 0;
        padding |= fold;

        nuint end = (uint)text.Length;
        if (Alphabet<TAlphabet>.GroupBytes == 1 || (Unchecked.ReadChar(text, end - 1) | fold) != padding)
            return 0;
        if ((Unchecked.ReadChar(text, end - 2) | fold) != padding)
            return 1;
        if (GroupSymbols == 4 || (Unchecked.ReadChar(text, end - 3) | fold) != padding)
            return 2;
        if ((Unchecked.ReadChar(text, end - 4) | fold) != padding)
            return 3;
        if ((Unchecked.ReadChar(text, end - 5) | fold) != padding)
            return 4;
        return (Unchecked.ReadChar(text, end - 6) | fold) != padding ? 5u : 6u;
    }

    private static bool IsDigit(uint character) => character is >= '0' and <= '9';

    private static bool IsPadding(ReadOnlySpan<TChar> text, int index) => Scan<TAlphabet, TChar>.ValueAt(text, index) == Marker.Padding;

    /// <summary>The symbols that the last group lacks.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Missing(uint symbols) => (0 - symbols) % GroupSymbols;

    [MethodImpl(AggressiveInlining)]
    private static uint CountDigit(uint symbols) => '0' + Missing(symbols);

    [MethodImpl(AggressiveInlining)]
    private static uint UnusedBits(uint symbols) => symbols * Bits % 8;

    /// <summary>Encoding never writes a symbol that is all unused bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool IsPossibleCount(uint symbols) => UnusedBits(symbols) < Bits;

    /// <summary>The result means nothing if the last character is not a symbol. That fault is found elsewhere.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool HasTrailingBits(ReadOnlySpan<TChar> text, uint last, uint symbols)
    {
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.AllowsTrailingBits) || Alphabet<TAlphabet>.GroupBytes == 1)
            return false;
        uint value = Alphabet<TAlphabet>.Value((byte)Unchecked.ReadChar(text, last));
        int unused = (int)UnusedBits(symbols);
        if (Alphabet<TAlphabet>.Has(AlphabetTraits.LowFirst))
            return value >> ((int)Bits - unused) != 0;
        return (value & ~(uint.MaxValue << unused)) != 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static void WritePaddingPair(Span<TChar> text, nuint index)
    {
        Unchecked.WriteChar(text, index, Alphabet<TAlphabet>.PaddingChar);
        Unchecked.WriteChar(text, index + 1, Alphabet<TAlphabet>.PaddingChar);
    }
}
