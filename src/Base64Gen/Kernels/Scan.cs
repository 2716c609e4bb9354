using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels;

/// <summary>Character-by-character steps through text.</summary>
internal static class Scan<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static uint ValueAt(ReadOnlySpan<TChar> text, int index) =>
        Alphabet<TAlphabet>.Classify(Unchecked.ReadChar(text, (uint)index));

    /// <summary>
    /// Looks up a character's low byte. Unless it is a symbol, <paramref name="seen"/> reaches <see cref="Marker.First"/>.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static uint Digit(ReadOnlySpan<TChar> text, nuint index, ref uint seen)
    {
        uint character = Unchecked.ReadChar(text, index);
        uint value = Alphabet<TAlphabet>.Value((byte)character);
        seen |= typeof(TChar) == typeof(byte) ? value : value | character;
        return value;
    }

    /// <summary>The first index from <paramref name="index"/> on that is not skipped, or the text's length.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Next(ReadOnlySpan<TChar> text, int index)
    {
        while (Alphabet<TAlphabet>.Has(AlphabetTraits.Skips) && index < text.Length && ValueAt(text, index) == Marker.Skipped)
            index++;
        return index;
    }

    /// <summary>The last index before <paramref name="index"/> that is not skipped. There must be one.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Previous(ReadOnlySpan<TChar> text, int index)
    {
        do
            index--;
        while (Alphabet<TAlphabet>.Has(AlphabetTraits.Skips) && ValueAt(text, index) == Marker.Skipped);
        return index;
    }

    /// <summary>The fault of a character that cannot stand where it does.</summary>
    public static Fault Misplaced(ReadOnlySpan<TChar> text, int index) =>
        new(ValueAt(text, index) == Marker.Invalid ? DecodeErrorKind.InvalidSymbol : DecodeErrorKind.InvalidPadding, index);
}
