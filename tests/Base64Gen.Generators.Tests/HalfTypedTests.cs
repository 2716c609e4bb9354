namespace Base64Gen.Generators.Tests;

/// <summary>Code that the compiler itself refuses, as an editor sees it between keystrokes.</summary>
public class HalfTypedTests
{
    private const string Neighbour = "[Alphabet(Preset.Base16)] partial class Neighbour { }";

    [Theory]
    [InlineData("[Alphabet] partial class C { }")]
    [InlineData("[Alphabet()] partial class C { }")]
    [InlineData("[Alphabet(Missing)] partial class C { }")]
    [InlineData("[Alphabet(Preset.)] partial class C { }")]
    [InlineData("[Alphabet(5)] partial class C { }")]
    [InlineData("[Alphabet(new[] { 'a' })] partial class C { }")]
    [InlineData("[Alphabet(string.Empty)] partial class C { }")]
    [InlineData("[Alphabet(\"01\", \"23\")] partial class C { }")]
    [InlineData("[Alphabet(\"01\", Ignore = )] partial class C { }")]
    [InlineData("[Alphabet(\"01\", Ignore = Missing)] partial class C { }")]
    [InlineData("[Alphabet(\"01\", Ignor = \" \")] partial class C { }")]
    [InlineData("[Alphabet(\"01\", LineLength = \"8\")] partial class C { }")]
    [InlineData("[Alphabet(\"01\", Packing = Packing.Missing)] partial class C { }")]
    [InlineData("[Alphabet(\"01\")] partial class { }")]
    [InlineData("[Alphabet(\"01\")] partial interface I { }")]
    [InlineData("[Alphabet(\"01\")] enum E { }")]
    public void What_cannot_be_read_is_left_to_the_compiler(string source)
    {
        Generation generation = new UserProject(source, Neighbour).Generate();

        Assert.Empty(generation.Result.Diagnostics);
        Assert.Contains("partial class Neighbour", generation.Source);
        Assert.Contains(generation.Output.GetDiagnostics(), each => each.Severity == DiagnosticSeverity.Error);
    }

    [Theory]
    [InlineData("[Alphabet(\"01\"), Alphabet(\"23\")] partial class C { }", "CS0579")]
    [InlineData("[Alphabet(\"01\")] partial class C { } [Alphabet(\"23\")] partial class C { }", "CS0579")]
    [InlineData("[Alphabet(\"01\", Ignore = \" \", Ignore = \"-\")] partial class C { }", "CS0643")]
    [InlineData("partial interface I<in T, out U> { [Alphabet(\"01\")] partial class C { } }", "CS8427")]
    public void The_generator_adds_no_error_to_the_compilers(string source, string id)
    {
        Generation generation = new UserProject(source).Generate();

        Assert.Contains("Symbols:      \"01\"", generation.Source);
        Assert.Equal([id], generation.Output.GetDiagnostics().Where(each => each.Severity >= DiagnosticSeverity.Warning).Select(each => each.Id).Distinct());
    }

    [Fact]
    public void Attributes_on_parts_in_two_files_make_one_codec() =>
        Assert.Contains("Symbols:      \"01\"", new UserProject("[Alphabet(\"01\")] partial class C { }", "[Alphabet(\"23\")] partial class C { }").Generate().Source);

    [Fact]
    public void A_class_and_a_struct_of_one_name_do_not_stop_the_generator()
    {
        var project = new UserProject("[Alphabet(\"01\")] partial class C { } [Alphabet(\"01\")] partial struct C { }", Neighbour);

        Assert.Contains(project.Generate().Result.GeneratedSources, source => source.HintName.StartsWith("Neighbour_", StringComparison.Ordinal));
    }

    [Fact]
    public void No_keystroke_crashes_the_generator()
    {
        const string Source = "namespace N { partial class P<T> { [Alphabet(\"ab\", PaddingChar = '.', LineLength = 16)] partial record struct C<U> { int Instance; } } }";

        for (int typed = 0; typed < Source.Length; typed++)
        {
            GeneratorRunResult result = new UserProject(Source[..typed], Neighbour).Generate().Result;
            Assert.Contains(result.GeneratedSources, source => source.HintName.StartsWith("Neighbour_", StringComparison.Ordinal));
        }
    }
}
