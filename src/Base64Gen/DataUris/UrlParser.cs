using Base64Gen.Errors;

namespace Base64Gen.DataUris;

/// <summary>The WHATWG URL parser and serializer, as far as the data scheme needs them.</summary>
internal static class UrlParser
{
    private const string Scheme = "data:";
    private const string EscapedInQuery = " \"<>";

    /// <summary>Writes what stands between the scheme and the fragment. Returns the reason if it is not a data URL.</summary>
    public static string? Serialize(string uri, UrlWriter output)
    {
        int at = 0;
        int end = uri.Length;
        while (at < end && uri[at] <= ' ')
            at++;
        while (end > at && uri[end - 1] <= ' ')
            end--;

        foreach (char expected in Scheme)
        {
            if (at >= end || (uri[at] != expected && uri[at] != char.ToUpperInvariant(expected)))
                return WrongScheme(uri, at);
            at = Next(uri, at);
        }

        at = Math.Min(at, end);
        int fragment = Find(uri, '#', at, end);
        int query = Find(uri, '?', at, fragment);
        for (int i = at; i < fragment; i++)
        {
            if (!char.IsSurrogate(uri[i]))
                continue;
            if (!char.IsSurrogatePair(uri, i))
                return $"The data URI has half a surrogate pair, {CodePoint.Name(uri[i])}, at position {i}.";
            i++;
        }

        if (at < query && uri[at] == '/')
        {
            if (HierarchicalUrl.Serialize(uri, at, query, output) is { } fault)
                return fault;
        }
        else
        {
            // The standard escapes a space that comes directly before a query or a fragment.
            int last = query;
            while (last > at && uri[last - 1] is '\t' or '\r' or '\n')
                last--;
            if (last > at && uri[last - 1] == ' ')
                last--;
            output.Copy(at, last);
            output.Copy(last, query, " ");
        }

        output.Copy(query, fragment, EscapedInQuery);
        return null;
    }

    /// <summary>The index of the character, or <paramref name="end"/>.</summary>
    public static int Find(string uri, char character, int start, int end) =>
        uri.IndexOf(character, start, end - start) is >= 0 and int index ? index : end;

    /// <summary>The next index, past the tabs and line breaks that a URL may have anywhere.</summary>
    public static int Next(string uri, int at)
    {
        at++;
        while (at < uri.Length && uri[at] is '\t' or '\r' or '\n')
            at++;
        return at;
    }

    private static string WrongScheme(string uri, int at)
    {
        string fault = $"A data URI starts with \"data:\", but this text differs at position {at}.";
        if (at < uri.Length && PastedCharacter.Explain(CodePoint.At(uri.AsSpan(), at)) is { } pasted)
            return fault + " " + pasted;
        if (!TextPatterns<char>.IsCssDataUri(uri.AsSpan(at)))
            return fault;
        return fault + " " + Explanation.Sentence(Reason.Of(Cause.CssUrl), Cure.ByHand(Cause.CssUrl));
    }
}
