namespace Base64Gen.Generators.Tests;

/// <summary>Each row gives an attribute's arguments, with the one to blame between [| and |], and the whole message.</summary>
public class ArgumentDiagnosticTests
{
    private const string OneMeaning = "; a character can have only one meaning";

    [Theory]
    [InlineData("[|\"\"|]", "An alphabet has 2 to 95 symbols, but this has 0")]
    [InlineData("[|\"a\"|], IgnoreCase = true", "An alphabet has 2 to 95 symbols, but this has 1")]
    [InlineData("\"abc\", [|Packing = Packing.Bits|]", "Bits packing needs 2, 4, 8, 16, 32 or 64 symbols, but there are 3")]
    [InlineData("Preset.Base58, [|Packing = Packing.Bits|]", "Bits packing needs 2, 4, 8, 16, 32 or 64 symbols, but there are 58")]
    public Task The_symbol_count_must_suit_the_packing(string arguments, string message) => Refuses(arguments, "B64G001", message);

    [Fact]
    public Task There_are_at_most_95_symbols() =>
        Refuses($"[|\"{new string('a', 96)}\"|]", "B64G001", "An alphabet has 2 to 95 symbols, but this has 96");

    [Theory]
    [InlineData("[|\"abcb\"|]", "'b' at index 3 of the symbols is the same as 'b' at index 1 of the symbols")]
    [InlineData("[|symbols: \"{{{{\"|], IgnoreCase = true", "'{' at index 1 of the symbols is the same as '{' at index 0 of the symbols")]
    public Task Symbols_are_distinct(string arguments, string message) => Refuses(arguments, "B64G002", message + OneMeaning);

    [Theory]
    [InlineData("[|\"abé\"|]", "U+00E9 at index 2 of the symbols must be printable ASCII")]
    [InlineData("[|\"ab\\u016B\"|]", "U+016B at index 2 of the symbols must be printable ASCII")]
    [InlineData("[|\"a\\U0001F600\"|]", "U+D83D at index 1 of the symbols must be printable ASCII")]
    [InlineData("[|\"a\\tb\"|]", "U+0009 at index 1 of the symbols must be printable ASCII")]
    [InlineData("[|\"a\\u007F\"|]", "U+007F at index 1 of the symbols must be printable ASCII")]
    [InlineData("Preset.Base64, [|PaddingChar = '\\0'|]", "The padding character U+0000 must be printable ASCII")]
    [InlineData("Preset.Base64, [|PaddingChar = '·'|]", "The padding character U+00B7 must be printable ASCII")]
    [InlineData("\"01\", [|AliasFrom = \"oØ\"|], AliasTo = \"00\"", "U+00D8 at index 1 of AliasFrom must be ASCII")]
    [InlineData("\"01\", [|Ignore = \" \\u0080\"|]", "U+0080 at index 1 of Ignore must be ASCII")]
    [InlineData("\"01\", LineLength = 8, [|LineSeparator = \"\\u2028\"|]", "U+2028 at index 0 of LineSeparator must be ASCII")]
    public Task Characters_are_ASCII(string arguments, string message) => Refuses(arguments, "B64G003", message);

    [Theory]
    [InlineData("Preset.Base64, [|PaddingChar = '+'|]", "The padding character '+' is the same as '+' at index 62 of the symbols")]
    [InlineData("\"012345=7\", [|Padding = PaddingRule.Omitted|]", "The padding character '=' is the same as '=' at index 6 of the symbols")]
    [InlineData("\"01\", [|AliasFrom = \"o1\"|], AliasTo = \"00\"", "'1' at index 1 of AliasFrom is the same as '1' at index 1 of the symbols")]
    [InlineData("Preset.Base64Url, [|Ignore = \" -\"|]", "'-' at index 1 of Ignore is the same as '-' at index 62 of the symbols")]
    [InlineData("Preset.Base45, LineLength = 3, [|LineSeparator = \"\\n \"|]", "' ' at index 1 of LineSeparator is the same as ' ' at index 36 of the symbols")]
    [InlineData("Preset.Base64, [|AliasFrom = \"=\"|], AliasTo = \"A\"", "'=' at index 0 of AliasFrom is the same as the padding character '='")]
    [InlineData("Preset.Base64, [|Ignore = \"=\"|]", "'=' at index 0 of Ignore is the same as the padding character '='")]
    [InlineData("Preset.Base64Mime, [|LineSeparator = \"=\\n\"|]", "'=' at index 0 of LineSeparator is the same as the padding character '='")]
    [InlineData("Preset.Base32Crockford, [|Ignore = \"L\"|]", "'L' at index 0 of Ignore is the same as 'L' at index 2 of AliasFrom")]
    [InlineData("Preset.Base32Crockford, LineLength = 8, [|LineSeparator = \"O\"|]", "'O' at index 0 of LineSeparator is the same as 'O' at index 0 of AliasFrom")]
    [InlineData("Preset.Base32Lenient, [|PaddingChar = '-'|]", "'-' at index 5 of Ignore is the same as the padding character '-'")]
    [InlineData("Preset.Base32, Padding = PaddingRule.CountDigit, [|Ignore = \"1\"|]", "The count digit '1' is the same as '1' at index 0 of Ignore")]
    public Task A_character_has_one_role(string arguments, string message) => Refuses(arguments, "B64G004", message + OneMeaning);

    [Theory]
    [InlineData("Preset.Base64, [|IgnoreCase = true|]", "'a' at index 26 of the symbols", "'A' at index 0 of the symbols")]
    [InlineData("Preset.Base32Lenient, [|PaddingChar = 'z'|]", "The padding character 'z'", "'Z' at index 25 of the symbols")]
    [InlineData("Preset.Base16, [|AliasFrom = \"f\"|], AliasTo = \"0\"", "'f' at index 0 of AliasFrom", "'F' at index 15 of the symbols")]
    [InlineData("Preset.Base32Crockford, [|Ignore = \"o\"|]", "'o' at index 0 of Ignore", "'O' at index 0 of AliasFrom")]
    [InlineData("Preset.Base16, LineLength = 2, [|LineSeparator = \"a\"|]", "'a' at index 0 of LineSeparator", "'A' at index 10 of the symbols")]
    [InlineData("\"01234567\", PaddingChar = 'x', IgnoreCase = true, [|Ignore = \"X\"|]", "'X' at index 0 of Ignore", "the padding character 'x'")]
    public Task Case_folding_gives_no_character_a_second_role(string arguments, string second, string first) =>
        Refuses(arguments, "B64G004", $"{second} is the same, under IgnoreCase, as {first}{OneMeaning}");

    [Theory]
    [InlineData("\"01\", AliasFrom = \"ol\", [|AliasTo = \"0\"|]", "AliasFrom and AliasTo must pair up, but their lengths are 2 and 1")]
    [InlineData("\"01\", [|AliasFrom = \"o\"|]", "AliasFrom and AliasTo must pair up, but their lengths are 1 and 0")]
    [InlineData("\"01\", AliasFrom = \"ol\", [|AliasTo = \"0o\"|]", "'o' at index 1 of AliasTo is not a symbol")]
    [InlineData("\"01\", AliasFrom = \"o\", [|AliasTo = \"\\u0130\"|]", "U+0130 at index 0 of AliasTo is not a symbol")]
    [InlineData("\"01\", [|AliasFrom = \"oo\"|], AliasTo = \"01\"", "'o' at index 1 of AliasFrom is the same as 'o' at index 0 of AliasFrom" + OneMeaning)]
    public Task Each_alias_stands_for_one_symbol(string arguments, string message) => Refuses(arguments, "B64G005", message);

    [Theory]
    [InlineData("Preset.Base64, [|LineLength = 75|]", "LineLength must be 0 or a whole number of groups of 4 characters, but it is 75")]
    [InlineData("Preset.Base64, [|LineLength = -4|]", "LineLength must be 0 or a whole number of groups of 4 characters, but it is -4")]
    [InlineData("Preset.Base64, [|LineLength = 1048580|]", "LineLength can be at most 1048576, but it is 1048580; for one unbroken line set it to 0")]
    [InlineData("Preset.Base45, [|LineLength = 4|]", "LineLength must be 0 or a whole number of groups of 3 characters, but it is 4")]
    [InlineData("Preset.Base64Mime, Packing = Packing.Blocks, [|BlockBytes = 8|]", "LineLength must be 0 or a whole number of groups of 11 characters, but it is 76")]
    [InlineData("Preset.Base64Mime, [|LineSeparator = \"\"|]", "LineSeparator cannot be empty; for one unbroken line set LineLength = 0")]
    public Task Lines_are_whole_groups_with_a_separator(string arguments, string message) => Refuses(arguments, "B64G006", message);

    [Theory]
    [InlineData("Preset.Base58, [|Padding = PaddingRule.Required|]", "Padding cannot apply: it is for Bits packing, and these 58 symbols use Number")]
    [InlineData("Preset.Base64, Packing = Packing.Number, [|Padding = PaddingRule.Required|]", "Padding cannot apply: it is for Bits packing, and these 64 symbols use Number")]
    [InlineData("Preset.Base45, [|AllowTrailingBits = true|]",
        "AllowTrailingBits cannot apply: it is for Bits packing, and these 45 symbols use Blocks without TruncateLastBlock")]
    [InlineData("Preset.Base64, [|TruncateLastBlock = true|]",
        "TruncateLastBlock cannot apply: it is for Blocks packing, and these 64 symbols use Bits")]
    [InlineData("Preset.Base58, [|TruncateLastBlock = true|]",
        "TruncateLastBlock cannot apply: it is for Blocks packing, and these 58 symbols use Number")]
    [InlineData("Preset.Base45, LowFirst = true, [|TruncateLastBlock = true|]",
        "TruncateLastBlock cannot apply: it drops the least significant digits from the end of the text, and LowFirst puts them first")]
    [InlineData("Preset.Z85, [|LowFirst = true|]",
        "LowFirst cannot apply: the preset's TruncateLastBlock drops the least significant digits from the end of the text; " +
        "add TruncateLastBlock = false")]
    [InlineData("\"abc\", [|PaddingChar = '.'|]", "PaddingChar cannot apply: it is for Bits packing, and these 3 symbols use Number")]
    [InlineData("Preset.Base64Url, [|PaddingChar = '.'|]", "PaddingChar cannot apply: Padding is Forbidden, so no padding is written or read")]
    [InlineData("Preset.UrlToken, [|PaddingChar = '.'|]", "PaddingChar cannot apply: Padding is CountDigit, so no padding is written or read")]
    [InlineData("Preset.Base58, [|BlockBytes = 8|]", "BlockBytes cannot apply: the packing is Number; add Packing = Packing.Blocks")]
    [InlineData("Preset.Base62, [|LowFirst = true|]", "LowFirst cannot apply: Number packing is always big-endian")]
    [InlineData("Preset.Base62, [|LineLength = 10|]", "LineLength cannot apply: Number packing has no lines; use Blocks")]
    [InlineData("Preset.Base64, [|LineSeparator = \"\\n\"|]", "LineSeparator cannot apply: there are no lines without a LineLength")]
    public Task A_written_option_must_apply(string arguments, string message) => Refuses(arguments, "B64G007", message);

    [Theory]
    [InlineData("[|null|]", "'symbols' cannot be null")]
    [InlineData("\"01\", [|Ignore = null|]", "'Ignore' cannot be null")]
    [InlineData("\"01\", [|AliasFrom = null|]", "'AliasFrom' cannot be null")]
    [InlineData("\"01\", [|AliasTo = null|]", "'AliasTo' cannot be null")]
    [InlineData("\"01\", [|LineSeparator = null|]", "'LineSeparator' cannot be null")]
    [InlineData("[|(Preset)99|]", "99 is not a member of Preset")]
    [InlineData("\"01\", [|Packing = (Packing)(-1)|]", "-1 is not a member of Packing")]
    [InlineData("\"01\", [|Padding = (PaddingRule)5|]", "5 is not a member of PaddingRule")]
    [InlineData("\"abc\", [|Packing = Packing.Blocks|]", "Blocks packing needs BlockBytes from 1 to 64, but it is 0")]
    [InlineData("\"abc\", [|BlockBytes = 65|]", "Blocks packing needs BlockBytes from 1 to 64, but it is 65")]
    [InlineData("\"abc\", [|BlockBytes = int.MinValue|]", "Blocks packing needs BlockBytes from 1 to 64, but it is -2147483648")]
    public Task Values_are_in_range(string arguments, string message) => Refuses(arguments, "B64G008", message);

    private static Task Refuses(string arguments, string id, string message) =>
        AlphabetTest.Refuses($"[Alphabet({arguments})] static partial class C {{ }}", id, message);
}
