namespace Base64Gen.DataUris;

/// <summary>A percent sign and two hexadecimal digits.</summary>
internal static class PercentEscape
{
    public const int Length = 3;

    /// <summary>The byte that the escape at the start of the text stands for, or a negative number if there is no escape.</summary>
    public static int ValueOf(ReadOnlySpan<char> text)
    {
        if (text.Length < Length || text[0] != '%')
            return -1;
        return (Ascii.HexValue(text[1]) << 4) | Ascii.HexValue(text[2]);
    }
}
