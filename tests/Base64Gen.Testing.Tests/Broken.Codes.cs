using System.Security.Cryptography;

namespace Base64Gen.Testing.Tests;

public static partial class Broken
{
    [Breaks("NewIsValid", "refuses this new code")]
    [Alphabet(Preset.Base62), RandomCode(10, Prefix = "k_")]
    public static partial class ForgetsItsPrefix
    {
        public static string New() => RandomNumberGenerator.GetHexString(10);
    }

    [Breaks("PatternHolds", "does not match the Pattern")]
    [Alphabet(Preset.Base62), RandomCode(20)]
    public static partial class DigitsOnlyPattern
    {
        public const string Pattern = "^[0-9]{20}$";
    }

    [Breaks("PatternHolds", "It has 9 characters, but Length is 8")]
    [Alphabet(Preset.Base62), RandomCode(8, GroupLength = 4)]
    public static partial class ForgetsItsSeparator
    {
        public const int Length = 8;
    }

    [Breaks("NewIsNormalized", "Normalize(String) gives \"00000000\"")]
    [Alphabet("0123456789"), RandomCode(8, GroupLength = 4)]
    public static partial class NormalizesOtherwise
    {
        public static string Normalize(string text) => Normalize(text.AsSpan()).Replace("-", "");
    }

    [Breaks("CorruptTextNeverThrows", "IsValid(String) throws ArgumentOutOfRangeException")]
    [Alphabet(Preset.Base62), RandomCode(8, Prefix = "k_")]
    public static partial class SlicesFirst
    {
        public static bool IsValid(string text) => text[..2] == "k_" && IsValid(text.AsSpan());
    }

    [Breaks("CheckSymbolsCatchSlips", "IsValid(String) accepts it")]
    [Alphabet("0123456789"), RandomCode(8, CheckSymbols = 2, Check = CheckScheme.Iso7064)]
    public static partial class ChecksOnlyItsPattern
    {
        public static bool IsValid(string text) => System.Text.RegularExpressions.Regex.IsMatch(text, Pattern);
    }

    [Breaks("ReadersAgree", "IsValid(String) accepts it")]
    [Alphabet("0123456789"), RandomCode(6)]
    public static partial class ChecksOnlyItsLength
    {
        public static bool IsValid(string text) => text.Length == Length;
    }

    [Breaks("NoAllocation", "IsValid(ReadOnlySpan<Char>) allocates")]
    [Alphabet("0123456789"), RandomCode(6)]
    public static partial class CopiesItsText
    {
        public static bool IsValid(ReadOnlySpan<char> text) => Validate(text.ToString()).Kind == DecodeErrorKind.None;
    }
}
