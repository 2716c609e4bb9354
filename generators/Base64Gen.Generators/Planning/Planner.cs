using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Planning;

/// <summary>Works out everything that depends on the alphabet alone.</summary>
internal static class Planner
{
    /// <summary>A 512-bit permutation reads this many symbols.</summary>
    private const int SymbolTableSize = 64;

    public static Plan Plan(CodecSpec codec)
    {
        Spec spec = codec.Spec;
        byte[] values = ValueTable.Build(spec);
        AlphabetTraits traits = TraitsOf(spec, values) | (codec.Layout?.Traits ?? AlphabetTraits.None);
        IEnumerable<int> skipped = ValueTable.Set(values, value => value == Marker.Skipped);
        List<PlanPart> parts = [PlanPart.Of(PlanLayout.SkippedSet, "skipped characters", skipped)];
        foreach (Strategy strategy in Strategies(spec, values).Where(strategy => codec.Target.Library.Has(strategy.Traits)))
        {
            traits |= strategy.Traits;
            parts.AddRange(strategy.Parts);
        }

        IEnumerable<byte> symbols = Enumerable.Range(0, Math.Max(SymbolTableSize, spec.Radix))
            .Select(value => (byte)spec.Symbols[value % spec.Radix]);
        return new Plan(codec, traits, new(symbols), new(values), new(parts.OrderBy(part => part.Offset)));
    }

    /// <summary>Whether every vector tier has a kernel for it.</summary>
    public static bool IsVectorized(Spec spec) => spec is { Packing: Packing.Bits, Radix: >= PlanLayout.Lane }
        || HasTwoByteBlocks(spec)
        || HasFourByteBlocks(spec)
        || HasEightByteBlocks(spec)
        || HasSixteenByteBlocks(spec);

    private static bool HasTwoByteBlocks(Spec spec) =>
        spec is { Packing: Packing.Blocks, BlockBytes: 2, GroupSymbols: 3, Radix: <= SymbolTableSize };

    private static bool HasFourByteBlocks(Spec spec) =>
        spec is { Packing: Packing.Blocks, BlockBytes: 4, GroupSymbols: 5, LowFirst: false };

    private static bool HasEightByteBlocks(Spec spec) =>
        spec is { Packing: Packing.Blocks, BlockBytes: 8, GroupSymbols: 11, Radix: <= SymbolTableSize, LowFirst: false };

    private static bool HasSixteenByteBlocks(Spec spec) =>
        spec is { Packing: Packing.Blocks, BlockBytes: 16, Radix: 16 or 32 or 64, LowFirst: false };

    private static bool HasSixteenByteNumbers(Spec spec) =>
        spec is { Packing: Packing.Blocks, BlockBytes: 16, Radix: > 32 and not 64, LowFirst: false };

    private static bool HasPlaceValues(Spec spec) => spec.Radix is >= PlanLayout.PlaceValues.MinRadix and <= SymbolTableSize
        && spec is { Packing: Packing.Number } or { Packing: Packing.Blocks, BlockBytes: >= PlanLayout.PlaceValues.MinBytes };

    private static IEnumerable<Strategy> Strategies(Spec spec, byte[] values)
    {
        if (spec.Packing != Packing.Bits)
            yield return new(AlphabetTraits.None, [.. RadixPlanner.Plan(spec)]);
        else if (IsVectorized(spec))
            yield return new(AlphabetTraits.None, new BitShuffles(spec.Bits, spec.LowFirst).PlanStream());

        if (IsVectorized(spec) || HasSixteenByteNumbers(spec))
        {
            IEnumerable<int> symbols = ValueTable.Set(values, value => value < Marker.First);
            yield return new(AlphabetTraits.None, [PlanPart.Of(PlanLayout.Mapping.SymbolSet, "characters with a value", symbols)]);
            yield return ValueMapping.Plan(values);
        }

        if (HasSixteenByteNumbers(spec))
            yield return new(AlphabetTraits.HasSixteenByteNumbers, []);
        else if (IsVectorized(spec) && !HasFourByteBlocks(spec))
            yield return SymbolMapping.Plan(spec.Symbols);

        if (HasFourByteBlocks(spec))
            yield return new(AlphabetTraits.HasFourByteBlocks, [SymbolRows(spec)]);
        else if (HasEightByteBlocks(spec))
            yield return new(AlphabetTraits.HasEightByteBlocks, []);
        else if (HasSixteenByteBlocks(spec))
            yield return new(AlphabetTraits.HasSixteenByteBlocks, new BitShuffles(spec.Bits, lowFirst: false).PlanBlock(spec.GroupSymbols));
        else if (HasPlaceValues(spec))
            yield return new(AlphabetTraits.HasPlaceValues, [SymbolRows(spec), PlaceValues.Plan(spec.Radix)]);
    }

    private static PlanPart SymbolRows(Spec spec) => SymbolMapping.Rows(PlanLayout.SymbolRows, spec.Symbols);

    private static AlphabetTraits TraitsOf(Spec spec, byte[] values) =>
        When(spec.Packing == Packing.Number, AlphabetTraits.Number)
        | When(spec.Packing == Packing.Blocks, AlphabetTraits.Blocks)
        | When(spec.LowFirst, AlphabetTraits.LowFirst)
        | When(spec.TruncateLastBlock, AlphabetTraits.TruncatesLastBlock)
        | When(spec.Padding is PaddingRule.Required or PaddingRule.Optional, AlphabetTraits.WritesPadding)
        | When(spec.ReadsPadding, AlphabetTraits.ReadsPadding)
        | When(spec.Padding == PaddingRule.Required, AlphabetTraits.NeedsPadding)
        | When(spec.Padding == PaddingRule.CountDigit, AlphabetTraits.CountDigit)
        | When(values.Contains(Marker.Skipped), AlphabetTraits.Skips)
        | When(spec.AllowTrailingBits, AlphabetTraits.AllowsTrailingBits);

    private static AlphabetTraits When(bool holds, AlphabetTraits trait) => holds ? trait : AlphabetTraits.None;
}
