using System.Text.RegularExpressions;

namespace Base64Gen.Integration.Tests.Warnings;

public class DocumentationTests
{
    [Theory]
    [InlineData("B64G030", Project.Json)]
    [InlineData("B64G031", Project.RequestDelegates)]
    [InlineData("B64G032", Project.Binder)]
    public Task Each_sections_example_gives_its_warning(string id, string generator)
    {
        string page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "diagnostics.md"));
        string example = Regex.Match(page, $"\n## {id}.*?```csharp(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        return new Project(example, [generator]).AssertWarns(id, hasFault: true);
    }
}
