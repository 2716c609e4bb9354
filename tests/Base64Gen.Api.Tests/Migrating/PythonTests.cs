namespace Base64Gen.Api.Tests.Migrating;

/// <summary>The expected values were recorded from the base64 module of Python 3.11.7. Null stands for an error.</summary>
public partial class PythonTests
{
    // snippet: like-python
    [Alphabet(Preset.Base64Url, Padding = PaddingRule.Required, AliasFrom = "+/", AliasTo = "-_",
        Ignore = " \t\r\n", AllowTrailingBits = true)]
    internal static partial class UrlSafe;

    [Alphabet(Preset.Base64Mime, LineSeparator = "\n")]
    internal static partial class Lines;

    // casefold=True, map01="L"
    [Alphabet(Preset.Base32, IgnoreCase = true, AliasFrom = "01", AliasTo = "OL", AllowTrailingBits = true)]
    internal static partial class Folded32;
    // end snippet

    [Alphabet("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789.,", Padding = PaddingRule.Required, AliasFrom = "+/", AliasTo = ".,")]
    internal static partial class AltChars;

    [Alphabet(Preset.Base16, IgnoreCase = false)]
    internal static partial class UpperHex;

    private static readonly Dictionary<string, Codec> Equivalents = new()
    {
        ["b64decode"] = Codecs.Base64Mime.Instance,
        ["urlsafe_b64decode"] = UrlSafe.Instance,
        ["b32decode"] = Folded32.Instance,
        ["b16decode"] = UpperHex.Instance,
        ["altchars"] = AltChars.Instance,
    };

    [Fact]
    public void The_same_text_is_written()
    {
        Assert.Equal("-_8=", UrlSafe.EncodeToString([0xFB, 0xFF]));
        Assert.Equal("MY======", Codecs.Base32.EncodeText("f"));
        Assert.Equal("CO======", Codecs.Base32Hex.EncodeText("f"));
        Assert.Equal(string.Concat(Enumerable.Repeat("ZmZm", 19)) + "\nZg==\n", Lines.EncodeText(new string('f', 58)) + "\n");
    }

    [Theory]
    [InlineData("b64decode", "Zh==", "66")]
    [InlineData("b64decode", "Z g==\n", "66")]
    [InlineData("b64decode", "Zg", null)]
    [InlineData("b64decode", "Zg=", null)]
    [InlineData("urlsafe_b64decode", "-_8=", "FBFF")]
    [InlineData("urlsafe_b64decode", "+/8=", "FBFF")]
    [InlineData("urlsafe_b64decode", "Zh==", "66")]
    [InlineData("urlsafe_b64decode", "Z g==\n", "66")]
    [InlineData("urlsafe_b64decode", "Zg", null)]
    [InlineData("b32decode", "my======", "66")]
    [InlineData("b32decode", "MZ======", "66")]
    [InlineData("b32decode", "M0======", "63")]
    [InlineData("b32decode", "M1======", "62")]
    [InlineData("b32decode", "MY", null)]
    [InlineData("b32decode", "MY======\n", null)]
    [InlineData("b16decode", "FB", "FB")]
    [InlineData("b16decode", "fb", null)]
    [InlineData("b16decode", "F B", null)]
    [InlineData("altchars", ".,8=", "FBFF")]
    [InlineData("altchars", "+/8=", "FBFF")]
    public void The_equivalent_does_as_Python_does(string function, string text, string hex) => Assert.Equal(hex, Peer.Read(Equivalents[function], text));

    [Theory]
    [InlineData("Z*g==")]
    [InlineData("Zg===")]
    [InlineData("=Zm9v")]
    [InlineData("Zm=9v")]
    [InlineData("Zg==Zg==")]
    public void Python_drops_part_of_these_and_we_refuse_them(string text) => Assert.False(Codecs.Base64Mime.IsValid(text) || UrlSafe.IsValid(text));
}
