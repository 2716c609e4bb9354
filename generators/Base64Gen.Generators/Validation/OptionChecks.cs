using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Checks that the options suit the packing and each other.</summary>
internal static class OptionChecks
{
    private const int MinSymbols = 2;
    private const int MaxSymbols = 95;
    private const int MaxBlockBytes = 64;

    /// <summary>Lines are limited because an encoding stream holds a whole one in memory.</summary>
    private const int MaxLineLength = 1 << 20;

    public static IEnumerable<Problem> CheckPacking(Spec spec, Arguments arguments)
    {
        if (spec.Radix is < MinSymbols or > MaxSymbols)
        {
            yield return ProblemKind.SymbolCount.At(
                arguments.Alphabet.Place,
                $"An alphabet has {MinSymbols} to {MaxSymbols} symbols, but this has {spec.Radix}");
        }
        else if (spec.Packing == Packing.Bits && spec.Bits == 0)
        {
            yield return ProblemKind.SymbolCount.At(
                arguments.PlaceOf(nameof(Spec.Packing)),
                $"Bits packing needs 2, 4, 8, 16, 32 or 64 symbols, but there are {spec.Radix}");
        }

        if (spec.Packing == Packing.Blocks && spec.BlockBytes is < 1 or > MaxBlockBytes)
        {
            yield return ProblemKind.BadValue.At(
                arguments.PlaceOf(nameof(Spec.BlockBytes), nameof(Spec.Packing)),
                $"Blocks packing needs BlockBytes from 1 to {MaxBlockBytes}, but it is {spec.BlockBytes}");
        }

        foreach (Argument option in arguments.Options)
        {
            if ((WhyInapplicable(option.Name, spec) ?? WhyNoTruncation(option.Name, spec, arguments)) is { } reason)
                yield return ProblemKind.CannotApply.At(option.Place, $"{option.Name} cannot apply: {reason}");
        }
    }

    public static IEnumerable<Problem> CheckLines(Spec spec, Arguments arguments)
    {
        Place place = arguments.PlaceOf(nameof(Spec.LineLength), nameof(Spec.BlockBytes), nameof(Spec.Packing));
        if (spec.LineLength < 0 || spec.LineLength % spec.GroupSymbols != 0)
        {
            yield return ProblemKind.BadLines.At(
                place,
                $"LineLength must be 0 or a whole number of groups of {spec.GroupSymbols} characters, but it is {spec.LineLength}");
        }
        else if (spec.LineLength > MaxLineLength)
        {
            yield return ProblemKind.BadLines.At(
                place,
                $"LineLength can be at most {MaxLineLength}, but it is {spec.LineLength}; for one unbroken line set it to 0");
        }
        else if (spec.LineLength > 0 && spec.LineSeparator.Length == 0)
        {
            yield return ProblemKind.BadLines.At(
                arguments.PlaceOf(nameof(Spec.LineSeparator)),
                $"LineSeparator cannot be empty; for one unbroken line set LineLength = 0");
        }
    }

    /// <summary>Null if the option applies, or merely repeats the default.</summary>
    private static string? WhyInapplicable(string option, Spec spec)
    {
        var defaults = new Spec(spec.Symbols, spec.Packing);
        bool isBits = spec.Packing == Packing.Bits;
        bool isNumber = spec.Packing == Packing.Number;
        bool hasLines = !isNumber && spec.LineLength != 0;
        string onlyBits = $"it is for Bits packing, and these {spec.Radix} symbols use {spec.Packing}";
        return option switch
        {
            nameof(Spec.Padding) when !isBits && spec.Padding != defaults.Padding => onlyBits,
            nameof(Spec.AllowTrailingBits) when isNumber && spec.AllowTrailingBits => onlyBits,
            nameof(Spec.AllowTrailingBits) when !isBits && spec is { AllowTrailingBits: true, TruncateLastBlock: false } =>
                onlyBits + " without TruncateLastBlock",
            nameof(Spec.PaddingChar) when spec.PaddingChar == defaults.PaddingChar => null,
            nameof(Spec.PaddingChar) when !isBits => onlyBits,
            nameof(Spec.PaddingChar) when !spec.ReadsPadding => $"Padding is {spec.Padding}, so no padding is written or read",
            nameof(Spec.BlockBytes) when spec.Packing != Packing.Blocks && spec.BlockBytes != 0 =>
                $"the packing is {spec.Packing}; add Packing = Packing.Blocks",
            nameof(Spec.LowFirst) when isNumber && spec.LowFirst => "Number packing is always big-endian",
            nameof(Spec.LineLength) when isNumber && spec.LineLength != 0 => "Number packing has no lines; use Blocks",
            nameof(Spec.LineSeparator) when !hasLines && spec.LineSeparator != defaults.LineSeparator =>
                "there are no lines without a LineLength",
            _ => null,
        };
    }

    /// <summary>A clash with <c>LowFirst</c> is reported once: at <c>TruncateLastBlock</c>, unless the preset brought that.</summary>
    private static string? WhyNoTruncation(string option, Spec spec, Arguments arguments)
    {
        const string DropsLowDigits = "drops the least significant digits from the end of the text";
        bool clashes = spec is { TruncateLastBlock: true, Packing: Packing.Blocks, LowFirst: true };
        return option switch
        {
            nameof(Spec.TruncateLastBlock) when spec is { TruncateLastBlock: true, Packing: not Packing.Blocks } =>
                $"it is for Blocks packing, and these {spec.Radix} symbols use {spec.Packing}",
            nameof(Spec.TruncateLastBlock) when clashes => $"it {DropsLowDigits}, and LowFirst puts them first",
            nameof(Spec.LowFirst) when clashes && !arguments.Has(nameof(Spec.TruncateLastBlock)) =>
                $"the preset's TruncateLastBlock {DropsLowDigits}; add TruncateLastBlock = false",
            _ => null,
        };
    }
}
