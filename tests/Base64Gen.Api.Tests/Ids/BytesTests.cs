using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Base64Gen.Api.Tests.Ids;

/// <summary>The members, messages and converters of fixed-size bytes. Their texts are held to the reference in Base64Gen.Tests.</summary>
public partial class BytesTests
{
    private static readonly byte[] Five = [1, 2, 3, 4, 0xFF];

    [Fact]
    public void A_value_is_its_bytes_and_nothing_more()
    {
        byte[] source = [.. Five];
        var tag = new Tag(source);
        source[0] = 9;
        byte[] room = [7, 7, 7, 7, 7, 7];
        tag.CopyTo(room);

        Assert.Equal(Five, tag.ToArray());
        Assert.Equal([.. Five, 7], room);
        Assert.Equal((5, 5, 256), (Tag.ByteLength, Unsafe.SizeOf<Tag>(), Unsafe.SizeOf<Huge>()));
        Assert.Empty(typeof(Tag).GetProperties());
        Assert.NotEqual(Huge.NewRandom().ToArray()[^16..], Huge.NewRandom().ToArray()[^16..]);
    }

    [Fact]
    public void A_span_of_another_length_is_refused_by_name()
    {
        Assert.StartsWith("Tag needs exactly 5 bytes, but this span has 6.", Assert.Throws<ArgumentException>("bytes", () => new Tag(new byte[6])).Message);
        Assert.Throws<ArgumentException>("bytes", () => new Tag(new byte[4]));
        Assert.Throws<ArgumentException>("destination", () => default(Tag).CopyTo(new byte[4]));
    }

    [Fact]
    public void Every_byte_counts_in_equality_order_and_the_hash_code()
    {
        CheckComparison(Tag.ByteLength, bytes => new Tag(bytes));
        CheckComparison(Key<Uri>.ByteLength, bytes => new Key<Uri>(bytes));
        CheckComparison(Huge.ByteLength, bytes => new Huge(bytes));
        Assert.True(new Tag(Five) == Tag.Parse("t_AQIDBP8=") && new Tag(Five) > default(Tag) && Huge.NewRandom() != default);
    }

    [Fact]
    public void Comparing_allocates_nothing()
    {
        (Huge left, Huge right) = (Huge.NewRandom(), Huge.NewRandom());

        Assert.Equal(0, Allocation.Of(() => _ = (left == right, left.CompareTo(right), left.GetHashCode())));
    }

    [Theory]
    [InlineData("t_AQIDBA==", "Invalid length: the text ends at position 10. It must hold exactly 5 bytes, so symbols are missing or were added, or it is of another type.")]
    [InlineData("t_AQIDBP8", "Invalid padding: the text ends at position 9. Its padding or count digit is missing or was cut short.")]
    [InlineData("t_AQIDBP8==", "Invalid padding: '=' at position 10. Padding or a count digit must end the text, and fit the number of symbols before it.")]
    [InlineData("t_AQIDBP9=", "The symbol '9' at position 8 has unused bits set. The text was probably mistyped, or altered.")]
    [InlineData("t_AQIDBP8=\"", "Invalid symbol '\"' at position 10. Quotes may have been copied along with the text; remove them.")]
    public void A_message_gives_the_place_and_the_cause(string text, string message) =>
        Assert.Equal(message, Assert.Throws<DecodeException>(() => Tag.Parse(text)).Message);

    [Fact]
    public void A_checksum_is_written_checked_and_dropped()
    {
        const string Mismatch = "Bad checksum: the symbols from position 2 on do not match the checksum in them.";

        Assert.Equal("0x010203", new Key<Uri>([1, 2]).ToString());
        Assert.Equal([1, 2], Key<int>.Parse("0x010203").ToArray());
        Assert.StartsWith(Mismatch, Key<Uri>.Validate("0x010204").ToString());
        Assert.EndsWith("The text of this type is never padded; remove the padding.", Key<Uri>.Validate("0x010203=").ToString());
    }

    [Fact]
    public void Bytes_are_their_text_in_JSON_however_long_it_is()
    {
        var huge = Huge.NewRandom();
        var sent = new Box(new(Five), null, new() { [huge] = huge }, new([1, 2]));
        string json = $$"""{"Tag":"t_AQIDBP8=","Missing":null,"Map":{"{{huge}}":"{{huge}}"},"Key":"0x010203"}""";

        Assert.Equal(json, JsonSerializer.Serialize(sent));
        Assert.Equal(json, JsonSerializer.Serialize(JsonSerializer.Deserialize(json, BoxJson.Default.Box), BoxJson.Default.Box));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Tag>("\"t_AQ==\""));
    }

    [Fact]
    public void Bytes_are_converted_and_described_as_an_id_is()
    {
        EncodedIdInfo info = EncodedIdInfo.Of(typeof(Tag?));
        TypeConverter converter = TypeDescriptor.GetConverter(typeof(Tag));

        Assert.Equal((typeof(byte[]), "^t_[+/0-9A-Za-z]{6}[048AEIMQUYcgkosw]=$", 10), (info.ValueType, info.Pattern, info.MaxLength));
        Assert.Equal(Five, info.ToValue(info.FromValue(Five)));
        Assert.Equal(new Tag(Five), converter.ConvertFromInvariantString("t_AQIDBP8="));
        Assert.Equal("t_AQIDBP8=", converter.ConvertToInvariantString(new Tag(Five)));
    }

    /// <summary>A hash code has a random seed, so a single collision among the values is no fault.</summary>
    private static void CheckComparison<T>(int length, Func<byte[], T> create)
        where T : struct, IEquatable<T>, IComparable<T>
    {
        T WithByte(int place, byte value) => create([.. Enumerable.Range(0, length).Select(index => index == place ? value : (byte)0)]);
        T[] Rising() => [default, .. Enumerable.Range(0, length).Reverse().SelectMany(place => new[] { WithByte(place, 0x7F), WithByte(place, 0x80) })];
        T[] values = Rising();

        Assert.All(values.Zip(values.Skip(1)), pair => Assert.True(pair.First.CompareTo(pair.Second) < 0 && !pair.First.Equals(pair.Second)));
        Assert.All(values.Zip(Rising()), pair => Assert.True(pair.First.Equals(pair.Second) && pair.First.CompareTo(pair.Second) == 0));
        Assert.Equal(values.Select(value => value.GetHashCode()), Rising().Select(value => value.GetHashCode()));
        Assert.InRange(values.Select(value => value.GetHashCode()).Distinct().Count(), values.Length - 1, values.Length);
    }

    [Alphabet(Preset.Base64), EncodedBytes(5, Prefix = "t_")]
    internal readonly partial struct Tag;

    [Alphabet("01"), EncodedBytes(256, GroupLength = 8)]
    internal readonly partial record struct Huge;

    [Alphabet(Preset.Base16), EncodedBytes(2, Prefix = "0x", Checksum = nameof(Sum), ChecksumBytes = 1)]
    internal partial struct Key<T>
    {
        private static void Sum(ReadOnlySpan<byte> value, Span<byte> checksum) => checksum[0] = (byte)(value[0] ^ value[1]);
    }

    internal sealed record Box(Tag Tag, Tag? Missing, Dictionary<Huge, Huge> Map, Key<Uri> Key);

    [JsonSourceGenerationOptions(Converters = [typeof(EncodedIdJsonConverter)])]
    [JsonSerializable(typeof(Box))]
    private sealed partial class BoxJson : JsonSerializerContext;
}
