using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;
using Layout = Base64Gen.CompilerServices.PlanLayout.Mapping;

namespace Base64Gen.Generators.Planning;

/// <summary>Chooses how AVX2 and SSSE3 turn symbols into values: the cheapest mapping that is right for all 256 bytes.</summary>
internal static class ValueMapping
{
    /// <summary>Alphabets of a few runs need some dozens of tries; this bounds the search for those that have no hash.</summary>
    private const int MaxTries = 4000;

    public static Strategy Plan(byte[] values) => ByHash(values) ?? ByRows(values);

    /// <summary>A value is its symbol plus one of 16 offsets, found at the symbol's row plus a shift for its column.</summary>
    private static Strategy? ByHash(byte[] values)
    {
        int[] shifts = new int[16];
        int tries = 0;
        if (PlaceColumns(values, 0, new int?[16], shifts, ref tries) is not { } slots)
            return null;

        int[] offsets = [.. slots.Select(offset => offset ?? 0)];
        int[] symbols = [.. ValueTable.Set(values, value => value < Marker.First)];
        int? Map(int character)
        {
            int row = character >> 4;
            bool isSymbol = ((Shuffles.Shuffle(symbols, character) >> row) & 1) != 0;
            return isSymbol ? (character + Shuffles.Shuffle(offsets, row + Shuffles.Shuffle(shifts, character))) & 0xFF : null;
        }

        PlanPart tables = PlanPart.Of(Layout.Decoding, "column shifts, then offsets to values", [.. shifts, .. offsets]);
        return Proves(values, Map) ? new(AlphabetTraits.DecodesByHash, [tables]) : null;
    }

    /// <summary>Finds shifts, from this column on, under which symbols that share a slot share an offset.</summary>
    private static int?[]? PlaceColumns(byte[] values, int column, int?[] slots, int[] shifts, ref int tries)
    {
        if (column == 16)
            return slots;

        for (int shift = 0; shift < 16 && tries++ < MaxTries; shift++)
        {
            int?[] trial = [.. slots];
            bool fits = true;
            for (int character = column; character < 128 && fits; character += 16)
            {
                int offset = values[character] - character;
                fits = values[character] >= Marker.First || (trial[((character >> 4) + shift) & 15] ??= offset) == offset;
            }

            shifts[column] = shift;
            if (fits && PlaceColumns(values, column + 1, trial, shifts, ref tries) is { } placed)
                return placed;
        }

        return null;
    }

    /// <summary>Values are complemented, so that a row without symbols is zero and needs no shuffle after another like it.</summary>
    private static Strategy ByRows(byte[] values)
    {
        int[] rows = Shuffles.ChainRows([.. values.Take(128).Select(value => value < Marker.First ? value ^ 0xFF : 0)]);
        int used = Enumerable.Range(0, 8).Where(row => rows.Skip(row * 16).Take(16).Any(entry => entry != 0)).Sum(row => 1 << row);
        int? Map(int character)
        {
            int value = Shuffles.LookUpChain(rows, (sbyte)character) ^ 0xFF;
            return value < Marker.First ? value : null;
        }

        if (!Proves(values, Map))
            throw new InvalidOperationException("Rows can hold any values.");

        PlanPart usedRows = PlanPart.Of(Layout.UsedRows, "rows in use", [used]);
        return new(AlphabetTraits.None, [usedRows, Windows(values), PlanPart.Of(Layout.Decoding, "rows of values", rows)]);
    }

    /// <summary>The library reads the rows from the table of values itself, and starts them at the lowest symbol to need fewer.</summary>
    private static PlanPart Windows(byte[] values)
    {
        int lowest = Array.FindIndex(values, value => value < Marker.First);
        int highest = Array.FindLastIndex(values, value => value < Marker.First);
        return PlanPart.Of(Layout.WindowStart, "start and count of the windows", [lowest, ((highest - lowest) / 16) + 1]);
    }

    private static bool Proves(byte[] values, Func<int, int?> map) =>
        Enumerable.Range(0, 256).All(character => map(character) == (values[character] < Marker.First ? values[character] : null));
}
