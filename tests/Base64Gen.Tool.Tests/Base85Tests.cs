namespace Base64Gen.Tool.Tests;

/// <summary>These alphabets hold the punctuation that is layout, or a prefix, to the other presets.</summary>
public class Base85Tests
{
    [Theory]
    [InlineData("base85", "7")]
    [InlineData("base85", "76")]
    [InlineData("z85", "1")]
    [InlineData("z85", "80")]
    public void Wrapped_text_is_read_back(string codec, string width)
    {
        foreach (int length in new[] { 1, 2, 3, 4, 5, 70_001 })
        {
            byte[] data = Run.Noise(length);
            Run encoded = Run.With(data, "encode", "-c", codec, "-w", width);

            Assert.Equal(Codecs.Get(Enum.Parse<Preset>(codec, ignoreCase: true)).EncodeToString(data), encoded.Text.Replace("\n", ""));
            Assert.Equal(data, Run.With(encoded.Bytes, "decode", "-c", codec).Bytes);
            Assert.Equal(0, Run.With(encoded.Bytes, "validate", "-c", codec).Code);
        }
    }

    [Theory]
    [InlineData("base85", "`abcd")]
    [InlineData("base85", "`abc`")]
    [InlineData("base85", "<~a~>")]
    [InlineData("base85", "-----BEGIN")]
    [InlineData("base85", "abcde\n--abc\n=abcd")]
    [InlineData("z85", "data:a/b00")]
    [InlineData("z85", "md5-0")]
    [InlineData("z85", "http://a%3")]
    [InlineData("z85", "@file")]
    [InlineData("z85", "--abc")]
    public void Text_that_looks_like_layout_is_data(string codec, string text)
    {
        byte[] expected = Codecs.Get(Enum.Parse<Preset>(codec, ignoreCase: true)).DecodeFromChars(text.Replace("\n", ""));

        Assert.Equal(expected, Run.With(text + "\n", "decode", "-c", codec).Bytes);
        Assert.Equal(expected, Run.With($"\"{text}\"", "decode", "-c", codec).Bytes);
        Assert.Equal(expected, Run.Of("decode", "-c", codec, "--text", text).Bytes);
    }

    [Theory]
    [InlineData("`ab\nc`", "backticks")]
    [InlineData("<~a~\n>", "Ascii85")]
    public void Marks_around_the_text_that_were_read_as_data_are_noted(string text, string words) =>
        Assert.Contains(words, Run.With(text, "decode", "-c", "base85").Error);

    [Theory]
    [InlineData("base85", "00000\n01", "line 2, column 2: The last symbol")]
    [InlineData("z85", "Hello\n#####", "line 2, column 1: The symbols from here on are too large")]
    [InlineData("z85", "HelloW", "truncated")]
    [InlineData("base64", "<~9jqo^~>", "Ascii85")]
    public void A_fault_has_its_place_and_cause(string codec, string text, string words)
    {
        Run run = Run.With(text, "decode", "-c", codec);

        Assert.Contains(words, run.Error);
        Assert.Equal(1, run.Code);
    }

    [Fact]
    public void Damaged_Base64_that_only_they_accept_is_said_to_fit_by_chance()
    {
        Assert.Contains("may be chance", Run.With("Zm9v*mFyYg", "validate").Text);
        Assert.DoesNotContain("may be chance", Run.With("Zm9v*mFyYg", "validate", "-c", "z85").Text);
        Assert.DoesNotContain("may be chance", Run.With("Zm9v-mFyYg", "validate").Text);
    }
}
