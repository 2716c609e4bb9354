using static Base64Gen.TestKit.IdZoo;

namespace Base64Gen.Tests.Ids;

/// <summary>Users have stored such texts, so a value here never changes. They were worked out with Python's integers, zlib and hmac.</summary>
public class StoredIdTests
{
    /// <summary>The version 7 UUID of the TypeID specification's examples.</summary>
    private static readonly Guid Uuid = new("01890a5d-ac96-774b-bcce-b302099a8057");

    [Fact]
    public void A_Guid_has_its_pinned_text()
    {
        AssertPinned(new UserId(Uuid), "user_01h455vb4pex5vsknk084sn02q");
        AssertPinned(new UlidId(Uuid), "01H455VB4PEX5VSKNK084SN02Q");
        AssertPinned(new ShortUuid(Uuid), "2HaXEbvYTEKu2nZ5P8B348");
        AssertPinned(new Uncounted(Uuid), "AYkKXayWd0u8zrMCCZqAVw");
        AssertPinned(new CheckedBits(Uuid), "cus-064GMQDCJSVMQF6EPC10K6M0AW7HN");
        AssertPinned(new HexGuid(Uuid), Uuid.ToString("N"));
    }

    [Fact]
    public void An_integer_has_its_pinned_text()
    {
        AssertPinned(new OrderId(0), "ORD-0000006");
        AssertPinned(new OrderId(1_000_000), "ORD-00YGJ06");
        AssertPinned(new OrderId(-1), "ORD-FZZZZZZZZZZZZ8");
        AssertPinned(new Row(0), "0");
        AssertPinned(new Row(-1), "4gfFC3");
        AssertPinned(new FullWidth64(62), "n00000000010Jl");
    }

    [Fact]
    public void A_scrambled_integer_has_its_pinned_text()
    {
        AssertPinned(new Scrambled64(1), "inv_CH7bvwK0OtG");
        AssertPinned(new Scrambled64(-1), "inv_5xCN2lu2mFa");
        AssertPinned(new Scrambled32(1), "4fx8fB");
        AssertPinned(new ScrambledLowFirst(1), "MYF8ZZ35N");
    }

    [Fact]
    public void Digits_come_low_first_only_where_the_declaration_itself_says_so()
    {
        AssertPinned(new LowFirstRow(62), "01");
        AssertPinned(new LowFirstPadded(33), "L-11000");
        AssertPinned(new LowFirstBase45(47), "21");
        AssertPinned(new HighFirstBase45(47), "12");
    }

    [Fact]
    public void ISO_7064_gives_its_pinned_check_symbols()
    {
        AssertPinned(new TypedOrder(1_000_000), "ORD-00YGJ0M");
        AssertPinned(new TypedGuid(Uuid), "039srkj01e44uynszf2f2njh3f1");
        Assert.True(Coupon.IsValid("7Q4Z-K9M2-XH3P"));
    }

    [Fact]
    public void Bytes_have_their_pinned_text()
    {
        static byte[] Counting(int length) => [.. Enumerable.Range(0, length).Select(index => (byte)index)];

        AssertPinned(new HexBytes(Counting(32)), "sha256:000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f");
        AssertPinned(new PaddedBytes(Counting(32)), "=AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=");
        AssertPinned(new CountedBytes(Counting(20)), "tAAECAwQFBgcICQoLDA0ODxAREhM1");
        AssertPinned(new GroupedBytes(Counting(12)), "AAAQ EAYE AUDA OCAJ BIFQ");
        AssertPinned(new NumberBytes(Counting(32)), "1thX6LZfHDZZKUs92febYZhYRcXddmzfzF2NvTkPNE");
        AssertPinned(new GroupedNumber(Counting(9)), "n_0jv30-clup8-205");
        AssertPinned(new OneBlock(Counting(20)), "0029sS3yqsuDyR1vGFhTuuRAq1b");
        AssertPinned(new SummedNumber(Counting(21)), "16L5yRNPTuciSgXGHqYwn9N6NeoDkAh1P");
    }

    [Fact]
    public void A_pinned_code_stays_valid()
    {
        const string Key = "acme_h3Kq9ZtB0xWm7RfJa2TdLu5HsNc1Yg4IEDJe";

        Assert.Equal(Key, ApiKey.Normalize(Key));
        Assert.Equal("7Q4ZK-9M2XH-3TB8W-5RD8N", LicenceKey.Normalize("7q4zk9m2xh3tb8w5rd8n"));
    }

    [Fact]
    public void A_Guid_under_Bits_is_written_as_the_codec_writes_it() =>
        Assert.Equal(Codecs.Base64Url.EncodeGuid(Uuid), new Uncounted(Uuid).ToString());

    private static void AssertPinned<T>(T id, string text)
        where T : IParsable<T>
    {
        Assert.Equal(text, id.ToString());
        Assert.Equal(id, T.Parse(text, null));
    }
}
