using System.Text;
using Base64Gen.DataUris;

namespace Base64Gen.Tool.Reading;

/// <summary>What may stand before the first symbol: a data URI's head, or the HTTP header around a token.</summary>
internal static class Prefix
{
    private const string Scheme = "data:";

    private static readonly string[] TokenPrefixes = ["Authorization:", "Bearer "];

    /// <summary>The length of the prefix that starts here, or 0.</summary>
    public static int LengthOf(ReadOnlySpan<byte> text, Dialect dialect, Place place)
    {
        if (!dialect.IsToken)
        {
            bool isDataUri = !dialect.Has(':') && Characters.StartsWith(text, Scheme);
            return isDataUri ? DataUriHeadLength(Characters.FirstLine(text), dialect, place) : 0;
        }

        foreach (string prefix in TokenPrefixes)
        {
            if (Characters.StartsWith(text, prefix))
                return prefix.Length;
        }

        return 0;
    }

    /// <summary>The byte that a percent escape here stands for, if there is one.</summary>
    public static byte? Unescape(ReadOnlySpan<byte> text)
    {
        if (text.Length < PercentEscape.Length)
            return null;
        int value = PercentEscape.ValueOf([(char)text[0], (char)text[1], (char)text[2]]);
        return value < 0 ? null : (byte)value;
    }

    private static int DataUriHeadLength(ReadOnlySpan<byte> line, Dialect dialect, Place place)
    {
        // Latin-1 gives a character for each byte, so indexes carry over.
        ReadOnlySpan<char> text = Encoding.Latin1.GetString(line[Scheme.Length..]);
        int comma = DataUriHead.FindComma(text);
        if (comma < 0)
            throw new BadInputException(place, "This data: URI has no comma before its data.");
        if (!DataUriHead.IsBase64(text[..comma]))
            throw new BadInputException(place, "This data: URI has no ';base64' before its comma, so its data is not Base64.");
        if (!dialect.IsBase64)
            throw new BadInputException(place, "A data: URI holds Base64.") { Advice = Advice.Base64 };
        return Scheme.Length + comma + 1;
    }
}
