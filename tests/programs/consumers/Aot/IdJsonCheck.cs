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

        JsonConverter made = new Base64Gen.CompilerServices.IdJsonConverterFactory().CreateConverter(typeof(OrderId<Uri>), null);
        Equal(typeof(OrderId<Uri>), made.Type, "the converter of a generic id");
    }
}

[Alphabet(Preset.TypeId), EncodedId(Prefix = "team_")]
[JsonConverter(typeof(EncodedIdJsonConverter<TeamId>))]
internal readonly partial record struct TeamId(Guid Value);

[JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter<OrderId<string>>)])]
[JsonSerializable(typeof(Dictionary<TeamId, OrderId<string>[]>), TypeInfoPropertyName = "Orders")]
internal sealed partial class IdContext : JsonSerializerContext;
