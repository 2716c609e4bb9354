using Base64Gen.Errors;

namespace Base64Gen.Ids;

/// <summary>The text that an id's fallback method is given.</summary>
internal static class FallbackText
{
    /// <summary>In UTF-16 chars, however the text arrived.</summary>
    public const int MaxLength = 1024;

    private const int FirstAstral = 0x10000;

    /// <summary>False if the bytes are not UTF-8 or do not fit. .NET Standard has no way to tell that without allocating.</summary>
    public static bool TryDecode(ReadOnlySpan<byte> utf8, Span<char> chars, out int length)
    {
        length = 0;
        for (int index = 0; index < utf8.Length;)
        {
            int codePoint = CodePoint.At(utf8, index);
            bool isPair = codePoint >= FirstAstral;
            if (codePoint < 0 || chars.Length - length < (isPair ? 2 : 1))
                return false;

            if (isPair)
            {
                chars[length++] = (char)(0xD800 + ((codePoint - FirstAstral) >> 10));
                chars[length++] = (char)(0xDC00 + (codePoint & 0x3FF));
            }
            else
            {
                chars[length++] = (char)codePoint;
            }

            index += Utf8Length(codePoint);
        }

        return true;
    }

    private static int Utf8Length(int codePoint) => codePoint switch
    {
        < 0x80 => 1,
        < 0x800 => 2,
        < FirstAstral => 3,
        _ => 4,
    };
}
