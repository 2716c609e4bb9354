using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Planning;

/// <summary>The meaning of each of the 256 bytes.</summary>
internal static class ValueTable
{
    public static byte[] Build(Spec spec)
    {
        byte[] values = [.. Enumerable.Repeat(Marker.Invalid, 256)];
        void Assign(char character, int value) => Array.ForEach(spec.Spellings(character), spelling => values[spelling] = (byte)value);

        // Forbidden padding is still known as padding, for its error, unless the character has another use.
        if (spec.Packing == Packing.Bits)
            Assign(spec.PaddingChar, Marker.Padding);
        for (int i = 0; i < spec.Radix; i++)
            Assign(spec.Symbols[i], i);
        for (int i = 0; i < spec.AliasFrom.Length; i++)
            Assign(spec.AliasFrom[i], values[spec.AliasTo[i]]);
        foreach (char skipped in spec.Ignore + spec.Separator)
            Assign(skipped, Marker.Skipped);
        return values;
    }

    /// <summary>A set of ASCII characters as a shuffle table: an entry for each column, with a bit for each row.</summary>
    public static IEnumerable<int> Set(byte[] values, Func<byte, bool> includes) =>
        from column in Enumerable.Range(0, 16)
        let rows = Enumerable.Range(0, 8).Where(row => includes(values[(row * 16) + column]))
        select rows.Sum(row => 1 << row);
}
