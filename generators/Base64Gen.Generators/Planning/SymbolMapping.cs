using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Generators.Planning;

/// <summary>Chooses how AVX2 and SSSE3 turn values into symbols: the cheapest mapping that is right for every value.</summary>
internal static class SymbolMapping
{
    public static Strategy Plan(string symbols)
    {
        Strategy? byRanges = symbols.Length == 64 ? ByRanges(symbols, 1) ?? ByRanges(symbols, 2) : null;
        return byRanges ?? new(AlphabetTraits.None, [Rows(Layout.Encoding, symbols)]);
    }

    /// <summary>Past two rows, the kernels look up an even number of them.</summary>
    public static PlanPart Rows(int offset, string symbols)
    {
        int length = symbols.Length <= 32 ? symbols.Length : (symbols.Length + 31) / 32 * 32;
        int[] rows = Shuffles.ChainRows([.. symbols.PadRight(length, '\0').Select(symbol => (int)symbol)]);
        if (!Proves(symbols, value => Shuffles.LookUpChain(rows, value)))
            throw new InvalidOperationException("Rows can hold any symbols.");
        return PlanPart.Of(offset, "rows of symbols", rows);
    }

    /// <summary>
    /// A symbol is its value plus one of 16 offsets. The low values fall in a few ranges that share an offset each,
    /// and the offsets left over go to the high values, one each.
    /// </summary>
    private static Strategy? ByRanges(string symbols, int endCount)
    {
        int ceiling = symbols.Length - 16 + endCount;
        IEnumerable<int> runEnds = Enumerable.Range(0, ceiling).Where(value => symbols[value + 1] != symbols[value] + 1);
        int[] ends = [.. runEnds.Take(endCount), Layout.NoRange, Layout.NoRange];
        int IndexOf(int value) => Math.Max(value - ceiling, 0) + ends.Count(end => value > end);

        int[] offsets = new int[16];
        for (int value = 0; value < symbols.Length; value++)
            offsets[IndexOf(value)] = symbols[value] - value;

        if (!Proves(symbols, value => value + Shuffles.Shuffle(offsets, IndexOf(value))))
            return null;

        PlanPart limits = PlanPart.Of(Layout.RangeCeiling, "ceiling and range ends", [ceiling, ends[0], ends[1]]);
        return new(AlphabetTraits.EncodesByRanges, [limits, PlanPart.Of(Layout.Encoding, "offsets to symbols", offsets)]);
    }

    private static bool Proves(string symbols, Func<int, int> map) =>
        Enumerable.Range(0, symbols.Length).All(value => (map(value) & 0xFF) == symbols[value]);
}
