using System.Numerics;
using Base64Gen.Generators.Model;
using Layout = Base64Gen.CompilerServices.PlanLayout.PlaceValues;

namespace Base64Gen.Generators.Planning;

/// <summary>Derives the table with which AVX2 writes a number of up to 64 bytes: each third byte's place value, in quads.</summary>
internal static class PlaceValues
{
    private const int QuadsInColumn = 8;

    public static PlanPart Plan(int radix)
    {
        ulong[][] rows = [.. Enumerable.Range(0, Layout.Rows).Select(row => Quads(row, radix))];
        IEnumerable<ulong> quads =
            from column in Enumerable.Range(0, Layout.Columns)
            from row in rows.Skip(column * Layout.ZeroRowsPerColumn)
            from quad in row.Skip(column * QuadsInColumn).Take(QuadsInColumn).Reverse()
            select quad;
        return PlanPart.Of(Layout.Quads, "place values", sizeof(uint), [.. quads, 0]);
    }

    private static ulong[] Quads(int row, int radix)
    {
        BigInteger number = BigInteger.One << (8 * Layout.BytesPerRow * row);
        BigInteger range = BigInteger.Pow(radix, 4);
        ulong[] quads = new ulong[Layout.Columns * QuadsInColumn];
        for (int i = 0; i < quads.Length; i++, number /= range)
            quads[i] = (ulong)(number % range);
        return quads;
    }
}
