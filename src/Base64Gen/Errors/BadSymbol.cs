using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Errors;

/// <summary>
/// Finds why an invalid symbol stands in a text. It looks only at the text's head and at the rest from the symbol on,
/// a few characters of each, so that a stream can keep as much and give the same message.
/// </summary>
internal static class BadSymbol<TChar>
    where TChar : unmanaged
{
    /// <summary>The longest prefix that is recognized, <see cref="PemPrefix"/>.</summary>
    public const int HeadLength = 11;

    /// <summary>The longest UTF-8 sequence, which also covers a percent escape.</summary>
    public const int RestLength = 4;

    private const string PemPrefix = "-----BEGIN ";
    private const string Base64Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private const int ByteOrderMark = 0xFEFF;
    private const int NoBreakSpace = 0xA0;

    /// <summary>Whether text that has not arrived yet could change the diagnosis.</summary>
    public static bool WantsMore(ReadOnlySpan<TChar> head, ReadOnlySpan<TChar> rest) =>
        head.Length < HeadLength || (rest.Length < RestLength && At(rest, 0) is '%' or >= 0x80);

    public static DecodeError Diagnose(ReadOnlySpan<byte> values, ReadOnlySpan<TChar> head, long position, ReadOnlySpan<TChar> rest)
    {
        int character = CodePoint.At(rest, 0);
        Cause cause = character switch
        {
            ByteOrderMark => Cause.ByteOrderMark,
            _ when position <= 1 && IsUtf16(head) => Cause.Utf16,
            _ when position < "data:".Length && StartsWith(head, "data:", ignoreCase: true) => Cause.DataUri,
            _ when position < PemPrefix.Length && StartsWith(head, PemPrefix) => Cause.PemArmour,
            '.' when IsEncodedJsonObject(head) => Cause.WholeJwt,
            '%' when StartsWith(rest, "%3d", ignoreCase: true) => Cause.EscapedPadding,
            '%' when IsHexDigit(At(rest, 1)) && IsHexDigit(At(rest, 2)) => Cause.PercentEscape,
            _ => OfCharacter(values, character),
        };
        return new DecodeError(DecodeErrorKind.InvalidSymbol, position, cause, character);
    }

    // A preset is named as the cure only to its own sibling: for a shuffled alphabet it would give other bytes.
    private static Cause OfCharacter(ReadOnlySpan<byte> values, int character) => character switch
    {
        0 => Cause.Nul,
        '-' or '_' when IsBase64With(values, '+', '/') => Cause.UrlAlphabet,
        '+' or '/' when IsBase64With(values, '-', '_') => Cause.StandardAlphabet,
        '\r' or '\n' => Cause.LineBreak,
        ' ' when IsSymbol(values, '+') => Cause.LostPlus,
        ' ' or '\t' or '\f' => Cause.Whitespace,
        NoBreakSpace => Cause.NoBreakSpace,
        >= 'a' and <= 'z' when IsSymbol(values, character - 'a' + 'A') && !HasAnySymbol(values, 'a', 'z') => Cause.NeedsUpperCase,
        >= 'A' and <= 'Z' when IsSymbol(values, character - 'A' + 'a') && !HasAnySymbol(values, 'A', 'Z') => Cause.NeedsLowerCase,
        _ => Cause.Unknown,
    };

    private static bool IsUtf16(ReadOnlySpan<TChar> head) => (At(head, 0), At(head, 1)) switch
    {
        (0xFF, 0xFE) or (0xFE, 0xFF) or (0xFFFE, _) => true,

        // The byte-order mark after it was read as UTF-8.
        (0xFFFD, 0xFFFD) => At(head, 2) == 0 || At(head, 3) == 0,
        (0, > 0) => At(head, 2) == 0,
        ( > 0, 0) => At(head, 2) > 0 && At(head, 3) == 0,
        _ => false,
    };

    /// <summary>A JWT's header is an opening brace, then a quote, a space, LF or CR.</summary>
    private static bool IsEncodedJsonObject(ReadOnlySpan<TChar> head) =>
        StartsWith(head, "eyJ") || StartsWith(head, "eyA") || StartsWith(head, "ewo") || StartsWith(head, "ew0");

    private static bool IsBase64With(ReadOnlySpan<byte> values, char symbol62, char symbol63)
    {
        int value = 0;
        while (value < Base64Letters.Length && values[Base64Letters[value]] == value)
            value++;
        return value == Base64Letters.Length && values[symbol62] == 62 && values[symbol63] == 63;
    }

    private static bool IsSymbol(ReadOnlySpan<byte> values, int character) => values[character] < Marker.First;

    private static bool HasAnySymbol(ReadOnlySpan<byte> values, char first, char last)
    {
        while (first <= last && !IsSymbol(values, first))
            first++;
        return first <= last;
    }

    private static bool IsHexDigit(int character) => character is (>= '0' and <= '9') or (>= 'A' and <= 'F') or (>= 'a' and <= 'f');

    /// <summary>To ignore case, give the prefix in lower case.</summary>
    private static bool StartsWith(ReadOnlySpan<TChar> text, string prefix, bool ignoreCase = false)
    {
        for (int i = 0; i < prefix.Length; i++)
        {
            int actual = At(text, i);
            if ((ignoreCase && actual is >= 'A' and <= 'Z' ? actual - 'A' + 'a' : actual) != prefix[i])
                return false;
        }

        return true;
    }

    /// <summary>The code unit here, or -1 past the end.</summary>
    private static int At(ReadOnlySpan<TChar> text, int index) => index < text.Length ? (int)Unchecked.ReadChar(text, (uint)index) : -1;
}
