using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>The yes-or-no facts of an <c>IAlphabet</c>. For generated code only.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
#if !GENERATOR
public
#endif
enum AlphabetTraits
{
    /// <summary>Strict, unpadded <see cref="Packing.Bits"/>.</summary>
    None = 0,

    /// <summary>The packing is <see cref="Packing.Number"/>.</summary>
    Number = 1 << 0,

    /// <summary>The packing is <see cref="Packing.Blocks"/>.</summary>
    Blocks = 1 << 1,

    /// <summary>The least significant bit or digit comes first.</summary>
    LowFirst = 1 << 2,

    /// <summary>Encoding pads the last group.</summary>
    WritesPadding = 1 << 3,

    /// <summary>Decoding accepts padding.</summary>
    ReadsPadding = 1 << 4,

    /// <summary>Decoding demands padding.</summary>
    NeedsPadding = 1 << 5,

    /// <summary>A digit stands in place of padding.</summary>
    CountDigit = 1 << 6,

    /// <summary>Decoding skips some characters.</summary>
    Skips = 1 << 7,

    /// <summary>Decoding accepts unused bits that are set.</summary>
    AllowsTrailingBits = 1 << 8,

    /// <summary>The plan maps values to symbols by range offsets, not by rows.</summary>
    EncodesByRanges = 1 << 9,

    /// <summary>The plan maps symbols to values by a nibble hash, not by rows.</summary>
    DecodesByHash = 1 << 10,

    /// <summary>The plan has the shuffles for blocks of 16 bytes in 16, 32 or 64 symbols.</summary>
    HasSixteenByteBlocks = 1 << 11,

    /// <summary>The plan has the table of place values for numbers of up to 64 bytes.</summary>
    HasPlaceValues = 1 << 12,

    /// <summary>The codec never hands over from its first-call code, so that the laws can check that too.</summary>
    KeepsFirstCallCode = 1 << 13,

    /// <summary>A short last block is filled, and loses digits. The plan's digits for each size of block are those that stay.</summary>
    TruncatesLastBlock = 1 << 14,

    /// <summary>The plan has the mappings for blocks of 4 bytes in 5 digits.</summary>
    HasFourByteBlocks = 1 << 15,

    /// <summary>The plan has the mappings for blocks of 8 bytes in 11 digits.</summary>
    HasEightByteBlocks = 1 << 16,

    /// <summary>The plan maps symbols to values for blocks of 16 bytes in a radix above 32 that is no power of two.</summary>
    HasSixteenByteNumbers = 1 << 17,

    /// <summary>The check symbols are those of <see cref="CheckScheme.Iso7064"/>.</summary>
    ChecksByIso7064 = 1 << 18,

    /// <summary>An integer id has its least significant digit first. <see cref="LowFirst"/> alone does not make it so.</summary>
    HasLowFirstDigits = 1 << 19,

    /// <summary>The body of a code never starts with the first symbol.</summary>
    HasNoLeadingZero = 1 << 20,

    /// <summary>The body is a fixed number of bytes, so under <see cref="Number"/> it may start with zeros at any length.</summary>
    HoldsBytes = 1 << 21,
}
