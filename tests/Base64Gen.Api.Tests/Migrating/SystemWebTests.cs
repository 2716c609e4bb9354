namespace Base64Gen.Api.Tests.Migrating;

/// <summary>
/// The expected values were recorded from <c>HttpServerUtility.UrlTokenEncode</c> and <c>UrlTokenDecode</c> in Mono 6.8.0.105's
/// System.Web (Debian 12, mono-devel). Null stands for a <see cref="FormatException"/>.
/// </summary>
public partial class SystemWebTests
{
    // snippet: like-system-web
    [Alphabet(Preset.UrlToken, AliasFrom = "+/", AliasTo = "-_", Ignore = " \t\r\n", AllowTrailingBits = true)]
    internal static partial class LikeSystemWeb;
    // end snippet

    [Theory]
    [InlineData("", "")]
    [InlineData("00", "AA2")]
    [InlineData("FBFF", "-_81")]
    [InlineData("FBFFFE", "-__-0")]
    [InlineData("666F6F62", "Zm9vYg2")]
    [InlineData("666F6F6261", "Zm9vYmE1")]
    [InlineData("666F6F626172", "Zm9vYmFy0")]
    public void The_same_text_is_written(string hex, string text)
    {
        Assert.Equal(text, Codecs.UrlToken.EncodeToString(Convert.FromHexString(hex)));
        Assert.Equal(hex, Peer.Read(Codecs.UrlToken.Instance, text));
    }

    [Theory]
    [InlineData("Zh2", "66")]
    [InlineData("+/81", "FBFF")]
    [InlineData("Zm 9v0", "666F6F")]
    [InlineData("Zm9v\r\n0", "666F6F")]
    [InlineData("1", null)]
    [InlineData("Zg", null)]
    [InlineData("Zg0", null)]
    [InlineData("Zg1", null)]
    [InlineData("Zg3", null)]
    [InlineData("Zg==", null)]
    [InlineData("Zm9v", null)]
    [InlineData("Zm9v1", null)]
    [InlineData("Zm9v4", null)]
    [InlineData("Z3", null)]
    [InlineData("Zm*v0", null)]
    public void The_preset_refuses_and_the_declaration_does_as_Mono_does(string text, string hex)
    {
        Assert.False(Codecs.UrlToken.IsValid(text));
        Assert.Equal(hex, Peer.Read(LikeSystemWeb.Instance, text));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("Zg=1")]
    [InlineData("Zg==0")]
    public void Mono_reads_these_and_the_declaration_does_not(string text) => Assert.False(LikeSystemWeb.IsValid(text));

    // snippet: url-token-or-null
    static byte[] DecodeOrNull(string text) =>
        Codecs.UrlToken.IsValid(text) ? Codecs.UrlToken.DecodeFromChars(text) : null;
    // end snippet

    /// <summary>Microsoft's System.Web runs only on Windows. That it gives null for these was read in its reference source.</summary>
    [Theory]
    [InlineData("Zg")]
    [InlineData("Zg==")]
    [InlineData("Zm9v0\n")]
    public void We_throw_for_text_that_ends_in_no_digit_unless_the_caller_asks_first(string text)
    {
        Assert.Throws<DecodeException>(() => Codecs.UrlToken.DecodeFromChars(text));
        Assert.Null(DecodeOrNull(text));
        Assert.Equal("f"u8, DecodeOrNull("Zg2"));
    }

    [Fact]
    public void The_declaration_reads_a_final_line_break_on_which_Mono_fails() => Assert.Equal("666F6F", Peer.Read(LikeSystemWeb.Instance, "Zm9v0\n"));
}
