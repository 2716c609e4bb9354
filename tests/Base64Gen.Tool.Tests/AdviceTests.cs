namespace Base64Gen.Tool.Tests;

public class AdviceTests
{
    [Theory]
    [InlineData("base64", "-_-_", "base64url")]
    [InlineData("base64", "--8A\n", "base64url")]
    [InlineData("base64", "-_8=", "base64urlpadded")]
    [InlineData("base64", "aGVsbG8", "base64lenient")]
    [InlineData("base64", "aGVs bG8=", "base64mime")]
    [InlineData("base64url", "+/8=", "base64")]
    [InlineData("base64url", "YQ==", "base64urlpadded")]
    [InlineData("base64urlpadded", "YQ", "base64url")]
    [InlineData("base32", "nbswy3dp", "base32lenient")]
    [InlineData("base58", "data:;base64,YQ==", "base64")]
    public void The_codec_advised_reads_the_whole_text(string codec, string text, string advised)
    {
        Run.With(text, "decode", "-c", codec).Failed(1, $"--codec {advised}.");
        Assert.Contains($"--codec {advised}.", Run.With(text, "validate", "-c", codec).Text);
        Assert.Equal(0, Run.With(text, "decode", "-c", advised).Code);
    }

    [Theory]
    [InlineData("sha384-aGVs+G8/a", "'sha384-'")]
    [InlineData("sha256-aGVsbG8hA", "'sha256-'")]
    [InlineData("ssh-ed25519 AAAAC3Nza", "'ssh-ed25519'")]
    [InlineData("ssh-rsa AAAAB3Nz ada@example", "'ssh-rsa'")]
    [InlineData("Bearer YWJjZA", "'Bearer'")]
    [InlineData("aGVsbG8h\r\n--part42--\r\n", "line 2, column 1: Two hyphens may start a MIME boundary")]
    [InlineData("aGVs+G8h\n--part42--\n", "MIME boundary")]
    [InlineData("SHA512-QUJDQUJDQ", "'SHA512-'")]
    [InlineData("bearer YWJjZA", "'bearer'")]
    [InlineData("host ssh-rsa AAAAB3N9", "column 5")]
    [InlineData("new-key-type AAAAB3N9", "column 4")]
    [InlineData("aGV bG8h0", "put the '+' back")]
    [InlineData("--part42\naGVsbG8h\n--part42--", "line 1, column 1: Two hyphens")]
    [InlineData("---- BEGIN SSH2 PUBLIC KEY ----\nAAAAB3N9\n---- END SSH2 PUBLIC KEY ----", "Two hyphens")]
    [InlineData("key-aGVs+G8h", "column 4")]
    [InlineData("aG-s\nbG8!", "column 3")]
    public void No_codec_is_advised_or_listed_that_would_read_something_else_as_data(string text, string words)
    {
        Run decoded = Run.With(text, "decode");
        Run validated = Run.With(text, "validate");

        decoded.Failed(1, words);
        Assert.DoesNotContain("--codec", decoded.Error + validated.Text);
        Assert.EndsWith("No preset accepts it.\n", validated.Text);
    }

    [Theory]
    [InlineData("sha256-aGVsbG8hA", "looks like a label")]
    [InlineData("aGVsbG8h\n--part42--", "MIME boundary")]
    [InlineData("a-b+", "mixes")]
    [InlineData("aGV bG8h", "The space at line 1, column 4")]
    public void Whoever_chooses_such_a_codec_is_warned(string text, string words)
    {
        Run run = Run.With(text, "decode", "-c", "base64lenient");

        Assert.Equal(Codecs.Base64Lenient.DecodeFromChars(text), run.Bytes);
        Assert.Contains(words, run.Error);
    }

    [Fact]
    public void A_text_too_long_to_try_again_is_sent_to_validate()
    {
        Run run = Run.With("-" + new string('A', 1_100_000) + "+AA", "decode");

        run.Failed(1, "base64gen validate");
        Assert.DoesNotContain("--codec", run.Error);
    }
}
