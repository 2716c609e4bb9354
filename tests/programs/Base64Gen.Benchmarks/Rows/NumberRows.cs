using NBitcoin.DataEncoders;
using static Base64Gen.Benchmarks.Contest;

namespace Base64Gen.Benchmarks;

/// <summary>Base58 and Base62.</summary>
internal static class NumberRows
{
    public static readonly Subject OurBase58 = Subject.Ours("Base58", Codecs.Base58.Instance);

    private static readonly Subject PeerBase58 = Subject.Of<NBitcoinBase58>("NBitcoin", Codecs.Base58.Instance);
    private static readonly Subject OurBase62 = Subject.Ours("Base62", Codecs.Base62.Instance);
    private static readonly Subject PeerBase62 = Subject.Of<SimpleBase62>("SimpleBase Base62", Codecs.Base62.Instance);

    public static IEnumerable<Contest> All =>
    [
        .. Against(OurBase58, PeerBase58, Allocating, [25, 32, 64, 256], new(15), "Base58, allocating").Select(WithEncodingFloor),
        .. AgainstChars(OurBase62, PeerBase62, [16, 32, 256], new(15)),
    ];

    private static Contest WithEncodingFloor(Contest contest) => contest.Ours switch
    {
        { Operation: Operation.EncodeToString, Size: 32 } => contest with { Floor = new(35) },
        { Operation: Operation.EncodeToString, Size: 64 } => contest with { Floor = new(70) },
        _ => contest,
    };

    private readonly struct NBitcoinBase58 : ICalls
    {
        public static int EncodeToString(Buffers b) => Encoders.Base58.EncodeData(b.DataArray).Length;

        public static int DecodeToArray(Buffers b) => Encoders.Base58.DecodeData(b.Text).Length;
    }

    private readonly struct SimpleBase62 : ICalls
    {
        public static int EncodeChars(Buffers b) => SimpleBase.Base62.Default.TryEncode(b.Data, b.CharRoom, out int written) ? written : -1;

        public static int DecodeChars(Buffers b) => SimpleBase.Base62.Default.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1;
    }
}
