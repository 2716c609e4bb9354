using System;
using System.Collections.Generic;
using System.Text.Json;
using System.Text.Json.Serialization;
using Base64Gen;

namespace Consumer;

internal static partial class Checks
{
    private static void CheckIdsInJson()
    {
        const string Json = """{"team_01h455vb4pex5vsknk084sn02q":["ORD-00YGJ06"]}""";
        var orders = new Dictionary<TeamId, OrderId<string>[]> { [new TeamId(User.Value)] = [new(1_000_000)] };
        Equal(Json, JsonSerializer.Serialize(orders, IdContext.Default.Orders), "writing ids");

        Dictionary<TeamId, OrderId<string>[]> read = JsonSerializer.Deserialize(Json, IdContext.Default.Orders);
        Equal(1_000_000, read[new TeamId(User.Value)][0].Value, "reading ids");

        Equal("\"0A0B\"", JsonSerializer.Serialize(new Tag([10, 11]), IdContext.Default.Tag), "writing bytes");
        Equal(new Tag([10, 11]), JsonSerializer.Deserialize("\"0a0b\"", IdContext.Default.Tag), "reading bytes");

        EncodedIdInfo info = EncodedIdInfo.Of(typeof(OrderId<Uri>?));
        Equal("ORD-00YGJ06", info.FromValue(1_000_000L).ToString(), "an id from its value");
        Equal(1_000_000, (long)info.ToValue(info.Parse("ORD-00YGJ06")), "the value of an id");
        Equal(OrderId<Uri>.Pattern, info.Pattern, "the pattern of an id");
    }
}

[Alphabet(Preset.TypeId), EncodedId(Prefix = "team_")]
internal readonly partial record struct TeamId(Guid Value);

[Alphabet(Preset.Base16), EncodedBytes(2)]
internal readonly partial struct Tag;

[JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter)])]
[JsonSerializable(typeof(Dictionary<TeamId, OrderId<string>[]>), TypeInfoPropertyName = "Orders")]
[JsonSerializable(typeof(Tag))]
internal sealed partial class IdContext : JsonSerializerContext;
