using System.ComponentModel;
using System.Security.Cryptography;
using System.Text.Json;

namespace Base64Gen.Generators.Tests.Frozen;

internal readonly partial record struct UserId(Guid Value);

internal readonly partial record struct OrderId<T>(long Value);

internal static partial class LicenceKey;

internal readonly partial record struct RowId(long Value)
{
    private static ScrambleKey Key { get; } = new(new byte[32], "row");
}

internal readonly partial record struct LinkId(Guid Value)
{
    private static bool TryParseOld(ReadOnlySpan<char> text, out Guid value) => Guid.TryParse(text, out value);
}

internal readonly partial struct Address
{
    private static void Sum(ReadOnlySpan<byte> value, Span<byte> checksum) =>
        SHA256.HashData(SHA256.HashData(value)).AsSpan(0, checksum.Length).CopyTo(checksum);
}

/// <summary>See README.md in this folder.</summary>
public class FrozenIdTests
{
    [Fact]
    public void An_old_Guid_id_still_writes_and_reads_its_text()
    {
        AssertText(new UserId(new("01890a5d-ac96-774b-bcce-b302099a8057")), "user_01h455vb4pex5vsknk084sn02q");
        Assert.Equal(DecodeErrorKind.Overflow, UserId.Validate("user_81h455vb4pex5vsknk084sn02q").Kind);
        Assert.Equal(7, UserId.New().Value.Version);
    }

    [Fact]
    public void An_old_integer_id_still_writes_and_reads_its_text()
    {
        AssertText(new OrderId<string>(1_000_000), "ORD-00YGJ06");
        Assert.Equal(1_000_000, OrderId<string>.Parse("ord-OO-ygj06").Value);
        Assert.Equal(DecodeErrorKind.BadChecksum, OrderId<string>.Validate("ORD-00YGJ07").Kind);
    }

    [Fact]
    public void An_old_code_is_still_made_and_read()
    {
        string key = LicenceKey.New();

        Assert.Matches(LicenceKey.Pattern, key);
        Assert.True(LicenceKey.IsValid(key));
        Assert.Equal("7Q4ZK-9M2XH-3TB8W-5RD8N", LicenceKey.Normalize("7q4zk9m2xh3tb8w5rd8n"));
        Assert.Equal(DecodeErrorKind.BadChecksum, LicenceKey.Validate("7Q4ZK-9M2XH-3TB8W-5RB8N").Kind);
    }

    [Fact]
    public void An_old_id_keeps_its_options()
    {
        const string Plain = "01890a5d-ac96-774b-bcce-b302099a8057";

        AssertText(new RowId(1000), "cofjzvrg5x3k1q");
        AssertText(LinkId.Parse(Plain), "2pZ6GFIHrFiuoeltXVd0Z5");
        Assert.Equal("", default(RowId).ToString());
    }

    [Fact]
    public void Old_bytes_still_write_and_read_their_text()
    {
        AssertText(new Address(new byte[21]), "1111111111111111111114oLvT2");
        Assert.Equal(DecodeErrorKind.BadChecksum, Address.Validate("1111111111111111111114oLvT3").Kind);
    }

    [Fact]
    public void An_old_id_is_described()
    {
        EncodedIdInfo order = EncodedIdInfo.Of(typeof(OrderId<string>?));

        Assert.Equal((typeof(long), OrderId<string>.Pattern, OrderId<string>.MaxLength), (order.ValueType, order.Pattern, order.MaxLength));
        Assert.Equal(new OrderId<string>(7), order.FromValue(7L));
        Assert.Equal(1_000_000L, order.ToValue(order.Parse("ORD-00YGJ06")));
        Assert.Throws<DecodeException>(() => order.Parse("ORD-00YGJ07"));
        Assert.Contains(EncodedIdInfo.Of(typeof(UserId)), EncodedIdInfo.In(typeof(UserId).Assembly));
    }

    private static void AssertText<T>(T id, string text)
        where T : struct, CompilerServices.IEncodedId<T>
    {
        Assert.IsType<EncodedIdJsonConverter<T>>(new EncodedIdJsonConverter().CreateConverter(typeof(T), JsonSerializerOptions.Default));
        Assert.Equal(text, $"{id}");
        Assert.Equal(id, TypeDescriptor.GetConverter(typeof(T)).ConvertFromString(text));
        Assert.Equal($"\"{text}\"", JsonSerializer.Serialize(id));
        Assert.Equal(id, JsonSerializer.Deserialize<T>($"\"{text}\""));
    }
}
