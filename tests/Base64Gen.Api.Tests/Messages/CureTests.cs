using System.Text.RegularExpressions;

namespace Base64Gen.Api.Tests.Messages;

public partial class CureTests
{
    [Theory]
    [InlineData("Base64", "Zg", Preset.Base64Lenient)]
    [InlineData("Base64", "Zh==", Preset.Base64Lenient)]
    [InlineData("Base64", "Zg\r\n==", Preset.Base64Mime)]
    [InlineData("Base64", "\fZg==", Preset.Base64Lenient)]
    [InlineData("Base64Url", "Zg==", Preset.Base64UrlPadded)]
    [InlineData("Base64Url", "Zg\n", Preset.Base64Lenient)]
    [InlineData("Base64UrlPadded", "Zg", Preset.Base64Url)]
    [InlineData("Base32", "MY", Preset.Base32Lenient)]
    [InlineData("Base32", "my======", Preset.Base32Lenient)]
    [InlineData("Base32", "MY======\n", Preset.Base32Lenient)]
    public void The_preset_that_a_message_names_gives_the_right_bytes(string name, string text, Preset expected)
    {
        string message = Declared.Get(name).Validate(text).ToString();

        Assert.Equal(expected.ToString(), NamedPreset().Match(message).Groups[1].Value);
        Assert.Equal("f"u8.ToArray(), Codecs.Get(expected).DecodeFromChars(text));
    }

    [Theory]
    [InlineData("Shuffled", "Zm9v\n")]
    [InlineData("Shuffled", "Zm9v\t")]
    [InlineData("Shuffled", "Zz==")]
    [InlineData("Shuffled", "Za")]
    [InlineData("Base32Hex", "CO")]
    [InlineData("Base32Hex", "co======")]
    [InlineData("Base58", "2g\n")]
    [InlineData("UrlToken", "Zh2")]
    [InlineData("Base64", "sha384-Zm9v")]
    [InlineData("Base64Url", "sha384-Zm9v+/8A")]
    [InlineData("Base64Mime", "Zm9v\r\n--part42--")]
    public void No_preset_is_named_where_it_would_give_other_bytes(string name, string text)
    {
        DecodeError error = Declared.Get(name).Validate(text);

        Assert.NotEqual(DecodeErrorKind.None, error.Kind);
        Assert.DoesNotContain("Preset.", error.ToString());
    }

    [GeneratedRegex(@"Preset\.(\w+)")]
    private static partial Regex NamedPreset();
}
