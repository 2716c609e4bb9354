namespace Base64Gen.DataUris;

/// <summary>What stands between <c>data:</c> and the data: a media type, perhaps <c>;base64</c>, and a comma.</summary>
internal static class DataUriHead
{
    /// <summary>How far past the first comma the head may end.</summary>
    public const int LongestList = 1024;

    private const string ListPunctuation = ",;=.-_+ \"'%";

    /// <summary>The index of the comma before the data, or -1.</summary>
    /// <remarks>
    /// The standard takes the first comma. But browsers' recorders write <c>video/webm;codecs=vp8,opus;base64,</c>, so commas in the
    /// two list parameters of RFC 6381 are skipped, if only parameters stand between them and <c>;base64</c>.
    /// </remarks>
    public static int FindComma(ReadOnlySpan<char> text)
    {
        int first = text.IndexOf(',');
        if (first < 0 || IsText(text))
            return first;

        int parameterStart = text.Slice(0, first).LastIndexOf(';') + 1;
        for (int i = first; i < text.Length && i - first < LongestList && IsParameterCharacter(text[i]); i++)
        {
            if (text[i] == ';')
                parameterStart = i + 1;
            if (text[i] != ',')
                continue;

            ReadOnlySpan<char> parameter = text.Slice(parameterStart, i - parameterStart).Trim(' ');
            if (!StartsWith(parameter, "codecs=") && !StartsWith(parameter, "profiles="))
                return IsBase64Mark(parameter) ? i : first;
        }

        return first;
    }

    /// <summary>Whether the head, without its comma, ends in <c>;base64</c>.</summary>
    public static bool IsBase64(ReadOnlySpan<char> head)
    {
        int semicolon = head.LastIndexOf(';');
        return semicolon >= 0 && IsBase64Mark(head.Slice(semicolon + 1).Trim(' '));
    }

    /// <summary>The media type of a serialized head, in its normal form.</summary>
    public static string MediaTypeOf(ReadOnlySpan<char> head)
    {
        if (IsBase64(head))
            head = head.Slice(0, head.LastIndexOf(';'));
        string mediaType = head.Trim(' ').ToString();
        if (StartsWith(mediaType.AsSpan(), ";"))
            mediaType = "text/plain" + mediaType;
        return MimeType.Normalize(mediaType) ?? "text/plain;charset=US-ASCII";
    }

    private static bool IsText(ReadOnlySpan<char> text)
    {
        text = text.TrimStart(' ');
        return StartsWith(text, "text/") || StartsWith(text, ";");
    }

    private static bool IsParameterCharacter(char character) =>
        Ascii.IsLetterOrDigit(character) || ListPunctuation.Contains(character);

    private static bool IsBase64Mark(ReadOnlySpan<char> parameter) =>
        parameter.Equals("base64".AsSpan(), StringComparison.OrdinalIgnoreCase);

    private static bool StartsWith(ReadOnlySpan<char> text, string anyCase) =>
        text.StartsWith(anyCase.AsSpan(), StringComparison.OrdinalIgnoreCase);
}
