using System.Text;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>Results as Markdown.</summary>
internal static class Tables
{
    private const string Heading = """
        | Codec | Size | Peer | Encode UTF-8 | Encode UTF-16 | Decode UTF-8 | Decode UTF-16 |
        | --- | --: | --- | --: | --: | --: | --: |

        """;

    private const string FirstCallHeading = """

        | Codec | Size | Peer | Encode and decode |
        | --- | --: | --- | --: |

        """;

    /// <summary>A row for each title and size, with the peer's time over ours, and ours.</summary>
    public static string Ratios(Results results, IEnumerable<Contest> contests)
    {
        ILookup<bool, Contest> byFirstCall = contests.ToLookup(contest => contest.Ours.Operation == FirstRoundTrip);
        string firstCalls = byFirstCall[true].Any() ? FirstCallHeading + Rows(results, byFirstCall[true], columns: 1) : "";
        return Heading + Rows(results, byFirstCall[false], columns: 4) + firstCalls;
    }

    public static string Ratio(double ratio) => ratio < 10 ? $"{ratio:F2}" : $"{ratio:F0}";

    /// <summary>The floors that do not hold, and the most that a span method allocated.</summary>
    public static string Floors(Results results)
    {
        Contest[] floored = [.. results.Measured().Where(contest => results.Floor(contest) > 0)];
        Contest[] missed = [.. floored.Where(contest => results.Ratio(contest) < results.Floor(contest))];
        IEnumerable<long> allocated =
            from contest in results.Measured()
            where Contest.Spans.Contains(contest.Ours.Operation) || contest.Ours.Operation == IsValidUtf8
            select results.Of(contest.Ours).AllocatedBytes;
        string[] lines =
        [
            $"{floored.Length - missed.Length} of {floored.Length} floors hold.",
            .. missed.Select(contest => $"  {contest.Ours}: {results.Ratio(contest):F2}, under {results.Floor(contest)}"),
            $"The most that a span method allocated is {allocated.DefaultIfEmpty().Max()} B.",
        ];
        return string.Join('\n', lines);
    }

    private static string Rows(Results results, IEnumerable<Contest> contests, int columns)
    {
        var table = new StringBuilder();
        foreach (var row in contests.GroupBy(contest => (contest.Title, contest.Ours.Size)))
        {
            string[] cells = [.. Enumerable.Repeat("", columns)];
            foreach (Contest contest in row)
                cells[Column(contest.Ours.Operation)] = Cell(results, contest);

            // A peer works under the same condition as we do, which follows the comma in its name.
            string peers = string.Join(", ", row.Select(contest => contest.Peer.Subject.Name.Split(',')[0]).Distinct());
            table.Append("| ").AppendJoin(" | ", [row.Key.Title, Size(row.Key.Size), peers, .. cells]).Append(" |\n");
        }

        return table.ToString();
    }

    private static string Size(int bytes) => bytes switch
    {
        >= Contest.MiB => $"{bytes / Contest.MiB} MiB",
        >= 4 * Contest.KiB => $"{bytes / Contest.KiB} KiB",
        _ => $"{bytes} B",
    };

    private static int Column(Operation operation) => operation switch
    {
        EncodeUtf8 or WriteUtf8 or FirstRoundTrip => 0,
        EncodeChars or EncodeToString => 1,
        DecodeUtf8 or IsValidUtf8 or ReadUtf8 => 2,
        _ => 3,
    };

    private static string Cell(Results results, Contest contest)
    {
        double ratio = results.Ratio(contest);
        string time = results.Of(contest.Ours).Nanoseconds switch
        {
            < 100 and var nanoseconds => $"{nanoseconds:F1} ns",
            < 10_000 and var nanoseconds => $"{nanoseconds:F0} ns",
            < 1_000_000 and var nanoseconds => $"{nanoseconds / 1000:F0} µs",
            var nanoseconds => $"{nanoseconds / 1_000_000:F1} ms",
        };
        return $"{Ratio(ratio)} ({time})";
    }
}
