using System.Text.RegularExpressions;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>One thing to time.</summary>
internal sealed record Work(Subject Subject, Operation Operation, int Size)
{
    public override string ToString() => $"{Subject.Name} {Operation} {Size}";
}

/// <summary>Ours against a peer. A floor is the least that the peer's time over ours should be on a tier, or 0.</summary>
internal sealed record Contest(Work Ours, Work Peer, double Avx512Floor, double Avx2Floor);

internal static class Contests
{
    public const int KiB = 1024, MiB = KiB * KiB;

    private static readonly Operation[] Spans = [EncodeUtf8, EncodeChars, DecodeUtf8, DecodeChars];
    private static readonly Operation[] Allocating = [EncodeToString, DecodeToArray];

    private static readonly Subject Base64 = Subject.Of<OurBase64>("Base64", Codecs.Base64.Instance);
    private static readonly Subject Base64Url = Subject.Of<OurBase64Url>("Base64Url", Codecs.Base64Url.Instance);
    private static readonly Subject Mime = Subject.Of<OurBase64Mime>("Base64Mime", Codecs.Base64Mime.Instance);
    private static readonly Subject PeerBase64 = Subject.Of<DotNetBase64>(".NET Base64", Codecs.Base64.Instance);
    private static readonly Subject PeerBase64Url = Subject.Of<DotNetBase64Url>(".NET Base64Url", Codecs.Base64Url.Instance);

    public static Subject Copy { get; } = Subject.Of<MemoryCopy>("memory copy", Codecs.Base64.Instance);

    public static Contest[] All { get; } = [.. Base64Family(), .. Lines(), .. OtherBits(), .. Radixes(), .. WithoutFloors()];

    public static IEnumerable<Contest> Matching(string pattern) => All.Where(contest => Regex.IsMatch(contest.Ours.ToString(), pattern));

    private static IEnumerable<Contest> Base64Family()
    {
        Subject urlToken = Subject.Of<OurUrlToken>("UrlToken", Codecs.UrlToken.Instance), shuffled = Subject.Of<OurShuffled>("Shuffled", Shuffled.Instance);
        (int Size, double Avx512, double Avx2)[] floors = [(16, 2, 1.3), (32, 2, 1.3), (256, 1.6, 1), (4 * KiB, 1.3, 1), (MiB, 1, 1)];

        // .NET's Base64 class has no UTF-16 methods.
        return from floor in floors
               from operation in Spans
               from ours in new[] { Base64Url, urlToken, shuffled, Base64 }
               let peer = ours == Base64 && operation is EncodeUtf8 or DecodeUtf8 ? PeerBase64 : PeerBase64Url
               select new Contest(new(ours, operation, floor.Size), new(peer, operation, floor.Size), floor.Avx512, ours == shuffled ? 0.5 : floor.Avx2);
    }

    private static IEnumerable<Contest> Lines()
    {
        Subject reader = Subject.Of<DotNetBase64>(".NET Base64 (lines)", Codecs.Base64Mime.Instance);
        Subject writer = Subject.Of<ConvertLines>("Convert (lines)", Codecs.Base64Mime.Instance);
        return from size in new[] { 4 * KiB, MiB }
               from operation in Spans
               select operation is DecodeUtf8 or DecodeChars
                   ? new Contest(new(Mime, operation, size), new(reader, DecodeUtf8, size), 4, 2)
                   : new Contest(new(Mime, operation, size), new(writer, EncodeChars, size), 0, 0);
    }

    private static Contest[] OtherBits()
    {
        Subject base32 = Subject.Of<OurBase32>("Base32", Codecs.Base32.Instance), peer32 = Subject.Of<SimpleBase32>("SimpleBase Base32", Codecs.Base32.Instance);
        Subject base16 = Subject.Of<OurBase16>("Base16", Codecs.Base16.Instance), peer16 = Subject.Of<ConvertHex>("Convert hex", Codecs.Base16.Instance);
        return [.. AgainstChars(base32, peer32, [32], 8, 4), .. AgainstChars(base32, peer32, [256, 4 * KiB], 20, 10), .. Against(base16, peer16, Spans, [32, 4 * KiB], 1.5, 1)];
    }

    private static Contest[] Radixes() =>
    [
        .. Against(Subject.Of<OurBase58>("Base58", Codecs.Base58.Instance), Subject.Of<NBitcoinBase58>("NBitcoin", Codecs.Base58.Instance), Allocating, [25, 32, 64, 256], 15, 15),
        .. AgainstChars(Subject.Of<OurBase62>("Base62", Codecs.Base62.Instance), Subject.Of<SimpleBase62>("SimpleBase Base62", Codecs.Base62.Instance), [16, 32, 256], 15, 15),
        .. AgainstChars(Subject.Of<OurBase45>("Base45", Codecs.Base45.Instance), Subject.Of<SimpleBase45>("SimpleBase Base45", Codecs.Base45.Instance), [16, 256], 2, 2),
    ];

    private static Contest[] WithoutFloors() =>
    [
        .. Against(Base64Url, PeerBase64Url, [IsValidUtf8], [32, 4 * KiB], 0, 0),
        .. Against(Base64, Subject.Of<ConvertBase64>("Convert", Codecs.Base64.Instance), Allocating, [32, 4 * KiB], 0, 0),
        .. Against(Base64, Copy, [EncodeUtf8], [32, 4 * KiB, MiB], 0, 0),
    ];

    private static IEnumerable<Contest> Against(Subject ours, Subject peer, Operation[] operations, int[] sizes, double avx512, double avx2) =>
        from size in sizes
        from operation in operations
        select new Contest(new(ours, operation, size), new(peer, operation, size), avx512, avx2);

    /// <summary>SimpleBase has no UTF-8 methods, so its UTF-16 ones stand against both of ours.</summary>
    private static IEnumerable<Contest> AgainstChars(Subject ours, Subject peer, int[] sizes, double avx512, double avx2) =>
        Against(ours, peer, Spans, sizes, avx512, avx2).Select(contest =>
            contest with { Peer = contest.Peer with { Operation = contest.Peer.Operation is EncodeUtf8 or EncodeChars ? EncodeChars : DecodeChars } });
}
