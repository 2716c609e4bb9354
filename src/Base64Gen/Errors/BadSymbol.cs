using Base64Gen.CompilerServices;

namespace Base64Gen.Errors;

/// <summary>
/// Finds why an invalid symbol stands in a text. It looks only at the text's head and at the rest from the symbol on,
/// a few characters of each, so that a stream can keep as much and give the same message.
/// </summary>
internal static class BadSymbol<TChar>
    where TChar : unmanaged
{
    /// <summary>Covers the longest of the <see cref="Labels"/> and the other prefixes.</summary>
    public const int HeadLength = 20;

    /// <summary>Covers a character reference such as <c>&amp;NewLine;</c>.</summary>
    public const int RestLength = 10;

    /// <summary>The longest UTF-8 sequence, which also covers a percent escape and <c>://</c>.</summary>
    private const int SequenceLength = 4;

    /// <summary>Covers <c>-----BEGIN </c> and all shorter signs, so most faults need not wait for the whole head.</summary>
    private const int ShortHeadLength = 11;

    private const int ByteOrderMark = 0xFEFF;
    private const int NoBreakSpace = 0xA0;

    /// <summary>Whether text that has not arrived yet could change the diagnosis.</summary>
    public static bool WantsMore(ReadOnlySpan<TChar> head, ReadOnlySpan<TChar> rest)
    {
        int restWanted = Signs<TChar>.At(rest, 0) switch
        {
            '&' => RestLength,
            '%' or ':' or >= 0x80 => SequenceLength,
            '-' => "--".Length,
            _ => 0,
        };
        int headWanted = MayHaveLongPrefix(head) ? HeadLength : ShortHeadLength;
        return head.Length < headWanted || rest.Length < restWanted;
    }

    public static DecodeError Diagnose(
        ReadOnlySpan<byte> values, ReadOnlySpan<TChar> head, long position, ReadOnlySpan<TChar> rest)
    {
        head = head.Slice(0, Math.Min(head.Length, HeadLength));
        rest = rest.Slice(0, Math.Min(rest.Length, RestLength));
        int character = CodePoint.At(rest, 0);
        Family family = Families.Of(values);

        Cause cause = character == ByteOrderMark ? Cause.ByteOrderMark : OfHead(head, position);
        if (cause == Cause.Unknown)
            cause = OfSequence(values, head, rest);
        if (cause == Cause.Unknown)
            cause = OfCharacter(values, family, character);
        return new DecodeError(DecodeErrorKind.InvalidSymbol, position, cause, character, family);
    }

    private static bool MayHaveLongPrefix(ReadOnlySpan<TChar> head) =>
        Signs<TChar>.StartsWith(head, "-----begin ", ignoreCase: true)
        || Signs<TChar>.StartsWith(head, "url(", ignoreCase: true)
        || Signs<TChar>.EndsInsideLabel(head);

    private static Cause OfHead(ReadOnlySpan<TChar> head, long position)
    {
        if (position <= 1 && Signs<TChar>.IsUtf16(head))
            return Cause.Utf16;
        if (IsInPrefix(head, position, "data:"))
            return Cause.DataUri;
        if (IsInPrefix(head, position, "url(") && Signs<TChar>.IsCssDataUri(head))
            return Cause.CssUrl;
        if (IsInPrefix(head, position, "otpauth:"))
            return Cause.OtpAuthUri;
        if (IsInPrefix(head, position, "-----begin pgp "))
            return Cause.PgpArmour;
        if (IsInPrefix(head, position, "-----begin "))
            return Cause.PemArmour;
        if (IsInPrefix(head, position, "<~"))
            return Cause.Ascii85Delimiter;

        // Wherever the fault is: Base64Url reads all of "sha384-", and stops only at a '+' in the data.
        return Signs<TChar>.LabelLength(head) == 0 ? Cause.Unknown : Cause.Label;
    }

    private static Cause OfSequence(ReadOnlySpan<byte> values, ReadOnlySpan<TChar> head, ReadOnlySpan<TChar> rest) =>
        Signs<TChar>.At(rest, 0) switch
        {
            '.' when Signs<TChar>.IsEncodedJsonObject(head) => Cause.WholeJwt,
            '%' when Signs<TChar>.StartsWith(rest, "%3d", ignoreCase: true) => Cause.EscapedPadding,
            '%' when Signs<TChar>.IsPercentEscape(rest) => Cause.PercentEscape,
            '&' when Signs<TChar>.IsCharacterReference(rest) => Cause.CharacterReference,
            ':' when Signs<TChar>.StartsWith(rest, "://") => Cause.WholeUrl,
            '-' when Signs<TChar>.StartsWith(rest, "--") && values['\n'] == Marker.Skipped => Cause.Boundary,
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
        NoBreakSpace => Cause.NoBreakSpace,
        >= 'a' and <= 'z' when HasOnlyOtherCase(values, character, 'a', 'A') => Cause.NeedsUpperCase,
        >= 'A' and <= 'Z' when HasOnlyOtherCase(values, character, 'A', 'a') => Cause.NeedsLowerCase,
        _ => Cause.Unknown,
    };

    private static bool IsInPrefix(ReadOnlySpan<TChar> head, long position, string prefix) =>
        position < prefix.Length && Signs<TChar>.StartsWith(head, prefix, ignoreCase: true);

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
