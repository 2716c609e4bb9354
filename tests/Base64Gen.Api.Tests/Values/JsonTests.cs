using System.Text.Json;
using System.Text.Json.Serialization;

namespace Base64Gen.Api.Tests.Values;

public partial class JsonTests
{
    private static readonly JsonSerializerOptions Base64 = new() { Converters = { new CodecJsonConverter<Codecs.Base64>() } };

    [Fact]
    public void Generic_code_reaches_a_codec_through_ICodec()
    {
        static Codec Of<T>()
            where T : ICodec => T.Instance;
        Assert.Same(Codecs.Get(Preset.Base58), Of<Codecs.Base58>());
        Assert.Same(Declared.Quoting.Instance, Of<Declared.Quoting>());
    }

    [Fact]
    public void A_serializer_context_works_with_a_codec_declared_in_the_same_project()
    {
        string json = JsonSerializer.Serialize(new Message([0xFB, 0xFF], [0xFB, 0xFF]), MessageContext.Default.Message);
        Assert.Equal("""{"Id":"-_8","Body":"\u0022\\8"}""", json);
        Message read = JsonSerializer.Deserialize(json, MessageContext.Default.Message);
        Assert.Equal([0xFB, 0xFF], read.Id);
        Assert.Equal([0xFB, 0xFF], read.Body);
    }

    [Fact]
    public void Null_and_empty_stay_apart()
    {
        string json = JsonSerializer.Serialize(new Message(null, []), MessageContext.Default.Message);
        Assert.Equal("""{"Id":null,"Body":""}""", json);
        Message read = JsonSerializer.Deserialize(json, MessageContext.Default.Message);
        Assert.Null(read.Id);
        Assert.Empty(read.Body);
    }

    [Theory]
    [InlineData("\"+/8=\"")]
    [InlineData("\"\\u002B\\/8\\u003d\"")]
    public void Escapes_and_segments_do_not_change_the_value(string json) =>
        Assert.All(Enumerable.Range(1, json.Length), size => Assert.Equal([0xFB, 0xFF], ReadSegmented(json, size)));

    [Fact]
    public void A_long_value_is_read_as_the_serializer_itself_writes_it()
    {
        byte[] bytes = Samples.Bytes(20_000);
        Assert.Equal(bytes, ReadSegmented(JsonSerializer.Serialize(bytes), 1000));
        Assert.Equal(bytes, JsonSerializer.Deserialize<byte[]>(JsonSerializer.Serialize(bytes, Base64)));
    }

    [Fact]
    public void Bad_text_is_a_JsonException_with_the_path_and_the_cause()
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize("""{"Id":"A\u0041\/A"}""", MessageContext.Default.Message));
        Assert.Equal("$.Id", error.Path);
        Assert.Contains("standard Base64", error.Message);
        Assert.Equal(2, Assert.IsType<DecodeException>(error.InnerException).Error.Position);
    }

    [Theory]
    [InlineData("12")]
    [InlineData("[1]")]
    [InlineData("{}")]
    [InlineData("\"Zg\\uD83D\"")]
    [InlineData("\"Zg\"")]
    public void Whatever_else_is_wrong_is_a_JsonException_too(string json) => Assert.Throws<JsonException>(() => ReadSegmented(json, 2));

    [Theory]
    [InlineData("""{"Body":"", "Id":"A/"}""", "standard Base64")]
    [InlineData("""{"Body":"", "Id":12}""", "this is Number")]
    public void A_message_has_the_cause_and_then_the_path(string json, string cause)
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, MessageContext.Default.Message));
        Assert.Matches(cause + @".* Path: \$\.Id \| LineNumber: 0", error.Message);
    }

    [Fact]
    public void Memory_is_read_and_written_in_the_codec()
    {
        var options = new JsonSerializerOptions { Converters = { new CodecMemoryJsonConverter<Codecs.Base64Url>() } };
        ReadOnlyMemory<byte>?[] values = [new byte[] { 0, 0xFB, 0xFF }.AsMemory(1), ReadOnlyMemory<byte>.Empty, null];
        Assert.Equal("""["-_8","",null]""", JsonSerializer.Serialize(values, options));
        Assert.Equal([0xFB, 0xFF], JsonSerializer.Deserialize<ReadOnlyMemory<byte>>("\"-_8\"", options).ToArray());
        Assert.True(JsonSerializer.Deserialize<ReadOnlyMemory<byte>>("null", options).IsEmpty);
        Assert.Null(JsonSerializer.Deserialize<ReadOnlyMemory<byte>?>("null", options));
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ReadOnlyMemory<byte>[]>("[\"+/8\"]", options));
        Assert.Contains("Path: $[0]", error.Message);
    }

    private static byte[] ReadSegmented(string json, int size)
    {
        var reader = new Utf8JsonReader(Samples.Segmented(Encoding.UTF8.GetBytes(json), size));
        return JsonSerializer.Deserialize<byte[]>(ref reader, Base64);
    }

    internal sealed record Message(
        [property: JsonConverter(typeof(CodecJsonConverter<Codecs.Base64Url>))] byte[] Id,
        [property: JsonConverter(typeof(CodecJsonConverter<Declared.Quoting>))] byte[] Body);

    [JsonSerializable(typeof(Message))]
    internal sealed partial class MessageContext : JsonSerializerContext;
}
