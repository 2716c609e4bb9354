using System.Text;

namespace Base64Gen.Tests;

/// <summary>Users have stored these texts. A value here never changes.</summary>
public class StoredTextTests
{
    /// <summary>Leading zeros, the last two Base64 symbols, more than a MIME line, and a short last group.</summary>
    private static readonly byte[] Data = [0, 0, 0xFB, 0xFF, 0xBF, .. Enumerable.Range(1, 56).Select(index => (byte)(index * 37))];

    private static readonly Dictionary<Preset, string> Pinned = new()
    {
        [Preset.Base64] = "AAD7/78lSm+Uud4DKE1yl7zhBitQdZq/5AkuU3idwucMMVZ7oMXqDzRZfqPI7RI3XIGmy/AVOl+Eqc7zGA==",
        [Preset.Base64Url] = "AAD7_78lSm-Uud4DKE1yl7zhBitQdZq_5AkuU3idwucMMVZ7oMXqDzRZfqPI7RI3XIGmy_AVOl-Eqc7zGA",
        [Preset.Base64Mime] = "AAD7/78lSm+Uud4DKE1yl7zhBitQdZq/5AkuU3idwucMMVZ7oMXqDzRZfqPI7RI3XIGmy/AVOl+E\r\nqc7zGA==",
        [Preset.Base64Lenient] = "AAD7/78lSm+Uud4DKE1yl7zhBitQdZq/5AkuU3idwucMMVZ7oMXqDzRZfqPI7RI3XIGmy/AVOl+Eqc7zGA==",
        [Preset.UrlToken] = "AAD7_78lSm-Uud4DKE1yl7zhBitQdZq_5AkuU3idwucMMVZ7oMXqDzRZfqPI7RI3XIGmy_AVOl-Eqc7zGA2",
        [Preset.Base32] = "AAAPX757EVFG7FFZ3YBSQTLSS66OCBRLKB2ZVP7EBEXFG6E5YLTQYMKWPOQML2QPGRMX5I6I5UJDOXEBU3F7AFJ2L6CKTTXTDA======",
        [Preset.Base32Hex] = "000FNVTV4L56V55PRO1IGJBIIUUE21HBA1QPLFV414N56U4TOBJGOCAMFEGCBQGF6HCNT8U8TK93EN41KR5V059QBU2AJJNJ30======",
        [Preset.Base32Lenient] = "AAAPX757EVFG7FFZ3YBSQTLSS66OCBRLKB2ZVP7EBEXFG6E5YLTQYMKWPOQML2QPGRMX5I6I5UJDOXEBU3F7AFJ2L6CKTTXTDA",
        [Preset.Base32Crockford] = "000FQZXZ4N56Z55SVR1JGKBJJYYE21HBA1TSNFZ414Q56Y4XRBKGRCAPFEGCBTGF6HCQX8Y8XM93EQ41MV5Z059TBY2AKKQK30",
        [Preset.ZBase32] = "yyyxz979rifg9ff35ab1oum1166qnbtmkb43ix9rbrzfg6r7amuoacksxqocm4oxgtcz7e6e7wjdqzrbw5f9yfj4m6nkuuzudy",
        [Preset.Base16] = "0000FBFFBF254A6F94B9DE03284D7297BCE1062B50759ABFE4092E53789DC2E70C31567BA0C5EA0F34597EA3C8ED12375C81A6CBF0153A5F84A9CEF318",
        [Preset.Base36] = "002utn29wiiykusa4j8na1r0kaz2l2kre3xik1o2c0q2ims34zmmg81ybpj0ywk3jy65tdb90ff786xakfc4gt9n2hk2l4",
        [Preset.Base58] = "11B7pbQrWZezTBz148hdUzMhK6RRj1R9b7av7P3QdU98r1zocCzgzp9oxP7P7KfpMBTbCQVy8KdboMGcs8K",
        [Preset.Base62] = "0031Og3tf3Xj6HzTV8O5O91fu5AeoNEEVHcmJg7LPACucMse8C8ejaVQNDLkC6p4obrQhV2kH9sHdLf4J6",
        [Preset.Base45] = "000Q%VI7OKI93 I03SC45+LEN*N4Z0W7AFPJC$SO%57BFZSOGO1:-AREKOQT R6J0G2IPSD2BVB*3L FU3H7VYGE7QO0",
        [Preset.Base85] = "008^{za>g<l)2smC{1#gyx|5bP<5KW<OwcQc%8!M3^7)FpvCGBG+BP5$n6q0T!E&`@D(~=gsIN+7y",
        [Preset.Z85] = "008]@ZA(G<L!2SMc@1-GYX%5Bp<5kw<oWCqC+8.m3]7!fPVcgbg*bp5:N6Q0t.e=}[d^#>GSin*7Y",
        [Preset.Base16Lower] = "0000fbffbf254a6f94b9de03284d7297bce1062b50759abfe4092e53789dc2e70c31567ba0c5ea0f34597ea3c8ed12375c81a6cbf0153a5f84a9cef318",
        [Preset.Base64UrlPadded] = "AAD7_78lSm-Uud4DKE1yl7zhBitQdZq_5AkuU3idwucMMVZ7oMXqDzRZfqPI7RI3XIGmy_AVOl-Eqc7zGA==",
        [Preset.Ulid] = "0003XZZFS599QS9EEY0CM4TWMQ5WW432PM3NKAZY829EADW9VGQ70C65B7Q865X87K8PBYMF4ET4HQ5S0D6SFR1AEJZGJMWXWRR",
        [Preset.TypeId] = "0003xzzfs599qs9eey0cm4twmq5ww432pm3nkazy829eadw9vgq70c65b7q865x87k8pbymf4et4hq5s0d6sfr1aejzgjmwxwrr",
    };

    public static TheoryData<Preset> Presets => [.. Enum.GetValues<Preset>()];

    [Theory]
    [MemberData(nameof(Presets))]
    public void Each_preset_writes_and_reads_its_pinned_text(Preset preset)
    {
        foreach (Codec codec in Zoo.OnBothPaths([preset.ToString()]).Select(name => Zoo.Get(name).Codec).Append(Codecs.Get(preset)))
        {
            Assert.Equal(Pinned[preset], codec.EncodeToString(Data));
            Assert.Equal(Data, codec.DecodeFromChars(Pinned[preset]));
        }
    }

    /// <summary>RFC 4648 section 10 and RFC 9285 section 4.</summary>
    [Theory]
    [InlineData(Preset.Base64, "f", "Zg==")]
    [InlineData(Preset.Base64, "fooba", "Zm9vYmE=")]
    [InlineData(Preset.Base32, "foo", "MZXW6===")]
    [InlineData(Preset.Base32, "foobar", "MZXW6YTBOI======")]
    [InlineData(Preset.Base32Hex, "foob", "CPNMUOG=")]
    [InlineData(Preset.Base16, "foobar", "666F6F626172")]
    [InlineData(Preset.Base45, "Hello!!", "%69 VD92EX0")]
    [InlineData(Preset.Base45, "ietf!", "QED8WEX0")]
    public void The_standards_values_hold(Preset preset, string plain, string text)
    {
        Assert.Equal(text, Codecs.Get(preset).EncodeToString(Encoding.ASCII.GetBytes(plain)));
        Assert.Equal(plain, Encoding.ASCII.GetString(Codecs.Get(preset).DecodeFromChars(text)));
    }
}
