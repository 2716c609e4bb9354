namespace Base64Gen.Tool.Tests;

public class EncodeTests
{
    public static TheoryData<Preset> Presets => [.. Enum.GetValues<Preset>()];

    [Theory]
    [MemberData(nameof(Presets))]
    public void Every_preset_writes_what_the_library_does_and_reads_it_back(Preset preset)
    {
        int largest = preset is Preset.Base36 or Preset.Base58 or Preset.Base62 ? 2_000 : 200_000;
        foreach (int length in (int[])[0, 1, 2, 3, 57, largest])
        {
            byte[] data = Run.Noise(length);
            Run encoded = Run.With(data, "encode", "--codec", preset.ToString(), "--no-newline");
            Run decoded = Run.With(encoded.Bytes, "decode", "--codec", preset.ToString().ToUpperInvariant());

            Assert.Equal(Codecs.Get(preset).EncodeToString(data), encoded.Text);
            Assert.Equal((0, 0), (encoded.Code, decoded.Code));
            Assert.Equal(data, decoded.Bytes);
        }
    }

    [Theory]
    [InlineData("w6k=\n", "--text", "é")]
    [InlineData("", "--text", "")]
    [InlineData("QHg=\n", "--text", "@x")]
    [InlineData("LW94\n", "--text", "-ox")]
    [InlineData("6162\n", "--text", "ab", "--codec", "hex")]
    [InlineData("YQ==\r\n", "--text", "a", "--codec", "base64-mime")]
    [InlineData("data:text/plain;charset=utf-8;base64,YQ==\n", "--text", "a", "--data-uri")]
    [InlineData("data:a/b;base64,\n", "--data-uri", "--media-type", "a/b")]
    public void Arguments_are_taken_as_typed(string expected, params string[] args) => Assert.Equal(expected, Run.Of(["encode", .. args]).Text);

    [Theory]
    [InlineData(1, 10)]
    [InlineData(76, 57)]
    [InlineData(70, 200_000)]
    public void Wrapped_lines_have_the_width_asked_for(int width, int length)
    {
        byte[] data = Run.Noise(length);
        string expected = string.Concat(Convert.ToBase64String(data).Chunk(width).Select(line => new string(line) + "\n"));

        Assert.Equal(expected, Run.With(data, "encode", "--wrap", $"{width}").Text);
    }

    [Fact]
    public void A_data_URI_takes_its_media_type_from_the_extension_and_never_guesses()
    {
        using var folder = new Folder();

        Assert.Equal("data:image/png;base64,YQ==\n", Run.Of("encode", "--data-uri", folder.Add("logo.PNG", "a")).Text);
        Run.Of("encode", "--data-uri", folder.Add("png", "a")).Failed(2, "--media-type");
        Run.Of("encode", "--data-uri", folder.Add("logo.unheard", "a")).Failed(2, "--media-type");
    }

    [Fact]
    public void Input_past_the_number_limit_is_bad_input()
    {
        Run.With(Run.Noise(16_385), "encode", "-c", "base58").Failed(1, "16,384");
        Run.With(new string('z', 200_000), "decode", "-c", "base58").Failed(1, "16,384");
    }

    [Fact]
    public void A_text_that_was_damaged_on_its_way_in_is_not_encoded() => Run.Of("encode", "--text", "caf\uFFFD").Failed(1, "not UTF-8");

    [Theory]
    [InlineData("Give a command")]
    [InlineData("'nonsense'", "nonsense")]
    [InlineData("no option '--nonsense'", "encode", "--nonsense")]
    [InlineData("Choose from base64, base64url", "encode", "--codec", "1")]
    [InlineData("not both", "decode", "file", "--text", "a")]
    [InlineData("no such file", "decode", "--", "-missing")]
    [InlineData("is a folder", "validate", ".")]
    [InlineData("name is empty", "jwt", "")]
    [InlineData("no such folder", "encode", "--output", "missing/file")]
    [InlineData("whole number", "encode", "--wrap", "-1")]
    [InlineData("its own lines", "encode", "--wrap", "8", "--codec", "base64mime")]
    [InlineData("needs --data-uri", "encode", "--media-type", "a/b")]
    [InlineData("Leave out --codec", "encode", "--data-uri", "--codec", "base32")]
    [InlineData("'\"' at position 3", "encode", "--data-uri", "--media-type", "a/b\">")]
    public void A_mistake_on_the_command_line_is_named_and_exits_with_2(string words, params string[] args) => Run.Of(args).Failed(2, words);
}
