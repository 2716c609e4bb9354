using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;

namespace Base64Gen.Generators.Tests.Ids;

/// <summary>What surrounds an id or a code. Trimming, Native AOT and other runtimes need the package: see tests/programs/consumers.</summary>
public class IdProjectTests
{
    private const string PublicTypes = """
        /// <summary>An id.</summary>
        [Alphabet(Preset.TypeId), EncodedId(Prefix = "id_")]
        public readonly partial struct Id
        {
            /// <summary>Its constructor.</summary>
            public Id(System.Guid value) { Value = value; }

            /// <summary>Its value.</summary>
            public System.Guid Value { get; }
        }

        /// <summary>A code.</summary>
        [Alphabet(Preset.Base36), RandomCode(6, Prefix = "I", GroupLength = 3)]
        public static partial class Code { }
        """;

    private const string UseOfTypes = "System.Text.Json.JsonSerializer.Serialize(new Id()) + Code.Normalize(\"iABCDEF\")";
    private const string Texts = "\"id_00000000000000000000000000\"Iabc-def";

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.CSharp8)]
    [InlineData(LanguageVersion.CSharp10)]
    [InlineData(LanguageVersion.CSharp11)]
    [InlineData(LanguageVersion.Preview)]
    public void Public_types_compile_without_a_warning_from_CSharp_7_3_on(LanguageVersion language)
    {
        var project = new UserProject(PublicTypes, "[assembly: System.CLSCompliant(true)]") { Language = language };

        Assert.Equal(Texts, project.Evaluate(UseOfTypes));
    }

    [Fact]
    public void An_application_may_reach_them_through_a_library()
    {
        Generation library = new UserProject(PublicTypes) { Name = "Library" }.Generate();

        Assert.Equal(Texts, new UserProject { Libraries = [library] }.Evaluate(UseOfTypes));
    }

    [Theory]
    [InlineData("\"\\<&{*/}")]
    [InlineData("^(.*)+?$|[a-z]{2}")]
    [InlineData("\\u000A #</summary>")]
    public void A_prefix_stays_text(string prefix)
    {
        string literal = SymbolDisplay.FormatLiteral(prefix, quote: true);
        var project = new UserProject($"[Alphabet(\"^]-\\\\[\"), EncodedId(Prefix = {literal})] partial record struct C(int Value);");
        string[] results = (string[])project.Evaluate("new[] { new C(1 + (2 * 5) + (3 * 25) + (4 * 125)).ToString(), C.Pattern }");

        Assert.Equal(prefix + "[\\-]", results[0]);
        Assert.Matches(new Regex(results[1], RegexOptions.ECMAScript), results[0]);
        Assert.DoesNotMatch(results[1], prefix + "_");
        Assert.All(Enumerable.Range(0, prefix.Length), index => Assert.DoesNotMatch(results[1], results[0].Remove(index, 1)));
    }

    [Fact]
    public void The_compilers_culture_changes_nothing()
    {
        static string Output(string culture)
        {
            string point = culture == "" ? "." : ",";
            CultureInfo.CurrentCulture = new CultureInfo(culture) { NumberFormat = { NumberDecimalSeparator = point } };
            return string.Concat(new UserProject(PublicTypes).Generate().Result.GeneratedSources.Select(source => source.SourceText));
        }

        string[] outputs = null;
        ExecutionContext.Run(ExecutionContext.Capture(), _ => outputs = [Output(""), Output("sv-SE"), Output("tr-TR")], null);

        Assert.Contains("EntropyBits = 31.0195500087;", Assert.Single(outputs.Distinct()));
    }

    [Theory]
    [InlineData("Id")]
    [InlineData("Code")]
    public void Each_generated_method_is_left_out_of_coverage_and_each_public_one_is_documented(string name)
    {
        INamedTypeSymbol type = new UserProject(PublicTypes).Generate().Output.GetTypeByMetadataName(name);
        IMethodSymbol[] methods = [.. type.GetMembers().OfType<IMethodSymbol>().Where(IsGenerated)];

        Assert.NotEmpty(methods);
        Assert.All(methods, method => Assert.Contains(method.GetAttributes(), IsCoverageExclusion));
        Assert.DoesNotContain(type.GetAttributes(), IsCoverageExclusion);
        Assert.All(methods.Where(method => method.DeclaredAccessibility == Accessibility.Public), method => Assert.Equal(
            method.Parameters.Select(parameter => parameter.Name),
            XElement.Parse(method.GetDocumentationCommentXml()).Elements("param").Select(element => (string)element.Attribute("name"))));
    }

    [Theory]
    [InlineData("/// <summary>An id.", "\n\n/// <summary>Moved down.", 0)]
    [InlineData("{ Value = value; }", "{ Value = value; } int Other() => 1;", 0)]
    [InlineData("\"id_\"", "\"id\" + \"_\"", 0)]
    [InlineData("\"id_\"", "\"other_\"", 1)]
    [InlineData("System.Guid", "long", 1)]
    [InlineData("class Code { }", "class Code { static string New() => null; }", 1)]
    [InlineData(", RandomCode(6, Prefix = \"I\", GroupLength = 3)", "", 1)]
    public void Only_an_edit_that_matters_regenerates(string before, string after, int files)
    {
        var project = new UserProject(PublicTypes);
        CSharpCompilation compilation = project.Compile();
        SyntaxTree tree = compilation.SyntaxTrees.Single();
        SyntaxTree edited = tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after)));
        GeneratorDriver driver = project.CreateDriver().RunGenerators(compilation);
        driver = driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited));

        Assert.Contains(before, PublicTypes);
        Assert.Equal(files, Steps.Emitted(driver.GetRunResult().Results.Single()));
    }

    private static bool IsGenerated(ISymbol member) =>
        !member.IsImplicitlyDeclared && member.Locations[0].SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal);

    private static bool IsCoverageExclusion(AttributeData attribute) =>
        attribute.AttributeClass.Name == "ExcludeFromCodeCoverageAttribute";
}
