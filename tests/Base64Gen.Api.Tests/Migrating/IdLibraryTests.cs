using System.Text.Json;
using HashidsNet;
using Sqids;
using Vogen;

namespace Base64Gen.Api.Tests.Migrating;

/// <summary>The sections of docs/migrating.md on libraries for ids.</summary>
public partial class IdLibraryTests
{
    private static readonly long[] Numbers = [0, 1, 42, 1_000_000, int.MaxValue, long.MaxValue];

    /// <summary>The two pairs are from the README of CSharpVitamins.ShortGuid.</summary>
    [Theory]
    [InlineData("c9a646d3-9c61-4cb7-bfcd-ee2522c8f633", "00amyWGct0y_ze4lIsj2Mw")]
    [InlineData("b1754c14-d296-4b0f-a09a-030017f4461f", "FEx1sZbSD0ugmgMAF_RGHw")]
    public void A_ShortGuid_keeps_its_text(string value, string text)
    {
        Assert.Equal(text, new LikeShortGuid(new Guid(value)).ToString());
        Assert.Equal(new Guid(value), LikeShortGuid.Parse(text).Value);
        Assert.NotEqual(new Guid(value), Codecs.Base64Url.DecodeGuid(text));
    }

    [Fact]
    public void Each_Ulid_library_keeps_its_text_and_its_Guid()
    {
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
        {
            byte[] bytes = new byte[16];
            random.NextBytes(bytes);
            var ulid = new Ulid(bytes);
            var nulid = new NUlid.Ulid(bytes);

            Assert.Equal(ulid.ToString(), new LikeUlid(ulid.ToGuid()).ToString());
            Assert.Equal(ulid.ToGuid(), LikeUlid.Parse(ulid.ToString().ToLowerInvariant()).Value);
            Assert.Equal(nulid.ToString(), new LikeNUlid(nulid.ToGuid()).ToString());
            Assert.Equal(nulid.ToGuid(), LikeNUlid.Parse(nulid.ToString()).Value);
            Assert.NotEqual(ulid.ToGuid(), nulid.ToGuid());
        }
    }

    [Fact]
    public void A_new_id_has_its_time_where_a_ULID_has_it_only_if_it_is_big_endian()
    {
        var id = LikeUlid.New();

        Assert.InRange(Ulid.Parse(id.ToString(), null).Time, DateTimeOffset.UtcNow.AddHours(-1), DateTimeOffset.UtcNow.AddHours(1));
        Assert.StartsWith("01H455VB4P", new LikeUlid(new("01890a5d-ac96-774b-bcce-b302099a8057")).ToString());
        Assert.DoesNotContain("01H455VB4P", new LikeNUlid(new("01890a5d-ac96-774b-bcce-b302099a8057")).ToString());
    }

    [Fact]
    public void What_Vogen_wrote_for_a_Guid_is_read()
    {
        var old = VogenGuid.From(new Guid("01890a5d-ac96-774b-bcce-b302099a8057"));

        Assert.Equal(old.Value, JsonSerializer.Deserialize<CustomerId>(JsonSerializer.Serialize(old)).Value);
        Assert.Equal(old.Value, CustomerId.Parse(old.ToString()).Value);
        Assert.Equal("\"cus_01h455vb4pex5vsknk084sn02q\"", JsonSerializer.Serialize(new CustomerId(old.Value)));
    }

    [Fact]
    public void What_Vogen_wrote_for_an_integer_is_a_JSON_number_which_is_refused()
    {
        string json = JsonSerializer.Serialize(VogenNumber.From(42));

        Assert.Equal("42", json);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<InvoiceId>(json));
    }

    [Fact]
    public void Old_Sqids_and_Hashids_links_stay_alive_behind_a_new_prefix()
    {
        foreach (long number in Numbers)
        {
            Assert.Equal(number, InvoiceId.Parse(new SqidsEncoder<long>().Encode(number)).Value);
            Assert.Equal(number, TicketId.Parse(new Hashids("your salt").EncodeLong(number)).Value);
            Assert.Equal(number, InvoiceId.Parse(new InvoiceId(number).ToString()).Value);
        }
    }

    [Fact]
    public void The_fallbacks_read_only_what_the_old_libraries_wrote_and_never_throw()
    {
        const string Symbols = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_é";
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            string text = new(random.GetItems(Symbols.AsSpan(), i % 40));
            if (InvoiceId.TryParse(text, out InvoiceId invoice))
                Assert.Equal(text, new SqidsEncoder<long>().Encode(invoice.Value));
            if (TicketId.TryParse(text, out TicketId ticket))
                Assert.Equal(text, new Hashids("your salt").EncodeLong(ticket.Value));
        }

        Assert.False(InvoiceId.TryParse(new SqidsEncoder<long>().Encode(1, 2), out _));
        Assert.False(TicketId.TryParse(new Hashids("your salt").EncodeLong(1, 2), out _));
    }

    [Fact]
    public void Without_a_prefix_an_old_text_is_another_number()
    {
        Assert.Equal("Uk", new SqidsEncoder<long>().Encode(1));
        Assert.Equal(1906, Unprefixed.Parse("Uk").Value);
    }

    // snippet: like-shortguid
    [Alphabet(Preset.Base64Url), EncodedId(BigEndian = false)]
    public readonly partial record struct LikeShortGuid(Guid Value); // 00amyWGct0y_ze4lIsj2Mw
    // end snippet

    // snippet: like-ulid
    [Alphabet(Preset.Ulid), EncodedId]
    public readonly partial record struct LikeUlid(Guid Value);

    [Alphabet(Preset.Ulid), EncodedId(BigEndian = false)]
    public readonly partial record struct LikeNUlid(Guid Value);
    // end snippet

    // snippet: like-vogen
    [Alphabet(Preset.TypeId), EncodedId(Prefix = "cus_", NonZero = true, Fallback = nameof(TryParseGuid))]
    public readonly partial record struct CustomerId(Guid Value)
    {
        private static bool TryParseGuid(ReadOnlySpan<char> text, out Guid value) => Guid.TryParse(text, out value);
    }
    // end snippet

    // snippet: like-sqids
    [Alphabet(Preset.Base62), EncodedId(Prefix = "inv_", Fallback = nameof(TryParseSqid))]
    public readonly partial record struct InvoiceId(long Value)
    {
        private static readonly SqidsEncoder<long> Old = new(); // with the options that you used

        // Sqids reads many texts that it never writes, so write the number back and compare.
        private static bool TryParseSqid(ReadOnlySpan<char> text, out long value)
        {
            value = Old.Decode(text) is [long number] ? number : -1;
            return value >= 0 && text.SequenceEqual(Old.Encode(value));
        }
    }

    [Alphabet(Preset.Base62), EncodedId(Prefix = "tkt_", Fallback = nameof(TryParseHashid))]
    public readonly partial record struct TicketId(long Value)
    {
        private static readonly Hashids Old = new("your salt");

        private static bool TryParseHashid(ReadOnlySpan<char> text, out long value)
        {
            value = Old.DecodeLong(text.ToString()) is [long number] ? number : -1;
            return value >= 0;
        }
    }
    // end snippet

    [Alphabet(Preset.Base62), EncodedId]
    private readonly partial record struct Unprefixed(long Value);
}

[ValueObject<Guid>]
internal readonly partial struct VogenGuid;

[ValueObject<int>]
internal readonly partial struct VogenNumber;
