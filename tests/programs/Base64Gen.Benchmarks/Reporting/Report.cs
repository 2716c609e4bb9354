using System.Text.RegularExpressions;

namespace Base64Gen.Benchmarks;

/// <summary>Rewrites the tables in docs/performance.md of each tier that has been run here, and draws the chart from the page.</summary>
internal static partial class Report
{
    private const string Page = "docs/performance.md";

    public static void Write()
    {
        string page = Section().Replace(File.ReadAllText(Page), Rewrite);
        File.WriteAllText(Page, page);
        File.WriteAllText("docs/performance.svg", Chart.Draw(Chapter(page, "avx2"), Chapter(page, "avx512")));
    }

    /// <summary>The part of the page that holds a tier's table, from the text of its heading on.</summary>
    private static string Chapter(string page, string tier) =>
        page.Split("\n## ").Single(chapter => chapter.Contains($"<!-- results: {tier} -->", StringComparison.Ordinal));

    private static string Rewrite(Match section) => Results.Load(TierOf(section)) is { } results
        ? $"<!-- results: {results.Tier} -->\n{Tables.Ratios(results)}<!-- end -->"
        : section.Value;

    private static string TierOf(Match section) => section.Groups[1].Value;

    [GeneratedRegex(@"<!-- results: (\w+) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Section();
}
