using Base64Gen.Kernels;

namespace Base64Gen.Formats;

/// <summary>What stands between Ascii85's shortcuts and delimiters. The whitespace is that of ISO 32000 section 7.2.</summary>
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

    /// <summary>Stands for a whole block of zeros.</summary>
    public const char ZeroBlock = 'z';

    /// <summary>The first index from this one on that is not whitespace, or the text's length.</summary>
    public static int Next(ReadOnlySpan<char> text, int index) => Scan<GeneratedAlphabet, char>.Next(text, index);
}
