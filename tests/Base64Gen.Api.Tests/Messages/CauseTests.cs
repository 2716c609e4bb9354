using System.Globalization;

namespace Base64Gen.Api.Tests.Messages;

public class CauseTests
{
    private const string Jwt = "eyJhbGciOiJub25lIn0.eyJzdWIiOiJhZGEifQ.c2ln";
    private const string Npub = "npub10elfcs4fr0l0r8af98jlmgdh9c8tcxjvz9qkw038js35mp4dma8qzvjptg";
    private const string Address = "1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa";
    private const string NoHint = "It is not in this codec's alphabet.";

    [Theory]
    [InlineData("Base64", "Zm9vZm9vZm9v-_8=", "'-' at position 12", "Preset.Base64Url")]
    [InlineData("Base64Mime", "Zm9v\r\nZ_8=", "'_' at position 7", "Preset.Base64Url")]
    [InlineData("Base64Url", "Zm9v+/8", "'+' at position 4", "standard Base64")]
    [InlineData("UrlToken", "Zm9v//81", "'/' at position 4", "standard Base64")]
    [InlineData("Base64", "Zm9vYg", "ends at position 6", "Padding is missing")]
    [InlineData("Base32", "MY====", "ends at position 6", "Some of the padding is missing")]
    [InlineData("Base64", "Zg===", "'=' cannot stand at position 4", "too much")]
    [InlineData("Base64Url", "Zg==", "'=' cannot stand at position 2", "PaddingRule.Omitted")]
    [InlineData("Base16", "66=", "'=' cannot stand at position 2", "never padded")]
    [InlineData("UrlToken", "Zg==", "'=' cannot stand at position 2", "a digit in its place")]
    [InlineData("UrlToken", "Zm9v", "ends at position 4", "last digit, which counts")]
    [InlineData("UrlToken", "Zg1", "'1' cannot stand at position 2", "does not count")]
    [InlineData("Base64", "Zm9v /8=", "' ' at position 4", "'+' that a query string")]
    [InlineData("Base64Url", "Zm9v Zg", "' ' at position 4", "does not skip whitespace")]
    [InlineData("Base64", "Zm9v\tZg==", "U+0009 at position 4", "does not skip whitespace")]
    [InlineData("Base32Lenient", "mzxw 6ytb mzxw\u00A06ytb", "U+00A0 at position 14", "no-break space")]
    [InlineData("Base64", "Zm9vZm9vZm9vZg%3D%3D", "'%' at position 14", "%3D is a percent-encoded '='")]
    [InlineData("Base64Url", "Zg%3d%3d", "'%' at position 2", "%3D is a percent-encoded '='")]
    [InlineData("Base64", "Zm9vZm9vZm9v%2B%2F8=", "'%' at position 12", "Uri.UnescapeDataString")]
    [InlineData("Base64", "Zg==\n", "U+000A at position 4", "line breaks")]
    [InlineData("Base58", "2g\r\n", "U+000D at position 2", "line breaks")]
    [InlineData("Base64", "\uFEFFZg==", "U+FEFF at position 0", "byte-order mark (BOM)")]
    [InlineData("Base64", "Zm9vZm9vZm9v\uFEFFZg==", "U+FEFF at position 12", "byte-order mark (BOM)")]
    [InlineData("Base64", "Z\0g\0=\0=\0", "U+0000 at position 1", "UTF-16")]
    [InlineData("Base64", "\0Z\0g\0=\0=", "U+0000 at position 0", "UTF-16")]
    [InlineData("Base64", "Zg==\0\0\0\0", "U+0000 at position 4", "end of a buffer")]
    [InlineData("Base64", "\0\0\0\0", "U+0000 at position 0", "end of a buffer")]
    [InlineData("Base64", "data:image/png;base64,Zg==", "':' at position 4", "DataUri.Parse")]
    [InlineData("Base32", "data:;base64,Zg==", "'d' at position 0", "DataUri.Parse")]
    [InlineData("Base64Lenient", "DATA:;base64,Zg==", "':' at position 4", "DataUri.Parse")]
    [InlineData("Base64Mime", "-----BEGIN X-----\nZg==", "'-' at position 0", "PEM")]
    [InlineData("Base64Url", "-----BEGIN X-----\nZg==", "' ' at position 10", "PEM")]
    [InlineData("Base64Url", Jwt, "'.' at position 19", "whole JWT")]
    [InlineData("Base64", Jwt, "'.' at position 19", "whole JWT")]
    [InlineData("Base64Lenient", "eyAiYWxnIjoibm9uZSJ9.e30.", "'.' at position 20", "whole JWT")]
    [InlineData("Base32", "mzxw6===", "'m' at position 0", "is upper case")]
    [InlineData("Base45", "BBa", "'a' at position 2", "is upper case")]
    [InlineData("ZBase32", "YBND", "'Y' at position 0", "is lower case")]
    [InlineData("Base64", "Zg==Zg==", "'Z' cannot stand at position 4", "two padded texts are joined")]
    [InlineData("Base32Lenient", "my====== my======", "'m' cannot stand at position 9", "two padded texts are joined")]
    [InlineData("Base64Url", "Zm9vY", "ends at position 5", "truncated")]
    [InlineData("Base16", "666", "ends at position 3", "truncated")]
    [InlineData("Base45", "BB8B", "ends at position 4", "truncated")]
    [InlineData("Base64Url", "Zm9vYm", "'m' at position 5", "truncated")]
    [InlineData("Base45", "BB8GGW", "from position 3", "too large")]
    [InlineData("Base64", "Zm9v&#13;", "'&' at position 4", "character reference")]
    [InlineData("Base64Mime", "Zm9vZm9vZm9vZm9vZm9vZm9v&#xD;\nZg==", "'&' at position 24", "HtmlDecode")]
    [InlineData("Base64", "Zg&equals;&equals;", "'&' at position 2", "character reference")]
    [InlineData("Base64", "url(data:;base64,Zg==)", "'(' at position 3", "CSS")]
    [InlineData("Base64Lenient", "URL( \"data:;base64,Zg==\")", "'(' at position 3", "CSS")]
    [InlineData("Base32", "otpauth://totp/a?secret=MY", "'o' at position 0", "secret parameter")]
    [InlineData("Base32Lenient", "otpauth://totp/a?secret=MY", "':' at position 7", "secret parameter")]
    [InlineData("Base64Url", "https://example.com/Zg", "':' at position 5", "whole URL")]
    [InlineData("Base64Mime", "-----BEGIN PGP MESSAGE-----\n\nZg==\n=njUN", "'-' at position 0", "PGP armour")]
    [InlineData("Base64", "SHA3-256-Zm9v", "'-' at position 4", "label")]
    [InlineData("Base64", "sha384-Zm9v", "'-' at position 6", "label")]
    [InlineData("Base64Url", "ecdsa-sha2-nistp256 AAAA", "' ' at position 19", "label")]
    [InlineData("Base64Mime", "Zm9vZm9vZm9vZm9vZm9vZm9v\r\n--part42--", "'-' at position 26", "MIME boundary")]
    [InlineData("Base64", "Zm9v\\nZg==", "at position 4", "JSON")]
    public void A_message_gives_the_place_and_the_likely_cause(string name, string text, string place, string cause)
    {
        string message = MessageByEveryWay(name, text);
        Assert.Contains(place, message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("Base85", "<~9jqo^~>", "Ascii85.Decode")]
    [InlineData("Base85", "9jqo^~>", "Ascii85.Decode")]
    [InlineData("Base85", "9jqo^~>\n", "Ascii85.Decode")]
    [InlineData("Base85", " <~9jqo^~>", "Ascii85.Decode")]
    [InlineData("Base64", Npub, "Bech32.Decode")]
    [InlineData("Base64Url", Npub + "\n", "Bech32.Decode")]
    [InlineData("Base32", Npub, "Bech32.Decode")]
    [InlineData("Z85", "nostr:" + Npub, "Bech32.Decode")]
    [InlineData("Base64", "test1vehk7qrrrlg\n", "Bech32.Decode")]
    [InlineData("Base64", "bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", "segwit")]
    [InlineData("Base64", Address, "Base58Check.Decode")]
    [InlineData("Base64Url", Address, "Base58Check.Decode")]
    [InlineData("Base64", "d41d8cd98f00b204e9800998ecf8427e12", "hexadecimal")]
    [InlineData("Base64", "550e8400-e29b-41d4-a716-446655440000", "Guid.Parse")]
    [InlineData("Z85", "data:image/png", "DataUri.Parse")]
    [InlineData("Base64Url", "sha256-Zm9vYmF", "label")]
    [InlineData("Base64", "\n-----BEGIN X-----\nZg==", "PEM")]
    [InlineData("Base32", Jwt, "JWT")]
    public void A_text_of_another_format_is_named_and_no_leniency_is_advised(string name, string text, string format)
    {
        string message = MessageByEveryWay(name, text);
        Assert.Contains(format, message);
        Assert.DoesNotMatch("Lenient|Mime|declared with", message);
    }

    [Fact]
    public void The_formats_name_each_other()
    {
        Assert.Contains("Bech32.Decode", Base58Check.Validate(Npub).ToString());
        Assert.Contains("Bech32.Decode", Ascii85.Validate(Npub).ToString());
        Assert.Contains("Base58Check.Decode", Bech32.Validate(Address).ToString());
        Assert.Contains("Ascii85.Decode", Bech32.Validate("<~9jqo^~>").ToString());
    }

    [Theory]
    [InlineData("Base64", "Zm9v*m9v")]
    [InlineData("Base64", "100%")]
    [InlineData("Base64", "Zm9v&page=2")]
    [InlineData("Base64", "url(a.png)")]
    [InlineData("Base64", "Zm9v%zz")]
    [InlineData("Base64Url", "www.example.com")]
    [InlineData("Base64Url", "eyes.of.blue")]
    [InlineData("Base64Url", "Zm9vZm9vZm9veyJh.e30.e30")]
    [InlineData("Base64", "Zm9vZm9vZm9vdata:")]
    [InlineData("Base64", "date:")]
    [InlineData("Base64", "ÿZg=")]
    [InlineData("Base64", "Zm9vZm9vZm9v😀")]
    [InlineData("Base32", "MZXW-6YT")]
    [InlineData("Base62", "Zm9v+")]
    [InlineData("Base58", "2gl")]
    [InlineData("Base58", "2gO")]
    [InlineData("Base32Hex", "COz")]
    [InlineData("Shuffled", "Zm9v-_8A")]
    public void No_cause_is_named_without_a_sign_of_it(string name, string text) => Assert.EndsWith(NoHint, MessageByEveryWay(name, text));

    [Theory]
    [InlineData("FFFE5A006700", "byte 0xFF at position 0", "UTF-16")]
    [InlineData("FEFF005A0067", "byte 0xFE at position 0", "UTF-16")]
    [InlineData("FFD8FFE0", "byte 0xFF at position 0", NoHint)]
    [InlineData("5A67E282", "byte 0xE2 at position 2", NoHint)]
    [InlineData("5A67C341", "byte 0xC3 at position 2", NoHint)]
    [InlineData("F08FBBBF", "byte 0xF0 at position 0", NoHint)]
    [InlineData("EDA080", "byte 0xED at position 0", NoHint)]
    [InlineData("F4908080", "byte 0xF4 at position 0", NoHint)]
    public void Bytes_that_are_not_UTF8_are_named_as_bytes(string hex, string place, string cause)
    {
        byte[] text = Convert.FromHexString(hex);
        string message = Codecs.Base64.Validate(text).ToString();
        Assert.Contains(place, message);
        Assert.Contains(cause, message);
        Assert.Equal(message, Reading.OfStream(Codecs.Base64.Instance, text, 1).Message);
    }

    [Fact]
    public void UTF16_that_was_read_into_a_string_as_UTF8_is_recognized()
    {
        string text = Encoding.UTF8.GetString([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("Zg==")]);
        Assert.Contains("UTF-16", Codecs.Base64.Validate(text).ToString());
    }

    [Theory]
    [MemberData(nameof(Declared.Names), MemberType = typeof(Declared))]
    public void A_message_is_printable_and_never_quotes_the_text(string name)
    {
        Codec codec = Declared.Get(name);
        foreach (string text in Samples.NearlyValid(codec).Append("\u001B[2J").Append("\u202Eabc").Where(text => !codec.IsValid(text)))
        {
            string message = codec.Validate(text).ToString();
            Assert.False(message.AsSpan().ContainsAnyExceptInRange(' ', '~'), message);
            for (int i = 0; i + 5 <= text.Length; i++)
                Assert.DoesNotContain(text.Substring(i, 5), message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void The_words_are_built_only_when_asked_for()
    {
        Assert.Equal(0, Allocation.Of(() => Assert.True(Codecs.Base64.Validate(Jwt) != default && Codecs.Base64.Validate("Zg%3D"u8) != default)));
        Assert.NotEqual(0, Allocation.Of(() => _ = Codecs.Base64.Validate(Jwt).ToString()));
    }

    [Fact]
    public void A_message_is_the_same_in_every_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
            Assert.Equal("Invalid symbol '*' at position 1000. " + NoHint, Codecs.Base64.Validate(new string('I', 1000) + "*").ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string MessageByEveryWay(string name, string text)
    {
        Codec codec = Declared.Get(name);
        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        string message = codec.Validate(text).ToString();
        Assert.Equal(message, codec.Validate(utf8).ToString());
        Assert.Equal(message, Assert.Throws<DecodeException>(() => codec.DecodeFromChars(text)).Message);
        Assert.Equal(message, Assert.Throws<DecodeException>(() => codec.DecodeFromUtf8(utf8, new byte[utf8.Length])).Message);
        Assert.Equal(message, Reading.OfWriter(writer => codec.DecodeFromUtf8(Samples.Segmented(utf8, 1), writer)).Message);
        for (int step = 1; step <= utf8.Length; step++)
        {
            Assert.Equal(message, Reading.OfStream(codec, utf8, step).Message);
            Assert.Equal(message, Reading.OfStream(codec, text, step).Message);
        }

        return message;
    }
}
