using System.Text;

namespace Base64Gen.Benchmarks;

/// <summary>Results as Markdown.</summary>
internal static class Tables
{
    /// <summary>A row for each codec and size, with the peer's time over ours, and ours. A ratio under its floor is bold.</summary>
    public static string Ratios(Results results)
    {
        var table = new StringBuilder("| Codec | Size | Peer | Floor | Encode UTF-8 | Encode UTF-16 | Decode UTF-8 | Decode UTF-16 |\n| --- | --: | --- | --: | --: | --: | --: | --: |\n");
        foreach (var row in results.Measured().GroupBy(contest => (Codec: Title(contest), contest.Ours.Size, Floor: results.Floor(contest))).OrderBy(row => row.Key.Codec, StringComparer.Ordinal))
        {
            string peers = string.Join(", ", row.Select(contest => contest.Peer.Subject.Name).Distinct());
            IEnumerable<string> cells = Enumerable.Range(0, 4).Select(column => row.FirstOrDefault(contest => Column(contest.Ours.Operation) == column) is { } contest ? Cell(results, contest) : "");
            table.Append(string.Join(" | ", [$"| {row.Key.Codec}", Size(row.Key.Size), peers, row.Key.Floor > 0 ? $"{row.Key.Floor}" : "", .. cells]) + " |\n");
        }

        return table.ToString();
    }

    /// <summary>How many floors hold, where a peer is faster, and whether a span method allocated.</summary>
    public static string Shortfalls(Results results)
    {
        Contest[] all = [.. results.Measured()], floored = [.. all.Where(contest => results.Floor(contest) > 0)];
        long allocated = all.Where(contest => !Allocates(contest)).Select(contest => results.Of(contest.Ours).AllocatedBytes).DefaultIfEmpty().Max();
        string floors = floored.Length == 0 ? "" : $"{floored.Count(contest => results.Ratio(contest) >= results.Floor(contest))} of {floored.Length} floors hold. ";
        return $"{floors}The peer is faster in {all.Count(contest => results.Ratio(contest) < 1)} of {all.Length} cells. The most that a span method allocated is {allocated} B.\n";
    }

    public static string Size(int bytes) => bytes >= Contests.MiB ? $"{bytes / Contests.MiB} MiB" : bytes >= Contests.KiB ? $"{bytes / Contests.KiB} KiB" : $"{bytes} B";

    private static bool Allocates(Contest contest) => contest.Ours.Operation is Operation.EncodeToString or Operation.DecodeToArray;

    private static string Title(Contest contest) =>
        contest.Ours.Subject.Name + (Allocates(contest) ? ", allocating" : contest.Ours.Operation == Operation.IsValidUtf8 ? ", `IsValid`" : contest.Peer.Subject == Contests.Copy ? ", the limit" : "");

    private static int Column(Operation operation) => operation switch
    {
        Operation.EncodeUtf8 => 0,
        Operation.EncodeChars or Operation.EncodeToString => 1,
        Operation.DecodeUtf8 or Operation.IsValidUtf8 => 2,
        _ => 3,
    };

    private static string Cell(Results results, Contest contest)
    {
        double ratio = results.Ratio(contest), time = results.Of(contest.Ours).Nanoseconds;
        string mark = ratio < results.Floor(contest) ? "**" : "";
        return $"{mark}{(ratio < 10 ? $"{ratio:F2}" : $"{ratio:F0}")}{mark} ({(time < 100 ? $"{time:F1} ns" : time < 10_000 ? $"{time:F0} ns" : $"{time / 1000:F0} µs")})";
    }
}
