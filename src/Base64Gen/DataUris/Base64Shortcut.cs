namespace Base64Gen.DataUris;

/// <summary>
/// Reads a valid Base64 data URI without copying its body. Only the head goes through the URL serializer, which would change nothing
/// but whitespace in valid Base64. Any other URI gives null, and is left to <see cref="DataUrlProcessor"/>.
/// </summary>
internal static class Base64Shortcut
{
    public static DataUri? Read(string uri)
    {
        int headStart = uri.IndexOf(':') + 1;
        int comma = DataUriHead.FindComma(uri.AsSpan(headStart));
        if (comma < 0 || !DataUriHead.IsBase64(uri.AsSpan(headStart, comma)))
            return null;

        int bodyStart = headStart + comma + 1;
        if (SerializedHead(uri.Substring(0, bodyStart)) is not { } head)
            return null;

        ReadOnlySpan<char> body = uri.AsSpan(bodyStart);
        byte[]? data = Decode(body) ?? DecodeEscaped(body);
        return data is null ? null : new DataUri(DataUriHead.MediaTypeOf(head.AsSpan(0, head.Length - 1)), data);
    }

    /// <summary>The serialized head with its comma, or null if the rules for URLs could change where it ends.</summary>
    private static string? SerializedHead(string start)
    {
        var writer = new UrlWriter(start, origins: null);
        if (start.Contains('#') || UrlParser.Serialize(start, writer) is not null)
            return null;

        string head = writer.From(0);
        bool isHierarchical = head[0] == '/';
        return !isHierarchical && DataUriHead.FindComma(head.AsSpan()) == head.Length - 1 ? head : null;
    }

    private static byte[]? Decode(ReadOnlySpan<char> body)
    {
        if (!ForgivingBase64.IsValid(body, out int length))
            return null;

#if NET
        byte[] data = GC.AllocateUninitializedArray<byte>(length);
#else
        byte[] data = new byte[length];
#endif
        ForgivingBase64.DecodeFromChars(body, data);
        return data;
    }

    /// <summary>Decodes a body that has percent escapes or a fragment.</summary>
    private static byte[]? DecodeEscaped(ReadOnlySpan<char> body)
    {
        int fragment = body.IndexOf('#');
        if (fragment >= 0)
            body = body.Slice(0, fragment);

        char[] plain = ArrayPool<char>.Shared.Rent(body.Length);
        int length = Unescape(body, plain);
        byte[]? data = Decode(plain.AsSpan(0, length));
        Array.Clear(plain, 0, length);
        ArrayPool<char>.Shared.Return(plain);
        return data;
    }

    /// <summary>Stops at a percent sign that starts no escape, and leaves it in for the codec to refuse.</summary>
    private static int Unescape(ReadOnlySpan<char> text, Span<char> plain)
    {
        int length = 0;
        while (text.IndexOf('%') is >= 0 and int percent)
        {
            int value = PercentEscape.ValueOf(text.Slice(percent));
            if (value < 0)
                break;

            text.Slice(0, percent).CopyTo(plain.Slice(length));
            length += percent;
            plain[length++] = (char)value;
            text = text.Slice(percent + PercentEscape.Length);
        }

        text.CopyTo(plain.Slice(length));
        return length + text.Length;
    }
}
