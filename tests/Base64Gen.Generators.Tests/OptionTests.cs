namespace Base64Gen.Generators.Tests;

public class OptionTests
{
    private const string Defaults =
        "BlockBytes = 0, LowFirst = false, Padding = PaddingRule.Forbidden, PaddingChar = '=', IgnoreCase = false, AliasFrom = \"\", " +
        "AliasTo = \"\", Ignore = \"\", AllowTrailingBits = false, LineLength = 0, LineSeparator = \"\\r\\n\", TruncateLastBlock = false";

    private const string Symbols64 = "\"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/\"";

    [Theory]
    [InlineData("\"01234567\"", Defaults)]
    [InlineData("\"abc\"", Defaults)]
    [InlineData("Preset.Base58", Defaults)]
    [InlineData("Preset.Base64Url", Defaults)]
    [InlineData("\"abc\"", "PaddingChar = '='")]
    [InlineData("Preset.Base45", "Packing = Packing.Blocks, BlockBytes = 2, Padding = PaddingRule.Forbidden, AllowTrailingBits = false")]
    public void Repeating_a_default_changes_nothing(string alphabet, string options) => AssertSame(alphabet, $"{alphabet}, {options}");

    [Theory]
    [InlineData("\"0123\"", "Packing = Packing.Bits")]
    [InlineData("\"01234\"", "Packing = Packing.Number")]
    [InlineData("\"0123\", BlockBytes = 3", "Packing = Packing.Blocks")]
    [InlineData("\"01234567\", PaddingChar = '.'", "Padding = PaddingRule.Required")]
    public void Defaults_follow_from_the_other_arguments(string arguments, string implied) => AssertSame(arguments, $"{arguments}, {implied}");

    [Theory]
    [InlineData("Preset.Base64Mime, Packing = Packing.Number", Symbols64 + ", Packing = Packing.Number, Ignore = \" \\t\\r\\n\"")]
    [InlineData("Preset.Base64, Packing = Packing.Blocks, BlockBytes = 8", Symbols64 + ", BlockBytes = 8")]
    [InlineData("Preset.Base45, Packing = Packing.Number", "\"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:\"")]
    [InlineData("Preset.Z85, Packing = Packing.Number", "Preset.Z85, Packing = Packing.Number, TruncateLastBlock = false")]
    public void Another_packing_drops_the_presets_options_that_cannot_apply(string preset, string custom) => AssertSame(custom, preset);

    [Theory]
    [InlineData("Preset.Base64, Padding = PaddingRule.Forbidden", "Zg", "Zg")]
    [InlineData("Preset.Base64Mime, Ignore = \"_\"", "Zg==", "Z_g\r\n==")]
    [InlineData("Preset.Base16, Padding = PaddingRule.Required, AllowTrailingBits = true", "66", "66")]
    [InlineData("\"=bcdefgh\"", "dbe", "dbe")]
    [InlineData("Preset.Base64Url, Ignore = \"=\"", "Zg", "Z=g=")]
    [InlineData("Preset.Base64, Ignore = \"\\n\\n\", LineLength = 4", "Zg==", "Zg\n==")]
    [InlineData("Preset.Base32, IgnoreCase = true, AliasFrom = \"11\", AliasTo = \"mM\"", "MY======", "1y======")]
    [InlineData("\"01234567\", PaddingChar = 'x', Ignore = \"y\", IgnoreCase = true", "314xxxxx", "3Y14XxXxX")]
    [InlineData("\"abcd\", Padding = PaddingRule.CountDigit", "bcbc0", "bcbc0")]
    public void Options_that_only_look_like_mistakes_work(string arguments, string written, string read) =>
        Assert.Equal(written + " f", UserProject.Declaring(arguments).Evaluate($"C.EncodeText(\"f\") + ' ' + C.DecodeText({SymbolDisplay.FormatLiteral(read, quote: true)})"));

    private static void AssertSame(string expected, string actual) =>
        Assert.Equal(UserProject.Declaring(expected).Generate().Source, UserProject.Declaring(actual).Generate().Source);
}
