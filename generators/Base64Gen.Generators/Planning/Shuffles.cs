namespace Base64Gen.Generators.Planning;

/// <summary>What the x86 byte shuffle does to one byte, so that a mapping can be tried before it is used.</summary>
internal static class Shuffles
{
    public static int Shuffle(IReadOnlyList<int> table, int index, int row = 0) =>
        (index & 0x80) != 0 ? 0 : table[(row * 16) + (index & 15)] & 0xFF;

    /// <summary>XORs each row of 16 with the one before it. This holds any table, at a shuffle a row.</summary>
    public static int[] ChainRows(IReadOnlyList<int> table) =>
        [.. table.Select((entry, index) => index < 16 ? entry : entry ^ table[index - 16])];

    /// <summary>The kernels subtract each row's start with saturation, so a negative index stays so.</summary>
    public static int LookUpChain(IReadOnlyList<int> rows, int index)
    {
        int result = 0;
        for (int row = 0; row < rows.Count / 16; row++)
            result ^= Shuffle(rows, Math.Max(index - (row * 16), sbyte.MinValue), row);
        return result;
    }
}
