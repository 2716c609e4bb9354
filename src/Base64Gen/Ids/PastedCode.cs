using Base64Gen.CompilerServices;
using Base64Gen.Errors;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Reads a code as people paste it. It tidies the text, and leaves the verdict to the strict rules.</summary>
internal static class PastedCode<TLayout>
    where TLayout : struct, ITextFormat
{
    /// <summary>This leaves room for one symbol too many, which shows that a text is too long, and then a surrogate pair.</summary>
    private const int Excess = 3;

    private static int WholeLength => Layout<TLayout>.PrefixLength + Layout<TLayout>.MaxSymbols;

    /// <summary>Fills <paramref name="symbols"/>, or gives the first fault, with its position in the text as it was pasted.</summary>
    public static DecodeError Read(ReadOnlySpan<char> text, Span<byte> symbols)
    {
        Span<char> tidy = stackalloc char[WholeLength + Excess];
        Span<int> origins = stackalloc int[tidy.Length];
        tidy = tidy.Slice(0, Tidy(text, tidy, origins));

        Fault fault = LayoutReader<TLayout, char>.Read(tidy, symbols, out _);
        if (!fault.Exists)
            return default;
        return IdDiagnosis<TLayout, char>.Of(tidy, fault).At(fault.Index < tidy.Length ? origins[fault.Index] : text.Length);
    }

    /// <summary>Keeps the prefix and the symbols as far as the first foreign character, each with its index. Returns their count.</summary>
    private static int Tidy(ReadOnlySpan<char> text, Span<char> tidy, Span<int> origins)
    {
        ReadOnlySpan<byte> prefix = default(TLayout).Prefix;
        int length = 0;
        for (int index = 0, width; index < text.Length; index += width)
        {
            int pasted = CodePoint.At(text, index);
            width = pasted > char.MaxValue ? 2 : 1;
            int character = PastedCharacter.Fold(pasted);
            uint value = Alphabet<TLayout>.Classify((uint)character);
            bool isSymbol = value < Marker.First;
            bool isDue = length < prefix.Length && character == prefix[length];
            if (PastedCharacter.IsBlank(character) && !isSymbol && !isDue)
                continue;

            // Puts back the separators that the prefix has lost before this character.
            for (; length < prefix.Length && character != prefix[length] && MayBeMissing(prefix[length]); length++)
                tidy[length] = (char)prefix[length];

            bool isInBody = length >= prefix.Length;
            if (isInBody && (value == Marker.Skipped || (isSymbol && length > WholeLength)))
                continue;

            origins[length] = index;
            tidy[length++] = character == pasted ? text[index] : (char)character;
            if (character > char.MaxValue)
                tidy[length++] = text[index + 1];
            if (isInBody && !isSymbol)
                break;
        }

        return length;
    }

    private static bool MayBeMissing(byte inPrefix) =>
        default(TLayout).GroupSeparator.IndexOf(inPrefix) >= 0 || (inPrefix == ' ' && Alphabet<TLayout>.Value(inPrefix) >= Marker.First);
}
