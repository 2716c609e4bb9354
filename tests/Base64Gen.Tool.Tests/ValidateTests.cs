namespace Base64Gen.Tool.Tests;

public class ValidateTests
{
    [Theory]
    [InlineData("YQ==\n", 0, "Valid base64 for 1 byte.\nAccepted by: base64, base64mime, base64lenient, base64urlpadded.\n")]
    [InlineData("'YWI='", 0, "for 2 bytes, once its layout")]
    [InlineData("\n a-b_", 1, "Not valid base64: line 2, column 3: Invalid symbol '-'.")]
    [InlineData("a-b_", 1, "\nAccepted by: base64url, base64lenient, base64urlpadded.\n")]
    [InlineData("!", 1, "No preset accepts it.")]
    public void The_report_gives_the_verdict_and_the_presets_that_accept(string text, int code, string words)
    {
        Run run = Run.With(text, "validate");

        Assert.Contains(words, run.Text);
        Assert.Equal(code, run.Code);
    }

    [Fact]
    public void The_presets_listed_are_those_that_the_library_accepts_a_bare_text_with()
    {
        var random = new Random(1);
        for (int i = 0; i < 100; i++)
        {
            string text = new(random.GetItems("AAA0122ayY-_+=".AsSpan(), random.Next(1, 9)));
            bool mixesAlphabets = text.Contains('+') && text.AsSpan().ContainsAny('-', '_');
            string expected = string.Join(", ", Enum.GetValues<Preset>()
                .Where(preset => Codecs.Get(preset).IsValid(text) && !(mixesAlphabets && preset == Preset.Base64Lenient))
                .Select(PresetNames.Of));

            Assert.EndsWith(expected.Length == 0 ? "No preset accepts it.\n" : $"Accepted by: {expected}.\n", Run.With(text, "validate").Text);
        }
    }

    [Theory]
    [InlineData("utf-8", "\uFEFF", "once its byte-order mark is removed.")]
    [InlineData("utf-16", "", "once it is converted from UTF-16.")]
    [InlineData("utf-16BE", "\uFEFF", "once it is converted from UTF-16 and its byte-order mark is removed.")]
    [InlineData("utf-32", "", "once it is converted from UTF-32.")]
    public void What_had_to_be_undone_is_named(string encoding, string mark, string words) =>
        Assert.Contains(words, Run.With(System.Text.Encoding.GetEncoding(encoding).GetBytes(mark + "YQ==\r\n"), "validate").Text);

    [Fact]
    public void Other_presets_are_judged_on_the_whole_text_after_the_first_fault() =>
        Assert.EndsWith("Accepted by: base64lenient, base64urlpadded.\n", Run.With("-" + new string('A', 300_000) + "Q==", "validate").Text);
}
