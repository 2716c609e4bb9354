namespace Base64Gen.Api.Tests.Values;

public class TextTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("foobar", "Zm9vYmFy")]
    [InlineData("é€😀", "w6nigqzwn5iA")]
    [InlineData("\uFEFF\0\uFFFD", "77u/AO+/vQ==")]
    public void Text_is_its_UTF8_with_nothing_added_or_dropped(string text, string encoded)
    {
        Assert.Equal(encoded, Codecs.Base64.EncodeText(text));
        Assert.Equal(text, Codecs.Base64.DecodeText(encoded));
        Assert.Equal(text, Codecs.Base64.DecodeText(encoded.AsSpan()));
    }

    [Theory]
    [InlineData("utf-8", "a😀é")]
    [InlineData("utf-16", "a😀é")]
    [InlineData("utf-16BE", "a😀é")]
    [InlineData("utf-32", "a😀é")]
    [InlineData("iso-8859-1", "aéÿ")]
    [InlineData("shift_jis", "a日本")]
    public void A_given_encoding_is_used_without_its_preamble(string name, string text)
    {
        Encoding encoding = Find(name);
        string encoded = Codecs.Base58.EncodeText(text, encoding);
        Assert.Equal(encoding.GetBytes(text), Codecs.Base58.DecodeFromChars(encoded));
        Assert.Equal(text, Codecs.Base58.DecodeText(encoded, encoding));
    }

    [Fact]
    public void Surrogate_pairs_survive_in_long_text()
    {
        string text = "a" + string.Concat(Enumerable.Repeat("😀", 5000));
        Assert.Equal(Convert.ToBase64String(Encoding.UTF8.GetBytes(text)), Codecs.Base64.EncodeText(text));
        Assert.Equal(text, Codecs.Base64.DecodeText(Codecs.Base64.EncodeText(text)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-32")]
    [InlineData("us-ascii")]
    public void A_lone_surrogate_is_an_error_with_its_index(string name)
    {
        foreach (string rest in new[] { "\uD83D", "\uD83Dx", "\uDE00", "\uDE00xyz" })
        {
            var error = Assert.Throws<ArgumentException>("text", () => Codecs.Base64.EncodeText("secret" + rest, Find(name)));
            Assert.StartsWith($"U+{(int)rest[0]:X4} at index 6 is a lone surrogate", error.Message);
            Assert.DoesNotContain("secret", error.ToString());
        }
    }

    [Theory]
    [InlineData("us-ascii", "abé", "U+00E9 at index 2")]
    [InlineData("iso-8859-1", "é😀", "U+1F600 at index 1")]
    [InlineData("iso-8859-1", "aĀ", "U+0100 at index 1")]
    [InlineData("windows-1252", "€∞", "U+221E at index 1")]
    public void A_character_that_the_encoding_lacks_is_never_replaced_by_a_lookalike(string name, string text, string place)
    {
        var error = Assert.Throws<ArgumentException>(() => Codecs.Base64.EncodeText(text, Find(name)));
        Assert.StartsWith($"{place} cannot be written in {name}", error.Message);
    }

    [Theory]
    [InlineData(null, "6162FF63", 2)]
    [InlineData(null, "6162E282", 2)]
    [InlineData("utf-8", "61EDA080", 1)]
    [InlineData("us-ascii", "6180", 1)]
    [InlineData("utf-16", "610062", 2)]
    [InlineData("utf-16", "61003DD8", 2)]
    [InlineData("utf-16", "61003DD86200", 2)]
    [InlineData("utf-16", "610000DE6200", 2)]
    [InlineData("utf-32", "6100000000001100", 4)]
    public void Bytes_that_are_not_text_are_an_error_with_their_index(string name, string hex, int index)
    {
        var error = Assert.Throws<FormatException>(() => Codecs.Base16.DecodeText(hex, Find(name)));
        Assert.Contains($"not {name ?? "utf-8"} text at byte {index}.", error.Message);
        Assert.Null(error.InnerException);
    }

    [Fact]
    public void The_callers_encoding_keeps_its_fallback()
    {
        var encoding = (Encoding)Encoding.ASCII.Clone();
        Assert.Throws<ArgumentException>(() => Codecs.Base64.EncodeText("é", encoding));
        Assert.Equal("?"u8.ToArray(), encoding.GetBytes("é"));
    }

    [Fact]
    public void Bad_symbols_are_reported_as_by_Validate() =>
        Assert.Equal(Codecs.Base64.Validate("Zm9*"), Assert.Throws<DecodeException>(() => Codecs.Base64.DecodeText("Zm9*")).Error);

    [Fact]
    public void Null_is_refused()
    {
        Assert.Throws<ArgumentNullException>(() => Codecs.Base64.EncodeText(null));
        Assert.Throws<ArgumentNullException>(() => Codecs.Base64.DecodeText((string)null));
    }

    private static Encoding Find(string name) => name is null ? null : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
}
