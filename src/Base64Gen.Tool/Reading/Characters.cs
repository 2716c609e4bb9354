using System.Text;

namespace Base64Gen.Tool.Reading;

/// <summary>The characters that editors, shells and word processors put around a text.</summary>
internal static class Characters
{
    public const int ByteOrderMark = 0xFEFF;

    public static bool IsLineEnd(int character) => character is '\n' or '\r' or 0x85 or 0x2028 or 0x2029;

    /// <summary>White space, the zero-width space, the word joiner and the byte-order mark.</summary>
    public static bool IsBlank(int character) =>
        character is 0x200B or 0x2060 or ByteOrderMark || Rune.IsWhiteSpace(new Rune(character));

    /// <summary>The quote that closes this one, or 0 if it opens none.</summary>
    public static int ClosingQuoteOf(int character) => character switch
    {
        '"' or '\'' or '`' => character,
        '\u201C' => '\u201D',
        '\u2018' => '\u2019',
        _ => 0,
    };

    public static bool IsQuote(int character) => ClosingQuoteOf(character) != 0 || character is '\u201D' or '\u2019';

    public static ReadOnlySpan<byte> FirstLine(ReadOnlySpan<byte> text) =>
        text.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int end ? text[..end] : text;

    public static bool StartsWith(ReadOnlySpan<byte> text, string anyCase) =>
        text.Length >= anyCase.Length && Ascii.EqualsIgnoreCase(text[..anyCase.Length], anyCase);
}
