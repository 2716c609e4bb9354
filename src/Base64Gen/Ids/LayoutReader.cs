using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>The rules that ids and codes share, in the order of their faults: the prefix, the symbols, their count, the check.</summary>
internal static class LayoutReader<TLayout, TChar>
    where TLayout : struct, ITextFormat
    where TChar : unmanaged
{
    /// <param name="text">Any text.</param>
    /// <param name="symbols">Receives the body and the check symbols, spelled as they are written. It has room for the most.</param>
    /// <param name="bodyLength">The symbols in the body, if there is no fault.</param>
    public static Fault Read(ReadOnlySpan<TChar> text, Span<byte> symbols, out int bodyLength)
    {
        bodyLength = 0;
        int matched = Prefix<TLayout, TChar>.Match(text);
        if (matched < Layout<TLayout>.PrefixLength)
            return new Fault(DecodeErrorKind.InvalidPrefix, matched);
        if (Layout<TLayout>.HasNoLeadingZero && IsZero(text, symbolsBefore: 0))
            return AtSymbol(DecodeErrorKind.InvalidSymbol, text, 0);

        Fault fault = Gather(text, symbols, out int count);
        if (fault.Exists)
            return fault;

        bodyLength = count - Layout<TLayout>.Checks;
        if (!HasWrittenLength(text, bodyLength, symbols))
            return new Fault(DecodeErrorKind.InvalidLength, text.Length);
        if (bodyLength > Layout<TLayout>.MaxBody)
            return AtSymbol(DecodeErrorKind.Overflow, text, 0);

        bool isChecked = Layout<TLayout>.Checks == 0
            || CheckSymbols<TLayout>.Match(symbols.Slice(0, bodyLength), symbols.Slice(bodyLength, Layout<TLayout>.Checks));
        return isChecked ? default : AtSymbol(DecodeErrorKind.BadChecksum, text, bodyLength);
    }

    /// <summary>Counts the symbols after the prefix, and keeps as many as there is room for.</summary>
    public static Fault Gather(ReadOnlySpan<TChar> text, Span<byte> symbols, out int count)
    {
        count = 0;
        int found = 0;
        for (int i = Layout<TLayout>.PrefixLength; i < text.Length; i++)
        {
            uint value = Scan<TLayout, TChar>.ValueAt(text, i);
            if (value == Marker.Skipped)
                continue;
            if (value >= Marker.First)
                return new Fault(DecodeErrorKind.InvalidSymbol, i);

            if (found < symbols.Length)
                symbols[found] = Alphabet<TLayout>.Symbol(value);
            found++;
        }

        count = found;
        return default;
    }

    /// <summary>A fault at the symbol that has this many others between the prefix and itself.</summary>
    public static Fault AtSymbol(DecodeErrorKind kind, ReadOnlySpan<TChar> text, int symbolsBefore) =>
        new(kind, IndexOfSymbol(text, symbolsBefore));

    private static int IndexOfSymbol(ReadOnlySpan<TChar> text, int symbolsBefore)
    {
        int index = Scan<TLayout, TChar>.Next(text, Layout<TLayout>.PrefixLength);
        for (int i = 0; i < symbolsBefore; i++)
            index = Scan<TLayout, TChar>.Next(text, index + 1);
        return index;
    }

    [MethodImpl(NoInlining)]
    private static bool IsZero(ReadOnlySpan<TChar> text, int symbolsBefore)
    {
        int index = IndexOfSymbol(text, symbolsBefore);
        return index < text.Length && Scan<TLayout, TChar>.ValueAt(text, index) == 0;
    }

    /// <summary>Only a number is ever longer than the least, and then an integer's most significant digit is not zero.</summary>
    private static bool HasWrittenLength(ReadOnlySpan<TChar> text, int bodyLength, ReadOnlySpan<byte> symbols)
    {
        if (bodyLength <= Layout<TLayout>.MinBody)
            return bodyLength == Layout<TLayout>.MinBody;
        if (Layout<TLayout>.MaxBody == Layout<TLayout>.MinBody)
            return false;
        if (Alphabet<TLayout>.Has(AlphabetTraits.HoldsBytes))
            return bodyLength <= Layout<TLayout>.MaxBody;

        // The last digit of a long text is not among the symbols that were kept.
        return Layout<TLayout>.HasLowFirstDigits ? !IsZero(text, bodyLength - 1) : symbols[0] != Alphabet<TLayout>.Symbol(0);
    }
}
