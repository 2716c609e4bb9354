using Base64Gen.Generators.Model;
using BlockLayout = Base64Gen.CompilerServices.PlanLayout.SixteenByteBlocks;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Generators.Planning;

/// <summary>Derives the shuffles that move bits between bytes and symbols of 4, 5 or 6 bits.</summary>
internal sealed class BitShuffles(int bits, bool lowFirst)
{
    private const int Lane = 16;

    /// <summary>A shuffle index that gives zero, as any negative one does.</summary>
    private const int Zero = -1;

    private int LaneBytes => 2 * bits;

    public PlanPart[] PlanStream() =>
    [
        PlanPart.Of(Layout.Windows, "windows", Windows(firstBit: 0)),
        PlanPart.Of(Layout.UpperFactors, "factors for the upper fields", 2, UpperFactors(firstBit: 0)),
        PlanPart.Of(Layout.LowerFactors, "factors for the lower fields", 2, LowerFactors(firstBit: 0)),
        PlanPart.Of(Layout.Gather, "gather", Gather().Take(LaneBytes)),
        PlanPart.Of(Layout.Avx512Gather, "512-bit gather", Gather()),
        PlanPart.Of(Layout.Avx512Spread, "512-bit spread", Spread()),
        PlanPart.Of(Layout.Avx512Shifts, "512-bit shifts", Shifts()),
    ];

    /// <summary>A block of 16 bytes is a bit stream too, but its unused bits come first, before its first byte.</summary>
    public PlanPart[] PlanBlock(int digits)
    {
        const int BlockBits = 8 * Lane;
        int[] firstBits = [BlockBits - (digits * bits), BlockBits - (Lane * bits)];

        // In decoding, the first lane keeps only what comes before the second, after leading zeros.
        int sharedDigits = (2 * Lane) - digits;
        IEnumerable<int> align = [.. First(Lane).Select(index => index - sharedDigits), .. First(Lane)];
        int firstBytes = Lane - LaneBytes;
        int[] gather = [.. Gather().Take(LaneBytes)];
        IEnumerable<int> firstGather = gather.Skip(LaneBytes - firstBytes).Concat(Enumerable.Repeat(Zero, LaneBytes));
        IEnumerable<int> secondGather = Enumerable.Repeat(Zero, firstBytes).Concat(gather);
        return
        [
            PlanPart.Of(BlockLayout.Windows, "windows", firstBits.SelectMany(Windows)),
            PlanPart.Of(BlockLayout.UpperFactors, "factors for the upper fields", 2, firstBits.SelectMany(UpperFactors)),
            PlanPart.Of(BlockLayout.LowerFactors, "factors for the lower fields", 2, firstBits.SelectMany(LowerFactors)),
            PlanPart.Of(BlockLayout.Align, "alignment of the digits", align),
            PlanPart.Of(BlockLayout.Gather, "gather", firstGather.Concat(secondGather)),
        ];
    }

    private static IEnumerable<int> First(int count) => Enumerable.Range(0, count);

    /// <summary>The bit at which each pair of a lane's symbols starts.</summary>
    private IEnumerable<int> PairStarts(int firstBit) => First(Lane / 2).Select(pair => firstBit + (pair * 2 * bits));

    /// <summary>The two symbols of a pair always lie within two bytes, which are read in the stream's order.</summary>
    private IEnumerable<int> Windows(int firstBit) => PairStarts(firstBit)
        .Select(start => start >> 3)
        .SelectMany(first => lowFirst ? [first, first + 1] : new[] { first + 1, first });

    private IEnumerable<ulong> UpperFactors(int firstBit) => PairStarts(firstBit).Select(start => 1ul << (16 - LowerField(start) - bits));

    private IEnumerable<ulong> LowerFactors(int firstBit) => PairStarts(firstBit).Select(start => 1ul << (8 - LowerField(start)));

    /// <summary>The bit of its window at which a pair's lower field starts.</summary>
    private int LowerField(int pairStart) => lowFirst ? pairStart & 7 : 16 - (pairStart & 7) - (2 * bits);

    /// <summary>Eight symbols take as many bytes as one takes bits. They fill a 64-bit word from its low or its high end.</summary>
    private IEnumerable<int> Spread() => First(64).Select(index => (index / 8 * bits) + (lowFirst ? index % 8 : 7 - (index % 8)));

    private IEnumerable<int> Shifts() => First(8).Select(symbol => lowFirst ? symbol * bits : 64 - ((symbol + 1) * bits));

    /// <summary>Packing leaves each group as a little-endian number, in a unit with a byte for each of its symbols.</summary>
    private IEnumerable<int> Gather()
    {
        (int groupBytes, int unit) = bits switch { 4 => (1, 2), 5 => (5, 8), _ => (3, 4) };
        int InGroup(int index) => lowFirst ? index % groupBytes : groupBytes - 1 - (index % groupBytes);
        return First(16 * bits).Select(index => (index / groupBytes * unit) + InGroup(index));
    }
}
