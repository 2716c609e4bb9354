using System.Numerics;
using Base64Gen.Generators.Model;
using Layout = Base64Gen.CompilerServices.PlanLayout.PlaceValues;

namespace Base64Gen.Generators.Planning;

/// <summary>Derives the table with which AVX-512 writes a number of up to 64 bytes: each third byte's place value, in quads.</summary>
internal static class PlaceValues
{
    private const int QuadsInVector = 16;

    public static IEnumerable<PlanPart> Plan(Spec spec)
    {
        int rows = spec.Packing == Packing.Blocks ? (spec.BlockBytes + Layout.BytesPerRow - 1) / Layout.BytesPerRow : Layout.Rows;
        ulong[][] table = [.. Enumerable.Range(0, rows).Select(row => Quads(BigInteger.One << (8 * Layout.BytesPerRow * row), spec.Radix))];

        IEnumerable<ulong> low = table.SelectMany(row => row.Take(QuadsInVector));
        IEnumerable<ulong> high = table.Skip(Layout.LowOnlyRows).SelectMany(row => row.Skip(QuadsInVector));
        yield return PlanPart.Of(Layout.LowQuads, "place values, the low quads", sizeof(uint), low);
        if (rows > Layout.LowOnlyRows)
            yield return PlanPart.Of(Layout.HighQuads, "place values, the high quads", sizeof(uint), high);
    }

    private static ulong[] Quads(BigInteger number, int radix)
    {
        BigInteger range = BigInteger.Pow(radix, 4);
        ulong[] quads = new ulong[2 * QuadsInVector];
        for (int i = 0; i < quads.Length; i++, number /= range)
            quads[i] = (ulong)(number % range);
        return quads;
    }
}
