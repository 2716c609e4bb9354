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

        EncodedIdInfo info = EncodedIdInfo.Of(typeof(OrderId<Uri>?));
        Equal("ORD-00YGJ06", info.FromValue(1_000_000L).ToString(), "an id from its value");
        Equal(1_000_000, (long)info.ToValue(info.Parse("ORD-00YGJ06")), "the value of an id");
        Equal(OrderId<Uri>.Pattern, info.Pattern, "the pattern of an id");
    }
}

[Alphabet(Preset.TypeId), EncodedId(Prefix = "team_")]
internal readonly partial record struct TeamId(Guid Value);

[JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter)])]
[JsonSerializable(typeof(Dictionary<TeamId, OrderId<string>[]>), TypeInfoPropertyName = "Orders")]
internal sealed partial class IdContext : JsonSerializerContext;
