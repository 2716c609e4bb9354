namespace Base64Gen.Api.Tests.Support;

/// <summary>Every preset, and the declarations that hold back the most between calls.</summary>
public static partial class Declared
{
    private static readonly Dictionary<string, Codec> ByName = new(Enum.GetValues<Preset>().ToDictionary(preset => preset.ToString(), Codecs.Get))
    {
        [nameof(CountedSkipping)] = CountedSkipping.Instance,
        [nameof(CountedLines)] = CountedLines.Instance,
        [nameof(CountedLetters)] = CountedLetters.Instance,
        [nameof(BlockLines)] = BlockLines.Instance,
        [nameof(SpacedNumber)] = SpacedNumber.Instance,
        [nameof(Shuffled)] = Shuffled.Instance,
    };

    public static TheoryData<string> Names => [.. ByName.Keys];

    public static Codec Get(string name) => ByName[name];

    public static bool IsNumber(string name) => name is "Base36" or "Base58" or "Base62" or nameof(SpacedNumber);

    [Alphabet(Preset.UrlToken, Ignore = " \r\n")]
    public sealed partial class CountedSkipping;

    [Alphabet(Preset.UrlToken, LineLength = 8)]
    public sealed partial class CountedLines;

    /// <summary>Its count digits 0 and 1 are not symbols.</summary>
    [Alphabet(Preset.Base32, Padding = PaddingRule.CountDigit, Ignore = " ")]
    public sealed partial class CountedLetters;

    [Alphabet(Preset.Base45, LineLength = 6, LineSeparator = "\n")]
    public sealed partial class BlockLines;

    [Alphabet(Preset.Base58, Ignore = " ")]
    public sealed partial class SpacedNumber;

    [Alphabet("zyxwvutsrqponmlkjihgfedcbaZYXWVUTSRQPONMLKJIHGFEDCBA9876543210+/")]
    public sealed partial class Shuffled;

    [Alphabet("01")]
    public sealed partial class Binary;

    [Alphabet("0123456789")]
    public sealed partial class Digits;

    [Alphabet("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789\"\\")]
    public readonly partial struct Quoting;
}
