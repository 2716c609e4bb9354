using System.Text;

namespace Base64Gen.DataUris;

/// <summary>Parses and serializes a MIME type as the WHATWG MIME Sniffing standard does.</summary>
internal static class MimeType
{
    /// <summary>The normal form of trimmed printable ASCII, or null if it has no type and subtype.</summary>
    public static string? Normalize(string text)
    {
        int at = 0;
        string type = Until(text, ref at, '/');
        if (!IsToken(type) || at++ == text.Length)
            return null;
        string subtype = Until(text, ref at, ';').TrimEnd(' ');
        if (!IsToken(subtype))
            return null;

        string essence = (type + "/" + subtype).ToLowerInvariant();
        if (at == text.Length)
            return essence;

        var result = new StringBuilder(essence);
        var names = new HashSet<string>();
        while (at++ < text.Length)
        {
            string name = Until(text, ref at, ';', '=').TrimStart(' ').ToLowerInvariant();
            string? value = at < text.Length && text[at] == '=' ? Value(text, ref at) : null;
            if (value is not null && IsToken(name) && names.Add(name))
                result.Append(';').Append(name).Append('=').Append(IsToken(value) ? value : Quote(value));
        }

        return result.ToString();
    }

    /// <summary>Reads from an equals sign to the end of the parameter. Only a quoted value can be empty.</summary>
    private static string? Value(string text, ref int at)
    {
        if (++at == text.Length || text[at] != '"')
            return Until(text, ref at, ';').TrimEnd(' ') is { Length: > 0 } bare ? bare : null;

        var value = new StringBuilder();
        for (at++; at < text.Length && text[at] != '"'; at++)
        {
            if (text[at] == '\\' && at + 1 < text.Length)
                at++;
            value.Append(text[at]);
        }

        Until(text, ref at, ';');
        return value.ToString();
    }

    private static string Until(string text, ref int at, params char[] stops)
    {
        int start = at;
        int stop = text.IndexOfAny(stops, at);
        at = stop < 0 ? text.Length : stop;
        return text.Substring(start, at - start);
    }

    private static bool IsToken(string text) =>
        text.Length > 0 && text.All(c => Ascii.IsLetterOrDigit(c) || "!#$%&'*+-.^_`|~".Contains(c));

    private static string Quote(string value) => "\"" + value.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";
}
