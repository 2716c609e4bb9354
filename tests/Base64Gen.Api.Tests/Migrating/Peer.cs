namespace Base64Gen.Api.Tests.Migrating;

internal static class Peer
{
    /// <summary>Every short text of symbols with and without trailing bits, padding and a space, and each ASCII character in a few places.</summary>
    public static IReadOnlyList<string> Texts { get; } =
    [
        .. Samples.AllTexts("gh-+=% ", 4),
        .. Samples.AllTexts("g= ", 7),
        .. Enumerable.Range(0, 128).Append('\u0167').Select(code => (char)code).SelectMany(c => new[] { $"{c}Zm9v", $"Zm9v{c}", $"Z{c}m9v", $"Zm{c}v", $"Zg{c}=", $"Zg=={c}", $"6{c}" }),
    ];

    /// <summary>From .NET 11 on, <see cref="Convert"/> and what is built on it refuse trailing bits.</summary>
    public static bool ConvertReadsTrailingBits => Environment.Version.Major < 11;

    public static IEnumerable<byte[]> Inputs => Enumerable.Range(0, 130).Select(Samples.Bytes);

    /// <summary>The bytes in hexadecimal, or null if the text is refused.</summary>
    public static string Read(Func<string, byte[]> decode, string text)
    {
        try
        {
            return Convert.ToHexString(decode(text));
        }
        catch (FormatException)
        {
            return null;
        }
    }

    public static string Read(Codec codec, string text) => codec.IsValid(text) ? Convert.ToHexString(codec.DecodeFromChars(text)) : null;

    public static IEnumerable<string> Differences(Func<string, byte[]> peer, Codec codec) => Texts.Where(text => Read(peer, text) != Read(codec, text));

    /// <summary>The texts that the peer reads, and the codec refuses or reads as other bytes.</summary>
    public static IEnumerable<string> Losses(Func<string, byte[]> peer, Codec codec) => Texts.Where(text => Read(peer, text) is { } hex && hex != Read(codec, text));
}
