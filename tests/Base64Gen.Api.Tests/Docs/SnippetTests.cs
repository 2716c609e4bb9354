using System.Reflection;
using System.Text.RegularExpressions;

namespace Base64Gen.Api.Tests.Docs;

/// <summary>
/// A C# block that follows <c>&lt;!-- snippet: name --&gt;</c> in the README or a page under docs/ is a copy of compiled code:
/// the lines between the comments <c>snippet: name</c> and <c>end snippet</c> in a source file under src/ or tests/.
/// Several parts with one name are joined by a blank line, in the order of their file.
/// </summary>
public partial class SnippetTests
{
    private static readonly string Root = typeof(SnippetTests).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(data => data.Key == "RepositoryRoot").Value;

    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Marked_blocks_are_the_compiled_code(string page)
    {
        string text = Read(page);
        MatchCollection blocks = MarkedBlock().Matches(text);
        Assert.Equal(Regex.Count(text, "^<!-- snippet", RegexOptions.Multiline), blocks.Count);
        Assert.All(blocks, block => Assert.Equal(string.Join("\n", Compiled.Value[block.Groups["name"].Value]), block.Groups["code"].Value));
    }

    [Theory]
    [InlineData("docs/bytes.md")]
    [InlineData("docs/ids.md")]
    [InlineData("docs/integrations.md")]
    [InlineData("docs/migrating.md")]
    [InlineData("docs/testing.md")]
    public void Every_block_is_marked_on(string page) =>
        Assert.Equal(Regex.Count(Read(page), "```c"), MarkedBlock().Count(Read(page)));

    private static Lazy<ILookup<string, string>> Compiled { get; } = new(() => SourceFiles("src").Concat(SourceFiles("tests"))
        .SelectMany(path => MarkedCode().Matches(Read(path)))
        .ToLookup(part => part.Groups["name"].Value, Unindented));

    private static string Unindented(Match part) =>
        Regex.Replace(part.Groups["code"].Value, "^" + part.Groups["indent"].Value, "", RegexOptions.Multiline);

    internal static IEnumerable<string> SourceFiles(string folder) => Directory
        .EnumerateFiles(Path.Combine(Root, folder), "*.cs", SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"));

    internal static string Read(string path) => File.ReadAllText(Path.Combine(Root, path)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"^<!-- snippet: (?<name>[\w-]+) -->\n```csharp\n(?<code>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex MarkedBlock();

    [GeneratedRegex(@"^(?<indent> *)// snippet: (?<name>[\w-]+)\n(?<code>.*?)^ *// end snippet$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex MarkedCode();
}
