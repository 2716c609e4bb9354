using NBitcoin.DataEncoders;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>Ascii85, Base58Check and Bech32. NBitcoin's calls allocate their results, so ours do too.</summary>
internal static class FormatRows
{
    private const string Prefix = "npub";

    private static readonly Subject OurAscii85 = Subject.Of<OurAscii85Calls>("Ascii85", ToAscii85);
    private static readonly Subject PeerAscii85 = Subject.Of<SimpleBaseAscii85>("SimpleBase Ascii85", ToAscii85);
    private static readonly Subject OurBase58Check = Subject.Of<OurBase58CheckCalls>("Base58Check", ToBase58Check);
    private static readonly Subject PeerBase58Check = Subject.Of<NBitcoinBase58Check>("NBitcoin Base58Check", ToBase58Check);
    private static readonly Subject OurBech32 = Subject.Of<OurBech32Calls>("Bech32", ToBech32);
    private static readonly Subject PeerBech32 = Subject.Of<NBitcoinBech32>("NBitcoin Bech32", ToBech32);

    public static IEnumerable<Contest> All =>
    [
        .. Against(OurAscii85, PeerAscii85, [EncodeChars, DecodeChars], [4 * KiB], new(4)),
        .. Against(OurBase58Check, PeerBase58Check, Allocating, [21], new(2), "Base58Check, allocating"),
        .. Against(OurBech32, PeerBech32, Allocating, [32], new(3), "Bech32, allocating"),
    ];

    private static string ToAscii85(byte[] data) => Ascii85.Encode(data);

    private static string ToBase58Check(byte[] data) => Base58Check.Encode(data);

    private static string ToBech32(byte[] data) => Bech32.Encode(Prefix, data);

    private readonly struct OurAscii85Calls : ICalls
    {
        public static int EncodeChars(Buffers b) => Ascii85.TryEncode(b.Data, b.CharRoom, out int written) ? written : -1;

        public static int DecodeChars(Buffers b) => Ascii85.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1;
    }

    private readonly struct SimpleBaseAscii85 : ICalls
    {
        public static int EncodeChars(Buffers b) =>
            SimpleBase.Base85.Ascii85.TryEncode(b.Data, b.CharRoom, out int written) ? written : -1;

        public static int DecodeChars(Buffers b) =>
            SimpleBase.Base85.Ascii85.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1;
    }

    private readonly struct OurBase58CheckCalls : ICalls
    {
        public static int EncodeToString(Buffers b) => Base58Check.Encode(b.DataArray).Length;

        public static int DecodeToArray(Buffers b) => Base58Check.Decode(b.Text).Length;
    }

    private readonly struct NBitcoinBase58Check : ICalls
    {
        public static int EncodeToString(Buffers b) => Encoders.Base58Check.EncodeData(b.DataArray).Length;

        public static int DecodeToArray(Buffers b) => Encoders.Base58Check.DecodeData(b.Text).Length;
    }

    private readonly struct OurBech32Calls : ICalls
    {
        public static int EncodeToString(Buffers b) => Bech32.Encode(Prefix, b.DataArray).Length;

        public static int DecodeToArray(Buffers b) => Bech32.Decode(b.Text, out _).Length;
    }

    private readonly struct NBitcoinBech32 : ICalls
    {
        private static readonly Bech32Encoder Encoder = new(System.Text.Encoding.ASCII.GetBytes(Prefix)) { SquashBytes = true };

        public static int EncodeToString(Buffers b) => Encoder.EncodeData(b.DataArray, Bech32EncodingType.BECH32).Length;

        public static int DecodeToArray(Buffers b) => Encoder.DecodeDataRaw(b.Text, out _).Length;
    }
}
