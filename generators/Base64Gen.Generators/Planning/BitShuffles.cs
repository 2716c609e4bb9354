using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Generators.Planning;

/// <summary>Derives the shuffles that move bits between bytes and symbols of 4, 5 or 6 bits.</summary>
internal static class BitShuffles
{
    public static PlanPart[] Plan(int bits, bool lowFirst)
    {
        // The two symbols of a pair always lie within two bytes, which are read in the stream's order.
        int Window(int index) => (index / 2 * 2 * bits / 8) + (lowFirst ? index % 2 : 1 - (index % 2));
        int LowerField(int pair) => lowFirst ? pair * 2 * bits % 8 : 16 - (pair * 2 * bits % 8) - (2 * bits);

        IEnumerable<ulong> upperFactors = First(8).Select(pair => 1ul << (16 - LowerField(pair) - bits));
        IEnumerable<ulong> lowerFactors = First(8).Select(pair => 1ul << (8 - LowerField(pair)));
        return
        [
            PlanPart.Of(Layout.Windows, "windows", First(16).Select(Window)),
            PlanPart.Of(Layout.UpperFactors, "factors for the upper fields", 2, upperFactors),
            PlanPart.Of(Layout.LowerFactors, "factors for the lower fields", 2, lowerFactors),
            PlanPart.Of(Layout.Gather, "gather", Gather(bits, lowFirst).Take(2 * bits)),
            PlanPart.Of(Layout.Avx512Gather, "512-bit gather", Gather(bits, lowFirst)),
            PlanPart.Of(Layout.Avx512Spread, "512-bit spread", Spread(bits, lowFirst)),
            PlanPart.Of(Layout.Avx512Shifts, "512-bit shifts", Shifts(bits, lowFirst)),
        ];
    }

    /// <summary>A block in such symbols is a bit stream too, but its unused bits come first.</summary>
    public static PlanPart[] PlanBlock(Spec spec)
    {
        int bits = spec.Bits;
        int unusedBits = (spec.GroupSymbols * bits) - (8 * spec.GroupBytes);

        // Encoding starts a byte early, at index -1, which wraps around to a zero.
        IEnumerable<int> spread = Spread(bits, lowFirst: false).Select(index => (index - 1) & 63);
        IEnumerable<int> shifts = Shifts(bits, lowFirst: false).Select(shift => shift - (8 - unusedBits));

        // Decoding puts zero digits in front to make whole words, and drops the bytes that those add.
        int words = (spec.GroupSymbols + 7) / 8;
        IEnumerable<int> gather = Gather(bits, lowFirst: false).Skip((words * bits) - spec.GroupBytes).Take(spec.GroupBytes);
        return
        [
            PlanPart.Of(PlanLayout.BitBlocks.Spread, "512-bit spread", spread),
            PlanPart.Of(PlanLayout.BitBlocks.Gather, "512-bit gather", gather),
            PlanPart.Of(PlanLayout.BitBlocks.Shifts, "512-bit shifts", shifts),
        ];
    }

    /// <summary>Eight symbols take as many bytes as one takes bits. They fill a 64-bit word from its low or its high end.</summary>
    private static IEnumerable<int> Spread(int bits, bool lowFirst) =>
        First(64).Select(index => (index / 8 * bits) + (lowFirst ? index % 8 : 7 - (index % 8)));

    private static IEnumerable<int> Shifts(int bits, bool lowFirst) =>
        First(8).Select(symbol => lowFirst ? symbol * bits : 64 - ((symbol + 1) * bits));

    /// <summary>Packing leaves each group as a little-endian number, in a unit with a byte for each of its symbols.</summary>
    private static IEnumerable<int> Gather(int bits, bool lowFirst)
    {
        (int groupBytes, int unit) = bits switch { 4 => (1, 2), 5 => (5, 8), _ => (3, 4) };
        int InGroup(int index) => lowFirst ? index % groupBytes : groupBytes - 1 - (index % groupBytes);
        return First(16 * bits).Select(index => (index / groupBytes * unit) + InGroup(index));
    }

    private static IEnumerable<int> First(int count) => Enumerable.Range(0, count);
}
