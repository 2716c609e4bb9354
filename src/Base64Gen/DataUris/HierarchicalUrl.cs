using System.Globalization;

namespace Base64Gen.DataUris;

/// <summary>The odd data URL that starts with a slash, and so has path segments and perhaps a host like any other URL.</summary>
internal static class HierarchicalUrl
{
    private const string EscapedInPath = " \"<>^`{}";
    private const string EscapedInCredentials = EscapedInPath + ":;=@[\\]|";
    private static readonly char[] ForbiddenInHost = [.. "\0 :<>@[\\]^|"];

    /// <summary>Writes the part from the first slash to the query. Returns the reason if it is not valid.</summary>
    public static string? Serialize(string uri, int at, int end, UrlWriter output)
    {
        int second = UrlParser.Next(uri, at);
        if (second < end && uri[second] == '/')
        {
            output.Copy(at, second + 1);
            at = UrlParser.Find(uri, '/', second + 1, end);
            if (!TryWriteAuthority(uri, second + 1, at, output))
                return $"The host and port after \"data://\", at position {second + 1}, are not valid. Leave out the slashes.";
        }

        WritePath(uri, at, end, output);
        return null;
    }

    private static bool TryWriteAuthority(string uri, int start, int end, UrlWriter output)
    {
        int hostStart = start + uri.AsSpan(start, end - start).LastIndexOf('@') + 1;
        if (hostStart > start)
            WriteCredentials(uri, start, hostStart - 1, output);

        // An IPv6 address has colons of its own.
        int bracket = start + uri.AsSpan(start, end - start).LastIndexOf(']');
        int colon = UrlParser.Find(uri, ':', Math.Max(hostStart, bracket), end);
        string host = Plain(uri, hostStart, colon);
        string port = Plain(uri, Math.Min(colon + 1, end), end);
        bool isValid = host.Length == 0 ? hostStart == start && colon == end : IsHost(host);
        output.Copy(hostStart, colon);
        if (!isValid || port.Length == 0)
            return isValid;

        if (!ushort.TryParse(port, NumberStyles.None, CultureInfo.InvariantCulture, out ushort number) || port.Contains('\0'))
            return false;
        foreach (char character in ":" + number.ToString(CultureInfo.InvariantCulture))
            output.Add(character, colon);
        return true;
    }

    private static bool IsHost(string host)
    {
        if (host[0] != '[')
            return host.IndexOfAny(ForbiddenInHost) < 0;
        return host[host.Length - 1] == ']' && !host.Contains('%') && Uri.CheckHostName(host) == UriHostNameType.IPv6;
    }

    private static void WriteCredentials(string uri, int start, int end, UrlWriter output)
    {
        int colon = UrlParser.Find(uri, ':', start, end);
        int before = output.Length;
        output.Copy(start, colon, EscapedInCredentials);
        if (Plain(uri, colon, end).Length > 1)
        {
            output.Add(':', colon);
            output.Copy(colon + 1, end, EscapedInCredentials);
        }

        if (output.Length > before)
            output.Add('@', end);
    }

    private static void WritePath(string uri, int at, int end, UrlWriter output)
    {
        var segmentStarts = new Stack<int>();
        while (at < end)
        {
            int next = UrlParser.Find(uri, '/', at + 1, end);
            string segment = Plain(uri, at + 1, next).Replace("%2e", ".").Replace("%2E", ".");
            if (segment == ".." && segmentStarts.Count > 0)
                output.Truncate(segmentStarts.Pop());
            if (segment is not ("." or ".."))
            {
                segmentStarts.Push(output.Length);
                output.Copy(at, next, EscapedInPath);
            }
            else if (next == end)
            {
                output.Add('/', at);
            }

            at = next;
        }
    }

    private static string Plain(string uri, int start, int end) =>
        uri.Substring(start, end - start).Replace("\t", "").Replace("\r", "").Replace("\n", "");
}
