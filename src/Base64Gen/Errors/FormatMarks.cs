using Base64Gen.Kernels;
using static Base64Gen.Errors.TextPatterns<char>;

namespace Base64Gen.Errors;

/// <summary>
/// Tells from the start of a text that it is in another format. A message then names that format instead of the fault's
/// own cause, because a more lenient codec would read the format's marks as data and give wrong bytes.
/// </summary>
internal static class FormatMarks
{
    /// <summary>This many characters hold the longest of the <see cref="Labels"/>, or a private key in Base58Check.</summary>
    public const int HeadLength = 64;

    /// <summary>This many characters hold <c>-----BEGIN </c>, so a stream seldom has to wait for the whole head.</summary>
    private const int ShortHeadLength = 11;

    /// <summary>These URI schemes stand before a word that is in one of the <see cref="WordShapes"/>.</summary>
    private const string WordSchemes = "nostr:|lightning:|bitcoin:|";

    /// <summary>The format that the text seems to have, or <see cref="Cause.Unknown"/>.</summary>
    /// <param name="values">The table of the alphabet that refused the text.</param>
    /// <param name="text">The text from its start.</param>
    public static Cause Of<TChar>(ReadOnlySpan<byte> values, ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        ReadOnlySpan<char> head = HeadOf(text, stackalloc char[HeadLength]);
        Cause cause = OfPrefix(head);
        if (cause != Cause.Unknown)
            return cause;
        if (StartsWith(head, "eyJ") && Families.Of(values) is not (Family.Base64 or Family.Base64Url))
            return Cause.EncodedJson;
        return WordShapes.Of(values, head);
    }

    /// <summary>Whether text that has not arrived yet could change the answer.</summary>
    public static bool WantsMore<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged
    {
        ReadOnlySpan<char> head = HeadOf(text, stackalloc char[HeadLength]);
        bool mayHaveLongMark = StartsWith(head, "-----begin ", ignoreCase: true)
            || StartsWith(head, "url(", ignoreCase: true)
            || EndsInsideLabel(head)
            || WordShapes.FirstWord(head).Length == head.Length;
        return text.Length < HeadLength && (mayHaveLongMark || head.Length < ShortHeadLength);
    }

    private static Cause OfPrefix(ReadOnlySpan<char> head) => head switch
    {
        _ when StartsWith(head, "data:", ignoreCase: true) => Cause.DataUri,
        _ when IsCssDataUri(head) => Cause.CssUrl,
        _ when StartsWith(head, "otpauth:", ignoreCase: true) => Cause.OtpAuthUri,
        _ when StartsWith(head, "-----begin pgp ", ignoreCase: true) => Cause.PgpArmour,
        _ when StartsWith(head, "-----begin ", ignoreCase: true) => Cause.PemArmour,
        _ when StartsWith(head, "---- BEGIN ") => Cause.Boundary,
        _ when StartsWith(head, "<~") => Cause.Ascii85Delimiter,
        _ => LabelLength(head, Labels.All) > 0 ? Cause.Label : Cause.Unknown,
    };

    /// <summary>Copies the head into the buffer, and leaves out any white space and word scheme at its start.</summary>
    private static ReadOnlySpan<char> HeadOf<TChar>(ReadOnlySpan<TChar> text, Span<char> buffer)
        where TChar : unmanaged
    {
        int length = Math.Min(text.Length, HeadLength);
        for (int i = 0; i < length; i++)
            buffer[i] = (char)Unchecked.ReadChar(text, (uint)i);

        ReadOnlySpan<char> head = buffer.Slice(0, length);
        head = head.TrimStart(" \t\r\n\f".AsSpan());
        return head.Slice(LabelLength(head, WordSchemes));
    }
}
