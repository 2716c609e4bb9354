using System.Buffers.Text;
using Base64Gen.Testing;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace Base64Gen.Tests;

/// <summary>Differential tests against .NET's own codecs.</summary>
[Properties(Replay = "5,7", MaxTest = 300, QuietOnSuccess = true)]
public class FrameworkTests
{
    [Property]
    public Property Encoding_matches_the_framework() => Prop.ForAll(CodecArbitraries.Data(Codecs.Base64.Instance), data =>
    {
        Assert.Equal(Convert.ToBase64String(data), Codecs.Base64.EncodeToString(data));
        Assert.Equal(Convert.ToBase64String(data, Base64FormattingOptions.InsertLineBreaks), Codecs.Base64Mime.EncodeToString(data));
        Assert.Equal(Base64Url.EncodeToString(data), Codecs.Base64Url.EncodeToString(data));
        Assert.Equal(Convert.ToHexString(data), Codecs.Base16.EncodeToString(data));
    });

    [Property]
    public Property Mime_reads_exactly_what_Convert_reads() => Prop.ForAll(CodecArbitraries.NearlyValidText(Codecs.Base64Mime.Instance), text =>
    {
        // .NET 11 refuses trailing bits, so there the last symbol is given to it without them.
        bool isOurs = Codecs.Base64Mime.IsValid(text);
        string given = Environment.Version.Major >= 11 && isOurs ? WithoutTrailingBits(text) : text;

        byte[] theirs = new byte[text.Length];
        Assert.Equal(Convert.TryFromBase64String(given, theirs, out int length), isOurs);
        Assert.True(!isOurs || Codecs.Base64Mime.DecodeFromChars(text).SequenceEqual(theirs.AsSpan(0, length)));
    });

    [Property]
    public Property Base64Url_reads_what_the_framework_would_write_again() => Prop.ForAll(CodecArbitraries.NearlyValidText(Codecs.Base64Url.Instance), text =>
    {
        bool isCanonical = text.All(char.IsAscii) && Base64Url.IsValid(text) && Base64Url.EncodeToString(Base64Url.DecodeFromChars(text)) == text;
        Assert.Equal(isCanonical, Codecs.Base64Url.IsValid(text));
        Assert.True(!isCanonical || Base64Url.DecodeFromChars(text).SequenceEqual(Codecs.Base64Url.DecodeFromChars(text)));
    });

    private static string WithoutTrailingBits(string text)
    {
        const string Symbols = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        int last = text.AsSpan().TrimEnd("= \t\r\n").Length - 1;
        if (last < 0)
            return text;

        int unusedBits = 2 * text.AsSpan().Count('=');
        return text[..last] + Symbols[Symbols.IndexOf(text[last]) >> unusedBits << unusedBits] + text[(last + 1)..];
    }
}
