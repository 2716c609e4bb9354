using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Generators.Planning;

/// <summary>Chooses how AVX2 and SSSE3 turn values into symbols: the cheapest mapping that is right for every value.</summary>
internal static class SymbolMapping
{
    public static Strategy Plan(string symbols) =>
        (symbols.Length == 64 ? ByRanges(symbols, 1) ?? ByRanges(symbols, 2) : null)
        ?? ByRows(symbols)
        ?? throw new InvalidOperationException("Rows can hold any symbols.");

    /// <summary>
    /// A symbol is its value plus one of 16 offsets. The low values fall in a few ranges that share an offset each,
    /// and the offsets left over go to the high values, one each.
    /// </summary>
    private static Strategy? ByRanges(string symbols, int endCount)
    {
        int ceiling = symbols.Length - 16 + endCount;
        int[] ends = [.. Enumerable.Range(0, ceiling).Where(value => symbols[value + 1] != symbols[value] + 1).Take(endCount), Layout.NoRange, Layout.NoRange];
        int IndexOf(int value) => Math.Max(value - ceiling, 0) + ends.Count(end => value > end);

        int[] offsets = new int[16];
        for (int value = 0; value < symbols.Length; value++)
            offsets[IndexOf(value)] = symbols[value] - value;

        return Proves(symbols, value => value + Shuffles.Shuffle(offsets, IndexOf(value)))
            ? new(AlphabetTraits.EncodesByRanges, [PlanPart.Of(Layout.RangeCeiling, "ceiling and range ends", [ceiling, ends[0], ends[1]]), PlanPart.Of(Layout.Encoding, "offsets to symbols", offsets)])
            : null;
    }

    private static Strategy? ByRows(string symbols)
    {
        int[] rows = Shuffles.ChainRows([.. symbols.PadRight(symbols.Length > 32 ? 64 : 0, '\0').Select(symbol => (int)symbol)]);
        return Proves(symbols, value => Shuffles.LookUpChain(rows, value)) ? new(AlphabetTraits.None, [PlanPart.Of(Layout.Encoding, "rows of symbols", rows)]) : null;
    }

    private static bool Proves(string symbols, Func<int, int> map) => Enumerable.Range(0, symbols.Length).All(value => (map(value) & 0xFF) == symbols[value]);
}
