using System.Globalization;
using Base64Gen.Api.Tests.Ids;

namespace Base64Gen.Api.Tests.Messages;

public class PastedTests
{
    private const string Key = "7Q4ZK-9M2XH-3TB8W-5RD8N";

    [Theory]
    [InlineData('\u2013', "dash")]
    [InlineData('\u2011', "dash")]
    [InlineData('\u2212', "dash")]
    [InlineData('\u200B', "invisible")]
    [InlineData('\u00AD', "invisible")]
    [InlineData('\uFEFF', "invisible byte-order mark")]
    [InlineData('\u00A0', "no-break space")]
    [InlineData('\u3000', "unusual kind of whitespace")]
    [InlineData('\uFF11', "full-width look-alike of '1'")]
    [InlineData('\u201C', "curly quote")]
    [InlineData('\u0410', "look-alike of 'A'")]
    [InlineData('\u039F', "look-alike of 'O'")]
    public void Every_reader_names_the_character_wherever_it_stands(char character, string words)
    {
        (string Text, Func<string, DecodeError> Validate)[] readers =
        [
            ("Zm9vYg==", text => Codecs.Base64.Validate(text)),
            ("Zm9vYg==", text => Codecs.Base64.Validate(Encoding.UTF8.GetBytes(text))),
            ("Zg2", text => Codecs.UrlToken.Validate(text)),
            ("2g", text => Assert.Throws<DecodeException>(() => Codecs.Base58.DecodeUInt64(text)).Error),
            ("ORD-00YGJ06", text => OrderId.Validate(text)),
            ("ORD-00YGJ06", text => OrderId.Validate(Encoding.UTF8.GetBytes(text))),
            (Key, text => LicenceKey.Validate(text)),
            ("acme_live_key_abcd", text => LiveKey.Validate(text)),
            ("9jqo^z+T", text => Ascii85.Validate(text)),
            ("1A1zP1eP5QGefi2DMPTfTL5SLmv7DivfNa", text => Base58Check.Validate(text)),
            ("npub10elfcs4fr0l0r8af98jlmgdh9c8tcxjvz9qkw038js35mp4dma8qzvjptg", text => Bech32.Validate(text)),
        ];

        foreach ((string text, Func<string, DecodeError> validate) in readers)
        {
            for (int place = 0; place <= text.Length; place++)
            {
                string message = validate(text.Insert(place, character.ToString())).ToString();
                Assert.True(message.Contains(words, StringComparison.Ordinal), $"{text} at {place}: {message}");
                Assert.Contains($"U+{(int)character:X4} at position {place}", message);
            }
        }
    }

    [Theory]
    [InlineData("<~9jqo^~\uFF1E")]
    [InlineData("<~9jqo^~\u200B>")]
    [InlineData("\uFF1C~9jqo^~>")]
    public void One_in_a_delimiter_is_named(string text) => Assert.Contains("look-alike", Ascii85.Validate(text).ToString());

    [Fact]
    public void One_in_a_data_URIs_scheme_is_named() =>
        Assert.Contains("byte-order mark", Assert.ThrowsAny<FormatException>(() => DataUri.Parse("\uFEFFdata:,a")).Message);

    [Fact]
    public void A_byte_of_Windows_1252_is_named() =>
        Assert.Contains("in Windows-1252 this byte is a no-break space", Codecs.Base64.Validate([.. "Zg=="u8, 0xA0]).ToString());

    [Fact]
    public void A_doubled_last_symbol_is_not_blamed_on_a_leading_zero()
    {
        string message = OrderId.Validate("ORD-00YGJ066").ToString();

        Assert.Contains("doubled", message);
        Assert.DoesNotContain("leading zero", message);
        Assert.Contains("doubled", Codecs.Base64.Validate("Zm9vv").ToString());
    }

    [Theory]
    [InlineData("7Q4ZK 9M2XH 3TB8W 5RD8N")]
    [InlineData("\uFEFF " + Key + "\r\n")]
    [InlineData("7q4zk\u20139m2xh\u20143tb8w\u22125rd8n")]
    [InlineData("７Ｑ４ＺＫ－９Ｍ２ＸＨ\u3000３ＴＢ８Ｗ－５ＲＤ８Ｎ")]
    public void Normalize_takes_a_pasted_code_that_IsValid_refuses(string pasted)
    {
        Assert.Equal(Key, LicenceKey.Normalize(pasted));
        Assert.False(LicenceKey.IsValid(pasted));
    }

    [Fact]
    public void Normalize_takes_every_dash_space_and_format_character_of_Unicode()
    {
        foreach (Rune rune in Enumerable.Range(0, 0xF0000).Where(Rune.IsValid).Select(value => new Rune(value)))
        {
            if (Rune.IsWhiteSpace(rune) || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Format or UnicodeCategory.DashPunctuation)
                Assert.True(LicenceKey.TryNormalize(Key.Replace("-", rune.ToString()), out string code) && code == Key, $"U+{rune.Value:X4}");
        }
    }

    [Theory]
    [InlineData("GIFTABCDEF")]
    [InlineData("gift abc def")]
    [InlineData("\u200BＧIFT \u2013 ABC-DEF")]
    public void The_separator_may_be_missing_from_the_prefix(string pasted) => Assert.Equal("GIFT-ABC-DEF", GiftCode.Normalize(pasted));

    [Fact]
    public void A_space_that_is_a_symbol_is_kept() => Assert.Equal(" A B", SpacedCode.Normalize("\t A B\n"));

    [Theory]
    [InlineData(" 7Q4ZK 9M2XH 3TB8W 5RD8M", DecodeErrorKind.BadChecksum, 22)]
    [InlineData(" 7Q4Z\u041A 9M2XH 3TB8W 5RD8N", DecodeErrorKind.InvalidSymbol, 5)]
    [InlineData(" " + Key + "NNNNNNNN\U0001F600", DecodeErrorKind.InvalidSymbol, 32)]
    [InlineData(" " + Key + "N ", DecodeErrorKind.InvalidLength, 26)]
    public void A_fault_is_placed_in_the_text_as_it_was_pasted(string pasted, DecodeErrorKind kind, long position)
    {
        DecodeError error = Assert.Throws<DecodeException>(() => LicenceKey.Normalize(pasted)).Error;

        Assert.Equal((kind, position), (error.Kind, error.Position));
    }
}

[Alphabet(Preset.Base32Crockford), RandomCode(6, Prefix = "GIFT-", GroupLength = 3)]
internal static partial class GiftCode;

[Alphabet(Preset.Base45), RandomCode(4)]
internal static partial class SpacedCode;
