using Base64Gen.Kernels;

namespace Base64Gen.Errors;

/// <summary>Tests the first few characters of a text, in UTF-16 or UTF-8, for prefixes, escapes and the like.</summary>
internal static class TextPatterns<TChar>
    where TChar : unmanaged
{
    private const int PastEnd = -1;

    /// <summary>The code unit here, or a negative number past the end.</summary>
    public static int At(ReadOnlySpan<TChar> text, int index) =>
        index < text.Length ? (int)Unchecked.ReadChar(text, (uint)index) : PastEnd;

    /// <summary>To ignore case, give the prefix in lower case.</summary>
    public static bool StartsWith(ReadOnlySpan<TChar> text, string prefix, bool ignoreCase = false)
    {
        for (int i = 0; i < prefix.Length; i++)
        {
            int actual = ignoreCase ? LowerAt(text, i) : At(text, i);
            if (actual != prefix[i])
                return false;
        }

        return true;
    }

    /// <summary>The length of the label that the text starts with, or 0. The list has the form of <see cref="Labels.All"/>.</summary>
    public static int LabelLength(ReadOnlySpan<TChar> head, string labels)
    {
        for (ReadOnlySpan<char> rest = labels.AsSpan(); !rest.IsEmpty;)
        {
            ReadOnlySpan<char> label = Labels.Take(ref rest);
            if (CountSame(head, label) == label.Length)
                return label.Length;
        }

        return 0;
    }

    /// <summary>Whether more text could make this the start of a well-known label.</summary>
    public static bool EndsInsideLabel(ReadOnlySpan<TChar> head)
    {
        for (ReadOnlySpan<char> rest = Labels.All.AsSpan(); !rest.IsEmpty;)
        {
            ReadOnlySpan<char> label = Labels.Take(ref rest);
            int same = CountSame(head, label);
            if (same == head.Length && same < label.Length)
                return true;
        }

        return false;
    }

    public static bool IsUtf16(ReadOnlySpan<TChar> head) => (At(head, 0), At(head, 1)) switch
    {
        (0xFF, 0xFE) or (0xFE, 0xFF) or (0xFFFE, _) => true,

        // This is what the byte-order mark becomes when it is read as UTF-8.
        (0xFFFD, 0xFFFD) => At(head, 2) == 0 || At(head, 3) == 0,
        (0, > 0) => At(head, 2) == 0,
        ( > 0, 0) => At(head, 2) > 0 && At(head, 3) == 0,
        _ => false,
    };

    /// <summary>Whether it starts as Base64 of an opening brace and then a quote, a space, LF or CR, as a JWT does.</summary>
    public static bool IsEncodedJsonObject(ReadOnlySpan<TChar> head) =>
        StartsWith(head, "eyJ") || StartsWith(head, "eyA") || StartsWith(head, "ewo") || StartsWith(head, "ew0");

    /// <summary>Whether it starts like <c>url(data:</c>, with any spaces and quotes after the bracket.</summary>
    public static bool IsCssDataUri(ReadOnlySpan<TChar> head)
    {
        if (!StartsWith(head, "url(", ignoreCase: true))
            return false;

        int start = "url(".Length;
        while (At(head, start) is ' ' or '"' or '\'')
            start++;
        return StartsWith(head.Slice(start), "data:", ignoreCase: true);
    }

    public static bool IsPercentEscape(ReadOnlySpan<TChar> rest) => IsHexDigit(At(rest, 1)) && IsHexDigit(At(rest, 2));

    /// <summary>Whether an ampersand starts a character reference, by number or by name.</summary>
    public static bool IsCharacterReference(ReadOnlySpan<TChar> rest)
    {
        int start = At(rest, 1) == '#' ? 2 : 1;
        int end = start;
        while (IsLetterOrDigit(At(rest, end)))
            end++;
        return end > start && At(rest, end) == ';';
    }

    public static bool IsLetterOrDigit(int character) => character is (>= '0' and <= '9') or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z');

    public static bool IsHexDigit(int character) => character is (>= '0' and <= '9') or (>= 'A' and <= 'F') or (>= 'a' and <= 'f');

    private static int LowerAt(ReadOnlySpan<TChar> text, int index)
    {
        int character = At(text, index);
        return character is >= 'A' and <= 'Z' ? character - 'A' + 'a' : character;
    }

    private static int CountSame(ReadOnlySpan<TChar> head, ReadOnlySpan<char> label)
    {
        int same = 0;
        while (same < label.Length && LowerAt(head, same) == label[same])
            same++;
        return same;
    }
}
