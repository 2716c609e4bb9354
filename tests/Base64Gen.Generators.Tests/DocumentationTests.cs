using System.Reflection;
using System.Text.RegularExpressions;
using Base64Gen.Generators.Analyzers;

namespace Base64Gen.Generators.Tests;

public partial class DocumentationTests
{
    public static TheoryData<string, string> DiagnosticSections()
    {
        var sections = new TheoryData<string, string>();
        foreach (string section in Repository.Read("docs/diagnostics.md").Split("\n## ").Where(text => text.StartsWith("B64G", StringComparison.Ordinal)))
        {
            // The analyzer's examples need the SDK's generators, so the integration tests run those.
            if (!new BorderAnalyzer().SupportedDiagnostics.Any(warning => warning.Id == section[..7]))
                sections.Add(section[..7], Example().Match(section).Groups["code"].Value);
        }

        return sections;
    }

    public static TheoryData<string, string, string> WorkedExamples()
    {
        var rows = new TheoryData<string, string, string>();
        foreach (Match row in WorkedRow().Matches(Repository.Read("docs/alphabets.md")))
            rows.Add(row.Groups["arguments"].Value, row.Groups["hex"].Value, row.Groups["text"].Value);
        return rows;
    }

    [Fact]
    public void Each_diagnostic_has_a_section()
    {
        IEnumerable<string> headings = typeof(AlphabetGenerator).Assembly.GetType("Base64Gen.Generators.Diagnostics")
            .GetFields(BindingFlags.NonPublic | BindingFlags.Static)
            .Select(field => field.GetValue(null))
            .OfType<DiagnosticDescriptor>()
            .Concat(new BorderAnalyzer().SupportedDiagnostics)
            .Select(descriptor => $"## {descriptor.Id}: {descriptor.Title}")
            .Order(StringComparer.Ordinal);

        Assert.Equal(Repository.Read("docs/diagnostics.md").Split('\n').Where(line => line.StartsWith("## B64G", StringComparison.Ordinal)), headings);
    }

    [Theory]
    [MemberData(nameof(DiagnosticSections))]
    public void Each_sections_example_gives_its_diagnostic(string id, string code) =>
        Assert.Equal(id, Assert.Single(new UserProject(code).Generate().Result.Diagnostics).Id);

    [Theory]
    [MemberData(nameof(WorkedExamples))]
    public void Each_worked_example_gives_its_text(string arguments, string hex, string text) =>
        Assert.Equal(Regex.Unescape(text), UserProject.Declaring(arguments).Evaluate($"C.EncodeToString(System.Convert.FromHexString(\"{hex.Replace(" ", "")}\"))"));

    [Fact]
    public void The_declarations_in_the_manual_compile()
    {
        string[] files = [.. Example().Matches(Repository.Read("docs/alphabets.md")).Select(example => example.Groups["code"].Value.Replace(UserProject.Usings, ""))];
        Generation generation = new UserProject(files).Generate();

        generation.Emit();
        Assert.NotEmpty(generation.Result.GeneratedSources);
    }

    [GeneratedRegex("```csharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"^\| `(?<arguments>[^`]+)` \| `(?<hex>[0-9A-F]{2}( [0-9A-F]{2})*)` \| `(?<text>[^`]+)` \|", RegexOptions.Multiline)]
    private static partial Regex WorkedRow();
}
