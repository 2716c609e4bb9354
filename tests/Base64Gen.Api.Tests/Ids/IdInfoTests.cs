using System.Text.Json;
using System.Text.Json.Serialization;

namespace Base64Gen.Api.Tests.Ids;

public partial class IdInfoTests
{
    private static readonly EncodedIdInfo Order = EncodedIdInfo.Of(typeof(OrderId));

    [Fact]
    public void An_id_is_described_by_its_own_members()
    {
        Assert.Equal((typeof(OrderId), typeof(long)), (Order.Type, Order.ValueType));
        Assert.Equal((OrderId.Pattern, OrderId.MaxLength), (Order.Pattern, Order.MaxLength));
        Assert.Equal(new OrderId(7), Order.FromValue(7L));
        Assert.Equal(7L, Order.ToValue(new OrderId(7)));
        Assert.Equal(new OrderId(1_000_000), Order.Parse("ORD-00YGJ06"));
        Assert.Same(Order, EncodedIdInfo.Of(typeof(OrderId?)));
    }

    [Theory]
    [InlineData(typeof(Guid?))]
    [InlineData(typeof(string))]
    [InlineData(typeof(OrderId[]))]
    [InlineData(typeof(LicenceKey))]
    [InlineData(typeof(Span<byte>))]
    [InlineData(typeof(void))]
    [InlineData(typeof(Key<>))]
    public void Another_type_has_no_description(Type type) => Assert.Null(EncodedIdInfo.Of(type));

    [Fact]
    public void An_assembly_lists_its_ids_but_no_generic_one()
    {
        Type[] ids = [.. EncodedIdInfo.In(typeof(OrderId).Assembly).Select(id => id.Type)];

        Assert.Contains(typeof(RowId), ids);
        Assert.Contains(typeof(Renamed), ids);
        Assert.DoesNotContain(ids, id => id.IsGenericType);
        Assert.Equal(new Key<Uri>(3), EncodedIdInfo.Of(typeof(Key<Uri>)).FromValue(3u));
    }

    [Fact]
    public void A_bad_argument_is_refused_by_name()
    {
        Assert.Contains("System.Int64", Assert.Throws<ArgumentException>("value", () => Order.FromValue(7)).Message);
        Assert.Throws<ArgumentException>("id", () => Order.ToValue(new RowId(7)));
        Assert.Throws<ArgumentNullException>("value", () => Order.FromValue(null));
        Assert.Throws<ArgumentNullException>("text", () => Order.Parse(null));
        Assert.Throws<ArgumentNullException>("type", () => EncodedIdInfo.Of(null));
        Assert.Throws<ArgumentNullException>("assembly", () => EncodedIdInfo.In(null));
        Assert.Throws<DecodeException>(() => Order.Parse("7"));
    }

    [Fact]
    public void A_users_constant_counts_but_no_other_member_of_its_name()
    {
        EncodedIdInfo renamed = EncodedIdInfo.Of(typeof(Renamed));

        Assert.Equal(("^[0-9]+$", 10), (renamed.Pattern, renamed.MaxLength));
    }

    [Fact]
    public void One_converter_serves_every_id_of_a_context()
    {
        const string Json = """{"Order":"ORD-00YGJ06","Missing":null,"Keys":{"3":["ORD-00YGJ06",null]},"Own":5}""";

        Parcel parcel = JsonSerializer.Deserialize(Json, ParcelJson.Default.Parcel);

        Assert.Equal([new OrderId(1_000_000), null], parcel.Keys[new(3)]);
        Assert.Equal(Json, JsonSerializer.Serialize(parcel, ParcelJson.Default.Parcel));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize("""{"Order":{"Value":1}}""", ParcelJson.Default.Parcel));
    }

    [Alphabet("0123456789"), EncodedId]
    internal readonly partial record struct Key<T>(uint Value);

    [Alphabet("0123456789"), EncodedId, JsonConverter(typeof(AsNumber))]
    internal readonly partial record struct Renamed(int Value)
    {
        public const string Pattern = "^[0-9]+$";

        public int MaxLength() => Value;
    }

    internal sealed record Parcel(OrderId Order, OrderId? Missing, Dictionary<Key<Uri>, List<OrderId?>> Keys, Renamed Own);

    internal sealed class AsNumber : JsonConverter<Renamed>
    {
        public override Renamed Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetInt32());

        public override void Write(Utf8JsonWriter writer, Renamed value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value.Value);
    }

    [JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter)])]
    [JsonSerializable(typeof(Parcel))]
    private sealed partial class ParcelJson : JsonSerializerContext;
}
