namespace Base64Gen.Generators.Tests.Ids;

/// <summary>In each row the place to blame is between [| and |], and a backquote stands for a double quote.</summary>
public class IdDiagnosticTests
{
    private const string Types = "Guid, int, long, uint or ulong";

    [Theory]
    [InlineData("[[|EncodedId|]] partial record struct C(int Value);", "TypeId")]
    [InlineData("[[|RandomCode|](6)] static partial class C { }", "Base62")]
    [InlineData("partial class C { } [[|RandomCode|](6)] partial class C { }", "Base62")]
    public Task An_id_or_a_code_has_an_alphabet(string source, string preset) =>
        AlphabetTest.Refuses(source, "B64G013", $"'C' has no symbols; add them, as in [Alphabet(Preset.{preset})]");

    [Theory]
    [InlineData("[|EncodedId|]] partial struct C { }", $"'C' needs a property named Value that gets its {Types}")]
    [InlineData("[|EncodedId|]] partial record struct C(int Id);", $"'C' needs a property named Value that gets its {Types}")]
    [InlineData("[|EncodedId|]] partial struct C { public int Value; }", $"'C' needs a property named Value that gets its {Types}")]
    [InlineData("[|EncodedId|]] partial struct C { static int Value => 0; }", $"'C' needs a property named Value that gets its {Types}")]
    [InlineData("EncodedId] partial record struct C(string [|Value|]);", $"Value is string, but an id holds a {Types}")]
    [InlineData("EncodedId] partial record struct C(int? [|Value|]);", $"Value is int?, but an id holds a {Types}")]
    [InlineData("EncodedId] partial record struct C(Guid [|Value|]); struct Guid { }", $"Value is Guid, but an id holds a {Types}")]
    [InlineData("[|EncodedId|]] partial struct C { int Value => 0; }", "'C' needs a constructor that takes its Value: C(int value)")]
    [InlineData("[|EncodedId|]] partial record struct C(int Value, int B);", "'C' needs a constructor that takes its Value: C(int value)")]
    [InlineData("[|EncodedId|]] ref partial struct C { }", "'C' is a ref struct, which no converter or collection can hold; remove ref")]
    public Task An_id_has_a_value_and_a_constructor(string rest, string message) =>
        AlphabetTest.Refuses("[Alphabet(Preset.Base62), " + rest, "B64G014", message);

    [Theory]
    [InlineData("record struct C(int Value) { public required string [|Note|] { get; init; } }", "Note")]
    [InlineData("record struct C(int Value) { public required string [|Note|]; }", "Note")]
    [InlineData("struct C(int value) { public required int [|Value|] { get; init; } = value; }", "Value")]
    public Task An_id_has_no_required_member_that_its_constructor_leaves_unset(string rest, string name) => AlphabetTest.Refuses(
        "[Alphabet(Preset.Base62), EncodedId] partial " + rest,
        "B64G014",
        $"'{name}' is required, but an id is made by its constructor alone; remove required, or mark the constructor [SetsRequiredMembers]");

    [Theory]
    [InlineData("record struct C([property: !] int [|Value|]);", "Value")]
    [InlineData("struct C(int value) { int [|Value|] { [!] get => value; } }", "Value")]
    [InlineData("struct C { [!] [|C|](int value) { } int Value => 0; }", "The constructor")]
    public Task What_an_id_needs_is_not_obsolete_as_an_error(string rest, string what) => AlphabetTest.Refuses(
        "[Alphabet(Preset.Base62), EncodedId] partial " + rest.Replace("!", "System.Obsolete(\"No\", true)"),
        "B64G014",
        $"{what} is obsolete as an error, but the generated members need it; make that a warning");

    [Fact]
    public Task One_constructor_takes_the_value() => AlphabetTest.Refuses(
        "[Alphabet(Preset.Base62), EncodedId] partial struct C { C(int v, int a = 0) { } [|C|](int v, bool b = false) { } int Value => 0; }",
        "B64G014",
        "More than one constructor can take the Value alone; add C(int value)");

    [Theory]
    [InlineData("[|0|]", "Length must be from 1 to 256, but it is 0")]
    [InlineData("[|length: 257|]", "Length must be from 1 to 256, but it is 257")]
    [InlineData("6, [|CheckSymbols = 9|]", "CheckSymbols must be from 0 to 8, but it is 9")]
    [InlineData("6, [|CheckSymbols = -1|]", "CheckSymbols must be from 0 to 8, but it is -1")]
    [InlineData("6, [|GroupLength = -1|]", "GroupLength cannot be negative, but it is -1")]
    [InlineData("6, GroupLength = 3, [|GroupSeparator = ``|]", "GroupSeparator cannot be empty; for an unbroken code remove GroupLength")]
    [InlineData("6, [|Prefix = null|]", "'Prefix' cannot be null")]
    [InlineData("6, [|Prefix = `#`|]", "Prefix can have at most 64 characters, but it has 65")]
    [InlineData("6, [|Check = (CheckScheme)2|]", "2 is not a member of CheckScheme")]
    [InlineData("6, [|Check = CheckScheme.Iso7064|]", "Iso7064 needs CheckSymbols of 1 or 2, but it is 0")]
    [InlineData("6, Check = CheckScheme.Iso7064, [|CheckSymbols = 3|]", "Iso7064 needs CheckSymbols of 1 or 2, but it is 3")]
    public Task A_codes_options_are_in_range(string arguments, string message) =>
        RefusesCode("Preset.Base62", arguments.Replace("#", new string('x', 65)), "B64G008", message);

    [Theory]
    [InlineData("[|MinLength = 0|]", "MinLength must be from 1 to 256, but it is 0")]
    [InlineData("[|MinLength = 257|]", "MinLength must be from 1 to 256, but it is 257")]
    public Task An_ids_options_are_in_range(string arguments, string message) =>
        RefusesId("Preset.Base62", arguments, "int", "B64G008", message);

    [Theory]
    [InlineData("6, [|Prefix = `a\\n`|]", "U+000A at index 1 of Prefix must be printable ASCII")]
    [InlineData("6, [|Prefix = `é`|]", "U+00E9 at index 0 of Prefix must be printable ASCII")]
    [InlineData("6, GroupLength = 2, [|GroupSeparator = `–`|]", "U+2013 at index 0 of GroupSeparator must be ASCII")]
    public Task A_prefix_and_a_separator_are_ASCII(string arguments, string message) =>
        RefusesCode("Preset.Base62", arguments, "B64G003", message);

    [Theory]
    [InlineData("Preset.Base64Url", "[|GroupLength = 2|]", '-', " as '-' at index 62 of the symbols")]
    [InlineData("Preset.Base32Crockford", "[|GroupSeparator = `O`|]", 'O', " as 'O' at index 0 of AliasFrom")]
    [InlineData("Preset.Base16", "[|GroupSeparator = `a`|]", 'a', ", under IgnoreCase, as 'A' at index 10 of the symbols")]
    public Task A_separator_is_no_symbol(string alphabet, string arguments, char separator, string conflict) => RefusesCode(
        alphabet,
        arguments.Contains("GroupLength") ? "6, " + arguments : "6, GroupLength = 2, " + arguments,
        "B64G004",
        $"'{separator}' at index 0 of GroupSeparator is the same{conflict}; a character can have only one meaning");

    [Theory]
    [InlineData("Preset.Base64, [|Padding = PaddingRule.Required|]", "", "System.Guid", "Padding cannot apply: an id is never padded")]
    [InlineData("`01234567`, [|PaddingChar = '='|]", "", "int", "PaddingChar cannot apply: an id is never padded")]
    [InlineData("Preset.Base64, [|LineLength = 4|]", "", "System.Guid", "LineLength cannot apply: an id has no lines")]
    [InlineData("Preset.Base64Mime, [|LineSeparator = `;`|]", "", "int", "LineSeparator cannot apply: an id has no lines")]
    [InlineData("`01`", "[|Scramble = `K`|]", "System.Guid", "Scramble cannot apply: only an integer can be scrambled")]
    [InlineData("`01`", "Scramble = `K`, [|MinLength = 9|]", "int", "MinLength cannot apply: a scrambled id is always written at its full width")]
    [InlineData("`012`, [|BlockBytes = 8|]", "", "System.Guid", "BlockBytes cannot apply: a Guid is one block of 16 bytes")]
    [InlineData("`012`", "[|MinLength = 30|]", "System.Guid", "MinLength cannot apply: a Guid is always written at its full width")]
    public Task An_id_refuses_an_option_that_it_would_not_honour(string alphabet, string arguments, string value, string message) =>
        RefusesId(alphabet, arguments, value, "B64G007", message);

    [Theory]
    [InlineData("`01`, [|LineLength = 8|]", "6", "LineLength cannot apply: a code has no lines; for groups, use GroupLength")]
    [InlineData("`01`", "6, [|GroupSeparator = ` `|]", "GroupSeparator cannot apply: there are no groups without a GroupLength")]
    [InlineData("`012`", "6, CheckSymbols = 1, [|Check = CheckScheme.Iso7064|]", "Check cannot apply: Iso7064 needs at least 4 symbols, but there are 3")]
    public Task A_code_refuses_an_option_that_it_would_not_honour(string alphabet, string arguments, string message) =>
        RefusesCode(alphabet, arguments, "B64G007", message);

    [Theory]
    [InlineData("EncodedId] partial record struct C(int Value) { public bool [|Parse|] => true; }", "Parse")]
    [InlineData("EncodedId] partial record struct C(System.Guid Value) { static C [|New|] => default; }", "New")]
    [InlineData("RandomCode(6)] partial class C { void [|GeneratedAlphabet|]() { } }", "GeneratedAlphabet")]
    [InlineData("RandomCode(6)] partial class [|Normalize|] { }", "Normalize")]
    [InlineData("EncodedId] partial record struct C(int Value) { void Parse(string s) { } int [|GeneratedParse|] => 0; }", "GeneratedParse")]
    public Task Only_a_method_stands_in_for_a_method(string rest, string name) => AlphabetTest.Refuses(
        "[Alphabet(Preset.Base62), " + rest, "B64G011", $"'{name}' clashes with the generated member of that name; rename it");

    [Theory]
    [InlineData("RandomCode] partial class C { }")]
    [InlineData("RandomCode()] partial class C { }")]
    [InlineData("RandomCode(Missing)] partial class C { }")]
    [InlineData("RandomCode(\"6\")] partial class C { }")]
    [InlineData("RandomCode(6, Prefix = )] partial class C { }")]
    [InlineData("RandomCode(6, Length = 7)] partial class C { }")]
    [InlineData("RandomCode(6)] partial struct C { }")]
    [InlineData("RandomCode(6), EncodedId] partial class C { }")]
    [InlineData("EncodedId] partial record C(int Value);")]
    [InlineData("EncodedId(\"user_\")] partial record struct C(int Value);")]
    [InlineData("EncodedId(Prefx = \"user_\")] partial record struct C(int Value);")]
    [InlineData("EncodedId] partial record struct C(Guid Value);")]
    public void What_cannot_be_read_is_left_to_the_compiler(string rest)
    {
        Generation generation = new UserProject("[Alphabet(Preset.Base62), " + rest).Generate();

        Assert.Empty(generation.Result.Diagnostics);
        Assert.Empty(generation.Result.GeneratedSources);
        Assert.Contains(generation.Output.GetDiagnostics(), each => each.Severity == DiagnosticSeverity.Error);
    }

    [Theory]
    [InlineData("[Alphabet(\"ab\"), EncodedId(Prefix = \"u\")] partial record struct C(int Value) { bool IsValid(C c) => true; }")]
    [InlineData("[RandomCode(6, GroupLength = 2), Alphabet(\"ab\")] partial class C { const int Length = 1; }")]
    public void No_keystroke_crashes_the_generator(string source)
    {
        for (int typed = 0; typed < source.Length; typed++)
            Assert.Null(new UserProject(source[..typed]).Generate().Result.Exception);
    }

    private static Task RefusesCode(string alphabet, string arguments, string id, string message) =>
        AlphabetTest.Refuses($"[Alphabet({alphabet}), RandomCode({arguments})] partial class C {{ }}".Replace('`', '"'), id, message);

    private static Task RefusesId(string alphabet, string arguments, string value, string id, string message)
    {
        string source = $"[Alphabet({alphabet}), EncodedId({arguments})] partial record struct C({value} Value);";
        return AlphabetTest.Refuses(source.Replace('`', '"'), id, message);
    }
}
