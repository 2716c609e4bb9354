using System.Globalization;

namespace Base64Gen.Api.Tests.Values;

public class UInt64Tests
{
    private static IEnumerable<ulong> Numbers => Enumerable.Range(0, 64).SelectMany(bit => new[] { (1UL << bit) - 1, 1UL << bit, ulong.MaxValue / (ulong)(bit + 1) });

    [Fact]
    public void Digits_are_positional_whatever_the_packing() => Assert.All(Numbers, number =>
    {
        Assert.Equal(number.ToString("X", CultureInfo.InvariantCulture), Codecs.Base16.EncodeUInt64(number));
        Assert.Equal(number.ToString("B", CultureInfo.InvariantCulture), Declared.Binary.EncodeUInt64(number));
        Assert.Equal(number.ToString("D", CultureInfo.InvariantCulture), Declared.Digits.EncodeUInt64(number));
    });

    [Fact]
    public void Padding_count_digits_and_digit_order_do_not_apply()
    {
        Assert.Equal("A", Codecs.Base64.EncodeUInt64(0));
        Assert.Equal("BA", Codecs.UrlToken.EncodeUInt64(64));
        Assert.Equal("10", Codecs.Base45.EncodeUInt64(45));
    }

    [Fact]
    public void Every_form_round_trips_in_exactly_enough_room() => Assert.All(Numbers, number =>
    {
        string text = Codecs.Base62.EncodeUInt64(number);
        char[] room = new char[text.Length];
        Assert.False(Codecs.Base62.TryEncodeUInt64(number, room.AsSpan(1), out int written));
        Assert.Equal(0, written);
        Assert.True(Codecs.Base62.TryEncodeUInt64(number, room, out written));
        Assert.Equal(text, new string(room, 0, written));
        Assert.True(Codecs.Base62.TryDecodeUInt64(text, out ulong read));
        Assert.Equal(number, read);
        Assert.Equal(number, Declared.Binary.DecodeUInt64(Declared.Binary.EncodeUInt64(number)));
    });

    [Fact]
    public void Reading_follows_the_codecs_case_aliases_and_ignored_characters() =>
        Assert.Equal((1UL * 32 * 32) + 31, Codecs.Base32Crockford.DecodeUInt64("-l-Oz-"));

    [Theory]
    [InlineData("", DecodeErrorKind.InvalidLength, 0, "at least one symbol")]
    [InlineData("007", DecodeErrorKind.InvalidLength, 3, "leading zeros")]
    [InlineData("-1", DecodeErrorKind.InvalidSymbol, 0, "'-'")]
    [InlineData("12\u0131", DecodeErrorKind.InvalidSymbol, 2, "U+0131")]
    [InlineData("18446744073709551616", DecodeErrorKind.Overflow, 0, "UInt64")]
    [InlineData("184467440737095516150", DecodeErrorKind.Overflow, 0, "UInt64")]
    public void Reading_accepts_only_what_writing_produces(string text, DecodeErrorKind kind, long position, string words)
    {
        Assert.False(Declared.Digits.TryDecodeUInt64(text, out ulong value));
        Assert.Equal(0UL, value);
        var error = Assert.Throws<DecodeException>(() => Declared.Digits.DecodeUInt64(text));
        Assert.Equal((kind, position), (error.Error.Kind, error.Error.Position));
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void The_Try_forms_allocate_nothing_whether_they_succeed_or_not() => Assert.Equal(0, Allocation.Of(() =>
    {
        Span<char> text = stackalloc char[11];
        Assert.True(Codecs.Base62.TryEncodeUInt64(ulong.MaxValue, text, out _) && Codecs.Base62.TryDecodeUInt64(text, out _));
        Assert.False(Codecs.Base62.TryEncodeUInt64(62, text[..1], out _) || Codecs.Base62.TryDecodeUInt64("a b", out _) || Codecs.Base62.TryDecodeUInt64("zzzzzzzzzzz", out _));
    }));
}
