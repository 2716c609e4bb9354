using System.Globalization;
using System.Text;

namespace Base64Gen.Tool.Reading;

/// <summary>What may stand before the first symbol: a data URI's head, or the HTTP header around a token.</summary>
internal static class Prefix
{
    public const int EscapeLength = 3;

    private static readonly string[] TokenPrefixes = ["Authorization:", "Bearer "];

    /// <summary>The length of the prefix that starts here, or 0.</summary>
    public static int LengthOf(ReadOnlySpan<byte> text, Dialect dialect, Place place)
    {
        if (!dialect.IsToken)
            return !dialect.Has(':') && Characters.StartsWith(text, "data:") ? DataUriHead(Characters.FirstLine(text), dialect, place) : 0;

        foreach (string prefix in TokenPrefixes)
        {
            if (Characters.StartsWith(text, prefix))
                return prefix.Length;
        }

        return 0;
    }

    /// <summary>The byte that a percent escape here stands for, if there is one.</summary>
    public static byte? Unescape(ReadOnlySpan<byte> text) =>
        text is [(byte)'%', _, not 0, ..] && byte.TryParse(text[1..EscapeLength], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out byte value) ? value : null;

    private static int DataUriHead(ReadOnlySpan<byte> line, Dialect dialect, Place place)
    {
        int comma = line.IndexOf((byte)',');
        if (comma < 0)
            throw new BadInputException(place, "This data: URI has no comma before its data.");
        int semicolon = line[..comma].LastIndexOf((byte)';');
        if (semicolon < 0 || !Ascii.EqualsIgnoreCase(line[(semicolon + 1)..comma].Trim((byte)' '), "base64"))
            throw new BadInputException(place, "This data: URI has no ';base64' before its comma, so its data is percent-encoded text, not Base64.");
        return dialect.IsBase64 ? comma + 1 : throw new BadInputException(place, "A data: URI holds Base64. Use --codec base64.");
    }
}
