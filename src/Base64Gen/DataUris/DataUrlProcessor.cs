namespace Base64Gen.DataUris;

/// <summary>The data: URL processor of the WHATWG Fetch standard.</summary>
internal static partial class DataUrlProcessor
{
    private const string DefaultMediaType = "text/plain;charset=US-ASCII";
    private const string Base64Mark = "base64";

    /// <summary>The result; for a bad URI, null or an exception.</summary>
    public static DataUri? Process(string uri, bool throws)
    {
        var writer = new UrlWriter(uri, origins: null);
        if (UrlParser.Serialize(uri, writer) is { } fault)
            return throws ? throw new FormatException(fault) : null;

        string url = writer.From(0);
        int comma = url.IndexOf(',');
        if (comma < 0)
            return throws ? throw new FormatException($"The data URI ends at position {EndOf(uri)} without the comma that comes before its data.") : null;

        string mediaType = url.Substring(0, comma).Trim(' ');
        ReadOnlySpan<byte> body = PercentDecode(url, comma + 1, origins: null);
        bool isBase64 = TryRemoveBase64Mark(ref mediaType);
        if (isBase64 && !ForgivingBase64.IsValid(body))
            return throws ? throw new DecodeException(Place(ForgivingBase64.Validate(body), uri, url, comma + 1)) : null;

        return new DataUri(
            MimeType.Normalize(mediaType.Length > 0 && mediaType[0] == ';' ? "text/plain" + mediaType : mediaType) ?? DefaultMediaType,
            isBase64 ? ForgivingBase64.DecodeFromUtf8(body) : body.ToArray());
    }

    private static bool TryRemoveBase64Mark(ref string mediaType)
    {
        int semicolon = mediaType.LastIndexOf(';');
        if (semicolon < 0 || !mediaType.Substring(semicolon + 1).TrimStart(' ').Equals(Base64Mark, StringComparison.OrdinalIgnoreCase))
            return false;
        mediaType = mediaType.Substring(0, semicolon).TrimEnd(' ');
        return true;
    }

    private static Span<byte> PercentDecode(string url, int start, List<int>? origins)
    {
        byte[] bytes = new byte[url.Length - start];
        int count = 0;
        for (int i = start; i < url.Length; i++)
        {
            origins?.Add(i);
            int escaped = url[i] == '%' && i + 2 < url.Length ? (Ascii.HexValue(url[i + 1]) << 4) | Ascii.HexValue(url[i + 2]) : -1;
            bytes[count++] = (byte)(escaped < 0 ? url[i] : escaped);
            i += escaped < 0 ? 0 : 2;
        }

        return bytes.AsSpan(0, count);
    }

    /// <summary>Does the work again, this time noting where each byte came from, to move a fault from the body to the text as given.</summary>
    private static DecodeError Place(DecodeError error, string uri, string url, int bodyStart)
    {
        List<int> inUri = [], inUrl = [];
        UrlParser.Serialize(uri, new UrlWriter(uri, inUri));
        PercentDecode(url, bodyStart, inUrl);
        return error.At(error.Position < inUrl.Count ? inUri[inUrl[(int)error.Position]] : EndOf(uri));
    }

    private static int EndOf(string uri) => UrlParser.Find(uri, '#', 0, uri.Length);

    /// <summary>The Infra standard's forgiving-base64 decode.</summary>
    [Alphabet(Preset.Base64, Padding = PaddingRule.Optional, Ignore = " \t\r\n\f", AllowTrailingBits = true)]
    private static partial class ForgivingBase64;
}
