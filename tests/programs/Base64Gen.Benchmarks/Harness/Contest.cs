using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>One thing to time.</summary>
internal sealed record Work(Subject Subject, Operation Operation, int Size)
{
    public override string ToString() => $"{Subject.Name} {Operation} {Size}";
}

/// <summary>The least that the peer's time over ours should be on each tier, or 0.</summary>
internal readonly record struct Floor(double Avx512, double Avx2)
{
    public Floor(double both)
        : this(both, both)
    {
    }
}

/// <summary>Ours against a peer. Those with one title and size make a row of the table.</summary>
internal sealed record Contest(string Title, Work Ours, Work Peer, Floor Floor)
{
    public const int KiB = 1024;
    public const int MiB = KiB * KiB;

    public static readonly Operation[] Spans = [EncodeUtf8, EncodeChars, DecodeUtf8, DecodeChars];
    public static readonly Operation[] Allocating = [EncodeToString, DecodeToArray];

    public static IEnumerable<Contest> Against(Subject ours, Subject peer, Operation[] operations, int[] sizes, Floor floor, string title = null) =>
        from size in sizes
        from operation in operations
        select new Contest(title ?? ours.Name, new(ours, operation, size), new(peer, operation, size), floor);

    /// <summary>With a floor on AVX2 for each operation.</summary>
    public static IEnumerable<Contest> AgainstEach(Subject ours, Subject peer, Operation[] operations, int[] sizes, double[] floors, string title = null) =>
        from contest in Against(ours, peer, operations, sizes, default, title)
        select contest with { Floor = new(0, floors[Array.IndexOf(operations, contest.Ours.Operation)]) };

    /// <summary>For a peer without UTF-8 methods, whose UTF-16 ones stand against both of ours.</summary>
    public static IEnumerable<Contest> AgainstChars(Subject ours, Subject peer, int[] sizes, Floor floor) =>
        from contest in Against(ours, peer, Spans, sizes, floor)
        let operation = contest.Peer.Operation is EncodeUtf8 or EncodeChars ? EncodeChars : DecodeChars
        select contest with { Peer = contest.Peer with { Operation = operation } };
}
