using System.Text;
using Base64Gen.Errors;

namespace Base64Gen.DataUris;

/// <summary>
/// Checks a media type that we are to write. Its names and values are tokens that mean nothing special to URIs, HTML,
/// CSS or HTTP.
/// </summary>
internal static class SafeMediaType
{
    private const string Punctuation = "!$*+-._~";

    /// <summary>The media type without its optional spaces.</summary>
    public static string From(string mediaType)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var result = new StringBuilder();
        int at = 0;

        Token("a type");
        Delimiter('/');
        Token("a subtype");
        while (at < mediaType.Length)
        {
            SkipSpaces();
            Delimiter(';');
            SkipSpaces();
            int start = at;
            if (!names.Add(Token("a parameter name")))
            {
                string message = $"The media type repeats a parameter at position {start}; readers would drop it.";
                throw new ArgumentException(message, nameof(mediaType));
            }

            Delimiter('=');
            Token("an unquoted parameter value");
        }

        return result.ToString();

        string Token(string what)
        {
            int start = at;
            while (at < mediaType.Length && (Ascii.IsLetterOrDigit(mediaType[at]) || Punctuation.Contains(mediaType[at])))
                at++;
            if (at == start)
                throw Malformed(mediaType, at, what);
            string token = mediaType.Substring(start, at - start);
            result.Append(token);
            return token;
        }

        void Delimiter(char expected)
        {
            if (at == mediaType.Length || mediaType[at] != expected)
                throw Malformed(mediaType, at, $"'{expected}'");
            result.Append(mediaType[at++]);
        }

        void SkipSpaces()
        {
            while (at < mediaType.Length && mediaType[at] == ' ')
                at++;
        }
    }

    private static ArgumentException Malformed(string mediaType, int at, string expected)
    {
        string found = at < mediaType.Length ? "has " + CodePoint.Name(CodePoint.At(mediaType.AsSpan(), at)) : "ends";
        return new ArgumentException(
            $"The media type {found} at position {at}, where {expected} belongs. "
                + $"Write type/subtype;name=value with letters, digits and {Punctuation} only.",
            nameof(mediaType));
    }
}
