using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>What each preset stands for. Stored text depends on these, so they never change.</summary>
internal static class Presets
{
    public const string Digits = "0123456789";
    public const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    public const string Lower = "abcdefghijklmnopqrstuvwxyz";
    private const string Whitespace = " \t\r\n\f";

    private static readonly Spec Base64 = new(Upper + Lower + Digits + "+/", Packing.Bits) { Padding = PaddingRule.Required };
    private static readonly Spec Base64Url = new(Upper + Lower + Digits + "-_", Packing.Bits);
    private static readonly Spec Base32 = new(Upper + "234567", Packing.Bits) { Padding = PaddingRule.Required };
    private static readonly Spec Base85 = new(Digits + Upper + Lower + "!#$%&()*+-;<=>?@^_`{|}~", Packing.Blocks)
    {
        BlockBytes = 4,
        TruncateLastBlock = true,
    };

    public static IEnumerable<Preset> All => Enum.GetValues(typeof(Preset)).Cast<Preset>();

    public static Spec? Find(Preset preset) => preset switch
    {
        Preset.Base64 => Base64,
        Preset.Base64Url => Base64Url,
        Preset.Base64Mime => Base64 with { LineLength = 76, Ignore = " \t\r\n", AllowTrailingBits = true },
        Preset.Base64Lenient => Base64 with
        {
            Padding = PaddingRule.Optional,
            AliasFrom = "-_",
            AliasTo = "+/",
            Ignore = Whitespace,
            AllowTrailingBits = true,
        },
        Preset.UrlToken => Base64Url with { Padding = PaddingRule.CountDigit },
        Preset.Base32 => Base32,
        Preset.Base32Hex => Base32 with { Symbols = Digits + "ABCDEFGHIJKLMNOPQRSTUV" },
        Preset.Base32Lenient => Base32 with
        {
            Padding = PaddingRule.Omitted,
            IgnoreCase = true,
            Ignore = Whitespace + "-",
            AllowTrailingBits = true,
        },
        Preset.Base32Crockford => new(Digits + "ABCDEFGHJKMNPQRSTVWXYZ", Packing.Bits)
        {
            IgnoreCase = true,
            AliasFrom = "OIL",
            AliasTo = "011",
            Ignore = "-",
        },
        Preset.ZBase32 => new("ybndrfg8ejkmcpqxot1uwisza345h769", Packing.Bits),
        Preset.Base16 => new(Digits + "ABCDEF", Packing.Bits) { IgnoreCase = true },
        Preset.Base36 => new(Digits + Lower, Packing.Number) { IgnoreCase = true },
        Preset.Base58 => new("123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz", Packing.Number),
        Preset.Base62 => new(Digits + Upper + Lower, Packing.Number),
        Preset.Base45 => new(Digits + Upper + " $%*+-./:", Packing.Blocks) { BlockBytes = 2, LowFirst = true },
        Preset.Base16Lower => new(Digits + "abcdef", Packing.Bits) { IgnoreCase = true },
        Preset.Base64UrlPadded => Base64Url with { Padding = PaddingRule.Required },
        Preset.Ulid => new(Digits + "ABCDEFGHJKMNPQRSTVWXYZ", Packing.Blocks) { BlockBytes = 16, IgnoreCase = true },
        Preset.TypeId => new(Digits + "abcdefghjkmnpqrstvwxyz", Packing.Blocks) { BlockBytes = 16 },
        Preset.Base85 => Base85,
        Preset.Z85 => Base85 with { Symbols = Digits + Lower + Upper + ".-:+=^!/*?&<>()[]{}@%$#" },
        _ => null,
    };
}
