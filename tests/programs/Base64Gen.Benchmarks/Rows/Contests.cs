using System.Text.RegularExpressions;

namespace Base64Gen.Benchmarks;

/// <summary>Every contest, in the order of the tables. Each family of rows has a file, with its peers.</summary>
internal static class Contests
{
    public static Contest[] All { get; } =
    [
        .. Base64Rows.All,
        .. LineRows.All,
        .. AddressRows.All,
        .. BitsRows.All,
        .. NumberRows.All,
        .. BlockRows.All,
        .. FormatRows.All,
        .. IdRows.All,
        .. ScrambleRows.All,
        .. BytesRows.All,
        .. CodeRows.All,
        .. WrapperRows.All,
        .. FirstCallRows.All,
    ];

    /// <summary>Each peer comes right after the first of ours that it stands against.</summary>
    public static IEnumerable<Work> WorkMatching(string pattern) => All
        .Where(contest => Regex.IsMatch(contest.Ours.ToString(), pattern))
        .SelectMany(contest => new[] { contest.Ours, contest.Peer })
        .DistinctBy(work => work.ToString());
}
