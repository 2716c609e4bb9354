namespace Base64Gen.Layers;

/// <summary>A Bech32 text is all lower or all upper case, and its checksum is that of the lower.</summary>
internal static class Bech32Case
{
    /// <summary>The index of the first letter that is not in the case of those before it, or -1.</summary>
    public static int IndexOfMixed(ReadOnlySpan<char> text)
    {
        int upper = IndexOfLetter(text, 'A', 'Z');
        int lower = upper < 0 ? -1 : IndexOfLetter(text, 'a', 'z');
        return lower < 0 ? -1 : Math.Max(upper, lower);
    }

    [MethodImpl(AggressiveInlining)]
    public static char ToLower(char character) => character is >= 'A' and <= 'Z' ? (char)(character - 'A' + 'a') : character;

    /// <summary>Returns the part of the buffer that was filled.</summary>
    public static Span<char> ToLower(ReadOnlySpan<char> text, Span<char> buffer)
    {
        for (int i = 0; i < text.Length; i++)
            buffer[i] = ToLower(text[i]);
        return buffer.Slice(0, text.Length);
    }

    private static int IndexOfLetter(ReadOnlySpan<char> text, char first, char last)
    {
#if NET
        return text.IndexOfAnyInRange(first, last);
#else
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] >= first && text[i] <= last)
                return i;
        }

        return -1;
#endif
    }
}
