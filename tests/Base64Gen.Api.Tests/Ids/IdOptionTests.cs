using System.ComponentModel;
using System.Globalization;
using System.Text.Json;

namespace Base64Gen.Api.Tests.Ids;

public partial class IdOptionTests
{
    private const string GuidText = "01890a5d-ac96-774b-bcce-b302099a8057";
    private const string MemberText = "member_01h455vb4pex5vsknk084sn02q";

    private static readonly MemberId Member = new(new Guid(GuidText));

    [Fact]
    public void Every_reader_refuses_zero()
    {
        Readers<MemberId>.Refuse("member_00000000000000000000000000", DecodeErrorKind.InvalidValue, 0);
        Readers<MemberId>.Refuse(Guid.Empty.ToString(), DecodeErrorKind.InvalidValue, 0);
        Readers<SetId<string>>.Refuse("s_0", DecodeErrorKind.InvalidValue, 0);
        Readers<SetId<string>>.Accept("s_100000000", new(1L << 32));
        Readers<MemberId>.Accept("member_00000000000000000000000001", new(new Guid("00000000-0000-0000-0000-000000000001")));
        Assert.Equal("Invalid value at position 0. It is zero, which stands for an id that was never set.", SetId<int>.Validate("s_0").ToString());
    }

    [Fact]
    public void Zero_has_an_empty_text_that_needs_no_room()
    {
        MemberId unset = default;

        Assert.Equal(("", "[]"), (unset.ToString(), $"[{unset}]"));
        Assert.Equal((true, 0), (unset.TryFormat(Span<char>.Empty, out int chars), chars));
        Assert.Equal((true, 0), (unset.TryFormat(Span<byte>.Empty, out int bytes), bytes));
        Assert.Equal((false, 0), (Member.TryFormat(new char[MemberText.Length - 1], out chars), chars));
        Assert.Equal((MemberText, $"\"{MemberText}\""), (Member.ToString(), JsonSerializer.Serialize(Member)));
    }

    [Fact]
    public void The_converters_refuse_to_write_zero_and_name_the_type()
    {
        Exception[] failures =
        [
            Assert.Throws<JsonException>(() => JsonSerializer.Serialize(new { Owner = default(MemberId) })),
            Assert.Throws<JsonException>(() => JsonSerializer.Serialize(new Dictionary<MemberId, int> { [default] = 1 })),
            Assert.Throws<InvalidOperationException>(() => TypeDescriptor.GetConverter(typeof(MemberId)).ConvertToString(default(MemberId))),
        ];

        Assert.All(failures, failure => Assert.StartsWith("This MemberId is zero", failure.Message));
        Assert.Contains("$.Owner", failures[0].Message);
        Assert.Equal("null", JsonSerializer.Serialize<MemberId?>(null));
    }

    [Fact]
    public void Every_reader_falls_back_and_otherwise_gives_the_formats_error()
    {
        Readers<MemberId>.Accept(MemberText, Member);
        Readers<MemberId>.Accept(GuidText, Member);
        Readers<MemberId>.Refuse(GuidText[..^1], DecodeErrorKind.InvalidPrefix, 0);
        Readers<MemberId>.Refuse(MemberText[..^1] + "!", DecodeErrorKind.InvalidSymbol, 32);
    }

    [Theory]
    [InlineData("x", 1)]
    [InlineData("é", 1)]
    [InlineData("€", 1)]
    [InlineData("\U0001F600", 2)]
    public void The_fallback_gets_the_same_chars_from_every_reader_up_to_1024(string character, int chars)
    {
        string longest = string.Concat(Enumerable.Repeat(character, 1024 / chars));

        Readers<HashedId>.Accept(longest, new(string.GetHashCode(longest)));
        Readers<HashedId>.Refuse(longest + "x", DecodeErrorKind.InvalidPrefix, 0);
        Readers<HashedId>.Refuse("x" + longest, DecodeErrorKind.InvalidPrefix, 0);
    }

    [Fact]
    public void The_fallback_gets_neither_a_valid_text_nor_bytes_that_are_no_text()
    {
        Readers<HashedId>.Accept("h_FF", new(255));
        Assert.False(HashedId.TryParse([(byte)'x', 0xFF], out _));
        Assert.False(HashedId.TryParse([0xE2, 0x82], out _));
    }

    [Fact]
    public void A_little_endian_id_has_the_bytes_of_ToByteArray_and_the_usual_order()
    {
        var random = new Random(1);
        LittleId[] ids = [.. Enumerable.Range(0, 20).Select(_ => new LittleId(new Guid(random.GetItems<byte>([0x00, 0x12, 0x7F, 0x80, 0xAB, 0xFF], 16))))];
        foreach (LittleId id in ids)
        {
            string text = Convert.ToHexString(id.Value.ToByteArray());
            Span<char> chars = new char[LittleId.MaxLength];
            Assert.True(id.TryFormat(chars, out _));
            Assert.Equal((text, text, $"\"{text}\""), (id.ToString(), chars.ToString(), JsonSerializer.Serialize(id)));
            Readers<LittleId>.Accept(text, id);
            Readers<LittleId>.Accept(id.Value.ToString(), id);
        }

        Assert.Equal(ids.Select(id => id.Value).Order(), ids.Order().Select(id => id.Value));
    }

    [Fact]
    public void Every_reader_refuses_a_value_that_the_constructor_refuses()
    {
        Readers<EvenId>.Accept("e_2", new(2));
        Readers<EvenId>.Refuse("e_3", DecodeErrorKind.InvalidValue, 0);
        Readers<EvenId>.Refuse("e_x", DecodeErrorKind.InvalidSymbol, 2);
        Assert.IsType<ArgumentOutOfRangeException>(Assert.Throws<DecodeException>(() => EvenId.Parse("e_3")).InnerException);
    }

    [Fact]
    public void Another_exception_of_the_constructor_is_not_taken_for_bad_text() =>
        Assert.Throws<InvalidOperationException>(() => EvenId.TryParse("e_0", out _));

    [Fact]
    public void Options_allocate_nothing()
    {
        byte[] oldText = Encoding.UTF8.GetBytes(GuidText);
        char[] room = new char[64];
        int passed = 0;

        long allocated = Allocation.Of(() =>
        {
            bool reads = MemberId.TryParse(MemberText, out _) && MemberId.TryParse(oldText, out _) && EvenId.TryParse("e_2", out _);
            bool refuses = !SetId<string>.TryParse("s_0", out _) && MemberId.Validate("bad").Kind == DecodeErrorKind.InvalidPrefix;
            passed += reads && refuses && new LittleId(Member.Value).TryFormat(room, out _) ? 1 : 0;
        });

        Assert.Equal((0, true), (allocated, passed > 0));
    }

    [Fact]
    public void Converters_and_routes_follow_a_reader_of_the_users()
    {
        AssertFollowed<ParsesString>();
        AssertFollowed<ParsesChars>();
        AssertFollowed<TriesString>();
    }

    [Fact]
    public void JSON_prefers_the_users_reader_of_UTF8() => Assert.Equal(8, JsonSerializer.Deserialize<ParsesBoth>("\"x\"").Value);

    /// <summary>Each of these ids has a reader that trims the text and refuses zero.</summary>
    private static void AssertFollowed<T>()
        where T : struct, ISpanParsable<T>, IUtf8SpanParsable<T>
    {
        Assert.All(Readers<T>.Converters(" u_7"), read => Assert.Equal("u_7", read().ToString()));
        Assert.Equal("(True, u_7)", StringReaders<T>.TryParse(" u_7").ToString());
        Assert.False(StringReaders<T>.TryParse(null).IsRead);
        foreach (string bad in new[] { "u_0", "u_!" })
        {
            Assert.False(StringReaders<T>.TryParse(bad).IsRead);
            Assert.NotNull(Record.Exception(() => Readers<T>.Converters(bad)[0]()));
            Assert.All(Readers<T>.Converters(bad)[1..], read => Assert.Throws<JsonException>(() => read()));
        }
    }

    // snippet: ids-options
    [Alphabet(Preset.TypeId), EncodedId(Prefix = "member_", NonZero = true, Fallback = nameof(TryParseOld))]
    public readonly partial record struct MemberId(Guid Value)
    {
        private static bool TryParseOld(ReadOnlySpan<char> text, out Guid value) => Guid.TryParse(text, out value);
    }
    // end snippet

    [Alphabet(Preset.Base16), EncodedId(Prefix = "s_", NonZero = true)]
    private readonly partial record struct SetId<T>(long Value);

    [Alphabet(Preset.Base16), EncodedId(Prefix = "h_", Fallback = nameof(Hash))]
    private readonly partial record struct HashedId(int Value)
    {
        private static bool Hash(ReadOnlySpan<char> text, out int value)
        {
            value = string.GetHashCode(text);
            return true;
        }
    }

    [Alphabet(Preset.Base16), EncodedId(BigEndian = false, Fallback = nameof(TryParse))]
    private readonly partial record struct LittleId(Guid Value)
    {
        private static bool TryParse(ReadOnlySpan<char> text, out Guid value) => Guid.TryParse(text, CultureInfo.InvariantCulture, out value);
    }

    [Alphabet(Preset.Base16), EncodedId(Prefix = "e_")]
    private readonly partial record struct EvenId(int Value)
    {
        public int Value { get; } = Value switch
        {
            0 => throw new InvalidOperationException(),
            _ => int.IsEvenInteger(Value) ? Value : throw new ArgumentOutOfRangeException(nameof(Value)),
        };
    }

    [Alphabet(Preset.Base16), EncodedId(Prefix = "u_")]
    private readonly partial record struct ParsesString(int Value)
    {
        public static ParsesString Parse(string text) => TryParse(text.Trim(), out ParsesString id) && id.Value != 0 ? id : throw new FormatException();
    }

    [Alphabet(Preset.Base16), EncodedId(Prefix = "u_")]
    private readonly partial record struct ParsesChars(int Value)
    {
        public static ParsesChars Parse(ReadOnlySpan<char> text) =>
            TryParse(text.Trim(), out ParsesChars id) && id.Value != 0 ? id : throw new ArgumentException("It is no id.", nameof(text));
    }

    [Alphabet(Preset.Base16), EncodedId(Prefix = "u_")]
    private readonly partial record struct TriesString(int Value)
    {
        public static bool TryParse(string text, out TriesString id) => TryParse(text.AsSpan().Trim(), out id) && id.Value != 0;
    }

    [Alphabet(Preset.Base16), EncodedId]
    private readonly partial record struct ParsesBoth(int Value)
    {
        public static ParsesBoth Parse(string text) => new(text.Length * 16);

        public static ParsesBoth Parse(ReadOnlySpan<byte> text) => new(text.Length * 8);
    }
}
