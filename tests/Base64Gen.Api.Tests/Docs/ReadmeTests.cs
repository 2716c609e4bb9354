namespace Base64Gen.Api.Tests.Docs.Readme;

// snippet: readme
[Alphabet(Preset.Base64Url)]
static partial class Token { }

[Alphabet("23456789ABCDEFGHJKLMNPQRSTUVWXYZ", IgnoreCase = true, Ignore = "- ")]
static partial class Coupon { }
// end snippet

public class ReadmeTests
{
    [Fact]
    public void The_first_example_does_what_it_says()
    {
        // snippet: readme-use
        string text = Token.EncodeToString([0xFB, 0xFF, 0x01]); // "-_8B"
        byte[] bytes = Token.DecodeFromChars(text);

        Span<byte> buffer = stackalloc byte[16];
        bool ok = Coupon.TryDecodeFromChars("abcd-efgh", buffer, out int written); // allocates nothing, never throws
        // end snippet

        Assert.Equal("-_8B", text);
        Assert.Equal([0xFB, 0xFF, 0x01], bytes);
        Assert.True(ok);
        Assert.Equal("ABCDEFGH", Coupon.EncodeToString(buffer[..written]));
    }
}
