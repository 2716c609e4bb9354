using static Base64Gen.Benchmarks.Contest;

namespace Base64Gen.Benchmarks;

/// <summary>Base32 and hex.</summary>
internal static class BitsRows
{
    public static readonly Subject OurBase32 = Subject.Ours("Base32", Codecs.Base32.Instance);

    private static readonly Subject PeerBase32 = Subject.Of<SimpleBase32>("SimpleBase Base32", Codecs.Base32.Instance);
    private static readonly Subject OurBase16 = Subject.Ours("Base16", Codecs.Base16.Instance);
    private static readonly Subject PeerBase16 = Subject.Of<ConvertHex>("Convert hex", Codecs.Base16.Instance);

    public static IEnumerable<Contest> All =>
    [
        .. AgainstChars(OurBase32, PeerBase32, [32], new(8, 4)),
        .. AgainstChars(OurBase32, PeerBase32, [256, 4 * KiB], new(20, 10)),
        .. Against(OurBase16, PeerBase16, Spans, [20, 32, 64, 4 * KiB], new(1.5, 1)),
    ];

    private readonly struct SimpleBase32 : ICalls
    {
        public static int EncodeChars(Buffers b) =>
            SimpleBase.Base32.Rfc4648.TryEncode(b.Data, b.CharRoom[..b.Chars.Length], padding: true, out int written) ? written : -1;

        public static int DecodeChars(Buffers b) => SimpleBase.Base32.Rfc4648.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1;
    }

    private readonly struct ConvertHex : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeUtf8(Buffers b) => Convert.TryToHexString(b.Data, b.ByteRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Convert.TryToHexString(b.Data, b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeUtf8(Buffers b) => Convert.FromHexString(b.Utf8, b.ByteRoom, out _, out int written) == Done ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => Convert.FromHexString(b.Chars, b.ByteRoom, out _, out int written) == Done ? written : -1;
    }
}
