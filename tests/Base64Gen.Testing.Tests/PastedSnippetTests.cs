using System.Text;

namespace Base64Gen.Testing.Tests;

/// <summary>The snippets in the first section of docs/migrating.md, each against its replacement.</summary>
public partial class PastedSnippetTests
{
    // snippet: replace-declare
    [Alphabet(Preset.Base64Url)]
    internal static partial class Token;
    // end snippet

    // snippet: replace-check
    [Fact]
    public void Same_as_the_old_code() => CodecLaws.CheckAgainst(Token.Instance, Legacy.Encode, Legacy.Decode);
    // end snippet

    [Fact]
    public void The_old_decoder_reads_more_than_its_replacement()
    {
        Assert.All(["+/8B", "Zg=="], text => Assert.NotEmpty(Legacy.Decode(text)));
        Assert.All(["+/8B", "Zg=="], text => Assert.False(Token.IsValid(text)));
    }

    [Fact]
    public void Other_replacements_of_Base64s_symbols()
    {
        CodecLaws.CheckAgainst(Codecs.Base64UrlPadded.Instance, bytes => Convert.ToBase64String(bytes).Replace('+', '-').Replace('/', '_'));
        CodecLaws.CheckAgainst(
            Swapped.Instance,
            bytes => Convert.ToBase64String(bytes).Replace('+', '_').Replace('/', '-').Replace('=', ','));
    }

    [Fact]
    public void Hexadecimal()
    {
#pragma warning disable CA1872 // This is the call that people paste.
        CodecLaws.CheckAgainst(Codecs.Base16.Instance, bytes => BitConverter.ToString(bytes).Replace("-", ""));
#pragma warning restore CA1872
        CodecLaws.CheckAgainst(Codecs.Base16Lower.Instance, bytes => string.Concat(bytes.Select(each => $"{each:x2}")));
    }

    [Fact]
    public void A_short_Guid() => DeclarationLaws.CheckAgainst<ShortGuid, Guid>(
        guid => Convert.ToBase64String(guid.ToByteArray()).Replace('+', '-').Replace('/', '_')[..22]);

    [Fact]
    public void A_link_shorteners_loop()
    {
        DeclarationLaws.CheckAgainst<LinkId, long>(number => string.Concat(Remainders(number).Reverse()));
        DeclarationLaws.CheckAgainst<UnreversedLinkId, long>(number => string.Concat(Remainders(number)));
    }

    [Fact]
    public void Convert_fails_on_the_payload_of_some_names()
    {
        static string Payload(string name) => Codecs.Base64Url.EncodeText($$"""{"name":"{{name}}"}""");
        static string Pasted(string payload) => Encoding.UTF8.GetString(Convert.FromBase64String(Legacy.Pad(payload)));

        Assert.Equal("""{"name":"John"}""", Pasted(Payload("John")));
        Assert.Throws<FormatException>(() => Pasted(Payload("Zoë")));
        Assert.Equal("""{"name":"Zoë"}""", Codecs.Base64Url.DecodeText(Payload("Zoë")));
    }

    private static IEnumerable<char> Remainders(long number)
    {
        const string Symbols = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
        for (; number > 0; number /= 62)
            yield return Symbols[(int)(number % 62)];
    }

    // snippet: replace-snippets
    [Alphabet("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-",
        Padding = PaddingRule.Required, PaddingChar = ',')]
    internal static partial class Swapped;

    [Alphabet(Preset.Base64Url), EncodedId(BigEndian = false)]
    public readonly partial record struct ShortGuid(Guid Value);

    // Copy the loop's own symbols. It writes nothing for zero, hence NonZero.
    [Alphabet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"), EncodedId(NonZero = true)]
    public readonly partial record struct LinkId(long Value);
    // end snippet

    [Alphabet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", LowFirst = true), EncodedId(NonZero = true)]
    private readonly partial record struct UnreversedLinkId(long Value);

    private static class Legacy
    {
        public static string Encode(byte[] bytes) => Convert.ToBase64String(bytes).TrimEnd('=').Replace('+', '-').Replace('/', '_');

        public static byte[] Decode(string text) => Convert.FromBase64String(Pad(text.Replace('-', '+').Replace('_', '/')));

        public static string Pad(string text) => text.PadRight((text.Length + 3) / 4 * 4, '=');
    }
}
