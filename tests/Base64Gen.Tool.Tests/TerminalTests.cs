using System.Text;

namespace Base64Gen.Tool.Tests;

public class TerminalTests
{
    [Theory]
    [InlineData("é\t😀\r\n", "é\t😀\r\n")]
    [InlineData("a", "a\n")]
    [InlineData("\u001b[2Ja\rb\r", "\\x1B[2Ja\\x0Db\\x0D\n")]
    [InlineData("\u009b\u202e", "\\xC2\\x9B\\xE2\\x80\\xAE\n")]
    public void Decoded_control_characters_are_escaped_on_a_terminal_only(string data, string shown)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(data);
        Run run = DecodeToTerminal(bytes);

        Assert.Equal(shown, run.Text);
        Assert.Equal(shown.Contains('\\'), run.Error.Contains("exact bytes"));
        Assert.Equal(bytes, Run.With(Convert.ToBase64String(bytes), "decode").Bytes);
    }

    [Fact]
    public void A_character_cut_by_a_buffer_is_still_text()
    {
        string text = "a" + new string('€', 40_000) + "\n";
        Assert.Equal(text, DecodeToTerminal(Encoding.UTF8.GetBytes(text)).Text);
        Assert.Equal("a\\xE2\\x82\n", DecodeToTerminal([0x61, 0xE2, 0x82]).Text);
    }

    [Fact]
    public void A_binary_file_is_kept_off_the_terminal() => DecodeToTerminal(Run.Noise(10_000)).Failed(2, "--output");

    [Theory]
    [InlineData("a\u001b[2J\nb")]
    [InlineData("decode", "a\u001b[2J\nb")]
    [InlineData("decode", "--codec", "a\u001b[2J\nb")]
    [InlineData("decode", "--block", "a\u001b[2J\nb")]
    public void Arguments_are_escaped_in_messages(params string[] args) => Run.Of(args).Failed(2, "a\\u001B[2J\\u000Ab");

    [Fact]
    public void Long_work_shows_its_progress_and_erases_it()
    {
        using var folder = new Folder();
        string file = folder.Add("large", new string('A', 400_000));
        string Shown(bool outputIsTerminal, bool errorIsTerminal, int millisecondsPerRead) =>
            Run.On(Stream.Null, ["encode", file], outputIsTerminal, errorIsTerminal, new SteppingClock(millisecondsPerRead)).Error;

        Assert.Matches(@"of 0\.4 MB \(100%\).*\r +\r$", Shown(false, true, 300));
        Assert.Empty(Shown(false, true, 1));
        Assert.Empty(Shown(false, false, 300));
        Assert.Empty(Shown(true, true, 300));
    }

    private static Run DecodeToTerminal(byte[] data) => Run.On(Stream.Null, ["decode", "--text", Convert.ToBase64String(data)], outputIsTerminal: true);

    private sealed class SteppingClock(int milliseconds) : TimeProvider
    {
        private long _now;

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => _now += milliseconds;
    }
}
