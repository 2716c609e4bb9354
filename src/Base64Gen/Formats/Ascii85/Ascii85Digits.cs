using Base64Gen.Kernels;

namespace Base64Gen.Formats;

/// <summary>
/// The codec for the digits between Ascii85's shortcuts and delimiters. It skips the whitespace of ISO 32000 section 7.2.
/// </summary>
[Alphabet(
    "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstu",
    BlockBytes = 4,
    TruncateLastBlock = true,
    AllowTrailingBits = true,
    Ignore = " \t\r\n\f\0")]
internal static partial class Ascii85Digits
{
    public const int BlockBytes = 4;
    public const int BlockDigits = 5;

    /// <summary>This character stands for a whole block of zeros.</summary>
    public const char ZeroBlock = 'z';

    public static ReadOnlySpan<byte> Values => default(GeneratedAlphabet).Values;

    /// <summary>The first index from this one on that is not whitespace, or the text's length.</summary>
    public static int Next(ReadOnlySpan<char> text, int index) => Scan<GeneratedAlphabet, char>.Next(text, index);
}
