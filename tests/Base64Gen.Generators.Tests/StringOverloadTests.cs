namespace Base64Gen.Generators.Tests;

public class StringOverloadTests
{
    private const string Null = "(string)null";

    [Theory]
    [InlineData($"C.TryDecodeFromChars({Null}, new byte[4], out _)")]
    [InlineData($"C.IsValid({Null})")]
    [InlineData($"C.IsValid({Null}, out _)")]
    [InlineData($"C.TryDecodeGuid({Null}, out _)")]
    [InlineData($"C.TryDecodeUInt64({Null}, out _)")]
    public void Null_is_false_where_nothing_may_throw(string call) =>
        Assert.Equal(false, UserProject.Declaring("Preset.Base64").Evaluate(call));

    [Theory]
    [InlineData($"C.DecodeFromChars({Null})")]
    [InlineData($"C.DecodeFromChars({Null}, new byte[4])")]
    [InlineData($"C.DecodeFromChars({Null}, new byte[4], out _, out _)")]
    [InlineData($"C.Validate({Null})")]
    [InlineData($"C.DecodeText({Null})")]
    [InlineData($"C.DecodeGuid({Null})")]
    [InlineData($"C.DecodeUInt64({Null})")]
    public void Null_is_refused_elsewhere(string call) =>
        Assert.Throws<ArgumentNullException>("source", () => UserProject.Declaring("Preset.Base64").Evaluate(call));

    [Fact]
    public void An_empty_string_is_no_null() =>
        Assert.Equal(true, UserProject.Declaring("Preset.Base64").Evaluate("C.TryDecodeFromChars(\"\", new byte[4], out _)"));

    [Theory]
    [InlineData("int Validate(string text) => 7;", "C.Validate(\"x\")")]
    [InlineData("int Validate(string text, bool strict = false) => 7;", "C.Validate(\"x\")")]
    [InlineData("int Validate(string text, params string[] more) => 7;", "C.Validate(\"x\")")]
    [InlineData("int Validate<T>(T text) => 7;", "C.Validate(\"x\")")]
    [InlineData("int IsValid(string text, ref int length) => 7;", "C.IsValid(\"x\", ref (new int[1])[0])")]
    [InlineData("int DecodeFromChars(string text, System.Span<byte> room) => 7;", "C.DecodeFromChars(\"x\", new byte[1])")]
    [InlineData("int DecodeFromChars(string text, byte[] room) => 7;", "C.DecodeFromChars(\"x\", new byte[1])")]
    [InlineData("int TryDecodeGuid(string text, out System.Guid id) { id = default; return 7; }", "C.TryDecodeGuid(\"x\", out _)")]
    [InlineData("int TryDecodeGuid(string text, out System.Guid id, int n = 0) { id = default; return 7; }", "C.TryDecodeGuid(\"x\", out _)")]
    public void A_users_own_overload_keeps_its_calls(string method, string call)
    {
        var project = new UserProject($"[Alphabet(Preset.Base64)] static partial class C {{ public static {method} }}");

        Assert.Equal(7, project.Evaluate(call));
    }

    [Fact]
    public void The_other_overloads_stay()
    {
        var project = new UserProject("[Alphabet(Preset.Base64)] partial class C { int DecodeFromChars(string a, System.Span<byte> b) => 7; }");

        Assert.Throws<ArgumentNullException>(() => project.Evaluate($"C.DecodeFromChars({Null}, new byte[4], out _, out _)"));
    }

    [Theory]
    [InlineData("public", false)]
    [InlineData("private", true)]
    public void An_inherited_overload_is_not_hidden(string accessibility, bool isGenerated)
    {
        var project = new UserProject(
            $"class B {{ {accessibility} static int Validate(string text) => 7; }}",
            "[Alphabet(Preset.Base64)] partial class C : B { }");

        Assert.Equal(isGenerated, project.Generate().Source.Contains(" Validate(string source)"));
    }

    [Fact]
    public void A_codec_does_not_give_way_to_the_codec_that_it_derives_from()
    {
        Generation library = new UserProject("/// <summary/>\n[Alphabet(Preset.Base16)] public partial class B { }") { Name = "Library" }.Generate();
        var app = new UserProject("[Alphabet(Preset.Base64)] partial class C : B { }") { Libraries = [library] };

        Assert.Equal(false, app.Evaluate($"C.TryDecodeFromChars({Null}, new byte[4], out _)"));
    }

    [Fact]
    public void Text_that_passes_is_known_not_to_be_null()
    {
        const string Use = "#nullable enable\nstatic class Use { public static int Length(string? text) => C.IsValid(text, out _) ? text.Length : 0; }";

        Assert.Equal(4, new UserProject("[Alphabet(Preset.Base64)] static partial class C { }", Use).Evaluate("Use.Length(\"Zg==\")"));
    }
}
