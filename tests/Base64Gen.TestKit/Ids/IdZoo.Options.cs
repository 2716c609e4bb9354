namespace Base64Gen.TestKit;

/// <summary>The declarations with ISO 7064, scrambling, low-first digits or no leading zero.</summary>
public static partial class IdZoo
{
    private const string NoVowels = "23456789BCDFGHJKMNPQRSTVWXZ";

    /// <summary>The secret of every scrambled id here. Its purpose is the name of its type.</summary>
    public static ReadOnlySpan<byte> Secret => "a secret for the zoo"u8;

    [Alphabet(Preset.Base32Crockford), EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1, Check = CheckScheme.Iso7064)]
    public readonly partial record struct TypedOrder(long Value);

    [Alphabet(Preset.Base36), EncodedId(CheckSymbols = 2, Check = CheckScheme.Iso7064)]
    public readonly partial record struct TypedGuid(Guid Value);

    [Alphabet(Preset.Base62), EncodedId(Prefix = "inv_", Scramble = nameof(Key))]
    public readonly partial record struct Scrambled64(long Value)
    {
        private static readonly ScrambleKey Key = new(Secret, nameof(Scrambled64));
    }

    [Alphabet(Preset.Base62), EncodedId(Scramble = nameof(Key))]
    public readonly partial record struct Scrambled32(int Value)
    {
        private static ScrambleKey Key { get; } = new(Secret, nameof(Scrambled32));
    }

    [Alphabet(Preset.Base32Crockford, LowFirst = true), EncodedId(Scramble = nameof(Key), CheckSymbols = 2, Check = CheckScheme.Iso7064)]
    public readonly partial record struct ScrambledLowFirst(uint Value)
    {
        private static readonly ScrambleKey Key = new(Secret, nameof(ScrambledLowFirst));
    }

    [Alphabet(Preset.Base62, LowFirst = true), EncodedId]
    public readonly partial record struct LowFirstRow(long Value);

    [Alphabet(Preset.Base32Crockford, LowFirst = true), EncodedId(Prefix = "L-", MinLength = 4, CheckSymbols = 1)]
    public readonly partial record struct LowFirstPadded(int Value);

    [Alphabet(Preset.Base45), EncodedId]
    public readonly partial record struct HighFirstBase45(int Value);

    [Alphabet(Preset.Base45, LowFirst = true), EncodedId]
    public readonly partial record struct LowFirstBase45(int Value);

    [Alphabet(NoVowels, IgnoreCase = true), RandomCode(11, CheckSymbols = 1, Check = CheckScheme.Iso7064, GroupLength = 4)]
    public static partial class Coupon;

    [Alphabet("0123456789"), RandomCode(6, NoLeadingZero = true)]
    public static partial class NumericPin;

    [Alphabet(Preset.Base32Crockford)]
    [RandomCode(7, Prefix = "A-", NoLeadingZero = true, CheckSymbols = 2, Check = CheckScheme.Iso7064, GroupLength = 3)]
    public static partial class Account;
}
