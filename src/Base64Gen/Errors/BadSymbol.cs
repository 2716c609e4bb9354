using Base64Gen.CompilerServices;

namespace Base64Gen.Errors;

/// <summary>
/// Finds why an invalid symbol stands in a text. It looks only at the text's head and at the rest from the symbol on,
/// a few characters of each, so that a stream can keep as much and give the same message.
/// </summary>
internal static class BadSymbol<TChar>
    where TChar : unmanaged
{
    /// <summary>This many characters hold a character reference such as <c>&amp;NewLine;</c>.</summary>
    public const int RestLength = 10;

    /// <summary>This many characters hold the longest UTF-8 sequence, a percent escape or <c>://</c>.</summary>
    private const int SequenceLength = 4;

    /// <summary>Whether text that has not arrived yet could change the diagnosis.</summary>
    public static bool WantsMore(ReadOnlySpan<TChar> head, ReadOnlySpan<TChar> rest)
    {
        int restWanted = TextPatterns<TChar>.At(rest, 0) switch
        {
            '&' => RestLength,
            '%' or ':' or >= 0x80 => SequenceLength,
            '-' or '~' => "--".Length,
            _ => 0,
        };
        return rest.Length < restWanted || FormatMarks.WantsMore(head);
    }

    public static DecodeError Diagnose(
        ReadOnlySpan<byte> values, ReadOnlySpan<TChar> head, long position, ReadOnlySpan<TChar> rest)
    {
        rest = rest.Slice(0, Math.Min(rest.Length, RestLength));
        int character = CodePoint.At(rest, 0);
        Family family = Families.Of(values);

        Cause cause = OfHead(head, position, character);
        if (cause == Cause.Unknown)
            cause = OfSequence(values, head, rest);
        if (cause == Cause.Unknown)
            cause = OfCharacter(values, family, character);
        return new DecodeError(DecodeErrorKind.InvalidSymbol, position, cause, character, family) { Mark = FormatMarks.Of(values, head) };
    }

    private static Cause OfHead(ReadOnlySpan<TChar> head, long position, int character)
    {
        if (position <= 1)
            return TextPatterns<TChar>.IsUtf16(head) ? Cause.Utf16 : Cause.Unknown;

        // Base85 reads Ascii85's end marker as data, and stops only at the white space after it.
        bool followsEndMarker = position <= FormatMarks.HeadLength && TextPatterns<TChar>.StartsWith(head.Slice((int)position - 2), "~>");
        return followsEndMarker && (character is ' ' or '\r' or '\n') ? Cause.Ascii85Delimiter : Cause.Unknown;
    }

    private static Cause OfSequence(ReadOnlySpan<byte> values, ReadOnlySpan<TChar> head, ReadOnlySpan<TChar> rest) =>
        TextPatterns<TChar>.At(rest, 0) switch
        {
            '.' when TextPatterns<TChar>.IsEncodedJsonObject(head) => Cause.WholeJwt,
            '%' when TextPatterns<TChar>.StartsWith(rest, "%3d", ignoreCase: true) => Cause.EscapedPadding,
            '%' when TextPatterns<TChar>.IsPercentEscape(rest) => Cause.PercentEscape,
            '&' when TextPatterns<TChar>.IsCharacterReference(rest) => Cause.CharacterReference,
            ':' when TextPatterns<TChar>.StartsWith(rest, "://") => Cause.WholeUrl,
            '-' when TextPatterns<TChar>.StartsWith(rest, "--") && values['\n'] == Marker.Skipped => Cause.Boundary,
            '~' when TextPatterns<TChar>.StartsWith(rest, "~>") => Cause.Ascii85Delimiter,
            _ => Cause.Unknown,
        };

    private static Cause OfCharacter(ReadOnlySpan<byte> values, Family family, int character) => character switch
    {
        0 => Cause.Nul,
        '-' or '_' when family == Family.Base64 => Cause.UrlAlphabet,
        '+' or '/' when family == Family.Base64Url => Cause.StandardAlphabet,
        '\r' or '\n' => Cause.LineBreak,
        '\\' => Cause.BackslashEscape,
        ' ' when values['+'] < Marker.First => Cause.LostPlus,
        ' ' or '\t' or '\f' => Cause.Whitespace,
        >= 'a' and <= 'z' when HasOnlyOtherCase(values, character, 'a', 'A') => Cause.NeedsUpperCase,
        >= 'A' and <= 'Z' when HasOnlyOtherCase(values, character, 'A', 'a') => Cause.NeedsLowerCase,
        _ => Cause.Unknown,
    };

    /// <summary>Whether the letter is a symbol in the other case, and no letter of its own case is one.</summary>
    private static bool HasOnlyOtherCase(ReadOnlySpan<byte> values, int letter, char ownA, char otherA)
    {
        const int Letters = 26;
        foreach (byte value in values.Slice(ownA, Letters))
        {
            if (value < Marker.First)
                return false;
        }

        return values[letter - ownA + otherA] < Marker.First;
    }
}
