namespace Base64Gen.Testing;

/// <summary>Bytes for a codec to encode.</summary>
internal static class DataCases
{
    /// <summary>Mostly short, sometimes many vectors or lines long, and rich in runs of 0x00 and 0xFF.</summary>
    public static byte[] Draw(AlphabetFacts facts, Random random)
    {
        const int LongestLines = 20_000;
        int severalLines = Math.Clamp(3 * facts.LineLength, 1200, LongestLines);
        int longest = random.Next(10) switch { < 3 => 12, < 7 => 100, < 9 => 500, _ => severalLines };
        return Draw(random.Next(longest + 1), random);
    }

    public static byte[] Draw(int length, Random random)
    {
        byte[] data = Gens.Bytes(length, random);
        if (random.Next(3) == 0)
        {
            int start = random.Next(2) * random.Next(data.Length + 1);
            data.AsSpan(start, random.Next(data.Length - start + 1)).Fill(random.Next(2) == 0 ? byte.MinValue : byte.MaxValue);
        }

        return data;
    }

    public static IEnumerable<byte[]> Shrink(byte[] data) => Gens.Shrink(data, simplest: (byte)0, group: 1);

    /// <summary>Inputs with every kind of ending and every symbol, then random ones. All have the length, if one is given.</summary>
    public static Cases<byte[]> Thorough(AlphabetFacts facts, int? length)
    {
        var fixedRandom = new Random(0);
        int[] lengths = length is { } only
            ? [only]
            : [.. Enumerable.Range(0, (2 * facts.GroupBytes) + 3), .. AroundLineEnds(facts.LineBytes)];
        IEnumerable<byte[]> endings = lengths.SelectMany(count => new[]
        {
            new byte[count],
            Enumerable.Repeat(byte.MaxValue, count).ToArray(),
            Gens.Bytes(count, fixedRandom),
        });

        return new(
            [.. endings, .. EverySymbol(length ?? facts.GroupBytes)],
            random => length is null ? Draw(facts, random) : Draw(length.Value, random),
            data => Shrink(data).Where(smaller => length is null || smaller.Length == length),
            Show.Input);
    }

    /// <summary>Each byte comes first once, which gives every symbol under <c>Bits</c>, and last once, which does for a number.</summary>
    private static IEnumerable<byte[]> EverySymbol(int length) =>
        from value in Enumerable.Range(1, byte.MaxValue)
        from place in new[] { 0, length - 1 }.Distinct()
        select Enumerable.Range(0, length).Select(index => (byte)(index == place ? value : 0)).ToArray();

    private static int[] AroundLineEnds(int lineBytes) => lineBytes == 0 ? [] : [lineBytes - 1, lineBytes, lineBytes + 1, 2 * lineBytes];
}
