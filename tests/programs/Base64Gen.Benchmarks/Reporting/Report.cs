using System.Text.RegularExpressions;

namespace Base64Gen.Benchmarks;

/// <summary>Rewrites the marked sections of the manual from the last run of each tier, and draws the chart.</summary>
internal static partial class Report
{
    /// <summary>The tier that most users have. The headline, the summary and the chart need a whole run of it.</summary>
    private const string MainTier = "avx2";

    private static readonly string[] Pages = ["README.md", "docs/performance.md", "docs/benchmarks.md"];

    public static void Write()
    {
        foreach (string page in Pages)
            File.WriteAllText(page, Section().Replace(File.ReadAllText(page), Rewrite));
        if (WholeRun() is { } results)
            File.WriteAllText("docs/performance.svg", Chart.Draw(results));
    }

    private static Results WholeRun() => Results.Load(MainTier) is { } results && results.Measured().Count() == Contests.All.Length ? results : null;

    private static string Rewrite(Match section)
    {
        string name = section.Groups["name"].Value;
        return Content(name) is { } content ? $"<!-- results: {name} -->\n{content}<!-- end -->" : section.Value;
    }

    /// <summary>Null if there is no run to write it from.</summary>
    private static string Content(string section) => (section, WholeRun()) switch
    {
        ("headline", { } results) => Highlights.Headline(results),
        ("summary", { } results) => Tables.Ratios(results, Highlights.Chosen(results)),
        ("losses", { } results) => Tables.Ratios(results, Highlights.Losses(results)),
        (MainTier, null) => null,
        _ => Results.Load(section) is { } results
            ? $"The processor was {results.Processor}, and the runtime {results.Runtime}.\n\n{Tables.Ratios(results, results.Measured())}"
            : null,
    };

    [GeneratedRegex(@"<!-- results: (?<name>\w+) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Section();
}
