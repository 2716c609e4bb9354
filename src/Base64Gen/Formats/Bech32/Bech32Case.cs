namespace Base64Gen.Formats;

/// <summary>A Bech32 text is all lower or all upper case, and its checksum is computed over the lower-case form.</summary>
internal static class Bech32Case
{
    /// <summary>The index of the first letter that is not in the case of those before it, or -1.</summary>
    public static int IndexOfMixed(ReadOnlySpan<char> text)
    {
        bool isMixed = Runs.CountInRange(text, 'A', 'Z') > 0 && Runs.CountInRange(text, 'a', 'z') > 0;
        return isMixed ? Math.Max(IndexOfLetter(text, 'A', 'Z'), IndexOfLetter(text, 'a', 'z')) : -1;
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

    /// <summary>The text must hold such a letter.</summary>
    private static int IndexOfLetter(ReadOnlySpan<char> text, char first, char last)
    {
        int index = 0;
        while (text[index] < first || text[index] > last)
            index++;
        return index;
    }
}
