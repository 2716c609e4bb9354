using System.Runtime.InteropServices;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Base16Lower), EncodedBytes(BytesRows.Size)]
internal readonly partial struct HexDigest;

[Alphabet(Preset.Base64Url), EncodedBytes(BytesRows.Size)]
internal readonly partial struct UrlDigest;

[Alphabet(Preset.Base58), EncodedBytes(BytesRows.Size)]
internal readonly partial struct PublicKey;

/// <summary>Fixed-size bytes. Equality and the hash code have no text, and take the place of the one operation that has no result.</summary>
internal static class BytesRows
{
    public const int Size = 32;

    private static readonly Operation[] FormatAndParse = [EncodeChars, DecodeChars];
    private static readonly Codec Hex = Codecs.Base16Lower.Instance;

    private static readonly Subject OurHex = Subject.Of<OurHexDigests>("Fixed bytes in hex", Hex);
    private static readonly Subject PeerHex = Subject.Of<ConvertLowerHex>("Convert lower-case hex", Hex);
    private static readonly Subject OurUrl = Subject.Of<OurUrlDigests>("Fixed bytes in Base64Url", Codecs.Base64Url.Instance);
    private static readonly Subject UrlCodec = Subject.Ours("Our Base64Url codec", Codecs.Base64Url.Instance);
    private static readonly Subject OurKey = Subject.Of<OurPublicKeys>("Fixed bytes in Base58", Codecs.Base58.Instance);
    private static readonly Subject KeyCodec = Subject.Ours("Our Base58 codec", Codecs.Base58.Instance);
    private static readonly Subject OurEquality = Subject.Of<OurEquals>("Fixed bytes, equality", Hex);
    private static readonly Subject PeerEquality = Subject.Of<ArrayEquals>("SequenceEqual", Hex);
    private static readonly Subject OurHashCode = Subject.Of<OurHash>("Fixed bytes, hash code", Hex);
    private static readonly Subject PeerHashCode = Subject.Of<ArrayHash>("HashCode.AddBytes", Hex);

    public static IEnumerable<Contest> All =>
    [
        .. AgainstEach(OurHex, PeerHex, FormatAndParse, [Size], [1.5, 3]),
        .. AgainstEach(OurUrl, UrlCodec, FormatAndParse, [Size], [1, 1]),
        .. AgainstEach(OurKey, KeyCodec, FormatAndParse, [Size], [1, 1]),
        .. AgainstEach(OurEquality, PeerEquality, [IsValidUtf8], [Size], [1]),
        .. AgainstEach(OurHashCode, PeerHashCode, [IsValidUtf8], [Size], [1]),
    ];

    /// <summary>A program holds such a value with no length to check, so neither does this.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ref T As<T>(ReadOnlySpan<byte> bytes) => ref Unsafe.As<byte, T>(ref MemoryMarshal.GetReference(bytes));

    /// <summary>Storing a hash code keeps the JIT from dropping the work.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int Keep(int hash, Buffers b)
    {
        As<int>(b.ByteRoom) = hash;
        return Size;
    }

    private readonly struct OurHexDigests : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => As<HexDigest>(b.Data).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => HexDigest.TryParse(b.Chars, out As<HexDigest>(b.ByteRoom)) ? Size : -1;
    }

    private readonly struct ConvertLowerHex : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => Convert.TryToHexStringLower(b.Data, b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => Convert.FromHexString(b.Chars, b.ByteRoom, out _, out int written) == Done ? written : -1;
    }

    private readonly struct OurUrlDigests : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => As<UrlDigest>(b.Data).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => UrlDigest.TryParse(b.Chars, out As<UrlDigest>(b.ByteRoom)) ? Size : -1;
    }

    private readonly struct OurPublicKeys : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int EncodeChars(Buffers b) => As<PublicKey>(b.Data).TryFormat(b.CharRoom, out int written) ? written : -1;

        [MethodImpl(AggressiveInlining)]
        public static int DecodeChars(Buffers b) => PublicKey.TryParse(b.Chars, out As<PublicKey>(b.ByteRoom)) ? Size : -1;
    }

    private readonly struct OurEquals : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int IsValidUtf8(Buffers b) => As<HexDigest>(b.Data) == As<HexDigest>(b.DataArray) ? Size : -1;
    }

    private readonly struct ArrayEquals : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int IsValidUtf8(Buffers b) => b.Data.SequenceEqual(b.DataArray) ? Size : -1;
    }

    private readonly struct OurHash : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int IsValidUtf8(Buffers b) => Keep(As<HexDigest>(b.DataArray).GetHashCode(), b);
    }

    private readonly struct ArrayHash : ICalls
    {
        [MethodImpl(AggressiveInlining)]
        public static int IsValidUtf8(Buffers b)
        {
            HashCode hash = default;
            hash.AddBytes(b.DataArray);
            return Keep(hash.ToHashCode(), b);
        }
    }
}
