using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Base64Gen.Api.Tests.Values;

/// <summary>Whichever way the converter takes, it writes what the writer makes of the encoded string.</summary>
public partial class JsonWritingTests
{
    /// <summary>Its Base64 is longer than <c>WriteStringValue</c> takes.</summary>
    private const int PastTheWritersLimit = 126_000_000;

    [Fact]
    public void The_JSON_is_that_of_the_encoded_string_under_any_options()
    {
        AssertSameAsString<Codecs.Base64>();
        AssertSameAsString<Codecs.Base64Url>();
        AssertSameAsString<Codecs.Base64Mime>();
        AssertSameAsString<Codecs.UrlToken>();
        AssertSameAsString<Codecs.Base45>();
        AssertSameAsString<Codecs.Base58>();
        AssertSameAsString<Declared.Quoting>();
        AssertSameAsString<Declared.CountedLines>();
        AssertSameAsString<EscapedPadding>();
    }

    [Fact]
    public void A_value_where_a_name_belongs_is_refused()
    {
        using var writer = new Utf8JsonWriter(Stream.Null);
        writer.WriteStartObject();
        Assert.Throws<InvalidOperationException>(() => new CodecJsonConverter<Codecs.Base64Url>().Write(writer, [1], null));
    }

    [SlowFact]
    [Trait("Category", "Slow")]
    public void A_value_past_the_writers_limit_is_written_like_a_short_one()
    {
        // Zeros are 'A's, so the long JSON is the short one with more of them.
        byte[] bytes = new byte[PastTheWritersLimit];
        byte[] ending = [0, 0, 0, 0xFB, 0xFF];
        ending.CopyTo(bytes, bytes.Length - 6);
        int moreSymbols = (bytes.Length - 6) / 3 * 4;
        foreach (bool isIndented in new[] { false, true })
        {
            var options = new JsonSerializerOptions { WriteIndented = isIndented };
            options.Converters.Add(new CodecJsonConverter<Codecs.Base64>());
            byte[] expected = JsonSerializer.SerializeToUtf8Bytes<byte[][]>([[], bytes[^6..], []], options);
            byte[] json = JsonSerializer.SerializeToUtf8Bytes<byte[][]>([[], bytes, []], options);
            int start = expected.AsSpan().IndexOf("AAAA"u8);
            Assert.Equal(expected, json[..start].Concat(json[(start + moreSymbols)..]));
            Assert.False(json.AsSpan(start, moreSymbols).ContainsAnyExcept((byte)'A'));
        }
    }

    private static void AssertSameAsString<T>()
        where T : ICodec
    {
        var noCapitalA = new TextEncoderSettings(UnicodeRanges.BasicLatin);
        noCapitalA.ForbidCharacter('A');
        JavaScriptEncoder[] encoders =
            [null, JavaScriptEncoder.Default, JavaScriptEncoder.UnsafeRelaxedJsonEscaping, JavaScriptEncoder.Create(noCapitalA)];
        byte[][] values = [[], [0], Samples.Bytes(400), Samples.Bytes(9000)];
        string[] texts = [.. values.Select(value => T.Instance.EncodeToString(value))];
        foreach (JavaScriptEncoder encoder in encoders)
        {
            foreach (bool isIndented in new[] { false, true })
            {
                var options = new JsonSerializerOptions { Encoder = encoder, WriteIndented = isIndented };
                options.Converters.Add(new CodecJsonConverter<T>());
                Assert.Equal(JsonSerializer.Serialize(texts[2], options), JsonSerializer.Serialize(values[2], options));
                Assert.Equal(
                    JsonSerializer.Serialize(new { First = texts[1], All = texts, Last = texts[2] }, options),
                    JsonSerializer.Serialize(new { First = values[1], All = values, Last = values[2] }, options));
            }
        }
    }

    [Alphabet(Preset.Base32, PaddingChar = '&')]
    private sealed partial class EscapedPadding;
}
