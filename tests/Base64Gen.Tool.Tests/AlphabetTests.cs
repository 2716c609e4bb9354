namespace Base64Gen.Tool.Tests;

public class AlphabetTests
{
    private const string Bcrypt = "./ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private const string Ripple = "rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz";
    private const string ModHex = "cbdefghijklnrtuv";

    [Theory]
    [InlineData("base64", Bcrypt, "hello", "YETqZE6=")]
    [InlineData("base64url", Bcrypt, "hello", "YETqZE6")]
    [InlineData("base58", Ripple, "\0hello", "rU83eVZg")]
    [InlineData("hex", ModHex, "hi", "hjhk")]
    [InlineData("hex", "0123456789abcd=\"", "no", "6=6\"")]
    public void The_symbols_are_replaced_and_the_rules_stay(string codec, string alphabet, string data, string text)
    {
        string[] options = ["--codec", codec, "--alphabet", alphabet];

        Assert.Equal(text + "\n", Run.With(data, ["encode", .. options]).Text);
        Assert.Equal(data, Run.With($" '{text}'\r\n", ["decode", .. options]).Text);
        Assert.StartsWith("Valid", Run.With(text, ["validate", .. options]).Text);
    }

    [Fact]
    public void A_codec_that_reads_either_case_still_does_unless_case_tells_symbols_apart()
    {
        Assert.Equal("hi", Run.With("HJhk", "decode", "-c", "hex", "--alphabet", ModHex).Text);
        Assert.Equal([0x08], Run.With("aA", "decode", "-c", "hex", "--alphabet", "abcdefghABCDEFGH").Bytes);
    }

    [Theory]
    [InlineData("YE+q", "column 3: Invalid symbol '+'")]
    [InlineData("YETqZE7=", "The last symbol, '7'")]
    [InlineData("YETqZE6", "Padding is missing")]
    [InlineData("data:;base64,YQ==", "holds Base64")]
    public void A_fault_is_told_in_the_users_symbols_and_no_preset_is_advised(string text, string words)
    {
        Run run = Run.With(text, "decode", "--alphabet", Bcrypt);

        run.Failed(1, words);
        Assert.DoesNotContain("--codec", run.Error + Run.With(text, "validate", "--alphabet", Bcrypt).Text);
    }

    [Theory]
    [InlineData("has 16 symbols, but base64 has 64", ModHex)]
    [InlineData("the padding of base64", Bcrypt + "=")]
    [InlineData("'a' twice", "aba")]
    [InlineData("not printable ASCII", "aé")]
    [InlineData("last digit", Bcrypt, "--codec", "urltoken")]
    [InlineData("Leave out", Bcrypt, "--data-uri")]
    public void An_alphabet_that_cannot_serve_is_refused(string words, params string[] args) =>
        Run.Of(["encode", "--alphabet", .. args]).Failed(2, words);
}
