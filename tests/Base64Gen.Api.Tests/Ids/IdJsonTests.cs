using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Base64Gen.Api.Tests.Ids;

public class IdJsonTests
{
    private static readonly JsonSerializerOptions SnakeCaseKeys = new() { DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseLower };

    [Fact]
    public void An_id_is_written_and_read_as_its_string_would_be()
    {
        var id = new EscapedId(new Guid("fbefbefb-efbe-ffff-ffff-ffffffffffff"));
        string json = JsonSerializer.Serialize(new Dictionary<string, string[]> { [id.ToString()] = [id.ToString(), null] });
        var ids = new Dictionary<EscapedId, EscapedId?[]> { [id] = [id, null] };

        Assert.Contains("\\u002B", json);
        Assert.Equal(json, JsonSerializer.Serialize(ids));
        Assert.Equal(ids, JsonSerializer.Deserialize<Dictionary<EscapedId, EscapedId?[]>>(json));
    }

    [Fact]
    public void An_id_follows_the_writers_indentation_and_encoder()
    {
        OrderId[] ids = [new(1), new(1_000_000)];
        string[] texts = [.. ids.Select(id => id.ToString())];
        var noHyphen = new TextEncoderSettings(UnicodeRanges.BasicLatin);
        noHyphen.ForbidCharacter('-');
        JsonSerializerOptions[] all = [new(), new() { WriteIndented = true }, new() { Encoder = JavaScriptEncoder.Create(noHyphen) }];

        Assert.All(all, options => Assert.Equal(JsonSerializer.Serialize(texts, options), JsonSerializer.Serialize(ids, options)));
    }

    [Fact]
    public void A_naming_policy_leaves_a_key_alone()
    {
        var counts = new Dictionary<OrderId, int> { [new(1_000_000)] = 1 };

        Assert.Equal("""{"ORD-00YGJ06":1}""", JsonSerializer.Serialize(counts, SnakeCaseKeys));
    }

    [Fact]
    public void A_text_may_lie_across_buffers()
    {
        byte[] json = """{"ORD-00YGJ06":"ORD-00001AD"}"""u8.ToArray();
        for (int size = 1; size < json.Length; size++)
        {
            var reader = new Utf8JsonReader(Samples.Segmented(json, size));

            Assert.Equal(new(42), JsonSerializer.Deserialize<Dictionary<OrderId, OrderId>>(ref reader)[new(1_000_000)]);
        }
    }

    [Theory]
    [InlineData("""{"ORD-00YGJ06":"ORD-00YGJ07"}""", "Bad checksum")]
    [InlineData("""{"user_1":"ORD-00YGJ06"}""", "Invalid prefix")]
    [InlineData("""{"ORD-00YGJ06":"ORD-\u00e9"}""", "Invalid symbol U+00E9")]
    [InlineData("""{"ORD-00YGJ06":"\ud800"}""", "could not be converted")]
    [InlineData("""{"ORD-00YGJ06":7}""", "The id OrderId is a JSON string, but this is Number.")]
    [InlineData("""{"ORD-00YGJ06":null}""", "but this is Null.")]
    [InlineData("""{"ORD-00YGJ06":{"Value":7}}""", "but this is StartObject.")]
    public void Bad_JSON_is_a_JsonException_with_the_cause_and_the_path(string json, string words)
    {
        JsonException error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Dictionary<OrderId, OrderId>>(json));

        Assert.Contains(words, error.Message);
        Assert.Contains("Path: $.", error.Message);
    }
}
