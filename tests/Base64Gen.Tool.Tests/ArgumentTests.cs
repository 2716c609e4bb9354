namespace Base64Gen.Tool.Tests;

public class ArgumentTests
{
    private const string Token = "eyJhbGciOiJub25lIn0.eyJzdWIiOiJhZGEifQ.c2ln";

    [Theory]
    [InlineData("-w0", "aGVsbG8=\n")]
    [InlineData("-w4", "aGVs\nbG8=\n")]
    [InlineData("--wrap=4", "aGVs\nbG8=\n")]
    public void A_width_may_be_joined_to_its_option(string option, string expected)
    {
        using var folder = new Folder();
        Assert.Equal(expected, Run.Of("encode", option, folder.Add("file", "hello")).Text);
    }

    [Fact]
    public void A_value_that_looks_like_an_option_stays_a_value() => Assert.Equal("LXcw\n", Run.Of("encode", "-t", "-w0").Text);

    [Theory]
    [InlineData("no option '-x'", "encode", "-x", "file")]
    [InlineData("no option '--txt'.", "decode", "--txt=secret", "file")]
    [InlineData("no option '-w0'", "decode", "-w0", "file")]
    [InlineData("Give a command", "-w0", "file")]
    [InlineData("'base64gen decode'", "-d", "file")]
    [InlineData("'base64gen decode'", "encode", "--decode", "file")]
    public void An_unknown_option_is_blamed_and_not_the_file(string words, params string[] args)
    {
        Run run = Run.Of(args);

        run.Failed(2, words);
        Assert.DoesNotContain("file", run.Error);
    }

    [Theory]
    [InlineData("jwt", Token)]
    [InlineData("jwt", "Bearer", Token)]
    [InlineData("jwt", "--", "Bearer " + Token)]
    [InlineData("decode", Token)]
    [InlineData(Token)]
    public void A_token_in_the_place_of_a_file_is_not_repeated(params string[] args)
    {
        Run run = Run.Of(args);

        run.Failed(2, "--text");
        Assert.DoesNotContain("eyJ", run.Error);
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("encode", "--help")]
    [InlineData("decode", "-h")]
    [InlineData("validate", "--help")]
    [InlineData("jwt", "--help")]
    public void Help_ends_with_examples(params string[] args)
    {
        Run run = Run.Of(args);

        Assert.Matches(@"(?s)Usage:.*Examples:\s+base64gen ", run.Text);
        Assert.Equal(0, run.Code);
    }
}
