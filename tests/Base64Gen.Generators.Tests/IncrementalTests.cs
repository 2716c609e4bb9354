using Microsoft.CodeAnalysis.Text;

namespace Base64Gen.Generators.Tests;

public class IncrementalTests
{
    private static readonly UserProject Project = new(
        "namespace N { /* First */ [Alphabet(Symbols.Binary, Ignore = \" \")] partial class C { int One() => 1; } [Alphabet(Preset.Base58)] partial class D { } }",
        "static class Symbols { public const string Binary = \"01\"; static int Two() => 2; }");

    [Theory]
    [InlineData("=> 2", "=> 2 + 2")]
    [InlineData("=> 1", "=> 1 + 1")]
    [InlineData("/* First */", "\n\n// Moved down\n")]
    [InlineData("int One()", "int IsValid()")]
    [InlineData("namespace N {", "namespace N { class Other { }")]
    [InlineData("Symbols.Binary", "\"0\" + \"1\"")]
    [InlineData("Ignore = \" \"", "LowFirst = false, Ignore = \" \"")]
    public void An_unrelated_edit_regenerates_nothing(string before, string after)
    {
        GeneratorRunResult run = RunAfterEdit(before, after);

        Assert.Equal(2, run.TrackedSteps["Planning"].Length);
        Assert.All(run.TrackedSteps["Planning"], step => Assert.Equal(IncrementalStepRunReason.Cached, step.Outputs.Single().Reason));
        Assert.Equal(0, Steps.Emitted(run));
    }

    [Theory]
    [InlineData("\"01\"", "\"xy\"", "Symbols:      \"xy\"")]
    [InlineData("Ignore = \" \"", "Ignore = \"-\"", "Ignored:      \"-\"")]
    [InlineData("Base58", "Base36", "read in either case")]
    [InlineData("class C", "class Renamed", "partial class Renamed")]
    [InlineData("class D", "struct D", "partial struct D")]
    public void A_relevant_edit_regenerates_that_codec_alone(string before, string after, string expected)
    {
        GeneratorRunResult run = RunAfterEdit(before, after);

        Assert.Equal((1, 1), (Steps.Changed(run, "Planning"), Steps.Emitted(run)));
        Assert.Single(run.GeneratedSources, source => source.SourceText.ToString().Contains(expected));
    }

    [Fact]
    public void A_clash_added_in_another_file_is_noticed()
    {
        GeneratorRunResult run = RunAfterEdit("static class Symbols", "namespace N { partial class C { int Instance; } } static class Symbols");

        Assert.Equal("B64G011", Assert.Single(run.Diagnostics).Id);
        Assert.StartsWith("D_", Assert.Single(run.GeneratedSources).HintName);
    }

    private static GeneratorRunResult RunAfterEdit(string before, string after)
    {
        CSharpCompilation compilation = Project.Compile();
        SyntaxTree tree = compilation.SyntaxTrees.Single(each => each.ToString().Contains(before));
        CSharpCompilation edited = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after))));
        return Project.CreateDriver().RunGenerators(compilation).RunGenerators(edited).GetRunResult().Results.Single();
    }
}
