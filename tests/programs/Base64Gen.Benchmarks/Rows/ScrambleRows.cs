using System.Runtime.InteropServices;
using Sqids;
using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

[Alphabet(Preset.Base62), EncodedId(Scramble = nameof(Key))]
internal readonly partial record struct ScrambledId(long Value)
{
    public static ScrambleKey Key { get; set; } = new("a secret for the benchmark"u8, "scrambled");
}

/// <summary>A scrambled <c>long</c>, whose size is the bytes that it needs. Sqids has its default options.</summary>
internal static class ScrambleRows
{
    private static readonly int[] Sizes = [3, 7];
    private static readonly SqidsEncoder<long> Encoder = new();

    private static readonly Subject Ours =
        Subject.Of<OurIds>("Scrambled id in Base62", data => new ScrambledId(Buffers.NumberOf(data)).ToString());

    private static readonly Subject Peer = Subject.Of<PeerIds>("Sqids", data => Encoder.Encode(Buffers.NumberOf(data)));

    /// <summary>Sqids cannot write to a span, so its string stands against our <c>TryFormat</c>, which has no floor.</summary>
    public static IEnumerable<Contest> All =>
    [
        .. AgainstEach(Ours, Peer, [EncodeToString], Sizes, [20], $"{Ours.Name}, to a string"),
        .. AgainstEach(Ours, Peer, [EncodeChars, DecodeChars], Sizes, [0, 1]),
    ];

    private readonly struct OurIds : ICalls
    {
        public static int EncodeToString(Buffers b) => new ScrambledId(b.Number).ToString().Length;

        public static int EncodeChars(Buffers b) => new ScrambledId(b.Number).TryFormat(b.CharRoom, out int written) ? written : -1;

        public static int DecodeChars(Buffers b) =>
            ScrambledId.TryParse(b.Chars, out MemoryMarshal.AsRef<ScrambledId>(b.ByteRoom)) ? b.Data.Length : -1;
    }

    private readonly struct PeerIds : ICalls
    {
        public static int EncodeToString(Buffers b) => Encoder.Encode(b.Number).Length;

        public static int EncodeChars(Buffers b)
        {
            string text = Encoder.Encode(b.Number);
            text.CopyTo(b.CharRoom);
            return text.Length;
        }

        public static int DecodeChars(Buffers b)
        {
            MemoryMarshal.AsRef<long>(b.ByteRoom) = Encoder.Decode(b.Chars)[0];
            return b.Data.Length;
        }
    }
}
