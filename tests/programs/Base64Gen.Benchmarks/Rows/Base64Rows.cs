using System.Buffers.Text;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet("v0wBDsVku-d_5EiptxHK32LUJFGyMY6Qoqcglea714XCAfjPSmW9ZTrnbRIzNOh8")]
internal sealed partial class Shuffled;

/// <summary>Alphabets of 64 symbols on one line.</summary>
internal static class Base64Rows
{
    public static readonly Subject OurBase64 = Subject.Ours("Base64", Codecs.Base64.Instance);
    public static readonly Subject OurBase64Url = Subject.Ours("Base64Url", Codecs.Base64Url.Instance);
    public static readonly Subject OurShuffled = Subject.Ours("Shuffled", Shuffled.Instance);
    public static readonly Subject PeerBase64Url = Subject.Of<DotNetBase64Url>(".NET Base64Url", Codecs.Base64Url.Instance);

    private static readonly Subject OurUrlToken = Subject.Ours("UrlToken", Codecs.UrlToken.Instance);
    private static readonly Subject PeerBase64 = Subject.Of<DotNetBase64>(".NET Base64", Codecs.Base64.Instance);
    private static readonly Subject PeerConvert = Subject.Of<ConvertBase64>("Convert", Codecs.Base64.Instance);
    private static readonly Subject Copy = Subject.Of<MemoryCopy>("memory copy", Codecs.Base64.Instance);

    private static readonly (int Size, double Avx512Floor)[] Sizes = [(16, 2), (32, 2), (48, 2), (256, 1.6), (4 * KiB, 1.3), (MiB, 1)];

    public static IEnumerable<Contest> All =>
    [
        .. new[] { OurBase64Url, OurShuffled, OurUrlToken, OurBase64 }.SelectMany(EverySize),
        .. new[] { OurBase64Url, OurShuffled }.SelectMany(AsTokens),
        .. Against(OurBase64Url, PeerBase64Url, [IsValidUtf8], [32, 4 * KiB], default, "Base64Url, `IsValid`"),
        .. Against(OurBase64, PeerConvert, Allocating, [32, 4 * KiB], default, "Base64, allocating"),
        .. Against(OurBase64, Copy, [EncodeUtf8], [32, 4 * KiB, MiB], default, "Base64, the limit"),
    ];

    /// <summary>Before .NET 11, the Base64 class has no UTF-16 methods.</summary>
    private static IEnumerable<Contest> EverySize(Subject ours) =>
        from each in Sizes
        where each.Size != 48 || ours == OurBase64Url || ours == OurShuffled
        from operation in Spans
        let peer = ours == OurBase64 && operation is EncodeUtf8 or DecodeUtf8 ? PeerBase64 : PeerBase64Url
        let floor = new Floor(each.Avx512Floor, Avx2Floors(ours, each.Size)[Array.IndexOf(Spans, operation)])
        select new Contest(ours.Name, new(ours, operation, each.Size), new(peer, operation, each.Size), floor);

    /// <summary>As tokens are used: with a new result, and with lengths that change.</summary>
    private static IEnumerable<Contest> AsTokens(Subject ours) =>
    [
        .. AgainstEach(ours, PeerBase64Url, Allocating, [32], [1.1, 1.8], $"{ours.Name}, allocating"),
        .. Against(MixedLengths.Of(ours), MixedLengths.Of(PeerBase64Url), Spans, [MixedLengths.Mean], default),
    ];

    /// <summary>In the order of <see cref="Spans"/>.</summary>
    private static double[] Avx2Floors(Subject ours, int size) => size switch
    {
        <= 48 => [1.5, 1.3, 2.1, 2.1],
        256 when ours == OurBase64Url => [1.25, 1.05, 1.4, 1.4],
        4 * KiB when ours == OurShuffled => [0.75, 0.9, 0.9, 0.9],
        _ when ours == OurShuffled => [0.5, 0.5, 0.5, 0.5],
        _ => [1, 1, 1, 1],
    };
}

internal readonly struct DotNetBase64 : ICalls
{
    [MethodImpl(AggressiveInlining)]
    public static int EncodeUtf8(Buffers b) => Base64.EncodeToUtf8(b.Data, b.ByteRoom, out _, out int written) == Done ? written : -1;

    [MethodImpl(AggressiveInlining)]
    public static int DecodeUtf8(Buffers b) => Base64.DecodeFromUtf8(b.Utf8, b.ByteRoom, out _, out int written) == Done ? written : -1;
}

internal readonly struct DotNetBase64Url : ICalls
{
    [MethodImpl(AggressiveInlining)]
    public static int EncodeUtf8(Buffers b) => Base64Url.EncodeToUtf8(b.Data, b.ByteRoom);

    [MethodImpl(AggressiveInlining)]
    public static int EncodeChars(Buffers b) => Base64Url.EncodeToChars(b.Data, b.CharRoom);

    [MethodImpl(AggressiveInlining)]
    public static int DecodeUtf8(Buffers b) => Base64Url.DecodeFromUtf8(b.Utf8, b.ByteRoom);

    [MethodImpl(AggressiveInlining)]
    public static int DecodeChars(Buffers b) => Base64Url.DecodeFromChars(b.Chars, b.ByteRoom);

    [MethodImpl(AggressiveInlining)]
    public static int EncodeToString(Buffers b) => Base64Url.EncodeToString(b.DataArray).Length;

    [MethodImpl(AggressiveInlining)]
    public static int DecodeToArray(Buffers b) => Base64Url.DecodeFromChars(b.Text).Length;

    [MethodImpl(AggressiveInlining)]
    public static int IsValidUtf8(Buffers b) => Base64Url.IsValid(b.Utf8, out int length) ? length : -1;
}

internal readonly struct ConvertBase64 : ICalls
{
    public static int EncodeToString(Buffers b) => Convert.ToBase64String(b.DataArray).Length;

    public static int DecodeToArray(Buffers b) => Convert.FromBase64String(b.Text).Length;
}

/// <summary>The limit: copying as much text as encoding writes.</summary>
internal readonly struct MemoryCopy : ICalls
{
    [MethodImpl(AggressiveInlining)]
    public static int EncodeUtf8(Buffers b) => b.Utf8.TryCopyTo(b.ByteRoom) ? b.Utf8.Length : -1;
}
