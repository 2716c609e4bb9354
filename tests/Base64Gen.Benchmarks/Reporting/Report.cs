using System.Text.RegularExpressions;

namespace Base64Gen.Benchmarks;

/// <summary>Rewrites the tables in docs/performance.md of each tier that has been run here, and draws the chart from the page.</summary>
internal static partial class Report
{
    private const string Page = "docs/performance.md";

    public static void Write()
    {
        string page = Section().Replace(File.ReadAllText(Page), Rewrite);
        Dictionary<string, string> tables = Section().Matches(page).ToDictionary(TierOf, section => section.Value);
        File.WriteAllText(Page, page);
        File.WriteAllText("docs/performance.svg", Chart.Draw(tables["avx512"], tables["avx2"]));
    }

    private static string Rewrite(Match section) => Results.Load(TierOf(section)) is { } results
        ? $"<!-- results: {results.Tier} -->\n{Tables.Ratios(results)}<!-- end -->"
        : section.Value;

    private static string TierOf(Match section) => section.Groups[1].Value;

    [GeneratedRegex(@"<!-- results: (\w+) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Section();
}
