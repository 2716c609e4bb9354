using System.Text.RegularExpressions;

namespace Base64Gen.Benchmarks;

/// <summary>Rewrites the chart, and the tables between each tier's markers in docs/performance.md, from the last runs.</summary>
internal static class Report
{
    private const string Page = "docs/performance.md";

    public static void Write()
    {
        File.WriteAllText("docs/performance.svg", Chart.Draw(Results.Load("avx512")));
        File.WriteAllText(Page, Regex.Replace(File.ReadAllText(Page), @"<!-- results: (\w+) -->.*?<!-- end -->", Section, RegexOptions.Singleline));
    }

    private static string Section(Match marked)
    {
        Results results = Results.Load(marked.Groups[1].Value);
        return $"<!-- results: {results.Tier} -->\n{Tables.Shortfalls(results)}\n{Tables.Ratios(results)}<!-- end -->";
    }
}
