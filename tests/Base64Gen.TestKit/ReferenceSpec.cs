using System.Reflection;

namespace Base64Gen.TestKit;

/// <summary>A declaration as the documentation defines it, written without the generator's help.</summary>
public sealed record ReferenceSpec(string Symbols)
{
    private const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ", Lower = "abcdefghijklmnopqrstuvwxyz", Digits = "0123456789";

    public Packing Packing { get; set; }

    public int BlockBytes { get; set; }

    public bool LowFirst { get; set; }

    public bool TruncateLastBlock { get; set; }

    public PaddingRule Padding { get; set; }

    public char PaddingChar { get; set; } = '=';

    public bool IgnoreCase { get; set; }

    public string AliasFrom { get; set; } = "";

    public string AliasTo { get; set; } = "";

    public string Ignore { get; set; } = "";

    public bool AllowTrailingBits { get; set; }

    public int LineLength { get; set; }

    public string LineSeparator { get; set; } = "\r\n";

    /// <summary>Reads a type's attribute.</summary>
    public static ReferenceSpec Of(Type type)
    {
        CustomAttributeData attribute = type.CustomAttributes.Single(each => each.AttributeType == typeof(AlphabetAttribute));
        bool Has(string name) => attribute.NamedArguments.Any(argument => argument.MemberName == name);
        ReferenceSpec rules = attribute.ConstructorArguments[0].Value is not string symbols ? Of((Preset)attribute.ConstructorArguments[0].Value) : new(symbols)
        {
            Packing = Has(nameof(BlockBytes)) ? Packing.Blocks : symbols.Length is 2 or 4 or 8 or 16 or 32 or 64 ? Packing.Bits : Packing.Number,
            Padding = Has(nameof(PaddingChar)) ? PaddingRule.Required : PaddingRule.Forbidden,
        };
        foreach (CustomAttributeNamedArgument argument in attribute.NamedArguments)
            typeof(ReferenceSpec).GetProperty(argument.MemberName).SetValue(rules, argument.TypedValue.Value);
        return rules;
    }

    private static ReferenceSpec Of(Preset preset) => preset switch
    {
        Preset.Base64 => new(Upper + Lower + Digits + "+/") { Padding = PaddingRule.Required },
        Preset.Base64Url => new(Upper + Lower + Digits + "-_"),
        Preset.Base64Mime => Of(Preset.Base64) with { LineLength = 76, Ignore = " \t\r\n", AllowTrailingBits = true },
        Preset.Base64Lenient => Of(Preset.Base64) with { AliasFrom = "-_", AliasTo = "+/", Padding = PaddingRule.Optional, Ignore = " \t\r\n\f", AllowTrailingBits = true },
        Preset.UrlToken => Of(Preset.Base64Url) with { Padding = PaddingRule.CountDigit },
        Preset.Base32 => new(Upper + "234567") { Padding = PaddingRule.Required },
        Preset.Base32Hex => new(Digits + Upper[..22]) { Padding = PaddingRule.Required },
        Preset.Base32Lenient => Of(Preset.Base32) with { Padding = PaddingRule.Omitted, IgnoreCase = true, Ignore = " \t\r\n\f-", AllowTrailingBits = true },
        Preset.Base32Crockford => new(string.Concat((Digits + Upper).Except("ILOU"))) { IgnoreCase = true, AliasFrom = "OIL", AliasTo = "011", Ignore = "-" },
        Preset.ZBase32 => new("ybndrfg8ejkmcpqxot1uwisza345h769"),
        Preset.Base16 => new(Digits + Upper[..6]) { IgnoreCase = true },
        Preset.Base36 => new(Digits + Lower) { Packing = Packing.Number, IgnoreCase = true },
        Preset.Base58 => new(string.Concat((Digits + Upper + Lower).Except("0OIl"))) { Packing = Packing.Number },
        Preset.Base62 => new(Digits + Upper + Lower) { Packing = Packing.Number },
        Preset.Base45 => new(Digits + Upper + " $%*+-./:") { Packing = Packing.Blocks, BlockBytes = 2, LowFirst = true },
        Preset.Base16Lower => new(Digits + Lower[..6]) { IgnoreCase = true },
        Preset.Base64UrlPadded => Of(Preset.Base64Url) with { Padding = PaddingRule.Required },
        Preset.Ulid => new(string.Concat((Digits + Upper).Except("ILOU"))) { Packing = Packing.Blocks, BlockBytes = 16, IgnoreCase = true },
        Preset.TypeId => new(string.Concat((Digits + Lower).Except("ilou"))) { Packing = Packing.Blocks, BlockBytes = 16 },
        Preset.Base85 => new(Digits + Upper + Lower + "!#$%&()*+-;<=>?@^_`{|}~")
        {
            Packing = Packing.Blocks,
            BlockBytes = 4,
            TruncateLastBlock = true,
        },
        Preset.Z85 => Of(Preset.Base85) with { Symbols = Digits + Lower + Upper + ".-:+=^!/*?&<>()[]{}@%$#" },
        _ => throw new ArgumentOutOfRangeException(nameof(preset)),
    };
}
