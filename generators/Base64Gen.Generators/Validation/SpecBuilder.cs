using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Lays the named arguments over the preset, or over the defaults for custom symbols.</summary>
internal static class SpecBuilder
{
    public static Spec Build(Arguments arguments)
    {
        Spec start = arguments.Alphabet.Value is int preset
            ? Presets.Find((Preset)preset)!
            : Custom((string)arguments.Alphabet.Value!, arguments);
        return start with
        {
            Packing = (Packing)arguments.Get(nameof(Spec.Packing), (int)start.Packing),
            BlockBytes = arguments.Get(nameof(Spec.BlockBytes), start.BlockBytes),
            LowFirst = arguments.Get(nameof(Spec.LowFirst), start.LowFirst),
            TruncateLastBlock = arguments.Get(nameof(Spec.TruncateLastBlock), start.TruncateLastBlock),
            Padding = (PaddingRule)arguments.Get(nameof(Spec.Padding), (int)start.Padding),
            PaddingChar = arguments.Get(nameof(Spec.PaddingChar), start.PaddingChar),
            IgnoreCase = arguments.Get(nameof(Spec.IgnoreCase), start.IgnoreCase),
            AliasFrom = arguments.Get(nameof(Spec.AliasFrom), start.AliasFrom),
            AliasTo = arguments.Get(nameof(Spec.AliasTo), start.AliasTo),
            Ignore = arguments.Get(nameof(Spec.Ignore), start.Ignore),
            AllowTrailingBits = arguments.Get(nameof(Spec.AllowTrailingBits), start.AllowTrailingBits),
            LineLength = arguments.Get(nameof(Spec.LineLength), start.LineLength),
            LineSeparator = arguments.Get(nameof(Spec.LineSeparator), start.LineSeparator),
        };
    }

    /// <summary>Drops the options that a preset brought along and another packing has no use for.</summary>
    public static Spec WithoutInapplicable(Spec spec) => spec.Packing switch
    {
        Packing.Bits => spec with { BlockBytes = 0, TruncateLastBlock = false },
        Packing.Blocks => spec with
        {
            Padding = PaddingRule.Forbidden,
            AllowTrailingBits = spec.AllowTrailingBits && spec.TruncateLastBlock,
        },
        _ => spec with
        {
            Padding = PaddingRule.Forbidden,
            AllowTrailingBits = false,
            BlockBytes = 0,
            LowFirst = false,
            TruncateLastBlock = false,
            LineLength = 0,
        },
    };

    private static Spec Custom(string symbols, Arguments arguments)
    {
        var spec = new Spec(symbols, Packing.Bits);
        bool hasBlocks = arguments.Get(nameof(Spec.BlockBytes), 0) != 0;
        Packing byCount = spec.Bits > 0 ? Packing.Bits : Packing.Number;
        return spec with
        {
            Packing = hasBlocks ? Packing.Blocks : byCount,
            Padding = arguments.Has(nameof(Spec.PaddingChar)) ? PaddingRule.Required : PaddingRule.Forbidden,
        };
    }
}
