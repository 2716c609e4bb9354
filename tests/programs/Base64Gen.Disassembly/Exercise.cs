using Base64Gen.TestKit;

namespace Base64Gen.Disassembly;

/// <summary>Makes the JIT compile every kernel of the zoo, and those of ids, bytes and checksummed text.</summary>
internal static partial class Exercise
{
    private static readonly int[] Lengths = [1, 7, 13, 16, 33, 64, 100, 1000, 5000];

    public static void EveryKernel()
    {
        foreach (Codec codec in Zoo.Types.Where(type => Zoo.KernelNames.Contains(type.Name)).Select(Zoo.CodecOf))
        {
            // The first MiB ends the first calls.
            codec.IsValid(new byte[1 << 20]);
            foreach (int length in Lengths)
                CallEveryForm(codec, length);
        }

        _ = UserId.Parse(UserId.New().ToString());
        _ = ShortId.Parse(ShortId.New().ToString());
        _ = ShuffledId.Parse(ShuffledId.New().ToString());
        _ = OrderId.Parse(new OrderId(1).ToString());
        _ = Digest.Parse(Digest.NewRandom().ToString());
        _ = PeerKey.Parse(PeerKey.NewRandom().ToString());
        _ = Address.Parse(Address.NewRandom().ToString());
        _ = Signature.Parse(Signature.NewRandom().ToString());
        _ = Ascii85.Decode(Ascii85.Encode(new byte[99]));
        _ = Bech32.Decode(Bech32.Encode("a", new byte[32]), out _);
    }

    private static void CallEveryForm(Codec codec, int length)
    {
        byte[] data = new byte[length];
        new Random(length).NextBytes(data);
        string text = codec.EncodeToString(data);
        byte[] utf8 = codec.EncodeToUtf8(data);
        foreach (bool isFinal in new[] { true, false })
        {
            codec.EncodeToChars(data, new char[text.Length], out _, out _, isFinal);
            codec.EncodeToUtf8(data, utf8, out _, out _, isFinal);
            codec.DecodeFromChars(text, data, out _, out _, isFinal);
            codec.DecodeFromUtf8(utf8, data, out _, out _, isFinal);
        }

        codec.DecodeFromChars(text);
        codec.IsValid(text);
        codec.IsValid(utf8);
    }

    [Alphabet(Preset.Base16Lower), EncodedBytes(32, Prefix = "sha256:")]
    private readonly partial struct Digest;

    [Alphabet(Preset.Base64), EncodedBytes(32)]
    private readonly partial struct PeerKey;

    [Alphabet(Preset.Base64Url), EncodedBytes(64)]
    private readonly partial struct Signature;

    [Alphabet(Preset.Base32), EncodedBytes(33, Checksum = nameof(CopyStart), ChecksumBytes = 2)]
    private readonly partial struct Address
    {
        private static void CopyStart(ReadOnlySpan<byte> value, Span<byte> checksum) => value[..2].CopyTo(checksum);
    }

    [Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
    private readonly partial record struct UserId(Guid Value);

    [Alphabet(Preset.Base62), EncodedId]
    private readonly partial record struct ShortId(Guid Value);

    [Alphabet("v0wBDsVku-d_5EiptxHK32LUJFGyMY6Qoqcglea714XCAfjPSmW9ZTrnbRIzNOh8"), EncodedId(Prefix = "a_long_prefix_")]
    private readonly partial record struct ShuffledId(Guid Value);

    [Alphabet(Preset.Base32Crockford), EncodedId(MinLength = 6, CheckSymbols = 1)]
    private readonly partial record struct OrderId(long Value);
}
