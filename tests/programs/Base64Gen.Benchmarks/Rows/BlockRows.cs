using System.Buffers.Binary;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Base58, Packing = Packing.Blocks, BlockBytes = 8)]
internal static partial class Monero;

/// <summary>Blocks of 2, 4, 8 and 16 bytes.</summary>
internal static class BlockRows
{
    private static readonly Subject OurBase45 = Subject.Ours("Base45", Codecs.Base45.Instance);
    private static readonly Subject PeerBase45 = Subject.Of<SimpleBase45>("SimpleBase Base45", Codecs.Base45.Instance);
    private static readonly Subject OurZ85 = Subject.Ours("Z85", Codecs.Z85.Instance);
    private static readonly Subject PeerZ85 = Subject.Of<SimpleBaseZ85>("SimpleBase Z85", Codecs.Z85.Instance);
    private static readonly Subject OurMonero = Subject.Ours("Base58 in blocks of 8", Monero.Instance);
    private static readonly Subject PeerMonero = Subject.Of<PlainLoop>("a plain `ulong` loop", Monero.Instance);
    private static readonly Subject OurUlid = Subject.Ours("Ulid", Codecs.Ulid.Instance);
    private static readonly Subject PeerUlid = Subject.Of<UlidPackage>("Ulid package", Codecs.Ulid.Instance);

    public static IEnumerable<Contest> All =>
    [
        .. AgainstChars(OurBase45, PeerBase45, [16, 256], new(2)),
        .. AgainstChars(OurZ85, PeerZ85, [4 * KiB], new(4)),
        .. Against(OurMonero, PeerMonero, [EncodeChars, DecodeChars], [8, 64, 4 * KiB], new(1.5)),
        .. Against(OurUlid, PeerUlid, [EncodeChars, DecodeChars], [16], new(1.5)),
    ];

    private readonly struct SimpleBase45 : ICalls
    {
        public static int EncodeChars(Buffers b) => SimpleBase.Base45.Default.TryEncode(b.Data, b.CharRoom, out int written) ? written : -1;

        public static int DecodeChars(Buffers b) => SimpleBase.Base45.Default.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1;
    }

    private readonly struct SimpleBaseZ85 : ICalls
    {
        public static int EncodeChars(Buffers b) => SimpleBase.Base85.Z85.TryEncode(b.Data, b.CharRoom, out int written) ? written : -1;

        public static int DecodeChars(Buffers b) => SimpleBase.Base85.Z85.TryDecode(b.Chars, b.ByteRoom, out int written) ? written : -1;
    }

    private readonly struct UlidPackage : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => new Ulid(b.Data).TryWriteStringify(b.CharRoom) ? b.Chars.Length : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => Ulid.Parse(b.Chars, provider: null).TryWriteBytes(b.ByteRoom) ? b.Data.Length : -1;
    }

    /// <summary>What a user would write: whole blocks only, and no check for overflow.</summary>
    private readonly struct PlainLoop : ICalls
    {
        private const string Symbols = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
        private const int BlockDigits = 11;

        private static readonly sbyte[] Values = [.. Enumerable.Range(0, 128).Select(code => (sbyte)Symbols.IndexOf((char)code))];

        public static int EncodeChars(Buffers b)
        {
            ReadOnlySpan<byte> data = b.Data;
            Span<char> text = b.CharRoom;
            int written = 0;
            for (int read = 0; read < data.Length; read += sizeof(ulong), written += BlockDigits)
            {
                ulong value = BinaryPrimitives.ReadUInt64BigEndian(data[read..]);
                for (int digit = BlockDigits - 1; digit >= 0; digit--, value /= 58)
                    text[written + digit] = Symbols[(int)(value % 58)];
            }

            return written;
        }

        public static int DecodeChars(Buffers b)
        {
            ReadOnlySpan<char> text = b.Chars;
            Span<byte> data = b.ByteRoom;
            int written = 0;
            for (int read = 0; read < text.Length; read += BlockDigits, written += sizeof(ulong))
            {
                ulong value = 0;
                foreach (char symbol in text.Slice(read, BlockDigits))
                {
                    if (symbol >= Values.Length || Values[symbol] < 0)
                        return -1;
                    value = (value * 58) + (ulong)Values[symbol];
                }

                BinaryPrimitives.WriteUInt64BigEndian(data[written..], value);
            }

            return written;
        }
    }
}
