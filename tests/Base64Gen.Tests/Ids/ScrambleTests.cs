using System.ComponentModel;
using System.Text.Json;
using Base64Gen.Ciphers;

namespace Base64Gen.Tests.Ids;

public partial class ScrambleTests
{
    /// <summary>From appendix C of Beaulieu and others, "The SIMON and SPECK Families of Lightweight Block Ciphers" (2013).</summary>
    [Fact]
    public void The_cipher_gives_the_test_vectors_of_the_Speck_paper()
    {
        var narrow = new Speck<uint>(Convert.FromHexString("1918111009080100"));
        Assert.Equal((0xa868_42f2UL, 0x6574_694cUL), (narrow.Encrypt(0x6574_694c), narrow.Decrypt(0xa868_42f2)));

        var wide = new Speck<ulong>(Convert.FromHexString("1b1a1918131211100b0a090803020100"));
        Assert.Equal(0x8c6fa548_454e028bUL, wide.Encrypt(0x3b726574_7475432d));
        Assert.Equal(0x3b726574_7475432dUL, wide.Decrypt(0x8c6fa548_454e028b));
    }

    [Theory]
    [InlineData(16, "")]
    [InlineData(17, "factur\u00E9 \U0001F9FE")]
    [InlineData(200, "invoice")]
    public void A_key_comes_from_the_whole_secret_and_the_purpose_in_UTF8(int length, string purpose)
    {
        byte[] secret = Specimen.RandomBytes(length);

        Assert.Equal(new ReferenceScrambler(secret, purpose, 64).Encrypt(7), new ScrambleKey(secret, purpose).Encrypt(7UL));
    }

    [Fact]
    public void A_key_needs_16_bytes_and_a_purpose_and_shows_nothing()
    {
        Assert.Throws<ArgumentException>("secret", () => new ScrambleKey(new byte[15], "a"));
        Assert.Throws<ArgumentNullException>("purpose", () => new ScrambleKey(new byte[16], null));
        Assert.ThrowsAny<ArgumentException>(() => new ScrambleKey(new byte[16], "\uD800"));
        Assert.Equal("Base64Gen.ScrambleKey", new ScrambleKey(IdZoo.Secret, "a").ToString());
    }

    [Fact]
    public void Ids_keep_their_order_and_their_texts_do_not()
    {
        IdZoo.Scrambled64[] ids = [.. Enumerable.Range(1, 50).Select(value => new IdZoo.Scrambled64(value))];

        Assert.Equal(ids, ids.Order());
        Assert.NotEqual(ids, ids.OrderBy(id => id.ToString(), StringComparer.Ordinal));
    }

    [Fact]
    public void Without_a_key_every_reader_and_writer_names_the_member()
    {
        Action[] calls =
        [
            () => _ = new Keyless(1).ToString(),
            () => new Keyless(1).TryFormat(new char[20], out _),
            () => new Keyless(1).TryFormat(Span<byte>.Empty, out _),
            () => Keyless.Parse("00000000001"),
            () => _ = Keyless.TryParse("00000000001", out _),
            () => _ = Keyless.TryParse("?"u8, out _),
            () => Keyless.Validate(""),
            () => JsonSerializer.Serialize(new Keyless(1)),
            () => JsonSerializer.Deserialize<Keyless>("\"00000000001\""),
            () => TypeDescriptor.GetConverter(typeof(Keyless)).ConvertFromInvariantString("00000000001"),
        ];

        Assert.All(calls, call => Assert.StartsWith("Keyless.Key is null", Assert.Throws<InvalidOperationException>(call).Message));
    }

    [Fact]
    public void The_other_options_see_the_value_and_not_its_scrambled_form()
    {
        string zero = Codecs.Base62.EncodeUInt64(Strict.Key.Encrypt(0UL)).PadLeft(11, '0');

        Assert.Equal(DecodeErrorKind.InvalidValue, Strict.Validate(zero).Kind);
        Assert.Equal("00000000000", Strict.Parse("00000000000").ToString());
        Assert.Equal(42, Strict.Parse("42").Value);
    }

    [Alphabet(Preset.Base62), EncodedId(Scramble = nameof(Key))]
    private readonly partial record struct Keyless(long Value)
    {
        public static ScrambleKey Key => null;
    }

    [Alphabet(Preset.Base62), EncodedId(Scramble = nameof(Key), NonZero = true, Fallback = nameof(TryParseOld))]
    private readonly partial record struct Strict(long Value)
    {
        public static readonly ScrambleKey Key = new(IdZoo.Secret, "strict");

        private static bool TryParseOld(ReadOnlySpan<char> text, out long value) => long.TryParse(text, out value);
    }
}
