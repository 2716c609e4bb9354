using System.Text;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>Recognizes lines of other formats that stand around encoded data, which the codec would misjudge.</summary>
internal static class Intruders
{
    /// <summary>A checksum line is an equals sign and a CRC-24 in four symbols (RFC 4880 section 6.2).</summary>
    private const int PgpChecksumLength = 5;

    /// <summary>Whether the line that starts here is a PGP checksum, given that whole groups come before it.</summary>
    public static bool IsPgpChecksum(ReadOnlySpan<byte> text) =>
        text is [(byte)'=', not (byte)'=', ..] && Characters.FirstLine(text).TrimEnd(" \t"u8).Length == PgpChecksumLength;

    /// <summary>The words for a line that starts with a foreign character, if it is of a known kind.</summary>
    public static string? Explain(ReadOnlySpan<byte> line, bool isLineAmongOthers)
    {
        if (line.StartsWith("--"u8) && Wording.PastedIn(Encoding.UTF8.GetString(line)) is { } pasted)
            return pasted;
        if (line.StartsWith("> "u8))
            return "This line is quoted with '>', as in Markdown or a reply. Remove that from each line.";
        if (line.StartsWith("-----BEGIN "u8) || line.StartsWith("-----END "u8))
            return "This looks like a PEM line, but no BEGIN line stands at or near the start of the text.";
        return isLineAmongOthers && line.StartsWith("--"u8) ? Wording.Of(Cause.Boundary) : null;
    }
}
