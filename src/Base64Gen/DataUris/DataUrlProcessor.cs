namespace Base64Gen.DataUris;

/// <summary>The data: URL processor of the WHATWG Fetch standard.</summary>
internal static class DataUrlProcessor
{
    /// <summary>The result; for a bad URI, null or an exception.</summary>
    public static DataUri? Process(string uri, bool throws) => Base64Shortcut.Read(uri) ?? ProcessInFull(uri, throws);

    private static DataUri? ProcessInFull(string uri, bool throws)
    {
        var writer = new UrlWriter(uri, origins: null);
        if (UrlParser.Serialize(uri, writer) is { } fault)
            return Refuse(fault, throws);

        string url = writer.From(0);
        int comma = DataUriHead.FindComma(url.AsSpan());
        if (comma < 0)
            return Refuse($"The data URI ends at position {EndOf(uri)} without the comma that comes before its data.", throws);

        ReadOnlySpan<char> head = url.AsSpan(0, comma);
        ReadOnlySpan<byte> body = PercentDecode(url, comma + 1, origins: null);
        if (!DataUriHead.IsBase64(head))
            return new DataUri(DataUriHead.MediaTypeOf(head), body.ToArray());
        if (ForgivingBase64.IsValid(body))
            return new DataUri(DataUriHead.MediaTypeOf(head), ForgivingBase64.DecodeFromUtf8(body));
        if (throws)
            throw new DecodeException(Place(ForgivingBase64.Validate(body), uri, url, comma + 1));
        return null;
    }

    private static DataUri? Refuse(string fault, bool throws)
    {
        if (throws)
            throw new FormatException(fault);
        return null;
    }

    private static Span<byte> PercentDecode(string url, int start, List<int>? origins)
    {
        byte[] bytes = new byte[url.Length - start];
        int count = 0;
        int at = start;
        while (at < url.Length)
        {
            origins?.Add(at);
            int escaped = PercentEscape.ValueOf(url.AsSpan(at));
            bytes[count++] = (byte)(escaped < 0 ? url[at] : escaped);
            at += escaped < 0 ? 1 : PercentEscape.Length;
        }

        return bytes.AsSpan(0, count);
    }

    /// <summary>
    /// Turns a fault's position in the body into one in the URI as given, by parsing again and noting each byte's origin.
    /// </summary>
    private static DecodeError Place(DecodeError error, string uri, string url, int bodyStart)
    {
        List<int> inUri = [];
        List<int> inUrl = [];
        UrlParser.Serialize(uri, new UrlWriter(uri, inUri));
        PercentDecode(url, bodyStart, inUrl);
        return error.At(error.Position < inUrl.Count ? inUri[inUrl[(int)error.Position]] : EndOf(uri));
    }

    private static int EndOf(string uri) => UrlParser.Find(uri, '#', 0, uri.Length);
}
