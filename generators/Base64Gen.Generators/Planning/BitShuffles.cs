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

        // Eight symbols take as many bytes as one takes bits. They fill a 64-bit word from its low or its high end.
        int Spread(int index) => (index / 8 * bits) + (lowFirst ? index % 8 : 7 - (index % 8));
        int Shift(int symbol) => lowFirst ? symbol * bits : 64 - ((symbol + 1) * bits);

        // Packing leaves each group as a little-endian number, in a unit with a byte for each of its symbols.
        (int groupBytes, int unit) = bits switch { 4 => (1, 2), 5 => (5, 8), _ => (3, 4) };
        int Gather(int index) => (index / groupBytes * unit) + (lowFirst ? index % groupBytes : groupBytes - 1 - (index % groupBytes));

        return
        [
            PlanPart.Of(Layout.Windows, "windows", First(16).Select(Window)),
            PlanPart.Of(Layout.UpperFactors, "factors for the upper fields", 2, First(8).Select(pair => 1ul << (16 - LowerField(pair) - bits))),
            PlanPart.Of(Layout.LowerFactors, "factors for the lower fields", 2, First(8).Select(pair => 1ul << (8 - LowerField(pair)))),
            PlanPart.Of(Layout.Gather, "gather", First(2 * bits).Select(Gather)),
            PlanPart.Of(Layout.WideGather, "512-bit gather", First(16 * bits).Select(Gather)),
            PlanPart.Of(Layout.WideSpread, "512-bit spread", First(64).Select(Spread)),
            PlanPart.Of(Layout.WideShifts, "512-bit shifts", First(8).Select(Shift)),
        ];
    }

    private static IEnumerable<int> First(int count) => Enumerable.Range(0, count);
}
