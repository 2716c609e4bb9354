using static Base64Gen.Benchmarks.Contest;

namespace Base64Gen.Benchmarks;

/// <summary>A new process's first round trip. <see cref="FirstCalls"/> has the calls.</summary>
internal static class FirstCallRows
{
    public static IEnumerable<Contest> All =>
    [
        .. Rows(Base64Rows.OurBase64Url, [32, 4 * KiB], 1),
        .. Rows(Base64Rows.OurShuffled, [32, 4 * KiB], 1),
        .. Rows(BitsRows.OurBase32, [32, 4 * KiB], 1),
        .. Rows(LineRows.OurMime, [32, 4 * KiB], 0.7),
        .. Rows(NumberRows.OurBase58, [32], 0.7),
    ];

    private static IEnumerable<Contest> Rows(Subject ours, int[] sizes, double floor) =>
        Against(ours, Base64Rows.PeerBase64Url, [Operation.FirstRoundTrip], sizes, new(floor), $"{ours.Name}, first round trip");
}
