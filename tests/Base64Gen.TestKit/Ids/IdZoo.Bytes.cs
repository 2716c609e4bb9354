namespace Base64Gen.TestKit;

/// <summary>Fixed-size bytes, with each packing, each kind of ending and each option.</summary>
public static partial class IdZoo
{
    /// <summary>Every byte of the checksum depends on every byte of the value. It adds to what it is given, which must be zeros.</summary>
    private static void Mix(ReadOnlySpan<byte> value, Span<byte> checksum)
    {
        for (int place = 0; place < checksum.Length; place++)
        {
            foreach (byte next in value)
                checksum[place] = unchecked((byte)((checksum[place] * 31) + next + place + 1));
        }
    }

    [Alphabet(Preset.Base16Lower), EncodedBytes(32, Prefix = "sha256:")]
    public readonly partial struct HexBytes;

    [Alphabet(Preset.Base64Url), EncodedBytes(32)]
    public readonly partial record struct UnpaddedBytes;

    [Alphabet(Preset.Base64), EncodedBytes(32, Prefix = "=")]
    public readonly partial struct PaddedBytes;

    [Alphabet(Preset.Base32), EncodedBytes(1)]
    public readonly partial struct MostlyPadding;

    [Alphabet(Preset.Base64Lenient), EncodedBytes(7)]
    public readonly partial struct LenientBytes;

    [Alphabet(Preset.Base64Mime), EncodedBytes(256)]
    public readonly partial struct UnwrappedBytes;

    [Alphabet(Preset.UrlToken, Ignore = " "), EncodedBytes(20, Prefix = "t")]
    public readonly partial struct CountedBytes;

    [Alphabet(Preset.Base32Lenient), EncodedBytes(12, GroupLength = 4, GroupSeparator = " ")]
    public readonly partial struct GroupedBytes;

    [Alphabet(Preset.Base32), EncodedBytes(10, Prefix = "K-", GroupLength = 6, CheckSymbols = 2, Check = CheckScheme.Iso7064)]
    public readonly partial struct TypedBytes;

    [Alphabet(Preset.Base32Crockford, LowFirst = true), EncodedBytes(16, CheckSymbols = 3)]
    public readonly partial struct LowFirstBytes;

    [Alphabet(Preset.Base58), EncodedBytes(32)]
    public readonly partial struct NumberBytes;

    [Alphabet(Preset.Base36), EncodedBytes(9, Prefix = "n_", GroupLength = 5, CheckSymbols = 1)]
    public readonly partial struct GroupedNumber;

    [Alphabet(Preset.Base62, Packing = Packing.Blocks, BlockBytes = 20), EncodedBytes(20)]
    public readonly partial struct OneBlock;

    [Alphabet(Preset.Z85), EncodedBytes(14)]
    public readonly partial struct TruncatedBytes;

    [Alphabet(Preset.Base45), EncodedBytes(5, Checksum = nameof(Sum), ChecksumBytes = 2)]
    public readonly partial struct SummedBlocks
    {
        private static void Sum(ReadOnlySpan<byte> value, Span<byte> checksum) => Mix(value, checksum);
    }

    [Alphabet(Preset.Base64), EncodedBytes(18, Prefix = "s.", Checksum = nameof(Sum), ChecksumBytes = 1)]
    public readonly partial struct SummedPadded
    {
        private static void Sum(ReadOnlySpan<byte> value, Span<byte> checksum) => Mix(value, checksum);
    }

    [Alphabet(Preset.Base58), EncodedBytes(21, Checksum = nameof(Sum), ChecksumBytes = 4)]
    public readonly partial struct SummedNumber
    {
        private static void Sum(ReadOnlySpan<byte> value, Span<byte> checksum) => Mix(value, checksum);
    }
}
