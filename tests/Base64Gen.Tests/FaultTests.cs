using static Base64Gen.DecodeErrorKind;

namespace Base64Gen.Tests;

/// <summary>Kinds of fault that other libraries have shipped, each tried at every place or length where it can arise.</summary>
public class FaultTests
{
    private static readonly int[] Lengths = [.. Enumerable.Range(1, 12), 47, 48, 49, 200];

    [Theory]
    [InlineData("Base64", "-_ \n%\0é\u016B\uFEFF")]
    [InlineData("Base64Url", "+/*%.\r")]
    [InlineData("Base32", "0189a\u0141")]
    [InlineData("Base32Lenient", "01\u0131\u017F\u212A")]
    [InlineData("Base32Crockford", "Uu")]
    [InlineData("Base16", "gG x")]
    [InlineData("Base58", "0OIl=")]
    [InlineData("Base45", "a=")]
    public void A_stranger_is_refused_at_its_own_position(string name, string strangers)
    {
        Codec codec = Zoo.Get(name).Codec;
        string text = codec.EncodeToString(Specimen.RandomBytes(60));
        foreach ((char stranger, int at) in strangers.SelectMany(stranger => Enumerable.Range(0, text.Length).Select(at => (stranger, at))))
            AssertFault(InvalidSymbol, at, codec, text[..at] + stranger + text[(at + 1)..]);
    }

    [Theory]
    [InlineData("Base64", 3)]
    [InlineData("Base32", 5)]
    [InlineData("Octal", 3)]
    public void Padding_must_be_complete_and_last(string name, int groupBytes)
    {
        Codec codec = Zoo.Get(name).Codec;
        foreach (string text in Lengths.Where(length => length % groupBytes != 0).Select(length => codec.EncodeToString(Specimen.RandomBytes(length))))
        {
            for (int end = text.IndexOf('=', StringComparison.Ordinal); end < text.Length; end++)
                AssertFault(InvalidPadding, end, codec, text[..end]);
            AssertFault(InvalidPadding, text.Length, codec, text + "=");
            AssertFault(InvalidPadding, text.Length, codec, text + text);
        }
    }

    [Fact]
    public void Forbidden_padding_is_refused_and_omitted_padding_is_read()
    {
        foreach (byte[] data in Lengths.Where(length => length % 15 is not (0 or 3 or 5 or 6 or 9 or 10 or 12)).Select(length => Specimen.RandomBytes(length)))
        {
            string text = Codecs.Base64Url.EncodeToString(data);
            AssertFault(InvalidPadding, text.Length, Codecs.Base64Url.Instance, text.PadRight((text.Length + 3) / 4 * 4, '='));
            Assert.Equal(data, Codecs.Base32Lenient.DecodeFromChars(Codecs.Base32.EncodeToString(data)));
        }
    }

    [Fact]
    public void Each_unused_bit_is_refused_unless_allowed()
    {
        foreach ((string body, int unusedValues) in new[] { ("Q", 16), ("QU", 4) })
        {
            foreach (char last in "BCDEFGHIJKLMNOP"[..(unusedValues - 1)])
            {
                string text = (body + last).PadRight(4, '=');
                AssertFault(TrailingBits, body.Length, Codecs.Base64.Instance, text);
                Assert.Equal(body.Length, Codecs.Base64Mime.DecodeFromChars(text).Length);
            }
        }
    }

    [Theory]
    [InlineData("Base64Url", 4, new[] { 1 })]
    [InlineData("ZBase32", 8, new[] { 1, 3, 6 })]
    [InlineData("Base16", 2, new[] { 1 })]
    [InlineData("Base45", 3, new[] { 1 })]
    [InlineData("Monero", 11, new[] { 1, 4, 8 })]
    public void Only_lengths_that_encoding_gives_are_accepted(string name, int group, int[] impossible)
    {
        Codec codec = Zoo.Get(name).Codec;
        for (int length = 0; length < 140; length++)
        {
            bool isImpossible = impossible.Contains(length % group);
            AssertFault(isImpossible ? InvalidLength : None, isImpossible ? length : 0, codec, new string((char)codec.Alphabet.Symbols[0], length));
        }
    }

    [Fact]
    public void A_count_digit_must_be_the_right_one()
    {
        foreach (string text in Lengths.Select(length => Codecs.UrlToken.EncodeToString(Specimen.RandomBytes(length))))
            Assert.All("0123456789".Except(text[^1..]), digit => AssertFault(InvalidPadding, text.Length - 1, Codecs.UrlToken.Instance, text[..^1] + digit));
        AssertFault(InvalidPadding, 0, Codecs.UrlToken.Instance, "0");
    }

    [Theory]
    [InlineData("Base64Mime", "\r\n")]
    [InlineData("Base32Lenient", " -")]
    [InlineData("Base32Crockford", "-")]
    [InlineData("GroupedDecimal", ",")]
    public void Skipped_characters_may_stand_anywhere_and_need_no_room(string name, string skipped)
    {
        Codec codec = Zoo.Get(name).Codec;
        byte[] data = [0, .. Specimen.RandomBytes(60)], room = new byte[data.Length];
        string text = codec.EncodeToString(data);
        foreach ((int at, int times) in Enumerable.Range(0, text.Length + 1).Select(at => (at, at % 10 == 0 ? 5000 : 1)))
        {
            Array.Fill(room, byte.MaxValue);
            Assert.True(codec.TryDecodeFromChars(text.Insert(at, string.Concat(Enumerable.Repeat(skipped, times))), room, out _));
            Assert.Equal(data, room);
        }
    }

    [Fact]
    public void Padding_that_is_a_letter_is_read_in_either_case() =>
        Assert.All(["COxxxxxx", "COXXXXXX", "coxXxXxX"], text => Assert.Equal("f"u8.ToArray(), Zoo.LetterPadding.DecodeFromChars(text)));

    [Fact]
    public void Case_and_aliases_fold_together() =>
        Assert.Equal(Codecs.Base32Crockford.DecodeFromChars("001111AZ"), Codecs.Base32Crockford.DecodeFromChars("OoIiLlaz"));

    [Theory]
    [InlineData("Base58")]
    [InlineData("Base62")]
    [InlineData("Base36")]
    public void Each_leading_zero_byte_is_one_first_symbol(string name)
    {
        Codec codec = Zoo.Get(name).Codec;
        foreach ((int zeros, byte[] rest) in Lengths.SelectMany(zeros => new[] { (zeros, Array.Empty<byte>()), (zeros, [0x80, 0]) }))
        {
            byte[] data = [.. new byte[zeros], .. rest];
            string text = new string((char)codec.Alphabet.Symbols[0], zeros) + codec.EncodeToString(rest);
            Assert.Equal(text, codec.EncodeToString(data));
            Assert.Equal(data, codec.DecodeFromChars(text));
        }
    }

    [Fact]
    public void Every_block_of_two_bytes_converts_and_none_above_it()
    {
        byte[] data = [.. Enumerable.Range(0, 65_536).SelectMany(block => new[] { (byte)(block >> 8), (byte)block })];
        foreach (Specimen specimen in new[] { Zoo.Get("Base45"), Zoo.Get("HighFirstPairs") })
            Assert.Equal(data, specimen.Codec.DecodeFromChars(specimen.Codec.EncodeToString(data)));
        for (int block = 0; block < 30; block++)
            AssertFault(Overflow, 3 * block, Codecs.Base45.Instance, string.Concat(Enumerable.Range(0, 30).Select(index => index == block ? "GGW" : "FGW")));
    }

    [Fact]
    public void Bad_text_is_reported_before_a_short_destination()
    {
        Assert.Equal(8, Assert.Throws<DecodeException>(() => Codecs.Base64.DecodeFromChars("QUJDQUJD*", new byte[3])).Error.Position);
        Assert.Throws<ArgumentException>(() => Codecs.Base64.DecodeFromChars("QUJDQUJD", new byte[5]));
        Assert.Throws<ArgumentException>(() => Codecs.Base58.DecodeFromChars("zzzz", new byte[2]));
        Assert.Throws<ArgumentException>(() => Codecs.Base64.EncodeToChars([1], new char[3]));
    }

    private static void AssertFault(DecodeErrorKind kind, long position, Codec codec, string text)
    {
        DecodeError error = codec.Validate(text);
        Assert.Equal((kind, position), (error.Kind, error.Position));
        Assert.Equal(kind == None, codec.TryDecodeFromUtf8(System.Text.Encoding.UTF8.GetBytes(text), new byte[text.Length], out _));
    }
}
