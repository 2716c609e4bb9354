namespace Base64Gen.Generators.Tests;

/// <summary>In each row, # stands for an attribute, and the name to blame is between [| and |].</summary>
public class TypeDiagnosticTests
{
    [Theory]
    [InlineData("# static class [|C|] { }")]
    [InlineData("# record struct [|C|](int X);")]
    [InlineData("class [|C|] { # partial class Inner { } }")]
    [InlineData("interface [|C|] { partial struct Middle { # partial class Inner { } } }")]
    public Task The_type_and_its_parents_are_partial(string source) =>
        Refuses(source, "B64G009", "'C' must be partial, so that the codec can be generated in it");

    [Theory]
    [InlineData("# file partial class [|C|] { }")]
    [InlineData("file partial class [|C|] { # partial class Inner { } }")]
    public Task Neither_the_type_nor_a_parent_is_file_local(string source) =>
        Refuses(source, "B64G010", "'C' is file-local, so a generated file cannot add to it; make it internal");

    [Theory]
    [InlineData("# partial class C { public static C [|Instance|] { get; } }", "Instance")]
    [InlineData("# partial class C { void [|Instance|](int x) { } }", "Instance")]
    [InlineData("# partial record C(int [|Instance|]);", "Instance")]
    [InlineData("# partial class C { struct [|GeneratedAlphabet|] { } }", "GeneratedAlphabet")]
    [InlineData("# partial struct C { public bool [|IsValid|] => true; }", "IsValid")]
    [InlineData("# partial class C { } partial class C { public int [|Validate|]; }", "Validate")]
    [InlineData("# partial class [|Validate|] { }", "Validate")]
    [InlineData("# partial class C<[|EncodeText|]> { }", "EncodeText")]
    [InlineData("# partial class C { int [|GetEncodedLength|](int other) => 0; }", "GetEncodedLength")]
    [InlineData("# partial class C { void [|EncodeToString|](params byte[] bytes) { } }", "EncodeToString")]
    [InlineData("# partial class C { void [|IsValid|](System.ReadOnlySpan<char> text, ref int length) { } }", "IsValid")]
    [InlineData("#nullable enable\n# partial class C { void [|DecodeFromChars|](string? text) { } }", "DecodeFromChars")]
    [InlineData("# partial class C { void [|EncodeText|](System.String text, System.Text.Encoding encoding) { } }", "EncodeText")]
    public Task Nothing_takes_the_place_of_a_generated_member(string source, string name) =>
        Refuses(source, "B64G011", $"'{name}' clashes with the generated member of that name; rename it");

    [Fact]
    public void A_bad_declaration_leaves_the_others_alone()
    {
        GeneratorRunResult result = new UserProject("[Alphabet(\"01\")] partial class Good { }", "[Alphabet(\"00\")] class Bad { }").Generate().Result;

        Assert.StartsWith("Good_", Assert.Single(result.GeneratedSources).HintName);
        Assert.Equal(["B64G009 File1.cs", "B64G002 File1.cs"], result.Diagnostics.Select(each => $"{each.Id} {each.Location.SourceTree.FilePath}"));
    }

    [Fact]
    public void A_clash_is_reported_in_the_file_that_holds_it()
    {
        GeneratorRunResult result = new UserProject("[Alphabet(\"01\")] partial class C { }", "partial class C { int Instance; }").Generate().Result;

        Assert.Equal("File1.cs: (0,22)-(0,30)", Assert.Single(result.Diagnostics).Location.GetLineSpan().ToString());
    }

    private static Task Refuses(string source, string id, string message) =>
        AlphabetTest.Refuses(source.Replace("# ", "[Alphabet(Preset.Base64)] "), id, message);
}
