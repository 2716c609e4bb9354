using System.Text;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>The characters that editors, shells and word processors put around a text.</summary>
internal static class Characters
{
    /// <summary>Ctrl-Z, with which DOS programs and <c>copy</c> end a text file.</summary>
    public const byte EndOfFile = 0x1A;

    public const int SoftHyphen = 0xAD;

    public static bool IsLineEnd(int character) => character is '\n' or '\r' or 0x85 or 0x2028 or 0x2029;

    /// <summary>The quote that closes this one, or 0 if it opens none.</summary>
    public static int ClosingQuoteOf(int character) => character switch
    {
        '"' or '\'' or '`' => character,
        '\u201C' => '\u201D',
        '\u2018' => '\u2019',
        '\u201E' => '\u201C',
        '\u201A' => '\u2018',
        '\u00AB' => '\u00BB',
        _ => 0,
    };

    public static bool IsQuote(int character) => ClosingQuoteOf(character) != 0 || character is '\u201D' or '\u2019' or '\u00BB';

    public static ReadOnlySpan<byte> FirstLine(ReadOnlySpan<byte> text) =>
        text.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int end ? text[..end] : text;

    public static bool StartsWith(ReadOnlySpan<byte> text, string anyCase) =>
        text.Length >= anyCase.Length && Ascii.EqualsIgnoreCase(text[..anyCase.Length], anyCase);
}
