using System.Text.Json;
using System.Text.Json.Serialization;
using Base64Gen;

namespace Consumer;

internal static partial class Checks
{
    static partial void CheckThisConsumer()
    {
        Equal(false, System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported, "a JIT");

        var message = new Message { Declared = [0x66, 0x6F, 0x6F], ReadyMade = [0x00, 0x61] };
        Equal("""{"Declared":"Zm9v","ReadyMade":"12g"}""", JsonSerializer.Serialize(message, MessageContext.Default.Message), "writing JSON");

        Message read = JsonSerializer.Deserialize("""{"Declared":"\u005Am9v","ReadyMade":"12g"}""", MessageContext.Default.Message);
        Same(message.Declared, read.Declared, "reading escaped JSON");
        Same(message.ReadyMade, read.ReadyMade, "reading JSON");
        CheckIdsInJson();
    }
}

internal sealed class Message
{
    [JsonConverter(typeof(CodecJsonConverter<Standard>))]
    public byte[] Declared { get; set; }

    [JsonConverter(typeof(CodecJsonConverter<Codecs.Base58>))]
    public byte[] ReadyMade { get; set; }
}

[JsonSerializable(typeof(Message))]
internal sealed partial class MessageContext : JsonSerializerContext;
