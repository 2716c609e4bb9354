using System.ComponentModel;

namespace Base64Gen.Api.Tests.Ids;

public partial class MemberTests
{
    [Fact]
    public void Null_is_false_to_a_Try_method_and_an_exception_to_the_others()
    {
        string none = null;

        Assert.False(UserId.TryParse(none, out _));
        Assert.False(LicenceKey.IsValid(none));
        Assert.False(LicenceKey.TryNormalize(none, out _));
        Assert.Throws<ArgumentNullException>("text", () => UserId.Parse(none));
        Assert.Throws<ArgumentNullException>("text", () => UserId.Validate(none));
        Assert.Throws<ArgumentNullException>("text", () => LicenceKey.Normalize(none));
        Assert.Throws<ArgumentNullException>("text", () => LicenceKey.Validate(none));
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(int.MinValue, int.MaxValue)]
    [InlineData(62, 61)]
    [InlineData(5, 5)]
    public void A_plain_struct_compares_as_its_value_does(int a, int b)
    {
        var left = new RowId(a);
        var right = new RowId(b);

        Assert.Equal((a == b, a != b, a == b, a == b), (left == right, left != right, left.Equals(right), left.Equals((object)right)));
        Assert.Equal((a < b, a <= b, a > b, a >= b), (left < right, left <= right, left > right, left >= right));
        Assert.Equal(a.CompareTo(b), ((IComparable)left).CompareTo(right));
        Assert.Equal(a == b ? 1 : 2, new HashSet<RowId> { left, right }.Count);
    }

    [Fact]
    public void An_id_is_like_nothing_of_another_type()
    {
        IComparable id = new RowId(1);

        Assert.False(id.Equals(1));
        Assert.Equal(1, id.CompareTo(null));
        Assert.Throws<ArgumentException>(() => id.CompareTo(new OrderId(1)));
    }

    [Fact]
    public void Interpolation_writes_the_text() => Assert.Equal("[ ORD-00YGJ06]", $"[{new OrderId(1_000_000),12}]");

    [Fact]
    public void The_type_converter_takes_and_gives_only_the_text()
    {
        TypeConverter converter = TypeDescriptor.GetConverter(typeof(OrderId));

        Assert.Equal((true, false), (converter.CanConvertFrom(typeof(string)), converter.CanConvertFrom(typeof(long))));
        Assert.Equal(new OrderId(1_000_000), converter.ConvertFromInvariantString("ORD-00YGJ06"));
        Assert.Equal("ORD-00YGJ06", converter.ConvertToString(new OrderId(1_000_000)));
        Assert.Equal((true, false), (converter.IsValid("ORD-00YGJ06"), converter.IsValid("ORD-00YGJ07")));
        Assert.Throws<DecodeException>(() => converter.ConvertFromString("1000000"));
        Assert.Throws<NotSupportedException>(() => converter.ConvertFrom(1_000_000L));
    }

    [Fact]
    public void The_constants_describe_the_written_text()
    {
        Assert.Equal(("^user_[0-7][0-9a-hjkmnp-tv-z]{25}$", 31), (UserId.Pattern, UserId.MaxLength));
        Assert.Equal(("^ORD-[0-9A-HJKMNP-TV-Z]{7,14}$", 18), (OrderId.Pattern, OrderId.MaxLength));
        Assert.Equal("^(?:[0-9A-HJKMNP-TV-Z]{5}-){3}[0-9A-HJKMNP-TV-Z]{5}$", LicenceKey.Pattern);
        Assert.Equal((23, 90), (LicenceKey.Length, LicenceKey.EntropyBits));
        Assert.InRange(LiveKey.EntropyBits - (4 * Math.Log2(62)), -1e-9, 1e-9);
    }

    [Fact]
    public void A_records_other_field_counts_for_equality_but_not_for_order()
    {
        NotedId first = new(1) { Note = "a" };
        NotedId second = first with { Note = "b" };
        Assert.Equal((false, 0), (first == second, first.CompareTo(second)));
    }

    [Alphabet(Preset.Base62), EncodedId]
    private readonly partial record struct NotedId(int Value)
    {
        public string Note { get; init; }
    }
}
