using MessagePack;
using MessagePack.Formatters;
using MessagePack.Resolvers;

namespace Base64Gen.Integration.Tests;

public class MessagePackTests
{
    private static MessagePackSerializerOptions Options()
    {
        // snippet: integrations-messagepack
        IMessagePackFormatter[] formatters = [.. EncodedIdInfo.In(typeof(UserId).Assembly)
            .Select(id => (IMessagePackFormatter)Activator.CreateInstance(typeof(IdFormatter<>).MakeGenericType(id.Type), id)!)];
        var options = MessagePackSerializerOptions.Standard.WithResolver(CompositeResolver.Create(formatters, [StandardResolver.Instance]));
        // end snippet
        return options;
    }

    [Fact]
    public void Ids_travel_as_their_texts()
    {
        var sent = new Message(new(1_000_000), null, new() { [new(5)] = [new(1_000_000), null] });

        byte[] bytes = MessagePackSerializer.Serialize(sent, Options());

        Assert.Equal("""["ORD-23VSR3Z",null,{"T5":["ORD-23VSR3Z",null]}]""", MessagePackSerializer.ConvertToJson(bytes));
        Assert.Equivalent(sent, MessagePackSerializer.Deserialize<Message>(bytes, Options()), strict: true);
    }

    [Theory]
    [InlineData("\"ORD-23VSR3X\"")]
    [InlineData("null")]
    [InlineData("7")]
    public void Anything_else_is_refused(string json) => Assert.Throws<MessagePackSerializationException>(() =>
        MessagePackSerializer.Deserialize<OrderId>(MessagePackSerializer.ConvertFromJson(json), Options()));

    [MessagePackObject]
    public sealed record Message(
        [property: Key(0)] OrderId Order,
        [property: Key(1)] UserId? User,
        [property: Key(2)] Dictionary<TicketId, List<OrderId?>> ByTicket);
}

// snippet: integrations-messagepack
sealed class IdFormatter<T>(EncodedIdInfo id) : IMessagePackFormatter<T>
{
    public void Serialize(ref MessagePackWriter writer, T value, MessagePackSerializerOptions options) => writer.Write($"{value}");

    public T Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options) => (T)id.Parse(reader.ReadString()!);
}
// end snippet
