namespace Base64Gen.TestKit;

/// <summary>Every preset, and declarations that reach what no preset does.</summary>
public static partial class Zoo
{
    private const string Scrambled = "xK9(fQ~2Lm]w#Zp4Tc!8Hy^dRv0$Ga;NjU7}bE,sW3oI<eC5*Yt_hM1&Ol@Bq6Dz";

    public static IEnumerable<Type> Types => [.. typeof(Codecs).GetNestedTypes(), .. typeof(Zoo).GetNestedTypes()];

    /// <summary>One for each kernel, vector strategy and kind of ending.</summary>
    public static IEnumerable<string> KernelNames =>
    [
        nameof(Codecs.Base64), nameof(Codecs.UrlToken), nameof(Codecs.Base64Mime), nameof(Shuffled64), nameof(ShaCrypt),
        nameof(Codecs.Base32), nameof(LowFirst32), nameof(Codecs.Base16), nameof(ControlCharacters), nameof(Octal),
        nameof(Codecs.Base45), nameof(Monero), nameof(SixteenIn32), nameof(FourIn90), nameof(Codecs.Base58),
        nameof(SixteenIn62), nameof(ShuffledLines),
        nameof(Codecs.Base85), nameof(Truncated36),
    ];

    public static Codec CodecOf(Type type) => (Codec)type.GetProperty("Instance").GetValue(null);

    [Alphabet(Scrambled)]
    public static partial class Shuffled64;

    /// <summary>A line is a pair of vectors and one that is moved back. The alias makes the values span all of ASCII.</summary>
    [Alphabet(Scrambled, LineLength = 88, LineSeparator = "\n", AliasFrom = "\u0001", AliasTo = "x")]
    public static partial class ShuffledLines;

    /// <summary>Low bits first, and two range ends.</summary>
    [Alphabet("./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", LowFirst = true)]
    public static partial class ShaCrypt;

    [Alphabet(Preset.ZBase32, LowFirst = true, Padding = PaddingRule.Optional, PaddingChar = '~')]
    public static partial class LowFirst32;

    /// <summary>NUL and DEL are what a character past U+00FF narrows to, if it is done carelessly.</summary>
    [Alphabet("0123456789abcdef", LowFirst = true, AliasFrom = "\u007F", AliasTo = "f", Ignore = "\0")]
    public static partial class ControlCharacters;

    [Alphabet(Preset.UrlToken, LineLength = 8, LineSeparator = "\n", Ignore = " ")]
    public static partial class WrappedToken;

    /// <summary>The count digits 0 and 1 are no symbols here.</summary>
    [Alphabet(Preset.Base32, Padding = PaddingRule.CountDigit)]
    public static partial class Counted32;

    /// <summary>The padding is a letter, so it has two spellings.</summary>
    [Alphabet(Preset.Base32Hex, PaddingChar = 'x', IgnoreCase = true)]
    public static partial class LetterPadding;

    [Alphabet("01234567", PaddingChar = '=')]
    public static partial class Octal;

    [Alphabet("01", LineLength = 8, LineSeparator = " ")]
    public static partial class Binary;

    [Alphabet(Preset.Base58, Packing = Packing.Blocks, BlockBytes = 8)]
    public static partial class Monero;

    [Alphabet("0123456789ABCDEFGHJKMNPQRSTVWXYZ", BlockBytes = 16, IgnoreCase = true)]
    public static partial class SixteenIn32;

    [Alphabet(Scrambled, BlockBytes = 16)]
    public static partial class SixteenIn64;

    [Alphabet("0123456789abcdef", BlockBytes = 16)]
    public static partial class SixteenIn16;

    [Alphabet(Preset.Base62, Packing = Packing.Blocks, BlockBytes = 16)]
    public static partial class SixteenIn62;

    /// <summary>Too large for a word, and not for the vector kernel.</summary>
    [Alphabet("0123456789ABCDEFGHJKMNPQRSTVWXYZ", BlockBytes = 21)]
    public static partial class WordsIn32;

    [Alphabet(Scrambled + "u{FAr)/|iP?[X%=n:JkSV->+g.", BlockBytes = 4)]
    public static partial class FourIn90;

    /// <summary>The least radix with a table of place values.</summary>
    [Alphabet("0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN", BlockBytes = 64)]
    public static partial class LargestIn50;

    [Alphabet(Scrambled, BlockBytes = 2, LineLength = 30)]
    public static partial class HighFirstPairs;

    [Alphabet("abc", BlockBytes = 64, LowFirst = true, Ignore = "-")]
    public static partial class LargestBlocks;

    [Alphabet("0123456789", Ignore = ", ")]
    public static partial class GroupedDecimal;

    [Alphabet(Preset.Z85, LineLength = 10, LineSeparator = "\n", Ignore = " ", AllowTrailingBits = true)]
    public static partial class WrappedZ85;

    /// <summary>Too large a block for a word, with two spellings of each letter.</summary>
    [Alphabet(Preset.Base36, Packing = Packing.Blocks, BlockBytes = 11, TruncateLastBlock = true, Ignore = "-")]
    public static partial class Truncated36;
}
